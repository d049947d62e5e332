/* The extract that a window measures along. While there is one, whatever points the document holds
 * are measured in the background and replaced, be they opened, edited or brought back by undo.
 *
 * Properties that can be set: travel, measure and reach, as the flags spell them.
 * Signals: changed; replaced, once the document's points were. */
#pragma once

#include "app/session/document.h"
#include "roads/measure.h"

#define FMC_TYPE_ROUTING (fmc_routing_get_type())
G_DECLARE_FINAL_TYPE(FmcRouting, fmc_routing, FMC, ROUTING, GObject)

FmcRouting *fmc_routing_new(FmcDocument *document);

/* If reading fails, all stays as it is. */
void fmc_routing_read(FmcRouting *self, const char *path);
void fmc_routing_choose(FmcRouting *self, FmcRoadChoice choice);

/* Call it when the document has opened other points. An experiment's bring their own roads. */
void fmc_routing_adopt(FmcRouting *self);

/* Gives up the work in hand, and goes back to how the document's points were measured. */
void fmc_routing_cancel(FmcRouting *self);

/* Back to straight lines. */
void fmc_routing_leave(FmcRouting *self);

/* What to show. The strings are translated, and the caller frees them. */
typedef struct {
    char *status;  /* the work in hand, or else how the points are measured; NULL without roads */
    char *message; /* an error or the warnings; may be NULL */
    gboolean busy;
    double share;
    gboolean has_extract;
    gboolean misses_points; /* none of them lies in the extract */
} FmcRoutingReport;

FmcRoutingReport fmc_routing_report(FmcRouting *self);
void fmc_routing_report_clear(FmcRoutingReport *report);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcRoutingReport, fmc_routing_report_clear)
