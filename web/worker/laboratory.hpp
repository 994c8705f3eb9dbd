#pragma once

#include "engine/experiment/record.hpp"
#include "web/worker/labourer.hpp"
#include "web/worker/selection.hpp"

namespace swarmlab::web {

/// The Experiment tab's state. The page's pool of workers makes the runs, and this gathers their records.
class Laboratory {
 public:
  explicit Laboratory(Clock clock) : clock_(std::move(clock)) {}

  void load_built_in(int place);
  void load(experiments::Design design);

  /// Returns the job for the pool.
  Delivery start(const ExperimentForm& form, const Selection& selection);

  void record(const std::string& line);
  void cancel();

  /// The selection and the place at which a finished trial ended.
  std::pair<Selection, Address> replay(int trial, const Selection& selection) const;

  Delivery deliver(Delivery::Kind kind) const;

  /// Nothing where the page knows it already, or was told of a running experiment only just now.
  std::optional<ExperimentView> take_view();

 private:
  Clock clock_;
  std::optional<experiments::Design> loaded_;
  std::optional<experiments::Experiment> experiment_;
  experiments::Records records_;
  bool running_ = false;
  bool news_ = true;
  double started_at_ = 0;
  double quiet_until_ = 0;
};

}  // namespace swarmlab::web
