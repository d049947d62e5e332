/* Rasterises a scene's map on another thread. One picture is under way at a time, and of those
 * asked for meanwhile only the newest is drawn. */
#pragma once

#include "render/scene.h"

#define FMC_TYPE_PAINTER (fmc_painter_get_type())
G_DECLARE_FINAL_TYPE(FmcPainter, fmc_painter, FMC, PAINTER, GObject)

/* It emits "painted" when it has a new picture. */
FmcPainter *fmc_painter_new(void);

void fmc_painter_request(FmcPainter *self, const FmcScene *scene, int width, int height, int scale);

/* Drops the picture and any that is under way. */
void fmc_painter_forget(FmcPainter *self);

/* What the last picture shows, until the next one comes; or NULL. */
const FmcScene *fmc_painter_get_scene(FmcPainter *self);

/* Shows the last picture, slid and scaled to where `camera` looks now. */
void fmc_painter_draw(FmcPainter *self, cairo_t *cr, const FmcCamera *camera);
