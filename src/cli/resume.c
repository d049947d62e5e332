#include "cli/resume.h"

#include "cli/terminal.h"
#include "run/options.h"
#include "run/resume.h"
#include "run/run.h"

#include <glib/gi18n-lib.h>

static void raise_limit(FmcSettings *settings, FmcSettingId id, double used)
{
    fmc_settings_set_number(settings, id, fmc_settings_get_number(settings, id) + used);
}

/* Chosen limits count from the run's start. Without any, it gets the default ones once more. */
static void settle_limits(FmcSettings *settings, const FmcSettings *chosen,
                          const FmcSnapshot *saved)
{
    fmc_settings_take(settings, chosen, FMC_SETTING_ITERATIONS);
    fmc_settings_take(settings, chosen, FMC_SETTING_TIME);
    if (fmc_settings_has(chosen, FMC_SETTING_ITERATIONS) ||
        fmc_settings_has(chosen, FMC_SETTING_TIME))
        return;
    fmc_run_default_limits(settings);
    raise_limit(settings, FMC_SETTING_ITERATIONS, (double)saved->iteration);
    raise_limit(settings, FMC_SETTING_TIME, saved->seconds);
}

static void warn_of_limits(const FmcPlan *plan, const FmcSnapshot *saved)
{
    if (fmc_resume_is_at_limit(saved, plan->settings))
        fmc_terminal_warn(_("The saved run has already reached its limit; to go on, raise "
                            "--iterations or --time, which count from the run’s start."));
    else if (plan->colony->restore && !fmc_resume_has_state(saved, plan->colony))
        fmc_terminal_warn(_("The experiment does not hold its colony’s state, so the best tours "
                            "are kept and the pheromone starts afresh."));
}

FmcPlan *fmc_resume_plan(FmcInput *input, GError **error)
{
    const FmcSnapshot *saved = input->experiment ? input->experiment->snapshot : NULL;
    if (!saved) {
        fmc_usage_error(error, _("--resume needs an experiment (.formicary) that holds a run"));
        return NULL;
    }
    if (saved->problem->points != input->points) {
        fmc_usage_error(error, _("--resume cannot go on with other distances than the saved ones"));
        return NULL;
    }
    g_autoptr(FmcPlan) before = fmc_plan_new(input->points, saved->settings, error);
    if (!before)
        return NULL;
    g_autoptr(FmcSettings) settings = fmc_settings_copy(before->settings);
    fmc_settings_override(settings, input->chosen);
    settle_limits(settings, input->settings, saved);
    g_autoptr(FmcPlan) plan = fmc_plan_new(input->points, settings, error);
    if (!plan || !fmc_resume_check(before->settings, plan->settings, error))
        return NULL;
    warn_of_limits(plan, saved);
    return g_steal_pointer(&plan);
}
