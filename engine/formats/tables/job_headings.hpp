#pragma once

#include "engine/formats/tables/layout.hpp"

// The columns that several problems have, under the titles that people give them.
namespace swarmlab::tables {

Heading name_heading(const std::string& noun);

/// A job's number or code. It is only read.
Heading job_heading();

Heading time_heading(const std::string& help, double high);
Heading weight_heading(const std::string& help, double high);
Heading due_heading(const std::string& help, double high);

/// A series of times, with one for each machine.
Heading machine_times_heading(const std::string& help, double high);

}  // namespace swarmlab::tables
