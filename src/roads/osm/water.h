/* Lakes and the sea, put together from the ways of their shores. What cannot be closed into an area
 * is drawn as a shore alone, and not guessed. */
#pragma once

#include "roads/osm/elements.h"

/* Water is to the right of every outline, so holes run the other way round. */
void fmc_add_lakes(FmcStreetMap *map, FmcElements *elements, GCancellable *cancellable);
void fmc_add_coasts(FmcStreetMap *map, const FmcElements *elements, FmcBox bounds,
                    GCancellable *cancellable);
