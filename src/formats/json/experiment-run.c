#include "formats/json/experiment-run.h"

#include "formats/json/experiment-history.h"
#include "formats/json/experiment-state.h"
#include "formats/json/experiment-tours.h"
#include "formats/json/members.h"
#include "formats/json/writer.h"
#include "formats/readers.h"
#include "formats/write/result-json.h"

void fmc_json_add_run(GString *json, const char *key, const FmcSnapshot *snapshot,
                      gboolean with_state)
{
    if (!snapshot || !snapshot->best)
        return;
    fmc_json_open(json, key, '{');
    fmc_json_add_result(json, snapshot);
    fmc_json_add_boolean(json, "bound_is_optimum", snapshot->bound_is_optimum);
    fmc_json_add_boolean(json, "finished", snapshot->finished);
    fmc_json_add_colours(json, "colours", snapshot->best_colours, snapshot->best);
    if (snapshot->history)
        fmc_json_add_history(json, "history", snapshot->history);
    if (with_state)
        fmc_json_add_state(json, snapshot);
    fmc_json_close(json, '}');
}

/* The tours are checked and measured again: the file's own lengths are only for other readers. */
static FmcSolution *read_best(FmcSource *source, const FmcJson *run, FmcPoints *points,
                              FmcProblem **problem, GError **error)
{
    FmcReading *reading = source->reading;
    FmcTours *first = g_steal_pointer(&reading->tours);
    FmcSolution *best = fmc_read_result(source, run, error)
                            ? fmc_tours_resolve(reading->tours, points, NULL, problem, error)
                            : NULL;
    if (first) {
        fmc_tours_free(reading->tours);
        reading->tours = first;
    }
    if (best)
        fmc_json_read_jumps(fmc_json_member(run, "jumps"), best, *problem);
    return best;
}

static void read_figures(const FmcJson *run, FmcSnapshot *snapshot)
{
    snapshot->iteration =
        (gint64)fmc_json_number_within(run, "iterations", 0, FMC_JSON_MAX_COUNT, 0);
    snapshot->solutions =
        (gint64)fmc_json_number_within(run, "solutions", 0, FMC_JSON_MAX_COUNT, 0);
    snapshot->seconds = fmc_json_number_within(run, "seconds", 0, G_MAXDOUBLE, 0);
    snapshot->lower_bound = fmc_json_number_within(run, "lower_bound", 0, G_MAXDOUBLE, 0);
    snapshot->bound_is_optimum = fmc_json_is_true(fmc_json_member(run, "bound_is_optimum"));
    snapshot->finished = fmc_json_is_true(fmc_json_member(run, "finished"));
}

FmcSnapshot *fmc_json_read_run(FmcSource *source, const FmcJson *object, FmcPoints *points,
                               GError **error)
{
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    if (!fmc_json_read_settings(source, fmc_json_member(object, "settings"), settings, error))
        return NULL;
    g_autoptr(FmcProblem) problem = NULL;
    FmcSolution *best = read_best(source, object, points, &problem, error);
    if (!best)
        return NULL;

    g_autoptr(FmcSnapshot) snapshot = fmc_snapshot_new(problem, settings);
    snapshot->best = best;
    snapshot->best_colours =
        fmc_json_read_colours(fmc_json_member(object, "colours"), best, problem);
    read_figures(object, snapshot);
    const FmcJson *history = fmc_json_member(object, "history");
    if (history && !fmc_json_read_history(history, snapshot->history)) {
        fmc_json_refuse_member(source, object, "history", error);
        return NULL;
    }
    fmc_json_read_state(source, object, snapshot);
    return g_steal_pointer(&snapshot);
}
