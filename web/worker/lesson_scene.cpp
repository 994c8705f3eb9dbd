#include "web/worker/lesson_scene.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "web/worker/selection.hpp"

namespace swarmlab::web::lessons {
namespace {

// What phases do not charge for. The price of a key also bounds the memory that scenes hold.
constexpr std::int64_t work_of_a_scene = 1'000'000;
constexpr std::int64_t work_of_holding_a_key = 300;
constexpr std::int64_t work_of_a_step = 1000;
constexpr std::int64_t work_at_a_time = 1'000'000;

std::string_view key_of_part(std::string_view part) {
  return part.substr(0, part.find('='));
}

bool supersedes(std::string_view key, std::string_view old) {
  if (key == old || key == "instance") return true;
  if (key == "algorithm") return old.find('.') != std::string_view::npos;
  if (key == "iteration") return old == "phase" || old == "evaluation";
  return key == "phase" && old == "evaluation";
}

Study study_at(const Address& address) {
  if (!address.file.empty()) throw InputError("a lesson runs on built-in instances, not on files");
  return Selection().at(address).study();
}

void take_to(Timeline& timeline, const Address& address, Allowance& allowance) {
  const Run& run = timeline.run();
  const std::int64_t step = address.step_in(run.listing());
  std::int64_t keys_paid = 0;
  for (bool arrived = false; !arrived;) {
    const std::int64_t paid = run.mid_phase() ? run.phase_work() : 0;
    arrived = address.evaluation > 0 ? timeline.approach_move(step, address.evaluation, work_at_a_time)
                                     : timeline.approach(step, work_at_a_time);
    const Matrix& keys = *run.search().crowd().keys;
    const std::int64_t count = std::int64_t{keys.rows()} * keys.columns();
    const std::int64_t fresh = std::max<std::int64_t>(count - keys_paid, 0);
    keys_paid += fresh;
    allowance.spend(run.phase_work() - paid + work_of_a_step + count + fresh * work_of_holding_a_key);
  }
}

}  // namespace

std::string varied(std::string_view address, std::string_view change) {
  // A whole link may be pasted.
  if (const std::size_t mark = change.find('#'); mark != std::string_view::npos)
    change.remove_prefix(mark + 1);
  std::vector<std::string_view> parts = split(address, '&');
  const std::vector<std::string_view> changes = split(change, '&');
  for (const std::string_view part : changes) {
    std::erase_if(parts,
                  [&](std::string_view old) { return supersedes(key_of_part(part), key_of_part(old)); });
  }
  parts.insert(parts.end(), changes.begin(), changes.end());
  std::string text;
  for (const std::string_view part : parts) {
    if (!part.empty()) text.append(text.empty() ? "" : "&").append(part);
  }
  return text;
}

void Allowance::spend(std::int64_t work) {
  left_ -= work;
  if (left_ < 0) {
    throw InputError(
        "this step's runs would keep a student waiting; use fewer iterations, members or seeds, or a smaller "
        "instance");
  }
}

Scene::Scene(std::string_view address, Allowance& allowance) : Scene(parse_address(address), allowance) {}

Scene::Scene(const Address& address, Allowance& allowance)
    : study_(study_at(address)), timeline_(study_.start(), 0) {
  allowance.spend(work_of_a_scene);
  take_to(timeline_, address, allowance);
  frame_ = frame_of(study_, timeline_, address.choice);
  if (frame_.choice.member != address.choice.member)
    throw InputError(fmt::format("there is no {} {}", frame_.swarm.noun, address.choice.member + 1));
  if (frame_.choice.named_plan != address.choice.named_plan)
    throw InputError(fmt::format("there is no plan {} to show", in_quotes(address.choice.named_plan)));
}

}  // namespace swarmlab::web::lessons
