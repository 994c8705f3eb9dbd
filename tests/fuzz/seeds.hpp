#pragma once

#include <string>
#include <vector>

// Small files in each format, written from the built-in instances, experiments and lessons.
namespace swarmlab::fuzzing {

using Seeds = std::vector<std::string>;

Seeds json_seeds();
Seeds table_seeds();
Seeds or_library_seeds();
Seeds taillard_seeds();
Seeds job_shop_seeds();
Seeds solomon_seeds();
Seeds vrplib_seeds();
Seeds solution_seeds();
Seeds design_seeds();
Seeds lesson_seeds();
Seeds address_seeds();

}  // namespace swarmlab::fuzzing
