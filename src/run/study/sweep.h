/* Runs every combination of one or two settings over seeds 1 to N, on all cores. Each result is
 * what solving with that cell's settings and that seed gives. */
#pragma once

#include "run/study/noise.h"
#include "run/study/sweep-axis.h"

typedef struct FmcSweep FmcSweep;

/* Ref the table to keep it. `finished` is TRUE in the last call, whether done or cancelled. */
typedef void (*FmcSweepFunc)(FmcSweepTable *table, gboolean finished, gpointer data);

/* Checks every cell, and runs nothing. Pass what the user chose rather than a plan's settings, so
 * that defaults which depend on m follow it. */
FmcSweep *fmc_sweep_new(FmcPoints *points, const FmcSettings *chosen, const FmcSweepAxis *axes,
                        int axis_count, int seeds, GError **error);

/* Before it runs: also runs these settings over the same seeds, as the table's `start`. */
gboolean fmc_sweep_add_start(FmcSweep *sweep, const FmcSettings *chosen, GError **error);

/* Cancels and returns at once. No table comes afterwards. */
void fmc_sweep_free(FmcSweep *sweep);

/* Runs in the background, once. The main context gets the empty table, then a fuller one a few
 * times a second. `on_table` may free the sweep. */
void fmc_sweep_start(FmcSweep *sweep, FmcSweepFunc on_table, gpointer data);

/* For one that was started. The last table still comes, with the runs that had ended. */
void fmc_sweep_cancel(FmcSweep *sweep);

/* Instead of starting: waits for the last table. `on_table` is called meanwhile from the threads
 * of the runs, one call at a time. It and `cancellable` may be NULL. */
FmcSweepTable *fmc_sweep_run(FmcSweep *sweep, GCancellable *cancellable, FmcSweepFunc on_table,
                             gpointer data);

/* How many of the table's cell_count × seeds runs have ended. */
int fmc_sweep_runs_done(const FmcSweepTable *table);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcSweep, fmc_sweep_free)
