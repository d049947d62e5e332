/* <osm> holds <node>, <way> and <relation>, and these hold <tag>, <nd> and <member>. Overpass's
 * “out geom” adds a position to each <nd>, and gives a <member> its own <nd>s. */
#include "roads/osm/parsers.h"

#include <expat.h>
#include <glib/gi18n-lib.h>

enum {
    CHUNK_BYTES = 1 << 16,
    DEEPEST = 16,
    MOST_PARTS = 5000000, /* of one element; OpenStreetMap allows 32,000 */
};

/* How deep each kind lies. */
enum {
    ROOT = 1,
    ELEMENT,
    PART,
    PART_OF_MEMBER,
};

#define NO_NODE G_MAXINT64

typedef enum {
    OTHER,
    NODE,
    WAY,
    RELATION,
    REMARK,
} Kind;

typedef struct {
    FmcOsmFile *file;
    FmcElements *elements;
    XML_Parser expat;
    int depth;
    Kind kind;              /* of the element that is open */
    gboolean in_way_member; /* the last of the entry's members is open */
    FmcOsmEntry entry;
    GStringChunk *text; /* of the entry's tags */
    GString *remark;    /* the end of its text so far */
    GError *error;
} Parser;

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

static FmcXY position(const char **attributes)
{
    return (FmcXY){degrees(attributes, "lon", 180), degrees(attributes, "lat", 90)};
}

static void stop(Parser *parser, const char *reason)
{
    if (!parser->error)
        g_set_error(&parser->error, FMC_ERROR, FMC_ERROR_INPUT, _("%s, line %lu: %s"),
                    parser->file->name, (gulong)XML_GetCurrentLineNumber(parser->expat), reason);
    XML_StopParser(parser->expat, XML_FALSE);
}

static void refuse_attribute(Parser *parser, const char *element, const char *name)
{
    g_autofree char *reason =
        g_strdup_printf(_("The extract is damaged: a <%s> has no valid “%s”"), element, name);
    stop(parser, reason);
}

static const char *require_text(Parser *parser, const char *element, const char **attributes,
                                const char *name)
{
    const char *text = attribute(attributes, name);
    if (!text)
        refuse_attribute(parser, element, name);
    return text ? text : "";
}

static gint64 require_number(Parser *parser, const char *element, const char **attributes,
                             const char *name)
{
    gint64 number = 0;
    if (!g_ascii_string_to_signed(require_text(parser, element, attributes, name), 10, G_MININT64,
                                  G_MAXINT64, &number, NULL))
        refuse_attribute(parser, element, name);
    return number;
}

static void read_bounds(Parser *parser, const char **attributes)
{
    FmcXY low = {degrees(attributes, "minlon", 180), degrees(attributes, "minlat", 90)};
    FmcXY high = {degrees(attributes, "maxlon", 180), degrees(attributes, "maxlat", 90)};
    if (low.x < high.x && low.y < high.y) {
        fmc_box_include(&parser->elements->bounds, low);
        fmc_box_include(&parser->elements->bounds, high);
    }
}

static Kind find_kind(const char *element)
{
    static const char *const names[] = {
        [NODE] = "node", [WAY] = "way", [RELATION] = "relation", [REMARK] = "remark"};
    for (Kind kind = NODE; kind <= REMARK; kind++)
        if (g_str_equal(element, names[kind]))
            return kind;
    return OTHER;
}

static gboolean in_entry(const Parser *parser)
{
    return parser->kind == NODE || parser->kind == WAY || parser->kind == RELATION;
}

static void start_entry(Parser *parser, const char *element, const char **attributes)
{
    FmcOsmEntry *entry = &parser->entry;
    if (entry->tags->len > 0)
        g_string_chunk_clear(parser->text);
    fmc_osm_entry_start(entry, require_number(parser, element, attributes, "id"));
    const char *version = attribute(attributes, "version");
    entry->version = version ? g_ascii_strtoll(version, NULL, 10) : 0;
    entry->deleted = g_strcmp0(attribute(attributes, "action"), "delete") == 0 ||
                     g_strcmp0(attribute(attributes, "visible"), "false") == 0;
    entry->at = position(attributes);
    if (parser->kind == NODE && !entry->deleted && !fmc_is_on_globe(entry->at))
        stop(parser, _("The extract is damaged: a <node> has no valid latitude and longitude"));
}

static void read_tag(Parser *parser, const char **attributes)
{
    FmcTag tag;
    tag.key = g_string_chunk_insert(parser->text, require_text(parser, "tag", attributes, "k"));
    tag.value = g_string_chunk_insert(parser->text, require_text(parser, "tag", attributes, "v"));
    g_array_append_val(parser->entry.tags, tag);
}

/* Overpass leaves the ids out of relations and of “out tags geom”, and the positions out beyond
 * the box of “out geom(…)”. */
static void read_corner(Parser *parser, const char **attributes)
{
    FmcXY at = position(attributes);
    gboolean placed = fmc_is_on_globe(at);
    gint64 id = placed ? fmc_osm_id_at(at) : NO_NODE;
    if (!placed && (attribute(attributes, "lat") || attribute(attributes, "lon")))
        refuse_attribute(parser, "nd", isnan(at.y) ? "lat" : "lon");
    if (attribute(attributes, "ref") || (!placed && *attributes))
        id = require_number(parser, "nd", attributes, "ref");
    if (placed)
        fmc_elements_add_corner(parser->elements, id, at);
    g_array_append_val(parser->entry.refs, id);
}

static void start_member(Parser *parser, const char **attributes)
{
    const char *role = require_text(parser, "member", attributes, "role");
    parser->in_way_member = g_strcmp0(attribute(attributes, "type"), "way") == 0;
    if (!parser->in_way_member)
        return;
    FmcOsmMember member = {require_number(parser, "member", attributes, "ref"),
                           g_str_equal(role, "inner")};
    g_array_append_val(parser->entry.members, member);
}

static void end_way_member(Parser *parser)
{
    const FmcOsmEntry *entry = &parser->entry;
    gint64 way = g_array_index(entry->members, FmcOsmMember, entry->members->len - 1).way;
    if (entry->refs->len > 0)
        fmc_elements_add_member(parser->elements, way, entry);
    g_array_set_size(entry->refs, 0);
    parser->in_way_member = FALSE;
}

static void start_part(Parser *parser, const char *name, const char **attributes)
{
    const FmcOsmEntry *entry = &parser->entry;
    if (entry->tags->len + entry->refs->len + entry->members->len >= MOST_PARTS)
        stop(parser, _("The extract is damaged: its elements are not closed"));
    else if (parser->depth == PART && g_str_equal(name, "tag"))
        read_tag(parser, attributes);
    else if (parser->depth == PART && parser->kind == RELATION && g_str_equal(name, "member"))
        start_member(parser, attributes);
    else if (g_str_equal(name, "nd") &&
             (parser->depth == PART ? parser->kind == WAY : parser->in_way_member))
        read_corner(parser, attributes);
}

static void start_element(void *data, const char *name, const char **attributes)
{
    Parser *parser = data;
    Kind kind = find_kind(name);
    if (++parser->depth == ROOT) {
        if (!g_str_equal(name, "osm"))
            stop(parser, _("This is not an extract, but a list of changes or some other XML"));
    } else if (parser->depth == ELEMENT) {
        parser->kind = kind;
        if (in_entry(parser))
            start_entry(parser, name, attributes);
        else if (g_str_equal(name, "bounds"))
            read_bounds(parser, attributes);
        else if (g_str_equal(name, "action")) /* Overpass's “adiff” */
            stop(parser, _("This is not an extract, but a list of changes or some other XML"));
    } else if (parser->depth > DEEPEST || kind == NODE || kind == WAY || kind == RELATION) {
        stop(parser, _("The extract is damaged: its elements are not closed"));
    } else if (in_entry(parser) && parser->depth <= PART_OF_MEMBER) {
        start_part(parser, name, attributes);
    }
}

static void end_element(void *data, const char *name)
{
    Parser *parser = data;
    int depth = parser->depth--;
    if (depth == PART && parser->in_way_member)
        end_way_member(parser);
    if (depth != ELEMENT)
        return;
    if (parser->kind == NODE)
        fmc_elements_add_node(parser->elements, &parser->entry);
    else if (parser->kind == WAY)
        fmc_elements_add_way(parser->elements, &parser->entry);
    else if (parser->kind == RELATION)
        fmc_elements_add_relation(parser->elements, &parser->entry);
    parser->kind = OTHER;
}

/* An Overpass server that runs out of time or memory ends the file properly, after a remark. Text
 * comes in pieces, which may part a word. */
static void read_text(void *data, const char *text, int length)
{
    Parser *parser = data;
    if (parser->kind != REMARK)
        return;
    GString *remark = g_string_append_len(parser->remark, text, length);
    if (strstr(remark->str, "error"))
        stop(parser, _("The extract is incomplete: its server stopped with an error"));
    g_string_erase(remark, 0, (gssize)(remark->len - MIN(remark->len, strlen("error"))));
}

static gboolean parse(Parser *parser)
{
    g_autofree char *chunk = g_malloc(CHUNK_BYTES);
    for (gssize count = 1; count > 0;) {
        count = fmc_osm_file_read(parser->file, chunk, CHUNK_BYTES, &parser->error);
        if (count < 0)
            return FALSE;
        if (XML_Parse(parser->expat, chunk, (int)count, count == 0) != XML_STATUS_OK) {
            g_autofree char *damage = g_strdup_printf(
                _("The extract is damaged: %s"), XML_ErrorString(XML_GetErrorCode(parser->expat)));
            stop(parser, count == 0 ? _("The extract is cut short; download it again") : damage);
            return FALSE;
        }
        if (!fmc_elements_check_limits(parser->elements, parser->file, &parser->error))
            return FALSE;
    }
    return TRUE;
}

gboolean fmc_osm_parse_xml(FmcOsmFile *file, FmcElements *elements, GError **error)
{
    g_autoptr(GStringChunk) text = g_string_chunk_new(1024);
    g_autoptr(GString) remark = g_string_new(NULL);
    Parser parser = {
        file,         elements,        XML_ParserCreate(NULL), .entry = fmc_osm_entry_new(),
        .text = text, .remark = remark};
    XML_SetUserData(parser.expat, &parser);
    XML_SetElementHandler(parser.expat, start_element, end_element);
    XML_SetCharacterDataHandler(parser.expat, read_text);
    gboolean sound = parse(&parser);
    XML_ParserFree(parser.expat);
    fmc_osm_entry_clear(&parser.entry);
    if (!sound)
        g_propagate_error(error, parser.error);
    return sound;
}
