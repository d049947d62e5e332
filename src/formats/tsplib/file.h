/* A file of TSPLIB (Reinelt, 1995) or of CVRPLIB, which extends it, as far as it has been read. */
#pragma once

#include "formats/text/source.h"

/* Which cells of each row a layout lists. A layout by columns is its mirror image by rows. */
typedef struct {
    const char *name;
    gboolean below, diagonal, above;
} FmcTsplibLayout;

typedef struct {
    int id, line;
    FmcXY at;
} FmcTsplibNode;

typedef struct {
    FmcSource *source;
    FmcLines lines;
    char *title;
    int dimension;
    gboolean has_metric;
    FmcMetric metric;
    const FmcTsplibLayout *layout;
    GArray *nodes; /* FmcTsplibNode */
    FmcPoints *matrix;
    GArray *depots; /* int, as the file numbers them */
    gboolean is_asymmetric;
} FmcTsplib;

FmcTsplib fmc_tsplib_init(FmcSource *source);
void fmc_tsplib_clear(FmcTsplib *file);

/* The next line of the current section. NULL, and nothing is used up, if a keyword comes next. */
char *fmc_tsplib_next_data(FmcTsplib *file);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcTsplib, fmc_tsplib_clear)
