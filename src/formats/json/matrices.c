/* Reads a table of distances from JSON, for the points beside it or on its own. */
#include "formats/json/contents.h"
#include "formats/json/pair-list.h"
#include "formats/matrix.h"
#include "formats/point-list.h"
#include "formats/table/distances/cell.h"
#include "formats/table/read.h"

#include <glib/gi18n-lib.h>
#include <math.h>

const FmcJson *fmc_contents_choose_matrix(FmcSource *source, const FmcContents *contents)
{
    const FmcJson *distance = NULL;
    const FmcJson *time = NULL;
    for (int i = (int)contents->matrices->len - 1; i >= 0; i--) {
        const FmcJson *matrix = contents->matrices->pdata[i];
        FmcTopics topics = fmc_json_topics(matrix) & (FMC_TOPIC_DISTANCE | FMC_TOPIC_TIME);
        distance = topics & FMC_TOPIC_DISTANCE ? matrix : distance;
        time = topics == FMC_TOPIC_TIME ? matrix : time;
    }
    const FmcJson *chosen =
        fmc_matrix_takes_time(source, distance != NULL, time != NULL) ? time : distance;
    for (guint i = 0; i < contents->matrices->len; i++) {
        const FmcJson *matrix = contents->matrices->pdata[i];
        chosen = chosen ? chosen : matrix;
        if (matrix != chosen && matrix != distance && matrix != time)
            fmc_source_warn(source, matrix->line,
                            _("“%s” looks like a table of distances too, and is left out"),
                            matrix->key);
    }
    return chosen;
}

static FmcUnit find_unit(const FmcContents *contents, const FmcJson *matrix, gboolean time)
{
    FmcUnit unit = matrix->key ? fmc_heading_unit(matrix->key) : FMC_UNIT_NONE;
    if (unit != FMC_UNIT_NONE)
        return unit;
    const FmcJson *root = contents->root;
    const FmcJson *stated[] = {
        fmc_json_member(root, "unit"),
        fmc_json_member(root, "units"),
        fmc_json_member(fmc_json_member(fmc_json_member(root, "metadata"), "query"), "units"),
    };
    gboolean is_unnamed =
        !time && !(fmc_json_topics(matrix) & FMC_TOPIC_DISTANCE) && !contents->is_routers;
    for (gsize i = 0; i < G_N_ELEMENTS(stated); i++) {
        unit = fmc_json_string(stated[i]) ? fmc_heading_unit(stated[i]->string) : FMC_UNIT_NONE;
        if (unit != FMC_UNIT_NONE &&
            (is_unnamed || time == (unit == FMC_UNIT_MINUTES || unit == FMC_UNIT_SECONDS)))
            return unit;
    }
    if (!contents->is_routers && !fmc_json_member(fmc_json_first(matrix), "elements"))
        return FMC_UNIT_NONE;
    return time ? FMC_UNIT_SECONDS : FMC_UNIT_METRES;
}

/* NAN for null, which may be the blank half of a triangle. */
static gboolean read_cell(FmcSource *source, const FmcJson *cell, gboolean time, double *distance,
                          GError **error)
{
    *distance = NAN;
    if (fmc_json_is(cell, FMC_JSON_OBJECT)) {
        cell = fmc_json_element_field(cell, time);
        cell = fmc_json_is(cell, FMC_JSON_OBJECT) ? fmc_json_member(cell, "value") : cell;
        *distance = INFINITY;
    }
    if (!cell || cell->type == FMC_JSON_NULL)
        return TRUE;
    const char *text = fmc_json_string(cell);
    if (text ? fmc_cell_number(text, 0, distance)
             : fabs(*distance = fmc_json_number(cell)) <= FMC_MAX_COORDINATE)
        return TRUE;
    *distance = INFINITY;
    if (text && fmc_cell_is_distance(text) && !g_ascii_isdigit(*text))
        return TRUE;
    return fmc_source_fail(source, error, FMC_ERROR_INPUT, cell->line,
                           _("A distance is neither a number nor null"));
}

/* Rows are whole, or make a lower triangle with or without its diagonal. */
static gboolean check_shape(FmcSource *source, const FmcJson *matrix, GError **error)
{
    int first = fmc_json_count(fmc_json_row_cells(fmc_json_first(matrix)));
    int a = 0;
    for (const FmcJson *row = fmc_json_first(matrix); row; row = fmc_json_next(row), a++) {
        int count = fmc_json_count(fmc_json_row_cells(row));
        if (count != (first <= 1 && first < matrix->count ? first + a : matrix->count))
            return fmc_source_fail(source, error, FMC_ERROR_INPUT, row->line,
                                   _("A table of distances must be square, but this is %d × %d"),
                                   matrix->count, count);
    }
    return TRUE;
}

static gboolean fill_rows(FmcSource *source, const FmcJson *matrix, gboolean time, FmcPoints *table,
                          GError **error)
{
    gboolean is_flat = fmc_json_matrix_form(matrix) == FMC_FORM_FLAT;
    if (!is_flat && !check_shape(source, matrix, error))
        return FALSE;
    const FmcJson *row = fmc_json_first(matrix);
    const FmcJson *cell = row;
    for (int a = 0; a < table->n; a++, row = fmc_json_next(row)) {
        cell = is_flat ? cell : fmc_json_first(fmc_json_row_cells(row));
        for (int b = 0; b < table->n && cell; b++, cell = fmc_json_next(cell))
            if (!read_cell(source, cell, time, fmc_matrix_cell(table, a, b), error))
                return FALSE;
    }
    return TRUE;
}

/* `table` has its rows in the file's order, and is not finished. */
static gboolean give_to_points(FmcSource *source, const FmcPoints *table, const int *rows,
                               GError **error)
{
    int n = source->reading->points->n;
    if (!rows && n != table->n)
        return fmc_source_fail(
            source, error, FMC_ERROR_INPUT, 0,
            _("The number of points is %d, but the table of distances is for %d"), n, table->n);
    if (!fmc_matrix_add(source, error))
        return FALSE;
    FmcPoints *points = source->reading->points;
    points->unit = table->unit;
    for (int a = 0; a < n; a++)
        for (int b = 0; b < n; b++)
            *fmc_matrix_cell(points, a, b) =
                rows && rows[a] == rows[b]
                    ? 0
                    : *fmc_matrix_cell(table, rows ? rows[a] : a, rows ? rows[b] : b);
    return fmc_matrix_finish(source, points, !points->laid_out, error);
}

static gboolean read_by_order(FmcSource *source, const FmcContents *contents, const FmcJson *matrix,
                              const int *rows, GError **error)
{
    gboolean time =
        (fmc_json_topics(matrix) & (FMC_TOPIC_DISTANCE | FMC_TOPIC_TIME)) == FMC_TOPIC_TIME;
    /* VROOM's older name for its durations. */
    time |= rows && g_strcmp0(matrix->key, "matrix") == 0;
    if (fmc_json_has_elements(matrix, FALSE) || fmc_json_has_elements(matrix, TRUE))
        time = fmc_matrix_takes_time(source, fmc_json_has_elements(matrix, FALSE),
                                     fmc_json_has_elements(matrix, TRUE));
    g_autoptr(FmcPoints) table =
        fmc_matrix_new(source, fmc_json_matrix_size(matrix), matrix->line, error);
    if (!table || !fill_rows(source, matrix, time, table, error))
        return FALSE;
    if (!rows || g_strcmp0(matrix->key, "costs") != 0)
        table->unit = find_unit(contents, matrix, time);
    if (source->reading->points)
        return give_to_points(source, table, rows, error);
    const FmcJson *name = fmc_json_first(fmc_contents_find_names(contents, table->n));
    for (int i = 0; name; name = fmc_json_next(name), i++)
        table->names[i] = fmc_name_tidy(fmc_json_string(name));
    source->reading->points = g_steal_pointer(&table);
    return fmc_matrix_finish(source, source->reading->points, FALSE, error);
}

/* Through the reader of tables, as a list of pairs. */
static gboolean read_pairs(FmcSource *source, const FmcJson *matrix, GError **error)
{
    FmcMatrixForm form = fmc_json_matrix_form(matrix);
    if (form == FMC_FORM_PAIRS)
        return fmc_json_read_records(source, &(FmcRecords){matrix}, error);
    FmcGrid *pairs = form == FMC_FORM_KEYED ? fmc_json_list_keyed_pairs(source, matrix, error)
                                            : fmc_json_list_adjacent_pairs(source, matrix, error);
    return pairs && fmc_table_read_grid(source, pairs, error);
}

static gboolean read_by_names(FmcSource *source, const FmcContents *contents, const FmcJson *matrix,
                              GError **error)
{
    FmcReadOptions options = fmc_matrix_options(source->options);
    g_auto(FmcSource) part = fmc_source_init(source->name, &options, source->cancellable);
    if (!read_pairs(&part, matrix, error))
        return FALSE;
    FmcPoints *table = part.reading->points;
    if (table->unit == FMC_UNIT_NONE)
        table->unit = find_unit(contents, matrix, (fmc_json_topics(matrix) & FMC_TOPIC_TIME) != 0);
    g_ptr_array_set_size(part.reading->notes, 0);
    fmc_source_take_remarks(source, part.reading);
    if (source->reading->points)
        return fmc_matrix_attach(source, table, error);
    source->reading->points = fmc_points_ref(table);
    return TRUE;
}

gboolean fmc_contents_read_matrix(FmcSource *source, const FmcContents *contents,
                                  const FmcJson *matrix, const int *rows, GError **error)
{
    if (matrix->key)
        fmc_source_note(source, _("Distances: “%s”"), matrix->key);
    return fmc_json_matrix_size(matrix) > 0 ? read_by_order(source, contents, matrix, rows, error)
                                            : read_by_names(source, contents, matrix, error);
}
