/* Notices points that lie on top of each other. */
#include "formats/table/points/steps.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>

enum {
    FEWEST_POINTS = 6,
};

static int compare_positions(const void *a, const void *b)
{
    const FmcXY *one = a;
    const FmcXY *other = b;
    if (one->x != other->x)
        return one->x < other->x ? -1 : 1;
    return (one->y > other->y) - (one->y < other->y);
}

static int count_positions(const FmcPoints *points)
{
    g_autofree FmcXY *sorted = g_memdup2(points->xy, points->n * sizeof(FmcXY));
    qsort(sorted, points->n, sizeof(FmcXY), compare_positions);
    int count = 1;
    for (int i = 1; i < points->n; i++)
        count += compare_positions(&sorted[i - 1], &sorted[i]) != 0;
    return count;
}

void fmc_table_doubt_repeated_points(const FmcTable *table)
{
    const FmcReadOptions *options = table->source->options;
    const FmcPoints *points = table->source->reading->points;
    if (points->n < FEWEST_POINTS || options->x_column || options->kind != FMC_READ_AUTO)
        return;
    int positions = count_positions(points);
    if (2 * positions <= points->n)
        fmc_source_doubt(table->source, 0,
                         _("Many points repeat: the rows number %d, and the different positions "
                           "%d. If they are points, say so with --x-column and --y-column; if they "
                           "are pairs of places, give --from-column, --to-column and "
                           "--distance-column"),
                         points->n, positions);
}
