// Tabu search under path relinking in a small elite.
#include <fmt/core.h>

#include <limits>

#include "engine/formats/numbers.hpp"
#include "engine/problems/flexible_job_shop/algorithms.hpp"
#include "engine/problems/flexible_job_shop/relinking.hpp"
#include "engine/problems/flexible_job_shop/schedule_state.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

/// The members are the elite, and after them the child.
struct Relinking : ScheduleState {
  /// Where the child came from, and what became of it.
  struct Story {
    int mother = -1;  ///< Below 0 where it was built afresh.
    int father = -1;
    double first_cost = 0;
    int rival = 0;
    bool close = false;  ///< Whether the rival is its near twin, and not just the worst.
    bool admitted = false;
    bool renewal = false;
  };

  int searched = 0;  ///< So many of the elite have come from a tabu search in this round.
  int stalled = 0;   ///< Children in a row that improved no member.
  Story story;

  int child() const { return members.size() - 1; }

  void digest(Digest& digest) const {
    ScheduleState::digest(digest);
    digest.add_all(searched, stalled, story.mother, story.father, story.rival);
  }
};

using AtRelinking = Moment<Relinking>;

struct RelinkingSettings {
  SharedShop shop;
  int elite;
  int patience;
  int renewal;
  double bound;
};

Parameters best_parameters(const Instance& instance) {
  const double patience = std::max(400, 12 * instance.as<Shop>().count());
  return {{"population",
           "Elite schedules",
           "How many good schedules are kept as parents.",
           6,
           {2, 100},
           {2, 40},
           1},
          {"patience",
           "Tabu patience",
           "A tabu search ends after so many moves without a better schedule.",
           patience,
           {1, 1e7},
           {1, 4 * patience},
           1},
          {"renewal",
           "Renewal after",
           "After so many children that improve no member, all but the best are replaced.",
           30,
           {1, 1e9},
           {10, 300},
           1}};
}

Phase<Relinking> founding_phase(const RelinkingSettings& settings) {
  const auto work = [=](Relinking& state, Slice& slice) {
    const Shop& shop = *settings.shop;
    if (state.members.size() == 0) state.members = Population(settings.elite + 1, shop.count());
    return for_each_member(state.progress, slice, state.members.size(), std::int64_t{150} * shop.count(),
                           [&](int member) {
                             Random random = state.progress.random(purpose::position, member);
                             state.keep(shop, member, construct(shop, random));
                             ++state.progress.evaluations;
                           });
  };
  const auto narrate = [=](const AtRelinking& at) {
    return fmt::format(
        "{} are built quickly and partly at random. The cheapest costs {}. Job lengths and machine loads "
        "show that none can cost less than {}.",
        counted(at.now.members.size(), "schedule"), cost_text(at.now.leader.cost), readable(settings.bound));
  };
  return {"found", "Build first schedules",
          "Picks fast machines with little load, and lets jobs with much work left tend to go first.", work,
          narrate};
}

Plan breed(const RelinkingSettings& settings, Relinking& state) {
  Random random = state.progress.random(purpose::crossover, 0);
  state.story = {};
  if (state.searched < settings.elite) {
    const bool first_round = state.progress.iteration <= settings.elite;
    return first_round ? state.members.plans[state.searched] : construct(*settings.shop, random);
  }
  const int mother = state.story.mother = random.below(settings.elite);
  const int father = state.story.father = (mother + 1 + random.below(settings.elite - 1)) % settings.elite;
  return relink(*settings.shop, state.members.plans[mother], state.members.plans[father], random);
}

Phase<Relinking> relinking_phase(const RelinkingSettings& settings) {
  const auto work = [=](Relinking& state, Slice& slice) {
    if (slice.over(state.progress)) return false;
    state.keep(*settings.shop, state.child(), breed(settings, state));
    state.story.first_cost = state.members.costs[state.child()].objective;
    ++state.progress.evaluations;
    slice.work -= std::int64_t{150} * settings.shop->count();
    return true;
  };
  const auto narrate = [=](const AtRelinking& at) {
    const Relinking::Story& story = at.now.story;
    if (story.mother < 0) {
      return fmt::format(
          "Only {} of the {} elite schedules have been searched, so relinking waits. The child is a "
          "quickly built schedule that costs {}.",
          at.now.searched, settings.elite, readable(story.first_cost));
    }
    const Population& members = at.now.members;
    return fmt::format(
        "Solutions {} (cost {}) and {} (cost {}) are {} apart. The child lies about half way, keeps all that "
        "they share, and costs {}.",
        story.mother + 1, cost_text(members.costs[story.mother]), story.father + 1,
        cost_text(members.costs[story.father]),
        counted(distance(*settings.shop, members.plans[story.mother], members.plans[story.father]), "change"),
        readable(story.first_cost));
  };
  return {"relink", "Relink two schedules",
          "Walks from one elite schedule towards another, changing machines and orders, and stops about half "
          "way.",
          work, narrate};
}

Phase<Relinking> tabu_phase(const RelinkingSettings& settings) {
  const auto work = [=](Relinking& state, Slice& slice) {
    return state.improve(*settings.shop, state.child(), settings.patience, settings.bound, slice);
  };
  const auto narrate = [](const AtRelinking& at) {
    return fmt::format(
        "Tabu search made {} on the critical path. The child began at a cost of {} and ends at {}. "
        "The best of all costs {}.",
        counted(at.now.last_moves, "move"), readable(at.now.story.first_cost),
        cost_text(at.now.members.costs[at.now.child()]), cost_text(at.now.leader.cost));
  };
  const auto outcome = [](const Relinking& state, Digest& weight) {
    weight.add(state);
    return [state](Relinking& replayed) { replayed = state; };
  };
  return {
      "tabu",
      "Improve it by tabu search",
      "Moves one critical operation at a time, along its machine or to another, even where that costs more. "
      "Undoing a recent move is tabu.",
      work,
      narrate,
      [=](const AtRelinking& at) { return at.now.tabu.narrate(*settings.shop); },
      outcome};
}

/// A child competes with its near twin, so that the elite stays varied, and otherwise with the worst.
void find_rival(const RelinkingSettings& settings, Relinking& state) {
  const Population& members = state.members;
  int least = std::numeric_limits<int>::max();
  for (int member = 0; member < settings.elite; ++member) {
    const int apart = distance(*settings.shop, members.plans[state.child()], members.plans[member]);
    if (apart < least) state.story.rival = member;
    least = std::min(least, apart);
  }
  state.story.close = least <= settings.shop->count() / 10;
  if (state.story.close) return;
  const auto elite = members.costs.begin();
  state.story.rival = static_cast<int>(std::max_element(elite, elite + settings.elite) - elite);
}

void admit_child(const RelinkingSettings& settings, Relinking& state) {
  Relinking::Story& story = state.story;
  const std::vector<Cost>& costs = state.members.costs;
  if (story.mother < 0) {
    story.rival = state.searched++;
  } else {
    find_rival(settings, state);
    state.stalled = costs[state.child()] < costs[story.rival] ? 0 : state.stalled + 1;
  }
  story.admitted = story.mother < 0 || costs[state.child()] <= costs[story.rival];
  if (story.admitted) state.keep(*settings.shop, story.rival, state.members.plans[state.child()]);
  story.renewal = state.stalled >= settings.renewal;
  if (!story.renewal) return;
  state.keep(*settings.shop, 0, Plan(state.leader.plan));
  state.searched = 1;
  state.stalled = 0;
}

std::string narrate_admission(const RelinkingSettings& settings, const AtRelinking& at) {
  const Relinking::Story& story = at.now.story;
  if (at.now.progress.proved) {
    return fmt::format(
        "The best schedule costs {}, which is the lower bound. It is optimal, so the search ends.",
        cost_text(at.now.leader.cost));
  }
  if (story.renewal) {
    return fmt::format(
        "No member has improved for {}. The best schedule stays, and new ones will replace the others.",
        counted(settings.renewal, "iteration"));
  }
  const std::string child = cost_text(at.now.members.costs[at.now.child()]);
  if (story.mother < 0)
    return fmt::format("The child joins the elite as solution {}, at a cost of {}.", story.rival + 1, child);
  return fmt::format("The child, at a cost of {}, competes with solution {} at {}, which is {}. It {}.",
                     child, story.rival + 1, cost_text(at.before.members.costs[story.rival]),
                     story.close ? "nearly the same schedule" : "the worst of the elite",
                     story.admitted ? "takes that place" : "is dropped");
}

Phase<Relinking> admission_phase(const RelinkingSettings& settings) {
  const auto work = [=](Relinking& state, Slice& slice) {
    admit_child(settings, state);
    state.progress.concluded = state.progress.proved = state.meets(settings.bound);
    slice.work -= std::int64_t{15} * settings.elite * settings.shop->count();
    return true;
  };
  return {"admit", "Update the elite",
          "The child replaces its near twin, or else the worst member, unless it costs more.", work,
          [=](const AtRelinking& at) { return narrate_admission(settings, at); }};
}

std::unique_ptr<Search> start_best(const Instance& instance, const Parameters& parameters) {
  const SharedShop shop = instance.shared_as<Shop>();
  const RelinkingSettings settings{shop, parameters.whole("population"), parameters.whole("patience"),
                                   parameters.whole("renewal"), shop->weigh(lower_bounds(*shop))};
  return make_search(
      Program<Relinking>{{founding_phase(settings)},
                         {relinking_phase(settings), tabu_phase(settings), admission_phase(settings)},
                         inspect_solution,
                         [shop](const AtRelinking& at) { return at.now.front.exhibit(*shop); }});
}

}  // namespace

Algorithm best() {
  return {.name = "best",
          .title = "Tabu search + relinking",
          .summary = "Tabu search on the critical path, under path relinking",
          .iterations = 200,
          .parameters = best_parameters,
          .start = start_best,
          .takes_presets = false};
}

}  // namespace swarmlab::flexible_job_shop
