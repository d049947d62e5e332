#include "app/window/saver.h"

#include "app/dialogs/alert.h"
#include "app/dialogs/file-chooser.h"
#include "app/session/export-job.h"
#include "app/window/preferences.h"

#include <glib/gi18n.h>

struct _FmcSaver {
    FmcController parent_instance;

    FmcProceedFunc proceed; /* waits for an answer or a save; or NULL */
    gpointer proceed_data;
};

G_DEFINE_FINAL_TYPE(FmcSaver, fmc_saver, FMC_TYPE_CONTROLLER)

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

static void on_written(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcSaver *self = FMC_SAVER(source);
    FmcSession *session = fmc_controller_get_session(self);
    GtkWindow *window = fmc_controller_get_window(self);
    g_autoptr(GError) error = NULL;
    const FmcExportJob *job = fmc_export_job_write_finish(result, &error);
    if (!job)
        g_printerr("formicary: %s\n", error->message);
    if (!window)
        return;
    if (!job) {
        stay(self);
        fmc_alert_tell(window, _("Could not save"), error->message);
        return;
    }
    fmc_export_job_report(job, session);
    g_autoptr(GFile) file = g_file_new_for_path(job->path);
    fmc_preferences_remember_file(fmc_controller_get_preferences(self), file);
    if (!fmc_session_is_unsaved(session))
        go_on(self);
}

static void save_to(FmcSaver *self, const char *path)
{
    g_autoptr(FmcExportJob) job = fmc_export_job_new(fmc_controller_get_session(self));
    job->writer = fmc_writer_for_path(FMC_EXPERIMENT_ENDING);
    fmc_export_job_write_async(job, path, self, on_written);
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
    FmcDocument *document = fmc_session_get_document(fmc_controller_get_session(self));
    const FmcPointsOrigin *origin = fmc_document_get_origin(document);
    if (origin->is_experiment && origin->path)
        save_to(self, origin->path);
    else
        save_as(self);
}

static void on_answer(gpointer self, const char *answer)
{
    if (!fmc_controller_get_window(self))
        return;
    if (g_str_equal(answer, "save"))
        save(self);
    else if (g_str_equal(answer, "discard"))
        go_on(self);
    else
        stay(self);
}

void fmc_saver_confirm(FmcSaver *self, FmcProceedFunc proceed, gpointer data)
{
    self->proceed = proceed;
    self->proceed_data = data;
    if (!fmc_session_is_unsaved(fmc_controller_get_session(self))) {
        go_on(self);
        return;
    }
    const FmcAnswer answers[] = {
        {"cancel", _("_Cancel")},
        {"discard", _("_Discard"), FMC_ANSWER_DESTRUCTIVE},
        {"save", _("_Save"), FMC_ANSWER_SUGGESTED},
        {NULL},
    };
    fmc_alert_ask(fmc_controller_get_window(self), _("Save the edited points?"),
                  _("Edits that are not saved in an experiment will be lost."), answers, on_answer,
                  self);
}

static void on_save(GSimpleAction *action, GVariant *value, gpointer self)
{
    save(self);
}

static void on_save_as(GSimpleAction *action, GVariant *value, gpointer self)
{
    save_as(self);
}

static void fmc_saver_class_init(FmcSaverClass *klass)
{
}

static void fmc_saver_init(FmcSaver *self)
{
}

FmcSaver *fmc_saver_new(GtkWindow *window, FmcSession *session, GSettings *preferences)
{
    static const GActionEntry entries[] = {{"save", on_save}, {"save-as", on_save_as}};
    FmcSaver *self = fmc_controller_new(FMC_TYPE_SAVER, window, session, preferences);
    fmc_controller_add_actions(self, entries, G_N_ELEMENTS(entries));
    return self;
}
