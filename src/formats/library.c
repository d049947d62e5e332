/* Points for other programs, which get the checks that a file gets. */
#include "formats/matrix.h"
#include "formats/read.h"
#include "model/points-check.h"
#include "model/unit.h"

#include <formicary/distances.h>
#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

static FmcPoints *take_points(FmcReading *reading)
{
    for (guint i = 0; i < reading->warnings->len; i++)
        g_message("%s", (const char *)reading->warnings->pdata[i]);
    return g_steal_pointer(&reading->points);
}

static gboolean parse_flags(FmcReadOptions *options, const char *const *flags, GError **error)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, "");
    g_strv_builder_addv(builder, (const char **)flags);
    g_auto(GStrv) words = g_strv_builder_end(builder);
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_add_group(context, fmc_read_options_group(options));
    g_autoptr(GError) failure = NULL;
    if (!g_option_context_parse_strv(context, &words, &failure))
        g_set_error_literal(error, FMC_ERROR, FMC_ERROR_SETTING, failure->message);
    else if (words[1])
        g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING, _("“%s” is not a flag"), words[1]);
    return !failure && !words[1];
}

FmcPoints *fmc_points_load_with_flags(const char *path, const char *const *flags, GError **error)
{
    g_return_val_if_fail(path, NULL);
    g_auto(FmcReadOptions) options = {0};
    if (flags && !parse_flags(&options, flags, error))
        return NULL;
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(FmcReading) reading = fmc_read_file(file, &options, NULL, error);
    if (!reading)
        return NULL;
    if (!reading->points)
        g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT, _("%s: This file holds tours, not points"),
                    path);
    return take_points(reading);
}

FmcPoints *fmc_points_load(const char *path, GError **error)
{
    return fmc_points_load_with_flags(path, NULL, error);
}

FmcPoints *fmc_points_new_geographic(const double *degrees, int count, GError **error)
{
    g_autoptr(FmcPoints) points = fmc_points_new_plane(degrees, count, error);
    if (!points)
        return NULL;
    points->metric = FMC_METRIC_GREAT_CIRCLE;
    for (int i = 0; i < count; i++) {
        if (fabs(points->xy[i].x) > 360 || fabs(points->xy[i].y) > 90) {
            g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                        _("Point %d is not on the globe; its longitude comes first"), i + 1);
            return NULL;
        }
        points->xy[i].x = remainder(points->xy[i].x, 360);
    }
    return g_steal_pointer(&points);
}

FmcPoints *fmc_points_new_matrix(const double *distances, int count, GError **error)
{
    if (count < 1 || count > FMC_MAX_MATRIX_POINTS) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                    _("The number of points must be from 1 to %d, not %d"), FMC_MAX_MATRIX_POINTS,
                    count);
        return NULL;
    }
    FmcReadOptions options = {.directions = FMC_DIRECTIONS_KEEP, .zeros = FMC_ZEROS_REAL};
    g_auto(FmcSource) source = fmc_source_init(_("Table of distances"), &options, NULL);
    FmcPoints *points = source.reading->points = fmc_points_new(count, FMC_METRIC_MATRIX);
    for (int i = 0; i < count * count; i++) {
        gboolean is_diagonal = i / count == i % count;
        if (!is_diagonal && !(distances[i] <= FMC_MAX_COORDINATE) && !isinf(distances[i])) {
            fmc_source_fail(&source, error, FMC_ERROR_INPUT, 0,
                            _("The distance from %d to %d is not a number within ±1e100"),
                            i / count + 1, i % count + 1);
            return NULL;
        }
        points->matrix[i] = distances[i];
    }
    return fmc_matrix_finish(&source, points, FALSE, error) ? take_points(source.reading) : NULL;
}

static FmcPoints *copy_points(const FmcPoints *points)
{
    FmcPoints *copy = fmc_points_new(points->n, points->metric);
    memcpy(copy->xy, points->xy, points->n * sizeof *points->xy);
    for (int i = 0; i < points->n; i++)
        copy->names[i] = g_strdup(points->names[i]);
    if (points->matrix)
        memcpy(copy->matrix, points->matrix, sizeof(double) * points->n * points->n);
    fmc_points_set_depots(copy, points->depots, points->depot_count);
    copy->depot = points->depot;
    copy->vehicles = points->vehicles;
    copy->directed = points->directed;
    copy->unit = points->unit;
    return copy;
}

FmcPoints *fmc_points_new_with_work(const FmcPoints *points, const double *work, GError **error)
{
    g_return_val_if_fail(points && work, NULL);
    for (int i = 0; i < points->n; i++)
        if (!fmc_points_check_work(points, i, work[i], error))
            return NULL;
    FmcPoints *copy = copy_points(points);
    copy->work = g_memdup2(work, points->n * sizeof *work);
    return copy;
}

gboolean fmc_points_are_directed(const FmcPoints *points)
{
    g_return_val_if_fail(points, FALSE);
    return points->directed;
}

const char *fmc_points_get_length_unit(const FmcPoints *points, const FmcSettings *settings)
{
    g_return_val_if_fail(points, NULL);
    gboolean has_speed = settings && fmc_settings_has(settings, FMC_SETTING_SPEED);
    return fmc_unit_name(has_speed ? FMC_UNIT_MINUTES : fmc_points_get_unit(points));
}
