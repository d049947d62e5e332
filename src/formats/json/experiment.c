#include "formats/json/experiment.h"

#include "formats/json/experiment-points.h"
#include "formats/json/experiment-roads.h"
#include "formats/json/experiment-run.h"
#include "formats/json/study-json.h"
#include "formats/json/writer.h"
#include "formats/readers.h"
#include "formats/write/result-json.h"

#include <glib/gi18n-lib.h>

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
    fmc_json_add_string(json, "chart_x", fmc_effort_name(view->chart_effort));
    fmc_json_add_number(json, "zoom", view->zoom);
    fmc_json_add_number(json, "pan_x", view->pan.x);
    fmc_json_add_number(json, "pan_y", view->pan.y);
    fmc_json_close(json, '}');
}

static void add_colonies(GString *json, const GPtrArray *colonies)
{
    if (!colonies || colonies->len == 0)
        return;
    fmc_json_open(json, "colonies", '[');
    for (guint i = 0; i < colonies->len; i++)
        fmc_json_add_settings(json, NULL, colonies->pdata[i]);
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
    add_colonies(json, experiment->colonies);
    add_view(json, &experiment->view);
    fmc_json_add_points(json, "points", experiment->points);
    fmc_json_add_roads(json, "roads", experiment->points, snapshot);
    fmc_json_add_run(json, "run", snapshot, TRUE);
    fmc_json_add_studies(json, "studies", experiment->studies, experiment->points);
    fmc_json_close(json, '}');
    return fmc_json_finish(json);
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
    view.chart_effort = fmc_effort_from_name(fmc_json_string(fmc_json_member(object, "chart_x")));
    view.zoom = fmc_json_number_within(object, "zoom", 1e-3, 1e9, view.zoom);
    view.pan.x = fmc_json_number_within(object, "pan_x", -1e6, 1e6, 0);
    view.pan.y = fmc_json_number_within(object, "pan_y", -1e6, 1e6, 0);
    return view;
}

static gboolean read_colonies(FmcSource *source, const FmcJson *list, GPtrArray *colonies,
                              GError **error)
{
    for (const FmcJson *item = fmc_json_first(list); item; item = fmc_json_next(item)) {
        FmcSettings *settings = fmc_settings_new();
        g_ptr_array_add(colonies, settings);
        if (!fmc_json_read_settings(source, item, settings, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean read_content(FmcSource *source, const FmcJson *root, FmcExperiment *experiment,
                             GError **error)
{
    experiment->points = fmc_points_ref(source->reading->points);
    experiment->settings = fmc_settings_new();
    experiment->colonies = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_settings_free);
    experiment->view = read_view(fmc_json_member(root, "view"));
    if (!fmc_json_read_settings(source, fmc_json_member(root, "settings"), experiment->settings,
                                error) ||
        !read_colonies(source, fmc_json_member(root, "colonies"), experiment->colonies, error))
        return FALSE;
    const FmcJson *run = fmc_json_member(root, "run");
    if (run)
        experiment->snapshot = fmc_json_read_run(source, run, experiment->points, error);
    if (run && !experiment->snapshot)
        return FALSE;
    experiment->studies =
        fmc_json_read_studies(source, fmc_json_member(root, "studies"), experiment->points, error);
    return experiment->studies != NULL;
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
    const FmcJson *roads = fmc_json_member(root, "roads");
    if (roads && !fmc_json_read_roads(roads, source->reading->points))
        return fmc_json_refuse_member(source, root, "roads", error);

    source->reading->experiment = g_new0(FmcExperiment, 1);
    if (!read_content(source, root, source->reading->experiment, error))
        return FALSE;
    fmc_source_set_format(source, "experiment", _("Experiment"));
    return TRUE;
}
