/* A key to a figure: samples of its marks, each with a label, flowing in rows. */
#pragma once

#include "render/drawing/marks.h"
#include "render/drawing/text.h"

typedef enum {
    FMC_SAMPLE_NONE,
    FMC_SAMPLE_LINE,
    FMC_SAMPLE_ARROW,
    FMC_SAMPLE_RING,
    FMC_SAMPLE_STAR,
    FMC_SAMPLE_NUMBER, /* only by fmc_key_add_tour() */
    FMC_SAMPLE_DEPOT,
    FMC_SAMPLE_DISPUTED,
    FMC_SAMPLE_TERRITORY, /* a wash, from disputed to settled */
    FMC_SAMPLE_PIE,
    FMC_SAMPLE_ANT,
    FMC_SAMPLE_HEATMAP, /* only by fmc_key_add_heatmap() */
    FMC_SAMPLE_DENSITY,
} FmcSampleKind;

typedef struct FmcKey FmcKey;

/* No row will be wider than `room`; entries that do not fit in `most_rows` are left out. */
FmcKey *fmc_key_new(cairo_t *cr, const FmcTheme *theme, double room, int most_rows);
void fmc_key_free(FmcKey *key);

/* `stroke` is for lines, arrows, rings and stars. */
void fmc_key_add(FmcKey *key, FmcSampleKind kind, FmcStroke stroke, const char *label);

/* The ramp between two texts, such as "Pheromone 0.1" and "0.9". */
void fmc_key_add_heatmap(FmcKey *key, const char *before, const char *after);

/* A tour's number, counted from 1, as it stands on the map. Its place is as wide as `highest`. */
void fmc_key_add_tour(FmcKey *key, int number, int highest, FmcColour colour, const char *label);

/* From here on entries start at multiples of this width, as in a table; 0 lets them flow again. */
void fmc_key_set_columns(FmcKey *key, double width);

void fmc_key_end_row(FmcKey *key);

/* What is left of the present row. */
double fmc_key_room(const FmcKey *key);

/* How much wider than its label fmc_key_add_tour() makes an entry, with the gap after it. */
double fmc_key_tour_margin(const FmcKey *key, int highest);

/* Leaves out the rows that reach below `height`. */
void fmc_key_cut(FmcKey *key, double height);

/* Zero while the key is empty. */
FmcXY fmc_key_size(const FmcKey *key);
void fmc_key_draw(FmcKey *key, FmcXY corner);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcKey, fmc_key_free)
