/* The ways in for points: files, samples, lessons, generators and the clipboard. */
#include "app/window/actions.h"

#include "app/dialogs/file-chooser.h"
#include "app/dialogs/generate-dialog.h"
#include "model/generate.h"

#include <glib/gi18n.h>

static void open_file(gpointer opener, GFile *file)
{
    if (file)
        fmc_opener_load(opener, fmc_load_new_for_file(file));
}

static void import_file(gpointer opener, GFile *file)
{
    if (!file)
        return;
    FmcLoad *load = fmc_load_new_for_file(file);
    load->wants_preview = TRUE;
    fmc_opener_load(opener, load);
}

static void on_open(GSimpleAction *action, GVariant *value, gpointer opener)
{
    fmc_choose_file_to_open(fmc_controller_get_window(opener), open_file, opener);
}

static void on_import(GSimpleAction *action, GVariant *value, gpointer opener)
{
    fmc_choose_file_to_open(fmc_controller_get_window(opener), import_file, opener);
}

static void on_open_file(GSimpleAction *action, GVariant *value, gpointer opener)
{
    g_autoptr(GFile) file = g_file_new_for_commandline_arg(g_variant_get_string(value, NULL));
    open_file(opener, file);
}

static gboolean on_drop(FmcOpener *opener, const GValue *value)
{
    open_file(opener, g_value_get_object(value));
    return TRUE;
}

static void on_sample(GSimpleAction *action, GVariant *value, gpointer opener)
{
    fmc_opener_open_sample(opener, g_variant_get_string(value, NULL), NULL);
}

static void on_lesson(GSimpleAction *action, GVariant *value, gpointer opener)
{
    fmc_opener_open_lesson(opener, g_variant_get_string(value, NULL));
}

static void on_blank(GSimpleAction *action, GVariant *value, gpointer opener)
{
    g_autoptr(FmcPoints) points = fmc_points_new(0, FMC_METRIC_EUCLIDEAN);
    fmc_opener_open(opener, fmc_opening_new(points, NULL));
}

static void on_generate(GSimpleAction *action, GVariant *value, gpointer opener)
{
    fmc_generate_dialog_show(fmc_controller_get_window(opener));
}

static void on_generate_points(GSimpleAction *action, GVariant *value, gpointer opener)
{
    const char *name = NULL;
    int count = 0;
    int seed = 0;
    g_variant_get(value, "(&sii)", &name, &count, &seed);
    g_autoptr(GError) error = NULL;
    FmcShape shape = 0;
    fmc_shape_find(name, &shape, &error);
    if (fmc_session_report(fmc_controller_get_session(opener), error))
        return;
    g_autoptr(FmcPoints) points = fmc_points_generate(shape, CLAMP(count, 1, FMC_MAX_POINTS), seed);
    fmc_opener_open(opener, fmc_opening_new(points, NULL));
}

static void refuse_paste(FmcOpener *opener)
{
    fmc_session_notify(fmc_controller_get_session(opener), "%s", _("The clipboard holds no text"));
}

static void on_pasted(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(FmcOpener) opener = data;
    char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    g_autoptr(GBytes) bytes = text ? g_bytes_new_take(text, strlen(text)) : NULL;
    if (!bytes) {
        refuse_paste(opener);
        return;
    }
    FmcLoad *load = fmc_load_new_for_bytes(bytes, _("Pasted text"));
    const FmcPoints *points = fmc_session_get_points(fmc_controller_get_session(opener));
    load->is_paste = TRUE;
    if (points->n > 0)
        load->options.kind = fmc_points_are_geographic(points) ? FMC_READ_GEO : FMC_READ_PLANE;
    fmc_opener_load(opener, load);
}

static void on_paste(GSimpleAction *action, GVariant *value, gpointer opener)
{
    GdkClipboard *clipboard = gdk_display_get_clipboard(gdk_display_get_default());
    /* Asked first, since GTK 4.8 leaks its task when there is nothing to read. */
    if (gdk_content_formats_contain_gtype(gdk_clipboard_get_formats(clipboard), G_TYPE_STRING))
        gdk_clipboard_read_text_async(clipboard, NULL, on_pasted, g_object_ref(opener));
    else
        refuse_paste(opener);
}

void fmc_add_open_actions(FmcOpener *opener)
{
    static const GActionEntry entries[] = {
        {"open", on_open},
        {"import", on_import},
        {"open-file", on_open_file, "s"},
        {"sample", on_sample, "s"},
        {"lesson", on_lesson, "s"},
        {"blank", on_blank},
        {"generate", on_generate},
        {"generate-points", on_generate_points, "(sii)"},
        {"paste", on_paste},
    };
    fmc_controller_add_actions(opener, entries, G_N_ELEMENTS(entries));

    GtkDropTarget *drop = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
    fmc_object_watch(drop, "drop", G_CALLBACK(on_drop), opener);
    gtk_widget_add_controller(GTK_WIDGET(fmc_controller_get_window(opener)),
                              GTK_EVENT_CONTROLLER(drop));
}
