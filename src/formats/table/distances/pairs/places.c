/* The places of a list of pairs, each once, with its position if the rows give one. */
#include "formats/point-list.h"
#include "formats/table/distances/pairs/steps.h"
#include "formats/table/points/steps.h"

#include <glib/gi18n-lib.h>

/* Where a place is first named. */
typedef struct {
    char *name;
    int row, end;
    int number;  /* −1 unless the name is one */
    int own_row; /* in the table of places */
} Mention;

static void clear_mention(gpointer mention)
{
    g_free(((Mention *)mention)->name);
}

static int compare_numbers(const void *a, const void *b)
{
    return ((const Mention *)a)->number - ((const Mention *)b)->number;
}

/* Routers answer in any order, so places that are numbers are sorted. */
static GArray *find_mentions(const FmcTable *table)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    GArray *mentions = g_array_new(FALSE, FALSE, sizeof(Mention));
    g_array_set_clear_func(mentions, clear_mention);
    gboolean are_numbers = TRUE;
    for (int i = 2 * table->first; i < 2 * table->end; i++) {
        g_autofree char *name = fmc_pairs_dup_place(table, i / 2, i % 2);
        if (g_hash_table_contains(seen, name))
            continue;
        Mention mention = {g_steal_pointer(&name), i / 2, i % 2, -1, 0};
        g_hash_table_add(seen, mention.name);
        are_numbers &= fmc_cell_integer(mention.name, 0, G_MAXINT, &mention.number);
        g_array_append_val(mentions, mention);
    }
    if (are_numbers)
        g_array_sort(mentions, compare_numbers);
    return mentions;
}

static void add_place(FmcGrid *places, const FmcTable *table, const char *name, int row, int end)
{
    fmc_grid_add_text(places, name);
    for (int axis = 0; axis < 2; axis++)
        fmc_grid_add_text(places,
                          fmc_grid_cell(table->grid, row, table->pairs.positions[end][axis]));
    fmc_grid_keep_row(places, row >= 0 ? fmc_grid_row(table->grid, row)->line : 0);
}

/* Names that differ only in case, accents or punctuation share a row. */
static gboolean list_places(FmcGrid *places, const FmcTable *table, GArray *mentions,
                            GError **error)
{
    g_autoptr(GHashTable) spellings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < mentions->len; i++) {
        Mention *mention = &g_array_index(mentions, Mention, i);
        int line = fmc_grid_row(table->grid, mention->row)->line;
        g_autofree char *tidy = fmc_name_tidy(mention->name);
        if (!tidy)
            return fmc_source_fail(table->source, error, FMC_ERROR_INPUT, line,
                                   _("A distance needs the names of two places"));
        /* In numbers, a sign or a point is no spelling. */
        gboolean is_number = fmc_cell_type(tidy) != FMC_CELL_TEXT;
        g_autofree char *folded = is_number ? g_strdup(tidy) : fmc_heading_fold(tidy);
        const Mention *known = g_hash_table_lookup(spellings, folded);
        mention->own_row = known ? known->own_row : fmc_grid_height(places);
        if (known) {
            fmc_source_warn(table->source, line, _("“%s” is taken to be the same place as “%s”"),
                            mention->name, known->name);
            continue;
        }
        g_hash_table_insert(spellings, g_steal_pointer(&folded), mention);
        add_place(places, table, mention->name, mention->row, mention->end);
    }
    return TRUE;
}

/* The advice that goes with a guess at points names flags that do not apply to pairs. */
static void find_kind(FmcTable *places, const FmcTable *table)
{
    const int *columns = table->pairs.positions[FMC_FROM];
    places->x = 1;
    places->y = columns[0] == columns[1] ? 1 : 2;
    if (places->x != places->y) {
        gboolean is_geo = fmc_pairs_role(table, columns[0]) == FMC_ROLE_LONGITUDE;
        places->kind = is_geo ? FMC_POINTS_GEO : FMC_POINTS_PLANE;
        return;
    }
    g_auto(FmcSource) unheard = fmc_source_init("", NULL, NULL);
    places->source = &unheard;
    fmc_table_find_kind(places);
    places->source = table->source;
    if (unheard.reading->warnings->len > 0 && places->kind == FMC_POINTS_GEO)
        fmc_source_warn(
            table->source, 0,
            _("The positions are taken as degrees. They only place the points on the "
              "map, and headings such as “from_latlon” or “from_xy” say what they are"));
}

GHashTable *fmc_pairs_read_places(FmcTable *table, GError **error)
{
    g_autoptr(GArray) mentions = find_mentions(table);
    g_auto(FmcTable) places = fmc_table_init(table->source, fmc_grid_new('\0'));
    add_place(places.grid, table, "", table->header, FMC_FROM);
    if (!list_places(places.grid, table, mentions, error))
        return NULL;
    places.header = places.name = 0;
    places.first = 1;
    places.end = fmc_grid_height(places.grid);
    places.width = 3;
    if (table->pairs.positions[FMC_FROM][0] >= 0)
        find_kind(&places, table);
    g_autoptr(GArray) rows = fmc_table_read_points(&places, error);
    if (!rows)
        return NULL;

    g_autofree int *numbers = g_new0(int, places.end);
    for (guint point = 0; point < rows->len; point++)
        numbers[g_array_index(rows, int, point)] = (int)point + 1;
    GHashTable *by_name = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < mentions->len; i++) {
        Mention *mention = &g_array_index(mentions, Mention, i);
        g_hash_table_insert(by_name, g_steal_pointer(&mention->name),
                            GINT_TO_POINTER(numbers[mention->own_row]));
    }
    return by_name;
}
