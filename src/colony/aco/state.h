/* Saving and restoring a colony, and taking back an iteration that was stopped, so that what is
 * saved always stands between two iterations. */
#pragma once

#include "model/checkpoint.h"

typedef struct FmcAco FmcAco;

/* These fill in a colony's class. */
FmcCheckpoint *fmc_aco_save(gpointer colony);
gboolean fmc_aco_restore(gpointer colony, const FmcCheckpoint *checkpoint);

/* What the iteration under way has overwritten. Begin with all zeros. */
typedef struct {
    FmcSolution *best, *reported;
    GArray *levels; /* only a rule that changes the pheromone after each ant needs these */
} FmcUndoLog;

void fmc_undo_log_clear(FmcUndoLog *log);

/* Call the first before an iteration, and the second before an ant's edges are changed. */
void fmc_aco_note_start(FmcAco *aco);
void fmc_aco_note_edges(FmcAco *aco, const FmcSolution *solution);

void fmc_aco_take_back(FmcAco *aco);
