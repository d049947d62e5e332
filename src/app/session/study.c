#include "app/session/study.h"

#include "app/session/properties.h"
#include "colony/plan.h"

#include <glib/gi18n.h>

struct _FmcStudy {
    GObject parent_instance;

    FmcSettings *chosen;
    FmcSweep *sweep, *baseline_sweep;
    FmcSweepTable *table, *baseline;
    gboolean started, running, has_results;
};

enum {
    PROP_STARTED = 1,
    PROP_RUNNING,
    PROP_HAS_RESULTS,
    PROP_FRACTION,
};

G_DEFINE_FINAL_TYPE(FmcStudy, fmc_study, G_TYPE_OBJECT)

static void announce(FmcStudy *self, gboolean running)
{
    fmc_object_set_flag(self, "started", &self->started, self->sweep != NULL);
    fmc_object_set_flag(self, "running", &self->running, running);
    fmc_object_set_flag(self, "has-results", &self->has_results, self->table != NULL);
    g_object_notify(G_OBJECT(self), "fraction");
    g_signal_emit_by_name(self, "changed");
}

static void on_table(FmcSweepTable *table, gboolean finished, gpointer data)
{
    FmcStudy *self = data;
    g_clear_pointer(&self->table, fmc_sweep_table_unref);
    self->table = fmc_sweep_table_ref(table);
    announce(self, !finished);
}

static void on_baseline(FmcSweepTable *table, gboolean finished, gpointer data)
{
    FmcStudy *self = data;
    g_clear_pointer(&self->baseline, fmc_sweep_table_unref);
    self->baseline = fmc_sweep_table_ref(table);
    announce(self, self->running);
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

static void forget(FmcStudy *self)
{
    g_clear_pointer(&self->sweep, fmc_sweep_free);
    g_clear_pointer(&self->baseline_sweep, fmc_sweep_free);
    g_clear_pointer(&self->table, fmc_sweep_table_unref);
    g_clear_pointer(&self->baseline, fmc_sweep_table_unref);
    g_clear_pointer(&self->chosen, fmc_settings_free);
}

gboolean fmc_study_start(FmcStudy *self, FmcPoints *points, const FmcSettings *chosen,
                         const FmcStudyPlan *plan, GError **error)
{
    g_autoptr(FmcSettings) settings = fmc_settings_copy(chosen);
    fmc_settings_set_number(settings, FMC_SETTING_ITERATIONS, plan->iterations);
    fmc_settings_unset(settings, FMC_SETTING_TIME);

    g_autoptr(FmcSweep) sweep =
        fmc_sweep_new(points, settings, plan->axes, plan->axis_count, plan->seeds, error);
    FmcSweep *baseline = sweep ? baseline_new(points, settings, plan->seeds, error) : NULL;
    if (!baseline)
        return FALSE;

    forget(self);
    self->chosen = fmc_settings_copy(chosen);
    self->sweep = g_steal_pointer(&sweep);
    self->baseline_sweep = baseline;
    fmc_sweep_start(self->baseline_sweep, on_baseline, self);
    fmc_sweep_start(self->sweep, on_table, self);
    announce(self, TRUE);
    return TRUE;
}

void fmc_study_cancel(FmcStudy *self)
{
    g_return_if_fail(self->started);
    fmc_sweep_cancel(self->sweep);
    fmc_sweep_cancel(self->baseline_sweep);
}

void fmc_study_clear(FmcStudy *self)
{
    forget(self);
    announce(self, FALSE);
}

FmcSweepTable *fmc_study_get_table(FmcStudy *self)
{
    return self->table;
}

FmcSettings *fmc_study_cell_settings(FmcStudy *self, int cell)
{
    const FmcSweepTable *table = self->table;
    FmcSettings *settings = fmc_settings_copy(self->chosen);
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

const char *fmc_study_verdict(FmcStudy *self, const FmcSettings *current)
{
    const FmcSweepTable *table = self->table;
    if (self->running || !table || !self->baseline || fmc_sweep_table_best_cell(table) < 0)
        return "";

    int index = fmc_sweep_find_cell(table, current);
    const FmcSweepCell *cell = index >= 0 ? &table->cells[index] : NULL;
    if (!cell || !has_settings(cell, current))
        cell = &self->baseline->cells[0];
    if (!has_settings(cell, current) || cell->done == 0)
        return _("The current settings were not part of this sweep.");
    if (cell == &table->cells[fmc_sweep_table_best_cell(table)])
        return _("The current settings are the best cell.");
    return fmc_sweep_within_noise(table, cell->results, table->seeds)
               ? _("The best cell is within the noise of the current settings.")
               : _("The best cell beats the current settings by more than noise.");
}

static double fraction_done(const FmcSweepTable *table)
{
    return table ? (double)fmc_sweep_runs_done(table) / (table->cell_count * table->seeds) : 0;
}

static void fmc_study_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const FmcStudy *self = FMC_STUDY(object);
    const gboolean flags[] = {
        [PROP_STARTED] = self->started,
        [PROP_RUNNING] = self->running,
        [PROP_HAS_RESULTS] = self->has_results,
    };
    if (id == PROP_FRACTION)
        g_value_set_double(value, fraction_done(self->table));
    else
        g_value_set_boolean(value, flags[id]);
}

static void fmc_study_finalize(GObject *object)
{
    forget(FMC_STUDY(object));
    G_OBJECT_CLASS(fmc_study_parent_class)->finalize(object);
}

static void fmc_study_class_init(FmcStudyClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = fmc_study_get_property;
    object_class->finalize = fmc_study_finalize;
    fmc_class_add_flag(klass, PROP_STARTED, "started", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_RUNNING, "running", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_HAS_RESULTS, "has-results", G_PARAM_READABLE);
    g_object_class_install_property(
        object_class, PROP_FRACTION,
        g_param_spec_double("fraction", NULL, NULL, 0, 1, 0, G_PARAM_READABLE));
    fmc_class_add_signal(klass, "changed");
}

static void fmc_study_init(FmcStudy *self)
{
}

FmcStudy *fmc_study_new(void)
{
    return g_object_new(FMC_TYPE_STUDY, NULL);
}
