#include "support/shapes.h"

#include <math.h>
#include <stdlib.h>

static FmcXY place(Shape shape, int index, FmcRandom *random)
{
    double x = fmc_random_unit(random);
    double y = fmc_random_unit(random);
    switch (shape) {
    case SHAPE_ALL_EQUAL:
        return (FmcXY){7, 7};
    case SHAPE_COINCIDENT:
        return (FmcXY){(int)(2 * x), (int)(2 * y)};
    case SHAPE_COLLINEAR:
        return (FmcXY){x, 3 * x};
    case SHAPE_TINY:
        return (FmcXY){x * 1e-90, y * 1e-90};
    case SHAPE_HUGE:
        return (FmcXY){x * FMC_MAX_COORDINATE, -y * FMC_MAX_COORDINATE};
    case SHAPE_OUTLIER:
        return index == 1 ? (FmcXY){1e12, 0} : (FmcXY){x * 1e-9, y * 1e-9};
    case SHAPE_ROUNDED:
        return (FmcXY){4 * x, y};
    case SHAPE_GLOBE:
        return (FmcXY){360 * x - 180, 180 * y - 90};
    case SHAPE_GRID:
        return (FmcXY){floor(index / 5.0), index % 5};
    case SHAPE_CHAIN:
        return (FmcXY){pow(index, 3), 0};
    case SHAPE_CLUMPS:
        return (FmcXY){1000 * (index % 3) + x, 700 * (index % 2) + y};
    default:
        return (FmcXY){100 * x, 100 * y};
    }
}

static FmcMetric metric_of(Shape shape, FmcRandom *random)
{
    if (shape == SHAPE_ROUNDED)
        return FMC_METRIC_EUC_2D +
               fmc_random_below(random, FMC_METRIC_MAX_2D - FMC_METRIC_EUC_2D + 1);
    if (shape == SHAPE_GLOBE)
        return FMC_METRIC_GREAT_CIRCLE;
    return shape == SHAPE_WILD_MATRIX ? FMC_METRIC_MATRIX : FMC_METRIC_EUCLIDEAN;
}

FmcPoints *fixture_shaped_points(Shape shape, int n, FmcRandom *random)
{
    FmcPoints *points = fmc_points_new(n, metric_of(shape, random));
    double step = fmc_random_below(random, 2) ? 1 : 0.3;
    for (int a = 0; a < n; a++) {
        points->xy[a] = place(shape, a, random);
        for (int b = 0; b < a && points->matrix; b++)
            points->matrix[a * n + b] = points->matrix[b * n + a] =
                step * fmc_random_below(random, 1 << fmc_random_below(random, 9));
    }
    return points;
}

int fixture_awkward_count(int fewest, int most, FmcRandom *random)
{
    int choices = most - fewest + 1;
    gboolean very_small = fmc_random_below(random, 4) == 0;
    return fewest + fmc_random_below(random, very_small ? MIN(choices, 3) : choices);
}

FmcPoints *fixture_awkward_points(int fewest, int most, FmcRandom *random)
{
    Shape shape = fmc_random_below(random, SHAPE_COUNT);
    return fixture_shaped_points(shape, fixture_awkward_count(fewest, most, random), random);
}

double *fixture_awkward_numbers(int count, FmcRandom *random)
{
    Shape shape = fmc_random_below(random, SHAPE_COUNT);
    double *numbers = g_new0(double, count + 1);
    for (int i = 0; i < count; i++)
        numbers[i] = place(shape, i, random).x;
    return numbers;
}

static int compare_numbers(const void *a, const void *b)
{
    double first = *(const double *)a;
    double second = *(const double *)b;
    return (first > second) - (first < second);
}

void fixture_sort(double *numbers, int count)
{
    qsort(numbers, count, sizeof *numbers, compare_numbers);
}
