/* All that can be wrong with a tuning is found here, before any run. */
#include "run/study/batch.h"
#include "run/study/tuner.h"

#include <glib/gi18n-lib.h>

static gboolean check_budget(int budget, int file_count, GError **error)
{
    int least = FMC_TUNING_LEAST_RUNS * file_count;
    if (budget >= least && budget <= FMC_TUNING_MOST_RUNS)
        return TRUE;
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                _("A tuning takes at least %d runs for each file and at most %d in all, not %d"),
                FMC_TUNING_LEAST_RUNS, FMC_TUNING_MOST_RUNS, budget);
    return FALSE;
}

static gboolean check_ranges(const FmcRange *ranges, int count, GError **error)
{
    if (count == 0) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING, _("Choose at least one setting to vary"));
        return FALSE;
    }
    gboolean varied[FMC_SETTING_COUNT] = {0};
    for (int i = 0; i < count; i++) {
        if (varied[ranges[i].setting]) {
            g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING, _("%s is varied twice"),
                        fmc_setting_spec(ranges[i].setting)->name);
            return FALSE;
        }
        varied[ranges[i].setting] = TRUE;
    }
    return TRUE;
}

static gboolean check_honoured(const FmcPlan *plan, const FmcRange *range, GError **error)
{
    g_autoptr(FmcSettings) settings = fmc_settings_copy(plan->settings);
    const double ends[] = {range->low, range->high};
    for (int i = 0; i < MAX(2, range->option_count); i++) {
        fmc_settings_set_number(settings, range->setting,
                                range->option_count > 0 ? range->options[i] : ends[i]);
        g_autoptr(FmcPlan) varied = fmc_plan_new(plan->problem->points, settings, error);
        if (!varied)
            return FALSE;
    }
    return TRUE;
}

/* Experiment files bring settings of their own. */
static gboolean check_comparable(const FmcSettings *first, const FmcSettings *other, GError **error)
{
    const FmcSettingId shared[] = {FMC_SETTING_ALGORITHM, FMC_SETTING_OBJECTIVE};
    for (gsize i = 0; i < G_N_ELEMENTS(shared); i++) {
        if (!fmc_settings_agree(first, other, shared[i])) {
            g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                        _("The files differ in their %s; give one for all of them"),
                        fmc_setting_spec(shared[i])->name);
            return FALSE;
        }
    }
    return TRUE;
}

static gboolean add_file(FmcTuning *tuning, const FmcTuningFile *file, GError **error)
{
    g_autoptr(FmcSettings) settings = fmc_settings_copy(file->chosen);
    if (!fmc_batch_complete_limits(settings, error))
        return FALSE;
    g_autoptr(FmcPlan) plan = fmc_plan_new(file->points, settings, error);
    if (!plan)
        return FALSE;
    for (guint i = 0; i < tuning->ranges->len; i++)
        if (!check_honoured(plan, fmc_tuning_range(tuning, i), error))
            return FALSE;
    g_ptr_array_add(tuning->problems, fmc_problem_ref(plan->problem));
    g_ptr_array_add(tuning->starts, fmc_settings_copy(plan->settings));
    return check_comparable(tuning->starts->pdata[0], plan->settings, error);
}

FmcTuning *fmc_tuning_plan(const FmcTuningFile *files, int file_count, const FmcRange *ranges,
                           int range_count, int budget, GError **error)
{
    if (!check_ranges(ranges, range_count, error) || !check_budget(budget, file_count, error))
        return NULL;
    g_autoptr(FmcTuning) tuning = fmc_tuning_new();
    tuning->budget = budget;
    g_array_append_vals(tuning->ranges, ranges, range_count);
    for (int i = 0; i < file_count; i++) {
        if (add_file(tuning, &files[i], error))
            continue;
        if (file_count > 1)
            g_prefix_error(error, _("File %d: "), i + 1);
        return NULL;
    }
    return g_steal_pointer(&tuning);
}
