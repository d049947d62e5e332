#include "app/window/exporter.h"

#include "app/dialogs/alert.h"
#include "app/dialogs/export-dialog.h"
#include "app/widgets/actions.h"
#include "app/widgets/clipboard.h"
#include "formats/digest.h"
#include "formats/json/experiment.h"
#include "run/command.h"

#include <glib/gi18n.h>

struct _FmcExporter {
    FmcController parent_instance;
};

G_DEFINE_FINAL_TYPE(FmcExporter, fmc_exporter, FMC_TYPE_CONTROLLER)

static void fail(FmcExporter *self, const char *message)
{
    /* The action may come from a script, which reads no dialogs. */
    g_printerr("formicary: %s\n", message);
    if (fmc_controller_get_window(self))
        fmc_alert_tell(fmc_controller_get_window(self), _("Could not save"), message);
}

static void on_written(GObject *self, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    const FmcExportJob *job = fmc_export_job_write_finish(result, &error);
    if (job)
        fmc_export_job_report(job, fmc_controller_get_session(self));
    else
        fail(FMC_EXPORTER(self), error->message);
}

/* No dialog has asked the user about replacing the file. */
static gboolean check_is_not_input(FmcExporter *self, const char *path)
{
    FmcDocument *document = fmc_session_get_document(fmc_controller_get_session(self));
    const char *input = fmc_document_get_origin(document)->path;
    if (!input || !fmc_is_same_file(input, path))
        return TRUE;
    g_autofree char *name = g_filename_display_name(path);
    g_autofree char *message = g_strdup_printf(
        _("%s holds the open points, and would be lost; write to another file"), name);
    fail(self, message);
    return FALSE;
}

static void export_to(FmcExporter *self, GVariant *path, FmcFigureKind kind)
{
    if (fmc_writer_for_path(g_variant_get_string(path, NULL)) ==
        fmc_writer_for_path(FMC_EXPERIMENT_ENDING)) {
        g_action_group_activate_action(G_ACTION_GROUP(fmc_controller_get_window(self)), "save-to",
                                       path);
        return;
    }
    if (!check_is_not_input(self, g_variant_get_string(path, NULL)))
        return;
    g_autoptr(FmcExportJob) job = fmc_export_job_new(fmc_controller_get_session(self));
    fmc_export_job_set_kind(job, kind);
    fmc_export_job_write_async(job, g_variant_get_string(path, NULL), self, on_written);
}

static void show_dialog(FmcExporter *self, FmcFigureKind kind)
{
    fmc_export_dialog_show(fmc_controller_get_window(self), fmc_controller_get_session(self), kind);
}

static void on_export(GSimpleAction *action, GVariant *value, gpointer self)
{
    show_dialog(self, FMC_FIGURE_MAP);
}

static void on_export_to(GSimpleAction *action, GVariant *value, gpointer self)
{
    export_to(self, value, FMC_FIGURE_MAP);
}

static void on_export_sweep(GSimpleAction *action, GVariant *value, gpointer self)
{
    show_dialog(self, FMC_FIGURE_SWEEP);
}

static void on_export_sweep_to(GSimpleAction *action, GVariant *value, gpointer self)
{
    export_to(self, value, FMC_FIGURE_SWEEP);
}

static void on_export_tuning(GSimpleAction *action, GVariant *value, gpointer self)
{
    show_dialog(self, FMC_FIGURE_TUNING);
}

static void on_export_tuning_to(GSimpleAction *action, GVariant *value, gpointer self)
{
    export_to(self, value, FMC_FIGURE_TUNING);
}

static void on_export_runs(GSimpleAction *action, GVariant *value, gpointer self)
{
    show_dialog(self, FMC_FIGURE_RUNS);
}

static void on_export_runs_to(GSimpleAction *action, GVariant *value, gpointer self)
{
    export_to(self, value, FMC_FIGURE_RUNS);
}

static void on_copy_map(GSimpleAction *action, GVariant *value, gpointer self)
{
    g_autoptr(FmcExportJob) job = fmc_export_job_new(fmc_controller_get_session(self));
    fmc_copy_picture(job, fmc_controller_get_session(self));
}

static char *command_for(const FmcSnapshot *snapshot, const FmcPointsOrigin *origin,
                         const FmcColonyClass *colony)
{
    /* The command must lift --max-points itself, or the limit saved in the experiment would apply.
     */
    g_autofree char *no_limit = g_strdup_printf("--max-points=%d", snapshot->problem->n);
    gboolean lifts_limit = origin->is_experiment &&
                           fmc_colony_offers(colony, FMC_SETTING_MAX_POINTS) &&
                           !fmc_settings_has(snapshot->settings, FMC_SETTING_MAX_POINTS);
    return fmc_command_line(snapshot, origin->path,
                            lifts_limit ? (const char *[]){no_limit, NULL}
                                        : (const char **)origin->flags);
}

static void on_copy_command(GSimpleAction *action, GVariant *value, gpointer self)
{
    FmcSession *session = fmc_controller_get_session(self);
    FmcDocument *document = fmc_session_get_document(session);
    const FmcPointsOrigin *origin = fmc_document_get_origin(document);
    FmcLane *lane = fmc_session_get_lane(session);
    const FmcSnapshot *snapshot = fmc_playback_get_shown(fmc_session_get_playback(session), lane);
    if (!snapshot)
        return;
    if (fmc_document_is_modified(document) || (!origin->path && !origin->flags)) {
        fmc_session_notify(session, "%s",
                           _("Save the experiment first, so that the command has a file to read"));
        return;
    }
    g_autofree char *command = command_for(snapshot, origin, fmc_lane_get_colony(lane));
    gdk_clipboard_set_text(gdk_display_get_clipboard(gdk_display_get_default()), command);
    fmc_session_notify(session, "%s",
                       fmc_command_reproduces(snapshot)
                           ? _("Copied a command that repeats this run")
                           : _("Copied, but it will not repeat this run, which was steered or "
                               "resumed on the way. Reset first for one that does."));
}

static void fmc_exporter_class_init(FmcExporterClass *klass)
{
}

static void fmc_exporter_init(FmcExporter *self)
{
}

FmcExporter *fmc_exporter_new(GtkWindow *window, FmcSession *session)
{
    static const GActionEntry entries[] = {
        {"export", on_export},
        {"export-to", on_export_to, "s"},
        {"export-sweep", on_export_sweep},
        {"export-sweep-to", on_export_sweep_to, "s"},
        {"export-tuning", on_export_tuning},
        {"export-tuning-to", on_export_tuning_to, "s"},
        {"export-runs", on_export_runs},
        {"export-runs-to", on_export_runs_to, "s"},
        {"copy-map", on_copy_map},
        {"copy-command", on_copy_command},
    };
    FmcExporter *self = fmc_controller_new(FMC_TYPE_EXPORTER, window, session, NULL);
    FmcStudy *study = fmc_session_get_study(session);
    fmc_controller_add_actions(self, entries, G_N_ELEMENTS(entries));
    fmc_action_bind_enabled(G_ACTION_MAP(window), "export-sweep", study, "has-sweep");
    fmc_action_bind_enabled(G_ACTION_MAP(window), "export-sweep-to", study, "has-sweep");
    fmc_action_bind_enabled(G_ACTION_MAP(window), "export-tuning", study, "has-tuning");
    fmc_action_bind_enabled(G_ACTION_MAP(window), "export-tuning-to", study, "has-tuning");
    fmc_action_bind_enabled(G_ACTION_MAP(window), "export-runs", fmc_study_get_runs(study),
                            "has-rows");
    fmc_action_bind_enabled(G_ACTION_MAP(window), "export-runs-to", fmc_study_get_runs(study),
                            "has-rows");
    return self;
}
