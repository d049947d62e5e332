/* Reads a list of pairs into a table of distances. */
#include "formats/matrix.h"
#include "formats/point-list.h"
#include "formats/table/distances/forms.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    FROM,
    TO,
};

typedef struct {
    FmcPointList list;
    GHashTable *numbers;   /* of the places by name, from 1 */
    GHashTable *spellings; /* the first of each name, by its folded form */
    gboolean has_positions;
    int positions[2][2];
} Places;

static gboolean add_place(FmcTable *table, Places *places, int row, int end, GError **error)
{
    const char *name = fmc_grid_cell(table->grid, row, table->pairs.ends[end]);
    int line = fmc_grid_row(table->grid, row)->line;
    if (*name == '\0')
        return fmc_source_fail(table->source, error, FMC_ERROR_INPUT, line,
                               _("A distance needs the names of two places"));
    g_autofree char *tidy = fmc_name_tidy(name);
    g_autofree char *folded = fmc_heading_fold(tidy ? tidy : name);
    const char *known = g_hash_table_lookup(places->spellings, folded);
    if (known) {
        fmc_source_warn(table->source, line, _("“%s” is taken to be the same place as “%s”"), name,
                        known);
        g_hash_table_insert(places->numbers, (char *)name,
                            g_hash_table_lookup(places->numbers, known));
        return TRUE;
    }
    g_hash_table_insert(places->spellings, g_steal_pointer(&folded), (char *)name);
    FmcCoordinate at[2] = {{0}, {0}};
    for (int axis = 0; places->has_positions && axis < 2; axis++)
        if (!fmc_cell_coordinate(fmc_grid_cell(table->grid, row, places->positions[end][axis]), 0,
                                 &at[axis]))
            return fmc_source_fail(table->source, error, FMC_ERROR_INPUT, line,
                                   _("The coordinates of “%s” are not two numbers"), name);
    guint before = places->list.xy->len;
    if (!fmc_point_list_add(&places->list, (FmcXY){at[0].value, at[1].value}, name, line, error))
        return FALSE;
    /* A place that was skipped gets the number 0. */
    g_hash_table_insert(places->numbers, (char *)name,
                        GUINT_TO_POINTER(places->list.xy->len > before ? before + 1 : 0));
    return TRUE;
}

/* Where a place is first named. */
typedef struct {
    int row, end;
    int number; /* −1 unless the name is one */
} Mention;

static int compare_numbers(const void *a, const void *b)
{
    return ((const Mention *)a)->number - ((const Mention *)b)->number;
}

/* Routers answer in any order, so places that are numbers are sorted. */
static GArray *find_mentions(const FmcTable *table)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    GArray *mentions = g_array_new(FALSE, FALSE, sizeof(Mention));
    gboolean are_numbers = TRUE;
    for (int i = 2 * table->first; i < 2 * table->end; i++) {
        Mention mention = {i / 2, i % 2, -1};
        const char *name = fmc_grid_cell(table->grid, mention.row, table->pairs.ends[mention.end]);
        if (!g_hash_table_add(seen, (char *)name))
            continue;
        are_numbers &= fmc_cell_integer(name, 0, G_MAXINT, &mention.number);
        g_array_append_val(mentions, mention);
    }
    if (are_numbers)
        g_array_sort(mentions, compare_numbers);
    return mentions;
}

static gboolean read_places(FmcTable *table, Places *places, GError **error)
{
    g_autoptr(GArray) mentions = find_mentions(table);
    for (guint i = 0; i < mentions->len; i++) {
        const Mention *mention = &g_array_index(mentions, Mention, i);
        if (!add_place(table, places, mention->row, mention->end, error))
            return FALSE;
    }
    return fmc_point_list_finish(&places->list, error) && fmc_matrix_add(table->source, error);
}

static gboolean read_values(FmcTable *table, GHashTable *numbers, GError **error)
{
    FmcPoints *points = table->source->reading->points;
    int repeated_line = 0;
    for (int row = table->first; row < table->end; row++) {
        int places[2];
        for (int end = FROM; end <= TO; end++)
            places[end] = GPOINTER_TO_INT(g_hash_table_lookup(
                              numbers, fmc_grid_cell(table->grid, row, table->pairs.ends[end]))) -
                          1;
        double value = NAN;
        if (!fmc_table_read_distance(table, row, table->pairs.values, &value, error))
            return FALSE;
        if (places[FROM] < 0 || places[TO] < 0)
            continue;
        double *cell = fmc_matrix_cell(points, places[FROM], places[TO]);
        value = isnan(value) ? INFINITY : value;
        if (!isnan(*cell) && *cell != value && !repeated_line)
            repeated_line = fmc_grid_row(table->grid, row)->line;
        *cell = fmin(*cell, value);
    }
    if (repeated_line)
        fmc_source_warn(table->source, repeated_line,
                        _("This pair is listed again with another distance; the shorter is taken"));
    return TRUE;
}

gboolean fmc_table_read_pairs(FmcTable *table, GError **error)
{
    g_autoptr(GHashTable) numbers = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) spellings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Places places = {.numbers = numbers, .spellings = spellings};
    gboolean geo = fmc_table_find_pair_positions(table, TRUE, places.positions);
    places.has_positions = geo || fmc_table_find_pair_positions(table, FALSE, places.positions);
    places.list =
        fmc_point_list_init(table->source, geo ? FMC_METRIC_GREAT_CIRCLE : FMC_METRIC_EUCLIDEAN);
    gboolean read = read_places(table, &places, error);
    fmc_point_list_clear(&places.list);
    if (!read)
        return FALSE;

    FmcPoints *points = table->source->reading->points;
    points->unit = fmc_heading_unit(fmc_table_heading(table, table->pairs.values));
    g_autofree char *label = fmc_table_column_label(table, table->pairs.values);
    fmc_source_note(table->source, _("Distances: column %s, with a row for each pair"), label);
    if (table->header < 0 && table->width > 3)
        fmc_source_warn(table->source, 0,
                        _("Each row is taken as two places with their distance in column %s"),
                        label);
    return read_values(table, numbers, error) &&
           fmc_matrix_finish(table->source, points, places.has_positions, error);
}
