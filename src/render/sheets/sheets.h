/* Pages to hand to the salesmen: an overview, then a map and the stops in order for each. */
#pragma once

#include "render/page/image.h"
#include "render/scene.h"

#define FMC_SHEETS_ENDING ".sheets.pdf"

/* `page` with what it leaves open filled in: A4, and type that suits it. */
FmcPage fmc_sheets_page(const FmcPage *page);

/* Fails if the page is too small for its type. Call it to refuse before a long run. */
gboolean fmc_sheets_check_page(const FmcPage *page, GError **error);

/* A PDF of the scene's best tours, whatever its view. Fails if there are none. */
GBytes *fmc_sheets_export(const FmcScene *scene, const FmcPage *page, GCancellable *cancellable,
                          GError **error);

/* The first salesman's page, as fmc_image_render() gives it. */
cairo_surface_t *fmc_sheets_preview(const FmcScene *scene, const FmcPage *page, int longer_side,
                                    GCancellable *cancellable, GError **error);

/* Whether their maps have this layer, if the view does. */
gboolean fmc_sheets_can_show(FmcLayer layer);
