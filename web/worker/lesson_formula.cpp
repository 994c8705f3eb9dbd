#include "web/worker/lesson_formula.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab::web::lessons {
namespace {

constexpr int deepest_nesting = 24;
constexpr int most_seeds = 50;
constexpr std::string_view minus_sign = "−";

bool is_digit(char letter) {
  return letter >= '0' && letter <= '9';
}

bool is_name_letter(char letter) {
  return is_digit(letter) || letter == '_' || (letter >= 'a' && letter <= 'z') ||
         (letter >= 'A' && letter <= 'Z');
}

std::string described(const Value& value) {
  if (const auto* number = std::get_if<double>(&value))
    return std::isnan(*number) ? "no value" : readable(*number, 6);
  if (const auto* text = std::get_if<std::string>(&value)) return in_quotes(*text);
  return std::get<bool>(value) ? "true" : "false";
}

template <class Kind>
const Kind& held(const Value& value, std::string_view kind) {
  if (const auto* found = std::get_if<Kind>(&value)) return *found;
  throw InputError(fmt::format("expected {}, not {}", kind, described(value)));
}

/// Numbers that differ only by rounding are equal, so that 0.1 + 0.2 == 0.3.
bool compare(const Value& left, std::string_view sign, const Value& right) {
  if (std::holds_alternative<std::string>(left) && (sign == "==" || sign == "!="))
    return (text_of(left) == text_of(right)) == (sign == "==");
  const double a = number_of(left);
  const double b = number_of(right);
  if (std::isnan(a) || std::isnan(b)) return false;
  const bool equal = a == b || std::abs(a - b) <= 1e-12 * std::min(std::abs(a), std::abs(b));
  if (sign == "!=") return !equal;
  return equal ? sign.back() == '=' : sign.front() == (a < b ? '<' : '>');
}

/// The functions that need no run.
std::optional<Value> calculate(const std::string& name, const std::vector<Value>& arguments) {
  const auto takes = [&](std::string_view function, std::size_t count) {
    if (name == function && arguments.size() != count)
      throw InputError(fmt::format("{} takes {}", name, counted(count, "argument")));
    return name == function;
  };
  const auto number = [&](std::size_t index) { return number_of(arguments[index]); };
  if (takes("abs", 1)) return std::abs(number(0));
  if (takes("round", 1)) return std::round(number(0));
  if (takes("sqrt", 1)) return std::sqrt(number(0));
  if (takes("exp", 1)) return std::exp(number(0));
  if (takes("min", 2) || takes("max", 2)) {
    if (std::isnan(number(0)) || std::isnan(number(1))) return double{NAN};
    return number((name == "min") == (number(0) < number(1)) ? 0 : 1);
  }
  if (takes("contains", 2)) return text_of(arguments[0]).find(text_of(arguments[1])) != std::string::npos;
  if (!takes("number_in", 2)) return {};
  const std::vector<double> numbers = numbers_in(text_of(arguments[0]));
  const bool there = number(1) >= 1 && number(1) <= static_cast<double>(numbers.size());
  return there ? numbers[static_cast<std::size_t>(number(1)) - 1] : double{NAN};
}

/// Evaluates as it reads, by recursive descent.
class Evaluator {
 public:
  Evaluator(std::string_view formula, Scope& scope) : rest_(formula), scope_(scope) {}

  Value whole() {
    Value value = either();
    if (skip_blanks(); !rest_.empty()) expected("an operator");
    return value;
  }

  /// The last comparison that was false.
  const std::string& failure() const { return failure_; }

 private:
  Value either() {
    if (++depth_ > deepest_nesting) throw InputError("the brackets are nested too deeply");
    Value value = both();
    while (take("or")) {
      const bool right = truth_of(both());
      value = truth_of(value) || right;
    }
    --depth_;
    return value;
  }

  Value both() {
    Value value = negation();
    while (take("and")) {
      const bool right = truth_of(negation());
      value = truth_of(value) && right;
    }
    return value;
  }

  Value negation() { return take("not") ? Value(!truth_of(comparison())) : comparison(); }

  Value comparison() {
    Value left = sum();
    for (const std::string_view sign : {"<=", ">=", "==", "!=", "<", ">"}) {
      if (!take(sign)) continue;
      const Value right = sum();
      const bool holds = compare(left, sign, right);
      if (!holds) failure_ = fmt::format("{} {} {}", described(left), sign, described(right));
      return holds;
    }
    return left;
  }

  Value sum() {
    Value value = product();
    for (bool plus = false; (plus = take("+")) || take("-");) {
      const double right = number_of(product());
      value = number_of(value) + (plus ? right : -right);
    }
    return value;
  }

  Value product() {
    Value value = factor();
    for (bool times = false; (times = take("*")) || take("/");) {
      const double right = number_of(factor());
      value = times ? number_of(value) * right : number_of(value) / right;
    }
    return value;
  }

  Value factor() { return take("-") ? Value(-number_of(atom())) : atom(); }

  Value atom() {
    if (take("(")) {
      Value value = either();
      need(")");
      return value;
    }
    if (take("'")) {
      std::string text(cut(std::min(rest_.find('\''), rest_.size())));
      need("'");
      return text;
    }
    return !rest_.empty() && is_digit(rest_.front()) ? literal() : mention();
  }

  Value literal() {
    const std::string_view digits = cut(std::min(rest_.find_first_not_of("0123456789."), rest_.size()));
    if (const auto number = parse_number(digits)) return *number;
    throw InputError(in_quotes(digits) + " is no number");
  }

  Value mention() {
    Mention mention{.name = name(), .seed = seed_};
    if (mention.name == "seeds_where" || mention.name == "mean_of_seeds")
      return over_seeds(mention.name == "seeds_where");
    if (take(".")) mention.run = std::exchange(mention.name, name());
    if (take("(")) {
      do {
        mention.arguments.push_back(either());
      } while (take(","));
      need(")");
    }
    const auto calculated = mention.run.empty() ? calculate(mention.name, mention.arguments) : std::nullopt;
    return calculated ? *calculated : scope_.value_of(mention);
  }

  /// Reads its second argument once for each seed.
  Value over_seeds(bool counting) {
    need("(");
    const double count = number_of(sum());
    if (seed_ != 0) throw InputError("a formula over seeds cannot hold another");
    const auto seeds = parse_integer("the number of seeds", exact_text(count), 1, most_seeds);
    need(",");
    const std::string_view start = rest_;
    double total = 0;
    for (seed_ = 1; seed_ <= seeds; ++seed_) {
      rest_ = start;
      total += counting ? static_cast<double>(truth_of(either())) : number_of(either());
    }
    seed_ = 0;
    need(")");
    return counting ? total : total / count;
  }

  std::string name() {
    skip_blanks();
    const auto length = std::find_if_not(rest_.begin(), rest_.end(), is_name_letter) - rest_.begin();
    if (length == 0) expected("a number, a 'text' or a name");
    return std::string(cut(length));
  }

  bool take(std::string_view token) {
    skip_blanks();
    if (!rest_.starts_with(token)) return false;
    if (is_name_letter(token.back()) && rest_.size() > token.size() && is_name_letter(rest_[token.size()]))
      return false;
    cut(token.size());
    return true;
  }

  void need(std::string_view token) {
    if (!take(token)) expected(std::string(token));
  }

  std::string_view cut(std::size_t length) {
    return std::exchange(rest_, rest_.substr(length)).substr(0, length);
  }

  void skip_blanks() { cut(std::min(rest_.find_first_not_of(' '), rest_.size())); }

  [[noreturn]] void expected(const std::string& what) const {
    throw InputError(
        fmt::format("expected {} {}", what, rest_.empty() ? "at the end" : "before " + in_quotes(rest_)));
  }

  std::string_view rest_;
  Scope& scope_;
  int depth_ = 0;
  int seed_ = 0;
  std::string failure_;
};

std::string placeholder_text(std::string_view placeholder, Scope& scope, bool lenient) {
  const bool styled = placeholder.size() > 2 && placeholder[placeholder.size() - 2] == ':';
  const char style = styled ? placeholder.back() : '2';
  if (style != '+' && !is_digit(style)) throw InputError("after the colon comes + or a number of decimals");
  const Value value = evaluate(placeholder.substr(0, placeholder.size() - (styled ? 2 : 0)), scope);
  if (const auto* text = std::get_if<std::string>(&value)) return *text;
  const double number = number_of(value);
  if (!std::isfinite(number)) return lenient ? "–" : throw InputError("this has no value in that run");
  if (style == '+') return signed_text(number);
  return std::string(number < 0 ? minus_sign : "") + readable(std::abs(number), style - '0');
}

}  // namespace

double number_of(const Value& value) {
  return held<double>(value, "a number");
}

bool truth_of(const Value& value) {
  return held<bool>(value, "a condition");
}

const std::string& text_of(const Value& value) {
  return held<std::string>(value, "a 'text'");
}

Value evaluate(std::string_view formula, Scope& scope) {
  return Evaluator(formula, scope).whole();
}

void require(std::string_view condition, Scope& scope) {
  Evaluator evaluator(condition, scope);
  if (truth_of(evaluator.whole())) return;
  throw InputError(evaluator.failure().empty()
                       ? "the run shows otherwise"
                       : "the run shows otherwise: " + evaluator.failure() + " is false");
}

std::string filled(std::string_view text, Scope& scope, bool lenient) {
  std::string result;
  for (std::size_t open = 0; (open = text.find('{')) != std::string_view::npos;) {
    const std::size_t close = text.find('}', open);
    if (close == std::string_view::npos) throw InputError("a { has no }");
    const std::string_view placeholder = text.substr(open + 1, close - open - 1);
    result += text.substr(0, open);
    result += within("{" + printable(placeholder, 60) + "}",
                     [&] { return placeholder_text(placeholder, scope, lenient); });
    text.remove_prefix(close + 1);
  }
  return result += text;
}

std::string with_plain_minus(std::string_view text) {
  std::string plain(text);
  for (std::size_t at = 0; (at = plain.find(minus_sign, at)) != std::string::npos;)
    plain.replace(at, minus_sign.size(), "-");
  return plain;
}

std::vector<double> numbers_in(std::string_view text) {
  const std::string plain = with_plain_minus(text);
  const auto digit_at = [&](std::size_t at) { return at < plain.size() && is_digit(plain[at]); };
  std::vector<double> numbers;
  for (std::size_t at = 0; at < plain.size(); ++at) {
    if (!digit_at(at)) continue;
    const bool negative = at > 0 && plain[at - 1] == '-' && (at == 1 || !is_name_letter(plain[at - 2]));
    std::string digits = negative ? "-" : "";
    for (; digit_at(at) || (digit_at(at + 1) && (plain[at] == '.' || plain[at] == ',')); ++at) {
      if (plain[at] != ',') digits += plain[at];
    }
    if ((plain.compare(at, 2, "e-") == 0 || plain.compare(at, 2, "e+") == 0) && digit_at(at + 2)) {
      digits += plain.substr(at, 2);
      for (at += 2; digit_at(at); ++at) digits += plain[at];
    }
    numbers.push_back(parse_number(digits).value_or(NAN));
  }
  return numbers;
}

}  // namespace swarmlab::web::lessons
