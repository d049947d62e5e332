/* The specification at the top of a file: a keyword and its value on each line. */
#include "formats/point-list.h"
#include "formats/table/cell.h"
#include "formats/tsplib/steps.h"

#include <glib/gi18n-lib.h>

static const FmcTsplibLayout layouts[] = {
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

static gboolean read_metric(FmcTsplib *file, const char *name, GError **error)
{
    for (gsize i = 0; i < G_N_ELEMENTS(metrics); i++) {
        if (g_ascii_strcasecmp(name, metrics[i].name) == 0) {
            file->metric = metrics[i].metric;
            file->has_metric = TRUE;
            fmc_source_note(file->source, _("Distances: %s"), metrics[i].name);
            return TRUE;
        }
    }
    return fmc_source_fail(file->source, error, FMC_ERROR_INPUT, file->lines.number,
                           _("EDGE_WEIGHT_TYPE “%s” is not read; EUC_2D, CEIL_2D, ATT, GEO, "
                             "MAN_2D, MAX_2D and EXPLICIT are"),
                           name);
}

static gboolean read_dimension(FmcTsplib *file, const char *text, GError **error)
{
    double number = 0;
    if (file->dimension == 0 && fmc_cell_integer(text, 1, FMC_MAX_POINTS, &file->dimension))
        return TRUE;
    gboolean too_many = fmc_cell_number(text, '.', &number) && number > FMC_MAX_POINTS;
    return fmc_source_fail(file->source, error, too_many ? FMC_ERROR_LIMIT : FMC_ERROR_INPUT,
                           file->lines.number,
                           _("DIMENSION “%s” must be given once, as a whole number from 1 to the "
                             "limit of %d"),
                           text, FMC_MAX_POINTS);
}

gboolean fmc_tsplib_read_entry(FmcTsplib *file, const char *key, char *value, GError **error)
{
    if (g_str_equal(key, "NAME")) {
        g_free(file->title);
        file->title = fmc_name_tidy(value);
        return TRUE;
    }
    const char *word = fmc_next_word(&value, " \t");
    word = word ? word : "";
    if (g_str_equal(key, "DIMENSION"))
        return read_dimension(file, word, error);
    if (g_str_equal(key, "EDGE_WEIGHT_TYPE"))
        return read_metric(file, word, error);
    if (g_str_equal(key, "TYPE") && (g_str_equal(word, "HCP") || g_str_equal(word, "SOP")))
        return fmc_source_fail(file->source, error, FMC_ERROR_INPUT, file->lines.number,
                               _("TYPE %s is not a routing problem that can be solved here"), word);
    if (g_str_equal(key, "TYPE"))
        file->is_asymmetric = g_ascii_strcasecmp(word, "ATSP") == 0;
    if (g_str_equal(key, "SALESMEN") || g_str_equal(key, "VEHICLES"))
        fmc_source_warn(file->source, file->lines.number,
                        _("%s is ignored; --salesmen sets the number of tours"), key);
    for (gsize i = 0; g_str_equal(key, "EDGE_WEIGHT_FORMAT") && i < G_N_ELEMENTS(layouts); i++)
        if (g_ascii_strcasecmp(word, layouts[i].name) == 0)
            file->layout = &layouts[i];
    return TRUE;
}
