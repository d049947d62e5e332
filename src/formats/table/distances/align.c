/* A table of distances with names on both edges, once a spreadsheet has been at it: rows sorted
 * but not columns, a column of remarks, a row of totals. The names put it straight again. */
#include "formats/table/distances/forms.h"
#include "formats/table/distances/square.h"

#include <glib/gi18n-lib.h>

enum {
    SPARE_ROWS = 2,
};

typedef struct {
    int row, column; /* either is −1 until it is found */
} Place;

/* The names in row `header` against those in column `names`. */
typedef struct {
    const FmcGrid *grid;
    int header, names;
    GArray *places;     /* a Place for each row that has a heading or numbers, other than totals */
    gboolean *is_taken; /* for each column */
    int matched;        /* by name */
} Edges;

static void edges_clear(Edges *edges)
{
    g_clear_pointer(&edges->places, g_array_unref);
    g_clear_pointer(&edges->is_taken, g_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Edges, edges_clear)

static int count_columns(const Edges *edges)
{
    return fmc_grid_row(edges->grid, edges->header)->count;
}

static gboolean is_total(const char *name)
{
    return fmc_heading_read(name).role == FMC_ROLE_TOTAL;
}

/* A place may be called “Total Express”, but it is 0 from itself, and totals come last. */
static gboolean holds_totals(const Edges *edges, int row, int column)
{
    const char *own = fmc_grid_cell(edges->grid, row, column);
    gboolean is_last = row == fmc_grid_height(edges->grid) - 1;
    return is_total(fmc_grid_cell(edges->grid, row, edges->names)) &&
           (!fmc_distance_is_none(own) || (is_last && !fmc_distance_is_stated(own)));
}

/* FALSE unless most rows of numbers have their names among the headings. */
static gboolean match_names(Edges *edges)
{
    const FmcGrid *grid = edges->grid;
    edges->places = g_array_new(FALSE, FALSE, sizeof(Place));
    edges->is_taken = g_new0(gboolean, count_columns(edges));
    g_autoptr(GHashTable) columns = g_hash_table_new(g_str_hash, g_str_equal);
    for (int column = 0; column < count_columns(edges); column++)
        if (column != edges->names && *fmc_grid_cell(grid, edges->header, column))
            g_hash_table_insert(columns, (gpointer)fmc_grid_cell(grid, edges->header, column),
                                GINT_TO_POINTER(column));

    for (int row = edges->header + 1; row < fmc_grid_height(grid); row++) {
        const char *name = fmc_grid_cell(grid, row, edges->names);
        if (fmc_grid_row(grid, row)->count > fmc_grid_row(grid, edges->header)->span)
            return FALSE;
        gpointer column = NULL;
        gboolean has_column = g_hash_table_steal_extended(columns, name, NULL, &column) &&
                              !holds_totals(edges, row, GPOINTER_TO_INT(column));
        Place place = {row, has_column ? GPOINTER_TO_INT(column) : -1};
        if (has_column)
            edges->is_taken[place.column] = TRUE;
        edges->matched += has_column;
        if (has_column || (!is_total(name) && fmc_grid_count_coordinates(grid, row) > 0))
            g_array_append_val(edges->places, place);
    }
    return edges->matched >= 3 && 2 * edges->matched > (int)edges->places->len;
}

/* Whether the column is headed and has numbers, but no row has taken it. */
static gboolean is_spare(const Edges *edges, int column)
{
    const char *heading = fmc_grid_cell(edges->grid, edges->header, column);
    const char *cell =
        fmc_grid_cell(edges->grid, g_array_index(edges->places, Place, 0).row, column);
    return !edges->is_taken[column] && column != edges->names && *heading != '\0' &&
           fmc_cell_type(cell) != FMC_CELL_TEXT && !is_total(heading);
}

/* A name that is spelt two ways still has its 0 where its row and its column meet. */
static void match_by_diagonal(Edges *edges, Place *place)
{
    int found = -1;
    for (int column = 0; column < count_columns(edges); column++) {
        if (edges->is_taken[column] ||
            !fmc_distance_is_none(fmc_grid_cell(edges->grid, place->row, column)) ||
            !is_spare(edges, column))
            continue;
        if (found >= 0)
            return;
        found = column;
    }
    place->column = found;
    if (found >= 0)
        edges->is_taken[found] = TRUE;
}

/* The first row that has no column, or else the first column that has no row. Else both are −1. */
static Place find_stray(Edges *edges)
{
    for (guint i = 0; i < edges->places->len; i++) {
        Place *place = &g_array_index(edges->places, Place, i);
        if (place->column < 0)
            match_by_diagonal(edges, place);
        if (place->column < 0)
            return *place;
    }
    for (int column = 0; column < count_columns(edges); column++)
        if (is_spare(edges, column))
            return (Place){-1, column};
    return (Place){-1, -1};
}

/* The name of a column or a row that holds no place's distances, or NULL. */
static const char *find_left_out(const Edges *edges)
{
    for (int column = 0; column < count_columns(edges); column++) {
        const char *heading = fmc_grid_cell(edges->grid, edges->header, column);
        if (!edges->is_taken[column] && column != edges->names && *heading)
            return heading;
    }
    int row = edges->header + 1;
    for (guint i = 0; i < edges->places->len && g_array_index(edges->places, Place, i).row == row;
         i++)
        row++;
    return row < fmc_grid_height(edges->grid) ? fmc_grid_cell(edges->grid, row, edges->names)
                                              : NULL;
}

static void copy_row(FmcGrid *to, const FmcGrid *from, int row, int names, const GArray *places)
{
    for (int i = -1; i < (int)places->len; i++) {
        int column = i < 0 ? names : g_array_index(places, Place, i).column;
        fmc_grid_add_text(to, fmc_grid_cell(from, row, column));
    }
    fmc_grid_end_row(to, fmc_grid_row(from, row)->line, FMC_REMARK_NONE);
}

static void rebuild(FmcTable *table, const Edges *edges)
{
    const GArray *places = edges->places;
    int n = (int)places->len;
    const char *left_out = find_left_out(edges);
    gboolean straight = !left_out && edges->names == 0;
    for (int i = 0; i < n; i++)
        straight &= g_array_index(places, Place, i).column == i + 1;
    if (straight)
        return;
    if (left_out)
        fmc_source_warn(table->source, 0,
                        _("Rows and columns of totals or remarks are left out, such as “%s”"),
                        left_out);

    g_autoptr(FmcGrid) old = table->grid;
    table->grid = fmc_grid_new(old->separator);
    copy_row(table->grid, old, edges->header, edges->names, places);
    for (int i = 0; i < n; i++)
        copy_row(table->grid, old, g_array_index(places, Place, i).row, edges->names, places);
    table->header = -1;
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

/* The first header and column whose names all match, or with `allows_stray` mostly do. */
static gboolean find_edges(const FmcTable *table, gboolean allows_stray, Edges *edges)
{
    const FmcGrid *grid = table->grid;
    /* Between spaces, an empty corner cannot be seen. */
    if (grid->separator == ' ')
        return FALSE;
    int margin = 0;
    while (margin < fmc_grid_row(grid, table->end - 1)->count &&
           *fmc_grid_cell(grid, table->end - 1, margin) == '\0')
        margin++;
    for (int header = 0; header < MIN(table->end, FMC_TITLE_ROWS); header++) {
        int span = fmc_grid_row(grid, header)->span;
        if (table->end - header > span + SPARE_ROWS || span > FMC_MAX_MATRIX_POINTS + SPARE_ROWS)
            continue;
        const int corners[] = {margin, margin + 1, span - 1};
        for (gsize i = 0; i < G_N_ELEMENTS(corners); i++) {
            edges_clear(edges);
            *edges = (Edges){grid, header, corners[i]};
            if (is_row_of_distances(grid, header, corners[i]) || !match_names(edges))
                continue;
            Place stray = find_stray(edges);
            if (allows_stray || (stray.row < 0 && stray.column < 0))
                return TRUE;
        }
    }
    return FALSE;
}

/* Such a table needs no matching, which namesakes would upset. */
static gboolean is_straight(const FmcTable *table)
{
    FmcSquare square = {table->grid, 1, 1, table->end - 1};
    return square.n > 0 && fmc_square_edges_agree(&square) && fmc_square_has_diagonal(&square) &&
           g_str_equal(fmc_square_entry(&square, 0, 0),
                       fmc_square_entry(&square, square.n - 1, square.n - 1));
}

void fmc_table_align_matrix(FmcTable *table)
{
    g_auto(Edges) edges = {0};
    if (!is_straight(table) && find_edges(table, FALSE, &edges))
        rebuild(table, &edges);
}

gboolean fmc_table_check_edges(const FmcTable *table, GError **error)
{
    g_auto(Edges) edges = {0};
    Place stray = find_edges(table, TRUE, &edges) ? find_stray(&edges) : (Place){-1, -1};
    if (stray.row >= 0)
        return fmc_source_fail(table->source, error, FMC_ERROR_INPUT,
                               fmc_grid_row(table->grid, stray.row)->line,
                               _("“%s” has a row of distances, but no column is headed so"),
                               fmc_grid_cell(table->grid, stray.row, edges.names));
    return stray.column < 0 ||
           fmc_source_fail(table->source, error, FMC_ERROR_INPUT,
                           fmc_grid_row(table->grid, edges.header)->line,
                           _("“%s” heads a column of distances, but no row has that name"),
                           fmc_grid_cell(table->grid, edges.header, stray.column));
}
