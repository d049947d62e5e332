/* What the columns of a list of pairs hold. */
#include "formats/matrix.h"
#include "formats/table/distances/pairs/steps.h"

#include <string.h>

#define ANY_TOPIC (~(FmcTopics)0)
#define BOTH_ENDS (FMC_TOPIC_FROM | FMC_TOPIC_TO)

static int sampled_width(const FmcTable *table)
{
    return MIN(table->width, FMC_SAMPLE_CELLS);
}

static gboolean is_about_end(const char *heading, int end)
{
    return (fmc_heading_topics(heading) & BOTH_ENDS) ==
           (end == FMC_FROM ? FMC_TOPIC_FROM : FMC_TOPIC_TO);
}

FmcRole fmc_pairs_role(const FmcTable *table, int column)
{
    g_autofree char *heading = g_strdup(fmc_table_heading(table, column));
    return fmc_heading_read(g_strdelimit(heading, "012", ' ')).role;
}

/* Names are preferred to numbers. */
int fmc_pairs_find_end(const FmcTable *table, int end)
{
    int found = -1;
    for (int column = sampled_width(table) - 1; column >= 0; column--) {
        const char *heading = fmc_table_heading(table, column);
        if (is_about_end(heading, end) && !fmc_role_is_coordinate(fmc_heading_read(heading).role) &&
            !(fmc_heading_topics(heading) & (FMC_TOPIC_TIME | FMC_TOPIC_DISTANCE)) &&
            (found < 0 || fmc_pairs_holds_names(table, column) ||
             !fmc_pairs_holds_names(table, found)))
            found = column;
    }
    return found;
}

/* FMC_ROLE_POSITION stands for any cell that holds both coordinates. */
static gboolean has_role(const FmcTable *table, int column, FmcRole role)
{
    return role == FMC_ROLE_POSITION
               ? fmc_cell_type(fmc_grid_cell(table->grid, table->first, column)) == FMC_CELL_PAIR
               : fmc_pairs_role(table, column) == role;
}

/* By its heading, or else by order if the role has just two columns. */
static int find_axis(const FmcTable *table, int end, FmcRole role)
{
    int found[2] = {-1, -1};
    int count = 0;
    for (int column = 0; column < sampled_width(table); column++) {
        if (!has_role(table, column, role))
            continue;
        if (is_about_end(fmc_table_heading(table, column), end))
            return column;
        found[MIN(count, 1)] = column;
        count++;
    }
    if (count != 2)
        return -1;
    return found[is_about_end(fmc_table_heading(table, found[end]), !end) ? !end : end];
}

gboolean fmc_pairs_find_positions(FmcTable *table)
{
    static const FmcRole roles[][2] = {{FMC_ROLE_LONGITUDE, FMC_ROLE_LATITUDE},
                                       {FMC_ROLE_X, FMC_ROLE_Y},
                                       {FMC_ROLE_POSITION, FMC_ROLE_POSITION}};
    for (gsize set = 0; set < G_N_ELEMENTS(roles); set++) {
        int columns[2][2];
        gboolean has_all = TRUE;
        for (int i = 0; i < 4 && has_all; i++) {
            columns[i / 2][i % 2] = find_axis(table, i / 2, roles[set][i % 2]);
            has_all = columns[i / 2][i % 2] >= 0;
        }
        if (has_all) {
            memcpy(table->pairs.positions, columns, sizeof columns);
            return TRUE;
        }
    }
    return FALSE;
}

char *fmc_pairs_dup_place(const FmcTable *table, int row, int end)
{
    const int *at = table->pairs.positions[end];
    int name = table->pairs.ends[end];
    const char *cell = fmc_grid_cell(table->grid, row, name >= 0 ? name : at[0]);
    int number = 0;
    /* numpy writes place 1 as 1.0 or 1.000e+00. */
    if (name >= 0 && strpbrk(cell, ".+") && fmc_cell_integer(cell, 0, G_MAXINT, &number))
        return g_strdup_printf("%d", number);
    if (name >= 0 || at[0] == at[1])
        return g_strdup(cell);
    return g_strconcat(fmc_grid_cell(table->grid, row, MIN(at[0], at[1])), ", ",
                       fmc_grid_cell(table->grid, row, MAX(at[0], at[1])), NULL);
}

static gboolean may_hold_values(const FmcTable *table, int column)
{
    FmcRole role = fmc_pairs_role(table, column);
    if (column == table->pairs.ends[FMC_FROM] || column == table->pairs.ends[FMC_TO] ||
        fmc_role_is_coordinate(role) || role == FMC_ROLE_ID ||
        (column < table->pairs.ends[FMC_FROM] && fmc_table_counts_rows(table, column)))
        return FALSE;
    for (int row = table->first; row < MIN(table->end, table->first + FMC_SAMPLE_ROWS); row++)
        if (fmc_cell_amount(fmc_grid_cell(table->grid, row, column), 0, &(double){0},
                            &(FmcUnit){0}))
            return TRUE;
    return FALSE;
}

/* The first column of numbers about any of `topics`; with 0, about nothing that is known. */
int fmc_pairs_find_values(const FmcTable *table, FmcTopics topics)
{
    for (int column = 0; column < sampled_width(table); column++) {
        FmcTopics own = fmc_heading_topics(fmc_table_heading(table, column));
        if ((topics ? own & topics : own == 0) && may_hold_values(table, column))
            return column;
    }
    return -1;
}

int fmc_pairs_count_value_columns(const FmcTable *table)
{
    int count = 0;
    for (int column = 0; column < sampled_width(table); column++)
        count += may_hold_values(table, column);
    return count;
}

static int find_values_with_unit(const FmcTable *table)
{
    for (int column = 0; column < sampled_width(table); column++) {
        FmcUnit unit = FMC_UNIT_NONE;
        const char *cell = fmc_grid_cell(table->grid, table->first, column);
        /* A time on the clock is as often a departure. */
        if (!strchr(cell, ':') && fmc_cell_amount(cell, 0, &(double){0}, &unit) &&
            unit != FMC_UNIT_NONE && may_hold_values(table, column))
            return column;
    }
    return -1;
}

void fmc_pairs_choose_values(FmcTable *table)
{
    int distance = fmc_pairs_find_values(table, FMC_TOPIC_DISTANCE);
    int time = fmc_pairs_find_values(table, FMC_TOPIC_TIME);
    int *values = &table->pairs.values;
    *values = fmc_matrix_takes_time(table->source, distance >= 0, time >= 0) ? time : distance;
    if (*values < 0)
        *values = fmc_pairs_find_values(table, FMC_TOPIC_COST);
    table->pairs.is_guessed = *values < 0;
    if (*values < 0)
        *values = find_values_with_unit(table);
    if (*values < 0)
        *values = fmc_pairs_find_values(table, 0);
    if (*values < 0)
        *values = fmc_pairs_find_values(table, ANY_TOPIC);
}
