/* Reads an extract, or measures points along one, off the main thread. */
#pragma once

#include "roads/measure.h"

/* Fill either `path`, or `extract`, `points` and `choice`; it owns every field. */
typedef struct {
    char *path;
    FmcExtract *extract; /* the outcome of reading */
    FmcPoints *points;
    FmcRoadChoice choice;

    FmcPoints *measured;
    GPtrArray *warnings;
    GError *error;
    int stage, thousandths; /* atomic */
} FmcRoadJob;

FmcRoadJob *fmc_road_job_new_reading(const char *path);
FmcRoadJob *fmc_road_job_new_measuring(FmcExtract *extract, FmcPoints *points,
                                       FmcRoadChoice choice);

/* The job lasts until `callback` has returned. */
void fmc_road_job_start(FmcRoadJob *job, gpointer owner, GCancellable *cancellable,
                        GAsyncReadyCallback callback);

/* NULL if it was cancelled. */
FmcRoadJob *fmc_road_job_finish(GAsyncResult *result);

/* While it runs: a translated line, and the share of its present stage that is done. */
char *fmc_road_job_describe(FmcRoadJob *job, double *share);
