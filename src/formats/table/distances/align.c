/* A table of distances with names on both edges, once a spreadsheet has been at it: rows sorted
 * but not columns, a column of remarks, a row of totals. The names put it straight again. */
#include "formats/table/distances/forms.h"

#include <glib/gi18n-lib.h>

enum {
    SPARE_ROWS = 2,
};

typedef struct {
    int row, column;
} Place;

/* For each row whose name is among the headings, its row and its column. NULL unless those account
 * for every row and column of numbers, other than totals. */
static GArray *match_names(const FmcGrid *grid, int header, int names)
{
    g_autoptr(GHashTable) columns = g_hash_table_new(g_str_hash, g_str_equal);
    for (int column = 0; column < fmc_grid_row(grid, header)->count; column++)
        if (column != names && *fmc_grid_cell(grid, header, column))
            g_hash_table_insert(columns, (gpointer)fmc_grid_cell(grid, header, column),
                                GINT_TO_POINTER(column));

    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(Place));
    for (int row = header + 1; row < fmc_grid_height(grid); row++) {
        const char *name = fmc_grid_cell(grid, row, names);
        gpointer column = NULL;
        if (fmc_grid_row(grid, row)->count > fmc_grid_row(grid, header)->span)
            return NULL;
        if (fmc_heading_read(name).role == FMC_ROLE_TOTAL)
            continue;
        if (g_hash_table_steal_extended(columns, name, NULL, &column)) {
            Place place = {row, GPOINTER_TO_INT(column)};
            g_array_append_val(places, place);
        } else if (fmc_grid_count_coordinates(grid, row) > 0) {
            return NULL;
        }
    }
    if (places->len < 3)
        return NULL;

    GHashTableIter spare;
    g_hash_table_iter_init(&spare, columns);
    for (gpointer heading, column; g_hash_table_iter_next(&spare, &heading, &column);) {
        const char *cell =
            fmc_grid_cell(grid, g_array_index(places, Place, 0).row, GPOINTER_TO_INT(column));
        if (fmc_cell_type(cell) != FMC_CELL_TEXT &&
            fmc_heading_read(heading).role != FMC_ROLE_TOTAL)
            return NULL;
    }
    return g_steal_pointer(&places);
}

static void copy_row(FmcGrid *to, const FmcGrid *from, int row, int names, const GArray *places)
{
    for (int i = -1; i < (int)places->len; i++) {
        int column = i < 0 ? names : g_array_index(places, Place, i).column;
        fmc_grid_add_text(to, fmc_grid_cell(from, row, column));
    }
    fmc_grid_end_row(to, fmc_grid_row(from, row)->line, FMC_REMARK_NONE);
}

static void rebuild(FmcTable *table, int header, int names, const GArray *places)
{
    int n = (int)places->len;
    gboolean has_more =
        fmc_grid_row(table->grid, header)->count > n + 1 + names || table->end > header + n + 1;
    gboolean straight = !has_more && names == 0;
    for (int i = 0; i < n; i++)
        straight &= g_array_index(places, Place, i).column == i + 1;
    if (straight)
        return;
    if (has_more)
        fmc_source_warn(table->source, 0,
                        _("Rows and columns whose names are not on both edges of the table are "
                          "left out"));

    g_autoptr(FmcGrid) old = table->grid;
    table->grid = fmc_grid_new(old->separator);
    copy_row(table->grid, old, header, names, places);
    for (int i = 0; i < n; i++)
        copy_row(table->grid, old, g_array_index(places, Place, i).row, names, places);
    table->header = 0;
    table->end = fmc_grid_height(table->grid);
}

/* Where the diagonal is empty, the first distances across repeat those down, as names would. */
static gboolean is_row_of_distances(const FmcGrid *grid, int row, int corner)
{
    const char *next = fmc_grid_cell(grid, row, corner + 1);
    if (!fmc_distance_is_blank(fmc_grid_cell(grid, row, corner)) || !fmc_distance_is_stated(next))
        return fmc_cell_type(fmc_grid_cell(grid, row, corner)) == FMC_CELL_COORDINATE;
    gboolean starts_counting = fmc_cell_integer(next, 0, 1, &(int){0});
    return *fmc_grid_cell(grid, row, corner - 1) != '\0' ||
           (fmc_distance_is_blank(fmc_grid_cell(grid, row + 1, corner + 1)) && !starts_counting);
}

void fmc_table_align_matrix(FmcTable *table)
{
    const FmcGrid *grid = table->grid;
    /* Between spaces, an empty corner cannot be seen. */
    if (grid->separator == ' ')
        return;
    int margin = 0;
    while (margin < fmc_grid_row(grid, table->end - 1)->count &&
           *fmc_grid_cell(grid, table->end - 1, margin) == '\0')
        margin++;
    for (int header = 0; header < MIN(table->end, FMC_TITLE_ROWS); header++) {
        int span = fmc_grid_row(grid, header)->span;
        if (table->end - header > span + SPARE_ROWS || span > FMC_MAX_MATRIX_POINTS + SPARE_ROWS)
            continue;
        const int edges[] = {margin, margin + 1, span - 1};
        for (gsize i = 0; i < G_N_ELEMENTS(edges); i++) {
            if (is_row_of_distances(grid, header, edges[i]))
                continue;
            g_autoptr(GArray) places = match_names(grid, header, edges[i]);
            if (places) {
                rebuild(table, header, edges[i], places);
                return;
            }
        }
    }
}
