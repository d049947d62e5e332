/* Distances beside the points: a row for each place, with its position or its work, and a column
 * for each place too. */
#include "formats/matrix.h"
#include "formats/table/distances/forms.h"

#include <glib/gi18n-lib.h>

enum {
    TRIED_NAME_COLUMNS = 8,
    FEWEST_PLACES = 2,
};

/* Gives each row the last free column that its name heads. Namesakes thus keep their order, and a
 * place called X leaves the coordinate alone. */
static gboolean match_names(const FmcTable *table, int names, int *columns)
{
    g_autoptr(GHashTable) lasts = g_hash_table_new(g_str_hash, g_str_equal);
    g_autofree int *namesakes = g_new0(int, table->width); /* the column before, from 1 */
    for (int column = 0; column < table->width; column++) {
        char *heading = (char *)fmc_table_heading(table, column);
        if (column == names || *heading == '\0')
            continue;
        namesakes[column] = GPOINTER_TO_INT(g_hash_table_lookup(lasts, heading));
        g_hash_table_insert(lasts, heading, GINT_TO_POINTER(column + 1));
    }
    for (int row = table->end - 1; row >= table->first; row--) {
        char *name = (char *)fmc_grid_cell(table->grid, row, names);
        int column = GPOINTER_TO_INT(g_hash_table_lookup(lasts, name)) - 1;
        if (column < 0)
            return FALSE;
        g_hash_table_insert(lasts, name, GINT_TO_POINTER(namesakes[column]));
        columns[row - table->first] = column;
    }
    return TRUE;
}

/* Under any headings, the last columns are distances if their zeros are on the diagonal alone. */
static gboolean match_diagonal(const FmcTable *table, int *columns)
{
    int n = table->end - table->first;
    for (int a = 0; a < n; a++) {
        columns[a] = table->width - n + a;
        double own = 0;
        double next = 0;
        if (!fmc_cell_number(fmc_grid_cell(table->grid, table->first + a, columns[a]), 0, &own) ||
            !fmc_cell_number(fmc_grid_cell(table->grid, table->first + (a + 1) % n, columns[a]), 0,
                             &next) ||
            own != 0 || next <= 0 ||
            fmc_role_is_coordinate(fmc_heading_read(fmc_table_heading(table, columns[a])).role))
            return FALSE;
    }
    return TRUE;
}

/* Numbers under a heading that is not known may be a place that has lost its row. */
static gboolean has_known_extras(FmcTable *table, int names, gboolean *has_positions)
{
    const char *work = table->source->options->work_column;
    int known = 0;
    int unknown = 0;
    *has_positions = table->source->options->x_column != NULL;
    for (int column = 0; column < table->width; column++) {
        if (column == names || fmc_table_holds_distances(table, column) ||
            !fmc_cell_is_distance(fmc_grid_cell(table->grid, table->first + 1, column)))
            continue;
        const char *heading = fmc_table_heading(table, column);
        FmcRole role = fmc_heading_read(heading).role;
        *has_positions |= fmc_role_is_coordinate(role);
        int number = 0;
        if (role == FMC_ROLE_ID || fmc_heading_topics(heading) ||
            (work && (fmc_headings_match(heading, work) ||
                      fmc_cell_integer(work, column + 1, column + 1, &number))))
            known++;
        else
            unknown += *heading != '\0';
    }
    return *has_positions || (known > 0 && unknown == 0);
}

static gboolean has_pair_column(const FmcTable *table)
{
    for (int column = 0; column < MIN(table->width, FMC_SAMPLE_CELLS); column++)
        if (fmc_cell_type(fmc_grid_cell(table->grid, table->first, column)) == FMC_CELL_PAIR &&
            fmc_role_is_coordinate(fmc_heading_read(fmc_table_heading(table, column)).role))
            return TRUE;
    return FALSE;
}

gboolean fmc_table_find_distances(FmcTable *table)
{
    FmcTable tried = *table;
    tried.header = MAX(table->header, 0);
    tried.first = tried.header + 1;
    tried.width = fmc_grid_row(table->grid, tried.header)->count;
    int n = tried.end - tried.first;
    if (n < FEWEST_PLACES || n > FMC_MAX_MATRIX_POINTS || tried.width < n + 2)
        return FALSE;
    g_autofree int *columns = tried.distances = g_new(int, n);
    int names = 0;
    while (names < TRIED_NAME_COLUMNS && !match_names(&tried, names, columns))
        names++;
    names = names < TRIED_NAME_COLUMNS ? names : -1;
    if (names < 0 && (table->header < 0 || n == FEWEST_PLACES || !match_diagonal(&tried, columns)))
        return FALSE;
    gboolean has_positions = FALSE;
    gboolean has_extras = has_known_extras(&tried, names, &has_positions);
    has_positions |= has_pair_column(&tried);
    if (!has_positions && (!has_extras || names < 0))
        return FALSE;
    *table = tried;
    table->distances = g_steal_pointer(&columns);
    table->name = names;
    table->unit = fmc_heading_unit(fmc_table_heading(table, names));
    table->kind = has_positions ? FMC_POINTS_PLANE : FMC_POINTS_MATRIX;
    return TRUE;
}

gboolean fmc_table_read_distances(FmcTable *table, const GArray *rows, GError **error)
{
    FmcReading *reading = table->source->reading;
    g_autoptr(FmcPoints) places = reading->points;
    FmcPoints *points = reading->points = fmc_points_with_matrix(places);
    points->unit = table->unit;
    for (int a = 0; a < points->n; a++) {
        for (int b = 0; b < points->n; b++) {
            int column = table->distances[g_array_index(rows, int, b) - table->first];
            if (a != b && !fmc_table_read_distance(table, g_array_index(rows, int, a), column,
                                                   fmc_matrix_cell(points, a, b), error))
                return FALSE;
        }
    }
    fmc_source_note(table->source, _("Distances: from the columns beside the points"));
    return fmc_matrix_finish(table->source, points, table->x >= 0, error);
}
