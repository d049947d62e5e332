/* JSON of any shape that holds points: one list or several, with depots and distances beside them.
 */
#include "formats/json/contents.h"
#include "formats/point-list.h"
#include "formats/readers.h"
#include "formats/table/topic.h"

#include <glib/gi18n-lib.h>

/* A router lists the places of its rows and those of its columns. */
static gboolean check_same_places(FmcSource *source, FmcContents *contents, GError **error)
{
    static const char *const sides[][2] = {{"sources", "destinations"},
                                           {"sources", "targets"},
                                           {"origin_addresses", "destination_addresses"}};
    for (gsize i = 0; i < G_N_ELEMENTS(sides) && contents->matrices->len > 0; i++) {
        const FmcJson *rows = fmc_json_member(contents->root, sides[i][0]);
        const FmcJson *columns = fmc_json_member(contents->root, sides[i][1]);
        if (rows && columns && !fmc_json_equal(rows, columns))
            return fmc_source_fail(source, error, FMC_ERROR_INPUT, columns->line,
                                   _("“%s” and “%s” are not the same places in the same order; ask "
                                     "for the distances from every place to every place"),
                                   sides[i][0], sides[i][1]);
        if (rows)
            g_ptr_array_remove(contents->lists, (gpointer)columns);
    }
    return TRUE;
}

/* Bare pairs may be anything, such as the numbers of pickups and their deliveries. */
static int rank_list(const FmcJson *list, int places)
{
    gboolean is_bare = fmc_json_is(fmc_json_first(list), FMC_JSON_ARRAY);
    if (is_bare && places > 0 && list->count != places && list->count != places - 1)
        return 0;
    gboolean names_stops = !list->key || fmc_heading_topics(list->key) & FMC_TOPIC_STOPS;
    return 1 + 2 * !is_bare + names_stops;
}

/* The best list first. Others join it if they are stops too, as pickups and deliveries are. */
static GPtrArray *choose_lists(FmcSource *source, const FmcContents *contents, int places)
{
    const FmcJson *best = NULL;
    int highest = 0;
    for (guint i = 0; i < contents->lists->len; i++) {
        const FmcJson *list = contents->lists->pdata[i];
        int rank = rank_list(list, places);
        gboolean is_longer = rank == highest && rank % 2 == 1 && list->count > best->count;
        if (rank > highest || is_longer) {
            best = list;
            highest = rank;
        }
    }
    GPtrArray *chosen = g_ptr_array_new();
    for (guint i = 0; i < contents->lists->len; i++) {
        const FmcJson *list = contents->lists->pdata[i];
        gboolean joins = highest == 4 && rank_list(list, places) == 4 && list->key && best->key &&
                         !g_str_equal(list->key, best->key) && !fmc_json_equal(list, best) &&
                         best->count != places;
        if (list == best || joins)
            g_ptr_array_add(chosen, (gpointer)list);
        else
            fmc_source_warn(source, list->line, _("“%s” looks like points too, and is left out"),
                            list->key ? list->key : "x, y");
    }
    for (guint i = 0; i < contents->strays->len; i++) {
        const FmcJson *stray = contents->strays->pdata[i];
        fmc_source_warn(source, stray->line, _("“%s” looks like a point, and is left out"),
                        stray->key);
    }
    return chosen;
}

/* What `info --json` prints says which kind its points are. */
static FmcReadKind find_kind(FmcSource *source, const FmcContents *contents)
{
    const char *kind = fmc_json_string(fmc_json_member(contents->root, "kind"));
    FmcReadKind asked = source->options->kind;
    if (asked != FMC_READ_AUTO)
        return asked == FMC_READ_MATRIX && contents->matrices->len > 0 ? FMC_READ_AUTO : asked;
    if (kind && !g_str_equal(kind, "plane") && !g_str_equal(kind, "geo") &&
        contents->matrices->len == 0)
        fmc_source_warn(source, 0, _("The kind “%s” is ignored; only the positions are read"),
                        kind);
    return g_strcmp0(kind, "geo") == 0 ||
                   fmc_json_is_true(fmc_json_member(contents->root, "geographic"))
               ? FMC_READ_GEO
               : FMC_READ_AUTO;
}

static gboolean add_list(FmcSource *source, const FmcRecords *list, const FmcReadOptions *options,
                         GPtrArray *records, GError **error)
{
    g_autoptr(FmcReading) part = fmc_json_read_part(source, list, options, error);
    if (!part)
        return FALSE;
    if (list->list->key)
        fmc_source_note(source, _("Points: “%s”"), list->list->key);
    fmc_source_take_remarks(source, part);
    FmcReading *reading = source->reading;
    g_autoptr(FmcPoints) before = reading->points;
    /* Once a record is skipped, they no longer line up with the points. */
    if ((int)records->len == (before ? before->n : 0) && part->points->n == list->list->count)
        for (const FmcJson *record = fmc_json_first(list->list); record;
             record = fmc_json_next(record))
            g_ptr_array_add(records, (gpointer)record);
    reading->layout.x_column = part->layout.x_column;
    reading->layout.y_column = part->layout.y_column;
    reading->tours = reading->tours ? reading->tours : g_steal_pointer(&part->tours);
    reading->points = before ? fmc_points_join(source, before, part->points, error)
                             : fmc_points_ref(part->points);
    return reading->points != NULL;
}

static void name_points(FmcPoints *points, const FmcContents *contents)
{
    const FmcJson *name = fmc_json_first(fmc_contents_find_names(contents, points->n));
    for (int i = 0; name; name = fmc_json_next(name), i++)
        if (!points->names[i])
            points->names[i] = fmc_name_tidy(fmc_json_string(name));
}

/* With no key to go by, the headings of the first array of records must convince the table. */
static const FmcJson *find_any_records(const FmcJson *root)
{
    if (fmc_json_is(root, FMC_JSON_ARRAY))
        return root;
    const FmcJson *found = NULL;
    for (const FmcJson *member = fmc_json_first(root); member; member = fmc_json_next(member))
        if (fmc_json_is(member, FMC_JSON_ARRAY) && fmc_json_count(fmc_json_first(member)) > 0 &&
            !(fmc_heading_topics(member->key) & FMC_TOPIC_VEHICLES) &&
            (!found || fmc_heading_topics(member->key) & FMC_TOPIC_STOPS))
            found = member;
    return found;
}

static gboolean read_lists(FmcSource *source, const FmcContents *contents, const FmcJson *matrix,
                           GPtrArray *records, GError **error)
{
    g_autoptr(GPtrArray) lists =
        choose_lists(source, contents, matrix ? fmc_json_matrix_size(matrix) : 0);
    if (lists->len == 0 && !matrix) {
        const FmcJson *any = find_any_records(contents->root);
        if (!any)
            return fmc_source_fail(
                source, error, FMC_ERROR_INPUT, contents->root->line,
                _("This JSON has no list of points with coordinates and no table "
                  "of distances, and is not GeoJSON, an experiment or a result"));
        g_ptr_array_add(lists, (gpointer)any);
    }
    FmcReadOptions options = *source->options;
    options.kind = find_kind(source, contents);
    if (options.work_column && fmc_json_member(contents->root, options.work_column))
        options.work_column = NULL;
    for (guint i = 0; i < lists->len; i++) {
        FmcRecords list = {lists->pdata[i], FALSE, fmc_json_member(contents->root, "columns"),
                           contents->is_routers};
        if (!add_list(source, &list, &options, records, error))
            return FALSE;
    }
    return TRUE;
}

/* Places without positions, such as tasks, may still have a record each. */
static void take_bare_records(FmcPoints *points, const FmcJson *root, GPtrArray *records)
{
    for (const FmcJson *list = fmc_json_first_member(root); list && records->len == 0;
         list = fmc_json_next(list)) {
        if (!fmc_json_is(list, FMC_JSON_ARRAY) || list->count != points->n ||
            !fmc_json_first_member(list + 1) || !(fmc_json_topics(list) & FMC_TOPIC_STOPS))
            continue;
        for (const FmcJson *record = list + 1; record; record = fmc_json_next(record)) {
            char buffer[G_ASCII_DTOSTR_BUF_SIZE];
            const FmcJson *name = fmc_json_member(record, "name");
            name = name ? name : fmc_json_member(record, "id");
            if (!points->names[records->len])
                points->names[records->len] = fmc_name_tidy(fmc_json_text(name, buffer));
            g_ptr_array_add(records, (gpointer)record);
        }
    }
}

/* From an array of its own with an amount for each point, or else from those records. */
static gboolean read_work(FmcSource *source, const FmcJson *root, const GPtrArray *records,
                          GError **error)
{
    FmcPoints *points = source->reading->points;
    const char *key = fmc_read_options_work_column(source->options);
    const FmcJson *amounts = key ? fmc_json_member(root, key) : NULL;
    if (!key || points->work ||
        (amounts ? fmc_json_count(amounts) : (int)records->len) != points->n)
        return TRUE;
    source->reading->work_unit = fmc_heading_unit(key);
    const FmcJson *amount = fmc_json_first(amounts);
    for (int i = 0; i < points->n; i++, amount = fmc_json_next(amount)) {
        const FmcJson *own = amounts ? amount : fmc_json_member(records->pdata[i], key);
        if (!own)
            continue;
        if (!(fmc_json_number(own) >= 0 && own->number <= FMC_MAX_COORDINATE))
            return fmc_source_fail(source, error, FMC_ERROR_INPUT, own->line,
                                   _("The work at a point must be a number that is not negative"));
        points->work = points->work ? points->work : g_new0(double, points->n);
        points->work[i] = own->number;
    }
    return TRUE;
}

static gboolean read_matrix_alone(FmcSource *source, const FmcContents *contents,
                                  const FmcJson *matrix, GPtrArray *records, GError **error)
{
    if (!fmc_contents_read_matrix(source, contents, matrix, NULL, error))
        return FALSE;
    if (fmc_json_matrix_size(matrix) > 0)
        take_bare_records(source->reading->points, contents->root, records);
    return fmc_contents_read_depots(source, contents, records, error) &&
           read_work(source, contents->root, records, error);
}

/* Points that hold distances may list only their nearest neighbours, and so not be a table. */
static void settle_own_distances(FmcSource *source, FmcContents *contents)
{
    FmcReadKind kind = source->options->kind;
    for (guint i = 0; i < contents->lists->len; i++) {
        gpointer list = contents->lists->pdata[i];
        if (kind == FMC_READ_PLANE || kind == FMC_READ_GEO)
            g_ptr_array_remove(contents->matrices, list);
        else if (g_ptr_array_find(contents->matrices, list, NULL))
            fmc_source_note(source, _("Distances: as each point lists them; --kind plane or "
                                      "--kind geo measures by position"));
    }
}

gboolean fmc_read_json_problem(FmcSource *source, const FmcJson *root, GError **error)
{
    fmc_source_set_format(source, "json", _("JSON records"));
    g_auto(FmcContents) contents = fmc_contents_survey(root);
    g_autoptr(GPtrArray) records = g_ptr_array_new();
    settle_own_distances(source, &contents);
    const FmcJson *matrix = fmc_contents_choose_matrix(source, &contents);
    if (!check_same_places(source, &contents, error) ||
        !read_lists(source, &contents, matrix, records, error))
        return FALSE;
    if (!source->reading->points)
        return read_matrix_alone(source, &contents, matrix, records, error);
    name_points(source->reading->points, &contents);
    if (source->reading->points->matrix)
        return TRUE;
    /* Depots with positions of their own need their rows of the matrix too. */
    return fmc_contents_read_depots(source, &contents, records, error) &&
           read_work(source, root, records, error) &&
           (!matrix || fmc_contents_read_matrix(source, &contents, matrix, NULL, error));
}
