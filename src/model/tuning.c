#include "model/tuning.h"

#include "model/run-words.h"

#include <math.h>

FmcTuning *fmc_tuning_new(void)
{
    FmcTuning *tuning = g_atomic_rc_box_new0(FmcTuning);
    tuning->ranges = g_array_new(FALSE, FALSE, sizeof(FmcRange));
    tuning->problems = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_problem_unref);
    tuning->starts = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_settings_free);
    tuning->trials = g_array_new(FALSE, FALSE, sizeof(FmcTrial));
    tuning->best = FMC_NO_TRIAL;
    tuning->best_results = g_array_new(FALSE, FALSE, sizeof(double));
    tuning->start_results = g_array_new(FALSE, FALSE, sizeof(double));
    tuning->records = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_run_record_unref);
    return tuning;
}

FmcTuning *fmc_tuning_copy(const FmcTuning *tuning)
{
    FmcTuning *copy = g_atomic_rc_box_new(FmcTuning);
    *copy = *tuning;
    copy->ranges = g_array_copy(tuning->ranges);
    copy->trials = g_array_copy(tuning->trials);
    copy->best_results = g_array_copy(tuning->best_results);
    copy->start_results = g_array_copy(tuning->start_results);
    copy->problems = g_ptr_array_copy(tuning->problems, NULL, NULL);
    copy->starts = g_ptr_array_copy(tuning->starts, NULL, NULL);
    for (guint file = 0; file < copy->problems->len; file++) {
        fmc_problem_ref(copy->problems->pdata[file]);
        copy->starts->pdata[file] = fmc_settings_copy(tuning->starts->pdata[file]);
    }
    copy->records = g_ptr_array_copy(tuning->records, NULL, NULL);
    for (guint i = 0; i < copy->records->len; i++)
        fmc_run_record_ref(copy->records->pdata[i]);
    return copy;
}

FmcTuning *fmc_tuning_ref(FmcTuning *tuning)
{
    return g_atomic_rc_box_acquire(tuning);
}

static void tuning_clear(gpointer data)
{
    FmcTuning *tuning = data;
    g_array_unref(tuning->ranges);
    g_ptr_array_unref(tuning->problems);
    g_ptr_array_unref(tuning->starts);
    g_array_unref(tuning->trials);
    g_array_unref(tuning->best_results);
    g_array_unref(tuning->start_results);
    g_ptr_array_unref(tuning->records);
}

void fmc_tuning_unref(FmcTuning *tuning)
{
    g_atomic_rc_box_release_full(tuning, tuning_clear);
}

gboolean fmc_tuning_has_result(const FmcTuning *tuning, int trial)
{
    return trial >= 0 && trial < (int)tuning->trials->len &&
           isfinite(fmc_tuning_trial(tuning, trial)->result);
}

static int worst_first(gconstpointer a, gconstpointer b, gpointer tuning)
{
    double first = fmc_tuning_trial(tuning, *(const int *)a)->result;
    double second = fmc_tuning_trial(tuning, *(const int *)b)->result;
    return (first < second) - (first > second);
}

GArray *fmc_tuning_rank_trials(const FmcTuning *tuning)
{
    GArray *order = g_array_new(FALSE, FALSE, sizeof(int));
    for (int trial = 0; trial < (int)tuning->trials->len; trial++)
        if (fmc_tuning_has_result(tuning, trial))
            g_array_append_val(order, trial);
    g_array_sort_with_data(order, worst_first, (gpointer)tuning);
    return order;
}

char *fmc_tuning_describe_trial(const FmcTuning *tuning, int trial)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < tuning->ranges->len; i++) {
        FmcSettingId id = fmc_tuning_range(tuning, i)->setting;
        g_autofree char *value =
            fmc_setting_describe_value(id, fmc_tuning_trial(tuning, trial)->values[i]);
        g_string_append_printf(text, "%s%s %s", i > 0 ? " · " : "", fmc_setting_short_label(id),
                               value);
    }
    return g_string_free(text, FALSE);
}

void fmc_tuning_apply(const FmcTuning *tuning, int trial, FmcSettings *settings)
{
    for (guint i = 0; i < tuning->ranges->len; i++)
        fmc_settings_set_number(settings, fmc_tuning_range(tuning, i)->setting,
                                fmc_tuning_trial(tuning, trial)->values[i]);
}

gboolean fmc_tuning_is_start(const FmcTuning *tuning, int trial)
{
    for (guint file = 0; file < tuning->starts->len; file++) {
        const FmcSettings *start = tuning->starts->pdata[file];
        for (guint i = 0; i < tuning->ranges->len; i++) {
            FmcSettingId id = fmc_tuning_range(tuning, i)->setting;
            if (!fmc_settings_has(start, id) ||
                fmc_settings_get_number(start, id) != fmc_tuning_trial(tuning, trial)->values[i])
                return FALSE;
        }
    }
    return TRUE;
}

double fmc_range_place(const FmcRange *range, double value)
{
    for (int i = 0; i < range->option_count; i++)
        if (range->options[i] == value)
            return (i + 0.5) / range->option_count;
    return (value - range->low) / (range->high - range->low);
}
