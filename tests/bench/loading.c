/* The time to read a large file of each kind. */
#include "bench/bench.h"

#include "base/random.h"
#include "formats/packing.h"
#include "formats/read.h"

enum {
    ROWS = 100000,
    COLUMNS = 8,
};

typedef enum {
    CSV,
    XLSX,
    ODS,
} Kind;

/* Cells are spelled as Excel and LibreOffice spell them. */
typedef struct {
    Kind kind;
    GString *rows, *strings;
    int shared;
} Sheet;

static void add_cell(Sheet *sheet, int row, int column, const char *text)
{
    gboolean is_number = g_ascii_isdigit(*text);
    if (sheet->kind == CSV) {
        g_string_append_printf(sheet->rows, "%s%s", column > 0 ? "," : "", text);
    } else if (sheet->kind == ODS) {
        const char *type = is_number ? "float" : "string";
        g_string_append_printf(sheet->rows, "<table:table-cell office:value-type=\"%s\" ", type);
        if (is_number)
            g_string_append_printf(sheet->rows, "office:value=\"%s\" ", text);
        g_string_append_printf(sheet->rows,
                               "calcext:value-type=\"%s\"><text:p>%s</text:p></table:table-cell>",
                               type, text);
    } else if (is_number) {
        g_string_append_printf(sheet->rows, "<c r=\"%c%d\" s=\"0\"><v>%s</v></c>", 'A' + column,
                               row, text);
    } else {
        g_string_append_printf(sheet->strings, "<si><t>%s</t></si>", text);
        g_string_append_printf(sheet->rows, "<c r=\"%c%d\" s=\"0\" t=\"s\"><v>%d</v></c>",
                               'A' + column, row, sheet->shared++);
    }
}

static char *make_row(int row, FmcRandom *random)
{
    if (row == 1)
        return g_strdup("id,name,street,postcode,latitude,longitude,parcels,kg");
    double latitude = 44 + 8 * fmc_random_unit(random);
    double longitude = 22 + 18 * fmc_random_unit(random);
    return g_strdup_printf("%d,Place %d,Street %d,%d,%.6f,%.6f,%d,%.1f", row, row, row % 977,
                           10000 + row % 8999, latitude, longitude, row % 9,
                           50 * fmc_random_unit(random));
}

static GBytes *make_file(Kind kind)
{
    static const char *const around[][2] = {
        {"", "\n"}, {"<row>", "</row>"}, {"<table:table-row>", "</table:table-row>"}};
    g_autoptr(GString) rows = g_string_new(NULL);
    g_autoptr(GString) strings = g_string_new(NULL);
    Sheet sheet = {kind, rows, strings};
    FmcRandom random = fmc_random_new(1, 0);
    for (int row = 1; row <= ROWS + 1; row++) {
        g_autofree char *line = make_row(row, &random);
        g_auto(GStrv) cells = g_strsplit(line, ",", COLUMNS);
        g_string_append(rows, around[kind][0]);
        for (int column = 0; column < COLUMNS; column++)
            add_cell(&sheet, row, column, cells[column]);
        g_string_append(rows, around[kind][1]);
    }
    if (kind == CSV)
        return g_bytes_new(rows->str, rows->len);
    return kind == XLSX ? pack_xlsx(rows->str, "", strings->str) : pack_ods(rows->str, "");
}

void bench_load(Bench *bench)
{
    static const char *const names[] = {"CSV", "xlsx", "ods"};
    bench_table("Loading", "File | Rows | Columns | Seconds");
    for (Kind kind = CSV; kind <= ODS; kind++) {
        g_autoptr(GBytes) bytes = make_file(kind);
        gint64 start = g_get_monotonic_time();
        g_autoptr(GError) error = NULL;
        g_autoptr(FmcReading) reading = fmc_read_bytes(bytes, names[kind], NULL, NULL, &error);
        if (!reading)
            bench_fail(error);
        printf("| %s | %d | %d | %.2f |\n", names[kind], reading->points->n, COLUMNS,
               bench_seconds_since(start));
    }
}
