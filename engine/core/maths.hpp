#pragma once

// Functions that steer a search must round alike on every platform, which the C library's do not. These use
// only + − × ÷, and are good to about 1e-15.
namespace swarmlab::portable {

double exp(double x);

/// `x` must be above 0.
double log(double x);

/// The cosine of so many whole turns: cos(2π · turns).
double cos_turns(double turns);

}  // namespace swarmlab::portable
