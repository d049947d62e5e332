/* One colony running in the window, with what it has shown so far. A race has two lanes. */
#pragma once

#include "render/colours.h"
#include "run/runner.h"
#include "run/timeline.h"

typedef void (*FmcLaneFunc)(gpointer data);

typedef struct {
    FmcSettings *chosen;
    FmcPlan *plan;       /* NULL while the settings do not fit the points… */
    char *refusal;       /* …and then this says why */
    FmcRunner *runner;   /* with the plan */
    FmcSnapshot *latest; /* NULL until this run's first, so nothing stale is ever shown */
    FmcTimeline *timeline;

    FmcColours *colours;
    FmcSolution *coloured;
    FmcLaneFunc on_snapshot;
    gpointer data;
} FmcLane;

FmcLane *fmc_lane_new(const FmcSettings *chosen, FmcLaneFunc on_snapshot, gpointer data);
void fmc_lane_free(FmcLane *lane);

void fmc_lane_choose(FmcLane *lane, const FmcSettings *chosen);

/* Starts again, paused. `saved` may be NULL. */
void fmc_lane_restart(FmcLane *lane, FmcPoints *points, FmcSnapshot *saved);

/* FALSE if the run cannot go on as `plan`, and must be restarted. */
gboolean fmc_lane_steer(FmcLane *lane, FmcPlan *plan);

/* The settings in force; without a plan, those chosen. */
const FmcSettings *fmc_lane_settings(const FmcLane *lane);
const FmcColonyClass *fmc_lane_colony(const FmcLane *lane);

/* Colours for a solution of this lane that follow on from those last asked for. */
FmcColours *fmc_lane_colours(FmcLane *lane, const FmcSolution *solution);
