/* How long work on roads tells of itself, and is stopped. */
#pragma once

#include <gio/gio.h>

typedef enum {
    FMC_ROADS_READING,
    FMC_ROADS_MEASURING,
} FmcRoadStage;

/* Any member may be NULL. `report` is called on the thread that asked for the work. */
typedef struct {
    GCancellable *cancellable;
    void (*report)(FmcRoadStage stage, double share, gpointer data);
    gpointer data;
} FmcRoadProgress;

/* Reports, and is FALSE once the work is cancelled. `progress` may be NULL. */
gboolean fmc_road_progress_step(const FmcRoadProgress *progress, FmcRoadStage stage, double share,
                                GError **error);

static inline GCancellable *fmc_road_progress_get_cancellable(const FmcRoadProgress *progress)
{
    return progress ? progress->cancellable : NULL;
}

/* Translated: "Reading the streets: 40%". */
char *fmc_road_progress_describe(FmcRoadStage stage, double share);
