#include "formats/reading.h"

#include "model/unit.h"

#include <locale.h>
#include <string.h>

void start_tests(int *argc, char ***argv)
{
    g_test_init(argc, argv, NULL);
    setlocale(LC_CTYPE, "");
    const char *locale = g_getenv("FORMICARY_TEST_LOCALE");
    if (locale) {
        g_assert_nonnull(setlocale(LC_NUMERIC, locale));
        g_assert_cmpstr(localeconv()->decimal_point, ==, ",");
    }
}

static void append_number(GString *text, const char *before, double value)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append(text, before);
    g_string_append(text, g_ascii_formatd(digits, sizeof digits, "%.9g", value));
}

char *describe_points(const FmcPoints *points)
{
    GString *text = g_string_new(fmc_points_kind_name(fmc_points_get_kind(points)));
    for (int i = 0; i < points->n; i++) {
        g_autofree char *name = fmc_points_dup_name(points, i);
        g_string_append_printf(text, " %s%s", fmc_points_is_depot(points, i) ? "*" : "",
                               points->names[i] || points->matrix ? name : "");
        if (!points->laid_out) {
            append_number(text, ":", points->xy[i].x);
            append_number(text, ",", points->xy[i].y);
        }
        if (points->work)
            append_number(text, "+", points->work[i]);
    }
    for (int a = 0; points->matrix && a < points->n; a++) {
        for (int b = a + 1; b < points->n; b++) {
            double there = fmc_distance(points, FALSE, a, b);
            double back = fmc_distance(points, FALSE, b, a);
            append_number(text, b == 1 ? " = " : " ", there);
            if (back != there) {
                g_assert_true(points->directed);
                append_number(text, "/", back);
            }
        }
    }
    if (points->unit != FMC_UNIT_NONE)
        g_string_append_printf(text, " %s", fmc_unit_name(points->unit));
    return g_string_free(text, FALSE);
}

FmcReading *try_read_bytes(const char *name, GBytes *bytes, const char *flags, GError **error)
{
    g_auto(FmcReadOptions) options = {0};
    if (flags) {
        g_autoptr(GOptionContext) context = g_option_context_new(NULL);
        g_option_context_add_group(context, fmc_read_options_group(&options));
        g_autofree char *command = g_strconcat("test ", flags, NULL);
        g_auto(GStrv) words = g_strsplit(command, " ", -1);
        g_assert_true(g_option_context_parse_strv(context, &words, NULL));
    }
    return fmc_read_bytes(bytes, name, &options, NULL, error);
}

FmcReading *try_read_text(const char *name, const char *text, const char *flags, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return try_read_bytes(name, bytes, flags, error);
}

FmcReading *read_bytes(GBytes *bytes)
{
    g_autoptr(GError) error = NULL;
    FmcReading *reading = fmc_read_bytes(bytes, "input", NULL, NULL, &error);
    g_assert_no_error(error);
    return reading;
}

FmcReading *read_text(const char *text)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return read_bytes(bytes);
}

FmcReading *read_path(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GError) error = NULL;
    FmcReading *reading = fmc_read_file(file, NULL, NULL, &error);
    g_assert_no_error(error);
    return reading;
}

FmcReading *read_fault(const char *name, const char *flags)
{
    g_autoptr(GFile) file =
        g_file_new_for_path(g_test_get_filename(G_TEST_DIST, "formats", "faults", name, NULL));
    g_autoptr(GBytes) bytes = fmc_load_file(file, NULL, NULL);
    g_autoptr(GError) error = NULL;
    FmcReading *reading = try_read_bytes(name, bytes, flags, &error);
    g_assert_no_error(error);
    return reading;
}

void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        g_assert_cmpstr(text, ==, part);
}

char *take_text(GBytes *bytes)
{
    char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    g_bytes_unref(bytes);
    return text;
}

void check_read_case(const ReadCase *row, GBytes *bytes)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcReading) reading = try_read_bytes("input", bytes, row->flags, &error);
    if (row->expected[0] == '!') {
        g_assert_null(reading);
        g_assert_true(g_str_has_prefix(error->message, "input"));
        assert_contains(error->message, row->expected + 1);
        return;
    }
    g_assert_no_error(error);
    g_autofree char *found = describe_points(reading->points);
    g_assert_cmpstr(found, ==, row->expected);
    gboolean is_doubt = row->warning && row->warning[0] == '?';
    GPtrArray *lines = is_doubt ? reading->doubts : reading->warnings;
    g_ptr_array_add(lines, NULL);
    g_autofree char *warnings = g_strjoinv("\n", (GStrv)lines->pdata);
    if (is_doubt)
        assert_contains(warnings, "--");
    if (row->warning)
        assert_contains(warnings, row->warning + is_doubt);
    else
        g_assert_cmpstr(warnings, ==, "");
}

static void test_case(gconstpointer data)
{
    const ReadCase *row = data;
    g_autoptr(GBytes) bytes = g_bytes_new(row->text, strlen(row->text));
    check_read_case(row, bytes);
}

static void test_json_case(gconstpointer data)
{
    ReadCase row = *(const ReadCase *)data;
    g_autofree char *text = g_strdelimit(g_strdup(row.text), "'", '"');
    row.text = text;
    test_case(&row);
}

static void add_cases(const char *path, const ReadCase *cases, gsize count, GTestDataFunc test)
{
    for (gsize i = 0; i < count; i++) {
        g_autofree char *name = g_strjoin("/", path, cases[i].name, NULL);
        g_test_add_data_func(name, &cases[i], test);
    }
}

void add_read_cases(const char *path, const ReadCase *cases, gsize count)
{
    add_cases(path, cases, count, test_case);
}

void add_json_cases(const char *path, const ReadCase *cases, gsize count)
{
    add_cases(path, cases, count, test_json_case);
}

FmcSnapshot *snapshot_of(const char *points, const char *tours, const char *settings)
{
    g_autoptr(FmcReading) map = read_text(points);
    g_autofree char *section = g_strconcat("TOUR_SECTION\n", tours, NULL);
    g_autoptr(FmcReading) listed = read_text(section);
    g_autoptr(FmcSettings) parsed = fixture_settings("%s", settings);
    g_autoptr(FmcProblem) problem = NULL;
    g_autoptr(GError) error = NULL;
    FmcSolution *best = fmc_tours_resolve(listed->tours, map->points, parsed, &problem, &error);
    g_assert_no_error(error);
    FmcSnapshot *snapshot = fmc_snapshot_new(problem, parsed);
    snapshot->best = best;
    return snapshot;
}
