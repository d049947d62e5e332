/* Points in brackets, as Python, numpy, JSON and maths books list them: “[(1, 2), (3, 4)]”. */
#include "formats/table/grid.h"

#include "formats/text/span.h"

#include <string.h>

#define OPENING "([{"
#define CLOSING ")]}"
#define FILLER OPENING CLOSING ",;:= \t\n'\""

static void add_trimmed(FmcGrid *grid, const char *start, const char *end, const char *filler)
{
    FmcTextSpan cell = fmc_text_span_trim(start, end, filler);
    if (cell.start < cell.end)
        fmc_grid_add_cell(grid, cell.start, cell.end - cell.start);
}

static void add_items(FmcGrid *grid, const char *start, const char *end)
{
    gsize length = end - start;
    const char *cuts = " \t\n";
    if (memchr(start, ';', length))
        cuts = ";";
    else if (memchr(start, ',', length))
        cuts = ",";
    for (const char *at = start; at <= end && !fmc_grid_is_full(grid); at++) {
        if (at == end || strchr(cuts, *at)) {
            add_trimmed(grid, start, at, " \t\n'\"");
            start = at + 1;
        }
    }
}

/* What stands before a group on its line is its name, unless it opens the list: “xy = [”. */
static const char *find_label(const char *start, const char *opening)
{
    const char *label = opening;
    while (label > start && !strchr(OPENING "\n", label[-1]))
        label--;
    return label;
}

static gboolean has_only(const char *start, const char *end, const char *allowed)
{
    while (start < end && strchr(allowed, *start))
        start++;
    return start >= end;
}

/* The rest of a name that is followed by “=”: the 13 of “usa13 = [”. */
static gboolean is_assigned_to(const char *at)
{
    const int longest_name = 64;
    for (int i = 0; i < longest_name && (g_ascii_isalnum(*at) || *at == '_' || *at == ' '); i++)
        at++;
    return *at == '=';
}

/* Points have two numbers to a row, and pairs of places one after their names. */
static gboolean holds_numbers(const FmcGrid *grid)
{
    int last = fmc_grid_height(grid) - 1;
    return fmc_grid_usual_span(grid, NULL) >= 2 ||
           (last > 0 && fmc_grid_row(grid, last)->count >= 3 &&
            fmc_grid_count_coordinates(grid, last) == 1);
}

/* Outside the brackets there may be headings and names, but no cells of a table. */
static gboolean is_plain_gap(const char *start, const char *label, const char *opening)
{
    for (const char *at = start; at < label; at++) {
        if (*at == '#')
            at = strchrnul(at, '\n');
        else if (g_ascii_isdigit(*at) && !is_assigned_to(at))
            return FALSE;
    }
    label += strspn(label, ",;: \t\"");
    if (label >= opening)
        return TRUE;
    const char *cut = label + strcspn(label, ",;\t|" OPENING);
    return !fmc_cell_is_wkt(label) && has_only(cut, opening, ",; \t");
}

/* “"(1, 2)",Bakery” is a row of CSV with a pair in its first cell. */
static gboolean ends_quoted_cell(const char *closing)
{
    if (closing[1] != '"' || closing[2] == '\0' || !strchr(",;\t", closing[2]))
        return FALSE;
    const char *next = closing + 3 + strspn(closing + 3, " \"");
    return !strchr(OPENING CLOSING "\n", *next);
}

static int count_lines(const char *start, const char *end)
{
    int lines = 0;
    for (; start < end; start++)
        lines += *start == '\n';
    return lines;
}

/* Lines of words among the groups are rows too: a header, or a name that lacks its point. */
static void add_word_lines(FmcGrid *grid, const char *start, const char *end, int line)
{
    for (const char *stop; (stop = memchr(start, '\n', end - start)); start = stop + 1, line++) {
        if (start + strcspn(start, OPENING CLOSING "#=\n") == stop &&
            !has_only(start, stop, ". ") && !fmc_grid_is_full(grid)) {
            add_items(grid, start, stop);
            fmc_grid_end_row(grid, line, FMC_REMARK_NONE);
        }
    }
}

FmcGrid *fmc_grid_split_tuples(const char *text)
{
    g_autoptr(FmcGrid) grid = fmc_grid_new(',');
    const char *rest = text;
    const char *opening = NULL;
    int line = 1;
    for (const char *at = text; (at = strpbrk(at, OPENING CLOSING "#")); at++) {
        if (*at == '#') {
            at = strchrnul(at, '\n') - 1;
        } else if (strchr(OPENING, *at)) {
            opening = at;
        } else if (opening) {
            const char *label = find_label(rest, opening);
            if (!is_plain_gap(rest, label, opening) || ends_quoted_cell(at))
                return NULL;
            add_word_lines(grid, rest, label, line);
            add_trimmed(grid, label, opening, FILLER);
            add_items(grid, opening + 1, at);
            if (fmc_grid_is_full(grid))
                return g_steal_pointer(&grid);
            fmc_grid_end_row(grid, line + count_lines(rest, opening), FMC_REMARK_NONE);
            line += count_lines(rest, at);
            rest = at + 1;
            opening = NULL;
        }
    }
    add_word_lines(grid, rest, strchr(rest, '\0'), line);
    if ((strpbrk(rest, "0123456789") && !g_str_has_prefix(rest + strspn(rest, FILLER), "dtype")) ||
        !holds_numbers(grid))
        return NULL;
    return g_steal_pointer(&grid);
}
