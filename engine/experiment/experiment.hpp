#pragma once

#include <functional>
#include <string>
#include <vector>

#include "engine/core/study.hpp"
#include "engine/experiment/design.hpp"

namespace swarmlab::experiments {

/// The bytes of a file that a design names. A missing one is an InputError.
using FileReader = std::function<std::string(const std::string& path)>;

/// An instance under test.
struct Subject {
  NamedInstance instance;
  std::string label;  ///< Unique in the experiment.
  int group = 0;
  int source = 0;
};

/// An algorithm with all its settings: an entrant at one point of the sweep.
struct Variant {
  std::string label;  ///< Unique in the experiment.
  int entrant = 0;
  Assignments settings;  ///< The entrant's, then the sweep's.
};

/// One run to be made. Trials are numbered seed by seed, so that the first ones are a small experiment.
struct Trial {
  int number = 0;  ///< From 0; users see it from 1.
  int subject = 0;
  int variant = 0;
  std::uint64_t seed = 1;
};

/// A design with its instances loaded and its names and values checked. It never changes, so threads share
/// it.
class Experiment {
 public:
  /// Whatever is wrong with the design is an InputError here, before any run.
  explicit Experiment(Design design, const FileReader& read_file = {});

  const Design& design() const { return design_; }
  const std::vector<Subject>& subjects() const { return subjects_; }
  const std::vector<std::string>& groups() const { return groups_; }

  /// Entrant by entrant, and within one the last sweep's value changes fastest.
  const std::vector<Variant>& variants() const { return variants_; }

  int trials() const { return design_.seeds * static_cast<int>(subjects_.size() * variants_.size()); }
  Trial trial(int number) const;

  /// What a trial runs; Explore and `solve` can run the same.
  Study study(const Trial& trial) const;
  const Budget& budget(const Trial& trial) const;
  Limits limits(const Trial& trial, const Study& study) const;

  /// Whether a clock decides where any run stops, so that its result may differ next time.
  bool timed() const { return timed_; }

  /// A hash of all that the runs depend on. Titles, labels and paths are not part of it.
  const std::string& fingerprint() const { return fingerprint_; }

 private:
  void add_subjects(int source, const FileReader& read_file);
  void add_variants(int entrant);
  void check_size() const;
  void check_settings() const;
  void check_trials();

  Design design_;
  std::vector<Subject> subjects_;
  std::vector<std::string> groups_;
  std::vector<Variant> variants_;
  bool timed_ = false;
  std::string fingerprint_;
};

/// The highest objective that counts as reaching `value`: sums of distances differ in their last digits.
double reach_of(double value);

/// Which of `shards` (from 0) a trial belongs to. Each gets a like share of every instance and variant.
int shard_of(int trial, int shards);

}  // namespace swarmlab::experiments
