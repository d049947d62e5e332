/* The points to visit, with their names and the rule for the distance between two. */
#pragma once

#include <formicary/points.h>

enum {
    FMC_NO_POINT = -1,
    FMC_MAX_POINTS = 1000000,
    FMC_MAX_MATRIX_POINTS = 5000,
};

/* Small enough that sums of squared tour lengths stay finite. */
#define FMC_MAX_COORDINATE 1e100

typedef struct {
    double x, y;
} FmcXY;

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
} FmcMetric;

typedef enum {
    FMC_POINTS_PLANE,
    FMC_POINTS_GEO,
    FMC_POINTS_MATRIX,
} FmcPointsKind;

/* Whoever makes the points fills these fields; once shared, they never change. */
struct FmcPoints {
    int n; /* 0 for a blank map */
    FmcMetric metric;
    FmcXY *xy;      /* geo: longitude and latitude in decimal degrees; matrix: for display only */
    char **names;   /* n entries, each NULL or UTF-8 */
    double *matrix; /* n × n and symmetric, for FMC_METRIC_MATRIX */
    gboolean laid_out; /* the positions come from multidimensional scaling of the matrix */
    int depot;         /* the file's own, or FMC_NO_POINT */
    char *title;       /* may be NULL */
};

/* All at the origin, with no names and no depot. A matrix metric gets a matrix of zeros. */
FmcPoints *fmc_points_new(int n, FmcMetric metric);

FmcPointsKind fmc_points_get_kind(const FmcPoints *points);
const char *fmc_points_kind_name(FmcPointsKind kind);

/* Finds a point by its number from 1, or else by its name. */
gboolean fmc_points_find(const FmcPoints *points, const char *text, int *point, GError **error);
