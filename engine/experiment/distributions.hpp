#pragma once

// Tail probabilities, made of portable functions so that the page and the command line print the same digits.
namespace swarmlab::experiments {

/// The chance that a standard normal variable lies further from 0 than `z`.
double normal_tails(double z);

/// The same for Student's t.
double student_tails(double t, double degrees);

/// The chance that a chi-squared variable lies above `x`.
double chi_squared_tail(double x, double degrees);

}  // namespace swarmlab::experiments
