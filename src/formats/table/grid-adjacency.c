/* A graph as Python and JavaScript spell it: “{'A': {'B': 75}}”, “{A: [['B', 75]]}”. */
#include "formats/table/grid.h"

#include <string.h>

#define OPENING "([{"
#define CLOSING ")]}"
#define MARKS OPENING CLOSING ",:;="

typedef struct {
    const char *at;
    int line;
} Scanner;

/* Returns the next mark, or a quote for any word, which is then in `word`. 0 at the end. */
static char next_token(Scanner *scanner, GString *word)
{
    const char *at = scanner->at;
    for (; g_ascii_isspace(*at) || *at == '#' || g_str_has_prefix(at, "//");) {
        scanner->line += *at == '\n';
        at = g_ascii_isspace(*at) ? at + 1 : strchrnul(at, '\n');
    }
    scanner->at = at + (*at != '\0');
    if (strchr(MARKS, *at))
        return *at;
    gboolean is_quoted = *at == '\'' || *at == '"';
    const char stops[] = {*at, '\n', '\0'};
    gsize length = is_quoted ? strcspn(at + 1, stops) : strcspn(at, MARKS " \t\n");
    g_string_append_len(g_string_truncate(word, 0), at + is_quoted, (gssize)length);
    scanner->at = at + is_quoted + length;
    scanner->at += is_quoted && *scanner->at == *at;
    return '"';
}

static void add_row(FmcGrid *grid, const char *from, const char *to, const char *value, int line)
{
    fmc_grid_add_text(grid, from);
    fmc_grid_add_text(grid, to);
    fmc_grid_add_text(grid, value);
    fmc_grid_end_row(grid, line, FMC_REMARK_NONE);
}

/* “{'A': {'x': 1, 'y': 2}}” has the same shape, but x and y have no entries of their own. */
static gboolean neighbours_are_places(const FmcGrid *grid)
{
    g_autoptr(GHashTable) places = g_hash_table_new(g_str_hash, g_str_equal);
    for (int row = 1; row < fmc_grid_height(grid); row++)
        g_hash_table_add(places, (gpointer)fmc_grid_cell(grid, row, 0));
    int known = 0;
    for (int row = 1; row < fmc_grid_height(grid); row++)
        known += g_hash_table_contains(places, fmc_grid_cell(grid, row, 1));
    return known > 0 && 3 * known >= fmc_grid_height(grid) - 1;
}

static gboolean is_among(char token, const char *marks)
{
    return token != '\0' && strchr(marks, token);
}

FmcGrid *fmc_grid_split_adjacency(const char *text)
{
    Scanner scanner = {strchr(text, '{'), 1};
    if (!scanner.at)
        return NULL;
    for (const char *at = text; at < scanner.at; at++)
        scanner.line += *at == '\n';
    g_autoptr(FmcGrid) grid = fmc_grid_new(',');
    add_row(grid, "from", "to", "cost", scanner.line);
    g_autoptr(GString) word = g_string_new(NULL);
    g_autoptr(GString) key = g_string_new(NULL);
    g_autoptr(GString) from = g_string_new(NULL);
    char before[3] = {0}; /* the last tokens, the latest first */
    for (char token; !fmc_grid_is_full(grid) && (token = next_token(&scanner, word));) {
        gboolean is_value = token == '"' && before[1] == '"' &&
                            (before[0] == ':' || (before[0] == ',' && is_among(before[2], "([")));
        if (is_among(token, OPENING) && before[0] == ':')
            g_string_assign(from, key->str);
        /* “A: (1, 2)” is a position, and “(B, 75, 60)” has more than a distance. */
        gboolean is_position = is_among(before[0], "([") && before[1] == ':';
        gboolean is_third = before[0] == ',' && before[1] == '"' && before[2] == ',';
        if (token == '"' && (is_position || is_third || (is_value && from->len == 0)))
            return NULL;
        if (is_value)
            add_row(grid, from->str, key->str, word->str, scanner.line);
        if (token == '"')
            g_string_assign(key, word->str);
        memmove(before + 1, before, 2);
        before[0] = token;
    }
    return fmc_grid_is_full(grid) || neighbours_are_places(grid) ? g_steal_pointer(&grid) : NULL;
}
