/* The streets of an OpenStreetMap extract, for every way of travelling. */
#pragma once

#include "model/roads.h"
#include "roads/progress.h"

enum {
    FMC_MAX_EXTRACT_MIB = 2048, /* also once unpacked */
    FMC_MAX_EXTRACT_NODES = 25000000,
    FMC_MAX_EXTRACT_WAYS = 12000000, /* with its relations */
    FMC_MAX_STREET_SEGMENTS = 8000000,
};

typedef enum {
    FMC_FORWARD, /* in the order of a street's nodes */
    FMC_BACKWARD,
} FmcStreetDirection;

typedef struct {
    guint8 speeds[FMC_TRAVEL_COUNT][2]; /* km/h by FmcStreetDirection; 0 where it is closed */
    guint8 no_stopping;                 /* a motorway or a tunnel */
} FmcStreetRules;

typedef struct {
    guint first, count; /* of the extract's `street_nodes` */
    const char *name;   /* may be NULL */
    FmcStreetRules rules;
} FmcStreet;

typedef struct {
    FmcLocation at;
    guint8 barred; /* a bit for each FmcTravel that cannot pass */
} FmcStreetNode;

/* Ref-counted. Once read, nothing but the store of graphs changes. */
typedef struct {
    char *path; /* absolute */
    char *fingerprint;
    FmcBox bounds;          /* in degrees */
    gboolean states_bounds; /* else they are those of its streets */

    GArray *nodes;        /* of FmcStreetNode */
    GArray *streets;      /* of FmcStreet */
    GArray *street_nodes; /* of guint: indices of `nodes` */
    GStringChunk *names;
    FmcStreetMap *map;

    GMutex lock;
    struct FmcStreetGraph *graphs[FMC_TRAVEL_COUNT][2];
} FmcExtract;

/* FALSE also for degrees that are not finite. */
static inline gboolean fmc_is_on_globe(FmcXY degrees)
{
    return fabs(degrees.x) <= 180 && fabs(degrees.y) <= 90;
}

FmcExtract *fmc_extract_new(const char *path);
FmcExtract *fmc_extract_ref(FmcExtract *extract);
void fmc_extract_unref(FmcExtract *extract);

/* XML or PBF, told by the content, and perhaps packed by gzip, bzip2 or xz. */
FmcExtract *fmc_extract_read(const char *path, const FmcRoadProgress *progress, GError **error);

/* Whether the file begins like an extract. */
gboolean fmc_is_extract(const char *path);

/* Whether a place, in degrees, lies within its bounds. */
gboolean fmc_extract_holds(const FmcExtract *extract, FmcXY at);

/* Built on first use, and owned by the extract. Any thread may ask. NULL if it is cancelled. */
const struct FmcStreetGraph *fmc_extract_get_graph(FmcExtract *extract, FmcTravel travel,
                                                   gboolean by_time, GCancellable *cancellable);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcExtract, fmc_extract_unref)
