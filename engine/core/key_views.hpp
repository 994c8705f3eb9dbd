#pragma once

#include "engine/core/inspection.hpp"
#include "engine/core/instance.hpp"

// Views of the space of keys, for any problem. Members and keys count from 0, and are clamped to those there
// are.
namespace swarmlab {

struct Frame;

/// The cost over two keys, with the member's other keys fixed. It takes some tens of milliseconds at most, so
/// the slower the decoder, the coarser the map. Where both keys are the same, the next one is the second.
Pane slice_view(const Decoder& decoder, const Crowd& crowd, int member, int key_a, int key_b);

/// A row of shades for each member's keys. Too many members or keys are binned, and a bin shows its first one
/// (or the chosen member), because a mean would make a scattered swarm look converged.
Pane key_map(const Decoder& decoder, const Crowd& crowd, int member);

/// Puts the frame's swarm on a map in its picture that asks for it, and adds a close-up that follows the
/// swarm.
void put_swarm_on_map(Frame& frame, const Decoder& decoder);

}  // namespace swarmlab
