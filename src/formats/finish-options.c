/* The options that act on points after they are read, whatever their format. */
#include "formats/matrix.h"
#include "formats/readers.h"

#include <glib/gi18n-lib.h>

static gboolean attach_matrix_file(FmcSource *source, FmcReading *table, GError **error)
{
    g_autofree char *name = g_filename_display_name(source->options->matrix);
    if (!table->points || !table->points->matrix)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("%s holds no table of distances, which --matrix needs"), name);
    /* How that file is laid out would be taken for notes on this one. */
    g_ptr_array_set_size(table->notes, 0);
    table->choices &= ~FMC_CHOICE_WORK;
    fmc_source_take_remarks(source, table);
    return fmc_matrix_attach(source, table->points, error);
}

static void warn_of_idle_layout(FmcSource *source)
{
    const FmcReadOptions *options = source->options;
    const FmcReading *reading = source->reading;
    static const FmcPointsKind kinds[] = {[FMC_READ_PLANE] = FMC_POINTS_PLANE,
                                          [FMC_READ_GEO] = FMC_POINTS_GEO,
                                          [FMC_READ_MATRIX] = FMC_POINTS_MATRIX};
    if (options->kind != FMC_READ_AUTO &&
        fmc_points_get_kind(reading->points) != kinds[options->kind] &&
        !(reading->points->matrix && !reading->points->laid_out &&
          reading->points->geographic == (options->kind == FMC_READ_GEO)))
        fmc_source_warn(source, 0,
                        _("The file states its own kind of points, so --kind is ignored"));
    if (reading->layout.x_column < 0 && (options->x_column || options->y_column))
        fmc_source_warn(source, 0,
                        _("The file has no columns to choose, so --x-column and --y-column are "
                          "ignored"));
    if (options->sheet && !reading->layout.sheets)
        fmc_source_warn(source, 0, _("The file is not a workbook, so --sheet is ignored"));
}

static void warn_of_idle_distances(FmcSource *source)
{
    const FmcReadOptions *options = source->options;
    const FmcReading *reading = source->reading;
    gboolean names_pairs = options->from_column || options->to_column || options->distance_column;
    if (names_pairs && !(reading->choices & FMC_CHOICE_PAIRS))
        fmc_source_warn(source, 0,
                        _("No list of pairs is read, so --from-column, --to-column and "
                          "--distance-column are ignored"));
    if ((options->triangle || options->diagonal) && !(reading->choices & FMC_CHOICE_TRIANGLE))
        fmc_source_warn(source, 0,
                        _("No bare triangle is read, so --triangle and --diagonal are ignored"));
    if (reading->points->matrix && !reading->experiment)
        return;
    const char *flag = options->directions ? "--directions"
                       : options->zeros    ? "--zeros"
                       : options->huge     ? "--huge"
                       : options->unit     ? "--unit"
                                           : NULL;
    if (flag)
        fmc_source_warn(source, 0, _("No table of distances is read, so %s is ignored"), flag);
}

static gboolean is_time(FmcUnit unit)
{
    return unit == FMC_UNIT_MINUTES || unit == FMC_UNIT_SECONDS;
}

static gboolean check_measure(const FmcSource *source, GError **error)
{
    const FmcPoints *points = source->reading->points;
    FmcMeasure asked = source->options->measure;
    FmcMeasure found = source->reading->measure;
    if (points->unit != FMC_UNIT_NONE)
        found = is_time(points->unit) ? FMC_MEASURE_TIME : FMC_MEASURE_DISTANCE;
    if (!points->matrix || source->reading->experiment || !asked || !found || asked == found)
        return TRUE;
    return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                           asked == FMC_MEASURE_TIME
                               ? _("There are distances here, but no times; leave out --measure, "
                                   "and give --speed to turn them into minutes")
                               : _("There are times here, but no distances; leave out --measure"));
}

/* Work is added to lengths, which are in seconds if the table is, and else at best in minutes. */
static void convert_work(FmcSource *source)
{
    FmcPoints *points = source->reading->points;
    FmcUnit given = source->reading->work_unit;
    FmcUnit wanted = points->unit == FMC_UNIT_SECONDS ? FMC_UNIT_SECONDS : FMC_UNIT_MINUTES;
    if (!points->work || !is_time(given) || given == wanted)
        return;
    for (int i = 0; i < points->n; i++)
        points->work[i] = wanted == FMC_UNIT_SECONDS ? points->work[i] * 60 : points->work[i] / 60;
    fmc_source_note(source, wanted == FMC_UNIT_SECONDS ? _("Work: turned into seconds")
                                                       : _("Work: turned into minutes"));
}

gboolean fmc_source_finish_options(FmcSource *source, FmcReading *table, GError **error)
{
    const char *work = fmc_read_options_work_column(source->options);
    if (work && !source->reading->points->work)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("There is no “%s” here to take the work at each point from"),
                               work);
    warn_of_idle_layout(source);
    if (table && !attach_matrix_file(source, table, error))
        return FALSE;
    warn_of_idle_distances(source);
    convert_work(source);
    return check_measure(source, error);
}
