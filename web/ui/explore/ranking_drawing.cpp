#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/picture/axis.hpp"
#include "web/ui/explore/charts.hpp"
#include "web/ui/kit/cut.hpp"
#include "web/ui/kit/theme.hpp"

namespace swarmlab::web {

void draw_ranking(Pen& pen, const RunLink& run, Box area, int lit) {
  constexpr Type tiny{11, true};
  const std::vector<double>& values = run.frame().keys;
  const std::vector<int>& ranking = run.frame().ranking;
  pen.text(left_middle(cut_top(area, 22)), run.setup().rank_title, {Role::muted});
  const Box slots = cut_bottom(area, 30).inset(0, 1);
  const float line = area.top + 32;
  const auto [low, high] = std::minmax(values[ranking.front()], values[ranking.back()]);
  const Scale x{low, high > low ? high : low + 1, area.left + 10, area.right - 10};
  pen.path({{area.left, line}, {area.right, line}}, {Role::muted});
  pen.text({area.left, line - 20}, signed_text(low), {Role::muted}, theme::small);
  pen.text({area.right, line - 20}, signed_text(high), {Role::muted}, theme::small, Anchor::right);
  pen.text({area.centre().x, line - 20}, "key", {Role::muted}, theme::small, Anchor::centre);

  const float pitch = slots.width() / static_cast<float>(ranking.size());
  const auto slot_of = [&](std::size_t place) {
    const float left = slots.left + pitch * static_cast<float>(place);
    return Box{left, slots.top, left + pitch, slots.bottom}.inset(std::min(1.0F, pitch / 14), 0);
  };
  for (std::size_t place = 0; place < ranking.size(); ++place) {
    const bool bright = lit != no_item && run.setup().keys[ranking[place]].item == lit;
    pen.path({{x(values[ranking[place]]), line}, {slot_of(place).centre().x, slots.top}},
             bright ? Ink{Role::accent} : Ink{Role::muted}.faded(pitch < 8 ? 0.18F : 0.35F), bright ? 2 : 1)
        .moving("thread", ranking[place]);
  }
  for (std::size_t place = 0; place < ranking.size(); ++place) {
    const int index = ranking[place];
    const Decoder::Key& key = run.setup().keys[index];
    const Box slot = slot_of(place);
    const Point dot{x(values[index]), line};
    const float radius = pitch > 30 ? 9 : pitch > 8 ? 4.5F : 3;
    const std::string tooltip =
        fmt::format("{}: key {}, place {}", capitalised(key.name), signed_text(values[index]), place + 1);
    pen.disc(dot, radius, ink_of(key)).moving("key", index).about(key.item, tooltip);
    if (pen.width(key.label, tiny) < 2 * radius - 2 && radius > 8)
      pen.text(dot, key.label, {Role::on_item}, tiny, Anchor::centre).moving("key label", index);
    pen.box(slot, ink_of(key), std::min(4.0F, pitch / 4)).moving("slot", index).about(key.item, tooltip);
    if (lit != no_item && key.item == lit) pen.box(slot, {Role::accent}, 3).outlined(2);
    const Type type = pitch > 30 ? theme::strong : tiny;
    if (pen.width(key.label, type) <= pitch && pitch > 12)
      pen.text(slot.centre(), key.label, {Role::on_item}, type, Anchor::centre).moving("slot label", index);
  }
}

}  // namespace swarmlab::web
