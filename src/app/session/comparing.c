#include "app/session/comparing.h"

#include "app/session/carry-over.h"
#include "app/session/steering.h"
#include "model/equality.h"
#include "run/study/tuner.h"

#include <glib/gi18n.h>

enum {
    MORE_SEEDS = 4,
};

static const FmcSettings *get_chosen(FmcSession *self)
{
    return fmc_lane_get_chosen(fmc_session_get_lane(self));
}

FmcComparison *fmc_session_compare(FmcSession *self)
{
    const FmcView *view = fmc_view_state_get_view(fmc_session_get_view_state(self));
    return fmc_run_list_compare(fmc_session_get_runs(self), fmc_session_get_points(self),
                                view->chart_effort);
}

gboolean fmc_session_has_points_of(FmcSession *self, const FmcProblem *problem)
{
    return fmc_points_equal(fmc_session_get_points(self), problem->points);
}

void fmc_session_pin(FmcSession *self)
{
    FmcRunList *runs = fmc_session_get_runs(self);
    FmcSnapshot *latest = fmc_lane_get_latest(fmc_session_get_lane(self));
    if (!latest || !latest->best)
        return;
    fmc_run_list_add(runs, FMC_ORIGIN_PIN, latest, TRUE);
    g_autoptr(FmcComparison) comparison = fmc_session_compare(self);
    if (comparison->surplus == 0)
        return;
    int oldest = fmc_comparison_group(comparison, 0)->number;
    fmc_run_list_tick(runs, oldest, FALSE);
    fmc_session_notify(self, _("The chart is full, so run %d left it. It stays in the table."),
                       oldest);
}

static FmcSettings *limit_to(FmcSession *self, int iterations)
{
    FmcSettings *settings = fmc_settings_copy(get_chosen(self));
    fmc_settings_set_number(settings, FMC_SETTING_ITERATIONS, iterations);
    fmc_settings_unset(settings, FMC_SETTING_TIME);
    return settings;
}

void fmc_session_sweep(FmcSession *self, const FmcSweepPlan *plan)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcSettings) settings = limit_to(self, plan->iterations);
    g_autoptr(FmcSweep) sweep = fmc_sweep_new(fmc_session_get_points(self), settings, plan->axes,
                                              plan->axis_count, plan->seeds, &error);
    if (sweep && fmc_sweep_add_start(sweep, settings, &error)) {
        fmc_playback_pause(fmc_session_get_playback(self));
        fmc_study_sweep(fmc_session_get_study(self), g_steal_pointer(&sweep));
    }
    fmc_session_report(self, error);
}

void fmc_session_tune(FmcSession *self, const FmcTuningPlan *plan)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcSettings) settings = limit_to(self, plan->iterations);
    FmcTuningFile file = {fmc_session_get_points(self), settings};
    g_autoptr(FmcTuning) planned =
        fmc_tuning_plan(&file, 1, plan->ranges, plan->range_count, plan->runs, &error);
    if (fmc_session_report(self, error))
        return;
    fmc_playback_pause(fmc_session_get_playback(self));
    fmc_study_tune(fmc_session_get_study(self), planned);
}

void fmc_session_repeat_ticked(FmcSession *self)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcComparison) comparison = fmc_session_compare(self);
    if (comparison->groups->len > 0 &&
        fmc_study_repeat(fmc_session_get_study(self), comparison, MORE_SEEDS, &error))
        fmc_playback_pause(fmc_session_get_playback(self));
    fmc_session_report(self, error);
}

/* A default that stayed among the chosen would no longer follow the colony or m. */
static void drop_defaults(FmcSettings *chosen, const FmcPlan *plan)
{
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        if (id == FMC_SETTING_ALGORITHM || id == FMC_SETTING_SALESMEN ||
            fmc_setting_spec(id)->group == FMC_GROUP_RUN || !fmc_settings_has(chosen, id))
            continue;
        fmc_settings_unset(chosen, id);
        g_autoptr(FmcPlan) without = fmc_plan_new(plan->problem->points, chosen, NULL);
        if (!without || !fmc_settings_equal_but_for_run(without->settings, plan->settings))
            fmc_settings_take(chosen, plan->settings, id);
    }
}

/* Keeps the window's limits. If `found` was for other points, it also keeps the window's problem
 * settings, as a depot's number would name another place. */
static gboolean apply(FmcSession *self, const FmcProblem *problem, const FmcSettings *found,
                      gboolean with_seed)
{
    g_autoptr(GError) error = NULL;
    const FmcColonyClass *colony = fmc_colony_named_by(found, &error);
    if (fmc_session_report(self, error))
        return FALSE;
    gboolean same_points = fmc_session_has_points_of(self, problem);
    g_autoptr(FmcSettings) chosen = fmc_settings_for_colony(get_chosen(self), colony);
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        FmcSettingGroup group = fmc_setting_spec(id)->group;
        if (group == FMC_GROUP_RUN ? id == FMC_SETTING_SEED && with_seed
                                   : group != FMC_GROUP_PROBLEM || same_points)
            fmc_settings_take(chosen, found, id);
    }
    g_autoptr(FmcPlan) plan = fmc_plan_new(fmc_session_get_points(self), chosen, &error);
    if (fmc_session_report(self, error))
        return FALSE;
    drop_defaults(chosen, plan);
    fmc_session_set_colony_chosen(self, TRUE);
    fmc_session_run_afresh(self, chosen);
    if (!same_points)
        fmc_session_notify(self, "%s",
                           _("That was for other points, so only the colony and its rule were "
                             "applied"));
    return same_points;
}

void fmc_session_apply_row(FmcSession *self, int number)
{
    const FmcRunRow *row =
        fmc_run_table_find(fmc_run_list_get_table(fmc_session_get_runs(self)), number);
    if (!row) {
        fmc_session_notify(self, _("The table has no run %d"), number);
        return;
    }
    g_autoptr(FmcRunRecord) record = fmc_run_record_ref(row->record);
    if (apply(self, record->problem, record->settings, TRUE) && record->changes->len > 0)
        fmc_session_notify(self,
                           _("Run %d was changed on the way. These are its last settings, so they "
                             "will not repeat it."),
                           number);
}

void fmc_session_apply_cell(FmcSession *self, const FmcSweepCell *cell)
{
    apply(self, cell->problem, cell->settings, FALSE);
}

void fmc_session_apply_trial(FmcSession *self, const FmcTuning *tuning, int trial)
{
    g_autoptr(FmcSettings) settings = fmc_settings_copy(tuning->starts->pdata[0]);
    fmc_tuning_apply(tuning, trial, settings);
    apply(self, tuning->problems->pdata[0], settings, FALSE);
}

const char *fmc_session_judge_sweep(FmcSession *self, const FmcSweepTable *table)
{
    int best = fmc_sweep_table_best_cell(table);
    if (best < 0)
        return "";
    if (!fmc_session_has_points_of(self, table->cells[0].problem))
        return _("This sweep was over other points.");
    const FmcSettings *current = fmc_lane_get_settings(fmc_session_get_lane(self));
    int index = 0;
    int cells = fmc_sweep_table_cells_to_run(table);
    while (index < cells && !fmc_settings_equal_but_for_run(table->cells[index].settings, current))
        index++;
    if (index == cells || table->cells[index].done == 0)
        return _("The current settings were not part of this sweep.");
    if (index == best)
        return _("The current settings are the best cell.");
    return fmc_sweep_within_noise(table, table->cells[index].results, table->seeds)
               ? _("The best cell is within the noise of the current settings.")
               : _("The best cell beats the current settings by more than noise.");
}
