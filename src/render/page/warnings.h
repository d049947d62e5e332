/* What a reader of a figure would miss, to tell the one who exports it. */
#pragma once

#include "render/export.h"

/* Both return a translated sentence, or NULL if all is well. */

/* Names, or a title or caption, with letters that no installed font has. Needs no snapshot. */
char *fmc_warning_of_letters(const FmcFigure *figure);

/* Tours that the legend has no room to list. */
char *fmc_warning_of_legend(const FmcFigure *figure, const FmcPage *page);
