/* Saving the experiment, exporting without a dialog, and asking before edits are lost. */
#include "app/window-private.h"

#include "app/export-job.h"
#include "app/file-chooser.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

static void stay(FmcWindow *self)
{
    g_clear_pointer(&self->waiting, fmc_opening_free);
}

static void on_written(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcWindow *self = FMC_WINDOW(source);
    g_autoptr(GError) error = NULL;
    const FmcExportJob *job = fmc_export_job_write_finish(result, &error);
    /* win.export-to may come from a script, which reads no dialogs. */
    if (!job)
        g_printerr("formicary: %s\n", error->message);
    if (self->closed)
        return;
    if (!job) {
        stay(self);
        fmc_show_message(self, _("Could not save"), error->message);
        return;
    }
    fmc_export_job_report(job, self->session);
    if (job->writer) {
        g_autoptr(GFile) file = g_file_new_for_path(job->path);
        fmc_window_remember_file(self, file);
    }
    if (!fmc_document_is_modified(self->session->document))
        fmc_window_go_on(self);
}

static void save_to(GtkWindow *window, GFile *file)
{
    FmcWindow *self = FMC_WINDOW(window);
    if (!file) {
        stay(self);
        return;
    }
    g_autoptr(FmcExportJob) job = fmc_export_job_new(self->session);
    job->writer = fmc_writer_for_path(FMC_EXPERIMENT_ENDING);
    fmc_export_job_write_async(job, g_file_peek_path(file), self, on_written);
}

void fmc_window_save(FmcWindow *self, gboolean under_new_name)
{
    const FmcDocument *document = self->session->document;
    if (under_new_name || !document->is_experiment || !document->path) {
        fmc_choose_file_to_save(GTK_WINDOW(self), fmc_session_points(self->session)->title,
                                FMC_EXPERIMENT_ENDING, save_to);
        return;
    }
    g_autoptr(GFile) file = g_file_new_for_path(document->path);
    save_to(GTK_WINDOW(self), file);
}

void fmc_window_export_to(FmcWindow *self, const char *path, FmcFigureKind kind)
{
    g_autoptr(FmcExportJob) job = fmc_export_job_new(self->session);
    fmc_export_job_set_kind(job, kind);
    fmc_export_job_write_async(job, path, self, on_written);
}

static void on_answer(FmcWindow *self, const char *answer)
{
    if (self->closed)
        return;
    if (g_str_equal(answer, "save"))
        fmc_window_save(self, FALSE);
    else if (g_str_equal(answer, "discard"))
        fmc_window_go_on(self);
    else
        stay(self);
}

void fmc_window_ask_about_edits(FmcWindow *self)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(self), _("Save the edited points?"),
                               _("Edits that are not saved in an experiment will be lost.")));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "discard", _("_Discard"),
                                     "save", _("_Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_answer), self, G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}
