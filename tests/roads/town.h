/* Made-up towns, written as OpenStreetMap extracts. Places are in metres east and north of a spot
 * at 60° N, where a degree of longitude is half as long as one of latitude. Tags are text such as
 * "highway=residential oneway=yes". */
#pragma once

#include "roads/measure.h"

typedef struct {
    FmcXY at;
    const char *tags; /* may be NULL */
} TownNode;

typedef struct {
    GArray *nodes; /* of int: ids */
    const char *tags;
} TownWay;

/* Ids count from 1, in the order of adding. Tags are borrowed. */
typedef struct {
    GArray *nodes, *ways;
    FmcBox bounds; /* that the file states, unless they are empty */
} Town;

Town *town_new(void);
void town_free(Town *town);

FmcXY town_degrees(FmcXY metres);
int town_add_node(Town *town, FmcXY at, const char *tags);
void town_add_way(Town *town, const char *tags, const int *nodes, int count);

/* Through these places, sharing the nodes that are there already. */
void town_add_line(Town *town, const char *tags, const FmcXY *corners, int count);

#define TOWN_LINE(town, tags, ...)                          \
    town_add_line(town, tags, (const FmcXY[]){__VA_ARGS__}, \
                  (int)(sizeof((const FmcXY[]){__VA_ARGS__}) / sizeof(FmcXY)))

/* A street of 1 km with these tags from (0, 0) eastwards, and a way round it of 3 km. The last node
 * is the middle of the street. */
Town *town_new_shortcut(const char *tags);

/* side × side crossings about 100 m apart, a little out of line. Every tenth street is a main road,
 * and of the others two in five are one-way. */
Town *town_new_grid(int side, guint64 seed);

typedef struct {
    gboolean uncompressed;
    int granularity;    /* in billionths of a degree; 0 for the usual 100 */
    FmcLocation offset; /* from which positions are counted */
} TownPbf;

GString *town_xml(const Town *town);
GString *town_pbf(const Town *town, TownPbf style);

/* The parts of PBF, for files that no town gives. */
void pbf_add_bytes(GString *message, int field, const void *bytes, gsize size);
void pbf_add_block(GString *file, const char *kind, const GString *content, gboolean uncompressed);

/* Reads the bytes from a temporary file of this name. */
FmcExtract *town_read_bytes(const GString *bytes, const char *name, GError **error);
FmcExtract *town_read(const Town *town);

/* Named A, B, C … */
FmcPoints *town_stops(const FmcXY *places, int count);

/* Anywhere on a grid of this side. */
FmcPoints *town_random_stops(int side, int count);

#define TOWN_STOPS(...)                      \
    town_stops((const FmcXY[]){__VA_ARGS__}, \
               (int)(sizeof((const FmcXY[]){__VA_ARGS__}) / sizeof(FmcXY)))

/* It must succeed. `warnings` may be NULL. */
FmcPoints *town_measure(const Town *town, const FmcPoints *stops, FmcTravel travel,
                        gboolean by_time, GPtrArray *warnings);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Town, town_free)
