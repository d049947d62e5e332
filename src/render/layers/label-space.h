/* Where on a map a label may go: inside it, off the points and other labels, and off the routes. */
#pragma once

#include "render/layers/canvas.h"

typedef struct {
    const FmcCanvas *canvas;
    GArray *seen;  /* the points in sight, depots first; empty if they are too many to label */
    GArray *taken; /* FmcBox: the labels so far, and all else that one must not cover */

    /* For each corner of a grid, the ink of the routes above and left of it. NULL on a live map,
     * whose labels would jump about if they minded the tours. */
    guint32 *ink_sums;
    int columns, rows;
    double cell;
} FmcLabelSpace;

FmcLabelSpace fmc_label_space_new(const FmcCanvas *canvas);
void fmc_label_space_clear(FmcLabelSpace *space);

/* Of what marks the point. */
double fmc_label_space_radius(const FmcLabelSpace *space, int point);

/* Whether the box is in the picture and covers nothing that is taken. */
gboolean fmc_label_space_is_free(const FmcLabelSpace *space, FmcBox box);

/* `spared` may be FMC_NO_POINT. */
gboolean fmc_label_space_covers_point(const FmcLabelSpace *space, FmcBox box, int spared);

/* The area within the box that routes and jumps cover, in square units. Needs `ink_sums`. */
double fmc_label_space_ink(const FmcLabelSpace *space, FmcBox box);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcLabelSpace, fmc_label_space_clear)
