#include "web/protocol/messages.hpp"

#include <cereal/archives/binary.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/variant.hpp>
#include <cereal/types/vector.hpp>
#include <sstream>

#include "web/protocol/members.hpp"

namespace cereal {

template <class Archive, class Struct>
requires std::is_aggregate_v<Struct>
void serialize(Archive& archive, Struct& value) {
  swarmlab::visit_members(value, archive);
}

// Cereal's own calls emplace(), which Clang refuses for a struct nested in the one that holds it.
template <class Archive, class Value>
void serialize(Archive& archive, std::optional<Value>& optional) {
  bool present = optional.has_value();
  archive(present);
  if (present && !optional) optional = Value{};
  if (present) archive(*optional);
}

}  // namespace cereal

namespace swarmlab::web {
namespace {

template <class Message>
std::string bytes_of(const Message& message) {
  std::ostringstream stream;
  cereal::BinaryOutputArchive archive(stream);
  archive(message);
  return stream.str();
}

template <class Message>
Message message_of(const std::string& bytes) {
  std::istringstream stream(bytes);
  cereal::BinaryInputArchive archive(stream);
  Message message;
  archive(message);
  return message;
}

}  // namespace

std::string encoded(const Command& command) {
  return bytes_of(command);
}
std::string encoded(const Update& update) {
  return bytes_of(update);
}
std::string encoded(const PoolJob& job) {
  return bytes_of(job);
}
PoolJob decoded_job(const std::string& bytes) {
  return message_of<PoolJob>(bytes);
}
Command decoded_command(const std::string& bytes) {
  return message_of<Command>(bytes);
}
Update decoded_update(const std::string& bytes) {
  return message_of<Update>(bytes);
}

}  // namespace swarmlab::web
