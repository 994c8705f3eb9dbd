#pragma once

#include <string>
#include <vector>

namespace swarmlab {

/// What a file leaves open. The page asks it, and the command line turns its choices into flags.
struct Question {
  struct Choice {
    std::string label;
    std::string value;
  };

  std::string words;            ///< Without any flag: "What is each vehicle's capacity?"
  std::string option;           ///< For ReadOptions::answer: "problem", "jobs", "with.capacity".
  std::vector<Choice> choices;  ///< Empty where the answer is typed.
};

}  // namespace swarmlab
