#pragma once

#include <string>

namespace swarmlab {

/// The InputError of an `exact` that takes at most `limit` ("20 jobs"), for an instance that has `size`.
[[noreturn]] void refuse_proof(const std::string& limit, const std::string& size);

/// Refuses more than `most` of `noun`.
void require_provable(int count, int most, const char* noun);

}  // namespace swarmlab
