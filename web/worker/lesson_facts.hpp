#pragma once

#include "engine/core/frame.hpp"
#include "engine/core/study.hpp"
#include "engine/core/timeline.hpp"
#include "web/worker/lesson_formula.hpp"

namespace swarmlab::web::lessons {

/// A run at one step, as the page shows it.
struct Sight {
  const Study& study;
  const Timeline& timeline;
  const Frame& frame;
};

bool is_fact(std::string_view name);

/// An unknown fact or a bad argument is an InputError.
Value measure_fact(const Sight& sight, const std::string& name, const std::vector<Value>& arguments);

}  // namespace swarmlab::web::lessons
