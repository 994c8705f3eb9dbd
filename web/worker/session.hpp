#pragma once

#include "web/worker/desk.hpp"
#include "web/worker/laboratory.hpp"
#include "web/worker/own_plan.hpp"
#include "web/worker/player.hpp"
#include "web/worker/race.hpp"
#include "web/worker/selection.hpp"
#include "web/worker/tutor.hpp"
#include "web/worker/yardstick.hpp"

namespace swarmlab::web {

/// All that the worker does, free of the browser: it takes commands, works, and says what to show.
class Session {
 public:
  explicit Session(Clock clock);

  /// Bad input changes nothing, and comes back as the next update's error.
  void handle(const Command& command);

  /// Works for a few milliseconds. Returns how many may pass before it has more to do, up to infinity.
  double work();

  /// What the page has not been told. While the run moves, it is told only when it is `ready` for more.
  std::optional<Update> take_update(bool ready);

  /// The result JSON of the run on screen. Nothing while that is on its way to a step asked for.
  std::optional<std::string> result() const;

 private:
  /// What the page knows.
  struct Told {
    bool setup = false;
    std::optional<std::uint64_t> revision;
    std::optional<std::uint64_t> race_revision;
    bool settled = false;
    std::uint32_t commands = 0;
    double at = 0;
    std::optional<double> due_since;
    double effort = 0;  ///< The milliseconds that the last update took.
  };

  // In session.cpp: commands.
  void obey(const Command& command);
  void obey_race(const Command& command);
  void obey_board(const Command& command);
  void open_scene(const std::string& address);
  void open_address(const Address& address);
  void start(Selection selection, const Address& place);
  void restart(Selection selection);
  void set_parameter(const std::string& key, const std::string& value);
  void change(const Change& change);
  void arrange(const Layout& layout);

  // In session_files.cpp: commands that bring the user's own data.
  void open_file(const std::string& name, const std::string& bytes);
  void open_workbook(const std::string& name, const std::string& sheets);
  void open_link(Address address, const std::string& instance);
  void restore_file(const std::string& name, const std::string& record);
  void obey_desk(const DeskCommand& command);
  void accept_draft(bool replace);
  void forget_file(const std::string& name);

  /// Tells the browser how this shelf differs from the selection's.
  void keep_shelf(const Shelf& shelf, Keepsake::Kind kind = Keepsake::Kind::file);

  // In session_updates.cpp: what the page is told.
  bool settled() const;
  bool race_moved() const;
  bool frame_due(double now);
  void add_frame(Update& update);
  Frame frame() const;
  Transport transport() const;
  Address address() const;

  Clock clock_;
  Selection selection_;
  std::optional<Player> player_;
  std::optional<Race> race_;         // Made when its tab is first shown.
  std::optional<OwnPlan> own_plan_;  // Kept, also while closed, for as long as the instance stays.
  bool board_open_ = false;
  Tutor tutor_;
  Laboratory laboratory_{clock_};
  Desk desk_;
  bool desk_changed_ = true;
  Yardstick yardstick_;
  Choice choice_;
  Layout layout_;
  int speed_ = usual_speed;
  std::optional<Address> awaited_;  // An address whose file is still to be opened.

  std::uint32_t commands_ = 0;
  std::string error_;
  std::vector<Command> orders_;  // For deliveries, which wait until the run stands where it was asked to.
  std::vector<Delivery> deliveries_;
  std::vector<Keepsake> keepsakes_;
  Told told_;
};

}  // namespace swarmlab::web
