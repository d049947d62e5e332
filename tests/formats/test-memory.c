/* Files near the limit on size are refused, and never abort, where memory is short. */
#include "formats/packing.h"
#include "formats/reading.h"

#include <string.h>
#include <sys/resource.h>

enum {
    MIB = 1 << 20,
};

#if defined(__has_feature) && !defined(__SANITIZE_ADDRESS__)
#if __has_feature(address_sanitizer)
#define __SANITIZE_ADDRESS__ /* NOLINT: as GCC spells it */
#endif
#endif

typedef struct {
    const char *name;
    GBytes *(*make)(const char *start, const char *unit, int mebibytes);
    const char *start, *unit; /* the text is its start and then the unit over and over */
    int mebibytes;
    int cap; /* on the address space, in MiB */
    const char *cause;
} Case;

static GString *repeat(const char *start, const char *unit, int mebibytes)
{
    GString *text = g_string_new(start);
    while (text->len < (gsize)mebibytes * MIB)
        g_string_append(text, unit);
    return text;
}

static GBytes *as_plain(const char *start, const char *unit, int mebibytes)
{
    return g_string_free_to_bytes(repeat(start, unit, mebibytes));
}

static GBytes *as_gzip(const char *start, const char *unit, int mebibytes)
{
    g_autoptr(GString) text = repeat(start, unit, 1);
    g_autoptr(GBytes) member = pack_gzip_member(text->str);
    GByteArray *all = g_byte_array_new();
    for (int i = 0; i < mebibytes; i++)
        g_byte_array_append(all, g_bytes_get_data(member, NULL), g_bytes_get_size(member));
    return g_byte_array_free_to_bytes(all);
}

static GBytes *as_zip(const char *start, const char *unit, int mebibytes)
{
    g_autoptr(GString) text = repeat(start, unit, mebibytes);
    return pack_zip((const char *[]){"points.csv", text->str, NULL});
}

/* A row of a mebibyte, and the count of its copies. */
static GBytes *as_repeated_rows(const char *start, const char *unit, int mebibytes)
{
    g_autofree char *text = g_strnfill(1023, *unit);
    g_autofree char *rows = g_strdup_printf(
        "<table-row number-rows-repeated='%d'><table-cell number-columns-repeated='1024'><p>%s</p>"
        "</table-cell></table-row>",
        mebibytes, text);
    return pack_ods(rows, "");
}

static GBytes *as_shared_string(const char *start, const char *unit, int mebibytes)
{
    g_autoptr(GString) text = repeat("<si><t>", unit, mebibytes);
    return pack_xlsx("<row><c t='s'><v>0</v></c></row>", "",
                     g_string_append(text, "</t></si>")->str);
}

/* One origin with a name of a kibibyte, which its edges would repeat to that size. */
static GBytes *as_keyed_edges(const char *start, const char *unit, int mebibytes)
{
    g_autofree char *name = g_strnfill(1024, *unit);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "{\"%s\":{", name);
    for (int i = 0; i < mebibytes * 1024; i++)
        g_string_append(text, "\"B\":1,");
    return g_string_free_to_bytes(g_string_append(text, "\"B\":1},\"B\":{}}"));
}

/* Each point of a MultiPoint gets a copy of its name. */
static GBytes *as_named_points(const char *start, const char *unit, int mebibytes)
{
    g_autofree char *name = g_strnfill(1024, *unit);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "{\"properties\":{\"name\":\"%s\"},", name);
    g_string_append(text, "\"geometry\":{\"type\":\"MultiPoint\",\"coordinates\":[");
    for (int i = 0; i < mebibytes * 1024; i++)
        g_string_append(text, "[1,2],");
    return g_string_free_to_bytes(g_string_append(text, "[1,2]]}}"));
}

static const Case cases[] = {
    {"gzip-past-the-limit", as_gzip, "", "1,2\n", 513, 976, "larger than the limit"},
    {"gzip", as_gzip, "", "1,2\n", 200, 128, "memory"},
    {"zip", as_zip, "", "1,2\n", 60, 128, "memory"},
    {"plain", as_plain, "", "1,2\n", 30, 160, "memory"},
    {"one-cell", as_plain, "", "aaaaaaaa", 15, 160, "memory"},
    {"tripled-by-decoding", as_gzip, "", "\x93\x94\x93\x94\x93\x94 \n", 40, 128, "memory"},
    {"json-values", as_plain, "{\"a\":[", "1,", 14, 200, "memory"},
    {"repeated-origin", as_keyed_edges, "", "a", 300, 200, "memory"},
    {"repeated-names", as_named_points, "", "a", 200, 200, "memory"},
    {"repeated-rows", as_repeated_rows, "", "a", 400, 200, "memory"},
    {"shared-string", as_shared_string, "", "aaaaaaaa", 70, 160, "memory"},
};

/* Returns TRUE in the process that is to do the test. */
static gboolean in_own_process(void)
{
#ifdef __SANITIZE_ADDRESS__
    g_test_skip("The sanitizer needs the whole address space");
    return FALSE;
#else
    if (g_test_subprocess())
        return TRUE;
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
    g_test_trap_assert_passed();
    return FALSE;
#endif
}

static void cap_memory(int mebibytes)
{
    struct rlimit cap = {(rlim_t)mebibytes * MIB, (rlim_t)mebibytes * MIB};
    g_assert_cmpint(setrlimit(RLIMIT_AS, &cap), ==, 0);
}

static void test_refused(gconstpointer data)
{
    const Case *row = data;
    if (!in_own_process())
        return;
    g_autoptr(GBytes) bytes = row->make(row->start, row->unit, row->mebibytes);
    cap_memory(row->cap);
    g_autoptr(GError) error = NULL;
    g_assert_null(try_read_bytes("input", bytes, NULL, &error));
    g_assert_error(error, FMC_ERROR, FMC_ERROR_LIMIT);
    assert_contains(error->message, row->cause);
}

/* As standard input is, it has no size to go by. */
static void test_stream(void)
{
    if (!in_own_process())
        return;
    g_autoptr(GBytes) piece = as_plain("", "1,2\n", 1);
    g_autoptr(GInputStream) stream = g_memory_input_stream_new();
    for (int i = 0; i <= FMC_MAX_FILE_BYTES / MIB; i++)
        g_memory_input_stream_add_bytes(G_MEMORY_INPUT_STREAM(stream), piece);
    cap_memory(976);
    g_autoptr(GError) error = NULL;
    g_assert_null(fmc_load_stream(stream, "input", NULL, &error));
    assert_contains(error->message, "larger than the limit");

    g_assert_true(g_seekable_seek(G_SEEKABLE(stream), 0, G_SEEK_SET, NULL, NULL));
    cap_memory(128);
    g_clear_error(&error);
    g_assert_null(fmc_load_stream(stream, "input", NULL, &error));
    assert_contains(error->message, "memory");
}

static void test_fitting_file(void)
{
    if (!in_own_process())
        return;
    g_autoptr(GBytes) bytes = as_gzip("", "1.00000000000000,2.00000000000\n", 4);
    cap_memory(160);
    g_autoptr(FmcReading) reading = read_bytes(bytes);
    g_assert_cmpint(reading->points->n, ==, 4 * (MIB / 31 + 1));
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/memory/", cases[i].name, NULL);
        g_test_add_data_func(path, &cases[i], test_refused);
    }
    g_test_add_func("/memory/stream", test_stream);
    g_test_add_func("/memory/fitting-file", test_fitting_file);
    return g_test_run();
}
