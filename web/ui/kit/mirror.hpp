#pragma once

#include <string>
#include <vector>

#include "engine/picture/drawing.hpp"

namespace swarmlab::web {

/// What stands in the DOM for something on the canvas. web/page/mirror.ts makes an element of each role.
struct Node {
  std::string role;
  std::string name;
  Box box;
  std::string id;  ///< Unique within its group. By default the name.
  std::string value;
  std::string help;
  bool chosen = false;  ///< Pressed, checked or current; for a text field, set to the left.
  bool disabled = false;
  std::vector<double> range;  ///< A slider's least, most, step and value; a cell's row and column.
  std::vector<std::vector<std::string>> rows;  ///< A table's cells, or a menu's options in one row.
};

/// Gathers a frame's nodes as JSON.
class Mirror {
 public:
  /// `scale` is CSS pixels to one of the layout's.
  void start(float scale);

  /// The node's id with those of the groups around it.
  std::string path_of(const Node& node) const;

  void add(const Node& node, bool in_sight);

  /// The nodes added until close() are this one's children.
  void open(const Node& node);
  void close();

  std::string json() const { return "[" + json_ + "]"; }

 private:
  std::string json_;
  std::vector<std::string> groups_;
  float scale_ = 1;
};

}  // namespace swarmlab::web
