#include "formats/write/csv.h"

#include "base/number.h"

#include <math.h>
#include <string.h>

/* Apostrophes are skipped, so that a name that starts with one of its own comes back whole. */
static gboolean looks_like_formula(const char *text)
{
    return strspn(text + strspn(text, "'"), "=+-@\t\r") > 0;
}

const char *fmc_csv_unguard(const char *cell)
{
    return *cell == '\'' && looks_like_formula(cell) ? cell + 1 : cell;
}

void fmc_csv_add_text(GString *csv, const char *text)
{
    gboolean quoted = strpbrk(text, "\",;|\t\r\n") || strspn(text, "#%/`[{<(") > 0;
    if (quoted)
        g_string_append_c(csv, '"');
    if (looks_like_formula(text))
        g_string_append_c(csv, '\'');
    for (const char *c = text; *c; c++) {
        if (*c == '"')
            g_string_append_c(csv, '"');
        g_string_append_c(csv, *c);
    }
    g_string_append(csv, quoted ? "\"," : ",");
}

void fmc_csv_add_number(GString *csv, double value)
{
    char text[FMC_NUMBER_SIZE];
    if (isfinite(value))
        g_string_append(csv, fmc_number_format(text, value));
    g_string_append_c(csv, ',');
}

void fmc_csv_add_axes(GString *csv, const FmcPoints *points)
{
    g_string_append(csv, fmc_points_are_geographic(points) ? "latitude,longitude," : "x,y,");
}

void fmc_csv_add_position(GString *csv, const FmcPoints *points, int point)
{
    FmcXY at = points->xy[point];
    gboolean geo = fmc_points_are_geographic(points);
    fmc_csv_add_number(csv, geo ? at.y : at.x);
    fmc_csv_add_number(csv, geo ? at.x : at.y);
}

void fmc_csv_end_row(GString *csv)
{
    csv->str[csv->len - 1] = '\n';
}

GBytes *fmc_csv_finish(GString *csv)
{
    if (!g_str_is_ascii(csv->str))
        g_string_prepend(csv, "\xEF\xBB\xBF");
    return g_string_free_to_bytes(csv);
}
