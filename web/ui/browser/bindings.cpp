#include <emscripten/bind.h>
#include <emscripten/emscripten.h>
#include <imgui.h>
#include <imgui_internal.h>

#include "web/protocol/bytes.hpp"
#include "web/ui/app.hpp"
#include "web/ui/browser/screen.hpp"

namespace swarmlab::web {
namespace {

using emscripten::val;

Typesetter typesetter_of(const val& browser) {
  return {[browser](const std::string& words) { return browser.call<float>("textWidth", words); },
          [browser](const std::string& words, float size, int width, int height) {
            return browser.call<std::string>("textCoverage", words, size, width, height);
          }};
}

/// Runs the interface's frames on the browser's events. modules.d.ts declares it for TypeScript.
class Page final : public Host {
 public:
  Page(val browser, std::string regular_font, std::string bold_font, std::string manual)
      : browser_(std::move(browser)),
        fonts_(std::move(regular_font), std::move(bold_font), typesetter_of(browser_)),
        ui_(fonts_),
        app_(*this, std::move(manual)) {}

  void restore() { app_.run.restore(); }
  void restore_file(const std::string& name, const std::string& record) {
    app_.run.send({Verb::restore_file, 0, name, record});
  }
  bool attach() { return screen_.attach(); }

  /// The canvas's size in CSS pixels, and the system's preferences.
  void resize(float width, float height, float density, bool dark, bool calm) {
    window_ = {{0, 0, width, height}, 1, density, dark, calm};
  }

  void move_pointer(float x, float y, bool finger) {
    ImGui::GetIO().AddMouseSourceEvent(finger ? ImGuiMouseSource_TouchScreen : ImGuiMouseSource_Mouse);
    ImGui::GetIO().AddMousePosEvent(x * window_.density, y * window_.density);
  }

  // A press or a key is handled at once, and not when the browser next paints, which may be long in coming.
  void press(bool down) {
    ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Left, down);
    think({});
  }

  bool key(const std::string& name) { return think({.key = name}).key.empty(); }
  void use(const std::string& path, const std::string& value) { think({.target = path, .value = value}); }
  void focus(const std::string& path) { think({.focused = path}); }

  bool wheel(float x, float y, bool pinch) {
    const Point wheel{x / ui_.display().scale, y / ui_.display().scale};
    const Point left = think({.wheel = wheel, .pinch = pinch}).wheel;
    return left.x != wheel.x || left.y != wheel.y;
  }

  void hover_file(bool hovering) { app_.file_hovering = hovering; }
  void open_file(const std::string& name, const std::string& bytes) {
    app_.run.send({Verb::open_file, 0, name, bytes});
  }
  void open_workbook(const std::string& name, const std::string& sheets) {
    app_.run.send({Verb::open_workbook, 0, name, sheets});
  }
  void open_link(const std::string& address, const std::string& instance) {
    app_.run.send({Verb::open_link, 0, instance, address});
  }
  void open_address(const std::string& address) { app_.run.send({Verb::open_address, 0, "", address}); }
  void report(const std::string& error) { app_.run.error = error; }

  void lose_worker() { app_.run.lose_worker(); }
  void yardstick_done(const std::string& line) { app_.run.yardstick_done(line); }
  void recover() { app_.run.recover(); }
  void record(const std::string& line) { app_.run.send({Verb::experiment_record, 0, "", line}); }
  void pool_failed(const std::string& reason) {
    app_.run.send({Verb::experiment_cancel});
    report("The experiment has stopped: " + reason);
  }
  void link_made(const std::string& link) { app_.link_made(link); }
  void copied(bool done) {
    app_.sharing.status = done ? "Copied. It opens this very step."
                               : "The browser would not copy it. Select the link and copy it yourself.";
  }

  void receive(const std::string& bytes) {
    app_.run.receive(decoded_update(bytes));
    if (!app_.run.transport().playing) think({});
  }

  /// Whether the run's pace matters more than the picture's.
  bool flat_out() const {
    const Transport& transport = app_.run.transport();
    return transport.playing && speeds[transport.speed].flat_out() && app_.dialog == nullptr;
  }

  /// Returns the milliseconds until it wants to draw again, up to infinity.
  double draw() {
    think({});
    screen_.present();
    return wait_;
  }

 private:
  /// Runs frames until the input is used up and the picture is true. Returns the events that nothing took.
  Events think(Events events) {
    ui_.events = std::move(events);
    do {
      run_frame();
    } while (!ImGui::GetCurrentContext()->InputEventsQueue.empty());
    Events left = std::exchange(ui_.events, {});
    for (int more = 0; more < 4 && (ui_.needs_redo() || fonts_.stale()); ++more) run_frame();
    std::string mirror = ui_.mirror_json();
    if (mirror != mirror_) browser_.call<void>("mirror", mirror_ = std::move(mirror));
    browser_.call<void>("style", ui_.cursor, ui_.display().dark, ui_.display().scale);
    return left;
  }

  void run_frame() {
    const Display display = app_.display_for(window_);
    fonts_.set_scale(display.scale * display.density);
    if (fonts_.stale()) {
      fonts_.bake();
      screen_.fonts_changed();
    }
    wait_ = ui_.frame(display, emscripten_get_now(), [&] { app_.draw(ui_); });
  }

  void send(const std::string& bytes) override { browser_.call<void>("send", byte_array(bytes)); }
  void show_address(const std::string& address) override { browser_.call<void>("showAddress", address); }
  void choose_file() override { browser_.call<void>("chooseFile"); }
  void save(const std::string& name, const std::string& text) override {
    browser_.call<void>("save", name, text);
  }
  void add_to_animation(const std::string& svg) override { browser_.call<void>("addToAnimation", svg); }
  void finish_animation(const std::string& name) override { browser_.call<void>("finishAnimation", name); }
  void run_pool(const std::string& job, int trials) override {
    browser_.call<void>("runPool", byte_array(job), trials);
  }
  void run_aside(const std::string& job) override { browser_.call<void>("runAside", byte_array(job)); }
  void store(const std::string& name, const std::string& record, bool only_copy) override {
    browser_.call<void>("store", name, record, only_copy);
  }
  void make_link(const std::string& address, const std::string& instance) override {
    browser_.call<void>("makeLink", address, instance);
  }
  void copy(const std::string& text) override { browser_.call<void>("copy", text); }
  std::string recall(const std::string& key) override { return browser_.call<std::string>("recall", key); }
  void remember(const std::string& key, const std::string& value) override {
    browser_.call<void>("remember", key, value);
  }

  val browser_;
  Screen screen_;
  Fonts fonts_;
  Ui ui_;
  App app_;
  Display window_;  // In CSS pixels.
  std::string mirror_;
  double wait_ = infinity;
};

}  // namespace

EMSCRIPTEN_BINDINGS(ui) {
  emscripten::class_<Page>("Page")
      .constructor<val, std::string, std::string, std::string>()
      .function("attach", &Page::attach)
      .function("resize", &Page::resize)
      .function("movePointer", &Page::move_pointer)
      .function("press", &Page::press)
      .function("key", &Page::key)
      .function("use", &Page::use)
      .function("focus", &Page::focus)
      .function("wheel", &Page::wheel)
      .function("hoverFile", &Page::hover_file)
      .function("openFile", &Page::open_file)
      .function("openAddress", &Page::open_address)
      .function("report", &Page::report)
      .function("openWorkbook", &Page::open_workbook)
      .function("openLink", &Page::open_link)
      .function("restore", &Page::restore)
      .function("restoreFile", &Page::restore_file)
      .function("loseWorker", &Page::lose_worker)
      .function("yardstickDone", &Page::yardstick_done)
      .function("recover", &Page::recover)
      .function("record", &Page::record)
      .function("poolFailed", &Page::pool_failed)
      .function("linkMade", &Page::link_made)
      .function("copied", &Page::copied)
      .function("receive", &Page::receive)
      .function("flatOut", &Page::flat_out)
      .function("draw", &Page::draw);
}

}  // namespace swarmlab::web
