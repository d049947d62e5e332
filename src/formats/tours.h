/* Tours as a file lists them, before they are checked against any points. */
#pragma once

#include "model/solution.h"

typedef struct {
    char *source;         /* the file's name, for messages */
    GArray *stops;        /* int: all tours end to end, numbered as in the file */
    GArray *starts;       /* int: where each tour starts in `stops`, then where the last one ends */
    gboolean omits_depot; /* CVRPLIB's way: the depot is 0 and is not listed */
    int dimension;        /* the number of points that the file announces, or 0 */
    FmcSettings *settings; /* the problem's settings, as far as the file records them */
} FmcTours;

FmcTours *fmc_tours_new(const char *source);
void fmc_tours_free(FmcTours *tours);

void fmc_tours_add_stop(FmcTours *tours, int number);

/* Does nothing if no stop was added since the last end. */
void fmc_tours_end_tour(FmcTours *tours);
int fmc_tours_get_count(const FmcTours *tours);

/* Checks and measures the tours over `points`, and gives the problem that they solve.
 *
 * `settings` may be NULL. Those that are set must be met; for the rest, the file's own apply. The
 * number of salesmen is that of the tours, and the depots are the points' own if they have
 * several, or else the point that all tours share. */
FmcSolution *fmc_tours_resolve(const FmcTours *tours, FmcPoints *points,
                               const FmcSettings *settings, FmcProblem **problem, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcTours, fmc_tours_free)
