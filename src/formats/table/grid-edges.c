/* The lists of edges that networkx writes: “0 1 {'weight': 56, 'name': 'A1'}”. */
#include "formats/table/grid.h"

#include "formats/text/span.h"

#include <string.h>

#define GAPS " \t,;"

/* The first of `stops` outside quotes and brackets, or `end`. */
static const char *find_outside(const char *at, const char *end, const char *stops)
{
    char quote = 0;
    for (int depth = 0; at < end && (quote || depth > 0 || !strchr(stops, *at)); at++) {
        if (quote ? *at == quote : *at == '\'' || *at == '"')
            quote = quote ? 0 : *at;
        else if (!quote)
            depth += (strchr("([{", *at) != NULL) - (strchr(")]}", *at) != NULL);
    }
    return at;
}

/* numpy writes 3.5 as “np.float64(3.5)”. */
static FmcTextSpan bare_value(const char *start, const char *end)
{
    FmcTextSpan value = fmc_text_span_trim(start, end, " '\"");
    const char *opening = memchr(value.start, '(', value.end - value.start);
    return opening && g_str_has_prefix(value.start, "np.")
               ? fmc_text_span_trim(opening, value.end, "()")
               : value;
}

/* Steps `rest` over one “'key': value”. */
static gboolean next_attribute(FmcTextSpan *rest, FmcTextSpan *key, FmcTextSpan *value)
{
    const char *stop = find_outside(rest->start, rest->end, ",");
    const char *colon = find_outside(rest->start, stop, ":");
    if (colon == stop)
        return FALSE;
    *key = fmc_text_span_trim(rest->start, colon, " '\"");
    *value = bare_value(colon + 1, stop);
    rest->start = MIN(stop + 1, rest->end);
    return TRUE;
}

static void add_span(FmcGrid *grid, FmcTextSpan span)
{
    fmc_grid_add_cell(grid, span.start, span.end - span.start);
}

/* The attributes of the first edge head the columns. */
static void add_header(FmcGrid *grid, FmcTextSpan attributes, int line)
{
    fmc_grid_add_text(grid, "from");
    fmc_grid_add_text(grid, "to");
    FmcTextSpan key;
    FmcTextSpan value;
    for (int i = 0; i < FMC_SAMPLE_CELLS && next_attribute(&attributes, &key, &value); i++)
        add_span(grid, key);
    fmc_grid_end_row(grid, line, FMC_REMARK_NONE);
}

static void add_attribute(FmcGrid *grid, FmcTextSpan attributes, const char *heading)
{
    FmcTextSpan key;
    FmcTextSpan value;
    while (next_attribute(&attributes, &key, &value)) {
        gsize length = key.end - key.start;
        if (strlen(heading) == length && strncmp(key.start, heading, length) == 0) {
            add_span(grid, value);
            return;
        }
    }
    fmc_grid_add_text(grid, NULL);
}

/* A name may hold spaces only if something else parts the two. */
static gboolean split_line(FmcTextSpan line, FmcTextSpan parts[3])
{
    const char *brace = memchr(line.start, '{', line.end - line.start);
    if (!brace || line.end[-1] != '}' || memchr(line.start, '=', brace - line.start))
        return FALSE;
    FmcTextSpan ends = fmc_text_span_trim(line.start, brace, GAPS);
    const char *cut = find_outside(ends.start, ends.end, "\t,;");
    cut = cut < ends.end ? cut : find_outside(ends.start, ends.end, " ");
    parts[0] = (FmcTextSpan){ends.start, cut};
    parts[1] = fmc_text_span_trim(cut, ends.end, GAPS);
    parts[2] = (FmcTextSpan){brace + 1, line.end - 1};
    return cut < ends.end &&
           (*cut != ' ' || find_outside(parts[1].start, parts[1].end, " ") == parts[1].end);
}

FmcGrid *fmc_grid_split_edges(const char *text)
{
    g_autoptr(FmcGrid) grid = fmc_grid_new(',');
    int number = 1;
    for (const char *at = text; *at && !fmc_grid_is_full(grid); number++) {
        const char *stop = strchrnul(at, '\n');
        FmcTextSpan line = fmc_text_span_trim(at, stop, " \t");
        at = stop + (*stop == '\n');
        if (line.start == line.end || *line.start == '#')
            continue;
        FmcTextSpan parts[3];
        if (!split_line(line, parts))
            return NULL;
        if (fmc_grid_height(grid) == 0)
            add_header(grid, parts[2], number);
        add_span(grid, parts[0]);
        add_span(grid, parts[1]);
        for (int column = 2; column < fmc_grid_row(grid, 0)->count; column++)
            add_attribute(grid, parts[2], fmc_grid_cell(grid, 0, column));
        fmc_grid_end_row(grid, number, FMC_REMARK_NONE);
    }
    return fmc_grid_height(grid) > 2 && (fmc_grid_row(grid, 0)->count > 2) ? g_steal_pointer(&grid)
                                                                           : NULL;
}
