#include "cli/handover.h"

#include "model/depots.h"

#include <glib/gi18n-lib.h>

FmcSolution *fmc_handover_load(FmcInput *input, const char *path, GError **error)
{
    g_autoptr(FmcProblem) problem = NULL;
    FmcSolution *tours = fmc_input_load_tours(input, path, input->chosen, &problem, error);
    if (!tours)
        return NULL;
    g_autofree int *depots = g_new0(int, problem->m);
    for (int k = 0; k < problem->m; k++)
        depots[k] = fmc_problem_depot_of(problem, k);
    fmc_depots_write(input->settings, depots, fmc_problem_has_depots(problem) ? problem->m : 0);
    fmc_settings_set_number(input->settings, FMC_SETTING_SALESMEN, problem->m);
    if (tours->open)
        fmc_settings_set_number(input->settings, FMC_SETTING_ENDS, FMC_ENDS_OPEN);
    return tours;
}

static gboolean check_colony(const FmcColonyClass *colony, GError **error)
{
    if (colony->start_from)
        return TRUE;
    g_autoptr(GString) able = g_string_new(NULL);
    for (int i = 0; i < fmc_colony_count(); i++)
        if (fmc_colony_at(i)->start_from)
            g_string_append_printf(able, "%s%s", able->len ? ", " : "", fmc_colony_at(i)->name);
    return fmc_usage_error(error, _("The %s colony cannot start from given tours; these can: %s"),
                           colony->name, able->str);
}

FmcSnapshot *fmc_handover_new(const FmcPlan *plan, const FmcSolution *tours, GError **error)
{
    if (!check_colony(plan->colony, error) || !fmc_solution_check(tours, plan->problem, error))
        return NULL;
    FmcSnapshot *handover = fmc_snapshot_new(plan->problem, plan->settings);
    handover->best = fmc_solution_new(plan->problem, tours->stops, tours->starts, FALSE);
    return handover;
}
