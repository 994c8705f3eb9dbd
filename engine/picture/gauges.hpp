#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/picture/view.hpp"

namespace swarmlab {

/// Amounts, one under another, each against the limits that it must keep.
struct Gauges {
  /// A share of an amount: one job's weight, say.
  struct Part {
    int item = no_item;
    int identity = 0;  ///< Unique in the chart and the same in every solution, so that the part can glide.
    double size = 0;
    Ink ink;
    std::string label;
    std::string tooltip;
  };

  struct Gauge {
    std::string label;
    double extent = 1;  ///< The track runs from 0 to here, and cuts off what lies beyond.
    std::optional<double> least;
    std::optional<double> most;
    std::vector<Part> parts;
    std::string note;     ///< To the right of the track: the amount, or what is wrong with it.
    bool faulty = false;  ///< Marks the stretch between the amount and the limit that it breaks.
    bool stressed = false;
    std::string tooltip;
    std::string opens;  ///< The title of the NamedPlan that a click shows.
  };

  std::vector<Gauge> gauges;
  std::string heading;      ///< Above the labels and tracks.
  std::string notes_title;  ///< Above the notes.
  std::string widest_note;  ///< Notes get this much room, so that the tracks keep their length.
  std::string least_title;  ///< For the legend, which is left out without `most_title`.
  std::string most_title;

  Zoom zoom() const { return Zoom::none; }
};

Box draw(Pen& pen, const Gauges& chart, const View& view);

}  // namespace swarmlab
