#include "app/open/actions.h"

#include "app/dialogs/file-chooser.h"
#include "app/dialogs/generate-dialog.h"
#include "model/generate.h"

#include <glib/gi18n.h>

static void open_file(gpointer opener, GFile *file)
{
    if (file)
        fmc_opener_read(opener, fmc_read_job_new_for_file(file));
}

static void import_file(gpointer opener, GFile *file)
{
    if (!file)
        return;
    FmcReadJob *job = fmc_read_job_new_for_file(file);
    job->wants_preview = TRUE;
    fmc_opener_read(opener, job);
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
    fmc_opener_open(opener, fmc_pending_points_new(points, NULL));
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
    fmc_opener_open(opener, fmc_pending_points_new(points, NULL));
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
    FmcReadJob *job = fmc_read_job_new_for_bytes(bytes, _("Pasted text"));
    const FmcPoints *points = fmc_session_get_points(fmc_controller_get_session(opener));
    job->is_paste = TRUE;
    if (points->n > 0)
        job->options.kind = fmc_points_are_geographic(points) ? FMC_READ_GEO : FMC_READ_PLANE;
    fmc_opener_read(opener, job);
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

static const FmcPointsOrigin *get_origin(gpointer opener)
{
    return fmc_document_get_origin(fmc_session_get_document(fmc_controller_get_session(opener)));
}

static gboolean can_reread(gpointer opener)
{
    return get_origin(opener)->path && !get_origin(opener)->is_experiment;
}

static FmcReadJob *read_again(gpointer opener)
{
    const FmcPointsOrigin *origin = get_origin(opener);
    g_autoptr(GFile) file = g_file_new_for_path(origin->path);
    FmcReadJob *job = fmc_read_job_new_for_file(file);

    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, "formicary");
    if (origin->flags)
        g_strv_builder_addv(builder, (const char **)origin->flags);
    g_auto(GStrv) words = g_strv_builder_end(builder);
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_ignore_unknown_options(context, TRUE);
    g_option_context_add_group(context, fmc_read_options_group(&job->options));
    g_option_context_parse_strv(context, &words, NULL);
    return job;
}

static void on_reread(GSimpleAction *action, GVariant *value, gpointer opener)
{
    FmcReadJob *job = read_again(opener);
    job->wants_preview = TRUE;
    fmc_opener_read(opener, job);
}

static void add_distances(gpointer opener, GFile *file)
{
    if (!file || !can_reread(opener))
        return;
    FmcReadJob *job = read_again(opener);
    g_free(job->options.matrix);
    job->options.matrix = g_file_get_parse_name(file);
    fmc_opener_read(opener, job);
}

static void on_open_distances(GSimpleAction *action, GVariant *value, gpointer opener)
{
    fmc_choose_file_to_open(fmc_controller_get_window(opener), add_distances, opener);
}

static void on_distances_file(GSimpleAction *action, GVariant *value, gpointer opener)
{
    g_autoptr(GFile) file = g_file_new_for_commandline_arg(g_variant_get_string(value, NULL));
    add_distances(opener, file);
}

static const GActionEntry rereading[] = {
    {"reread", on_reread},
    {"open-distances", on_open_distances},
    {"distances-file", on_distances_file, "s"},
};

static void enable_rereading(FmcOpener *opener)
{
    GtkWindow *window = fmc_controller_get_window(opener);
    for (gsize i = 0; window && i < G_N_ELEMENTS(rereading); i++)
        g_simple_action_set_enabled(
            G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(window), rereading[i].name)),
            can_reread(opener));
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
    fmc_controller_add_actions(opener, rereading, G_N_ELEMENTS(rereading));
    fmc_object_follow(fmc_session_get_document(fmc_controller_get_session(opener)),
                      "origin-changed", G_CALLBACK(enable_rereading), opener);

    GtkDropTarget *drop = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
    fmc_object_watch(drop, "drop", G_CALLBACK(on_drop), opener);
    gtk_widget_add_controller(GTK_WIDGET(fmc_controller_get_window(opener)),
                              GTK_EVENT_CONTROLLER(drop));
}
