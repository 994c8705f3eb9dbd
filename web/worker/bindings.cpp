#include <emscripten/bind.h>
#include <emscripten/emscripten.h>

#include "web/protocol/bytes.hpp"
#include "web/worker/session.hpp"

namespace swarmlab::web {
namespace {

using emscripten::val;

Session* new_session() {
  return new Session(emscripten_get_now);
}

void handle(Session& session, const std::string& bytes) {
  session.handle(decoded_command(bytes));
}

val take_update(Session& session, bool ready) {
  const auto update = session.take_update(ready);
  return update ? byte_array(encoded(*update)) : val::undefined();
}

val result(const Session& session) {
  const auto json = session.result();
  return json ? val(*json) : val::undefined();
}

Labourer* new_labourer(const std::string& job) {
  return new Labourer(decoded_job(job), emscripten_get_now);
}

}  // namespace

// modules.d.ts declares these for TypeScript.
EMSCRIPTEN_BINDINGS(engine) {
  emscripten::class_<Session>("Session")
      .constructor(&new_session, emscripten::allow_raw_pointers())
      .function("handle", &handle)
      .function("work", &Session::work)
      .function("takeUpdate", &take_update)
      .function("result", &result);
  emscripten::class_<Labourer>("Labourer")
      .constructor(&new_labourer, emscripten::allow_raw_pointers())
      .function("run", &Labourer::run);
}

}  // namespace swarmlab::web
