// A few hundred seeded mutations of each fuzz target's seeds: the part of tools/fuzz that is quick enough for
// CI.

#include "tests/fuzz/targets.hpp"
#include "tests/support/support.hpp"
#include "web/worker/address.hpp"

namespace swarmlab::fuzzing {
namespace {

std::string mutated(std::string text, Random& random) {
  const std::vector<std::string> pieces{"",  ",",    ";",      "\t",    "\n", "\"",    "'",          "-",
                                        "0", "7",    ".5",     "1e308", ":",  "=",     "{",          "]",
                                        "%", "\xE9", "\u00A0", "1,234", "x",  "Total", "99999999999"};
  const auto draw = [&](std::size_t count) {
    return static_cast<std::size_t>(random.below(static_cast<int>(count)));
  };
  for (int edits = random.integer(1, 2); edits > 0 && !text.empty(); --edits) {
    const std::size_t at = draw(text.size());
    const std::string piece =
        draw(4) == 0 ? text.substr(draw(text.size()), draw(30)) : pieces[draw(pieces.size())];
    text.replace(at, draw(8) == 0 ? draw(text.size()) : draw(2), piece);
  }
  return text;
}

}  // namespace

TEST_CASE("Each parser accepts its seeds, and reads or clearly refuses their mutations", "[fuzz]") {
  for (const Target& target : targets()) {
    INFO(target.name);
    const std::vector<std::string> seeds = target.seeds();
    for (const std::string& seed : seeds) {
      INFO(seed);
      CHECK_NOTHROW(target.parse(seed));
    }
    Random random(5);
    int accepted = 0;
    constexpr int mutations = 200;
    for (int count = 0; count < mutations; ++count) {
      const std::string text = mutated(seeds[count % seeds.size()], random);
      INFO(text);
      CHECK_NOTHROW(accepted += target.accepts(text) ? 1 : 0);
    }
    CHECK((accepted > 0 && accepted < mutations));
  }
}

TEST_CASE("Names in an address are escaped, so that they cannot start parts of their own", "[fuzz]") {
  const std::string text =
      "problem=a%26b&instance=c%26d&algorithm=e%26f&seed=1&iteration=0&set.g%3Dh=1&at.1.i%26j=2&lane=k%26l,m%"
      "26=n%26";
  CHECK(web::address_text(web::parse_address(text)) == text);
}

}  // namespace swarmlab::fuzzing
