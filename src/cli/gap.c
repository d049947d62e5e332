#include "cli/gap.h"

#include "cli/report.h"
#include "cli/terminal.h"
#include "model/tour-limits.h"
#include "proof/obstacle.h"

#include <glib/gi18n-lib.h>

/* A gap is never shown as none. */
static double per_cent(double share)
{
    return MAX(0.01, 100 * share);
}

static void report_unproven(const FmcSnapshot *result)
{
    const FmcProblem *problem = result->problem;
    double value = fmc_solution_value(result->best, problem->objective);
    gboolean proven = FALSE;
    double known = fmc_snapshot_best_known(result, &proven);
    if (known < value && (proven || result->reference)) {
        g_autofree char *length = fmc_report_length(problem, known);
        if (known > 0)
            fmc_terminal_print(proven ? _("The result is %.2f%% above the optimum, %s.")
                                      : _("The result is %.2f%% above the best known, %s, which a "
                                          "short search found."),
                               per_cent(value / known - 1), length);
        else
            fmc_terminal_print(_("The optimum is %s."), length);
    } else if (result->reference) {
        fmc_terminal_print("%s",
                           _("The result is the best known: a short search found no better."));
    }
    if (!proven && result->lower_bound > 0) {
        g_autofree char *bound = fmc_report_length(problem, result->lower_bound);
        fmc_terminal_print(_("The optimum is not proven. The result is %.2f%% above a lower bound, "
                             "%s."),
                           per_cent(value / result->lower_bound - 1), bound);
    }
}

static void report_limits(const FmcSnapshot *result)
{
    static const FmcSettingId limits[] = {FMC_SETTING_MIN_POINTS, FMC_SETTING_MAX_POINTS};
    g_autoptr(GString) flags = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(limits); i++)
        if (fmc_settings_has(result->settings, limits[i]))
            g_string_append_printf(flags, " --%s %s", fmc_setting_spec(limits[i])->name,
                                   fmc_settings_get_text(result->settings, limits[i]));
    fmc_terminal_print(_("That holds within the limits %s; wider ones may allow better tours."),
                       g_strchug(flags->str));
}

void fmc_report_gap(const FmcSnapshot *result)
{
    if (fmc_snapshot_is_optimal(result)) {
        g_autofree char *claim =
            fmc_limits_qualify(result->problem, _("These tours are proven optimal"));
        fmc_terminal_print("%s.", claim);
    } else {
        report_unproven(result);
    }
    if (fmc_limits_bind(result->problem) && (result->reference || result->lower_bound > 0))
        report_limits(result);
}

void fmc_warn_if_unproven(const FmcSnapshot *result)
{
    if (fmc_snapshot_is_optimal(result))
        return;
    const char *obstacle = fmc_proof_obstacle(result->problem);
    g_autofree char *warning = g_strdup_printf(
        _("These tours are not proven optimal. %s"),
        obstacle ? obstacle : _("The search was stopped first; a longer --time may finish it."));
    fmc_terminal_warn(warning);
}
