/* How the user looks at the points: the layers, the camera, the theme and the selection.
 *
 * Properties that can be set: layer-tours and one for each other layer, iteration-best,
 * split-trail, chart-entropy, chart-log; showing, which is iteration-best as "colony" or "best".
 * Others: has-selection, has-comparison, geographic. Signals: changed; camera-moved, when nothing
 * else has. */
#pragma once

#include "render/scene.h"

#define FMC_TYPE_VIEW_STATE (fmc_view_state_get_type())
G_DECLARE_FINAL_TYPE(FmcViewState, fmc_view_state, FMC, VIEW_STATE, GObject)

/* The name of a layer's property, which is also that of its action. */
const char *fmc_layer_property(FmcLayer layer);

FmcViewState *fmc_view_state_new(void);

/* Drops the comparison, which was of other points. With `keep_frame` the map is not fitted to the
 * new points. */
void fmc_view_state_set_points(FmcViewState *self, FmcPoints *points, gboolean keep_frame,
                               int selected);

/* A scene with no run in it. It borrows from the state: copy it to keep it past the next change. */
const FmcScene *fmc_view_state_get_scene(FmcViewState *self);
const FmcStreetMap *fmc_view_state_get_streets(FmcViewState *self); /* or NULL */

const FmcView *fmc_view_state_get_view(FmcViewState *self);
void fmc_view_state_set_view(FmcViewState *self, const FmcView *view);

const FmcTheme *fmc_view_state_get_theme(FmcViewState *self);
void fmc_view_state_set_theme(FmcViewState *self, const FmcTheme *theme);

/* Ants move only where the desktop allows it and their layer is on. */
void fmc_view_state_allow_motion(FmcViewState *self, gboolean allowed);
gboolean fmc_view_state_moves_ants(FmcViewState *self);

void fmc_view_state_light_edge(FmcViewState *self, FmcLitEdge edge);

int fmc_view_state_get_selected(FmcViewState *self); /* or FMC_NO_POINT */
void fmc_view_state_select(FmcViewState *self, int point);

/* Draws a tour file's tours over the map. */
void fmc_view_state_compare(FmcViewState *self, FmcSolution *tours);

void fmc_view_state_pan(FmcViewState *self, const FmcCamera *camera, FmcXY pixels);
void fmc_view_state_zoom(FmcViewState *self, const FmcCamera *camera, FmcXY pixel, double factor);
void fmc_view_state_fit(FmcViewState *self);
