/* One libFuzzer target for each parser: FUZZ_READER names it. Beyond not crashing, whatever is
 * read must be fit for the rest of the program, and must survive being written and read again. */
#include "formats/packing.h"
#include "formats/readers.h"
#include "formats/table/preview.h"
#include "formats/write/write.h"

#include <math.h>
#include <stdint.h>

#ifndef FUZZ_READER
#define FUZZ_READER "table"
#endif

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_points(const FmcPoints *points)
{
    gboolean geo = fmc_points_are_geographic(points);
    g_assert_true(points->depot >= FMC_NO_POINT && points->depot < points->n);
    for (int k = 0; k < points->depot_count; k++)
        g_assert_true(points->depots[k] >= 0 && points->depots[k] < points->n);
    for (int i = 0; i < points->n; i++) {
        g_assert_cmpfloat(fabs(points->xy[i].x), <=, geo ? 360 : FMC_MAX_COORDINATE);
        g_assert_cmpfloat(fabs(points->xy[i].y), <=, geo ? 90 : FMC_MAX_COORDINATE);
        g_assert_true(!points->names[i] || g_utf8_validate(points->names[i], -1, NULL));
        g_assert_cmpfloat(fmc_distance(points, TRUE, 0, i), >=, 0);
        g_assert_true(isfinite(fmc_distance(points, TRUE, i, 0)));
        g_assert_true(points->directed ||
                      fmc_distance(points, TRUE, 0, i) == fmc_distance(points, TRUE, i, 0));
        g_assert_true(!points->work || points->work[i] >= 0);
    }
}

static void check_read_back(GBytes *bytes, const FmcPoints *points)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcReading) again = fmc_read_bytes(bytes, "again", NULL, NULL, &error);
    g_assert_no_error(error);
    /* Last points called “Sum” that add up the others are taken for totals, with a warning each. */
    int footers = 0;
    for (guint i = 0; i < again->warnings->len; i++)
        footers += g_str_has_suffix(again->warnings->pdata[i], "as a footer, not as a point");
    g_assert_cmpint(again->points->n + footers, ==, points->n);
    g_assert_cmpint(fmc_points_get_kind(again->points), ==, fmc_points_get_kind(points));
}

static void check_reading(const FmcReading *reading)
{
    if (reading->points) {
        check_points(reading->points);
        FmcExperiment fresh = {reading->points, .view = fmc_view_default()};
        g_autoptr(GBytes) saved =
            fmc_write_experiment(reading->experiment ? reading->experiment : &fresh);
        check_read_back(saved, reading->points);
    }
    if (reading->points && reading->points->n > 2) {
        g_autoptr(GBytes) table = fmc_write_points_csv(reading->points);
        check_read_back(table, reading->points);
    }
    if (reading->tours) {
        g_autoptr(FmcPoints) points = fmc_points_new(4, FMC_METRIC_EUCLIDEAN);
        g_autoptr(FmcProblem) problem = NULL;
        g_autoptr(FmcSolution) solution =
            fmc_tours_resolve(reading->tours, points, NULL, &problem, NULL);
        g_assert_true(!solution || fmc_solution_check(solution, problem, NULL));
    }
}

/* The input's length picks the options, so that plain files serve as seeds. */
static FmcReadOptions pick_options(size_t size)
{
    FmcReadOptions options = {.skip_bad_rows = size % 2 == 1};
    /* Guessing a code page costs more than all the rest, and most mutations would call for it. */
    if (size % 13 != 0)
        options.encoding = g_strdup(size % 13 == 1 ? "ISO-8859-1" : "UTF-8");
    if (size % 5 == 0) {
        options.kind = (FmcReadKind)(size / 5 % 4);
        options.header = (FmcHeaderRow)(size / 5 % 3);
    }
    if (size % 11 == 0) {
        options.x_column = g_strdup(size % 3 ? "2" : "x");
        options.y_column = g_strdup("2");
        options.separator = ",; "[size / 11 % 4];
    }
    if (size % 7 == 0) {
        options.work_column = size % 3 ? NULL : g_strdup("3");
        options.measure = (FmcMeasure)(size / 7 % 3);
        options.directions = (FmcDirections)(size / 21 % 3);
        options.zeros = (FmcZeros)(size / 63 % 3);
    }
    return options;
}

/* Checksums would keep mutations of an archive from its sheets, so for the two kinds of workbook
 * the input is the XML of the rows, which is packed here. */
static GBytes *wrap(const uint8_t *data, size_t size)
{
    g_autofree char *rows = g_strndup((const char *)data, size);
    const char *other = size % 3 == 0 ? rows : "";
    if (g_str_equal(FUZZ_READER, "xlsx"))
        return pack_xlsx(rows, other, "<si><t>lat</t></si><si><t>lon</t></si>");
    return g_str_equal(FUZZ_READER, "ods") ? pack_ods(rows, other) : g_bytes_new(data, size);
}

static gboolean read_input(FmcSource *source, GBytes *bytes, GError **error)
{
    static const struct {
        const char *name;
        gboolean (*read)(FmcSource *source, GError **error);
    } readers[] = {
        {"table", fmc_read_table},     {"tsplib", fmc_read_tsplib},
        {"solomon", fmc_read_solomon}, {"cordeau", fmc_read_cordeau},
        {"json", fmc_read_json},       {"tour_file", fmc_read_tour_file},
        {"gpx", fmc_read_gpx},         {"kml", fmc_read_kml},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(readers); i++)
        if (g_str_equal(readers[i].name, FUZZ_READER))
            return fmc_source_decode(source, bytes, error) && readers[i].read(source, error);
    FmcReading *reading = fmc_read_bytes(bytes, source->name, source->options, NULL, error);
    if (reading) {
        fmc_reading_free(source->reading);
        source->reading = reading;
    }
    return reading != NULL;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = wrap(data, size);
    g_auto(FmcReadOptions) options = pick_options(size);
    g_auto(FmcSource) source = fmc_source_init("input.tour", &options, NULL);
    g_autoptr(GError) error = NULL;
    if (read_input(&source, bytes, &error)) {
        g_assert_no_error(error);
        check_reading(source.reading);
    } else {
        g_assert_true(error && g_utf8_validate(error->message, -1, NULL));
    }
    if (size % 8 == 0) {
        g_autoptr(FmcPreview) preview = fmc_preview_new(bytes, &options);
        g_assert_true(!preview || (int)g_strv_length(preview->headings) == preview->column_count);
    }
    return 0;
}
