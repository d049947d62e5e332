/* Tells the columns of the coordinates and of the names by what they hold. */
#include "formats/table/points/columns.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static gboolean has_addresses(const FmcTable *table)
{
    /* Without two columns of numbers under it, a header is not known for one. */
    gboolean is_bare = table->header < 0 && fmc_grid_count_coordinates(table->grid, 0) == 0;
    int header = is_bare ? 0 : table->header;
    for (int i = 0; i < MIN(table->width, FMC_SAMPLE_CELLS); i++)
        if (fmc_heading_topics(fmc_grid_cell(table->grid, header, i)) & FMC_TOPIC_ADDRESS)
            return TRUE;
    return FALSE;
}

typedef struct {
    double least, most; /* by size */
    gboolean whole, angles;
} Range;

static Range find_range(const FmcTable *table, int column)
{
    Range range = {INFINITY, 0, TRUE, FALSE};
    for (int row = table->first; row < MIN(table->end, table->first + FMC_SAMPLE_ROWS); row++) {
        FmcCoordinate cell;
        if (!fmc_cell_coordinate(fmc_grid_cell(table->grid, row, column), 0, &cell))
            continue;
        range.least = MIN(range.least, fabs(cell.value));
        range.most = MAX(range.most, fabs(cell.value));
        range.whole &= cell.value == floor(cell.value);
        range.angles |= cell.notation == FMC_NOTATION_ANGLE && cell.axis;
    }
    return range;
}

/* Two columns with hemispheres stand out among any other numbers. */
static gboolean find_angles(FmcTable *table, const FmcColumn *columns)
{
    int found[3] = {-1, -1, -1};
    for (int i = 0, count = 0; i < table->width && count < 3; i++)
        if (columns[i].type == FMC_CELL_COORDINATE && find_range(table, i).angles)
            found[count++] = i;
    table->x = found[0];
    table->y = found[1];
    return found[1] >= 0 && found[2] < 0;
}

/* Not if a heading names something else, or one is as far above the other as a postcode is above a
 * number of parcels. A unit alone may well head a coordinate. */
static gboolean could_be_coordinates(const FmcTable *table)
{
    const double apart = 50;
    Range ranges[2];
    for (int i = 0; i < 2; i++) {
        const char *heading = fmc_table_heading(table, i ? table->y : table->x);
        FmcTopics topics = fmc_heading_topics(heading);
        if (topics & (FMC_TOPIC_ADDRESS | FMC_TOPIC_AMOUNT | FMC_TOPIC_TIME | FMC_TOPIC_WORK |
                      FMC_TOPIC_COST))
            return FALSE;
        ranges[i] = find_range(table, i ? table->y : table->x);
    }
    gboolean is_lopsided = ranges[0].least > apart * MAX(ranges[1].most, 1) ||
                           ranges[1].least > apart * MAX(ranges[0].most, 1);
    if (has_addresses(table))
        return !ranges[0].whole && !ranges[1].whole;
    return !is_lopsided || table->width == 2 || !(ranges[0].whole || ranges[1].whole);
}

static gboolean refuse_content(const FmcTable *table, int numeric, GError **error)
{
    int line = fmc_grid_row(table->grid, MIN(table->first, table->end - 1))->line;
    if (has_addresses(table))
        return fmc_source_fail(table->source, error, FMC_ERROR_AMBIGUOUS, line,
                               _("There are addresses here, but no coordinates, and addresses are "
                                 "not looked up; add a latitude and a longitude to each row, or "
                                 "name their columns with --x-column and --y-column"));
    if (numeric < 2)
        return fmc_source_fail(table->source, error, FMC_ERROR_AMBIGUOUS, line,
                               _("Two columns of coordinates were not found; name them with "
                                 "--x-column and --y-column, or give --separator. For a list of "
                                 "pairs, give --from-column, --to-column and --distance-column"));
    return fmc_source_fail(table->source, error, FMC_ERROR_AMBIGUOUS, line,
                           _("The headings do not tell which columns are the coordinates; choose "
                             "with --x-column and --y-column, or give --kind matrix for a table of "
                             "distances"));
}

static gboolean refuse_other_numbers(const FmcTable *table, GError **error)
{
    if (has_addresses(table))
        return refuse_content(table, 0, error);
    g_autofree char *x = fmc_table_column_label(table, table->x);
    g_autofree char *y = fmc_table_column_label(table, table->y);
    return fmc_source_fail(
        table->source, error, FMC_ERROR_AMBIGUOUS, 0,
        _("The only numbers, in columns %s and %s, do not look like coordinates; "
          "if they are, name them with --x-column and --y-column"),
        x, y);
}

static void doubt_other_position(const FmcTable *table, const FmcColumn *columns)
{
    for (int i = 0; i < table->width; i++) {
        if (i == table->x || columns[i].type != FMC_CELL_PAIR)
            continue;
        g_autofree char *taken = fmc_table_column_label(table, table->x);
        g_autofree char *other = fmc_table_column_label(table, i);
        fmc_source_doubt(table->source, 0,
                         _("Column %s is taken as the positions, but column %s looks like them "
                           "too; --x-column chooses"),
                         taken, other);
        return;
    }
}

gboolean fmc_table_guess_coordinates(FmcTable *table, const FmcColumn *columns, GError **error)
{
    table->source->reading->layout.is_guessed = TRUE;
    int numeric[3] = {-1, -1, -1};
    int count = 0;
    int pair = -1;
    int named = 0;
    for (int i = 0; i < table->width; i++) {
        FmcRole role = columns[i].heading.role;
        if (columns[i].type == FMC_CELL_PAIR && (pair < 0 || fmc_role_is_coordinate(role)))
            pair = i;
        if (columns[i].type != FMC_CELL_COORDINATE || role == FMC_ROLE_ID || i == table->name ||
            i == table->work)
            continue;
        named += fmc_role_is_coordinate(role) && role < FMC_ROLE_X_Y;
        numeric[MIN(count, 2)] = i;
        count++;
    }
    if (pair >= 0 && (count < 2 || fmc_role_is_coordinate(columns[pair].heading.role) ||
                      fmc_cell_is_wkt(fmc_grid_cell(table->grid, table->first, pair)))) {
        table->x = table->y = pair;
        table->source->reading->layout.is_guessed =
            !fmc_role_is_coordinate(columns[pair].heading.role);
        doubt_other_position(table, columns);
        return TRUE;
    }
    if (count > 2 && find_angles(table, columns))
        return TRUE;
    int skip = count > 2 && fmc_table_counts_rows(table, numeric[0]);
    table->x = numeric[skip];
    table->y = numeric[skip + 1];
    /* With “lat” but no “lon”, the other column of numbers could be anything. */
    if (count - skip != 2 || named > 0 || pair >= 0)
        return refuse_content(table, count, error);
    if (!could_be_coordinates(table))
        return refuse_other_numbers(table, error);
    const int fewest_rows = 5;
    if (table->width > 2 && table->end - table->first >= fewest_rows &&
        fmc_table_counts_rows(table, table->x))
        fmc_source_doubt(table->source, 0,
                         _("Column %d counts the rows, but is taken as x for want of another; if "
                           "that is right, name it with --x-column and --y-column"),
                         table->x + 1);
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

/* The share of different cells. Remarks and categories repeat themselves, as names do not. */
static double variety(const FmcTable *table, int column)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    int count = MIN(table->end - table->first, FMC_SAMPLE_ROWS);
    for (int i = 0; i < count; i++)
        g_hash_table_add(seen, (gpointer)fmc_grid_cell(table->grid, table->first + i, column));
    return (double)g_hash_table_size(seen) / count;
}

void fmc_table_guess_names(FmcTable *table, const FmcColumn *columns)
{
    double highest = 0;
    for (int i = 0; i < table->width; i++) {
        if (i == table->x || i == table->y || i == table->work || columns[i].type == FMC_CELL_EMPTY)
            continue;
        double rank =
            fmc_heading_name_rank(fmc_table_heading(table, i), table->source->options->language);
        double share = variety(table, i);
        if (rank == 0 && i > 0 && share <= 0.5)
            continue;
        /* Any text makes better names than a column of numbers headed “id”. */
        if (columns[i].type == FMC_CELL_TEXT && !fmc_role_is_coordinate(columns[i].heading.role))
            rank += 3;
        else if (columns[i].heading.role == FMC_ROLE_NAME)
            rank += 2;
        else if (!columns[i].heading.exact)
            rank = 0;
        /* Only “name” itself keeps its rank if it repeats. */
        if (columns[i].heading.role != FMC_ROLE_NAME || !columns[i].heading.exact)
            rank *= share;
        if (rank > highest) {
            table->name = i;
            highest = rank;
        }
    }
}
