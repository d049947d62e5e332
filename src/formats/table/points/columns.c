/* Finds the columns of the coordinates, the names and the work, by the options or the headings. */
#include "formats/table/points/columns.h"

#include <glib/gi18n-lib.h>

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

/* The column with this role, or −1. `rival` gets another that has as good a claim, or −1. */
static int find_role(const FmcTable *table, const FmcColumn *columns, FmcRole role, int *rival)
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

static gboolean find_by_headings(FmcTable *table, const FmcColumn *columns, GError **error)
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

static int find_compass_point(const FmcTable *table, const FmcColumn *columns, const char *letters)
{
    for (int i = 0; i < table->width; i++) {
        if (columns[i].type != FMC_CELL_COORDINATE)
            continue;
        g_auto(GStrv) words = fmc_heading_words(fmc_table_heading(table, i));
        if (*words && fmc_words_include(letters, *words))
            return i;
    }
    return -1;
}

/* On its own, a surveyor's “N” would as likely be a count. Far apart, they may be any letters. */
static gboolean find_by_compass(FmcTable *table, const FmcColumn *columns)
{
    int east = find_compass_point(table, columns, " e o ost rechts rw ekoord ");
    int north = find_compass_point(table, columns, " n nord hoch hw nkoord ");
    table->by_compass = east >= 0 && north >= 0 && ABS(east - north) <= 2;
    if (table->by_compass) {
        table->x = east;
        table->y = north;
    }
    return table->by_compass;
}

static gboolean find_coordinates(FmcTable *table, const FmcColumn *columns, GError **error)
{
    const FmcReadOptions *options = table->source->options;
    if (!fmc_table_find_chosen(table, options->x_column, "--x-column", &table->x, error) ||
        !fmc_table_find_chosen(table, options->y_column, "--y-column", &table->y, error))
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
    return find_by_compass(table, columns) || fmc_table_guess_coordinates(table, columns, error);
}

static gboolean find_work(FmcTable *table, const FmcColumn *columns, GError **error)
{
    const char *chosen = fmc_read_options_work_column(table->source->options);
    if (!fmc_table_find_chosen(table, chosen, "--work-column", &table->work, error))
        return FALSE;
    if (chosen)
        fmc_source_offer_work(table->source, chosen);
    for (int i = 0; i < table->width; i++) {
        const char *heading = fmc_table_heading(table, i);
        FmcRole role = columns[i].heading.role;
        if (columns[i].type == FMC_CELL_COORDINATE &&
            (role == FMC_ROLE_NONE || role > FMC_ROLE_ID) &&
            (fmc_heading_topics(heading) & ~FMC_TOPIC_TIME) == FMC_TOPIC_WORK)
            fmc_source_offer_work(table->source, heading);
    }
    return TRUE;
}

/* A second position in each row, such as “home_lat” and “home_lon”. */
static void report_other_coordinates(const FmcTable *table, const FmcColumn *columns)
{
    int found[2] = {-1, -1};
    for (int i = 0; i < table->width && !table->source->options->x_column; i++) {
        FmcRole role = columns[i].heading.role;
        if (i != table->x && i != table->y && columns[i].type == FMC_CELL_COORDINATE &&
            (role == columns[table->x].heading.role || role == columns[table->y].heading.role) &&
            fmc_role_is_coordinate(role))
            found[role == columns[table->y].heading.role] = i;
    }
    if (found[0] < 0 || found[1] < 0)
        return;
    g_autofree char *x = fmc_table_column_label(table, found[0]);
    g_autofree char *y = fmc_table_column_label(table, found[1]);
    fmc_source_doubt(table->source, 0,
                     _("Columns %s and %s look like points too, and are left out; --x-column and "
                       "--y-column choose them"),
                     x, y);
}

gboolean fmc_table_find_columns(FmcTable *table, GError **error)
{
    g_autofree FmcColumn *columns = g_new0(FmcColumn, table->width);
    for (int i = 0; i < table->width; i++)
        if (!fmc_table_holds_distances(table, i))
            columns[i] =
                (FmcColumn){fmc_heading_read(fmc_table_heading(table, i)), usual_type(table, i)};

    const char *names = table->source->options->name_column;
    if (g_strcmp0(names, "none") == 0)
        table->name = -1;
    else if (!fmc_table_find_chosen(table, names, "--name-column", &table->name, error))
        return FALSE;
    gboolean found = find_work(table, columns, error) &&
                     (table->kind == FMC_POINTS_MATRIX || find_coordinates(table, columns, error));
    if (found && table->x >= 0)
        report_other_coordinates(table, columns);
    if (!names && (table->name < 0 || table->source->options->language))
        fmc_table_guess_names(table, columns);
    return found;
}
