/* Recognises distances as a list, with a row for each pair of places: “from, to, km, minutes”. */
#include "formats/matrix.h"
#include "formats/table/distances/forms.h"

enum {
    TITLE_ROWS = 20,
    FROM = 0,
    TO = 1,
};

#define ANY_TOPIC (~(FmcTopics)0)

static const FmcTopics ends[] = {FMC_TOPIC_FROM, FMC_TOPIC_TO};

static gboolean is_text(const FmcTable *table, int row, int column)
{
    const char *cell = fmc_grid_cell(table->grid, row, column);
    return fmc_cell_type(cell) == FMC_CELL_TEXT && !fmc_cell_is_distance(cell);
}

static gboolean is_about_end(const char *heading, int end)
{
    return (fmc_heading_topics(heading) & (FMC_TOPIC_FROM | FMC_TOPIC_TO)) == ends[end];
}

/* Names are preferred to numbers. */
static int find_end(const FmcTable *table, int end)
{
    int found = -1;
    for (int column = MIN(table->width, FMC_SAMPLE_CELLS) - 1; column >= 0; column--) {
        const char *heading = fmc_table_heading(table, column);
        if (is_about_end(heading, end) && !fmc_role_is_coordinate(fmc_heading_read(heading).role) &&
            !(fmc_heading_topics(heading) & (FMC_TOPIC_TIME | FMC_TOPIC_DISTANCE)) &&
            (found < 0 || is_text(table, table->first, column) ||
             !is_text(table, table->first, found)))
            found = column;
    }
    return found;
}

static int find_axis(const FmcTable *table, int end, FmcRole role)
{
    for (int column = 0; column < MIN(table->width, FMC_SAMPLE_CELLS); column++) {
        const char *heading = fmc_table_heading(table, column);
        if (fmc_heading_read(heading).role == role && is_about_end(heading, end))
            return column;
    }
    return -1;
}

gboolean fmc_table_find_pair_positions(const FmcTable *table, gboolean geo, int columns[2][2])
{
    for (int end = FROM; end <= TO; end++) {
        columns[end][0] = find_axis(table, end, geo ? FMC_ROLE_LONGITUDE : FMC_ROLE_X);
        columns[end][1] = find_axis(table, end, geo ? FMC_ROLE_LATITUDE : FMC_ROLE_Y);
        if (columns[end][0] < 0 || columns[end][1] < 0)
            return FALSE;
    }
    return TRUE;
}

/* The first column of numbers about any of `topics`; with 0, about nothing that is known. */
static int find_values(const FmcTable *table, FmcTopics topics)
{
    for (int column = 0; column < MIN(table->width, FMC_SAMPLE_CELLS); column++) {
        const char *heading = fmc_table_heading(table, column);
        FmcRole role = fmc_heading_read(heading).role;
        FmcTopics own = fmc_heading_topics(heading);
        if (column == table->pairs.ends[FROM] || column == table->pairs.ends[TO] ||
            fmc_role_is_coordinate(role) || role == FMC_ROLE_ID ||
            (topics ? !(own & topics) : own != 0))
            continue;
        for (int row = table->first; row < MIN(table->end, table->first + TITLE_ROWS); row++)
            if (fmc_cell_amount(fmc_grid_cell(table->grid, row, column), 0, &(double){0},
                                &(FmcUnit){0}))
                return column;
    }
    return -1;
}

/* In a list of pairs, places come up again and again, on both sides. In “city, region” they don't.
 */
static gboolean names_recur(const FmcTable *table)
{
    g_autoptr(GHashTable) sides = g_hash_table_new(g_str_hash, g_str_equal);
    int crossed = 0;
    for (int row = table->first; row < table->end; row++) {
        const char *names[2];
        for (int end = FROM; end <= TO; end++)
            names[end] = fmc_grid_cell(table->grid, row, table->pairs.ends[end]);
        for (int end = FROM; end <= TO && !g_str_equal(names[FROM], names[TO]); end++) {
            int seen = GPOINTER_TO_INT(g_hash_table_lookup(sides, names[end]));
            crossed += seen == 1 << !end;
            g_hash_table_insert(sides, (char *)names[end], GINT_TO_POINTER(seen | 1 << end));
        }
        if (g_hash_table_size(sides) > 2 * FMC_MAX_MATRIX_POINTS)
            return FALSE;
    }
    int places = (int)g_hash_table_size(sides);
    return places >= 3 && places <= table->end - table->first && 3 * crossed >= places;
}

static gboolean find_by_headings(FmcTable *table)
{
    for (int row = 0; row < MIN(table->end - 1, TITLE_ROWS); row++) {
        table->header = row;
        table->first = row + 1;
        table->width = fmc_grid_row(table->grid, row)->span;
        table->pairs.ends[FROM] = find_end(table, FROM);
        table->pairs.ends[TO] = find_end(table, TO);
        if (table->pairs.ends[FROM] >= 0 && table->pairs.ends[TO] >= 0)
            return find_values(table, FMC_TOPIC_DISTANCE | FMC_TOPIC_TIME | FMC_TOPIC_COST) >= 0 ||
                   (find_values(table, 0) >= 0 && names_recur(table));
        if (fmc_grid_count_coordinates(table->grid, row) > 0)
            break;
    }
    return FALSE;
}

/* Three columns of numbers are points with their numbers, unless something says otherwise. */
static gboolean find_by_content(FmcTable *table)
{
    table->header = is_text(table, 0, 2) ? 0 : -1;
    table->first = table->header + 1;
    table->width = fmc_grid_row(table->grid, 0)->span;
    table->pairs.ends[FROM] = 0;
    table->pairs.ends[TO] = 1;
    gboolean says_so = table->source->options->kind == FMC_READ_MATRIX ||
                       find_values(table, FMC_TOPIC_DISTANCE | FMC_TOPIC_TIME) >= 0;
    return (says_so || (is_text(table, table->first, 0) && is_text(table, table->first, 1))) &&
           (find_values(table, 0) >= 0 || find_values(table, ANY_TOPIC) >= 0) && names_recur(table);
}

static void choose_values(FmcTable *table)
{
    table->kind = FMC_POINTS_MATRIX;
    int distance = find_values(table, FMC_TOPIC_DISTANCE);
    int time = find_values(table, FMC_TOPIC_TIME);
    int other = find_values(table, FMC_TOPIC_COST);
    other = other >= 0 ? other : find_values(table, 0);
    table->pairs.values = fmc_matrix_takes_time(table->source, distance >= 0, time >= 0) ? time
                          : distance >= 0                                                ? distance
                          : other >= 0                                                   ? other
                                       : find_values(table, ANY_TOPIC);
}

/* A square table may have places called Start and End. */
static gboolean has_names_as_headings(const FmcTable *table)
{
    for (int column = 0; column < table->width; column++)
        if (is_text(table, table->first, 0) &&
            g_str_equal(fmc_table_heading(table, column),
                        fmc_grid_cell(table->grid, table->first, 0)))
            return TRUE;
    return FALSE;
}

gboolean fmc_table_find_pairs(FmcTable *table)
{
    FmcTable tried = *table;
    int positions[2][2];
    if (!find_by_headings(&tried) || has_names_as_headings(&tried))
        return FALSE;
    /* Beside one position, “from” and “to” are opening hours. */
    if (table->header >= 0 && !fmc_table_find_pair_positions(&tried, TRUE, positions) &&
        !fmc_table_find_pair_positions(&tried, FALSE, positions))
        return FALSE;
    *table = tried;
    choose_values(table);
    return TRUE;
}

gboolean fmc_table_guess_pairs(FmcTable *table)
{
    FmcTable tried = *table;
    if (table->header >= 0 || !find_by_content(&tried))
        return FALSE;
    *table = tried;
    choose_values(table);
    return TRUE;
}
