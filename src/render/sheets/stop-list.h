/* An itinerary as a table, in one column or several. */
#pragma once

#include "render/drawing/text.h"

/* In the theme's units. */
#define FMC_STOP_ROW 16.5

/* How many rows a column of this height holds, under its headings. */
int fmc_stop_list_capacity(double height);
double fmc_stop_list_height(int rows);

/* In which every name is whole. */
double fmc_stop_list_least_width(FmcText *text, const GPtrArray *rows);

/* Draws up to `count` rows from `first` on. The narrower the box, the fewer details they have. */
void fmc_stop_list_draw(FmcText *text, FmcBox box, const GPtrArray *rows, int first, int count);
