/* How each kind of mark looks, for the map and its legend alike. */
#pragma once

#include "model/trace.h"
#include "render/drawing/pen.h"

/* In the theme's units. */
#define FMC_ANT_RADIUS 15.5
#define FMC_CHOICE_MARGIN 4.3
#define FMC_DEPOT_RADIUS 8.0

/* `line` is the width of an ordinary tour. */
FmcStroke fmc_stroke_tour(FmcColour colour, double line, gboolean longest);
FmcStroke fmc_stroke_closing(FmcColour colour, double line);
FmcStroke fmc_stroke_jump(const FmcTheme *theme, double line);
FmcStroke fmc_stroke_comparison(const FmcTheme *theme, double line);
FmcStroke fmc_stroke_approach(const FmcTheme *theme);
FmcStroke fmc_stroke_border(const FmcTheme *theme);
FmcStroke fmc_stroke_heatmap(const FmcTheme *theme, double line, double level);
FmcStroke fmc_stroke_reference(const FmcTheme *theme, double line);

/* Pheromone as it lands; `swell` is from 0 to 1. */
FmcStroke fmc_stroke_landing(const FmcTheme *theme, double line, double swell);

/* `lead` is the owner's share of a point less the next largest. */
FmcColour fmc_colour_territory(const FmcTheme *theme, FmcColour owner, double lead);
FmcColour fmc_colour_heatmap(const FmcTheme *theme, double level);
FmcColour fmc_colour_density(const FmcTheme *theme, double level);

/* Of a followed ant. A spoke shows one option, as wide as it is likely. */
FmcStroke fmc_stroke_spoke(const FmcTheme *theme, FmcMove move, double probability);
FmcStroke fmc_stroke_chosen(const FmcTheme *theme);
FmcStroke fmc_stroke_chosen_jump(const FmcTheme *theme);
FmcStroke fmc_stroke_added(const FmcTheme *theme);
FmcStroke fmc_stroke_removed(const FmcTheme *theme);
FmcStroke fmc_stroke_deposit(const FmcTheme *theme, double share);
FmcStroke fmc_stroke_pheromone(const FmcTheme *theme, double share, gboolean evaporated);

/* These draw with Cairo, and lift the pen themselves. */
void fmc_mark_arrowhead(FmcPen *pen, FmcXY from, FmcXY tip, double length, FmcColour colour);
void fmc_mark_ring(FmcPen *pen, FmcXY centre, double radius, FmcStroke stroke);
void fmc_mark_star(FmcPen *pen, FmcXY centre, double radius, FmcColour colour);
void fmc_mark_depot(FmcPen *pen, const FmcTheme *theme, FmcXY centre);
void fmc_mark_ant(FmcPen *pen, const FmcTheme *theme, FmcXY centre, FmcXY towards);

/* One of many ants, with no disc under it. At size 1 it is 20 long. */
void fmc_mark_walker(FmcPen *pen, FmcXY centre, FmcXY towards, double size, FmcColour colour,
                     FmcColour rim);

typedef struct {
    FmcColour colour;
    double share;
} FmcSlice;

/* What the slices leave over is grey. */
void fmc_mark_pie(FmcPen *pen, const FmcTheme *theme, FmcXY centre, double radius,
                  const FmcSlice *slices, int count);

/* The halo of a point that ants disagree on. `doubt` is from 0 to 1. */
void fmc_mark_disputed(FmcPen *pen, const FmcTheme *theme, FmcXY centre, double dot, double doubt);

/* A bar of colours, from 0 at its left or, if it is upright, its bottom. */
typedef FmcColour (*FmcRamp)(const FmcTheme *theme, double level);
void fmc_mark_ramp(cairo_t *cr, const FmcTheme *theme, FmcBox box, FmcRamp ramp);
