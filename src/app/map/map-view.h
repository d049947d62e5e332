/* The map of one lane. Both maps of a race share the session's view, so they move together.
 *
 * Properties: gap and figures, which describe the very picture that is on show. */
#pragma once

#include "app/map/painter.h"
#include "app/session/session.h"

#include <gtk/gtk.h>

#define FMC_ZOOM_STEP 1.25

#define FMC_TYPE_MAP_VIEW (fmc_map_view_get_type())
G_DECLARE_FINAL_TYPE(FmcMapView, fmc_map_view, FMC, MAP_VIEW, GtkWidget)

FmcMapView *fmc_map_view_new(FmcSession *session, gboolean shows_rival);

FmcCamera fmc_map_view_get_camera(FmcMapView *self);
FmcPainter *fmc_map_view_get_painter(FmcMapView *self);
FmcWalk fmc_map_view_get_walk(FmcMapView *self);

/* FMC_NO_POINT if none is near enough to be meant. */
int fmc_map_view_point_at(FmcMapView *self, FmcXY pixel);

void fmc_map_view_pan(FmcMapView *self, FmcXY pixels);

void fmc_map_view_zoom(FmcMapView *self, double factor); /* about the middle */
void fmc_map_view_zoom_at(FmcMapView *self, FmcXY pixel, double factor);
