/* The one line of JSON that `solve` and `check` print, and reading its tours back. */
#include "formats/write/result-json.h"

#include "formats/json/writer.h"
#include "formats/readers.h"
#include "formats/write/write.h"
#include "model/depots.h"
#include "model/tour-limits.h"
#include "model/unit.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    RESULT_VERSION = 1,
};

void fmc_json_add_settings(GString *json, const char *key, const FmcSettings *settings)
{
    fmc_json_open(json, key, '{');
    for (FmcSettingId id = 0; settings && id < FMC_SETTING_COUNT; id++) {
        const FmcSettingSpec *spec = fmc_setting_spec(id);
        if (!fmc_settings_has(settings, id))
            continue;
        if (spec->type == FMC_TYPE_REAL || spec->type == FMC_TYPE_INTEGER)
            fmc_json_add_number(json, spec->name, fmc_settings_get_number(settings, id));
        else
            fmc_json_add_string(json, spec->name, fmc_settings_get_text(settings, id));
    }
    fmc_json_close(json, '}');
}

gboolean fmc_json_read_settings(FmcSource *source, const FmcJson *object, FmcSettings *settings,
                                GError **error)
{
    if (!fmc_json_is(object, FMC_JSON_OBJECT))
        return !object || fmc_source_fail(source, error, FMC_ERROR_INPUT, object->line,
                                          _("“%s” is missing or damaged"), "settings");
    for (const FmcJson *value = fmc_json_first(object); value; value = fmc_json_next(value)) {
        char buffer[G_ASCII_DTOSTR_BUF_SIZE];
        const char *text = fmc_json_text(value, buffer);
        g_autoptr(GError) failure = NULL;
        FmcSettingId id = 0;
        if (!fmc_setting_find(value->key, &id, NULL))
            fmc_source_warn(source, value->line, _("The setting “%s” is not known, and is ignored"),
                            value->key);
        else if (!fmc_settings_parse(settings, id, text ? text : "", &failure))
            return fmc_source_fail(source, error, FMC_ERROR_INPUT, value->line, "%s",
                                   failure->message);
    }
    return TRUE;
}

static void add_depots(GString *json, const FmcProblem *problem)
{
    int shared = fmc_problem_shared_depot(problem);
    fmc_json_add_number(json, "depot", shared == FMC_NO_POINT ? NAN : shared + 1.0);
    if (!fmc_problem_has_depots(problem)) {
        fmc_json_add_string(json, "depots", NULL);
        return;
    }
    fmc_json_open(json, "depots", '[');
    for (int k = 0; k < problem->m; k++)
        fmc_json_add_number(json, NULL, fmc_problem_depot_of(problem, k) + 1);
    fmc_json_close(json, ']');
}

static void add_problem(GString *json, const FmcProblem *problem, const char *algorithm)
{
    fmc_json_add_number(json, "format", RESULT_VERSION);
    fmc_json_add_number(json, "n", problem->n);
    fmc_json_add_number(json, "m", problem->m);
    if (algorithm)
        fmc_json_add_string(json, "algorithm", algorithm);
    add_depots(json, problem);
    fmc_json_add_string(json, "ends",
                        fmc_problem_has(problem, FMC_FEATURE_OPEN) ? "open" : "closed");
    fmc_json_add_boolean(json, "directed", fmc_problem_has(problem, FMC_FEATURE_DIRECTED));
    fmc_json_add_string(json, "unit", fmc_unit_name(problem->unit));
    fmc_json_add_string(json, "objective",
                        fmc_setting_spec(FMC_SETTING_OBJECTIVE)->choices[problem->objective].name);
}

static void add_lengths(GString *json, const FmcSolution *solution)
{
    fmc_json_add_number(json, "longest", solution->longest);
    fmc_json_add_number(json, "total", solution->total);
    fmc_json_add_number(json, "norm", solution->norm);
}

/* With a `problem` that has work, each tour says how much of its length that is. */
static void add_tours(GString *json, const char *key, const FmcSolution *solution,
                      const FmcProblem *problem)
{
    fmc_json_open(json, key, '[');
    for (int k = 0; k < solution->m; k++) {
        fmc_json_open(json, NULL, '{');
        fmc_json_add_number(json, "length", solution->lengths[k]);
        int size = 0;
        const int *tour = fmc_solution_get_tour(solution, k, &size);
        if (problem && fmc_problem_has(problem, FMC_FEATURE_WORK))
            fmc_json_add_number(json, "work", fmc_problem_tour_work(problem, tour, size));
        fmc_json_open(json, "points", '[');
        for (int i = 0; i < size; i++)
            fmc_json_add_number(json, NULL, tour[i] + 1);
        fmc_json_close(json, ']');
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
}

void fmc_json_add_tours(GString *json, const char *key, const FmcSolution *solution)
{
    if (solution)
        add_tours(json, key, solution, NULL);
}

static void add_jumps(GString *json, const FmcSolution *solution)
{
    fmc_json_open(json, "jumps", '[');
    for (int turn = 1; solution->has_jumps && turn < solution->m; turn++) {
        int from = 0;
        int to = 0;
        fmc_solution_get_jump(solution, turn, &from, &to);
        fmc_json_open(json, NULL, '[');
        fmc_json_add_number(json, NULL, from + 1);
        fmc_json_add_number(json, NULL, to + 1);
        fmc_json_close(json, ']');
    }
    fmc_json_close(json, ']');
}

static void add_value(GString *json, const char *key, FmcSettingId id, double value)
{
    const FmcChoice *choices = fmc_setting_spec(id)->choices;
    if (choices && !isnan(value))
        fmc_json_add_string(json, key, choices[(int)value].name);
    else
        fmc_json_add_number(json, key, value);
}

static void add_changes(GString *json, const GArray *marks)
{
    fmc_json_open(json, "changes", '[');
    for (guint i = 0; i < marks->len; i++) {
        const FmcMark *mark = &g_array_index(marks, FmcMark, i);
        if (fmc_mark_is_restart(mark))
            continue;
        fmc_json_open(json, NULL, '{');
        fmc_json_add_number(json, "iteration", (double)mark->iteration);
        fmc_json_add_string(json, "setting", fmc_setting_spec(mark->setting)->name);
        add_value(json, "from", mark->setting, mark->knows_before ? mark->before : NAN);
        add_value(json, "to", mark->setting, mark->value);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
}

static void add_restarts(GString *json, const GArray *marks)
{
    fmc_json_open(json, "restarts", '[');
    for (guint i = 0; i < marks->len; i++) {
        const FmcMark *mark = &g_array_index(marks, FmcMark, i);
        if (fmc_mark_is_restart(mark))
            fmc_json_add_number(json, NULL, (double)mark->iteration);
    }
    fmc_json_close(json, ']');
}

static void add_limits(GString *json, const FmcProblem *problem)
{
    if (!fmc_limits_bind(problem)) {
        fmc_json_add_string(json, "limits", NULL);
        return;
    }
    fmc_json_open(json, "limits", '{');
    fmc_json_add_number(json, "min_points", problem->min_points);
    fmc_json_open(json, "max_points", '[');
    for (int k = 0; k < problem->m; k++)
        fmc_json_add_number(json, NULL, problem->max_points[k]);
    fmc_json_close(json, ']');
    fmc_json_close(json, '}');
}

void fmc_json_add_result(GString *json, const FmcSnapshot *snapshot)
{
    const FmcSettings *settings = snapshot->settings;
    add_problem(json, snapshot->problem, fmc_settings_get_text(settings, FMC_SETTING_ALGORITHM));
    fmc_json_add_number(json, "seed", fmc_settings_get_number(settings, FMC_SETTING_SEED));
    fmc_json_add_number(json, "iterations", (double)snapshot->iteration);
    fmc_json_add_number(json, "solutions", (double)snapshot->solutions);
    fmc_json_add_number(json, "seconds", snapshot->seconds);
    fmc_json_add_settings(json, "settings", settings);
    add_changes(json, snapshot->history->marks);
    add_restarts(json, snapshot->history->marks);
    add_lengths(json, snapshot->best);
    fmc_json_add_number(json, "lower_bound", snapshot->lower_bound);
    fmc_json_add_boolean(json, "optimal", fmc_snapshot_is_optimal(snapshot));
    fmc_json_add_boolean(json, "proven", fmc_snapshot_is_optimal(snapshot));
    add_limits(json, snapshot->problem);
    add_tours(json, "tours", snapshot->best, snapshot->problem);
    add_jumps(json, snapshot->best);
}

GBytes *fmc_write_result_json(const FmcSnapshot *snapshot)
{
    GString *json = g_string_new("{");
    fmc_json_add_result(json, snapshot);
    fmc_json_add_string(json, "version", FMC_VERSION);
    fmc_json_add_string(json, "title", snapshot->problem->points->title);
    fmc_json_close(json, '}');
    return fmc_json_finish(json);
}

GBytes *fmc_write_check_json(const FmcProblem *problem, const FmcSolution *solution)
{
    GString *json = g_string_new("{");
    add_problem(json, problem, NULL);
    add_lengths(json, solution);
    add_tours(json, "tours", solution, problem);
    fmc_json_close(json, '}');
    return fmc_json_finish(json);
}

static gboolean read_tour(FmcSource *source, const FmcJson *tour, GError **error)
{
    const FmcJson *stops =
        fmc_json_is(tour, FMC_JSON_ARRAY) ? tour : fmc_json_member(tour, "points");
    if (fmc_json_count(stops) == 0)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, tour->line,
                               _("A tour has no points"));
    for (const FmcJson *stop = fmc_json_first(stops); stop; stop = fmc_json_next(stop)) {
        gint64 number = 0;
        if (!fmc_json_integer(stop, 0, G_MAXINT, &number))
            return fmc_source_fail(source, error, FMC_ERROR_INPUT, stop->line,
                                   _("A tour may hold only the numbers of points"));
        fmc_tours_add_stop(source->reading->tours, (int)number);
    }
    fmc_tours_end_tour(source->reading->tours);
    return TRUE;
}

static void read_depots(const FmcJson *root, FmcSettings *settings)
{
    const FmcJson *listed = fmc_json_member(root, "depots");
    const FmcJson *shared = fmc_json_member(root, "depot");
    g_autoptr(GArray) depots = g_array_new(FALSE, FALSE, sizeof(int));
    gint64 number = 0;
    for (const FmcJson *depot = fmc_json_first(listed);
         fmc_json_integer(depot, 1, G_MAXINT, &number); depot = fmc_json_next(depot))
        g_array_append_vals(depots, &(int){(int)number - 1}, 1);
    char buffer[G_ASCII_DTOSTR_BUF_SIZE];
    const char *text = fmc_json_text(shared, buffer);
    if (text) {
        fmc_settings_unset(settings, FMC_SETTING_DEPOTS);
        fmc_settings_parse(settings, FMC_SETTING_DEPOT, text, NULL);
    } else if (shared || listed) {
        fmc_depots_write(settings, (const int *)depots->data, (int)depots->len);
    }
}

/* The result's own depots, ends and objective are those that were in force, however they were
 * chosen. */
static void read_problem(const FmcJson *root, FmcTours *tours)
{
    gint64 n = 0;
    if (fmc_json_integer(fmc_json_member(root, "n"), 1, G_MAXINT, &n))
        tours->dimension = (int)n;
    read_depots(root, tours->settings);
    if (g_strcmp0(fmc_json_string(fmc_json_member(root, "ends")), "open") == 0)
        fmc_settings_set_number(tours->settings, FMC_SETTING_ENDS, FMC_ENDS_OPEN);
    const char *objective = fmc_json_string(fmc_json_member(root, "objective"));
    if (objective)
        fmc_settings_parse(tours->settings, FMC_SETTING_OBJECTIVE, objective, NULL);
}

gboolean fmc_read_result(FmcSource *source, const FmcJson *root, GError **error)
{
    fmc_source_set_format(source, "result", _("Result"));
    FmcTours *tours = source->reading->tours = fmc_tours_new(source->name);
    if (!fmc_json_read_settings(source, fmc_json_member(root, "settings"), tours->settings, error))
        return FALSE;
    read_problem(root, tours);
    for (const FmcJson *tour = fmc_json_first(fmc_json_member(root, "tours")); tour;
         tour = fmc_json_next(tour))
        if (!read_tour(source, tour, error))
            return FALSE;
    return fmc_tours_get_count(tours) > 0 ||
           fmc_source_fail(source, error, FMC_ERROR_INPUT, root->line, _("There are no tours"));
}
