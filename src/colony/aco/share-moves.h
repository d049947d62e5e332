/* The moves of an ant that has shares. */
#pragma once

#include "colony/aco/ant.h"

/* The odds on closing the tour rather than walking on to this point. */
typedef double (*FmcClosingOdds)(FmcAnt *ant, int point, gconstpointer data);

/* Draws the order in which the salesmen walk. */
void fmc_ant_shuffle_turns(FmcAnt *ant);
void fmc_ant_begin_turn(FmcAnt *ant, int turn);

/* Begins the tour at j, in proportion to s(j)² · d^reach from where the last tour ended. */
void fmc_ant_jump_by_share(FmcAnt *ant, double reach);

/* Picks j in proportion to w(i,j) · s(j), and walks there unless it closes the tour instead. With
 * no `odds` it always walks. Returns whether it walked. */
gboolean fmc_ant_walk_or_close(FmcAnt *ant, FmcClosingOdds odds, gconstpointer data);
