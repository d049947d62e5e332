/* A tour's number on a patch of its colour, which names the tour even where colour is lost. */
#pragma once

#include "render/drawing/text.h"

FmcXY fmc_badge_size(const FmcTheme *theme, int number);
void fmc_badge_draw(FmcText *text, FmcXY centre, int number, FmcColour colour);
