/* From a file to an extract: parse its elements, and keep the streets and the water. */
#include "roads/osm/parsers.h"
#include "roads/osm/water.h"

#include <glib/gi18n-lib.h>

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
        FmcStreetNode kept = {node->at, fmc_elements_find_barred(builder->elements, node)};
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

static void keep_lines(FmcExtract *extract, const FmcElements *elements, GCancellable *cancellable)
{
    g_autofree guint *numbers = g_new0(guint, elements->nodes->len + 1);
    Builder builder = {extract, elements, numbers};
    g_autoptr(GPtrArray) run = g_ptr_array_new();
    g_autoptr(GArray) line = g_array_new(FALSE, FALSE, sizeof(FmcLocation));
    for (guint w = 0; w < elements->ways->len && !g_cancellable_is_cancelled(cancellable); w++) {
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

static void keep_surroundings(FmcExtract *extract, FmcElements *elements, GCancellable *cancellable)
{
    extract->states_bounds = fmc_box_overlaps(elements->bounds, extract->bounds);
    if (extract->states_bounds) {
        extract->bounds = elements->bounds;
        add_edge(extract->map, extract->bounds);
    }
    fmc_add_lakes(extract->map, elements, cancellable);
    fmc_add_coasts(extract->map, elements, extract->bounds, cancellable);
}

static gboolean has_street_way(const FmcElements *elements)
{
    for (guint w = 0; w < elements->ways->len; w++) {
        const FmcOsmWay *way = &g_array_index(elements->ways, FmcOsmWay, w);
        if (way->kind >= FMC_LINE_PATH && way->kind != FMC_NOT_DRAWN && way->count > 0)
            return TRUE;
    }
    return FALSE;
}

static gboolean check_streets(const FmcExtract *extract, const FmcElements *elements,
                              const FmcOsmFile *file, GError **error)
{
    if (extract->streets->len > 0)
        return TRUE;
    if (has_street_way(elements))
        return fmc_osm_file_fail(
            file, error, FMC_ERROR_INPUT,
            _("The extract has ways but not their nodes; in an Overpass query, "
              "put “(._;>;);” before “out;”"));
    return fmc_osm_file_fail(file, error, FMC_ERROR_INPUT, _("The extract has no streets"));
}

FmcExtract *fmc_extract_read(const char *path, const FmcRoadProgress *progress, GError **error)
{
    g_autoptr(FmcOsmFile) file = fmc_osm_file_open(path, progress, error);
    if (!file)
        return NULL;
    g_autoptr(FmcExtract) extract = fmc_extract_new(path);
    g_autoptr(FmcElements) elements = fmc_elements_new(extract->names);
    if (!(file->format == FMC_OSM_PBF ? fmc_osm_parse_pbf : fmc_osm_parse_xml)(file, elements,
                                                                               error))
        return NULL;
    extract->fingerprint = g_strdup(g_checksum_get_string(file->checksum));

    GCancellable *cancellable = fmc_road_progress_get_cancellable(progress);
    fmc_elements_finish(elements, cancellable);
    keep_lines(extract, elements, cancellable);
    if (extract->streets->len > 0)
        keep_surroundings(extract, elements, cancellable);
    if (!fmc_road_progress_step(progress, FMC_ROADS_READING, 1, error) ||
        !check_streets(extract, elements, file, error))
        return NULL;
    fmc_street_map_finish(extract->map);
    return g_steal_pointer(&extract);
}
