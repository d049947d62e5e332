/* The libFuzzer targets for src/formats; the variable FUZZ_TARGET names one. Beyond not crashing,
 * whatever is read must be fit for the rest of the program, and must survive being written and read
 * again. */
#include "base/random.h"
#include "formats/packing.h"
#include "formats/readers.h"
#include "formats/table/preview.h"
#include "formats/write/write.h"

#include <math.h>
#include <stdint.h>

enum {
    MOST_ROWS_CHECKED = 40,
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static gboolean is_target(const char *name)
{
    return g_strcmp0(g_getenv("FUZZ_TARGET"), name) == 0;
}

/* All of a table. Those that follow from positions are alike, so some rows are enough. */
static void check_distances(const FmcPoints *points)
{
    int rows = points->matrix ? points->n : MIN(points->n, MOST_ROWS_CHECKED);
    for (int a = 0; a < rows; a++) {
        for (int b = a; b < points->n; b++) {
            double there = fmc_distance(points, TRUE, a, b);
            double back = fmc_distance(points, TRUE, b, a);
            g_assert_true(isfinite(there) && there >= 0 && isfinite(back) && back >= 0);
            g_assert_true(points->directed || there == back);
        }
    }
}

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
        g_assert_true(!points->work || (isfinite(points->work[i]) && points->work[i] >= 0));
    }
    check_distances(points);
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

/* 0, which leaves an option automatic, three times in four; else one of 1 … `last`. */
static int pick(FmcRandom *random, int last)
{
    return fmc_random_below(random, 4) == 0 ? 1 + fmc_random_below(random, last) : 0;
}

static char *pick_column(FmcRandom *random)
{
    static const char *const columns[] = {"1", "2", "3", "4", "x", "name", "none"};
    return g_strdup(columns[fmc_random_below(random, G_N_ELEMENTS(columns))]);
}

static void pick_columns(FmcReadOptions *options, FmcRandom *random)
{
    if (pick(random, 1)) {
        options->x_column = pick_column(random);
        options->y_column = pick_column(random);
    } else if (pick(random, 1)) {
        options->from_column = pick_column(random);
        options->to_column = pick_column(random);
        options->distance_column = pick_column(random);
    }
    options->name_column = pick(random, 1) ? pick_column(random) : NULL;
    options->work_column = pick(random, 1) ? pick_column(random) : NULL;
}

/* The input's length picks the options, so that plain files serve as seeds and most mutations keep
 * theirs. Half of all lengths leave the layout to be guessed. */
static FmcReadOptions pick_options(size_t size)
{
    FmcRandom random = fmc_random_new(size, 0);
    FmcReadOptions options = {.skip_bad_rows = fmc_random_below(&random, 2)};
    /* Guessing a code page costs more than all the rest, and most mutations would call for it. */
    if (size % 13 != 0)
        options.encoding = g_strdup(size % 13 == 1 ? "ISO-8859-1" : "UTF-8");
    if (fmc_random_below(&random, 2))
        return options;
    pick_columns(&options, &random);
    options.separator = "\0,; \t"[pick(&random, 4)];
    options.decimal = "\0.,"[pick(&random, 2)];
    options.sheet = pick(&random, 1) ? g_strdup("2") : NULL;
    options.kind = (FmcReadKind)pick(&random, 3);
    options.header = (FmcHeaderRow)pick(&random, 2);
    options.hidden_rows = (FmcHiddenRows)pick(&random, FMC_HIDDEN_ROWS_SKIP);
    options.triangle = (FmcTriangle)pick(&random, FMC_TRIANGLE_UPPER);
    options.diagonal = (FmcDiagonal)pick(&random, FMC_DIAGONAL_NO);
    options.measure = (FmcMeasure)pick(&random, 2);
    options.directions = (FmcDirections)pick(&random, 2);
    options.zeros = (FmcZeros)pick(&random, FMC_ZEROS_MISSING);
    options.huge = (FmcHuge)pick(&random, FMC_HUGE_MISSING);
    options.unit = (FmcUnit)pick(&random, FMC_UNIT_COUNT - 1);
    return options;
}

/* Checksums would keep mutations of an archive from its sheets, so for the two kinds of workbook
 * the input is the XML of the rows, which is packed here. */
static GBytes *wrap(const uint8_t *data, size_t size)
{
    g_autofree char *rows = g_strndup((const char *)data, size);
    const char *other = size % 3 == 0 ? rows : "";
    if (is_target("xlsx"))
        return pack_xlsx(rows, other, "<si><t>lat</t></si><si><t>lon</t></si>");
    return is_target("ods") ? pack_ods(rows, other) : g_bytes_new(data, size);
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
        if (is_target(readers[i].name))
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
