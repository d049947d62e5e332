/* Landmark multidimensional scaling (de Silva and Tenenbaum, 2004): classical scaling of some
 * well-spread points, from which the others are triangulated. */
#include "model/scaling.h"

#include "base/random.h"

#include <math.h>

enum {
    MAX_LANDMARKS = 128,
    MOST_STRETCH = 2,
    SQUARINGS = 10, /* as good as 1,024 steps of the power method */
};

typedef struct {
    const FmcPoints *points;
    int count;
    int landmarks[MAX_LANDMARKS];
    double unit;                 /* a long distance; working in it keeps the powers in range */
    double means[MAX_LANDMARKS]; /* of each landmark's squared distances to the others */
    double *products;            /* count × count inner products about the landmarks' centre */
} Scaling;

/* A plane has one distance for both directions. */
static double apart(const FmcPoints *points, int a, int b)
{
    double there = points->matrix[(gsize)a * points->n + b];
    return points->directed ? (there + points->matrix[(gsize)b * points->n + a]) / 2 : there;
}

static double squared(const Scaling *scaling, int landmark, int point)
{
    double distance = apart(scaling->points, scaling->landmarks[landmark], point);
    return (distance / scaling->unit) * (distance / scaling->unit);
}

/* Each landmark is the point farthest from those before it. */
static void pick_landmarks(Scaling *scaling)
{
    int n = scaling->points->n;
    g_autofree double *nearest = g_new0(double, n);
    for (int i = 0, next = 0; i < scaling->count; i++) {
        scaling->landmarks[i] = next;
        for (int point = 0; point < n; point++) {
            double distance = apart(scaling->points, next, point);
            nearest[point] = i == 0 ? distance : MIN(nearest[point], distance);
            scaling->unit = MAX(scaling->unit, distance);
        }
        nearest[next] = -1;
        for (int point = 0; point < n; point++)
            if (nearest[point] > nearest[next])
                next = point;
    }
}

static void centre(Scaling *scaling)
{
    int count = scaling->count;
    double mean = 0;
    for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++)
            scaling->means[i] += squared(scaling, i, scaling->landmarks[j]) / count;
        mean += scaling->means[i] / count;
    }
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++)
            scaling->products[i * count + j] = (scaling->means[i] + scaling->means[j] - mean -
                                                squared(scaling, i, scaling->landmarks[j])) /
                                               2;
}

static double dot(const double *a, const double *b, int count)
{
    double sum = 0;
    for (int i = 0; i < count; i++)
        sum += a[i] * b[i];
    return sum;
}

static void normalise(double *values, int count)
{
    double length = sqrt(dot(values, values, count));
    for (int i = 0; length > 0 && i < count; i++)
        values[i] /= length;
}

/* Finds the greatest eigenvalue and its vector, and removes them from the products. */
static double take_axis(Scaling *scaling, double *axis, guint64 stream)
{
    int count = scaling->count;
    g_autofree double *power = g_memdup2(scaling->products, sizeof(double) * count * count);
    /* Distances that no plane can hold give negative eigenvalues; the shift lifts them above 0. */
    normalise(power, count * count);
    for (int i = 0; i < count; i++)
        power[i * count + i] += 1;
    for (int step = 0; step < SQUARINGS; step++) {
        g_autofree double *before = g_memdup2(power, sizeof(double) * count * count);
        for (int i = 0; i < count; i++)
            for (int j = 0; j <= i; j++)
                power[i * count + j] = power[j * count + i] =
                    dot(before + i * count, before + j * count, count);
        normalise(power, count * count);
    }

    double start[MAX_LANDMARKS];
    FmcRandom random = fmc_random_new(1, stream);
    for (int i = 0; i < count; i++)
        start[i] = fmc_random_unit(&random) - 0.5;
    for (int i = 0; i < count; i++)
        axis[i] = dot(power + i * count, start, count);
    normalise(axis, count);

    double value = 0;
    for (int i = 0; i < count; i++)
        value += axis[i] * dot(scaling->products + i * count, axis, count);
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++)
            scaling->products[i * count + j] -= value * axis[i] * axis[j];
    return value;
}

static double project(const Scaling *scaling, const double *axis, double value, int point)
{
    const double negligible = 1e-9;
    if (value < negligible)
        return 0;
    double sum = 0;
    for (int i = 0; i < scaling->count; i++)
        sum += axis[i] * (scaling->means[i] - squared(scaling, i, point));
    return CLAMP(scaling->unit * sum / (2 * sqrt(value)), -FMC_MAX_COORDINATE, FMC_MAX_COORDINATE);
}

/* The squares of the landmarks' positions on an axis sum to its eigenvalue. Distances far from any
 * plane's can hide a small eigenvalue among the negative ones, and dividing by its poor estimate
 * would fling the points apart. Returns the value to project with. */
static double undo_stretch(const Scaling *scaling, const double *axis, double value)
{
    double squares = 0;
    for (int i = 0; i < scaling->count; i++)
        squares += pow(project(scaling, axis, value, scaling->landmarks[i]) / scaling->unit, 2);
    return value > 0 && squares > MOST_STRETCH * MOST_STRETCH * value ? squares : value;
}

void fmc_points_lay_out(FmcPoints *points)
{
    points->laid_out = TRUE;
    int count = MIN(points->n, MAX_LANDMARKS);
    g_autofree double *products = g_new0(double, (gsize)count *count);
    Scaling scaling = {points, count, .products = products};
    pick_landmarks(&scaling);
    if (scaling.unit == 0)
        return;
    centre(&scaling);

    double across[MAX_LANDMARKS] = {0};
    double up[MAX_LANDMARKS] = {0};
    double width = take_axis(&scaling, across, 0);
    double height = undo_stretch(&scaling, up, take_axis(&scaling, up, 1));
    for (int point = 0; point < points->n; point++)
        points->xy[point] =
            (FmcXY){project(&scaling, across, width, point), project(&scaling, up, height, point)};
}
