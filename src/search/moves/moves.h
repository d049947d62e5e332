/* The moves of local search, one a file. Each looks for an improvement that changes an edge at
 * node `a`. If it finds one it makes it, activates the ends of the changed edges, and returns what
 * it took off the cost. Otherwise it returns 0. */
#pragma once

#include "search/search-state.h"

/* Inside a tour: */
double fmc_move_two_opt(FmcLocalSearch *search, int a);
double fmc_move_three_opt(FmcLocalSearch *search, int a);

/* 2-opt with every other edge of the tour, and not just those at a's candidates. */
double fmc_move_two_opt_thorough(FmcLocalSearch *search, int a);

/* The same three for tours whose direction matters, in which those above must not be used: */
double fmc_move_reverse_path(FmcLocalSearch *search, int a);
double fmc_move_swap_paths(FmcLocalSearch *search, int a);
double fmc_move_reverse_path_thorough(FmcLocalSearch *search, int a);

/* Between two tours: */
double fmc_move_relocate(FmcLocalSearch *search, int a);
double fmc_move_swap(FmcLocalSearch *search, int a);
double fmc_move_swap_tails(FmcLocalSearch *search, int a);

/* A drawn exchange of tails, made unless it would raise the cost by more than `loss`. */
double fmc_move_swap_tails_at_a_loss(FmcLocalSearch *search, int a, double loss);
