#pragma once

#include "web/worker/address.hpp"
#include "web/worker/player.hpp"

namespace swarmlab::web {

/// A file of the run on screen, whose address is given.
Delivery delivery_of(Delivery::Kind kind, const Study& study, const Player& player, Address address);

}  // namespace swarmlab::web
