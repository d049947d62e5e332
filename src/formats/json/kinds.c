/* Tells the kinds of JSON apart. */
#include "formats/readers.h"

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

static gboolean is_geojson(const FmcJson *value)
{
    const char *type = fmc_json_string(fmc_json_member(value, "type"));
    /* Google's places have a “geometry” too, with a location in it. */
    const FmcJson *geometry = fmc_json_member(value, "geometry");
    return fmc_json_member(value, "features") ||
           (geometry && !fmc_json_member(geometry, "location")) ||
           fmc_json_member(value, "geometries") ||
           (fmc_json_member(value, "coordinates") && type &&
            g_regex_match_simple("^(Multi)?(Point|LineString|Polygon)$", type, G_REGEX_CASELESS,
                                 0));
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
    return fmc_is_vroom(root) ? fmc_read_vroom(source, root, error)
                              : fmc_read_json_problem(source, root, error);
}
