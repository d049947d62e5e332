/* The look of everything drawn: a small value, from which all colours follow. */
#pragma once

#include "model/colours.h"

#include <cairo.h>

enum {
    FMC_FONT_SIZE = 64,
    FMC_PALETTE_SAFE = 8, /* the first colours, which colour-blind readers can tell apart */
};

/* All zeros is the light theme, at normal size, in the default font. */
typedef struct {
    gboolean dark;
    gboolean high_contrast;
    double text_scale;        /* of type, lines and markers; 0 means 1 */
    char font[FMC_FONT_SIZE]; /* a family, or empty */
} FmcTheme;

typedef struct {
    double red, green, blue, alpha;
} FmcColour;

typedef enum {
    FMC_INK_PAPER, /* the background */
    FMC_INK_TEXT,
    FMC_INK_MUTED, /* lesser text and lines */
    FMC_INK_RULE,  /* grid lines and frames */
    FMC_INK_SEA,
    FMC_INK_LAND,
    FMC_INK_COAST,
    FMC_INK_ACCENT,
    FMC_INK_ALERT,
    FMC_INK_COUNT,
} FmcInk;

gboolean fmc_theme_equal(const FmcTheme *a, const FmcTheme *b);
double fmc_theme_scale(const FmcTheme *theme);

FmcColour fmc_theme_ink(const FmcTheme *theme, FmcInk ink);

/* The colours of tours. Any slot from 0 will do: they repeat after FMC_PALETTE_SIZE. */
FmcColour fmc_theme_palette(const FmcTheme *theme, int slot);

FmcColour fmc_colours_get(const FmcColours *colours, const FmcTheme *theme, int tour);

/* Ramps from 0 to 1, even in lightness: honey for pheromone, and blue for a sweep's results. */
FmcColour fmc_theme_heatmap(const FmcTheme *theme, double level);
FmcColour fmc_theme_merit(const FmcTheme *theme, double merit);

FmcColour fmc_colour_mix(FmcColour from, FmcColour to, double share);
FmcColour fmc_colour_fade(FmcColour colour, double opacity);
void fmc_colour_use(cairo_t *cr, FmcColour colour);

/* As a pixel of a CAIRO_FORMAT_ARGB32 surface. */
guint32 fmc_colour_pixel(FmcColour colour);
