#include "app/session/changes.h"

#include "app/session/earlier-runs.h"
#include "app/session/properties.h"

enum {
    /* Closing does not ask about a run that took less, as it is quick to repeat. */
    SECONDS_WORTH_KEEPING = 10,
};

typedef struct {
    FmcSnapshot *run;
    int row;
    gboolean was_stored;
    guint revision_before, revision_after; /* of the study, around adding the row */
} Replaced;

struct _FmcChanges {
    GObject parent_instance;

    FmcDocument *document;
    FmcLane *lane;
    FmcStudy *study;
    FmcWorkspace *workspace;

    /* As opened or last saved. */
    FmcSettings *settings;
    gint64 iteration; /* 0 without a run */
    double result;
    guint revision;
    gboolean runs_stored; /* the lane's run is the stored one, or goes on from it */

    GArray *replaced;

    FmcUnsaved unsaved;
    gboolean any;
};

enum {
    PROP_ANY = 1,
};

G_DEFINE_FINAL_TYPE(FmcChanges, fmc_changes, G_TYPE_OBJECT)

static double result_of(const FmcSnapshot *run)
{
    return run && run->best ? fmc_solution_value(run->best, run->problem->objective) : 0;
}

/* A run is worth saving if it took long, or if its settings were changed in mid-run on points from
 * a file. A lesson's run never is. */
static gboolean is_hard_to_repeat(FmcChanges *self, const FmcSnapshot *run)
{
    if (!run || !run->best || fmc_workspace_is_teaching(self->workspace))
        return FALSE;
    gboolean is_steered = run->history->marks->len > 0;
    return run->seconds >= SECONDS_WORTH_KEEPING ||
           (is_steered && fmc_document_get_origin(self->document)->path);
}

static gboolean has_unsaved_run(FmcChanges *self)
{
    const FmcSnapshot *run = fmc_lane_get_run(self->lane);
    if (self->iteration == 0)
        return is_hard_to_repeat(self, run);
    return run && run->best && (run->iteration != self->iteration || result_of(run) < self->result);
}

static gboolean has_unsaved_settings(FmcChanges *self)
{
    if (!self->settings || !fmc_document_get_origin(self->document)->is_experiment)
        return FALSE;
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (!fmc_settings_agree(self->settings, fmc_lane_get_settings(self->lane), id))
            return TRUE;
    return FALSE;
}

FmcUnsaved fmc_changes_get(FmcChanges *self)
{
    return self->unsaved;
}

void fmc_changes_update(FmcChanges *self)
{
    self->unsaved =
        (fmc_document_is_modified(self->document) ? FMC_UNSAVED_POINTS : 0) |
        (has_unsaved_settings(self) ? FMC_UNSAVED_SETTINGS : 0) |
        (has_unsaved_run(self) ? FMC_UNSAVED_RUN : 0) |
        (fmc_study_get_revision(self->study) != self->revision ? FMC_UNSAVED_STUDIES : 0);
    fmc_object_set_flag(self, "any", &self->any, self->unsaved != 0);
}

void fmc_changes_store_run(FmcChanges *self, const FmcSettings *in_force, const FmcSnapshot *run)
{
    fmc_settings_free(self->settings);
    self->settings = fmc_settings_copy(in_force);
    self->iteration = run ? run->iteration : 0;
    self->result = result_of(run);
    self->runs_stored = self->iteration > 0;
    fmc_changes_update(self);
}

void fmc_changes_store_studies(FmcChanges *self, guint revision)
{
    self->revision = revision;
    fmc_changes_update(self);
}

static void on_replaced(FmcChanges *self, FmcSnapshot *run)
{
    gboolean was_stored = self->runs_stored;
    self->runs_stored = FALSE;
    if (!was_stored && !is_hard_to_repeat(self, run))
        return;
    Replaced replaced = {fmc_snapshot_ref(run), .was_stored = was_stored,
                         .revision_before = fmc_study_get_revision(self->study)};
    replaced.row =
        fmc_run_list_add(fmc_study_get_runs(self->study), FMC_ORIGIN_REPLACED, run, FALSE);
    replaced.revision_after = fmc_study_get_revision(self->study);
    g_array_append_val(self->replaced, replaced);
    if (self->replaced->len > FMC_MOST_EARLIER_RUNS)
        g_array_remove_index(self->replaced, 0);
}

static void on_restored(FmcChanges *self, const FmcSnapshot *run)
{
    for (guint i = 0; i < self->replaced->len; i++) {
        Replaced replaced = g_array_index(self->replaced, Replaced, i);
        if (replaced.run != run)
            continue;
        gboolean is_only_change = self->revision == replaced.revision_before &&
                                  fmc_study_get_revision(self->study) == replaced.revision_after;
        self->runs_stored = replaced.was_stored;
        fmc_run_list_remove(fmc_study_get_runs(self->study), replaced.row);
        g_array_remove_index(self->replaced, i);
        if (is_only_change)
            fmc_changes_store_studies(self, fmc_study_get_revision(self->study));
        return;
    }
}

static void replaced_clear(gpointer replaced)
{
    fmc_snapshot_unref(((Replaced *)replaced)->run);
}

static void fmc_changes_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_boolean(value, FMC_CHANGES(object)->any);
}

static void fmc_changes_finalize(GObject *object)
{
    FmcChanges *self = FMC_CHANGES(object);
    g_object_unref(self->document);
    g_object_unref(self->lane);
    g_object_unref(self->study);
    g_object_unref(self->workspace);
    fmc_settings_free(self->settings);
    g_array_unref(self->replaced);
    G_OBJECT_CLASS(fmc_changes_parent_class)->finalize(object);
}

static void fmc_changes_class_init(FmcChangesClass *klass)
{
    G_OBJECT_CLASS(klass)->get_property = fmc_changes_get_property;
    G_OBJECT_CLASS(klass)->finalize = fmc_changes_finalize;
    fmc_class_add_flag(klass, PROP_ANY, "any", G_PARAM_READABLE);
}

static void fmc_changes_init(FmcChanges *self)
{
    self->replaced = g_array_new(FALSE, FALSE, sizeof(Replaced));
    g_array_set_clear_func(self->replaced, replaced_clear);
}

FmcChanges *fmc_changes_new(FmcDocument *document, FmcLane *lane, FmcStudy *study,
                            FmcWorkspace *workspace)
{
    FmcChanges *self = g_object_new(FMC_TYPE_CHANGES, NULL);
    self->document = g_object_ref(document);
    self->lane = g_object_ref(lane);
    self->study = g_object_ref(study);
    self->workspace = g_object_ref(workspace);
    fmc_object_watch(document, "notify::modified", G_CALLBACK(fmc_changes_update), self);
    fmc_object_watch(lane, "snapshot", G_CALLBACK(fmc_changes_update), self);
    fmc_object_watch(lane, "replaced", G_CALLBACK(on_replaced), self);
    fmc_object_watch(lane, "restored", G_CALLBACK(on_restored), self);
    fmc_object_watch(study, "changed", G_CALLBACK(fmc_changes_update), self);
    return self;
}
