#include "model/distance.h"

#include <math.h>

static double euclidean(FmcXY a, FmcXY b)
{
    double dx = a.x - b.x;
    double dy = a.y - b.y;
    return sqrt(dx * dx + dy * dy);
}

/* The haversine form keeps its precision for points that are metres apart. */
static double great_circle(FmcXY a, FmcXY b)
{
    const double radian = G_PI / 180;
    double north = sin((b.y - a.y) * radian / 2);
    double east = sin((b.x - a.x) * radian / 2);
    double haversine = north * north + cos(a.y * radian) * cos(b.y * radian) * (east * east);
    return 2 * FMC_EARTH_RADIUS_KM * asin(sqrt(CLAMP(haversine, 0.0, 1.0)));
}

/* TSPLIB's optima depend on its own short π and its own Earth radius. */
static double tsplib_geo(FmcXY a, FmcXY b)
{
    const double pi = 3.141592;
    const double radius = 6378.388;
    double latitude_a = pi * a.y / 180;
    double latitude_b = pi * b.y / 180;
    double q1 = cos(pi * a.x / 180 - pi * b.x / 180);
    double q2 = cos(latitude_a - latitude_b);
    double q3 = cos(latitude_a + latitude_b);
    double cosine = 0.5 * ((1 + q1) * q2 - (1 - q1) * q3);
    return radius * acos(CLAMP(cosine, -1.0, 1.0));
}

/* The world-tour instances measure in metres, on TSPLIB's Earth but with the true π. */
static double tsplib_geom(FmcXY a, FmcXY b)
{
    const double radius = 6378388;
    const double radian = G_PI / 180;
    double latitude_a = a.y * radian;
    double latitude_b = b.y * radian;
    double east = a.x * radian - b.x * radian;
    double sine2 = sin(east / 2) * sin(east / 2);
    double cosine2 = cos(east / 2) * cos(east / 2);
    double across = cos(latitude_b) * sin(east);
    double along = sin(latitude_a + latitude_b) * sine2 - sin(latitude_a - latitude_b) * cosine2;
    double cosine = cos(latitude_a - latitude_b) * cosine2 - cos(latitude_a + latitude_b) * sine2;
    return radius * atan2(sqrt(across * across + along * along), cosine);
}

static double real_distance(const FmcPoints *points, int a, int b)
{
    FmcXY from = points->xy[a];
    FmcXY to = points->xy[b];
    double dx = fabs(from.x - to.x);
    double dy = fabs(from.y - to.y);

    switch (points->metric) {
    case FMC_METRIC_MATRIX:
        return points->matrix[(gsize)a * points->n + b];
    case FMC_METRIC_GREAT_CIRCLE:
        return great_circle(from, to);
    case FMC_METRIC_GEO:
        return tsplib_geo(from, to);
    case FMC_METRIC_GEOM:
        /* In one order, so that the last digit is the same both ways. */
        return a < b ? tsplib_geom(from, to) : tsplib_geom(to, from);
    case FMC_METRIC_ATT:
        return sqrt((dx * dx + dy * dy) / 10);
    case FMC_METRIC_MAN_2D:
        return dx + dy;
    case FMC_METRIC_MAX_2D:
        return MAX(dx, dy);
    default:
        return euclidean(from, to);
    }
}

gboolean fmc_metric_rounds(FmcMetric metric)
{
    return metric >= FMC_METRIC_EUC_2D;
}

double fmc_distance(const FmcPoints *points, gboolean rounded, int a, int b)
{
    if (a == b)
        return 0;
    double distance = real_distance(points, a, b);
    if (!rounded || !fmc_metric_rounds(points->metric))
        return distance;

    switch (points->metric) {
    case FMC_METRIC_CEIL_2D:
    case FMC_METRIC_ATT:
        return ceil(distance);
    case FMC_METRIC_GEO:
    case FMC_METRIC_GEOM:
        return floor(distance + 1);
    default:
        return floor(distance + 0.5);
    }
}
