#include "colony/plan.h"

#include "model/depots.h"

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

/* The points bring features of their own, which no setting shows. */
static gboolean check_features(const FmcColonyClass *colony, const FmcProblem *problem,
                               GError **error)
{
    if (fmc_colony_takes(colony, problem->features))
        return TRUE;
    g_autoptr(GString) able = g_string_new(NULL);
    for (int i = 0; i < fmc_colony_count(); i++)
        if (fmc_colony_takes(fmc_colony_at(i), problem->features))
            g_string_append_printf(able, "%s%s", able->len ? ", " : "", fmc_colony_at(i)->name);
    FmcFeatures lacking = problem->features & ~colony->features;
    g_set_error(
        error, FMC_ERROR, FMC_ERROR_SETTING,
        lacking & FMC_FEATURE_DIRECTED
            ? _("The %s colony cannot take distances that differ by direction; these can: %s")
        : lacking & FMC_FEATURE_DEPOTS
            ? _("The %s colony cannot take several depots; these can: %s")
            : _("The %s colony cannot take work at the points; these can: %s"),
        colony->name, able->str);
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

static gboolean default_depots(FmcSettings *settings, const FmcColonyClass *colony,
                               const FmcPoints *points, GError **error)
{
    if (fmc_depots_are_chosen(settings))
        return TRUE;
    const int first_point = 0;
    gboolean file_has_none = points->depot == FMC_NO_POINT && !points->depots;
    if (colony->depot == FMC_DEPOT_NEVER)
        fmc_depots_write(settings, NULL, 0);
    else if (colony->depot == FMC_DEPOT_REQUIRED && file_has_none)
        fmc_depots_write(settings, &first_point, 1);
    return fmc_depots_default_to_file(settings, points, error);
}

/* Returns the number of points left to visit, or −1. */
static int settle_depots(FmcSettings *settings, const FmcColonyClass *colony,
                         const FmcPoints *points, GError **error)
{
    if (!default_depots(settings, colony, points, error))
        return -1;
    g_autoptr(GArray) depots = fmc_depots_read(settings, points, error);
    if (!depots)
        return -1;
    if (fmc_settings_has(settings, FMC_SETTING_DEPOTS))
        fmc_settings_set_number(settings, FMC_SETTING_SALESMEN, depots->len);
    fmc_depots_write(settings, (const int *)depots->data, (int)depots->len);

    g_autoptr(GHashTable) different = g_hash_table_new(g_int_hash, g_int_equal);
    for (guint k = 0; k < depots->len; k++)
        g_hash_table_add(different, &g_array_index(depots, int, k));
    return points->n - (int)g_hash_table_size(different);
}

/* The defaults bend to a small set of points; what the user chose never does. */
static void default_sizes(FmcSettings *settings, const FmcColonyClass *colony, int visits,
                          int vehicles)
{
    int least = MAX(1, fmc_settings_get_int(settings, FMC_SETTING_MIN_POINTS));
    if (vehicles > 0)
        default_to(settings, FMC_SETTING_SALESMEN, CLAMP(visits / least, 1, vehicles));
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
                             const FmcPoints *points, GError **error)
{
    g_autoptr(FmcSettings) settings = fmc_settings_copy(chosen);
    fmc_settings_parse(settings, FMC_SETTING_ALGORITHM, colony->name, NULL);
    default_to(settings, FMC_SETTING_OBJECTIVE, colony->objective);
    default_to(settings, FMC_SETTING_DISTANCE, FMC_DISTANCE_FILE);
    default_to(settings, FMC_SETTING_SEED, DEFAULT_SEED);
    for (int i = 0; i < colony->default_count; i++)
        if (!isnan(colony->defaults[i].value))
            default_to(settings, colony->defaults[i].setting, colony->defaults[i].value);

    int visits = settle_depots(settings, colony, points, error);
    if (visits < 0)
        return NULL;
    default_sizes(settings, colony, visits, points->vehicles);
    return g_steal_pointer(&settings);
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

    g_autoptr(FmcSettings) settings = complete(chosen, colony, points, error);
    g_autoptr(FmcProblem) problem = settings ? fmc_problem_new(points, settings, error) : NULL;
    if (!problem || !check_features(colony, problem, error))
        return NULL;

    FmcPlan *plan = g_atomic_rc_box_new(FmcPlan);
    *plan = (FmcPlan){colony, g_steal_pointer(&problem), g_steal_pointer(&settings)};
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
