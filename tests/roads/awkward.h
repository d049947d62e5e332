/* Seeded towns of awkward shapes, for comparing the algorithms with plain versions of them. */
#pragma once

#include "base/random.h"
#include "roads/town.h"

/* By turns: very small; a chain; a lattice full of ties, with nodes in one spot; sparse and in
 * pieces; all one-way; and with lengths from centimetres to kilometres. */
Town *awkward_town_new(guint64 seed);

/* Runs a property for each of many seeds. */
typedef void (*Property)(guint64 seed, FmcRandom *random);

void awkward_add_test(const char *path, Property property);
