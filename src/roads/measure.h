/* Measuring points along the roads: what the programs call. All of it may run on any thread. */
#pragma once

#include "roads/extract.h"

typedef struct {
    FmcTravel travel;
    gboolean by_time; /* the fastest ways in minutes; else the shortest in kilometres */
    double reach;     /* how many metres from its street a stop may lie */
} FmcRoadChoice;

/* The shortest ways by car, within a kilometre. */
FmcRoadChoice fmc_road_choice_default(void);

/* How the points were measured; the defaults if it was not along roads. */
FmcRoadChoice fmc_road_choice_of(const FmcPoints *points);
gboolean fmc_road_choice_equal(FmcRoadChoice a, FmcRoadChoice b);

/* One translated line for points with roads: "Roads: town.osm, the shortest ways by car". */
char *fmc_roads_describe(const FmcPoints *points);

/* Whether such points can be measured. Ask before reading an extract. */
gboolean fmc_roads_accept(const FmcPoints *points, GError **error);

/* The same points with a table and roads. Stops that are measured from a doubtful place are named
 * in translated sentences, which are added to `warnings`. */
FmcPoints *fmc_roads_measure(FmcExtract *extract, const FmcPoints *points, FmcRoadChoice choice,
                             GPtrArray *warnings, const FmcRoadProgress *progress, GError **error);

/* Gives the points of an experiment, which nothing else uses yet, their streets again. Fails unless
 * this is the extract that they were measured along. */
gboolean fmc_roads_reattach(FmcPoints *points, FmcExtract *extract, const FmcRoadProgress *progress,
                            GError **error);

/* Reads the extract for that. It is looked for where it was, and then in `folder`, which may be
 * NULL. If it is gone or changed, the points keep what was saved, and a warning says so. Fails only
 * by being cancelled. */
gboolean fmc_roads_restore(FmcPoints *points, const char *folder, GPtrArray *warnings,
                           const FmcRoadProgress *progress, GError **error);
