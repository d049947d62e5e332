#include "app/window/saver.h"

#include "app/dialogs/file-chooser.h"
#include "app/dialogs/save-questions.h"
#include "app/session/save-job.h"
#include "app/window/preferences.h"
#include "formats/json/experiment.h"

#include <glib/gi18n.h>

struct _FmcSaver {
    FmcController parent_instance;

    GQueue jobs; /* FmcSaveJob; the first is being written, or has failed and is asked about */

    /* The call to make once the user has answered and all saves have ended. */
    FmcProceedFunc proceed; /* or NULL */
    gpointer proceed_data;
    FmcUnsaved at_stake;
    gboolean asking;
};

G_DEFINE_FINAL_TYPE(FmcSaver, fmc_saver, FMC_TYPE_CONTROLLER)

static void write_first(FmcSaver *self, const FmcPointsOrigin *unchanged);
static void proceed_or_ask(FmcSaver *self);

static const FmcPointsOrigin *get_origin(FmcSaver *self)
{
    return fmc_document_get_origin(fmc_session_get_document(fmc_controller_get_session(self)));
}

static void stay(FmcSaver *self)
{
    self->proceed = NULL;
}

static void go_on(FmcSaver *self)
{
    FmcProceedFunc proceed = self->proceed;
    stay(self);
    if (proceed)
        proceed(self->proceed_data);
}

static void save_to(FmcSaver *self, const char *path)
{
    g_queue_push_tail(&self->jobs, fmc_save_job_new(fmc_controller_get_session(self), path));
    if (self->jobs.length == 1)
        write_first(self, get_origin(self));
}

static void end_first(FmcSaver *self)
{
    fmc_save_job_free(g_queue_pop_head(&self->jobs));
    if (self->jobs.length > 0)
        write_first(self, get_origin(self));
}

static void on_file_chosen(gpointer self, GFile *file)
{
    if (file)
        save_to(self, g_file_peek_path(file));
    else
        stay(self);
}

static void save_as(FmcSaver *self)
{
    const FmcPoints *points = fmc_session_get_points(fmc_controller_get_session(self));
    fmc_choose_file_to_save(fmc_controller_get_window(self), points->title, FMC_EXPERIMENT_ENDING,
                            on_file_chosen, self);
}

static void save(FmcSaver *self)
{
    const FmcPointsOrigin *origin = get_origin(self);
    if (self->jobs.length > 0)
        save_to(self, fmc_save_job_get_path(g_queue_peek_tail(&self->jobs)));
    else if (origin->is_experiment && origin->path)
        save_to(self, origin->path);
    else
        save_as(self);
}

static void on_failure_answered(gpointer data, const char *answer)
{
    FmcSaver *self = data;
    if (g_str_equal(answer, "replace")) {
        write_first(self, NULL);
        return;
    }
    end_first(self);
    if (g_str_equal(answer, "save-as") && fmc_controller_get_window(self))
        save_as(self);
    else
        stay(self);
}

static void report_saved(FmcSaver *self, const FmcSaveJob *job)
{
    FmcSession *session = fmc_controller_get_session(self);
    g_autoptr(GFile) file = g_file_new_for_path(fmc_save_job_get_path(job));
    g_autofree char *name = g_filename_display_basename(fmc_save_job_get_path(job));
    fmc_save_job_mark_saved(job, session);
    fmc_session_notify(session, _("Saved “%s”"), name);
    fmc_preferences_remember_file(fmc_controller_get_preferences(self), file);
}

static void on_written(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcSaver *self = FMC_SAVER(source);
    GtkWindow *window = fmc_controller_get_window(self);
    g_autoptr(GError) error = NULL;
    if (fmc_save_job_write_finish(result, &error))
        report_saved(self, g_queue_peek_head(&self->jobs));
    else
        g_printerr("formicary: %s\n", error->message);

    if (error && window) {
        fmc_ask_about_failed_save(window, error, on_failure_answered, self);
        return;
    }
    end_first(self);
    if (window)
        proceed_or_ask(self);
}

static void write_first(FmcSaver *self, const FmcPointsOrigin *unchanged)
{
    fmc_save_job_write_async(g_queue_peek_head(&self->jobs), unchanged, self, on_written);
}

/* Iterations and study results that arrive during the write are not asked about again. The user's
 * own changes are. */
static void save_and_go_on(FmcSaver *self)
{
    FmcSession *session = fmc_controller_get_session(self);
    gboolean is_studying = FALSE;
    g_object_get(fmc_session_get_study(session), "running", &is_studying, NULL);
    self->at_stake &= ~(FMC_UNSAVED_RUN | (is_studying ? FMC_UNSAVED_STUDIES : 0));
    fmc_playback_pause(fmc_session_get_playback(session));
    save(self);
}

static void on_unsaved_answered(gpointer data, const char *answer)
{
    FmcSaver *self = data;
    self->asking = FALSE;
    if (!fmc_controller_get_window(self))
        return;
    if (g_str_equal(answer, "save")) {
        save_and_go_on(self);
    } else if (g_str_equal(answer, "discard")) {
        self->at_stake = 0;
        proceed_or_ask(self);
    } else {
        stay(self);
    }
}

static void proceed_or_ask(FmcSaver *self)
{
    if (!self->proceed || self->asking || self->jobs.length > 0)
        return;
    FmcChanges *changes = fmc_session_get_changes(fmc_controller_get_session(self));
    FmcUnsaved unsaved = fmc_changes_get(changes) & self->at_stake;
    self->asking = unsaved != 0;
    if (unsaved)
        fmc_ask_about_unsaved(fmc_controller_get_window(self), unsaved, get_origin(self),
                              on_unsaved_answered, self);
    else
        go_on(self);
}

void fmc_saver_confirm(FmcSaver *self, FmcUnsaved at_stake, FmcProceedFunc proceed, gpointer data)
{
    self->proceed = proceed;
    self->proceed_data = data;
    self->at_stake = at_stake;
    proceed_or_ask(self);
}

static void on_save(GSimpleAction *action, GVariant *value, gpointer self)
{
    save(self);
}

static void on_save_as(GSimpleAction *action, GVariant *value, gpointer self)
{
    save_as(self);
}

static void on_save_to(GSimpleAction *action, GVariant *value, gpointer self)
{
    save_to(self, g_variant_get_string(value, NULL));
}

static void fmc_saver_finalize(GObject *object)
{
    g_queue_clear_full(&FMC_SAVER(object)->jobs, (GDestroyNotify)fmc_save_job_free);
    G_OBJECT_CLASS(fmc_saver_parent_class)->finalize(object);
}

static void fmc_saver_class_init(FmcSaverClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = fmc_saver_finalize;
}

static void fmc_saver_init(FmcSaver *self)
{
}

FmcSaver *fmc_saver_new(GtkWindow *window, FmcSession *session, GSettings *preferences)
{
    static const GActionEntry entries[] = {
        {"save", on_save},
        {"save-as", on_save_as},
        {"save-to", on_save_to, "s"},
    };
    FmcSaver *self = fmc_controller_new(FMC_TYPE_SAVER, window, session, preferences);
    fmc_controller_add_actions(self, entries, G_N_ELEMENTS(entries));
    return self;
}
