/* A session's progress chart, with its ticked runs and its rival. Immutable and ref-counted. */
#pragma once

#include "app/session/session.h"
#include "render/charts/charts.h"

typedef struct {
    FmcProgressChart chart;
    FmcComparison *ticked;

    /* The rest of what the chart borrows. */
    FmcSnapshot *latest;
    FmcRunRecord *rival;
    GArray *curves;
    GPtrArray *labels;
} FmcCurves;

FmcCurves *fmc_curves_new(FmcSession *session);
FmcCurves *fmc_curves_ref(FmcCurves *self);
void fmc_curves_unref(FmcCurves *self);

/* "A: Distance β 4", for one side of a race. */
char *fmc_describe_racer(FmcSession *session, FmcLane *lane);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcCurves, fmc_curves_unref)
