#include "engine/picture/gantt.hpp"

#include <algorithm>
#include <map>

#include "engine/picture/axis.hpp"
#include "engine/picture/lanes.hpp"

namespace swarmlab {
namespace {

constexpr Type label_type{13};
constexpr Type bar_type{15, true};
constexpr Type small_type{11, true};
constexpr float axis_height = 20;
constexpr float row_gap = 5;
constexpr float mark_radius = 9.5F;
constexpr float labelled_lane = 14;
constexpr float heading_height = 20;

float rounding_of(const Box& bar) {
  return std::min({5.0F, bar.width() / 3, bar.height() / 4});
}

/// Returns the shape to point at.
Shape& draw_look(Pen& pen, Gantt::Look look, Box box, Ink ink) {
  const float middle = box.centre().y;
  const float rounding = rounding_of(box);
  switch (look) {
    case Gantt::Look::solid:
    case Gantt::Look::stressed: break;
    case Gantt::Look::pale: return pen.box(box, ink.faded(0.35F), rounding);
    case Gantt::Look::slim:
      return pen.box(box.inset(0, box.height() / 2 - std::min(3.0F, box.height() / 8)), ink);
    case Gantt::Look::dashed: return pen.dashes({{box.left, middle}, {box.right, middle}}, ink, 1.5F);
    case Gantt::Look::bracket:
      return pen.path(
          {{box.left, middle}, {box.left, box.bottom + 1}, {box.right, box.bottom + 1}, {box.right, middle}},
          ink, 1.5F);
  }
  return pen.box(box, ink, rounding);
}

Shape& draw_stress(Pen& pen, const Box& box) {
  return pen.box(box, {Role::text}, rounding_of(box)).outlined(2);
}

class GanttLayout {
 public:
  GanttLayout(Pen& pen, const Gantt& gantt, const View& view) : pen_(pen), gantt_(gantt), view_(view) {
    float gutter = pen.width(gantt.axis, label_type) + 8;
    for (const auto& row : gantt.rows) gutter = std::max(gutter, pen.width(row.label, label_type));
    gutter = std::min(gutter, view.area.width() / 4);
    const float notes = gantt.notes_title.empty() ? 0 : std::max(pen.width(gantt.notes_title), 44.0F) + 6;
    const bool heading = !gantt.rules.empty() || notes > 0;
    plot_ = {view.area.left + gutter + 14, view.area.top + (heading ? heading_height : 0),
             view.area.right - mark_radius - notes,
             view.area.bottom - axis_height - (gantt.legend.empty() ? 0 : heading_height)};
    const double extent = gantt.extent > 0 ? gantt.extent : 1;
    x_ = {extent * view.window.left, extent * view.window.right, plot_.left, plot_.right};
  }

  Box draw() {
    draw_axis();
    draw_rows();
    draw_rules();
    draw_legend();
    return plot_;
  }

 private:
  void draw_rows() {
    float wanted = 0;
    for (const auto& row : gantt_.rows) wanted += row.height + row_gap;
    const float whole = plot_.height() / view_.window.height();
    const float stretch = std::clamp(whole / wanted, 0.001F, 1.6F);
    float top = plot_.top - whole * view_.window.top;
    float labelled_to = plot_.top - 20;
    for (const auto& row : gantt_.rows) {
      const Box area{plot_.left, top, plot_.right, top + row.height * stretch};
      top = area.bottom + row_gap * stretch;
      if (area.top < plot_.top - 1 || area.bottom > plot_.bottom + 1) continue;
      const bool laned = !row.marks.empty() || !row.overruns.empty() || !row.when_empty.empty();
      const float middle = laned ? area.top + std::min(area.height() / 2, 10.0F) : area.centre().y;
      // Where rows are thinner than their text, only some are labelled.
      if (middle - labelled_to >= 12) {
        draw_row_text(row, middle);
        labelled_to = middle;
      }
      draw_bars(row.bars, area);
      draw_marks(row.marks, area);
      draw_overruns(row.overruns, area);
    }
  }

  void draw_row_text(const Gantt::Row& row, float y) {
    pen_.text({view_.area.left, y}, pen_.fitted(row.label, plot_.left - view_.area.left - 8), {Role::muted});
    if (row.bars.empty() && row.marks.empty() && row.overruns.empty()) {
      pen_.text({plot_.left + 8, y}, row.when_empty, {Role::own});
    }
    pen_.text({view_.area.right, y}, row.note, {row.note_role}, {13, row.note_role != Role::muted},
              Anchor::right);
  }

  void draw_rules() {
    const float y = view_.area.top + 8;
    pen_.text({view_.area.right, y}, gantt_.notes_title, {Role::muted}, label_type, Anchor::right);
    std::vector<const Gantt::Rule*> rules;
    for (const auto& rule : gantt_.rules) {
      if (in_sight(rule.at, rule.at)) rules.push_back(&rule);
    }
    std::stable_sort(rules.begin(), rules.end(), [](const auto* a, const auto* b) { return a->at > b->at; });
    // From right to left, so that each label can give way to the one before.
    float limit = plot_.right + (gantt_.notes_title.empty() ? mark_radius : 0);
    for (const auto* rule : rules) {
      const float x = x_(rule->at);
      const float width = pen_.width(rule->label, {13, true});
      const float right = std::min(x + width / 2, limit);
      const auto identity = rule - gantt_.rules.data();
      pen_.dashes({{x, plot_.top - 4}, {x, plot_.bottom}}, {rule->role}, 1.5F).moving("rule", identity);
      pen_.text({right, y}, rule->label, {rule->role}, {13, true}, Anchor::right)
          .moving("rule label", identity);
      limit = right - width - 12;
    }
    if (view_.clock && in_sight(*view_.clock, *view_.clock)) {
      pen_.path({{x_(*view_.clock), plot_.top}, {x_(*view_.clock), plot_.bottom}}, {Role::accent}, 2);
    }
  }

  void draw_legend() {
    Point at{view_.area.left, view_.area.bottom - 7};
    for (const auto& sample : gantt_.legend) {
      const float end = at.x + 26 + pen_.width(sample.label, {12});
      if (end > view_.area.right) return;
      const Box box{at.x, at.y - 5, at.x + 20, at.y + 5};
      draw_look(pen_, sample.look, box, sample.ink);
      if (sample.look == Gantt::Look::stressed) draw_stress(pen_, box);
      pen_.text({at.x + 26, at.y}, sample.label, {Role::muted}, {12});
      at.x = end + 16;
    }
  }

  bool in_sight(double from, double to) const { return to >= x_.low && from <= x_.high; }

  void draw_axis() {
    const float y = plot_.bottom + axis_height / 2 + 2;
    pen_.text({view_.area.left, y}, gantt_.axis, {Role::muted});
    for (const Tick& tick : ticks_of(x_, std::clamp(plot_.width() / 5, 56.0F, 90.0F))) {
      const float x = x_(tick.value);
      pen_.path({{x, plot_.top}, {x, plot_.bottom}}, {Role::grid});
      const float half = pen_.width(tick.label) / 2;
      pen_.text({std::min(x, view_.area.right - half), y}, tick.label, {Role::muted}, label_type,
                Anchor::centre);
    }
  }

  void draw_bars(const std::vector<Gantt::Bar>& bars, const Box& row) {
    for (const auto& bar : bars) {
      const bool lit = bar.item != no_item && bar.item == view_.lit;
      if (!in_sight(bar.start, bar.end) || (bar.only_when_lit && !lit)) continue;
      const bool full = bar.look <= Gantt::Look::pale;
      Box box{x_.clamped(bar.start), row.top, x_.clamped(bar.end), row.bottom};
      if (full) box = box.inset(std::min(1.0F, box.width() / 8), 0);
      box.right = std::max(box.right, box.left + (full ? 1.0F : 0.0F));
      draw_look(pen_, bar.look, box, bar.ink.value_or(item_ink(bar.item)))
          .moving("bar", bar.identity)
          .about(bar.item, bar.tooltip)
          .opens = bar.opens;
      if (!full) continue;
      if (bar.faulty) {
        pen_.box({box.left, box.bottom - std::min(4.0F, box.height() / 3), box.right, box.bottom},
                 {Role::fault}, std::min(box.width() / 3, 2.0F))
            .moving("bar fault", bar.identity)
            .about(bar.item);
      }
      if (bar.look == Gantt::Look::stressed)
        draw_stress(pen_, box).moving("bar stress", bar.identity).about(bar.item);
      if (lit) draw_stress(pen_, box).ink = {Role::accent};
      draw_bar_label(bar, box);
      bar_ends_[bar.item] = {x_(bar.end), row.bottom};
    }
  }

  void draw_bar_label(const Gantt::Bar& bar, const Box& box) {
    if (bar.label.empty() || box.height() < 10) return;
    const bool roomy = pen_.width(bar.label, bar_type) + 6 <= box.width() && box.height() >= 20;
    const Type type = roomy ? bar_type : small_type;
    const std::string label = pen_.fitted(bar.label, box.width() - 1, type);
    // A cut-off number would name another job.
    if (label != bar.label && box.width() < 40) return;
    pen_.text(box.centre(), label, {bar.look == Gantt::Look::pale ? Role::text : Role::on_item}, type,
              Anchor::centre)
        .moving("bar label", bar.identity)
        .about(bar.item);
  }

  /// Marks are labelled discs where their lanes fit, and ticks where they crowd.
  void draw_marks(const std::vector<Gantt::Mark>& all, const Box& row) {
    std::vector<const Gantt::Mark*> marks;
    std::vector<std::pair<float, float>> stretches;
    for (const auto& mark : all) {
      if (!in_sight(mark.at, mark.at)) continue;
      marks.push_back(&mark);
      stretches.emplace_back(x_(mark.at) - mark_radius + 1, x_(mark.at) + mark_radius - 1);
    }
    const Lanes lanes = pack_lanes(stretches);
    const float pitch = (row.height() - 2 * mark_radius) / static_cast<float>(std::max(lanes.count - 1, 1));
    const bool discs = row.height() >= 2 * mark_radius - 3 && (lanes.count == 1 || pitch >= 13);
    const Gantt::Mark* lit = nullptr;
    for (std::size_t i = 0; i < marks.size(); ++i) {
      const Gantt::Mark& mark = *marks[i];
      const float drop = discs ? std::min(pitch, 2 * mark_radius) * static_cast<float>(lanes.of[i]) : 0;
      const Point at{x_(mark.at), row.top + mark_radius + drop};
      mark_feet_[mark.item] = {at.x, at.y + mark_radius};
      if (mark.item == view_.lit) lit = &mark;
      if (discs) {
        draw_disc(mark, at);
      } else {
        pen_.box({at.x - 1.5F, row.top + 1, at.x + 1.5F, std::min(row.top + 2 * mark_radius, row.bottom)},
                 mark.ink.value_or(item_ink(mark.item)), 1)
            .about(mark.item, mark.tooltip);
      }
    }
    if (lit == nullptr) return;
    const Point at{mark_feet_[lit->item].x, mark_feet_[lit->item].y - mark_radius};
    pen_.disc(at, mark_radius + 2, {Role::accent});
    draw_disc(*lit, at);
  }

  void draw_disc(const Gantt::Mark& mark, Point at) {
    pen_.disc(at, mark_radius, mark.ink.value_or(item_ink(mark.item))).about(mark.item, mark.tooltip);
    if (pen_.width(mark.label, small_type) > 2 * mark_radius + 2) return;
    pen_.text(at, mark.label, {Role::on_item}, small_type, Anchor::centre).about(mark.item);
  }

  bool label_fits_left(const Gantt::Overrun& overrun) const {
    return x_.clamped(overrun.from) - pen_.width(overrun.label) - 8 >= plot_.left;
  }

  Lanes lanes_of(const std::vector<const Gantt::Overrun*>& overruns, bool labelled) const {
    std::vector<std::pair<float, float>> stretches;
    for (const auto* overrun : overruns) {
      auto& [left, right] = stretches.emplace_back(x_.clamped(overrun->from), x_.clamped(overrun->to) + 4);
      if (!labelled) continue;
      const float room = pen_.width(overrun->label) + 12;
      if (label_fits_left(*overrun)) {
        left -= room;
      } else {
        right += room;
      }
    }
    return pack_lanes(stretches);
  }

  void draw_overruns(const std::vector<Gantt::Overrun>& all, const Box& row) {
    std::vector<const Gantt::Overrun*> overruns;
    for (const auto& overrun : all) {
      if (in_sight(overrun.from, overrun.to)) overruns.push_back(&overrun);
    }
    if (overruns.empty()) return;
    Lanes lanes = lanes_of(overruns, true);
    const bool labelled = row.height() / static_cast<float>(lanes.count) >= labelled_lane;
    if (!labelled) lanes = lanes_of(overruns, false);
    const float pitch = std::min(20.0F, row.height() / static_cast<float>(lanes.count));
    const float half = std::clamp(pitch * 0.3F, 0.3F, 2.5F);
    const auto box_of = [&](std::size_t i) {
      const float y = row.top + pitch * (static_cast<float>(lanes.of[i]) + 0.5F);
      const float left = x_.clamped(overruns[i]->from);
      return Box{left, y - half, std::max(x_.clamped(overruns[i]->to), left + 1.5F), y + half};
    };
    for (std::size_t i = 0; i < overruns.size(); ++i) {
      const Gantt::Overrun& overrun = *overruns[i];
      pen_.box(box_of(i), {Role::fault}, half)
          .moving("overrun", overrun.item)
          .about(overrun.item, overrun.tooltip);
      if (labelled || overrun.item == view_.lit) draw_connectors(overrun, box_of(i));
    }
    for (std::size_t i = 0; i < overruns.size(); ++i) {
      if (labelled || overruns[i]->item == view_.lit) draw_overrun_label(*overruns[i], box_of(i));
    }
  }

  void draw_connectors(const Gantt::Overrun& overrun, const Box& box) {
    const auto connect = [&](const std::map<int, Point>& ends, float x, std::string_view part) {
      const auto end = ends.find(overrun.item);
      if (end == ends.end() || end->second.x > plot_.right + 1) return;
      pen_.dashes({{x, end->second.y}, {x, box.top}}, Ink{Role::fault}.faded(0.7F))
          .moving(part, overrun.item)
          .about(overrun.item);
    };
    connect(mark_feet_, box.left, "to mark");
    connect(bar_ends_, box.right, "to bar");
  }

  void draw_overrun_label(const Gantt::Overrun& overrun, const Box& box) {
    const float width = pen_.width(overrun.label);
    const float left =
        label_fits_left(overrun) ? box.left - 7 - width : std::min(box.right + 7, view_.area.right - width);
    const float y = box.centre().y;
    pen_.box({left - 3, y - 7, left + width + 3, y + 7}, {Role::surface}, 3)
        .moving("overrun back", overrun.item);
    pen_.text({left, y}, overrun.label, {Role::fault})
        .moving("overrun label", overrun.item)
        .about(overrun.item);
  }

  Pen& pen_;
  const Gantt& gantt_;
  const View& view_;
  Box plot_;
  Scale x_;
  std::map<int, Point> bar_ends_;
  std::map<int, Point> mark_feet_;
};

}  // namespace

Box draw(Pen& pen, const Gantt& gantt, const View& view) {
  return GanttLayout(pen, gantt, view).draw();
}

}  // namespace swarmlab
