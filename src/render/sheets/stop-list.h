/* An itinerary as a table, in one column or several. No part of a row is ever left out: text that
 * is too wide wraps, and rows that are too many are left for another page. */
#pragma once

#include "render/drawing/text.h"
#include "render/sheets/itinerary.h"

#include <gio/gio.h>

/* Lengths are in the theme's units. */
typedef struct {
    FmcText *text;
    const GPtrArray *rows;
    int columns;                          /* how many tables stand side by side */
    double widths[FMC_ITINERARY_COLUMNS]; /* of each one's cells, with their gaps */
    gboolean wraps;
} FmcStopList;

/* Takes as few columns as hold all rows in `room`, but no more than
 * fit without wrapping. It borrows the text and the rows. */
FmcStopList fmc_stop_list_plan(FmcText *text, const GPtrArray *rows, FmcXY room,
                               GCancellable *cancellable);

/* Of all rows and their headings, or `most` if that is less; but at least of one row. */
double fmc_stop_list_height(const FmcStopList *list, double most);

/* Draws rows from `first` on, and at least one. Returns the first that is left. */
int fmc_stop_list_draw(const FmcStopList *list, FmcBox box, int first);
