#pragma once

#include "web/ui/kit/widgets.hpp"
#include "web/ui/run_link.hpp"

namespace swarmlab::web {

/// A card's two parts. A panel cuts its title and controls off the heading.
struct Card {
  Box heading;
  Box body;
};

// Each panel draws one card from the run, and knows no problem.
void algorithm_panel(Ui& ui, RunLink& run, Card card);
void parameters_panel(Ui& ui, RunLink& run, Card card);
void picture_panel(Ui& ui, RunLink& run, Card card);
void swarm_panel(Ui& ui, RunLink& run, Card card);
void convergence_panel(Ui& ui, RunLink& run, Card card);
void exhibit_panel(Ui& ui, RunLink& run, Card card);
void member_panel(Ui& ui, RunLink& run, Card card);
void board_panel(Ui& ui, RunLink& run, Card card);

// The heights of the cards that would like a particular one.
float algorithm_height(const RunLink& run);
float parameters_height(const RunLink& run);
float stacked_picture_height(const RunLink& run);
float member_height(const RunLink& run);

/// Cuts the title off the heading, with the remark after it where that fits.
void card_title(Ui& ui, Box& heading, const std::string& title, const std::string& remark = "");

/// Pictures the NamedPlan of this title, or the best solution where there is none.
void show_plan(RunLink& run, const std::string& title);

/// One of our own titles, for the middle of a sentence.
std::string lowered(std::string title);

/// "Particle 4".
std::string member_name(const Frame& frame);

/// Where an axis of iterations ends: a round number with some room after `iteration`.
std::int64_t horizon_for(std::int64_t iteration, std::int64_t limit);

}  // namespace swarmlab::web
