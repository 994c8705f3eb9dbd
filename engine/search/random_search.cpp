#include "engine/search/random_search.hpp"

#include <fmt/core.h>

#include "engine/formats/numbers.hpp"

namespace swarmlab {
namespace {

using AtSample = Moment<SampleState>;

Phase<SampleState> redraw_phase(const SharedHabitat& habitat) {
  const auto work = [=](SampleState& state, Slice& slice) {
    return for_each_member(
        state.progress, slice, habitat->size, habitat->decoder.dimensions(),
        [&](int sample) { habitat->draw_keys(state.progress, sample, state.members.keys[sample]); });
  };
  const auto narrate = [=](const AtSample& at) {
    return fmt::format("New random keys for {}. Nothing is learnt from the {} tried so far.",
                       counted(habitat->size, "sample"), readable(at.now.progress.evaluations));
  };
  return {"draw", "Draw new keys", "Every key is drawn afresh, whatever came before.", work, narrate};
}

Inspection inspect_sample(const AtSample& at) {
  return {"x ← random keys",
          {{"Keys x", "This sample's random keys.", Role::text, Term::Part::plain,
            copy_of(at.now.members.keys[at.member])},
           {"Keys of the best", "The keys of the best solution so far.", Role::best, Term::Part::plain,
            at.now.leader.keys}}};
}

}  // namespace

Crowd SampleState::crowd() const {
  Crowd crowd = crowd_of("sample");
  crowd.travels = false;
  return crowd;
}

Parameters sample_parameters(const Instance& instance) {
  return population_parameters(instance, "Samples", 1);
}

Program<SampleState> random_program(const Instance& instance, const Parameters& parameters) {
  const auto habitat = std::make_shared<const Habitat>(instance, parameters, "sample");
  Program<SampleState> program{
      {scatter_phase(habitat, "Draw random samples")}, {redraw_phase(habitat)}, inspect_sample};
  add_decoding<SampleState>(program.loop, habitat, &SampleState::members);
  program.loop.push_back(leader_phase(habitat, "best solution"));
  return program;
}

}  // namespace swarmlab
