#include "roads/osm/survey.h"

#include <expat.h>
#include <glib/gi18n-lib.h>

enum {
    CHUNK_BYTES = 1 << 18,
    DEEPEST = 16,
};

typedef struct {
    FmcSurvey *survey;
    XML_Parser parser;
    int depth;
    gboolean in_remark;
    GError *error;
} Scan;

static const char *attribute(const char **attributes, const char *name)
{
    for (; *attributes; attributes += 2)
        if (g_str_equal(attributes[0], name))
            return attributes[1];
    return NULL;
}

/* NAN unless it is a number within ±`most`. */
static double degrees(const char **attributes, const char *name, double most)
{
    const char *text = attribute(attributes, name);
    char *end = NULL;
    double value = text ? g_ascii_strtod(text, &end) : NAN;
    return text && end != text && *end == '\0' && fabs(value) <= most ? value : NAN;
}

static void stop(Scan *scan, const char *reason)
{
    if (!scan->error)
        g_set_error(&scan->error, FMC_ERROR, FMC_ERROR_INPUT, _("%s, line %lu: %s"),
                    scan->survey->name, (gulong)XML_GetCurrentLineNumber(scan->parser), reason);
    XML_StopParser(scan->parser, XML_FALSE);
}

static void require(Scan *scan, const char *element, const char **attributes, const char *name,
                    gboolean is_number)
{
    const char *text = attribute(attributes, name);
    if (text &&
        (!is_number || g_ascii_string_to_signed(text, 10, G_MININT64, G_MAXINT64, NULL, NULL)))
        return;
    g_autofree char *reason =
        g_strdup_printf(_("The extract is damaged: a <%s> has no valid “%s”"), element, name);
    stop(scan, reason);
}

static gboolean is_deleted(const char **attributes)
{
    return g_strcmp0(attribute(attributes, "action"), "delete") == 0 ||
           g_strcmp0(attribute(attributes, "visible"), "false") == 0;
}

static void check_node(Scan *scan, const char **attributes)
{
    scan->survey->nodes++;
    require(scan, "node", attributes, "id", TRUE);
    if (isnan(degrees(attributes, "lat", 90) + degrees(attributes, "lon", 180)) &&
        !is_deleted(attributes))
        stop(scan, _("The extract is damaged: a <node> has no valid latitude and longitude"));
}

static void check_way(Scan *scan, const char **attributes)
{
    scan->survey->ways++;
    require(scan, "way", attributes, "id", TRUE);
    if (!scan->error && is_deleted(attributes)) {
        gint64 id = g_ascii_strtoll(attribute(attributes, "id"), NULL, 10);
        g_hash_table_add(scan->survey->deleted_ways, g_memdup2(&id, sizeof id));
    }
}

static void read_bounds(Scan *scan, const char **attributes)
{
    FmcXY low = {degrees(attributes, "minlon", 180), degrees(attributes, "minlat", 90)};
    FmcXY high = {degrees(attributes, "maxlon", 180), degrees(attributes, "maxlat", 90)};
    if (low.x < high.x && low.y < high.y) {
        fmc_box_include(&scan->survey->bounds, low);
        fmc_box_include(&scan->survey->bounds, high);
    }
}

static void start_element(void *data, const char *element, const char **attributes)
{
    Scan *scan = data;
    scan->in_remark = g_str_equal(element, "remark");
    if (++scan->depth == 1 && !g_str_equal(element, "osm")) {
        stop(scan, _("This is not an extract, but a list of changes or some other XML"));
    } else if (scan->depth > DEEPEST) {
        stop(scan, _("The extract is damaged: its elements are not closed"));
    } else if (g_str_equal(element, "nd")) {
        require(scan, element, attributes, "ref", TRUE);
    } else if (g_str_equal(element, "node")) {
        check_node(scan, attributes);
    } else if (g_str_equal(element, "tag")) {
        require(scan, element, attributes, "k", FALSE);
        require(scan, element, attributes, "v", FALSE);
    } else if (g_str_equal(element, "way")) {
        check_way(scan, attributes);
    } else if (g_str_equal(element, "member")) {
        require(scan, element, attributes, "role", FALSE);
    } else if (g_str_equal(element, "bounds") && scan->depth == 2) {
        read_bounds(scan, attributes);
    }
}

static void end_element(void *data, const char *element)
{
    Scan *scan = data;
    scan->depth--;
    scan->in_remark = FALSE;
}

/* An Overpass server that runs out of time or memory ends the file properly, after a remark. */
static void read_text(void *data, const char *text, int length)
{
    Scan *scan = data;
    if (scan->in_remark && g_strstr_len(text, length, "error"))
        stop(scan, _("The extract is incomplete: its server stopped with an error"));
}

static gboolean scan_file(Scan *scan)
{
    g_autofree char *chunk = g_malloc(CHUNK_BYTES);
    for (;;) {
        gssize count = fmc_survey_read(scan->survey, chunk, CHUNK_BYTES, &scan->error);
        if (count < 0)
            return FALSE;
        if (XML_Parse(scan->parser, chunk, (int)count, count == 0) != XML_STATUS_OK) {
            g_autofree char *damage = g_strdup_printf(
                _("The extract is damaged: %s"), XML_ErrorString(XML_GetErrorCode(scan->parser)));
            stop(scan, count == 0 ? _("The extract is cut short; download it again") : damage);
            return FALSE;
        }
        if (count == 0)
            return TRUE;
    }
}

gboolean fmc_survey_xml(FmcSurvey *survey, GError **error)
{
    Scan scan = {survey, XML_ParserCreate(NULL)};
    XML_SetUserData(scan.parser, &scan);
    XML_SetElementHandler(scan.parser, start_element, end_element);
    XML_SetCharacterDataHandler(scan.parser, read_text);
    gboolean sound = scan_file(&scan);
    XML_ParserFree(scan.parser);
    if (!sound)
        g_propagate_error(error, scan.error);
    return sound;
}
