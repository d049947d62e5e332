/* Streets and water as lines to draw, with an index and a level of detail for each corner. */
#pragma once

#include "base/geometry.h"

/* In the order of drawing. The first two are outlines of areas. */
typedef enum {
    FMC_LINE_SEA,
    FMC_LINE_LAKE,
    FMC_LINE_EDGE, /* of the extract */
    FMC_LINE_COAST,
    FMC_LINE_STREAM,
    FMC_LINE_RIVER,
    FMC_LINE_PATH,
    FMC_LINE_SERVICE,
    FMC_LINE_STREET,
    FMC_LINE_MAIN_ROAD,
    FMC_LINE_HIGHWAY,
    FMC_LINE_KINDS,
} FmcLineKind;

/* In ten-millionths of a degree, as OpenStreetMap keeps them. */
typedef struct {
    gint32 longitude, latitude;
} FmcLocation;

#define FMC_LOCATION_UNITS 1e7
#define FMC_METRES_A_DEGREE 111195.08

static inline FmcXY fmc_location_degrees(FmcLocation location)
{
    return (FmcXY){location.longitude / FMC_LOCATION_UNITS, location.latitude / FMC_LOCATION_UNITS};
}

/* `degrees` must be on the globe. */
static inline FmcLocation fmc_location_at(FmcXY degrees)
{
    return (FmcLocation){(gint32)lround(degrees.x * FMC_LOCATION_UNITS),
                         (gint32)lround(degrees.y * FMC_LOCATION_UNITS)};
}

typedef struct {
    FmcLocation at;
    float detail; /* leaving this corner out moves the line by at most so many metres */
} FmcCorner;

typedef struct {
    FmcBox box;         /* in degrees */
    const char *name;   /* may be NULL */
    guint first, count; /* of the map's corners */
    float metres;
} FmcMapLine;

/* Ref-counted, and immutable once finished. */
typedef struct FmcStreetMap FmcStreetMap;

FmcStreetMap *fmc_street_map_new(void);
FmcStreetMap *fmc_street_map_ref(FmcStreetMap *map);
void fmc_street_map_unref(FmcStreetMap *map);

/* Copies the line. An area's outline ends where it begins, and may be a hole in another. */
void fmc_street_map_add(FmcStreetMap *map, FmcLineKind kind, const FmcLocation *corners,
                        guint count, const char *name);

/* Builds the index. Call it after the last line and before the first search. */
void fmc_street_map_finish(FmcStreetMap *map);

/* The FmcMapLine of one kind that may reach into a box of degrees. The array borrows them. */
GPtrArray *fmc_street_map_find(const FmcStreetMap *map, FmcLineKind kind, FmcBox box);

const FmcCorner *fmc_street_map_corners(const FmcStreetMap *map, const FmcMapLine *line);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcStreetMap, fmc_street_map_unref)
