/* From a file to an extract: survey it, read its elements, and keep the streets and the water. */
#include "roads/osm/water.h"

#include <glib/gi18n-lib.h>

enum {
    WAYS_A_CHECK = 4096,
};

typedef struct {
    FmcExtract *extract;
    const FmcElements *elements;
    guint *numbers; /* for each of the elements' nodes, its number in the extract from 1, or 0 */
} Builder;

static guint keep_node(const Builder *builder, const FmcOsmNode *node)
{
    FmcExtract *extract = builder->extract;
    guint *number = &builder->numbers[node - (const FmcOsmNode *)builder->elements->nodes->data];
    if (*number == 0) {
        gpointer barred = g_hash_table_lookup(builder->elements->barriers, &node->id);
        FmcStreetNode kept = {node->at, (guint8)GPOINTER_TO_UINT(barred)};
        g_array_append_val(extract->nodes, kept);
        fmc_box_include(&extract->bounds, fmc_location_degrees(node->at));
        *number = extract->nodes->len;
    }
    return *number - 1;
}

static void keep_street(const Builder *builder, const FmcOsmWay *way, const GPtrArray *run)
{
    FmcExtract *extract = builder->extract;
    FmcStreet street = {extract->street_nodes->len, run->len, way->name, way->rules};
    g_array_append_val(extract->streets, street);
    for (guint i = 0; i < run->len; i++) {
        guint node = keep_node(builder, run->pdata[i]);
        g_array_append_val(extract->street_nodes, node);
    }
}

static gboolean keep_lines(FmcExtract *extract, const FmcElements *elements,
                           const FmcRoadProgress *progress, GError **error)
{
    g_autofree guint *numbers = g_new0(guint, elements->nodes->len + 1);
    Builder builder = {extract, elements, numbers};
    g_autoptr(GPtrArray) run = g_ptr_array_new();
    g_autoptr(GArray) line = g_array_new(FALSE, FALSE, sizeof(FmcLocation));
    for (guint w = 0; w < elements->ways->len; w++) {
        if (w % WAYS_A_CHECK == 0 && !fmc_road_progress_step(progress, FMC_ROADS_READING, 1, error))
            return FALSE;
        const FmcOsmWay *way = &g_array_index(elements->ways, FmcOsmWay, w);
        if (way->kind < FMC_LINE_STREAM || way->kind == FMC_NOT_DRAWN)
            continue;
        for (guint next = 0; fmc_elements_next_run(elements, way, &next, run);) {
            g_array_set_size(line, run->len);
            for (guint i = 0; i < run->len; i++)
                g_array_index(line, FmcLocation, i) = ((const FmcOsmNode *)run->pdata[i])->at;
            fmc_street_map_add(extract->map, way->kind, (FmcLocation *)line->data, line->len,
                               way->name);
            if (way->kind >= FMC_LINE_PATH)
                keep_street(&builder, way, run);
        }
    }
    return TRUE;
}

static void add_edge(FmcStreetMap *map, FmcBox bounds)
{
    FmcLocation low = fmc_location_at(bounds.low);
    FmcLocation high = fmc_location_at(bounds.high);
    const FmcLocation corners[] = {
        low, {low.longitude, high.latitude}, high, {high.longitude, low.latitude}, low,
    };
    fmc_street_map_add(map, FMC_LINE_EDGE, corners, G_N_ELEMENTS(corners), NULL);
}

static gboolean check_streets(const FmcExtract *extract, const FmcSurvey *survey, GError **error)
{
    if (extract->streets->len > 0)
        return TRUE;
    if (survey->ways > 0 && survey->nodes == 0)
        return fmc_survey_fail(survey, error, FMC_ERROR_INPUT,
                               _("The extract has ways but not their nodes; in an Overpass query, "
                                 "put “(._;>;);” before “out;”"));
    return fmc_survey_fail(survey, error, FMC_ERROR_INPUT, _("The extract has no streets"));
}

FmcExtract *fmc_extract_read(const char *path, const FmcRoadProgress *progress, GError **error)
{
    g_autoptr(FmcSurvey) survey = fmc_survey_extract(path, progress, error);
    if (!survey)
        return NULL;
    g_autoptr(FmcExtract) extract = fmc_extract_new(path);
    g_autoptr(FmcElements) elements = fmc_elements_read(survey, extract->names, error);
    if (!elements || !keep_lines(extract, elements, progress, error) ||
        !check_streets(extract, survey, error))
        return NULL;

    extract->fingerprint = g_strdup(survey->fingerprint);
    extract->states_bounds = fmc_box_overlaps(survey->bounds, extract->bounds);
    if (extract->states_bounds) {
        extract->bounds = survey->bounds;
        add_edge(extract->map, extract->bounds);
    }
    fmc_add_lakes(extract->map, elements);
    fmc_add_coasts(extract->map, elements, extract->bounds);
    fmc_street_map_finish(extract->map);
    return g_steal_pointer(&extract);
}
