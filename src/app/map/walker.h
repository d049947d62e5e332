/* Plays back the ants of one iteration after another over a map. A playback takes longer than most
 * iterations, so each begins with the newest. */
#pragma once

#include "app/session/session.h"

#include <gtk/gtk.h>

typedef struct FmcWalker FmcWalker;

/* It redraws `map`, which owns it, for as long as ants walk. */
FmcWalker *fmc_walker_new(GtkWidget *map, FmcSession *session);
void fmc_walker_free(FmcWalker *walker);

/* Whenever the map has another scene. `shown` may be NULL. */
void fmc_walker_follow(FmcWalker *walker, FmcSnapshot *shown);

/* Ends the present walk, and waits for those of an iteration after `shown`, which may be NULL. */
void fmc_walker_interrupt(FmcWalker *walker, const FmcSnapshot *shown);

FmcWalk fmc_walker_get_walk(const FmcWalker *walker);
