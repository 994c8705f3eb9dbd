#pragma once

#include <map>
#include <string>

#include "engine/experiment/experiment.hpp"
#include "native/outputs.hpp"

namespace swarmlab::native {

/// The experiment that the command line asks for: an experiment's file or name, or instances, under the
/// flags.
class ExperimentInputs {
 public:
  explicit ExperimentInputs(const Arguments& arguments);

  /// Reads the instances.
  experiments::Experiment load();

  /// The design as a file that is to be stored at `path`.
  std::string text_for(const std::string& path) const;

  /// Keeps the outputs off every file that has been read.
  void protect_in(Outputs& outputs) const;

 private:
  void add_word(const std::string& word, const Arguments& arguments);
  std::string located(const std::string& name) const;
  const std::string& bytes_at(const std::string& path);

  experiments::Design design_;
  std::string folder_;  // Where the design's relative paths start.
  std::string data_;    // Where else they may start.
  std::map<std::string, std::string> files_;
};

}  // namespace swarmlab::native
