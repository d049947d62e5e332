#include "app/session/study.h"

#include "app/session/properties.h"
#include "run/study/repeats.h"
#include "run/study/tuner.h"

struct _FmcStudy {
    GObject parent_instance;

    FmcRunList *runs;
    GArray *entries; /* FmcStudyEntry, oldest first */
    guint shown;

    /* The work under way, if any. */
    FmcSweep *sweep;
    FmcBackground *background;
    gboolean has_entry; /* the last of `entries` belongs to this work */
    guint listed;       /* how many of its runs have been offered to the table */
    double fraction;

    gboolean running, has_sweep, has_tuning;
};

enum {
    PROP_RUNNING = 1,
    PROP_HAS_SWEEP,
    PROP_HAS_TUNING,
    PROP_FRACTION,
};

G_DEFINE_FINAL_TYPE(FmcStudy, fmc_study, G_TYPE_OBJECT)

static void entry_clear(gpointer data)
{
    FmcStudyEntry *entry = data;
    g_clear_pointer(&entry->sweep, fmc_sweep_table_unref);
    g_clear_pointer(&entry->tuning, fmc_tuning_unref);
}

static void announce(FmcStudy *self)
{
    fmc_object_set_flag(self, "running", &self->running, self->sweep || self->background);
    fmc_object_set_flag(self, "has-sweep", &self->has_sweep, fmc_study_get_table(self) != NULL);
    fmc_object_set_flag(self, "has-tuning", &self->has_tuning, fmc_study_get_tuning(self) != NULL);
    g_object_notify(G_OBJECT(self), "fraction");
    g_signal_emit_by_name(self, "changed");
}

/* Takes the entry. It replaces the one that the work under way last reported. */
static void put_entry(FmcStudy *self, FmcStudyEntry entry)
{
    if (self->has_entry)
        g_array_set_size(self->entries, self->entries->len - 1);
    else
        self->shown = self->entries->len;
    self->has_entry = TRUE;
    g_array_append_val(self->entries, entry);
}

void fmc_study_stop(FmcStudy *self)
{
    FmcTuning *tuning = self->has_entry ? fmc_study_at(self, self->entries->len - 1).tuning : NULL;
    if (tuning && !fmc_tuning_has_ended(tuning)) {
        FmcTuning *stopped = fmc_tuning_copy(tuning);
        stopped->phase = FMC_TUNING_STOPPED;
        put_entry(self, (FmcStudyEntry){.tuning = stopped});
    }
    g_clear_pointer(&self->sweep, fmc_sweep_free);
    g_clear_pointer(&self->background, fmc_background_free);
    self->has_entry = FALSE;
    self->listed = 0;
    self->fraction = 0;
    announce(self);
}

static void take_report(FmcStudy *self, const GPtrArray *records, gboolean ticked, int total,
                        gboolean finished)
{
    guint first = self->listed;
    self->listed = records->len;
    self->fraction = (double)records->len / total;
    if (records->len > first)
        fmc_run_list_add_records(self->runs, (FmcRunRecord **)records->pdata + first,
                                 records->len - first, ticked);
    if (finished)
        fmc_study_stop(self);
    else
        announce(self);
}

static void on_table(FmcSweepTable *table, gboolean finished, gpointer self)
{
    g_autoptr(GPtrArray) records = fmc_sweep_table_list_records(table);
    put_entry(self, (FmcStudyEntry){.sweep = fmc_sweep_table_ref(table)});
    take_report(self, records, FALSE, fmc_sweep_table_cells_to_run(table) * table->seeds, finished);
}

static void on_tuning(gpointer report, gboolean finished, gpointer self)
{
    FmcTuning *tuning = report;
    put_entry(self, (FmcStudyEntry){.tuning = fmc_tuning_ref(tuning)});
    take_report(self, tuning->records, FALSE, tuning->budget, finished);
}

static void on_repeats(gpointer report, gboolean finished, gpointer self)
{
    const FmcRepeats *repeats = report;
    take_report(self, repeats->records, TRUE, repeats->total, finished);
}

void fmc_study_sweep(FmcStudy *self, FmcSweep *sweep)
{
    fmc_study_stop(self);
    self->sweep = sweep;
    fmc_sweep_start(sweep, on_table, self);
    announce(self);
}

void fmc_study_tune(FmcStudy *self, FmcTuning *planned)
{
    fmc_study_stop(self);
    self->background = fmc_tuning_start(planned, on_tuning, self);
    announce(self);
}

gboolean fmc_study_repeat(FmcStudy *self, const FmcComparison *comparison, int seeds,
                          GError **error)
{
    FmcBackground *background = fmc_repeats_start(comparison, seeds, on_repeats, self, error);
    if (!background)
        return FALSE;
    fmc_study_stop(self);
    self->background = background;
    announce(self);
    return TRUE;
}

void fmc_study_cancel(FmcStudy *self)
{
    if (self->sweep)
        fmc_sweep_cancel(self->sweep);
    if (self->background)
        fmc_background_cancel(self->background);
}

FmcRunList *fmc_study_get_runs(FmcStudy *self)
{
    return self->runs;
}

FmcStudies *fmc_study_dup_studies(FmcStudy *self)
{
    FmcStudies *studies = fmc_studies_new();
    fmc_run_table_free(studies->runs);
    studies->runs = fmc_run_table_copy(fmc_run_list_get_table(self->runs));
    for (guint i = 0; i < self->entries->len; i++) {
        FmcStudyEntry entry = fmc_study_at(self, i);
        if (entry.sweep)
            g_ptr_array_add(studies->sweeps, fmc_sweep_table_ref(entry.sweep));
        else
            g_ptr_array_add(studies->tunings, fmc_tuning_ref(entry.tuning));
    }
    return studies;
}

void fmc_study_open(FmcStudy *self, const FmcStudies *studies)
{
    fmc_study_stop(self);
    g_array_set_size(self->entries, 0);
    for (guint i = 0; studies && i < studies->sweeps->len; i++)
        g_array_append_vals(self->entries,
                            &(FmcStudyEntry){fmc_sweep_table_ref(studies->sweeps->pdata[i])}, 1);
    for (guint i = 0; studies && i < studies->tunings->len; i++)
        g_array_append_vals(self->entries,
                            &(FmcStudyEntry){NULL, fmc_tuning_ref(studies->tunings->pdata[i])}, 1);
    self->shown = MAX(1, self->entries->len) - 1;
    fmc_run_list_set_table(self->runs, studies ? studies->runs : NULL);
}

/* Every result of a sweep or a tuning adds a row, so the table's revision serves for the study. */
guint fmc_study_get_revision(FmcStudy *self)
{
    return fmc_run_list_get_revision(self->runs);
}

guint fmc_study_count(FmcStudy *self)
{
    return self->entries->len;
}

FmcStudyEntry fmc_study_at(FmcStudy *self, guint index)
{
    return index < self->entries->len ? g_array_index(self->entries, FmcStudyEntry, index)
                                      : (FmcStudyEntry){0};
}

guint fmc_study_get_shown(FmcStudy *self)
{
    return self->shown;
}

void fmc_study_show(FmcStudy *self, guint index)
{
    if (index >= self->entries->len || index == self->shown)
        return;
    self->shown = index;
    announce(self);
}

FmcSweepTable *fmc_study_get_table(FmcStudy *self)
{
    return fmc_study_at(self, self->shown).sweep;
}

FmcTuning *fmc_study_get_tuning(FmcStudy *self)
{
    return fmc_study_at(self, self->shown).tuning;
}

gboolean fmc_study_shows_work(FmcStudy *self)
{
    return self->has_entry && self->shown + 1 == self->entries->len;
}

static void fmc_study_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const FmcStudy *self = FMC_STUDY(object);
    const gboolean flags[] = {
        [PROP_RUNNING] = self->running,
        [PROP_HAS_SWEEP] = self->has_sweep,
        [PROP_HAS_TUNING] = self->has_tuning,
    };
    if (id == PROP_FRACTION)
        g_value_set_double(value, self->fraction);
    else
        g_value_set_boolean(value, flags[id]);
}

static void fmc_study_finalize(GObject *object)
{
    FmcStudy *self = FMC_STUDY(object);
    g_clear_pointer(&self->sweep, fmc_sweep_free);
    g_clear_pointer(&self->background, fmc_background_free);
    g_array_unref(self->entries);
    g_object_unref(self->runs);
    G_OBJECT_CLASS(fmc_study_parent_class)->finalize(object);
}

static void fmc_study_class_init(FmcStudyClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = fmc_study_get_property;
    object_class->finalize = fmc_study_finalize;
    fmc_class_add_flag(klass, PROP_RUNNING, "running", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_HAS_SWEEP, "has-sweep", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_HAS_TUNING, "has-tuning", G_PARAM_READABLE);
    g_object_class_install_property(
        object_class, PROP_FRACTION,
        g_param_spec_double("fraction", NULL, NULL, 0, 1, 0, G_PARAM_READABLE));
    fmc_class_add_signal(klass, "changed");
}

static void fmc_study_init(FmcStudy *self)
{
    self->runs = fmc_run_list_new();
    self->entries = g_array_new(FALSE, FALSE, sizeof(FmcStudyEntry));
    g_array_set_clear_func(self->entries, entry_clear);
    fmc_object_watch(self->runs, "changed", G_CALLBACK(announce), self);
}

FmcStudy *fmc_study_new(void)
{
    return g_object_new(FMC_TYPE_STUDY, NULL);
}
