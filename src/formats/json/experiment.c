#include "formats/json/experiment.h"

#include "formats/json/experiment-points.h"
#include "formats/json/writer.h"
#include "formats/readers.h"
#include "formats/write/result-json.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Counts up to here are exact as JSON numbers. */
#define MAX_COUNT ((gint64)1 << 53)

static void add_view(GString *json, const FmcView *view)
{
    fmc_json_open(json, "view", '{');
    fmc_json_open(json, "layers", '{');
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++)
        fmc_json_add_boolean(json, fmc_layer_name(layer), view->layers[layer]);
    fmc_json_close(json, '}');
    fmc_json_add_boolean(json, "iteration_best", view->iteration_best);
    fmc_json_add_string(json, "trail",
                        view->pheromone_kind == FMC_PHEROMONE_SPLIT ? "split" : "route");
    fmc_json_add_boolean(json, "chart_entropy", view->chart_entropy);
    fmc_json_add_boolean(json, "chart_log", view->chart_log);
    fmc_json_add_number(json, "zoom", view->zoom);
    fmc_json_add_number(json, "pan_x", view->pan.x);
    fmc_json_add_number(json, "pan_y", view->pan.y);
    fmc_json_close(json, '}');
}

static void add_history(GString *json, const FmcHistory *history)
{
    fmc_json_open(json, "history", '{');
    fmc_json_add_number(json, "stride", (double)history->stride);
    fmc_json_open(json, "samples", '[');
    for (guint i = 0; i < history->samples->len; i++) {
        const FmcSample *sample = &g_array_index(history->samples, FmcSample, i);
        const double values[] = {(double)sample->iteration, sample->seconds, sample->best,
                                 sample->iteration_best,    sample->mean,    sample->entropy};
        fmc_json_open(json, NULL, '[');
        for (gsize j = 0; j < G_N_ELEMENTS(values); j++)
            fmc_json_add_number(json, NULL, values[j]);
        fmc_json_close(json, ']');
    }
    fmc_json_close(json, ']');
    fmc_json_open(json, "marks", '[');
    for (guint i = 0; i < history->marks->len; i++) {
        const FmcMark *mark = &g_array_index(history->marks, FmcMark, i);
        fmc_json_open(json, NULL, '{');
        fmc_json_add_number(json, "iteration", (double)mark->iteration);
        fmc_json_add_string(json, "setting", fmc_setting_spec(mark->setting)->name);
        fmc_json_add_number(json, "value", mark->value);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
    fmc_json_close(json, '}');
}

static void add_colours(GString *json, const FmcColours *colours, int m)
{
    fmc_json_open(json, "colours", '[');
    for (int tour = 0; tour < m; tour++)
        fmc_json_add_number(json, NULL, fmc_colours_slot(colours, tour));
    fmc_json_close(json, ']');
}

GBytes *fmc_write_experiment(const FmcExperiment *experiment)
{
    const FmcSnapshot *snapshot = experiment->snapshot;
    g_autoptr(FmcSettings) chosen =
        experiment->settings ? fmc_settings_copy(experiment->settings) : fmc_settings_new();
    if (snapshot && !fmc_settings_has(chosen, FMC_SETTING_SEED))
        fmc_settings_take(chosen, snapshot->settings, FMC_SETTING_SEED);

    GString *json = g_string_new("{");
    fmc_json_add_string(json, "formicary", "experiment");
    fmc_json_add_number(json, "format", FMC_EXPERIMENT_VERSION);
    fmc_json_add_settings(json, "settings", chosen);
    add_view(json, &experiment->view);
    fmc_json_add_points(json, "points", experiment->points);
    if (snapshot && snapshot->best) {
        fmc_json_open(json, "run", '{');
        fmc_json_add_result(json, snapshot);
        fmc_json_add_boolean(json, "bound_is_optimum", snapshot->bound_is_optimum);
        fmc_json_add_boolean(json, "finished", snapshot->finished);
        if (snapshot->best_colours)
            add_colours(json, snapshot->best_colours, snapshot->best->m);
        if (snapshot->history)
            add_history(json, snapshot->history);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, '}');
    return fmc_json_finish(json);
}

static double number_within(const FmcJson *object, const char *key, double low, double high,
                            double fallback)
{
    double number = fmc_json_number(fmc_json_member(object, key));
    return number >= low && number <= high ? number : fallback;
}

/* What is missing keeps its default, so that layers can be added without a new format. */
static FmcView read_view(const FmcJson *object)
{
    FmcView view = fmc_view_default();
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++) {
        const FmcJson *shown =
            fmc_json_member(fmc_json_member(object, "layers"), fmc_layer_name(layer));
        if (shown)
            view.layers[layer] = fmc_json_is_true(shown);
    }
    view.iteration_best = fmc_json_is_true(fmc_json_member(object, "iteration_best"));
    if (g_strcmp0(fmc_json_string(fmc_json_member(object, "trail")), "split") == 0)
        view.pheromone_kind = FMC_PHEROMONE_SPLIT;
    view.chart_entropy = fmc_json_is_true(fmc_json_member(object, "chart_entropy"));
    view.chart_log = fmc_json_is_true(fmc_json_member(object, "chart_log"));
    view.zoom = number_within(object, "zoom", 1e-3, 1e9, view.zoom);
    view.pan.x = number_within(object, "pan_x", -1e6, 1e6, 0);
    view.pan.y = number_within(object, "pan_y", -1e6, 1e6, 0);
    return view;
}

static gboolean read_sample(const FmcJson *row, gint64 after, FmcSample *sample)
{
    const FmcJson *value = fmc_json_first(row);
    if (!fmc_json_integer(value, after + 1, MAX_COUNT, &sample->iteration))
        return FALSE;
    double *fields[] = {&sample->seconds, &sample->best, &sample->iteration_best, &sample->mean,
                        &sample->entropy};
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++) {
        value = fmc_json_next(value);
        *fields[i] = fmc_json_number(value);
        if (!value || isinf(*fields[i]) || *fields[i] < 0)
            return FALSE;
    }
    return !isnan(sample->best);
}

static gboolean read_mark(const FmcJson *object, FmcMark *mark)
{
    const char *name = fmc_json_string(fmc_json_member(object, "setting"));
    if (!name || !fmc_setting_find(name, &mark->setting, NULL))
        return FALSE;
    /* The value of a choice is looked up in its list. */
    const FmcSettingSpec *spec = fmc_setting_spec(mark->setting);
    double high = spec->choices ? -1 : spec->high;
    for (int i = 0; spec->choices && spec->choices[i].name; i++)
        high = i;
    mark->value = number_within(object, "value", 0, high, NAN);
    return !isnan(mark->value) &&
           fmc_json_integer(fmc_json_member(object, "iteration"), 0, MAX_COUNT, &mark->iteration);
}

static gboolean read_history(const FmcJson *object, FmcHistory *history)
{
    const FmcJson *samples = fmc_json_member(object, "samples");
    const FmcJson *marks = fmc_json_member(object, "marks");
    if (!fmc_json_integer(fmc_json_member(object, "stride"), 1, MAX_COUNT, &history->stride) ||
        fmc_json_count(samples) > FMC_HISTORY_SAMPLES || fmc_json_count(marks) > FMC_HISTORY_MARKS)
        return FALSE;
    FmcSample sample = {.iteration = -1};
    for (const FmcJson *row = fmc_json_first(samples); row; row = fmc_json_next(row)) {
        if (!read_sample(row, sample.iteration, &sample))
            return FALSE;
        g_array_append_val(history->samples, sample);
    }
    for (const FmcJson *row = fmc_json_first(marks); row; row = fmc_json_next(row)) {
        FmcMark mark = {0};
        if (!read_mark(row, &mark))
            return FALSE;
        g_array_append_val(history->marks, mark);
    }
    return TRUE;
}

/* A file without colours gets the same ones each time that it is opened. */
static FmcColours *read_colours(const FmcJson *list, const FmcSnapshot *snapshot)
{
    const FmcSolution *best = snapshot->best;
    g_autofree int *slots = g_new(int, best->m);
    const FmcJson *value = fmc_json_first(list);
    for (int tour = 0; tour < best->m; tour++, value = fmc_json_next(value)) {
        gint64 slot = 0;
        if (!fmc_json_integer(value, 0, FMC_PALETTE_SIZE - 1, &slot))
            return fmc_colours_new(best, snapshot->problem, NULL);
        slots[tour] = (int)slot;
    }
    return fmc_colours_new_given(best, snapshot->problem, slots);
}

/* The jumps tell in which order the tours were walked. NULL unless they lead through all tours. */
static int *read_turns(const FmcJson *jumps, const FmcSolution *tours, const FmcProblem *problem)
{
    if (fmc_json_count(jumps) != tours->m - 1 || tours->m == 1)
        return NULL;
    g_autofree int *owners = fmc_solution_dup_owners(tours, problem);
    g_autofree int *turns = g_new(int, tours->m);
    g_autofree gboolean *walked = g_new0(gboolean, tours->m);
    const FmcJson *jump = fmc_json_first(jumps);
    for (int turn = 0; turn < tours->m; turn++) {
        const FmcJson *end = fmc_json_first(jump);
        if (turn > 0) {
            end = fmc_json_next(end);
            jump = fmc_json_next(jump);
        }
        gint64 point = 0;
        if (!fmc_json_integer(end, 1, problem->n, &point) || owners[point - 1] < 0 ||
            walked[owners[point - 1]])
            return NULL;
        turns[turn] = owners[point - 1];
        walked[turns[turn]] = TRUE;
    }
    return g_steal_pointer(&turns);
}

/* The tours are checked and measured again: the file's own lengths are only for other readers. */
static gboolean read_run(FmcSource *source, const FmcJson *run, FmcExperiment *experiment,
                         GError **error)
{
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    if (!fmc_json_read_settings(source, fmc_json_member(run, "settings"), settings, error) ||
        !fmc_read_result(source, run, error))
        return FALSE;
    g_autoptr(FmcProblem) problem = NULL;
    FmcSolution *best =
        fmc_tours_resolve(source->reading->tours, experiment->points, NULL, &problem, error);
    if (!best)
        return FALSE;
    best->has_jumps = fmc_json_count(fmc_json_member(run, "jumps")) > 0;
    best->turns = read_turns(fmc_json_member(run, "jumps"), best, problem);

    FmcSnapshot *snapshot = experiment->snapshot = fmc_snapshot_new(problem, settings);
    snapshot->best = best;
    snapshot->best_colours = read_colours(fmc_json_member(run, "colours"), snapshot);
    snapshot->iteration = (gint64)number_within(run, "iterations", 0, MAX_COUNT, 0);
    snapshot->solutions = (gint64)number_within(run, "solutions", 0, MAX_COUNT, 0);
    snapshot->seconds = number_within(run, "seconds", 0, G_MAXDOUBLE, 0);
    snapshot->lower_bound = number_within(run, "lower_bound", 0, G_MAXDOUBLE, 0);
    snapshot->bound_is_optimum = fmc_json_is_true(fmc_json_member(run, "bound_is_optimum"));
    snapshot->finished = fmc_json_is_true(fmc_json_member(run, "finished"));
    const FmcJson *history = fmc_json_member(run, "history");
    return !history || read_history(history, snapshot->history) ||
           fmc_json_refuse_member(source, run, "history", error);
}

gboolean fmc_read_experiment(FmcSource *source, const FmcJson *root, GError **error)
{
    gint64 version = 0;
    if (!fmc_json_integer(fmc_json_member(root, "format"), 1, G_MAXINT, &version))
        return fmc_json_refuse_member(source, root, "format", error);
    if (version > FMC_EXPERIMENT_VERSION)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("The experiment has format version %d, and this Formicary reads "
                                 "up to version %d; open it with a newer one"),
                               (int)version, FMC_EXPERIMENT_VERSION);
    if (!fmc_json_read_points(source, fmc_json_member(root, "points"), error))
        return FALSE;

    FmcExperiment *experiment = source->reading->experiment = g_new0(FmcExperiment, 1);
    experiment->points = fmc_points_ref(source->reading->points);
    experiment->settings = fmc_settings_new();
    experiment->view = read_view(fmc_json_member(root, "view"));
    const FmcJson *run = fmc_json_member(root, "run");
    if (!fmc_json_read_settings(source, fmc_json_member(root, "settings"), experiment->settings,
                                error) ||
        (run && !read_run(source, run, experiment, error)))
        return FALSE;
    fmc_source_set_format(source, "experiment", _("Experiment"));
    return TRUE;
}

void fmc_experiment_free(FmcExperiment *experiment)
{
    fmc_points_unref(experiment->points);
    fmc_settings_free(experiment->settings);
    g_clear_pointer(&experiment->snapshot, fmc_snapshot_unref);
    g_free(experiment);
}
