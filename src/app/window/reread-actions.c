/* The actions that read the open file again, with other options or with a table of distances. */
#include "app/window/actions.h"

#include "app/dialogs/file-chooser.h"

static const FmcPointsOrigin *get_origin(gpointer opener)
{
    return fmc_document_get_origin(fmc_session_get_document(fmc_controller_get_session(opener)));
}

static gboolean can_reread(gpointer opener)
{
    return get_origin(opener)->path && !get_origin(opener)->is_experiment;
}

static FmcLoad *load_again(gpointer opener)
{
    const FmcPointsOrigin *origin = get_origin(opener);
    g_autoptr(GFile) file = g_file_new_for_path(origin->path);
    FmcLoad *load = fmc_load_new_for_file(file);

    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, "formicary");
    if (origin->flags)
        g_strv_builder_addv(builder, (const char **)origin->flags);
    g_auto(GStrv) words = g_strv_builder_end(builder);
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_ignore_unknown_options(context, TRUE);
    g_option_context_add_group(context, fmc_read_options_group(&load->options));
    g_option_context_parse_strv(context, &words, NULL);
    return load;
}

static void on_reread(GSimpleAction *action, GVariant *value, gpointer opener)
{
    FmcLoad *load = load_again(opener);
    load->wants_preview = TRUE;
    fmc_opener_load(opener, load);
}

static void add_distances(gpointer opener, GFile *file)
{
    if (!file || !can_reread(opener))
        return;
    FmcLoad *load = load_again(opener);
    g_free(load->options.matrix);
    load->options.matrix = g_file_get_parse_name(file);
    fmc_opener_load(opener, load);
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

static const GActionEntry entries[] = {
    {"reread", on_reread},
    {"open-distances", on_open_distances},
    {"distances-file", on_distances_file, "s"},
};

static void enable(FmcOpener *opener)
{
    GtkWindow *window = fmc_controller_get_window(opener);
    for (gsize i = 0; window && i < G_N_ELEMENTS(entries); i++)
        g_simple_action_set_enabled(
            G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(window), entries[i].name)),
            can_reread(opener));
}

void fmc_add_reread_actions(FmcOpener *opener)
{
    fmc_controller_add_actions(opener, entries, G_N_ELEMENTS(entries));
    fmc_object_follow(fmc_session_get_document(fmc_controller_get_session(opener)),
                      "origin-changed", G_CALLBACK(enable), opener);
}
