/* Tours alone, as a small picture. */
#pragma once

#include "model/solution.h"
#include "render/theme.h"

#include <gtk/gtk.h>

#define FMC_TYPE_SMALL_MAP (fmc_small_map_get_type())
G_DECLARE_FINAL_TYPE(FmcSmallMap, fmc_small_map, FMC, SMALL_MAP, GtkDrawingArea)

/* It is blank without tours. `colours` may be NULL too. */
void fmc_small_map_show(FmcSmallMap *self, const FmcTheme *theme, FmcProblem *problem,
                        FmcSolution *tours, FmcColours *colours);
