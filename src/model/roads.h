/* What points that were measured along roads know of them: where the roads came from, the streets
 * to draw, and the way from one point to another. src/roads makes these. */
#pragma once

#include "model/points.h"
#include "model/street-map.h"
#include "model/view.h"

/* For files, in any language. The licence asks for it wherever the data is shown. */
#define FMC_ROADS_CREDIT "© OpenStreetMap contributors"
#define FMC_ROADS_LICENCE_URL "https://www.openstreetmap.org/copyright"

/* In metres. */
#define FMC_MAX_REACH 100000.0

typedef enum {
    FMC_TRAVEL_CAR,
    FMC_TRAVEL_BIKE,
    FMC_TRAVEL_FOOT,
    FMC_TRAVEL_COUNT,
} FmcTravel;

/* "car", "bike" or "foot". */
const char *fmc_travel_name(FmcTravel travel);
gboolean fmc_travel_find(const char *name, FmcTravel *travel);

/* The way between two points' places on their streets. Ref-counted; once shared, it never changes.
 */
typedef struct {
    GArray *path; /* of FmcXY in degrees, at least one */
    double km, minutes;
    char *via; /* its chief streets in order, or NULL */
} FmcLeg;

FmcLeg *fmc_leg_new(void);
void fmc_leg_unref(FmcLeg *leg);

/* Finds legs. Several threads may ask it at once. */
typedef struct FmcRouter FmcRouter;
struct FmcRouter {
    FmcLeg *(*find_leg)(FmcRouter *router, int from, int to);
    void (*free)(FmcRouter *router);
    gboolean slow; /* one leg may take longer than a frame */
};

/* Owned by its points. Any thread may ask it for legs. */
struct FmcRoads {
    char *path;        /* of the extract, absolute */
    char *fingerprint; /* of the extract's content */
    FmcTravel travel;
    double reach; /* how many metres from its street a point may lie */
    FmcXY *kerbs; /* for each point, the place on its street that it is measured from */
    FmcBox frame; /* what a map should show besides the points, as roads lead far round */

    /* Both NULL in an experiment whose extract has not been read again. */
    FmcStreetMap *streets;
    FmcRouter *router;

    struct FmcLegCache *cache;
};

FmcRoads *fmc_roads_new(const char *path, const char *fingerprint, FmcTravel travel, double reach);
void fmc_roads_free(FmcRoads *roads);

/* A new reference; NULL if there are no roads, or if they have no router and were not given this
 * leg. A leg is searched for on first use, which takes longer the longer it is. */
FmcLeg *fmc_points_find_leg(const FmcPoints *points, int from, int to);

/* Translated, for points with roads: "the fastest ways by car". */
const char *fmc_roads_describe_ways(const FmcPoints *points);

/* The layers whose straight lines and hulls would cover the streets: off, or as by default. */
void fmc_view_suit_roads(FmcView *view, gboolean has_roads);

/* For legs that were saved. Takes the reference. */
void fmc_roads_keep_leg(FmcRoads *roads, int from, int to, FmcLeg *leg);

/* The same places, names, work and depots, measured by great circles. */
FmcPoints *fmc_points_without_roads(const FmcPoints *points);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcLeg, fmc_leg_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcRoads, fmc_roads_free)
