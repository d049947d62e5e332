/* The numbered points of a file, and the depots among them. */
#include "formats/table/cell.h"
#include "formats/tsplib/steps.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <stdlib.h>

gboolean fmc_tsplib_read_nodes(FmcTsplib *file, GError **error)
{
    g_array_set_size(file->nodes, 0);
    for (char *line; (line = fmc_tsplib_next_data(file));) {
        FmcTsplibNode node = {.line = file->lines.number};
        const char *id = fmc_next_word(&line, " \t");
        const char *x = fmc_next_word(&line, " \t");
        const char *y = fmc_next_word(&line, " \t");
        double extra = 0;
        if (!y || !fmc_cell_integer(id, 0, G_MAXINT, &node.id) ||
            !fmc_cell_number(x, 0, &node.at.x) || !fmc_cell_number(y, 0, &node.at.y) ||
            (fmc_cell_number(line, 0, &extra) && extra != 0))
            return fmc_source_fail(file->source, error, FMC_ERROR_INPUT, node.line,
                                   _("A point must be given as its number and two coordinates"));
        if (file->nodes->len == FMC_MAX_POINTS)
            return fmc_source_fail(file->source, error, FMC_ERROR_LIMIT, node.line,
                                   _("There are more points than the limit of %d"), FMC_MAX_POINTS);
        g_array_append_val(file->nodes, node);
        if (!fmc_source_proceeds(file->source, error))
            return FALSE;
    }
    if (file->dimension > 0 && (int)file->nodes->len != file->dimension)
        return fmc_source_fail(file->source, error, FMC_ERROR_INPUT, file->lines.number,
                               _("DIMENSION is %d, but the number of points listed is %u"),
                               file->dimension, file->nodes->len);
    return TRUE;
}

gboolean fmc_tsplib_read_depots(FmcTsplib *file, GError **error)
{
    for (char *line; (line = fmc_tsplib_next_data(file));) {
        for (const char *word; (word = fmc_next_word(&line, " \t"));) {
            int id = 0;
            if (!fmc_cell_integer(word, -1, G_MAXINT, &id))
                return fmc_source_fail(file->source, error, FMC_ERROR_INPUT, file->lines.number,
                                       _("The depot “%s” is not the number of a point"), word);
            if (id >= 0)
                g_array_append_val(file->depots, id);
        }
    }
    return TRUE;
}

/* GEO writes degrees and minutes as DDD.MM. */
static double from_degrees_and_minutes(double value)
{
    return trunc(value) + 5 * (value - trunc(value)) / 3;
}

static FmcXY position(FmcMetric metric, FmcXY at)
{
    if (metric == FMC_METRIC_GEO)
        return (FmcXY){from_degrees_and_minutes(at.y), from_degrees_and_minutes(at.x)};
    return metric == FMC_METRIC_GEOM ? (FmcXY){at.y, at.x} : at;
}

static int compare_ids(const void *a, const void *b)
{
    return ((const FmcTsplibNode *)a)->id - ((const FmcTsplibNode *)b)->id;
}

/* Tour files and matrices count by the points' numbers, so that is their order. */
gboolean fmc_tsplib_place_nodes(FmcTsplib *file, FmcPoints *points, GError **error)
{
    g_array_sort(file->nodes, compare_ids);
    const FmcTsplibNode *nodes = (const FmcTsplibNode *)file->nodes->data;
    gboolean has_gaps = nodes[0].id > 1 || nodes[points->n - 1].id - nodes[0].id >= points->n;
    gboolean reordered = FALSE;
    for (int i = 0; i < points->n; i++) {
        if (i > 0 && nodes[i].id == nodes[i - 1].id)
            return fmc_source_fail(file->source, error, FMC_ERROR_INPUT, nodes[i].line,
                                   _("Point %d is listed twice"), nodes[i].id);
        points->xy[i] = position(points->metric, nodes[i].at);
        if (fmc_points_get_kind(points) == FMC_POINTS_GEO &&
            (fabs(points->xy[i].y) > 90 || fabs(points->xy[i].x) > 360))
            return fmc_source_fail(file->source, error, FMC_ERROR_INPUT, nodes[i].line,
                                   _("These are not a latitude and then a longitude"));
        reordered |= i > 0 && nodes[i].line < nodes[i - 1].line;
        if (has_gaps)
            points->names[i] = g_strdup_printf("%d", nodes[i].id);
    }
    if (reordered || has_gaps)
        fmc_source_warn(file->source, 0,
                        _("The points are not numbered 1, 2, 3 …; they are counted from 1 in the "
                          "order of their numbers"));
    return TRUE;
}

/* Without nodes, the rows of the matrix are numbered from 1. */
static int find_point(const FmcTsplib *file, const FmcPoints *points, int id)
{
    if (file->nodes->len == 0)
        return id >= 1 && id <= points->n ? id - 1 : FMC_NO_POINT;
    const FmcTsplibNode *nodes = (const FmcTsplibNode *)file->nodes->data;
    const FmcTsplibNode *node =
        bsearch(&(FmcTsplibNode){id}, nodes, points->n, sizeof *nodes, compare_ids);
    return node ? (int)(node - nodes) : FMC_NO_POINT;
}

gboolean fmc_tsplib_place_depots(FmcTsplib *file, FmcPoints *points, GError **error)
{
    int *depots = (int *)file->depots->data;
    for (guint k = 0; k < file->depots->len; k++) {
        int id = depots[k];
        depots[k] = find_point(file, points, id);
        if (depots[k] == FMC_NO_POINT)
            return fmc_source_fail(file->source, error, FMC_ERROR_INPUT, 0,
                                   _("The depot, %d, is not among the points"), id);
    }
    fmc_points_set_depots(points, depots, (int)file->depots->len);
    return TRUE;
}
