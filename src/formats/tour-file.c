/* Tour files: TSPLIB's, CVRPLIB's solutions, LKH's list of salesmen, and bare lists of numbers. */
#include "base/number.h"
#include "formats/readers.h"
#include "formats/table/cell.h"
#include "formats/write/write.h"
#include "model/unit.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define SETTINGS_COMMENT "COMMENT : Settings "

/* What `check` needs to measure the tours again. */
static void append_settings(GString *text, const FmcProblem *problem, const FmcSettings *settings)
{
    gboolean several = fmc_problem_has(problem, FMC_FEATURE_DEPOTS);
    g_string_append(text, several ? SETTINGS_COMMENT "depots=" : SETTINGS_COMMENT "depot=");
    if (!fmc_problem_has_depots(problem))
        g_string_append(text, "none");
    for (int k = 0; k < (several ? problem->m : fmc_problem_depot_stops(problem)); k++)
        g_string_append_printf(text, "%s%d", k > 0 ? "," : "",
                               fmc_problem_depot_of(problem, k) + 1);
    g_string_append_printf(
        text, " objective=%s distance=%s",
        fmc_setting_spec(FMC_SETTING_OBJECTIVE)->choices[problem->objective].name,
        problem->rounded ? "file" : "real");
    if (fmc_problem_has(problem, FMC_FEATURE_OPEN))
        g_string_append(text, " ends=open");
    static const FmcSettingId amounts[] = {FMC_SETTING_WORK, FMC_SETTING_SPEED};
    for (gsize i = 0; i < G_N_ELEMENTS(amounts); i++)
        if (fmc_settings_get_number(settings, amounts[i]) > 0)
            g_string_append_printf(text, " %s=%s", fmc_setting_spec(amounts[i])->name,
                                   fmc_settings_get_text(settings, amounts[i]));
    g_string_append_c(text, '\n');
}

GBytes *fmc_write_tour_file(const FmcSnapshot *snapshot)
{
    const FmcProblem *problem = snapshot->problem;
    const FmcSolution *best = snapshot->best;
    g_autofree char *title = g_strdup(problem->points->title ? problem->points->title : "points");
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "NAME : %s.tour\n", g_strdelimit(title, "\r\n", ' '));

    char longest[FMC_NUMBER_SIZE];
    char total[FMC_NUMBER_SIZE];
    g_string_append_printf(text, "COMMENT : Longest %s, total %s",
                           fmc_number_format(longest, best->longest),
                           fmc_number_format(total, best->total));
    if (problem->unit != FMC_UNIT_NONE)
        g_string_append_printf(text, " (%s)", fmc_unit_name(problem->unit));
    g_string_append_c(text, '\n');
    append_settings(text, problem, snapshot->settings);
    g_string_append_printf(text, "TYPE : TOUR\nDIMENSION : %d\nTOUR_SECTION\n", problem->n);
    for (int k = 0; k < best->m; k++) {
        for (int i = best->starts[k]; i < best->starts[k + 1]; i++)
            g_string_append_printf(text, "%d\n", best->stops[i] + 1);
        g_string_append(text, "-1\n");
    }
    /* A further −1 ends the section, though files of one tour customarily leave it out. */
    g_string_append(text, best->m > 1 ? "-1\nEOF\n" : "EOF\n");
    return g_string_free_to_bytes(text);
}

typedef enum {
    DIALECT_NONE,
    DIALECT_TSPLIB,
    DIALECT_ROUTES, /* “Route #1: 5 3 8” */
    DIALECT_LKH,    /* “1 5 3 8 1 (#3)  Cost: 120” */
    DIALECT_BARE,
} Dialect;

/* Bare numbers could as well be a table, so there only the file's name can tell. */
static gboolean is_bare_list(const FmcSource *source)
{
    g_autofree char *name = g_ascii_strdown(source->name, -1);
    return (g_str_has_suffix(name, ".tour") || g_str_has_suffix(name, ".sol") ||
            g_str_has_suffix(name, ".cyc")) &&
           source->text[strspn(source->text, "0123456789-, \t\n")] == '\0';
}

static Dialect find_dialect(const FmcSource *source)
{
    if (fmc_source_has_line(source, "TOUR_SECTION") && !fmc_is_tsplib(source))
        return DIALECT_TSPLIB;
    if (fmc_source_has_line(source, "Route[ \\t]*#?\\d+[ \\t]*:[- \\t\\d]+$"))
        return DIALECT_ROUTES;
    if (fmc_source_has_line(source, "The tours traveled by"))
        return DIALECT_LKH;
    return is_bare_list(source) ? DIALECT_BARE : DIALECT_NONE;
}

gboolean fmc_is_tour_file(const FmcSource *source)
{
    return find_dialect(source) != DIALECT_NONE;
}

static gboolean add_stops(FmcSource *source, char *text, const char *separators, int line,
                          GError **error)
{
    FmcTours *tours = source->reading->tours;
    for (const char *word; (word = fmc_next_word(&text, separators));) {
        int number = 0;
        if (!fmc_cell_integer(word, -1, G_MAXINT, &number))
            return fmc_source_fail(source, error, FMC_ERROR_INPUT, line,
                                   _("“%s” is not the number of a point"), word);
        if (tours->stops->len > 3 * FMC_MAX_POINTS)
            return fmc_source_fail(source, error, FMC_ERROR_LIMIT, line,
                                   _("There are more points than the limit of %d"), FMC_MAX_POINTS);
        if (number < 0)
            fmc_tours_end_tour(tours);
        else
            fmc_tours_add_stop(tours, number);
    }
    return TRUE;
}

static gboolean read_header_line(FmcSource *source, char *line, int number, GError **error)
{
    FmcTours *tours = source->reading->tours;
    if (g_ascii_strncasecmp(line, "DIMENSION", 9) == 0)
        fmc_cell_integer(line + 9 + strspn(line + 9, ": \t"), 1, G_MAXINT, &tours->dimension);
    if (!g_str_has_prefix(line, SETTINGS_COMMENT "depot=") &&
        !g_str_has_prefix(line, SETTINGS_COMMENT "depots="))
        return TRUE;
    line += strlen(SETTINGS_COMMENT);
    for (char *value; (value = fmc_next_word(&line, " "));) {
        g_autoptr(GError) failure = NULL;
        const char *name = fmc_next_word(&value, "=");
        if (name && !fmc_settings_set(tours->settings, name, value, &failure))
            return fmc_source_fail(source, error, FMC_ERROR_INPUT, number, "%s", failure->message);
    }
    return TRUE;
}

static gboolean read_tsplib_tours(FmcSource *source, FmcLines *lines, GError **error)
{
    char *line = NULL;
    while ((line = fmc_lines_next(lines)) && g_ascii_strncasecmp(line, "TOUR_SECTION", 12) != 0)
        if (!read_header_line(source, line, lines->number, error))
            return FALSE;
    for (line = line ? line + 12 : NULL; line; line = fmc_lines_next(lines)) {
        if (g_ascii_strcasecmp(line, "EOF") == 0)
            break;
        if (!add_stops(source, line, ": \t", lines->number, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean read_tour_a_line(FmcSource *source, FmcLines *lines, Dialect dialect,
                                 GError **error)
{
    for (char *line; (line = fmc_lines_next(lines));) {
        if (dialect == DIALECT_ROUTES) {
            if (g_ascii_strncasecmp(line, "Route", 5) != 0 || !strchr(line, ':'))
                continue;
            line = strchr(line, ':') + 1;
        } else if (dialect == DIALECT_LKH) {
            if (!strstr(line, "(#"))
                continue;
            *strstr(line, "(#") = '\0';
        }
        if (!add_stops(source, line, "-, \t", lines->number, error))
            return FALSE;
        fmc_tours_end_tour(source->reading->tours);
    }
    return TRUE;
}

static gboolean lists_zero(const FmcTours *tours)
{
    for (guint i = 0; i < tours->stops->len; i++)
        if (g_array_index(tours->stops, int, i) == 0)
            return TRUE;
    return FALSE;
}

/* One tour, or several that each end with −1, or one a line if each line returns to its start. */
static gboolean read_bare_list(FmcSource *source, FmcLines *lines, GError **error)
{
    FmcTours *tours = source->reading->tours;
    for (char *line; (line = fmc_lines_next(lines));) {
        guint start = tours->stops->len;
        if (!add_stops(source, line, ", \t", lines->number, error))
            return FALSE;
        const int *stops = (const int *)tours->stops->data;
        if (tours->stops->len > start + 1 && stops[start] == stops[tours->stops->len - 1])
            fmc_tours_end_tour(tours);
    }
    /* Concorde writes the number of points first, and counts from 0. */
    if (fmc_tours_get_count(tours) == 0 && lists_zero(tours) &&
        g_array_index(tours->stops, int, 0) == (int)tours->stops->len - 1 &&
        source->text[strspn(source->text, "0123456789")] == '\n' && strchr(source->text, ' '))
        g_array_remove_index(tours->stops, 0);
    return TRUE;
}

gboolean fmc_read_tour_file(FmcSource *source, GError **error)
{
    fmc_source_set_format(source, "tour", _("Tour file"));
    FmcTours *tours = source->reading->tours = fmc_tours_new(source->name);
    g_auto(FmcLines) lines = {source->text};
    Dialect dialect = find_dialect(source);
    gboolean read = dialect == DIALECT_TSPLIB ? read_tsplib_tours(source, &lines, error)
                    : dialect == DIALECT_BARE ? read_bare_list(source, &lines, error)
                                              : read_tour_a_line(source, &lines, dialect, error);
    if (!read)
        return FALSE;
    fmc_tours_end_tour(tours);
    tours->omits_depot = dialect == DIALECT_ROUTES && !lists_zero(tours);
    return fmc_tours_get_count(tours) > 0 ||
           fmc_source_fail(source, error, FMC_ERROR_INPUT, 0, _("There are no tours"));
}
