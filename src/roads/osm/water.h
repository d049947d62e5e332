/* Lakes and the sea, put together from the ways of their shores. A line here is a GArray of
 * FmcLocation. What cannot be closed into an area is drawn as a shore alone, and not guessed. */
#pragma once

#include "roads/osm/elements.h"

/* Water is to the right of every outline, so holes run the other way round. */
void fmc_add_lakes(FmcStreetMap *map, FmcElements *elements, GCancellable *cancellable);
void fmc_add_coasts(FmcStreetMap *map, const FmcElements *elements, FmcBox bounds,
                    GCancellable *cancellable);

/* Fills the part of `bounds` that lies to the right of the coast lines. */
void fmc_add_sea(FmcStreetMap *map, const GPtrArray *coasts, FmcBox bounds,
                 GCancellable *cancellable);

gboolean fmc_line_is_closed(const GArray *line);
gboolean fmc_line_is_clockwise(const GArray *line);
void fmc_add_line(FmcStreetMap *map, FmcLineKind kind, const GArray *line);
