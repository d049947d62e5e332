/* The actions that open, edit, save and export. */
#include "app/window-private.h"

#include "app/export-dialog.h"
#include "app/file-chooser.h"
#include "app/generate-dialog.h"
#include "app/widgets.h"
#include "model/generate.h"

#include <glib/gi18n.h>

static void open_file(GtkWindow *window, GFile *file)
{
    if (file)
        fmc_window_load(FMC_WINDOW(window), fmc_load_new_for_file(file));
}

static void import_file(GtkWindow *window, GFile *file)
{
    if (!file)
        return;
    FmcLoad *load = fmc_load_new_for_file(file);
    load->wants_preview = TRUE;
    fmc_window_load(FMC_WINDOW(window), load);
}

static void refuse_paste(FmcWindow *self)
{
    fmc_session_notify(self->session, "%s", _("The clipboard holds no text"));
}

static void on_pasted(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(FmcWindow) self = data;
    char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    g_autoptr(GBytes) bytes = text ? g_bytes_new_take(text, strlen(text)) : NULL;
    if (self->closed)
        return;
    if (!bytes) {
        refuse_paste(self);
        return;
    }
    FmcLoad *load = fmc_load_new_for_bytes(bytes, _("Pasted text"));
    const FmcPoints *points = fmc_session_points(self->session);
    load->is_paste = TRUE;
    if (points->n > 0)
        load->options.kind =
            fmc_points_get_kind(points) == FMC_POINTS_GEO ? FMC_READ_GEO : FMC_READ_PLANE;
    fmc_window_load(self, load);
}

static void on_open(GSimpleAction *action, GVariant *value, gpointer data)
{
    fmc_choose_file_to_open(data, open_file);
}

static void on_import(GSimpleAction *action, GVariant *value, gpointer data)
{
    fmc_choose_file_to_open(data, import_file);
}

static void on_open_file(GSimpleAction *action, GVariant *value, gpointer data)
{
    g_autoptr(GFile) file = g_file_new_for_commandline_arg(g_variant_get_string(value, NULL));
    open_file(data, file);
}

static void on_sample(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_window_open_sample(self, g_variant_get_string(value, NULL), NULL);
}

static void on_blank(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    g_autoptr(FmcPoints) points = fmc_points_new(0, FMC_METRIC_EUCLIDEAN);
    fmc_window_open(self, fmc_window_opening_new(self, points, NULL));
}

static void on_generate(GSimpleAction *action, GVariant *value, gpointer data)
{
    fmc_generate_dialog_show(data);
}

static void on_generate_points(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    const char *name = NULL;
    int count = 0;
    int seed = 0;
    g_variant_get(value, "(&sii)", &name, &count, &seed);
    g_autoptr(GError) error = NULL;
    FmcShape shape = 0;
    if (!fmc_shape_find(name, &shape, &error)) {
        fmc_session_notify(self->session, "%s", error->message);
        return;
    }
    g_autoptr(FmcPoints) points = fmc_points_generate(shape, CLAMP(count, 1, FMC_MAX_POINTS), seed);
    fmc_window_open(self, fmc_window_opening_new(self, points, NULL));
}

static void on_paste(GSimpleAction *action, GVariant *value, gpointer data)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(data);
    /* Asked first, since GTK 4.8 leaks its task when there is nothing to read. */
    if (gdk_content_formats_contain_gtype(gdk_clipboard_get_formats(clipboard), G_TYPE_STRING))
        gdk_clipboard_read_text_async(clipboard, NULL, on_pasted, g_object_ref(data));
    else
        refuse_paste(data);
}

static void on_delete(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_remove_point(self->session, self->session->selected);
}

static void on_undo(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_travel(self->session, -1);
}

static void on_redo(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_travel(self->session, 1);
}

static void on_save(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_window_save(self, FALSE);
}

static void on_save_as(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_window_save(self, TRUE);
}

static void on_export(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_export_dialog_show(data, self->session, FMC_FIGURE_MAP);
}

static void on_export_to(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_window_export_to(self, g_variant_get_string(value, NULL), FMC_FIGURE_MAP);
}

static void on_export_sweep(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_export_dialog_show(data, self->session, FMC_FIGURE_SWEEP);
}

static void on_export_sweep_to(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_window_export_to(self, g_variant_get_string(value, NULL), FMC_FIGURE_SWEEP);
}

static void on_copy_map(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    g_autoptr(FmcExportJob) job = fmc_export_job_new(self->session);
    fmc_export_job_copy_to_clipboard(job, self->session);
}

static void on_change(gpointer watcher, FmcChange change)
{
    FmcWindow *self = watcher;
    const FmcSession *session = self->session;
    if (!(change & (FMC_CHANGE_MODE | FMC_CHANGE_STUDY)))
        return;
    gboolean swept = session->study && session->study->table;
    fmc_action_enable(self, "delete", session->selected != FMC_NO_POINT);
    fmc_action_enable(self, "undo", fmc_document_can_travel(session->document, -1));
    fmc_action_enable(self, "redo", fmc_document_can_travel(session->document, 1));
    fmc_action_enable(self, "export-sweep", swept);
    fmc_action_enable(self, "export-sweep-to", swept);
}

void fmc_window_add_file_actions(FmcWindow *self)
{
    static const GActionEntry entries[] = {
        {"open", on_open},
        {"import", on_import},
        {"open-file", on_open_file, "s"},
        {"sample", on_sample, "s"},
        {"blank", on_blank},
        {"generate", on_generate},
        {"generate-points", on_generate_points, "(sii)"},
        {"paste", on_paste},
        {"delete", on_delete},
        {"undo", on_undo},
        {"redo", on_redo},
        {"save", on_save},
        {"save-as", on_save_as},
        {"export", on_export},
        {"export-to", on_export_to, "s"},
        {"export-sweep", on_export_sweep},
        {"export-sweep-to", on_export_sweep_to, "s"},
        {"copy-map", on_copy_map},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    fmc_session_watch(self->session, self, on_change);
}
