/* The best so far of kept runs, which falls in steps, and the level that it falls towards. */
#pragma once

#include "model/comparison.h"
#include "render/charts/axis.h"
#include "render/drawing/key.h"

/* For the nth curve beside a run's own, which has the accent. */
FmcColour fmc_steps_colour(const FmcTheme *theme, int index);

/* An array of FmcSpread, as fine as a chart of this width can show. */
GArray *fmc_steps_trace(FmcRunRecord *const *records, int count, FmcEffort effort,
                        FmcObjective measure, double width);

/* Widens the axes to hold them. */
void fmc_steps_cover(const GArray *spreads, FmcAxis *across, FmcAxis *up);

/* The median with a dot where it ends, over a band from the lowest to the highest. */
void fmc_steps_draw(FmcPen *pen, const GArray *spreads, const FmcAxis *across, const FmcAxis *up,
                    FmcStroke stroke);

void fmc_steps_draw_level(FmcPen *pen, double value, const FmcAxis *across, const FmcAxis *up,
                          FmcStroke stroke);

FmcStroke fmc_steps_best_known_stroke(const FmcTheme *theme);
void fmc_steps_add_best_known(FmcKey *key, const FmcTheme *theme, const FmcProblem *problem,
                              double value, gboolean proven);
