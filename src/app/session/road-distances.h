/* The extract that a window measures along. While there is one, whatever points the document holds
 * are measured in the background and replaced, be they opened, edited or brought back by undo.
 *
 * Properties that can be set: travel, measure and reach, as the flags spell them.
 * Signals: changed; replaced, once the document's points were. */
#pragma once

#include "app/session/document.h"
#include "roads/measure.h"

#define FMC_TYPE_ROAD_DISTANCES (fmc_road_distances_get_type())
G_DECLARE_FINAL_TYPE(FmcRoadDistances, fmc_road_distances, FMC, ROAD_DISTANCES, GObject)

FmcRoadDistances *fmc_road_distances_new(FmcDocument *document);

/* If reading fails, all stays as it is. */
void fmc_road_distances_read(FmcRoadDistances *self, const char *path);
void fmc_road_distances_choose(FmcRoadDistances *self, FmcRoadChoice choice);

/* Call it when the document has opened other points. An experiment's bring their own roads. */
void fmc_road_distances_adopt(FmcRoadDistances *self);

/* Gives up the work in hand, and goes back to how the document's points were measured. */
void fmc_road_distances_cancel(FmcRoadDistances *self);

/* Back to straight lines. */
void fmc_road_distances_leave(FmcRoadDistances *self);

/* What to show. The strings are translated, and the caller frees them. */
typedef struct {
    char *status;  /* the work in hand, or else how the points are measured; NULL without roads */
    char *message; /* an error or the warnings; may be NULL */
    gboolean busy;
    double share;
    gboolean has_extract;
    gboolean misses_points; /* none of them lies in the extract */
} FmcRoadDistancesReport;

FmcRoadDistancesReport fmc_road_distances_report(FmcRoadDistances *self);
void fmc_road_distances_report_clear(FmcRoadDistancesReport *report);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcRoadDistancesReport, fmc_road_distances_report_clear)
