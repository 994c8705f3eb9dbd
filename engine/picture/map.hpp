#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/picture/view.hpp"

namespace swarmlab {

/// Places in the plane and tours between them, with both axes to one scale.
struct Map {
  enum class Look : std::uint8_t {
    stop,    ///< A disc: a customer.
    base,    ///< A square: a depot.
    beacon,  ///< A diamond that may move. It has no say in what the map spans, and must lie within the
             ///< others.
  };

  /// A place keeps its index in every solution, so that it and the legs to it can glide.
  struct Place {
    int item = no_item;
    double x = 0;
    double y = 0;
    std::string label;
    std::string tooltip;
    Look look = Look::stop;
    std::optional<Ink> ink;  ///< A stop without one is hollow.
    std::string fault;       ///< What is wrong here, in a word.
  };

  struct Call {
    int place = 0;
    double arrival = 0;
    double departure = 0;
  };

  /// During a playback, a vehicle with the tour's label follows its calls.
  struct Tour {
    int item = no_item;
    std::string label;
    std::string tooltip;
    Ink ink;
    std::vector<Call> calls;
  };

  /// An entry of the legend.
  struct Sample {
    std::string label;
    Look look = Look::stop;
  };

  std::vector<Place> places;
  std::vector<Tour> tours;
  std::vector<Sample> legend;

  Zoom zoom() const { return Zoom::both; }
};

Box draw(Pen& pen, const Map& map, const View& view);

}  // namespace swarmlab
