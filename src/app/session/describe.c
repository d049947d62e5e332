#include "app/session/describe.h"

#include "colony/registry.h"
#include "model/tour-limits.h"
#include "model/unit.h"

#include <glib/gi18n.h>

/* While an ant is followed, the map has whole tours only once it has built them. */
static const FmcSolution *drawn_tours(const FmcScene *scene)
{
    if (scene->trace_step == FMC_NO_STEP)
        return fmc_scene_solution(scene);
    const FmcTrace *trace = scene->snapshot->trace;
    FmcStage stage = fmc_trace_stage(trace, scene->trace_step);
    if (stage == FMC_STAGE_DECISION)
        return NULL;
    return stage != FMC_STAGE_BUILT && trace->polished ? trace->polished : trace->built;
}

char *fmc_describe_figures(const FmcScene *scene)
{
    const FmcSnapshot *snapshot = scene->snapshot;
    if (!snapshot)
        return g_strdup("");
    const FmcSolution *tours = drawn_tours(scene);
    gboolean follows = scene->trace_step != FMC_NO_STEP;
    g_autofree char *iteration = g_strdup_printf("%'lld", (long long)snapshot->iteration + follows);
    if (!tours)
        return follows ? g_strdup_printf(_("Iteration %s"), iteration) : g_strdup("");

    g_autofree char *longest = fmc_unit_format(snapshot->problem->unit, tours->longest);
    g_autofree char *total = fmc_unit_format(snapshot->problem->unit, tours->total);
    g_autofree char *figures =
        g_strdup_printf(_("Iteration %s · longest %s · total %s"), iteration, longest, total);
    return g_strjoin(" · ", figures, snapshot->finished && !follows ? _("finished") : NULL, NULL);
}

/* A percentage, with enough digits that a gap above 0 is not shown as 0. */
static char *format_gap(double value, double base)
{
    double percent = MAX(0.01, 100 * (value / base - 1));
    return g_strdup_printf("%'.*f", percent < 1 ? 2 : percent < 100, percent);
}

static gboolean reaches(double value, double base)
{
    /* The same tour summed in another order differs in its last digits. */
    const double rounding = 1e-9;
    return value <= base * (1 + rounding);
}

/* The bound can be far below the optimum, so the gap to it is given only for the best tours known,
 * and as "at most". */
static char *describe_best(const FmcSnapshot *snapshot, double value, const char *name)
{
    if (snapshot->lower_bound <= 0)
        return g_strdup(name);
    g_autofree char *gap = format_gap(value, snapshot->lower_bound);
    g_autofree char *claim = g_strdup_printf(_("%s, at most %s%% above the optimum"), name, gap);
    return fmc_limits_qualify(snapshot->problem, claim);
}

static const char *name_drawn(const FmcScene *scene, const FmcSolution *tours)
{
    if (scene->trace_step != FMC_NO_STEP)
        return _("One ant’s tours");
    return tours == scene->snapshot->best && !scene->view.iteration_best
               ? _("Best so far")
               : _("This iteration’s best");
}

char *fmc_describe_gap(const FmcScene *scene, const FmcSnapshot *later)
{
    const FmcSnapshot *snapshot = later ? later : scene->snapshot;
    const FmcSolution *tours = drawn_tours(scene);
    if (!tours)
        return g_strdup(scene->trace_step == FMC_NO_STEP ? _("No tours yet")
                                                         : _("One ant, building its tours"));

    gboolean proven = FALSE;
    double known = fmc_snapshot_best_known(snapshot, &proven);
    double value = fmc_solution_value(tours, snapshot->problem->objective);
    if (proven && reaches(value, known))
        return fmc_limits_qualify(snapshot->problem, _("Proven optimal"));
    if (known <= 0)
        return snapshot->ants ? g_strdup(name_drawn(scene, tours))
                              : describe_best(snapshot, value, name_drawn(scene, tours));
    if (reaches(value, known))
        return describe_best(snapshot, value, _("The best known"));
    g_autofree char *gap = format_gap(value, known);
    g_autofree char *claim =
        g_strdup_printf(proven ? _("%s%% above the optimum") : _("%s%% above the best known"), gap);
    return fmc_limits_qualify(snapshot->problem, claim);
}

char *fmc_describe_value(const FmcSettings *settings, FmcSettingId id)
{
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    const char *text = fmc_settings_get_text(settings, id);
    if (!text)
        return g_strdup("");
    if (spec->type == FMC_TYPE_CHOICE)
        return g_strdup(_(spec->choices[fmc_settings_get_int(settings, id)].label));
    if (spec->type == FMC_TYPE_REAL)
        return g_strdup_printf("%g", fmc_settings_get_number(settings, id));
    const FmcColonyClass *colony = id == FMC_SETTING_ALGORITHM ? fmc_colony_find(text, NULL) : NULL;
    return g_strdup(colony ? _(colony->label) : text);
}

char *fmc_describe_difference(const FmcSettings *settings, const FmcSettings *other)
{
    if (!fmc_settings_agree(settings, other, FMC_SETTING_ALGORITHM)) {
        /* Two colonies may minimise different things, and then their curves do not compare. */
        g_autofree char *colony = fmc_describe_value(settings, FMC_SETTING_ALGORITHM);
        g_autofree char *objective = fmc_describe_value(settings, FMC_SETTING_OBJECTIVE);
        return fmc_settings_agree(settings, other, FMC_SETTING_OBJECTIVE)
                   ? g_steal_pointer(&colony)
                   : g_strdup_printf("%s (%s)", colony, objective);
    }
    GString *text = g_string_new(NULL);
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        if (!fmc_settings_has(settings, id) || fmc_settings_agree(settings, other, id))
            continue;
        g_autofree char *value = fmc_describe_value(settings, id);
        g_string_append_printf(text, "%s%s %s", text->len > 0 ? ", " : "",
                               _(fmc_setting_spec(id)->label), value);
    }
    return g_string_free(text, FALSE);
}

static void append_tour(GString *text, const FmcScene *scene, int point)
{
    const FmcSolution *solution = fmc_scene_solution(scene);
    if (!solution)
        return;
    g_autofree int *owners = fmc_solution_dup_owners(solution, scene->snapshot->problem);
    int tour = owners[point];
    g_string_append_c(text, '\n');
    if (tour < 0) {
        g_string_append(text, fmc_problem_has(scene->snapshot->problem, FMC_FEATURE_DEPOTS)
                                  ? _("A depot")
                                  : _("The depot"));
        return;
    }
    g_autofree char *length =
        fmc_unit_format(scene->snapshot->problem->unit, solution->lengths[tour]);
    g_string_append_printf(text, _("Tour %d, of length %s"), tour + 1, length);
    if (scene->snapshot->firmness) {
        g_string_append_c(text, '\n');
        g_string_append_printf(text, _("Recent ants agree on its cluster %.0f%% of the time"),
                               100 * scene->snapshot->firmness[point]);
    }
}

static void append_work(GString *text, const FmcScene *scene, int point)
{
    const FmcProblem *problem = scene->snapshot ? scene->snapshot->problem : NULL;
    if (!problem || fmc_problem_work(problem, point) == 0)
        return;
    g_autofree char *work = fmc_unit_format(problem->unit, fmc_problem_work(problem, point));
    g_string_append_c(text, '\n');
    g_string_append_printf(text, _("Work here: %s"), work);
}

char *fmc_describe_point(const FmcScene *scene, int point)
{
    const FmcPoints *points = scene->map->points;
    GString *text = g_string_new(NULL);
    if (points->names[point])
        g_string_printf(text, _("%s (point %d)"), points->names[point], point + 1);
    else
        g_string_printf(text, _("Point %d"), point + 1);

    FmcXY at = points->xy[point];
    if (fmc_points_are_geographic(points)) {
        g_string_append_c(text, '\n');
        g_string_append_printf(text, _("Latitude %.4f°, longitude %.4f°"), at.y, at.x);
    } else if (!points->laid_out) {
        g_string_append_printf(text, "\nx = %g   y = %g", at.x, at.y);
    }
    append_work(text, scene, point);
    append_tour(text, scene, point);
    return g_string_free(text, FALSE);
}
