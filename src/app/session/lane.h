/* One colony running in the window, with what it has shown so far. A race has two lanes.
 *
 * Signals: snapshot, when a new one has come; replaced and restored, with the run's last snapshot,
 * when a restart has ended a run or brought that one back. */
#pragma once

#include "run/runner.h"
#include "run/timeline.h"

#define FMC_TYPE_LANE (fmc_lane_get_type())
G_DECLARE_FINAL_TYPE(FmcLane, fmc_lane, FMC, LANE, GObject)

FmcLane *fmc_lane_new(const FmcSettings *chosen);

/* What the user has set, without the colony's defaults. It acts from the next steer or restart. */
const FmcSettings *fmc_lane_get_chosen(FmcLane *self);
void fmc_lane_choose(FmcLane *self, const FmcSettings *chosen);

/* Starts again, paused. `saved` may be NULL. */
void fmc_lane_restart(FmcLane *self, FmcPoints *points, FmcSnapshot *saved);

/* The same, but a run of these points and settings that a restart replaced goes on where it was. */
void fmc_lane_restart_or_restore(FmcLane *self, FmcPoints *points);

/* Call it before opening other points. It drops this run and the earlier ones, so that none is
 * restored. */
void fmc_lane_forget_runs(FmcLane *self);

/* FALSE if the run cannot go on as `plan`, and must be restarted. */
gboolean fmc_lane_steer(FmcLane *self, FmcPlan *plan);

/* Ends the run, and keeps what it has shown. */
void fmc_lane_stop(FmcLane *self);

/* While the settings do not fit the points there is no plan or runner, and the refusal says why. */
const FmcPlan *fmc_lane_get_plan(FmcLane *self);
FmcRunner *fmc_lane_get_runner(FmcLane *self);
const char *fmc_lane_get_refusal(FmcLane *self);

/* NULL until this run's first, so nothing stale is ever shown. */
FmcSnapshot *fmc_lane_get_latest(FmcLane *self);
const FmcTimeline *fmc_lane_get_timeline(FmcLane *self);

/* The latest, or until then the snapshot that the run goes on from. May be NULL. */
FmcSnapshot *fmc_lane_get_run(FmcLane *self);

/* The run as it stands, with all that is needed to go on. NULL if there is none. */
FmcFutureSnapshot *fmc_lane_checkpoint(FmcLane *self);

/* Of the snapshot so many places after one of the timeline, or as near as the timeline goes. */
gint64 fmc_lane_iteration_beside(FmcLane *self, const FmcSnapshot *snapshot, int places);

/* The settings in force; without a plan, those chosen. */
const FmcSettings *fmc_lane_get_settings(FmcLane *self);
const FmcColonyClass *fmc_lane_get_colony(FmcLane *self);
