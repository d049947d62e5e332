/* What the files of a run share: run.c iterates, run-changes.c resumes and steers, and
 * run-snapshot.c reports. */
#pragma once

#include "run/firmness.h"
#include "run/run.h"

struct FmcRun {
    FmcPlan *plan;
    FmcProblem *problem; /* the first plan's: later ones only repeat it */
    FmcStop cancel;      /* has no deadline */
    FmcDetails details;

    gpointer colony;    /* NULL until it is needed */
    gboolean has_run;   /* the colony's pheromone is no longer fresh */
    gboolean cut_short; /* stopped in mid-iteration, after which a colony cannot go on */
    gboolean optimal;
    gboolean exhausted;

    gint64 iteration;
    gint64 solutions;
    double seconds;
    FmcSolution *best;
    FmcSolution *iteration_best;
    FmcColours *colours; /* of the best, or while they are stale, of an earlier best */
    gboolean colours_are_stale;
    double lower_bound;
    FmcHistory *history;
    FmcRecentAnts recent;

    /* Without what an iteration built before it was stopped, as that one is done again. */
    FmcSolution *whole_best;
    gint64 whole_solutions;

    /* From the saved run, until this one has iterated. */
    FmcCheckpoint *checkpoint;
    FmcPheromoneLevels *saved_pheromone[FMC_PHEROMONE_KINDS];
};

/* Makes the colony if there is none. Returns whether there is one that can still be asked. */
gboolean fmc_run_prepare(FmcRun *run);
void fmc_run_drop_colony(FmcRun *run);

/* Notes in the history that the colony begins afresh, unless the run does too. */
void fmc_run_mark_restart(FmcRun *run);

/* Brings the colours of the best tours up to date. */
void fmc_run_colour_best(FmcRun *run);

/* Adds the entropy to the latest sample, if that was asked for. */
void fmc_run_measure_entropy(FmcRun *run);
