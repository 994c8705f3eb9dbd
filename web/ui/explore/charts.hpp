#pragma once

#include "web/ui/run_link.hpp"

// The drawings of the panels that are no Pane.
namespace swarmlab::web {

/// Returns the box that the axes span.
Box draw_convergence(Pen& pen, const RunLink& run, Box area);

/// The members' shapes carry their index as their item.
void draw_swarm(Pen& pen, const Frame& frame, Box area);

/// Keys along a line, joined to their places in the order.
void draw_ranking(Pen& pen, const RunLink& run, Box area, int lit);

inline Ink ink_of(const Decoder::Key& key) {
  return key.ink.value_or(key.item == no_item ? item_ink(11) : item_ink(key.item));
}

}  // namespace swarmlab::web
