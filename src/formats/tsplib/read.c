/* Goes through a file of TSPLIB keyword by keyword, and makes the points of what it found. */
#include "formats/matrix.h"
#include "formats/readers.h"
#include "formats/tsplib/steps.h"

#include <glib/gi18n-lib.h>
#include <string.h>

gboolean fmc_is_tsplib(const FmcSource *source)
{
    return fmc_source_has_line(source, "(NODE_COORD|EDGE_WEIGHT)_(SECTION|TYPE)[ \\t]*(:|$)|"
                                       "EDGE_DATA_SECTION");
}

static gboolean read_section(FmcTsplib *file, const char *key, GError **error)
{
    if (g_str_equal(key, "NODE_COORD_SECTION") ||
        (g_str_equal(key, "DISPLAY_DATA_SECTION") && file->nodes->len == 0))
        return fmc_tsplib_read_nodes(file, error);
    if (g_str_equal(key, "EDGE_WEIGHT_SECTION"))
        return fmc_tsplib_read_weights(file, error);
    if (g_str_equal(key, "DEPOT_SECTION"))
        return fmc_tsplib_read_depots(file, error);
    if (g_str_equal(key, "DEMAND_SECTION"))
        fmc_source_warn(file->source, file->lines.number,
                        _("Demands and capacity are ignored; only the points and the depot are "
                          "read"));
    else
        fmc_source_warn(file->source, file->lines.number, _("%s is ignored"), key);
    while (fmc_tsplib_next_data(file))
        continue;
    return TRUE;
}

static gboolean parse(FmcTsplib *file, GError **error)
{
    for (char *line; (line = fmc_lines_next(&file->lines));) {
        if (!g_ascii_isalpha(*line) && *line != '#')
            return fmc_source_fail(file->source, error, FMC_ERROR_INPUT, file->lines.number,
                                   _("“%s” is neither a keyword nor part of a section"), line);
        g_autofree char *key = g_ascii_strup(fmc_next_word(&line, ": \t"), -1);
        if (g_str_equal(key, "EOF"))
            break;
        if (!(g_str_has_suffix(key, "_SECTION")
                  ? read_section(file, key, error)
                  : fmc_tsplib_read_entry(file, key, line + strspn(line, ": \t"), error)))
            return FALSE;
    }
    return TRUE;
}

/* An ATSP's numbers are often costs of changing over, where 0 is real. */
static gboolean finish_matrix(const FmcTsplib *file, FmcPoints *points, GError **error)
{
    gboolean has_positions = file->nodes->len > 0;
    return file->is_asymmetric
               ? fmc_matrix_finish_literally(file->source, points, has_positions, error)
               : fmc_matrix_finish(file->source, points, has_positions, error);
}

gboolean fmc_read_tsplib(FmcSource *source, GError **error)
{
    fmc_source_set_format(source, "tsplib", "TSPLIB");
    g_auto(FmcTsplib) file = fmc_tsplib_init(source);
    if (!parse(&file, error))
        return FALSE;
    int n = (int)file.nodes->len;
    if (!file.matrix && (n == 0 || file.metric == FMC_METRIC_MATRIX))
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0, _("%s is missing or empty"),
                               file.metric == FMC_METRIC_MATRIX ? "EDGE_WEIGHT_SECTION"
                                                                : "NODE_COORD_SECTION");
    if (n > 0 && file.dimension > 0 && n != file.dimension)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("DIMENSION is %d, but the number of points listed is %u"),
                               file.dimension, file.nodes->len);
    if (!file.has_metric && !file.matrix)
        fmc_source_warn(source, 0,
                        _("There is no EDGE_WEIGHT_TYPE, so distances are straight lines"));

    FmcPoints *points = source->reading->points =
        file.matrix ? g_steal_pointer(&file.matrix) : fmc_points_new(n, file.metric);
    points->title = g_steal_pointer(&file.title);
    if (n > 0 && !fmc_tsplib_place_nodes(&file, points, error))
        return FALSE;
    return fmc_tsplib_place_depots(&file, points, error) &&
           (!points->matrix || finish_matrix(&file, points, error));
}
