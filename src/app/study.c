#include "app/study.h"

#include "colony/plan.h"

#include <glib/gi18n.h>

static void keep_table(FmcStudy *study, FmcSweepTable **kept, FmcSweepTable *table)
{
    g_clear_pointer(kept, fmc_sweep_table_unref);
    *kept = fmc_sweep_table_ref(table);
    study->on_progress(study->data);
}

static void on_table(FmcSweepTable *table, gboolean finished, gpointer data)
{
    FmcStudy *study = data;
    study->finished = finished;
    keep_table(study, &study->table, table);
}

static void on_baseline(FmcSweepTable *table, gboolean finished, gpointer data)
{
    FmcStudy *study = data;
    keep_table(study, &study->baseline, table);
}

/* A sweep of one cell. */
static FmcSweep *baseline_new(FmcPoints *points, const FmcSettings *settings, int seeds,
                              GError **error)
{
    g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, error);
    if (!plan)
        return NULL;
    FmcSweepAxis axis = {FMC_SETTING_SALESMEN, 1, {plan->problem->m}};
    return fmc_sweep_new(points, settings, &axis, 1, seeds, error);
}

FmcStudy *fmc_study_new(FmcPoints *points, const FmcSettings *chosen, const FmcStudyPlan *plan,
                        FmcStudyFunc on_progress, gpointer data, GError **error)
{
    g_autoptr(FmcSettings) settings = fmc_settings_copy(chosen);
    fmc_settings_set_number(settings, FMC_SETTING_ITERATIONS, plan->iterations);
    fmc_settings_unset(settings, FMC_SETTING_TIME);

    g_autoptr(FmcSweep) sweep =
        fmc_sweep_new(points, settings, plan->axes, plan->axis_count, plan->seeds, error);
    FmcSweep *baseline = sweep ? baseline_new(points, settings, plan->seeds, error) : NULL;
    if (!baseline)
        return NULL;

    FmcStudy *study = g_new(FmcStudy, 1);
    *study = (FmcStudy){
        .chosen = fmc_settings_copy(chosen),
        .sweep = g_steal_pointer(&sweep),
        .baseline_sweep = baseline,
        .on_progress = on_progress,
        .data = data,
    };
    fmc_sweep_start(study->baseline_sweep, on_baseline, study);
    fmc_sweep_start(study->sweep, on_table, study);
    return study;
}

void fmc_study_free(FmcStudy *study)
{
    fmc_sweep_free(study->sweep);
    fmc_sweep_free(study->baseline_sweep);
    g_clear_pointer(&study->table, fmc_sweep_table_unref);
    g_clear_pointer(&study->baseline, fmc_sweep_table_unref);
    fmc_settings_free(study->chosen);
    g_free(study);
}

void fmc_study_cancel(FmcStudy *study)
{
    fmc_sweep_cancel(study->sweep);
    fmc_sweep_cancel(study->baseline_sweep);
}

FmcSettings *fmc_study_cell_settings(const FmcStudy *study, int cell)
{
    const FmcSweepTable *table = study->table;
    FmcSettings *settings = fmc_settings_copy(study->chosen);
    for (int axis = 0; axis < table->axis_count; axis++)
        fmc_settings_take(settings, table->cells[cell].settings, table->axes[axis].setting);
    return settings;
}

static gboolean has_settings(const FmcSweepCell *cell, const FmcSettings *settings)
{
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (fmc_setting_spec(id)->group != FMC_GROUP_RUN &&
            !fmc_settings_agree(cell->settings, settings, id))
            return FALSE;
    return TRUE;
}

const char *fmc_study_verdict(const FmcStudy *study, const FmcSettings *current)
{
    const FmcSweepTable *table = study->table;
    if (!study->finished || !study->baseline || fmc_sweep_table_best_cell(table) < 0)
        return "";

    int index = fmc_sweep_find_cell(table, current);
    const FmcSweepCell *cell = index >= 0 ? &table->cells[index] : NULL;
    if (!cell || !has_settings(cell, current))
        cell = &study->baseline->cells[0];
    if (!has_settings(cell, current) || cell->done == 0)
        return _("The current settings were not part of this sweep.");
    if (cell == &table->cells[fmc_sweep_table_best_cell(table)])
        return _("The current settings are the best cell.");
    return fmc_sweep_within_noise(table, cell->results, table->seeds)
               ? _("The best cell is within the noise of the current settings.")
               : _("The best cell beats the current settings by more than noise.");
}
