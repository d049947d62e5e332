/* A session's progress chart, with its pinned runs and its rival. Immutable and ref-counted. */
#pragma once

#include "app/session/session.h"
#include "render/charts/charts.h"

typedef struct {
    FmcProgressChart chart;
    GArray *curves;
    GPtrArray *snapshots;
    GPtrArray *labels;
} FmcCurves;

FmcCurves *fmc_curves_new(FmcSession *session);
FmcCurves *fmc_curves_ref(FmcCurves *self);
void fmc_curves_unref(FmcCurves *self);

/* "A: Distance β 4", for one side of a race. */
char *fmc_describe_racer(FmcSession *session, FmcLane *lane);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcCurves, fmc_curves_unref)
