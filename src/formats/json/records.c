#include "formats/json/records.h"

#include "base/number.h"
#include "formats/table/read.h"

#include <glib/gi18n-lib.h>

/* The keys that lead from a record to a cell. */
typedef struct {
    const char *keys[FMC_RECORD_DEPTH];
    gboolean is_pair, is_lonlat;
} Path;

typedef struct {
    const FmcRecords *records;
    FmcGrid *grid;
    GArray *paths;
} Builder;

static void add_path(Builder *builder, const Path *path)
{
    for (guint i = 0; i < builder->paths->len; i++) {
        const Path *known = &g_array_index(builder->paths, Path, i);
        int depth = 0;
        while (depth < FMC_RECORD_DEPTH && g_strcmp0(known->keys[depth], path->keys[depth]) == 0)
            depth++;
        if (depth == FMC_RECORD_DEPTH)
            return;
    }
    g_array_append_vals(builder->paths, path, 1);
}

static void find_paths(Builder *builder, const FmcJson *object, Path path, int depth)
{
    gboolean is_geojson = g_strcmp0(fmc_json_string(fmc_json_member(object, "type")), "Point") == 0;
    for (const FmcJson *field = fmc_json_first_member(object);
         field && builder->paths->len < FMC_SAMPLE_CELLS; field = fmc_json_next(field)) {
        path.keys[depth] = field->key;
        path.is_pair = fmc_json_pair(field, NULL) && fmc_json_may_head_pair(field->key);
        path.is_lonlat = path.is_pair && (is_geojson || builder->records->has_degrees);
        if (path.is_pair &&
            (g_str_equal(field->key, "location") || g_str_equal(field->key, "coordinates")))
            builder->grid->longitude_first = TRUE;
        /* OSRM's hint is a token for its own use, and would pass for a name. */
        if (path.is_pair || (field->type < FMC_JSON_ARRAY && !g_str_equal(field->key, "hint")))
            add_path(builder, &path);
        else if (depth + 1 < FMC_RECORD_DEPTH)
            find_paths(builder, field, path, depth + 1);
    }
}

static const FmcJson *follow(const FmcJson *record, const Path *path)
{
    for (int depth = 0; depth < FMC_RECORD_DEPTH && path->keys[depth]; depth++)
        record = fmc_json_member(record, path->keys[depth]);
    return record;
}

static void add_heading(FmcGrid *grid, const Path *path)
{
    g_autoptr(GString) heading = g_string_new(path->keys[0]);
    for (int depth = 1; depth < FMC_RECORD_DEPTH && path->keys[depth]; depth++)
        g_string_append_printf(heading, ".%s", path->keys[depth]);
    if (path->is_lonlat)
        g_string_append(heading, " (lonlat)");
    else if (path->is_pair && !fmc_role_is_coordinate(fmc_heading_read(heading->str).role))
        g_string_append(heading, " (position)");
    fmc_grid_add_text(grid, heading->str);
}

static void add_value(FmcGrid *grid, const FmcJson *value)
{
    char x[FMC_NUMBER_SIZE];
    char y[FMC_NUMBER_SIZE];
    FmcXY pair;
    g_autofree char *both =
        fmc_json_pair(value, &pair)
            ? g_strjoin("; ", fmc_number_format(x, pair.x), fmc_number_format(y, pair.y), NULL)
            : NULL;
    fmc_grid_add_text(grid, both ? both : fmc_json_text(value, x));
}

static const FmcJson *first_record(const FmcRecords *records)
{
    return records->is_single ? records->list : fmc_json_first(records->list);
}

static const FmcJson *next_record(const FmcRecords *records, const FmcJson *record)
{
    return records->is_single ? NULL : fmc_json_next(record);
}

static void add_header(Builder *builder, gboolean is_keyed)
{
    const FmcRecords *records = builder->records;
    int line = records->list->line;
    int seen = 0;
    for (const FmcJson *record = first_record(records); record && seen++ < FMC_SAMPLE_ROWS;
         record = next_record(records, record))
        find_paths(builder, record, (Path){0}, 0);
    if (is_keyed && builder->paths->len > 0)
        fmc_grid_add_text(builder->grid,
                          fmc_json_member(first_record(records), "name") ? "id" : "name");
    for (guint i = 0; i < builder->paths->len; i++)
        add_heading(builder->grid, &g_array_index(builder->paths, Path, i));
    for (const FmcJson *heading = builder->paths->len ? NULL : fmc_json_first(records->headings);
         heading && !fmc_grid_is_full(builder->grid); heading = fmc_json_next(heading))
        add_value(builder->grid, heading);
    if (builder->paths->len == 0 && !records->headings && records->has_degrees) {
        fmc_grid_add_text(builder->grid, "longitude");
        fmc_grid_add_text(builder->grid, "latitude");
    }
    fmc_grid_end_row(builder->grid, line, FMC_REMARK_NONE);
}

/* Records with keys are matched by them; those that are lists go by position. */
static gboolean add_records(FmcSource *source, Builder *builder, GError **error)
{
    const FmcRecords *records = builder->records;
    FmcGrid *grid = builder->grid;
    gboolean is_keyed = !records->is_single && fmc_json_is(records->list, FMC_JSON_OBJECT);
    add_header(builder, is_keyed);
    for (const FmcJson *record = first_record(records); record && !fmc_grid_is_full(grid);
         record = next_record(records, record)) {
        int height = fmc_grid_height(grid);
        if (is_keyed)
            fmc_grid_add_text(grid, record->key);
        for (guint i = 0; i < builder->paths->len; i++)
            add_value(grid, follow(record, &g_array_index(builder->paths, Path, i)));
        for (const FmcJson *item = builder->paths->len ? NULL : fmc_json_first(record);
             item && !fmc_grid_is_full(grid); item = fmc_json_next(item))
            add_value(grid, item);
        if (fmc_grid_is_full(grid))
            break;
        fmc_grid_end_row(grid, record->line, FMC_REMARK_NONE);
        if (fmc_grid_height(grid) == height &&
            !fmc_source_bad_row(source, error, record->line, _("A record has no coordinates")))
            return FALSE;
    }
    return TRUE;
}

/* “{"x": [1, 2], "y": [3, 4]}”, as data frames are saved. */
static void add_columns(FmcGrid *grid, const FmcJson *object)
{
    const FmcJson *cells[FMC_SAMPLE_CELLS];
    int width = 0;
    int height = 0;
    for (const FmcJson *field = fmc_json_first_member(object); field; field = fmc_json_next(field))
        if (fmc_role_is_coordinate(fmc_heading_read(field->key).role))
            height = MAX(height, fmc_json_count(field));
    for (const FmcJson *field = fmc_json_first_member(object); field && width < FMC_SAMPLE_CELLS;
         field = fmc_json_next(field)) {
        if (fmc_json_count(field) == 0 || field[1].type >= FMC_JSON_ARRAY ||
            (field->count != height && !fmc_role_is_coordinate(fmc_heading_read(field->key).role)))
            continue;
        fmc_grid_add_text(grid, field->key);
        cells[width++] = field + 1;
    }
    fmc_grid_end_row(grid, object->line, FMC_REMARK_NONE);
    for (int row = 0; row < height && width > 0 && !fmc_grid_is_full(grid); row++) {
        int line = cells[0] ? cells[0]->line : object->line;
        for (int column = 0; column < width; column++) {
            add_value(grid, cells[column]);
            cells[column] = fmc_json_next(cells[column]);
        }
        fmc_grid_keep_row(grid, line);
    }
}

gboolean fmc_json_read_records(FmcSource *source, const FmcRecords *records, GError **error)
{
    fmc_source_set_format(source, "json", _("JSON records"));
    g_autoptr(FmcGrid) grid = fmc_grid_new('\0');
    g_autoptr(GArray) paths = g_array_new(FALSE, FALSE, sizeof(Path));
    if (!records->is_single && fmc_json_has_columns(records->list))
        add_columns(grid, records->list);
    else if (!add_records(source, &(Builder){records, grid, paths}, error))
        return FALSE;
    return fmc_table_read_grid(source, g_steal_pointer(&grid), error);
}

FmcReading *fmc_json_read_part(const FmcSource *source, const FmcRecords *records,
                               const FmcReadOptions *options, GError **error)
{
    g_auto(FmcSource) part = fmc_source_init(source->name, options, source->cancellable);
    if (!fmc_json_read_records(&part, records, error))
        return NULL;
    if (!part.reading->points) {
        fmc_source_fail(source, error, FMC_ERROR_INPUT, records->list->line,
                        _("There are no points"));
        return NULL;
    }
    fmc_source_count_bad_rows(&part);
    return g_steal_pointer(&part.reading);
}
