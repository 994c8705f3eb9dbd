#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/picture/view.hpp"

namespace swarmlab {

/// Rows of bars and marks along one axis.
struct Gantt {
  enum class Look : std::uint8_t {
    solid,
    stressed,  ///< With a dark outline: on the critical path, say.
    pale,      ///< A tint of its colour: a vehicle that is filling, a job left out.
    slim,      ///< A thin bar at mid-height: a setup, a journey.
    dashed,    ///< A dashed line at mid-height: waiting.
    bracket,   ///< A line with two ends along the row's foot: a time window.
  };

  struct Bar {
    int item = no_item;
    int identity = 0;  ///< Unique in the chart and the same in every solution, so that the bar can glide.
    double start = 0;
    double end = 0;
    std::string label;
    std::string tooltip;
    bool faulty = false;  ///< Underlined in the fault colour.
    Look look = Look::solid;
    std::optional<Ink> ink;  ///< By default its item's.
    bool only_when_lit = false;
    std::string opens;  ///< The title of the NamedPlan that a click shows.
  };

  /// A moment that belongs to an item: a due date, say.
  struct Mark {
    int item = no_item;
    double at = 0;
    std::string label;
    std::string tooltip;
    std::optional<Ink> ink;
  };

  /// How far an item overshoots its mark.
  struct Overrun {
    int item = no_item;
    double from = 0;
    double to = 0;
    std::string label;
    std::string tooltip;
  };

  /// A row holds one of the three kinds. Bars are drawn in order, and may overlap. Marks and overruns spread
  /// over as many lanes as there is room for.
  struct Row {
    std::string label;
    float height = 36;  ///< Rows shrink and grow in proportion to this.
    std::vector<Bar> bars;
    std::vector<Mark> marks;
    std::vector<Overrun> overruns;
    std::string when_empty;
    std::string note;  ///< To the right of the row: its load, say.
    Role note_role = Role::muted;
  };

  /// A labelled line through all rows: a horizon, a makespan.
  struct Rule {
    double at = 0;
    std::string label;
    Role role = Role::text;
  };

  /// An entry of the legend.
  struct Sample {
    std::string label;
    Look look = Look::solid;
    Ink ink{Role::inertia};
  };

  std::string axis;
  double extent = 0;  ///< The axis runs from 0 to here.
  std::vector<Row> rows;
  std::vector<Rule> rules;
  std::vector<Sample> legend;
  std::string notes_title;  ///< Above the rows' notes, which get no room without it.

  Zoom zoom() const { return rows.size() > 16 ? Zoom::both : Zoom::horizontal; }
};

Box draw(Pen& pen, const Gantt& gantt, const View& view);

}  // namespace swarmlab
