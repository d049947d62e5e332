#include "app/application.h"

#include "app/dialogs/about.h"
#include "app/launch.h"
#include "app/window/window.h"

#include <glib/gi18n.h>

struct _FmcApplication {
    AdwApplication parent_instance;

    GSettings *preferences; /* NULL where the schema is not installed */
};

G_DEFINE_FINAL_TYPE(FmcApplication, fmc_application, ADW_TYPE_APPLICATION)

/* GLib looks only in the system's folders, and this copy may be installed elsewhere. */
static GSettings *open_preferences(void)
{
    GSettingsSchemaSource *system = g_settings_schema_source_get_default();
    GSettingsSchemaSource *own =
        g_settings_schema_source_new_from_directory(FMC_SCHEMA_DIR, system, FALSE, NULL);
    g_autoptr(GSettingsSchema) schema =
        own || system ? g_settings_schema_source_lookup(own ? own : system, FMC_APP_ID, TRUE)
                      : NULL;
    g_clear_pointer(&own, g_settings_schema_source_unref);
    return schema ? g_settings_new_full(schema, NULL, NULL) : NULL;
}

static void follow_style(FmcApplication *self)
{
    g_autofree char *style = g_settings_get_string(self->preferences, "style");
    AdwColorScheme scheme = ADW_COLOR_SCHEME_DEFAULT;
    if (g_str_equal(style, "light"))
        scheme = ADW_COLOR_SCHEME_FORCE_LIGHT;
    else if (g_str_equal(style, "dark"))
        scheme = ADW_COLOR_SCHEME_FORCE_DARK;
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), scheme);
}

static void on_about(GSimpleAction *action, GVariant *value, gpointer data)
{
    fmc_about_show(gtk_application_get_active_window(data));
}

/* Each window is asked, since it may have unsaved edits. */
static void on_quit(GSimpleAction *action, GVariant *value, gpointer data)
{
    g_autoptr(GPtrArray) windows = g_ptr_array_new_with_free_func(g_object_unref);
    for (const GList *item = gtk_application_get_windows(data); item; item = item->next)
        g_ptr_array_add(windows, g_object_ref(item->data));
    for (guint i = 0; i < windows->len; i++)
        gtk_window_close(windows->pdata[i]);
}

static void fmc_application_startup(GApplication *application)
{
    static const GActionEntry entries[] = {{"about", on_about}, {"quit", on_quit}};
    FmcApplication *self = FMC_APPLICATION(application);
    G_APPLICATION_CLASS(fmc_application_parent_class)->startup(application);
    gtk_window_set_default_icon_name(FMC_APP_ID);
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);

    self->preferences = open_preferences();
    if (!self->preferences)
        return;
    g_autoptr(GAction) style = g_settings_create_action(self->preferences, "style");
    g_autoptr(GAction) help = g_settings_create_action(self->preferences, "show-help");
    g_action_map_add_action(G_ACTION_MAP(self), style);
    g_action_map_add_action(G_ACTION_MAP(self), help);
    g_signal_connect_object(self->preferences, "changed::style", G_CALLBACK(follow_style), self,
                            G_CONNECT_SWAPPED);
    follow_style(self);
}

static FmcOpener *present_window(FmcApplication *self)
{
    FmcWindow *window = fmc_window_new(GTK_APPLICATION(self), self->preferences);
    gtk_window_present(GTK_WINDOW(window));
    return fmc_window_get_opener(window);
}

static void fmc_application_activate(GApplication *application)
{
    fmc_opener_open_sample(present_window(FMC_APPLICATION(application)), NULL, NULL);
}

static FmcLoad *load_for(GApplicationCommandLine *command_line, const FmcLaunch *launch)
{
    FmcLoad *load = NULL;
    if (g_str_equal(launch->file, "-")) {
        load = fmc_load_new_for_bytes(NULL, _("Standard input"));
        load->stream = g_application_command_line_get_stdin(command_line);
        if (!load->stream)
            load->bytes = g_bytes_new(NULL, 0);
    } else {
        g_autoptr(GFile) file =
            g_application_command_line_create_file_for_arg(command_line, launch->file);
        load = fmc_load_new_for_file(file);
    }
    load->flags = fmc_settings_copy(launch->settings);
    load->resumes = launch->resumes;
    load->launch = g_object_ref(command_line);
    fmc_read_options_copy(&load->options, &launch->options);
    return load;
}

static int fmc_application_command_line(GApplication *application,
                                        GApplicationCommandLine *command_line)
{
    g_auto(GStrv) arguments = g_application_command_line_get_arguments(command_line, NULL);
    g_auto(FmcLaunch) launch = {0};
    /* main() has already reported any fault, in the process that was given the arguments. */
    if (!fmc_launch_parse(&launch, arguments, NULL))
        return 2;

    FmcOpener *opener = present_window(FMC_APPLICATION(application));
    if (launch.file) {
        fmc_opener_load(opener, load_for(command_line, &launch));
    } else {
        fmc_opener_open_sample(opener, launch.sample, launch.settings);
        fmc_opener_report_refusal(opener, command_line);
    }
    /* The first process goes on as the window's, and its status is that of the whole sitting. */
    return g_application_command_line_get_is_remote(command_line)
               ? g_application_command_line_get_exit_status(command_line)
               : 0;
}

static void fmc_application_finalize(GObject *object)
{
    g_clear_object(&FMC_APPLICATION(object)->preferences);
    G_OBJECT_CLASS(fmc_application_parent_class)->finalize(object);
}

static void fmc_application_class_init(FmcApplicationClass *klass)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = fmc_application_finalize;
    application_class->startup = fmc_application_startup;
    application_class->activate = fmc_application_activate;
    application_class->command_line = fmc_application_command_line;
}

static void fmc_application_init(FmcApplication *self)
{
    g_set_application_name("Formicary");
}

FmcApplication *fmc_application_new(void)
{
    return g_object_new(FMC_TYPE_APPLICATION, "application-id", FMC_APP_ID, "flags",
                        G_APPLICATION_HANDLES_COMMAND_LINE, NULL);
}
