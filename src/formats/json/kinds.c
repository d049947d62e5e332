/* Tells the kinds of JSON apart, and reads the simplest: a list of records, which is a table. */
#include "formats/readers.h"
#include "formats/table/table.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const char *skip_space(const char *text)
{
    text += strspn(text, " \t\n\x1E");
    while (text[0] == '/' && text[1] == '/') {
        text = strchrnul(text, '\n');
        text += strspn(text, " \t\n");
    }
    return text;
}

/* A list of lists of numbers is left to the tables, which read it as Python's and numpy's are. */
gboolean fmc_is_json(const FmcSource *source)
{
    const char *text = skip_space(source->text);
    if (*text == '[')
        text = skip_space(text + 1);
    return *text == '{' && strchr("\"}", *skip_space(text + 1));
}

/* Records with keys are matched to the first one's; those that are lists go by position. */
static void add_record(FmcGrid *grid, const FmcJson *record, const FmcJson *model)
{
    gboolean keyed = fmc_json_is(model, FMC_JSON_OBJECT);
    for (const FmcJson *field = fmc_json_first(keyed ? model : record); field;
         field = fmc_json_next(field)) {
        char buffer[G_ASCII_DTOSTR_BUF_SIZE];
        fmc_grid_add_text(
            grid, fmc_json_text(keyed ? fmc_json_member(record, field->key) : field, buffer));
    }
    fmc_grid_end_row(grid, record->line, FMC_REMARK_NONE);
}

static gboolean read_records(FmcSource *source, const FmcJson *records, GError **error)
{
    fmc_source_set_format(source, "json", _("JSON records"));
    const FmcJson *model = fmc_json_first(records);
    if (fmc_json_count(model) == 0 || fmc_json_count(model) > FMC_SAMPLE_CELLS)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, records->line,
                               _("This JSON is not GeoJSON, an experiment, a result or a list of "
                                 "points"));
    g_autoptr(FmcGrid) grid = fmc_grid_new('\0');
    for (const FmcJson *field = fmc_json_first(model); field; field = fmc_json_next(field))
        fmc_grid_add_text(grid, field->key);
    fmc_grid_end_row(grid, model->line, FMC_REMARK_NONE);
    for (const FmcJson *record = model; record && !fmc_grid_is_full(grid);
         record = fmc_json_next(record)) {
        int height = fmc_grid_height(grid);
        add_record(grid, record, model);
        if (fmc_grid_height(grid) == height &&
            !fmc_source_bad_row(source, error, record->line, _("A record has no coordinates")))
            return FALSE;
    }
    return fmc_table_read_grid(source, g_steal_pointer(&grid), error);
}

/* What `info --json` prints is such a list, and says which kind its points are. */
static gboolean read_wrapped_records(FmcSource *source, const FmcJson *root, GError **error)
{
    const FmcJson *records = fmc_json_member(root, "points");
    for (const FmcJson *member = fmc_json_first(root); member && !records;
         member = fmc_json_next(member))
        if (fmc_json_is(member, FMC_JSON_ARRAY) && fmc_json_count(fmc_json_first(member)) > 0)
            records = member;

    const FmcReadOptions *given = source->options;
    FmcReadOptions options = *given;
    const char *kind = fmc_json_string(fmc_json_member(root, "kind"));
    if (options.kind == FMC_READ_AUTO && g_strcmp0(kind, "geo") == 0)
        options.kind = FMC_READ_GEO;
    else if (options.kind == FMC_READ_AUTO && kind && !g_str_equal(kind, "plane"))
        fmc_source_warn(source, 0, _("The kind “%s” is ignored; only the positions are read"),
                        kind);
    source->options = &options;
    gboolean read = read_records(source, records ? records : root, error);
    source->options = given;
    return read;
}

static gboolean is_geojson(const FmcJson *value)
{
    return fmc_json_member(value, "features") || fmc_json_member(value, "geometry") ||
           fmc_json_member(value, "geometries") ||
           (fmc_json_member(value, "coordinates") && fmc_json_member(value, "type"));
}

gboolean fmc_read_json(FmcSource *source, GError **error)
{
    g_autoptr(GArray) values = fmc_json_parse(source, error);
    if (!values)
        return FALSE;
    const FmcJson *root = (const FmcJson *)values->data;
    gboolean is_list = fmc_json_is(root, FMC_JSON_ARRAY);
    const FmcJson *sample = is_list ? fmc_json_first(root) : root;
    if (is_geojson(sample))
        return fmc_read_geojson(source, root, error);
    if (fmc_json_member(root, "formicary"))
        return fmc_read_experiment(source, root, error);
    if (fmc_json_member(root, "tours"))
        return fmc_read_result(source, root, error);
    return is_list ? read_records(source, root, error) : read_wrapped_records(source, root, error);
}
