/* TSPLIB (Reinelt, 1995), and the points and depot of CVRPLIB, which extends it. */
#include "formats/matrix.h"
#include "formats/point-list.h"
#include "formats/readers.h"
#include "formats/table/cell.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

/* Which cells of each row a layout lists. A layout by columns is its mirror image by rows. */
typedef struct {
    const char *name;
    gboolean below, diagonal, above;
} Layout;

static const Layout layouts[] = {
    {"FULL_MATRIX", TRUE, TRUE, TRUE},     {"UPPER_ROW", FALSE, FALSE, TRUE},
    {"LOWER_COL", FALSE, FALSE, TRUE},     {"LOWER_ROW", TRUE, FALSE, FALSE},
    {"UPPER_COL", TRUE, FALSE, FALSE},     {"UPPER_DIAG_ROW", FALSE, TRUE, TRUE},
    {"LOWER_DIAG_COL", FALSE, TRUE, TRUE}, {"LOWER_DIAG_ROW", TRUE, TRUE, FALSE},
    {"UPPER_DIAG_COL", TRUE, TRUE, FALSE},
};

/* The last three are not TSPLIB's, but are common in files of its form. */
static const struct {
    const char *name;
    FmcMetric metric;
} metrics[] = {
    {"EUC_2D", FMC_METRIC_EUC_2D},
    {"CEIL_2D", FMC_METRIC_CEIL_2D},
    {"ATT", FMC_METRIC_ATT},
    {"GEO", FMC_METRIC_GEO},
    {"MAN_2D", FMC_METRIC_MAN_2D},
    {"MAX_2D", FMC_METRIC_MAX_2D},
    {"EXPLICIT", FMC_METRIC_MATRIX},
    {"EXACT_2D", FMC_METRIC_EUCLIDEAN},
    {"FLOAT_2D", FMC_METRIC_EUCLIDEAN},
    {"GEOM", FMC_METRIC_GEOM},
};

typedef struct {
    FmcSource *source;
    FmcLines lines;
    char *title;
    int dimension;
    gboolean has_metric;
    FmcMetric metric;
    const Layout *layout;
    GArray *nodes; /* Node */
    FmcPoints *matrix;
    GArray *depots; /* int, as the file numbers them */
    gboolean is_asymmetric;
} Parser;

typedef struct {
    int id, line;
    FmcXY at;
} Node;

static void parser_clear(Parser *parser)
{
    fmc_lines_clear(&parser->lines);
    g_free(parser->title);
    g_array_unref(parser->nodes);
    g_array_unref(parser->depots);
    g_clear_pointer(&parser->matrix, fmc_points_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Parser, parser_clear)

gboolean fmc_is_tsplib(const FmcSource *source)
{
    return fmc_source_has_line(source, "(NODE_COORD|EDGE_WEIGHT)_(SECTION|TYPE)[ \\t]*(:|$)|"
                                       "EDGE_DATA_SECTION");
}

/* The next line of the current section. NULL, and nothing is used up, if a keyword comes next. */
static char *next_data(Parser *parser)
{
    for (;;) {
        const char *next = parser->lines.rest + strspn(parser->lines.rest, " \t\n");
        if (g_ascii_isalpha(*next))
            return NULL;
        char *line = fmc_lines_next(&parser->lines);
        if (!line || *line != '#')
            return line;
    }
}

static gboolean read_nodes(Parser *parser, GError **error)
{
    g_array_set_size(parser->nodes, 0);
    for (char *line; (line = next_data(parser));) {
        Node node = {.line = parser->lines.number};
        const char *id = fmc_next_word(&line, " \t");
        const char *x = fmc_next_word(&line, " \t");
        const char *y = fmc_next_word(&line, " \t");
        double extra = 0;
        if (!y || !fmc_cell_integer(id, 0, G_MAXINT, &node.id) ||
            !fmc_cell_number(x, 0, &node.at.x) || !fmc_cell_number(y, 0, &node.at.y) ||
            (fmc_cell_number(line, 0, &extra) && extra != 0))
            return fmc_source_fail(parser->source, error, FMC_ERROR_INPUT, node.line,
                                   _("A point must be given as its number and two coordinates"));
        if (parser->nodes->len == FMC_MAX_POINTS)
            return fmc_source_fail(parser->source, error, FMC_ERROR_LIMIT, node.line,
                                   _("There are more points than the limit of %d"), FMC_MAX_POINTS);
        g_array_append_val(parser->nodes, node);
        if (!fmc_source_proceeds(parser->source, error))
            return FALSE;
    }
    if (parser->dimension > 0 && (int)parser->nodes->len != parser->dimension)
        return fmc_source_fail(parser->source, error, FMC_ERROR_INPUT, parser->lines.number,
                               _("DIMENSION is %d, but the number of points listed is %u"),
                               parser->dimension, parser->nodes->len);
    return TRUE;
}

/* The first cell from `cell` on that the layout lists, or n × n. */
static int next_listed(const Layout *layout, int n, int cell)
{
    while (cell < n * n) {
        int row = cell / n;
        int column = cell % n;
        if (column < row ? layout->below : column == row ? layout->diagonal : layout->above)
            break;
        cell += column < row ? row - column : column == row ? 1 : n - column;
    }
    return cell;
}

static gboolean read_weights(Parser *parser, GError **error)
{
    FmcSource *source = parser->source;
    int n = parser->dimension;
    if (n == 0 || !parser->layout || parser->matrix)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, parser->lines.number,
                               _("EDGE_WEIGHT_SECTION must come once, after DIMENSION and an "
                                 "EDGE_WEIGHT_FORMAT such as FULL_MATRIX"));
    /* Every distance takes at least two characters, so a false DIMENSION costs no memory. */
    gboolean has_room =
        n > FMC_MAX_MATRIX_POINTS || strlen(parser->lines.rest) + n + 1 >= (gsize)n * n;
    if (has_room && !(parser->matrix = fmc_matrix_new(source, n, parser->lines.number, error)))
        return FALSE;

    int cell = next_listed(parser->layout, n, 0);
    for (char *line; has_room && (line = next_data(parser));) {
        for (const char *word; (word = fmc_next_word(&line, " \t"));) {
            if (cell == n * n)
                return fmc_source_fail(source, error, FMC_ERROR_INPUT, parser->lines.number,
                                       _("There are more distances than DIMENSION %d and %s allow"),
                                       n, parser->layout->name);
            if (!fmc_cell_number(word, 0, &parser->matrix->matrix[cell]))
                return fmc_source_fail(source, error, FMC_ERROR_INPUT, parser->lines.number,
                                       _("The distance “%s” is not a number"), word);
            cell = next_listed(parser->layout, n, cell + 1);
        }
        if (!fmc_source_proceeds(source, error))
            return FALSE;
    }
    if (cell < n * n)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, parser->lines.number,
                               _("There are fewer distances than DIMENSION %d and %s need"), n,
                               parser->layout->name);
    return TRUE;
}

static gboolean read_depots(Parser *parser, GError **error)
{
    for (char *line; (line = next_data(parser));) {
        for (const char *word; (word = fmc_next_word(&line, " \t"));) {
            int id = 0;
            if (!fmc_cell_integer(word, -1, G_MAXINT, &id))
                return fmc_source_fail(parser->source, error, FMC_ERROR_INPUT, parser->lines.number,
                                       _("The depot “%s” is not the number of a point"), word);
            if (id >= 0)
                g_array_append_val(parser->depots, id);
        }
    }
    return TRUE;
}

static gboolean read_section(Parser *parser, const char *key, GError **error)
{
    if (g_str_equal(key, "NODE_COORD_SECTION") ||
        (g_str_equal(key, "DISPLAY_DATA_SECTION") && parser->nodes->len == 0))
        return read_nodes(parser, error);
    if (g_str_equal(key, "EDGE_WEIGHT_SECTION"))
        return read_weights(parser, error);
    if (g_str_equal(key, "DEPOT_SECTION"))
        return read_depots(parser, error);
    if (g_str_equal(key, "DEMAND_SECTION"))
        fmc_source_warn(parser->source, parser->lines.number,
                        _("Demands and capacity are ignored; only the points and the depot are "
                          "read"));
    else
        fmc_source_warn(parser->source, parser->lines.number, _("%s is ignored"), key);
    while (next_data(parser))
        continue;
    return TRUE;
}

static gboolean read_metric(Parser *parser, const char *name, GError **error)
{
    for (gsize i = 0; i < G_N_ELEMENTS(metrics); i++) {
        if (g_ascii_strcasecmp(name, metrics[i].name) == 0) {
            parser->metric = metrics[i].metric;
            parser->has_metric = TRUE;
            fmc_source_note(parser->source, _("Distances: %s"), metrics[i].name);
            return TRUE;
        }
    }
    return fmc_source_fail(parser->source, error, FMC_ERROR_INPUT, parser->lines.number,
                           _("EDGE_WEIGHT_TYPE “%s” is not read; EUC_2D, CEIL_2D, ATT, GEO, "
                             "MAN_2D, MAX_2D and EXPLICIT are"),
                           name);
}

static gboolean read_dimension(Parser *parser, const char *text, GError **error)
{
    double number = 0;
    if (parser->dimension == 0 && fmc_cell_integer(text, 1, FMC_MAX_POINTS, &parser->dimension))
        return TRUE;
    gboolean too_many = fmc_cell_number(text, '.', &number) && number > FMC_MAX_POINTS;
    return fmc_source_fail(parser->source, error, too_many ? FMC_ERROR_LIMIT : FMC_ERROR_INPUT,
                           parser->lines.number,
                           _("DIMENSION “%s” must be given once, as a whole number from 1 to the "
                             "limit of %d"),
                           text, FMC_MAX_POINTS);
}

static gboolean read_entry(Parser *parser, const char *key, char *value, GError **error)
{
    if (g_str_equal(key, "NAME")) {
        g_free(parser->title);
        parser->title = fmc_name_tidy(value);
        return TRUE;
    }
    const char *word = fmc_next_word(&value, " \t");
    word = word ? word : "";
    if (g_str_equal(key, "DIMENSION"))
        return read_dimension(parser, word, error);
    if (g_str_equal(key, "EDGE_WEIGHT_TYPE"))
        return read_metric(parser, word, error);
    if (g_str_equal(key, "TYPE") && (g_str_equal(word, "HCP") || g_str_equal(word, "SOP")))
        return fmc_source_fail(parser->source, error, FMC_ERROR_INPUT, parser->lines.number,
                               _("TYPE %s is not a routing problem that can be solved here"), word);
    if (g_str_equal(key, "TYPE"))
        parser->is_asymmetric = g_ascii_strcasecmp(word, "ATSP") == 0;
    if (g_str_equal(key, "SALESMEN") || g_str_equal(key, "VEHICLES"))
        fmc_source_warn(parser->source, parser->lines.number,
                        _("%s is ignored; --salesmen sets the number of tours"), key);
    for (gsize i = 0; g_str_equal(key, "EDGE_WEIGHT_FORMAT") && i < G_N_ELEMENTS(layouts); i++)
        if (g_ascii_strcasecmp(word, layouts[i].name) == 0)
            parser->layout = &layouts[i];
    return TRUE;
}

static gboolean parse(Parser *parser, GError **error)
{
    for (char *line; (line = fmc_lines_next(&parser->lines));) {
        if (!g_ascii_isalpha(*line) && *line != '#')
            return fmc_source_fail(parser->source, error, FMC_ERROR_INPUT, parser->lines.number,
                                   _("“%s” is neither a keyword nor part of a section"), line);
        g_autofree char *key = g_ascii_strup(fmc_next_word(&line, ": \t"), -1);
        if (g_str_equal(key, "EOF"))
            break;
        if (!(g_str_has_suffix(key, "_SECTION")
                  ? read_section(parser, key, error)
                  : read_entry(parser, key, line + strspn(line, ": \t"), error)))
            return FALSE;
    }
    return TRUE;
}

/* GEO writes degrees and minutes as DDD.MM. */
static double from_degrees_and_minutes(double value)
{
    return trunc(value) + 5 * (value - trunc(value)) / 3;
}

static FmcXY position(FmcMetric metric, FmcXY at)
{
    if (metric == FMC_METRIC_GEO)
        return (FmcXY){from_degrees_and_minutes(at.y), from_degrees_and_minutes(at.x)};
    return metric == FMC_METRIC_GEOM ? (FmcXY){at.y, at.x} : at;
}

static int compare_ids(const void *a, const void *b)
{
    return ((const Node *)a)->id - ((const Node *)b)->id;
}

/* Tour files and matrices count by the points' numbers, so that is their order. */
static gboolean place_nodes(Parser *parser, FmcPoints *points, GError **error)
{
    g_array_sort(parser->nodes, compare_ids);
    const Node *nodes = (const Node *)parser->nodes->data;
    gboolean has_gaps = nodes[0].id > 1 || nodes[points->n - 1].id - nodes[0].id >= points->n;
    gboolean reordered = FALSE;
    for (int i = 0; i < points->n; i++) {
        if (i > 0 && nodes[i].id == nodes[i - 1].id)
            return fmc_source_fail(parser->source, error, FMC_ERROR_INPUT, nodes[i].line,
                                   _("Point %d is listed twice"), nodes[i].id);
        points->xy[i] = position(points->metric, nodes[i].at);
        if (fmc_points_get_kind(points) == FMC_POINTS_GEO &&
            (fabs(points->xy[i].y) > 90 || fabs(points->xy[i].x) > 360))
            return fmc_source_fail(parser->source, error, FMC_ERROR_INPUT, nodes[i].line,
                                   _("These are not a latitude and then a longitude"));
        reordered |= i > 0 && nodes[i].line < nodes[i - 1].line;
        if (has_gaps)
            points->names[i] = g_strdup_printf("%d", nodes[i].id);
    }
    if (reordered || has_gaps)
        fmc_source_warn(parser->source, 0,
                        _("The points are not numbered 1, 2, 3 …; they are counted from 1 in the "
                          "order of their numbers"));
    return TRUE;
}

/* Without nodes, the rows of the matrix are numbered from 1. */
static int find_point(const Parser *parser, const FmcPoints *points, int id)
{
    if (parser->nodes->len == 0)
        return id >= 1 && id <= points->n ? id - 1 : FMC_NO_POINT;
    const Node *nodes = (const Node *)parser->nodes->data;
    const Node *node = bsearch(&(Node){id}, nodes, points->n, sizeof *nodes, compare_ids);
    return node ? (int)(node - nodes) : FMC_NO_POINT;
}

static gboolean place_depots(Parser *parser, FmcPoints *points, GError **error)
{
    int *depots = (int *)parser->depots->data;
    for (guint k = 0; k < parser->depots->len; k++) {
        int id = depots[k];
        depots[k] = find_point(parser, points, id);
        if (depots[k] == FMC_NO_POINT)
            return fmc_source_fail(parser->source, error, FMC_ERROR_INPUT, 0,
                                   _("The depot, %d, is not among the points"), id);
    }
    fmc_points_set_depots(points, depots, (int)parser->depots->len);
    return TRUE;
}

/* An ATSP means its numbers as they are: they are often costs of changing over, where 0 is real. */
static gboolean finish_matrix(const Parser *parser, FmcPoints *points, GError **error)
{
    FmcSource source = *parser->source;
    FmcReadOptions options = *source.options;
    if (parser->is_asymmetric && options.directions == FMC_DIRECTIONS_AUTO)
        options.directions = FMC_DIRECTIONS_KEEP;
    if (parser->is_asymmetric && options.zeros == FMC_ZEROS_AUTO)
        options.zeros = FMC_ZEROS_REAL;
    source.options = &options;
    return fmc_matrix_finish(&source, points, parser->nodes->len > 0, error);
}

gboolean fmc_read_tsplib(FmcSource *source, GError **error)
{
    fmc_source_set_format(source, "tsplib", "TSPLIB");
    g_auto(Parser) parser = {source,
                             {source->text},
                             .depots = g_array_new(FALSE, FALSE, sizeof(int)),
                             .nodes = g_array_new(FALSE, FALSE, sizeof(Node))};
    if (!parse(&parser, error))
        return FALSE;
    int n = (int)parser.nodes->len;
    if (!parser.matrix && (n == 0 || parser.metric == FMC_METRIC_MATRIX))
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0, _("%s is missing or empty"),
                               parser.metric == FMC_METRIC_MATRIX ? "EDGE_WEIGHT_SECTION"
                                                                  : "NODE_COORD_SECTION");
    if (n > 0 && parser.dimension > 0 && n != parser.dimension)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("DIMENSION is %d, but the number of points listed is %u"),
                               parser.dimension, parser.nodes->len);
    if (!parser.has_metric && !parser.matrix)
        fmc_source_warn(source, 0,
                        _("There is no EDGE_WEIGHT_TYPE, so distances are straight lines"));

    FmcPoints *points = source->reading->points =
        parser.matrix ? g_steal_pointer(&parser.matrix) : fmc_points_new(n, parser.metric);
    points->title = g_steal_pointer(&parser.title);
    if (n > 0 && !place_nodes(&parser, points, error))
        return FALSE;
    return place_depots(&parser, points, error) &&
           (!points->matrix || finish_matrix(&parser, points, error));
}
