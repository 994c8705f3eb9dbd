// The expected numbers are SciPy 1.17's: wilcoxon, ttest_rel and friedmanchisquare with their defaults, and
// the sf of norm, t and chi2.
#include "engine/experiment/statistics.hpp"

#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>
#include <cmath>

#include "engine/experiment/distributions.hpp"

namespace swarmlab::experiments {
namespace {

Catch::Approx scipy(double value) {
  return Catch::Approx(value).epsilon(1e-10);
}

/// Darwin's differences in the height of maize plants.
const Sample maize{6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75};

Sample distinct_differences(int count) {
  Sample differences(count);
  for (int index = 0; index < count; ++index) differences[index] = index * 37 % 101 - 40.25;
  return differences;
}

}  // namespace

TEST_CASE("Tail probabilities match SciPy's", "[experiment]") {
  CHECK(normal_tails(0) == 1);
  CHECK(normal_tails(0.1) == scipy(0.920344325445942));
  CHECK(normal_tails(-1.96) == scipy(0.04999579029644087));
  CHECK(normal_tails(8) == scipy(1.244192114854348e-15));
  CHECK(student_tails(0.5, 1) == scipy(0.7048327646991335));
  CHECK(student_tails(-2.5, 7) == scipy(0.04099221858575289));
  CHECK(student_tails(30, 3) == scipy(8.135280427163958e-05));
  CHECK(student_tails(2, 3124) == scipy(0.045586690218767774));
  CHECK(chi_squared_tail(0.5, 1) == scipy(0.47950012218695337));
  CHECK(chi_squared_tail(7, 3) == scipy(0.07189777249646509));
  CHECK(chi_squared_tail(200, 24) == scipy(1.0457262607030531e-29));
  CHECK(chi_squared_tail(950, 999) == scipy(0.8642681822863968));
}

TEST_CASE("Wilcoxon's and the paired t test match SciPy's, with ties and zeros", "[experiment]") {
  struct Case {
    const char* name;
    Sample differences;
    double w, w_p, t, t_p;
  };
  const std::vector<Case> cases{
      {"exact", maize, 24, 0.041259765625, 2.14798746133112, 0.0497029440218009},
      {"ties", {1, 1, -1, 2, 2, 3, -3, 4, 5, 5}, 8.5, 0.060546875, 2.34864408377644, 0.0434013810433095},
      {"zeros", {0, 0, 1.5, -2, 3, 4, 5, 6.5, 7, 0, 8}, 2, 0.0234375, 2.96647939483827, 0.0141306439474254},
      {"ties and zeros, normal approximation",
       {0, 1, 1, -1, 2, 2, -2, 3, 0, 3, 4, -4, 5, 5, 6, 0, 7, 1, 2, -3},
       31.5,
       0.0325155646524709,
       2.44446926252509,
       0.0244300122625866},
      {"one zero among 14",
       {0, 1, 2, 3, -4, 5, 6, 7, -8, 9, 10, 11, 12, 13},
       12,
       0.0192234390975491,
       2.89209208811251,
       0.012597677326811},
      {"balanced", {1, -2, -3, 4}, 5, 1, 0, 1},
      {"the last exact size", distinct_differences(50), 424, 0.0390155255218616, 2.30912977985597,
       0.0251940827333826},
      {"past it", distinct_differences(60), 613, 0.0262020400646924, 2.44190962757168, 0.0176261712230304}};
  for (const Case& sample : cases) {
    INFO(sample.name);
    CHECK(wilcoxon(sample.differences).statistic == sample.w);
    CHECK(wilcoxon(sample.differences).p == scipy(sample.w_p));
    CHECK(paired_t(sample.differences).statistic == scipy(sample.t));
    CHECK(paired_t(sample.differences).p == scipy(sample.t_p));
  }
}

TEST_CASE("Effect sizes carry the sign of the differences", "[experiment]") {
  CHECK(wilcoxon(maize).effect == scipy((96.0 - 24) / 120));
  CHECK(wilcoxon({-1, -2, 0, -3}).effect == -1);
  CHECK(paired_t(maize).effect == scipy(20.933333333333334 / 37.7443783262898));
}

TEST_CASE("Samples without spread give no false finding", "[experiment]") {
  CHECK(wilcoxon({}).p == 1);
  CHECK(wilcoxon({0, 0, 0}).p == 1);
  CHECK(std::isnan(paired_t({0, 0, 0}).p));
  CHECK(std::isnan(paired_t({3}).p));
  CHECK(paired_t({0.1, 0.1, 0.1}).p == 0);
  CHECK(friedman({{1, 1, 1}, {2, 2, 2}}).p == 1);
}

TEST_CASE("Friedman's test matches SciPy's, with ties", "[experiment]") {
  const Friedman plain = friedman({{1, 2, 3}, {2, 3, 1}, {1, 3, 2}, {1, 2, 3}, {1, 3, 2}, {1, 2, 3}});
  CHECK(plain.statistic == scipy(6.333333333333329));
  CHECK(plain.p == scipy(0.04214384350927651));
  CHECK(plain.effect == scipy(6.333333333333329 / 12));

  const Friedman tied = friedman(
      {{1, 1, 2, 3}, {0, 0, 0, 0}, {2, 1, 3, 3}, {1, 2, 2, 5}, {1, 3, 2, 4}, {2, 2, 5, 4}, {0, 1, 1, 1}});
  CHECK(tied.statistic == scipy(12.288461538461545));
  CHECK(tied.p == scipy(0.006457591892857402));
  CHECK(tied.mean_ranks[1] == scipy(2.142857142857143));
  CHECK(tied.leader == 0);
  CHECK(tied.leader_p[1] == scipy(0.3515492259117503));
  CHECK(tied.leader_p[2] == scipy(2 * 0.038433930236781745));
  CHECK(tied.leader_p[3] == scipy(3 * 0.005193737145483534));
}

TEST_CASE("Holm's correction steps down and never falls", "[experiment]") {
  const Sample corrected = holm({0.04, 0.01, undefined, 0.03, 0.6});
  CHECK(corrected[1] == scipy(0.04));
  CHECK(corrected[3] == scipy(0.09));
  CHECK(corrected[0] == scipy(0.09));
  CHECK(corrected[4] == scipy(0.6));
  CHECK(std::isnan(corrected[2]));
  CHECK(holm({0.7, 0.8}) == Sample{1, 1});
}

TEST_CASE("A spread has the sample deviation and NumPy's median", "[experiment]") {
  CHECK(spread_of(maize).deviation == scipy(37.7443783262898));
  CHECK(spread_of(maize).median == 24);
  CHECK(quantile({1, 2, 4, 8}, 0.25) == 1.75);
  CHECK(std::isnan(spread_of({5}).deviation));
}

}  // namespace swarmlab::experiments
