/* Finds the columns of the coordinates and the names: by the options, the headings, or content. */
#include "formats/table/table.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    FmcHeading heading;
    FmcCellType type; /* of most of its first cells */
} Column;

static FmcCellType usual_type(const FmcTable *table, int column)
{
    int counts[FMC_CELL_TYPE_COUNT] = {0};
    for (int row = table->first; row < MIN(table->end, table->first + FMC_SAMPLE_ROWS); row++)
        counts[fmc_cell_type(fmc_grid_cell(table->grid, row, column))]++;
    FmcCellType usual = FMC_CELL_EMPTY;
    counts[FMC_CELL_EMPTY] = 1;
    for (FmcCellType type = FMC_CELL_TEXT; type < FMC_CELL_TYPE_COUNT; type++)
        if (counts[type] >= counts[usual])
            usual = type;
    return usual;
}

static gboolean find_chosen(const FmcTable *table, const char *choice, const char *flag,
                            int *column, GError **error)
{
    if (!choice)
        return TRUE;
    if (fmc_cell_integer(choice, 1, table->width, column)) {
        --*column;
        return TRUE;
    }
    for (int exactly = TRUE; exactly >= FALSE; exactly--) {
        for (*column = 0; *column < table->width; ++*column) {
            const char *heading = fmc_table_heading(table, *column);
            if (exactly ? g_str_equal(heading, choice) : fmc_headings_match(heading, choice))
                return TRUE;
        }
    }
    *column = -1;
    return fmc_source_fail(table->source, error, FMC_ERROR_AMBIGUOUS, 0,
                           _("There is no column “%s”; give %s a heading or a number from 1 to %d"),
                           choice, flag, table->width);
}

/* The column with this role, or −1. `rival` gets another that has as good a claim, or −1. */
static int find_role(const FmcTable *table, const Column *columns, FmcRole role, int *rival)
{
    int best = -1;
    int highest = 0;
    for (int i = 0; i < table->width; i++) {
        if (columns[i].heading.role != role || i == table->x || i == table->y)
            continue;
        int claim = 1 + columns[i].heading.exact + 2 * (columns[i].type >= FMC_CELL_COORDINATE);
        if (claim >= highest)
            *rival = claim == highest ? i : -1;
        if (claim > highest) {
            best = i;
            highest = claim;
        }
    }
    return best;
}

static gboolean refuse_rivals(const FmcTable *table, int column, int rival, GError **error)
{
    g_autofree char *one = fmc_table_column_label(table, column);
    g_autofree char *other = fmc_table_column_label(table, rival);
    return fmc_source_fail(table->source, error, FMC_ERROR_AMBIGUOUS,
                           fmc_grid_row(table->grid, table->header)->line,
                           _("Columns %s and %s name the same coordinate; choose with --x-column "
                             "and --y-column"),
                           one, other);
}

static gboolean find_by_headings(FmcTable *table, const Column *columns, GError **error)
{
    static const FmcRole roles[][2] = {{FMC_ROLE_LONGITUDE, FMC_ROLE_LATITUDE},
                                       {FMC_ROLE_X, FMC_ROLE_Y}};
    int found[2][2];
    int rivals[2][2] = {{-1, -1}, {-1, -1}};
    int claims[2] = {0, 0};
    for (int set = 0; set < 2; set++) {
        int *pair = found[set];
        pair[0] =
            table->x >= 0 ? table->x : find_role(table, columns, roles[set][0], &rivals[set][0]);
        pair[1] =
            table->y >= 0 ? table->y : find_role(table, columns, roles[set][1], &rivals[set][1]);
        if (pair[0] >= 0 && pair[1] >= 0)
            claims[set] = 1 + 2 * (columns[pair[0]].type == FMC_CELL_COORDINATE);
    }
    int set = claims[1] + (table->source->options->kind == FMC_READ_PLANE) > claims[0] && claims[1];
    if (claims[set] == 0)
        return TRUE;
    if (claims[0] == claims[1] && table->source->options->kind == FMC_READ_AUTO)
        fmc_source_warn(table->source, 0,
                        _("Latitude and longitude are read, not x and y; for those, give --kind "
                          "plane"));
    table->x = found[set][0];
    table->y = found[set][1];
    for (int axis = 0; axis < 2; axis++)
        if (rivals[set][axis] >= 0)
            return refuse_rivals(table, found[set][axis], rivals[set][axis], error);
    return TRUE;
}

static gboolean counts_rows(const FmcTable *table, int column)
{
    int before = 0;
    int steps = 0;
    int end = MIN(table->end, table->first + FMC_SAMPLE_ROWS);
    for (int row = table->first; row < end; row++) {
        int number = 0;
        if (!fmc_cell_integer(fmc_grid_cell(table->grid, row, column), 0, G_MAXINT - 1, &number))
            continue;
        if (steps > 0 && number <= before)
            return FALSE;
        steps += steps == 0 || number == before + 1;
        before = number;
    }
    /* A few rows may have been deleted. */
    return 4 * steps >= 3 * (end - table->first);
}

static gboolean refuse_content(const FmcTable *table, int numeric, GError **error)
{
    int line = fmc_grid_row(table->grid, MIN(table->first, table->end - 1))->line;
    if (numeric < 2)
        return fmc_source_fail(table->source, error, FMC_ERROR_AMBIGUOUS, line,
                               _("Two columns of coordinates were not found; name them with "
                                 "--x-column and --y-column, or give --separator"));
    return fmc_source_fail(table->source, error, FMC_ERROR_AMBIGUOUS, line,
                           _("The headings do not tell which columns are the coordinates; choose "
                             "with --x-column and --y-column, or give --kind matrix for a table of "
                             "distances"));
}

static gboolean find_by_content(FmcTable *table, const Column *columns, GError **error)
{
    int numeric[3] = {-1, -1, -1};
    int count = 0;
    int pair = -1;
    int named = 0;
    for (int i = 0; i < table->width; i++) {
        FmcRole role = columns[i].heading.role;
        if (columns[i].type == FMC_CELL_PAIR && (pair < 0 || fmc_role_is_coordinate(role)))
            pair = i;
        if (columns[i].type != FMC_CELL_COORDINATE || role == FMC_ROLE_ID || i == table->name)
            continue;
        named += fmc_role_is_coordinate(role) && role < FMC_ROLE_X_Y;
        numeric[MIN(count, 2)] = i;
        count++;
    }
    if (pair >= 0 && (count < 2 || fmc_role_is_coordinate(columns[pair].heading.role) ||
                      fmc_cell_is_wkt(fmc_grid_cell(table->grid, table->first, pair)))) {
        table->x = table->y = pair;
        return TRUE;
    }
    int skip = count > 2 && counts_rows(table, numeric[0]);
    table->x = numeric[skip];
    table->y = numeric[skip + 1];
    /* With “lat” but no “lon”, the other column of numbers could be anything. */
    if (count - skip != 2 || named > 0 || pair >= 0)
        return refuse_content(table, count, error);
    /* On its own, a surveyor's “N” would as likely be a count. */
    if (fmc_headings_match(fmc_table_heading(table, table->x), "N") &&
        fmc_headings_match(fmc_table_heading(table, table->y), "E")) {
        table->x = table->y;
        table->y = numeric[skip];
    }
    if (table->header >= 0) {
        g_autofree char *x = fmc_table_column_label(table, table->x);
        g_autofree char *y = fmc_table_column_label(table, table->y);
        fmc_source_warn(table->source, 0,
                        _("Columns %s and %s are taken as the coordinates; --x-column and "
                          "--y-column choose others"),
                        x, y);
    }
    return TRUE;
}

/* A column of remarks or categories repeats itself, as names do not. */
static gboolean tells_rows_apart(const FmcTable *table, int column)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    int count = MIN(table->end - table->first, FMC_SAMPLE_ROWS);
    for (int i = 0; i < count; i++)
        g_hash_table_add(seen, (gpointer)fmc_grid_cell(table->grid, table->first + i, column));
    return 2 * (int)g_hash_table_size(seen) > count;
}

static void find_names(FmcTable *table, const Column *columns)
{
    int highest = 0;
    for (int i = 0; i < table->width; i++) {
        if (i == table->x || i == table->y || columns[i].type == FMC_CELL_EMPTY)
            continue;
        int rank =
            fmc_heading_name_rank(fmc_table_heading(table, i), table->source->options->language);
        const char *sample = fmc_grid_cell(table->grid, table->first, i);
        gboolean is_hemisphere = (i == table->x + 1 || i == table->y + 1) && strlen(sample) == 1 &&
                                 strchr("NSEW", *sample);
        if (rank == 0 && i > 0 && (is_hemisphere || !tells_rows_apart(table, i)))
            continue;
        /* Any text makes better names than a column of numbers headed “id”. */
        if (columns[i].type == FMC_CELL_TEXT && !fmc_role_is_coordinate(columns[i].heading.role))
            rank += 3;
        else if (columns[i].heading.role == FMC_ROLE_NAME)
            rank += 2;
        else if (!columns[i].heading.exact)
            rank = 0;
        if (rank > highest) {
            table->name = i;
            highest = rank;
        }
    }
}

static gboolean find_coordinates(FmcTable *table, const Column *columns, GError **error)
{
    const FmcReadOptions *options = table->source->options;
    if (!find_chosen(table, options->x_column, "--x-column", &table->x, error) ||
        !find_chosen(table, options->y_column, "--y-column", &table->y, error))
        return FALSE;
    if (table->x >= 0 && table->y >= 0)
        return TRUE;
    int chosen = MAX(table->x, table->y);
    if (chosen >= 0 && columns[chosen].type == FMC_CELL_PAIR) {
        table->x = table->y = chosen;
        return TRUE;
    }
    if (!find_by_headings(table, columns, error))
        return FALSE;
    if (table->x >= 0 && table->y >= 0)
        return TRUE;
    if (chosen >= 0)
        return fmc_source_fail(table->source, error, FMC_ERROR_AMBIGUOUS, 0,
                               _("Give both --x-column and --y-column"));
    return find_by_content(table, columns, error);
}

gboolean fmc_table_find_columns(FmcTable *table, GError **error)
{
    g_autofree Column *columns = g_new0(Column, table->width);
    for (int i = 0; i < table->width; i++)
        columns[i] = (Column){fmc_heading_read(fmc_table_heading(table, i)), usual_type(table, i)};

    const char *names = table->source->options->name_column;
    if (g_strcmp0(names, "none") != 0 &&
        !find_chosen(table, names, "--name-column", &table->name, error))
        return FALSE;
    gboolean found = find_coordinates(table, columns, error);
    if (!names)
        find_names(table, columns);
    return found;
}
