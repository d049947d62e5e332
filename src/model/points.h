/* The points to visit, with their names and the rule for the distance between two. */
#pragma once

#include "base/xy.h"
#include "model/unit.h"

#include <formicary/points.h>

enum {
    FMC_NO_POINT = -1,
    FMC_MAX_POINTS = 1000000,
    FMC_MAX_MATRIX_POINTS = 5000,
};

/* Small enough that sums of squared tour lengths stay finite. */
#define FMC_MAX_COORDINATE 1e100

typedef enum {
    FMC_METRIC_EUCLIDEAN,
    FMC_METRIC_GREAT_CIRCLE, /* kilometres */
    FMC_METRIC_MATRIX,
    /* TSPLIB's rules, which all round to whole numbers: */
    FMC_METRIC_EUC_2D,
    FMC_METRIC_CEIL_2D,
    FMC_METRIC_ATT,
    FMC_METRIC_GEO,
    FMC_METRIC_MAN_2D,
    FMC_METRIC_MAX_2D,
    FMC_METRIC_GEOM, /* metres */
} FmcMetric;

typedef enum {
    FMC_POINTS_PLANE,
    FMC_POINTS_GEO,
    FMC_POINTS_MATRIX,
} FmcPointsKind;

typedef struct FmcRoads FmcRoads;

/* Whoever makes the points fills these fields; once shared, they never change. */
struct FmcPoints {
    int n; /* 0 for a blank map */
    FmcMetric metric;
    FmcXY *xy;    /* geo: longitude and latitude in decimal degrees; matrix: for display only */
    char **names; /* n entries, each NULL or UTF-8 */
    double *work; /* n entries, in the unit of lengths; or NULL */
    char *title;  /* may be NULL */

    int depot;       /* the file's own if it has just one, else FMC_NO_POINT */
    int *depots;     /* if it has several, one for each of its salesmen; else NULL */
    int depot_count; /* of `depots`: 0, or at least 2 */
    int vehicles;    /* how many the file has, which is the default number of salesmen; or 0 */

    /* For FMC_METRIC_MATRIX alone. */
    double *matrix;    /* n × n and finite, from row to column, with zeros on the diagonal */
    gboolean directed; /* else the matrix is symmetric */
    FmcUnit unit;
    gboolean laid_out;   /* the positions come from multidimensional scaling of the matrix */
    gboolean geographic; /* the positions are longitudes and latitudes */
    FmcRoads *roads;     /* if the matrix was measured along roads; else NULL */

    int checked; /* atomic, and set even once shared: fmc_points_check() has passed them */
};

/* All at the origin, with no names and no depot. A matrix metric gets a matrix of zeros. */
FmcPoints *fmc_points_new(int n, FmcMetric metric);

/* The same places, names, work and depots, with a matrix of zeros for the caller to fill. */
FmcPoints *fmc_points_with_matrix(const FmcPoints *points);

/* Sets `depot` or `depots` from a list with an entry for each salesman. */
void fmc_points_set_depots(FmcPoints *points, const int *depots, int count);

/* Whether the file makes this point a depot. */
gboolean fmc_points_is_depot(const FmcPoints *points, int point);

/* Whether the positions are longitudes and latitudes, however distances are measured. Maps and
 * exports ask this, and not the kind. */
gboolean fmc_points_are_geographic(const FmcPoints *points);

/* Of the points' own distances. Lengths are in the problem's unit, which a speed changes. */
FmcUnit fmc_points_get_unit(const FmcPoints *points);

/* By where the distances come from. */
FmcPointsKind fmc_points_get_kind(const FmcPoints *points);
const char *fmc_points_kind_name(FmcPointsKind kind);

/* Finds a point by its number from 1, or else by its name. */
gboolean fmc_points_find(const FmcPoints *points, const char *text, int *point, GError **error);
