#include "formats/matrix/steps.h"
#include "formats/memory.h"
#include "model/scaling.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static gboolean check_size(const FmcSource *source, int n, int line, GError **error)
{
    if (n > FMC_MAX_MATRIX_POINTS)
        return fmc_source_fail(source, error, FMC_ERROR_LIMIT, line,
                               _("The matrix has %d rows, past the limit of %d"), n,
                               FMC_MAX_MATRIX_POINTS);
    return fmc_memory_check(sizeof(double) * n * n, source->name, error);
}

static FmcPoints *blank(FmcPoints *points)
{
    for (gsize i = 0; i < (gsize)points->n * points->n; i++)
        points->matrix[i] = NAN;
    return points;
}

FmcPoints *fmc_matrix_new(const FmcSource *source, int n, int line, GError **error)
{
    return check_size(source, n, line, error) ? blank(fmc_points_new(n, FMC_METRIC_MATRIX)) : NULL;
}

gboolean fmc_matrix_add(FmcSource *source, GError **error)
{
    if (!check_size(source, source->reading->points->n, 0, error))
        return FALSE;
    g_autoptr(FmcPoints) places = source->reading->points;
    source->reading->points = blank(fmc_points_with_matrix(places));
    return TRUE;
}

FmcReadOptions fmc_matrix_options(const FmcReadOptions *given)
{
    return (FmcReadOptions){.kind = FMC_READ_MATRIX,
                            .decimal = given->decimal,
                            .hidden_rows = given->hidden_rows,
                            .skip_bad_rows = given->skip_bad_rows,
                            .from_column = given->from_column,
                            .to_column = given->to_column,
                            .distance_column = given->distance_column,
                            .triangle = given->triangle,
                            .diagonal = given->diagonal,
                            .measure = given->measure,
                            .directions = given->directions,
                            .zeros = given->zeros,
                            .huge = given->huge,
                            .unit = given->unit};
}

gboolean fmc_matrix_takes_time(FmcSource *source, gboolean has_distance, gboolean has_time)
{
    FmcMeasure asked = source->options->measure;
    gboolean takes_time = has_time && (!has_distance || asked == FMC_MEASURE_TIME);
    if (has_distance && has_time) {
        source->reading->choices |= FMC_CHOICE_MEASURE;
        fmc_source_note(source, takes_time
                                    ? _("Measure: time; --measure distance takes the distances")
                                    : _("Measure: distance; --measure time takes the times"));
    }
    if (has_distance != has_time)
        source->reading->measure = has_time ? FMC_MEASURE_TIME : FMC_MEASURE_DISTANCE;
    return takes_time;
}

static gboolean check_signs(const FmcSource *source, const FmcPoints *points, GError **error)
{
    for (int a = 0; a < points->n; a++) {
        for (int b = 0; b < points->n; b++) {
            if (!(*fmc_matrix_cell(points, a, b) < 0))
                continue;
            g_autofree char *from = fmc_points_dup_name(points, a);
            g_autofree char *to = fmc_points_dup_name(points, b);
            return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                                   _("The distance between %s and %s is negative; if there is no "
                                     "road, write inf"),
                                   from, to);
        }
    }
    return TRUE;
}

gboolean fmc_matrix_finish(FmcSource *source, FmcPoints *points, gboolean has_positions,
                           GError **error)
{
    for (int a = 0; a < points->n; a++)
        *fmc_matrix_cell(points, a, a) = 0;
    if (!check_signs(source, points, error))
        return FALSE;
    fmc_matrix_settle_huge(source, points);
    fmc_matrix_settle_zeros(source, points);
    fmc_matrix_settle_directions(source, points);
    if (!fmc_matrix_add_detours(source, points, error))
        return FALSE;
    if (source->options->unit != FMC_UNIT_NONE)
        points->unit = source->options->unit;
    if (!has_positions) {
        fmc_points_lay_out(points);
        fmc_source_note(source, _("Positions: laid out by multidimensional scaling"));
    }
    return fmc_source_proceeds(source, error);
}

gboolean fmc_matrix_finish_literally(FmcSource *source, FmcPoints *points, gboolean has_positions,
                                     GError **error)
{
    FmcSource literal = *source;
    FmcReadOptions options = *source->options;
    if (options.directions == FMC_DIRECTIONS_AUTO)
        options.directions = FMC_DIRECTIONS_KEEP;
    if (options.zeros == FMC_ZEROS_AUTO)
        options.zeros = FMC_ZEROS_REAL;
    literal.options = &options;
    return fmc_matrix_finish(&literal, points, has_positions, error);
}
