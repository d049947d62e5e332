/* Finds where the data starts and ends, among titles, units, totals and footnotes. */
#include "formats/table/header.h"
#include "formats/table/points/steps.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

enum {
    FOOTER_ROWS = 5,
};

static FmcCellType type_at(const FmcGrid *grid, int row, int column)
{
    return fmc_cell_type(fmc_grid_cell(grid, row, column));
}

/* Whether `row` is a row like `model`, perhaps with a value missing or mistyped. */
static gboolean resembles(const FmcGrid *grid, int row, int model)
{
    const FmcRow *cells = fmc_grid_row(grid, row);
    if (cells->span < 2 && fmc_grid_row(grid, model)->span > 1)
        return FALSE;
    int span = fmc_grid_row(grid, model)->span;
    gboolean is_prose = strchr(fmc_grid_cell(grid, row, 0), ':') ||
                        type_at(grid, row, 0) != type_at(grid, model, 0);
    if (is_prose && cells->span != span)
        return FALSE;
    /* Headings differ from each other, and “n/a” does not. */
    if (cells->count == span && span > 1 &&
        g_str_equal(fmc_grid_cell(grid, row, span - 1), fmc_grid_cell(grid, row, span - 2)))
        return TRUE;
    for (int column = 0; column < cells->count; column++) {
        FmcCellType type = type_at(grid, row, column);
        if (type >= FMC_CELL_COORDINATE && type == type_at(grid, model, column))
            return TRUE;
    }
    return FALSE;
}

/* pandas heads unnamed columns 0 and 1, after an empty cell if it writes its index. */
static gboolean is_numbered_header(const FmcGrid *grid, int row)
{
    int index = *fmc_grid_cell(grid, row, 0) == '\0';
    if (fmc_grid_row(grid, row)->count != index + 2 || row + 1 >= fmc_grid_height(grid) ||
        !g_str_equal(fmc_grid_cell(grid, row, index), "0") ||
        !g_str_equal(fmc_grid_cell(grid, row, index + 1), "1"))
        return FALSE;
    if (index)
        return *fmc_grid_cell(grid, row + 1, 0) != '\0';
    if (fmc_grid_row(grid, row + 1)->count == 3)
        return g_str_equal(fmc_grid_cell(grid, row + 1, 0), "0");
    for (int next = row + 1; next < MAX(row + 4, MIN(fmc_grid_height(grid), FMC_SAMPLE_ROWS));
         next++)
        if (!strchr(fmc_grid_cell(grid, next, 0), '.') ||
            !strchr(fmc_grid_cell(grid, next, 1), '.'))
            return FALSE;
    return TRUE;
}

/* With no heading to go by, the data starts at the first usual row, or at flawed ones before it. */
static void find_start(FmcTable *table, int span)
{
    const FmcGrid *grid = table->grid;
    FmcHeaderRow choice = table->source->options->header;
    int model = 0;
    while (model < table->end &&
           (fmc_grid_row(grid, model)->span != span || fmc_grid_count_coordinates(grid, model) < 2))
        model++;
    if (model == table->end)
        model = 0;
    int first = model;
    while (first > 0 && resembles(grid, first - 1, model))
        first--;

    int above = first > 0 ? fmc_grid_row(grid, first - 1)->span : 0;
    if (choice == FMC_HEADER_AUTO && is_numbered_header(grid, first)) {
        fmc_source_warn(table->source, fmc_grid_row(grid, first)->line,
                        _("“0, 1” is taken as the header; if it is a point, give --header no"));
        table->header = first++;
    } else if (choice != FMC_HEADER_NO && first > 0 && above >= span - 1 && above <= span &&
               fmc_grid_row(grid, first - 1)->count >= MIN(span, 2) &&
               (above == span || fmc_grid_count_coordinates(grid, first - 1) < above)) {
        table->header = first - 1;
    } else if (choice == FMC_HEADER_YES) {
        table->header = first++;
    }
    table->first = first;
}

/* R and pandas leave out the heading of their row labels. */
static gboolean lacks_first_heading(const FmcTable *table, int span)
{
    const FmcGrid *grid = table->grid;
    if (span != fmc_grid_row(grid, table->header)->span + 1 ||
        *fmc_grid_cell(grid, table->first, span - 1) == '\0')
        return FALSE;
    if (type_at(grid, table->first, 0) == FMC_CELL_TEXT)
        return fmc_role_is_coordinate(fmc_heading_read(fmc_grid_cell(grid, table->header, 0)).role);
    int start = 0;
    int next = 0;
    if (!fmc_cell_integer(fmc_grid_cell(grid, table->first, 0), 0, 1, &start))
        return FALSE;
    for (int row = table->first; row < table->end; row++)
        if (!fmc_cell_integer(fmc_grid_cell(grid, row, 0), 0, G_MAXINT, &next) ||
            next != start + row - table->first)
            return FALSE;
    return TRUE;
}

/* A place may be called Total: the row must also lack a point, or add up the rows above it. */
static gboolean is_totals_row(const FmcTable *table, int row)
{
    const FmcGrid *grid = table->grid;
    if (fmc_heading_read(fmc_grid_cell(grid, row, 0)).role != FMC_ROLE_TOTAL)
        return FALSE;
    for (int column = 1; column < MIN(fmc_grid_row(grid, row)->count, FMC_SAMPLE_CELLS); column++) {
        double total = 0;
        double value = 0;
        if (!fmc_cell_number(fmc_grid_cell(grid, row, column), 0, &total))
            continue;
        double sum = 0;
        for (int above = table->first; above < row; above++)
            sum += fmc_cell_number(fmc_grid_cell(grid, above, column), 0, &value) ? value : 0;
        if (fabs(sum - total) > 1e-3 * fabs(total) + 1e-9)
            return fmc_grid_count_coordinates(grid, row) < 2;
    }
    return TRUE;
}

static int first_filled(const FmcGrid *grid, int row)
{
    int column = 0;
    while (column < fmc_grid_row(grid, row)->count && *fmc_grid_cell(grid, row, column) == '\0')
        column++;
    return column;
}

static gboolean is_worded_as_note(const char *text)
{
    return strchr(text, ':') || strspn(text, "([*") > 0 || g_str_equal(text, "EOF") ||
           g_str_equal(text, "END");
}

/* A lone name under the table is a point without coordinates, unless it is set apart. */
static gboolean is_footnote(const FmcTable *table, int row)
{
    const FmcGrid *grid = table->grid;
    const FmcRow *cells = fmc_grid_row(grid, row);
    int column = first_filled(grid, row);
    const char *text = fmc_grid_cell(grid, row, column);
    if (fmc_cell_type(text) != FMC_CELL_TEXT || fmc_grid_count_coordinates(grid, row) > 0)
        return FALSE;
    int last_point = row - 1;
    while (last_point > table->first && fmc_grid_count_coordinates(grid, last_point) == 0 &&
           row - last_point < FOOTER_ROWS)
        last_point--;
    gboolean is_apart = cells->line - fmc_grid_row(grid, last_point)->line > row - last_point;
    gboolean is_lone = cells->count == column + 1 || grid->separator == ' ';
    return (is_apart && (is_lone || column > 0)) || (is_lone && is_worded_as_note(text));
}

/* A few words in a column of names may be a place whose position is still to be filled in. */
static gboolean may_name_place(const FmcTable *table, int row)
{
    const FmcGrid *grid = table->grid;
    int column = first_filled(grid, row);
    const char *text = fmc_grid_cell(grid, row, column);
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    return column == 0 && type_at(grid, table->first, 0) == FMC_CELL_TEXT &&
           !is_worded_as_note(text) && g_strv_length(words) + fmc_grid_row(grid, row)->count <= 3;
}

static void trim_ends(FmcTable *table)
{
    const FmcGrid *grid = table->grid;
    if (fmc_table_skip_units(table))
        fmc_source_note(table->source, _("Units: line %d"),
                        fmc_grid_row(grid, table->first - 1)->line);
    for (int trimmed = 0; trimmed < FOOTER_ROWS && table->end - 1 > table->first; trimmed++) {
        int last = table->end - 1;
        gboolean is_totals = is_totals_row(table, last);
        if (!is_totals && !is_footnote(table, last))
            break;
        gboolean is_suspect = !is_totals && may_name_place(table, last);
        (is_suspect ? fmc_source_drop_row
                    : fmc_source_warn)(table->source, fmc_grid_row(grid, last)->line,
                                       _("“%s” is taken as a footer, not as a point"),
                                       fmc_grid_cell(grid, last, first_filled(grid, last)));
        table->end--;
    }
}

/* Instances for several salesmen often start with the number of points and that of salesmen. */
static void skip_counts(FmcTable *table)
{
    const FmcGrid *grid = table->grid;
    int count = table->end - 1;
    int salesmen = 0;
    if (table->header >= 0 || table->first > 1 || count < 3 || fmc_grid_row(grid, 0)->count != 2 ||
        table->source->options->header == FMC_HEADER_NO ||
        strpbrk(fmc_grid_cell(grid, 0, 0), ".,e") ||
        !fmc_cell_integer(fmc_grid_cell(grid, 0, 0), count, count, &count) ||
        !fmc_cell_integer(fmc_grid_cell(grid, 0, 1), 1, count - 1, &salesmen))
        return;
    fmc_source_warn(table->source, fmc_grid_row(grid, 0)->line,
                    _("This line is taken as the numbers of points and of salesmen (for those, "
                      "give --salesmen %d); if it is a point, give --header no"),
                    salesmen);
    g_array_remove_index(grid->rows, 0);
    table->first = 0;
    table->end--;
}

static void report_preamble(FmcTable *table)
{
    const FmcGrid *grid = table->grid;
    int count = table->header >= 0 ? table->header : table->first;
    int points = table->end - table->first;
    if (count > 0)
        fmc_source_note(table->source, _("Lines above the table: %d"), count);
    for (int row = 0; row < count; row++) {
        gboolean gives_count =
            fmc_cell_integer(fmc_grid_cell(grid, row, 0), points, points, &(int){0});
        if (gives_count && fmc_grid_row(grid, row)->count == 1)
            continue;
        if (fmc_grid_count_coordinates(grid, row) >= (table->header >= 0 ? 2 : 1)) {
            (gives_count ? fmc_source_warn : fmc_source_drop_row)(
                table->source, fmc_grid_row(grid, row)->line,
                _("This line has numbers but does not fit the table below it, and is "
                  "left out"));
            return;
        }
    }
    /* Right above named points, a lone word may be a title, or a name that lacks its point. */
    if (table->header < 0 && count > 0 && type_at(grid, count, 0) == FMC_CELL_TEXT &&
        type_at(grid, count - 1, 0) == FMC_CELL_TEXT &&
        fmc_grid_row(grid, count - 1)->line + 1 == fmc_grid_row(grid, count)->line)
        fmc_source_drop_row(table->source, fmc_grid_row(grid, count - 1)->line,
                            _("“%s” is taken as a title, not as a point"),
                            fmc_grid_cell(grid, count - 1, 0));
}

void fmc_table_find_data(FmcTable *table)
{
    int span = fmc_grid_usual_span(table->grid, NULL);
    if (table->header >= 0)
        table->first = table->header + 1;
    else
        find_start(table, span);
    trim_ends(table);
    skip_counts(table);
    report_preamble(table);

    table->width = span ? span : fmc_grid_row(table->grid, 0)->span;
    if (table->header >= 0) {
        table->shift = lacks_first_heading(table, span);
        table->width = fmc_grid_row(table->grid, table->header)->span + table->shift;
    }
}
