#pragma once

#include <map>

#include "web/worker/lesson_file.hpp"
#include "web/worker/lesson_scene.hpp"

namespace swarmlab::web::lessons {

struct Mark {
  bool right = false;
  std::string feedback;
};

/// A step whose runs have been made, so that its texts have numbers and its question has an answer.
class Exercise : private Scope {
 public:
  /// A step that its runs do not bear out is an InputError.
  explicit Exercise(Step step);

  const Step& step() const { return step_; }
  const std::string& text() const { return text_; }
  const std::string& question() const { return question_; }
  const std::vector<std::string>& choices() const { return choices_; }

  /// The right choice's index, or the number asked for.
  double answer() const { return answer_; }

  /// A task is marked by the `live` run, and any other question by the `reply`.
  Mark mark(const std::string& reply, const Sight& live);

 private:
  Value value_of(const Mention& mention) override;
  Sight sight_at(const std::string& address);
  Sight sight_at(const Written& address);
  Sight sight_of(const Mention& mention);

  bool holds(const Written& condition);
  double number(const Written& formula);
  std::string fill(const Written& text, std::size_t limit);
  bool is_near(double a, double b) const;

  void prepare_choices();
  void prepare_number();
  void prepare_task();
  Mark mark_choice(const std::string& reply) const;
  Mark mark_number(const std::string& reply) const;
  Mark mark_task(const Sight& live);

  Step step_;
  Allowance allowance_;
  std::map<std::string, Scene> scenes_;  // By address.
  std::map<std::string, Value> facts_;
  std::optional<Sight> now_;

  std::string text_;
  std::string question_;
  std::vector<std::string> choices_;
  double answer_ = 0;
  std::vector<double> mistakes_;
  std::vector<std::string> hints_;  // For each choice or mistake.
  std::string hint_;
  std::string explanation_;
};

}  // namespace swarmlab::web::lessons
