/* The legend of a page, which stands outside the map and so has room to list every tour. */
#pragma once

#include "render/layers/legend.h"

typedef struct {
    FmcKey *key;
    int unlisted; /* tours for which even this had no room */
} FmcPageLegend;

/* No larger than `room`. The canvas's scene must outlast it. */
FmcPageLegend fmc_page_legend_new(const FmcCanvas *canvas, FmcXY room, gboolean with_tours);
void fmc_page_legend_clear(FmcPageLegend *legend);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcPageLegend, fmc_page_legend_clear)
