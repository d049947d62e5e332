#include "formats/json/pair-list.h"

#include "formats/json/adjacency.h"
#include "formats/json/positions.h"
#include "formats/matrix.h"
#include "formats/table/topic.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    FmcSource *source;
    const FmcJson *origins;
    FmcAdjacency form;
    const char *edges_key;  /* of an origin's member; NULL if the origin is its edges */
    const char *length_key; /* of an edge's member; NULL if edges are no records */
    GPtrArray *names;       /* of the origins, in order */
    GHashTable *numbers;    /* of the origins from 1, by what destinations call them */
    FmcGrid *grid;
} Lister;

/* An origin's name is in the file once, and here once for each edge. */
static gboolean add_row(const Lister *lister, const char *from, const char *to, const char *length,
                        int line, GError **error)
{
    const char *cells[] = {from, to, length ? length : ""};
    gint64 bytes = (gint64)(strlen(from) + strlen(to) + strlen(cells[2]) + G_N_ELEMENTS(cells));
    if (!fmc_grid_check_room(lister->grid, lister->source, 1, G_N_ELEMENTS(cells), bytes, error))
        return FALSE;
    for (gsize i = 0; i < G_N_ELEMENTS(cells); i++)
        fmc_grid_add_text(lister->grid, cells[i]);
    fmc_grid_end_row(lister->grid, line, FMC_REMARK_NONE);
    return TRUE;
}

/* An array or an object is quoted as an ellipsis, by the error that refuses it. */
static const char *spell(const FmcJson *length, char buffer[G_ASCII_DTOSTR_BUF_SIZE])
{
    return length && length->type >= FMC_JSON_ARRAY ? "…" : fmc_json_text(length, buffer);
}

FmcGrid *fmc_json_list_keyed_pairs(FmcSource *source, const FmcJson *matrix, GError **error)
{
    g_autoptr(FmcGrid) grid = fmc_grid_new('\0');
    Lister lister = {source, matrix, .grid = grid};
    if (!add_row(&lister, "from", "to", "cost", matrix->line, error))
        return NULL;
    char buffer[G_ASCII_DTOSTR_BUF_SIZE];
    for (const FmcJson *row = fmc_json_first(matrix); row; row = fmc_json_next(row))
        for (const FmcJson *cell = fmc_json_first_member(row); cell; cell = fmc_json_next(cell))
            if (!add_row(&lister, row->key, cell->key, spell(cell, buffer), cell->line, error))
                return NULL;
    return g_steal_pointer(&grid);
}

/* Of the members from `first` on: the distance or the time as the options ask, or else a cost.
 * With `like`, only those of its type count. */
static const FmcJson *choose_measure(FmcSource *source, const FmcJson *first, const FmcJson *like)
{
    const FmcJson *distance = NULL;
    const FmcJson *time = NULL;
    const FmcJson *cost = NULL;
    for (const FmcJson *member = first; member; member = fmc_json_next(member)) {
        if (!fmc_json_is_measure(member) || (like && member->type != like->type))
            continue;
        FmcTopics topics = fmc_heading_topics(member->key);
        const FmcJson **kind = topics & FMC_TOPIC_DISTANCE ? &distance
                               : topics & FMC_TOPIC_TIME   ? &time
                                                           : &cost;
        *kind = *kind ? *kind : member;
    }
    if (fmc_matrix_takes_time(source, distance != NULL, time != NULL))
        return time;
    return distance ? distance : cost;
}

static const FmcJson *origin_holding(const Lister *lister, const FmcJson *edges)
{
    const FmcJson *origin = fmc_json_first(lister->origins);
    while (origin + origin->size <= edges)
        origin = fmc_json_next(origin);
    return origin;
}

/* Returns the heading of the lengths, which may name their unit. */
static const char *choose_keys(Lister *lister)
{
    const FmcAdjacency *form = &lister->form;
    lister->edges_key = form->is_own_list ? NULL : form->edges->key;
    if (form->edge->type == FMC_JSON_OBJECT)
        return lister->length_key = choose_measure(lister->source, form->edge + 1, NULL)->key;
    if (form->is_own_list || !fmc_json_is_measure(form->edges))
        return "cost";
    const FmcJson *origin = origin_holding(lister, form->edges);
    return lister->edges_key = choose_measure(lister->source, origin + 1, form->edges)->key;
}

/* Origins that destinations call by an id go by their names, unless two have the same. */
static void prefer_names(Lister *lister)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    const FmcJson *first = fmc_json_first(lister->origins);
    for (const FmcJson *origin = first; origin; origin = fmc_json_next(origin)) {
        const char *name = fmc_json_string(fmc_json_member(origin, "name"));
        if (!name || !g_hash_table_add(seen, (char *)name))
            return;
    }
    g_ptr_array_set_size(lister->names, 0);
    for (const FmcJson *origin = first; origin; origin = fmc_json_next(origin))
        g_ptr_array_add(lister->names, g_strdup(fmc_json_member(origin, "name")->string));
}

static gboolean name_origins(Lister *lister, GError **error)
{
    for (const FmcJson *origin = fmc_json_first(lister->origins); origin;
         origin = fmc_json_next(origin)) {
        char buffer[G_ASCII_DTOSTR_BUF_SIZE];
        const char *name = fmc_adjacency_origin(&lister->form, origin, buffer);
        if (!name)
            return fmc_source_fail(lister->source, error, FMC_ERROR_INPUT, origin->line,
                                   _("A distance needs the names of two places"));
        if (lister->names->len == FMC_MAX_POINTS)
            return fmc_source_fail(lister->source, error, FMC_ERROR_LIMIT, origin->line,
                                   _("There are more points than the limit of %d"), FMC_MAX_POINTS);
        g_ptr_array_add(lister->names, g_strdup(name));
        g_hash_table_insert(lister->numbers, g_strdup(name), GUINT_TO_POINTER(lister->names->len));
    }
    prefer_names(lister);
    return TRUE;
}

static const char *name_of(const Lister *lister, const char *place)
{
    int number = GPOINTER_TO_INT(g_hash_table_lookup(lister->numbers, place));
    return number > 0 ? lister->names->pdata[number - 1] : place;
}

static const FmcJson *find_length(const Lister *lister, const FmcJson *edge)
{
    if (edge->type == FMC_JSON_ARRAY)
        return fmc_json_next(fmc_json_first(edge));
    if (edge->type != FMC_JSON_OBJECT || !lister->length_key)
        return edge;
    /* Google's way: {"distance": {"value": 3, "text": "3 m"}}. */
    const FmcJson *length = fmc_json_member(edge, lister->length_key);
    const FmcJson *value = fmc_json_member(length, "value");
    return value ? value : length;
}

static gboolean add_edges(Lister *lister, const FmcJson *origin, const char *from, GError **error)
{
    const FmcJson *edges = lister->edges_key ? fmc_json_member(origin, lister->edges_key) : origin;
    gboolean is_row = !lister->form.edge->key && lister->form.edge->type == FMC_JSON_NUMBER;
    if (is_row && fmc_json_count(edges) != lister->origins->count)
        return fmc_source_fail(lister->source, error, FMC_ERROR_INPUT, origin->line,
                               _("A table of distances must be square, but this is %d × %d"),
                               lister->origins->count, fmc_json_count(edges));
    int column = 0;
    for (const FmcJson *edge = fmc_json_first(edges); edge; edge = fmc_json_next(edge), column++) {
        char buffer[G_ASCII_DTOSTR_BUF_SIZE];
        const char *to = is_row ? NULL : fmc_adjacency_target(&lister->form, edge, buffer);
        if (!is_row && !to)
            return fmc_source_fail(lister->source, error, FMC_ERROR_INPUT, edge->line,
                                   _("A distance needs the names of two places"));
        to = is_row ? lister->names->pdata[column] : name_of(lister, to);
        char start_buffer[G_ASCII_DTOSTR_BUF_SIZE];
        const char *start = fmc_adjacency_start(&lister->form, edge, start_buffer);
        start = start ? name_of(lister, start) : from;
        char length_buffer[G_ASCII_DTOSTR_BUF_SIZE];
        const char *length = spell(find_length(lister, edge), length_buffer);
        if (!g_str_equal(start, to) && !add_row(lister, start, to, length, edge->line, error))
            return FALSE;
    }
    return TRUE;
}

FmcGrid *fmc_json_list_adjacent_pairs(FmcSource *source, const FmcJson *origins, GError **error)
{
    g_autoptr(FmcGrid) grid = fmc_grid_new('\0');
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Lister lister = {source, origins, .names = names, .numbers = numbers, .grid = grid};
    gboolean is_adjacency = fmc_json_find_adjacency(origins, &lister.form);
    g_return_val_if_fail(is_adjacency, NULL);
    if (!name_origins(&lister, error) ||
        !add_row(&lister, "from", "to", choose_keys(&lister), origins->line, error))
        return NULL;
    /* A row from each origin to itself keeps their order, and those that have no edge. */
    for (guint i = 0; i < names->len; i++)
        if (!add_row(&lister, names->pdata[i], names->pdata[i], "0", origins->line, error))
            return NULL;
    int index = 0;
    for (const FmcJson *origin = fmc_json_first(origins); origin; origin = fmc_json_next(origin))
        if (!add_edges(&lister, origin, names->pdata[index++], error))
            return NULL;
    return g_steal_pointer(&grid);
}
