#include "colony/plan.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    DEFAULT_SALESMEN = 3,
    DEFAULT_SEED = 1,
};

static gboolean check_honoured(const FmcColonyClass *colony, const FmcSettings *chosen,
                               FmcSettingId id, GError **error)
{
    if (fmc_colony_honours(colony, chosen, id))
        return TRUE;
    g_autoptr(GString) able = g_string_new(NULL);
    for (int i = 0; i < fmc_colony_count(); i++)
        if (fmc_colony_honours(fmc_colony_at(i), chosen, id))
            g_string_append_printf(able, "%s%s", able->len ? ", " : "", fmc_colony_at(i)->name);
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                _("The %s colony cannot honour --%s %s; these can: %s"), colony->name,
                fmc_setting_spec(id)->name, fmc_settings_get_text(chosen, id), able->str);
    return FALSE;
}

static gboolean check_size(const FmcColonyClass *colony, const FmcPoints *points, GError **error)
{
    if (points->n == 0) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_INFEASIBLE, _("There are no points yet"));
        return FALSE;
    }
    if (points->n > colony->max_n) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                    _("The %s colony takes at most %d points, and there are %d; use %s"),
                    colony->name, colony->max_n, points->n, fmc_colony_strongest()->name);
        return FALSE;
    }
    return TRUE;
}

static void default_to(FmcSettings *settings, FmcSettingId id, double value)
{
    if (!fmc_settings_has(settings, id))
        fmc_settings_set_number(settings, id, value);
}

static void set_depot(FmcSettings *settings, int depot)
{
    g_autofree char *number = g_strdup_printf("%d", depot + 1);
    fmc_settings_parse(settings, FMC_SETTING_DEPOT, depot == FMC_NO_POINT ? "none" : number, NULL);
}

static int default_depot(const FmcColonyClass *colony, const FmcPoints *points)
{
    if (colony->depot == FMC_DEPOT_NEVER)
        return FMC_NO_POINT;
    if (points->depot == FMC_NO_POINT && colony->depot == FMC_DEPOT_REQUIRED)
        return 0;
    return points->depot;
}

/* The defaults bend to a small set of points; what the user chose never does. */
static void default_sizes(FmcSettings *settings, const FmcColonyClass *colony, int visits)
{
    int fewest = fmc_settings_has(settings, FMC_SETTING_MIN_POINTS)
                     ? fmc_settings_get_int(settings, FMC_SETTING_MIN_POINTS)
                     : MAX(1, colony->min_points);
    default_to(settings, FMC_SETTING_SALESMEN, CLAMP(visits / fewest, 1, DEFAULT_SALESMEN));
    if (colony->min_points == 0)
        return;

    int m = fmc_settings_get_int(settings, FMC_SETTING_SALESMEN);
    default_to(settings, FMC_SETTING_MIN_POINTS, CLAMP(visits / m, 1, fewest));
    if (colony->size_slack > 0)
        default_to(settings, FMC_SETTING_MAX_POINTS, ceil(colony->size_slack * visits / m));
}

static FmcSettings *complete(const FmcSettings *chosen, const FmcColonyClass *colony,
                             const FmcPoints *points)
{
    FmcSettings *settings = fmc_settings_copy(chosen);
    fmc_settings_parse(settings, FMC_SETTING_ALGORITHM, colony->name, NULL);
    default_to(settings, FMC_SETTING_OBJECTIVE, colony->objective);
    default_to(settings, FMC_SETTING_DISTANCE, FMC_DISTANCE_FILE);
    default_to(settings, FMC_SETTING_SEED, DEFAULT_SEED);
    for (int i = 0; i < colony->default_count; i++)
        if (!isnan(colony->defaults[i].value))
            default_to(settings, colony->defaults[i].setting, colony->defaults[i].value);

    if (!fmc_settings_has(settings, FMC_SETTING_DEPOT))
        set_depot(settings, default_depot(colony, points));
    gboolean has_depot = !g_str_equal(fmc_settings_get_text(settings, FMC_SETTING_DEPOT), "none");
    default_sizes(settings, colony, points->n - has_depot);
    return settings;
}

FmcPlan *fmc_plan_new(FmcPoints *points, const FmcSettings *chosen, GError **error)
{
    const FmcColonyClass *colony = fmc_colony_named_by(chosen, error);
    if (!colony)
        return NULL;
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (!check_honoured(colony, chosen, id, error))
            return NULL;
    if (!check_size(colony, points, error))
        return NULL;

    g_autoptr(FmcSettings) settings = complete(chosen, colony, points);
    FmcProblem *problem = fmc_problem_new(points, settings, error);
    if (!problem)
        return NULL;
    set_depot(settings, fmc_problem_shared_depot(problem));

    FmcPlan *plan = g_atomic_rc_box_new(FmcPlan);
    *plan = (FmcPlan){colony, problem, g_steal_pointer(&settings)};
    return plan;
}

FmcPlan *fmc_plan_ref(FmcPlan *plan)
{
    return g_atomic_rc_box_acquire(plan);
}

static void plan_clear(gpointer data)
{
    FmcPlan *plan = data;
    fmc_problem_unref(plan->problem);
    fmc_settings_free(plan->settings);
}

void fmc_plan_unref(FmcPlan *plan)
{
    g_atomic_rc_box_release_full(plan, plan_clear);
}

gboolean fmc_plan_can_become(const FmcPlan *plan, const FmcPlan *next)
{
    if (plan->problem->points != next->problem->points)
        return FALSE;
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (!fmc_setting_spec(id)->live && !fmc_settings_agree(plan->settings, next->settings, id))
            return FALSE;
    return TRUE;
}
