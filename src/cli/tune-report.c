#include "cli/tune-report.h"

#include "cli/report.h"
#include "cli/terminal.h"
#include "model/tuning-check.h"

#include <glib/gi18n-lib.h>

enum {
    NAME_WIDTH = 22,
    CELL_WIDTH = 14,
};

static void print_row(const char *name, const char *start, const char *best, const char *last)
{
    g_autoptr(GString) line = g_string_new(NULL);
    fmc_append_padded(line, name, NAME_WIDTH);
    fmc_append_padded(line, start ? start : "—", CELL_WIDTH);
    fmc_append_padded(line, best, CELL_WIDTH);
    g_string_append(line, last);
    fmc_terminal_print("%s", g_strchomp(line->str));
}

static void print_values(const FmcTuning *tuning, const FmcSettings *best)
{
    gboolean weighed = fmc_tuning_knows_importance(tuning);
    print_row(_("setting"), _("start"), _("best"), weighed ? _("importance") : "");
    for (guint i = 0; i < tuning->ranges->len; i++) {
        FmcSettingId id = fmc_tuning_range(tuning, i)->setting;
        g_autofree char *share = g_strdup_printf("%.0f%%", 100 * tuning->importance[i]);
        print_row(fmc_setting_spec(id)->name, fmc_settings_get_text(tuning->starts->pdata[0], id),
                  fmc_settings_get_text(best, id), weighed ? share : "");
    }
}

static void print_medians(const FmcTuning *tuning)
{
    int seeds = fmc_tuning_fresh_seeds(tuning);
    if (seeds == 0)
        return;
    g_print("\n");
    fmc_terminal_print(ngettext("Median of %d fresh seed:", "Median of %d fresh seeds:", seeds),
                       seeds);
    for (int file = 0; file < (int)tuning->problems->len; file++) {
        const FmcProblem *problem = tuning->problems->pdata[file];
        FmcCheck check = fmc_tuning_check(tuning, file);
        g_autofree char *name = g_strdup_printf(_("file %d"), file + 1);
        g_autofree char *start = fmc_report_length(problem, check.start_median);
        g_autofree char *best = fmc_report_length(problem, check.best_median);
        print_row(problem->points->title ? problem->points->title : name, start, best, "");
    }
}

static void print_flags(const FmcTuning *tuning, const FmcSettings *best)
{
    g_autoptr(GString) flags = g_string_new(NULL);
    for (guint i = 0; i < tuning->ranges->len; i++) {
        FmcSettingId id = fmc_tuning_range(tuning, i)->setting;
        g_string_append_printf(flags, " --%s %s", fmc_setting_spec(id)->name,
                               fmc_settings_get_text(best, id));
    }
    fmc_terminal_print(_("As flags: %s"), flags->str + 1);
}

static void print_task(const FmcTuning *tuning)
{
    const FmcSettings *start = tuning->starts->pdata[0];
    for (guint file = 0; file < tuning->problems->len; file++)
        fmc_report_points(((FmcProblem *)tuning->problems->pdata[file])->points);
    fmc_terminal_print(ngettext("Colony %s, objective %s, %d run",
                                "Colony %s, objective %s, %d runs", tuning->runs),
                       fmc_settings_get_text(start, FMC_SETTING_ALGORITHM),
                       fmc_settings_get_text(start, FMC_SETTING_OBJECTIVE), tuning->runs);
    const char *iterations = fmc_settings_get_text(start, FMC_SETTING_ITERATIONS);
    if (iterations)
        fmc_terminal_print(_("Iterations in each run: %s"), iterations);
}

void fmc_report_tuning(const FmcTuning *tuning)
{
    print_task(tuning);
    g_autoptr(FmcSettings) best = fmc_settings_new();
    if (tuning->best != FMC_NO_TRIAL) {
        fmc_tuning_apply(tuning, tuning->best, best);
        g_print("\n");
        print_values(tuning, best);
        print_medians(tuning);
    }
    g_autofree char *outcome = fmc_tuning_describe_outcome(tuning);
    g_print("\n");
    fmc_terminal_print("%s", outcome);
    if (tuning->best != FMC_NO_TRIAL)
        print_flags(tuning, best);
}
