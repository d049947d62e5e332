/* A file may give an element several times: a history has every version, and Overpass repeats
 * elements without their tags. The stamps say which copy counts. */
#pragma once

#include <gio/gio.h>

/* Aligned to four bytes, so that each of millions of nodes takes 20 and not 24. */
typedef gint64 FmcOsmId __attribute__((aligned(4)));

typedef enum {
    FMC_OSM_GEOMETRY, /* known only from the geometry of a way or relation that has it as a part */
    FMC_OSM_UNTAGGED,
    FMC_OSM_TAGGED,
} FmcOsmDetail;

enum {
    FMC_OSM_LAST_VERSION = (1 << 30) - 1,
};

typedef struct {
    FmcOsmId id;
    guint version : 30;
    guint detail : 2; /* an FmcOsmDetail */
} FmcOsmStamp;

/* By id, then by version, then by detail. */
int fmc_osm_stamp_compare(const FmcOsmStamp *a, const FmcOsmStamp *b);

/* For arrays of items that begin with a stamp. This sorts them by id and keeps the newest and
 * fullest copy of each, or among equals the last. Once it is cancelled, the array is of no use. */
void fmc_osm_keep_newest(GArray *items, GCancellable *cancellable);

/* After that. NULL if there is no such item. */
gpointer fmc_osm_find(GArray *items, gint64 id);
