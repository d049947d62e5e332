#pragma once

#include "base/geometry.h"
#include "roads/osm/shore.h"

#include <gio/gio.h>

/* Fills the part of `bounds` that lies to the right of the coast lines. */
void fmc_add_sea(FmcStreetMap *map, const GPtrArray *coasts, FmcBox bounds,
                 GCancellable *cancellable);
