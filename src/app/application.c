#include "app/application.h"

#include "app/dialogs/about.h"
#include "app/dialogs/alert.h"
#include "app/dialogs/save-questions.h"
#include "app/launch.h"
#include "app/session/task.h"
#include "app/window/window.h"

#include <glib/gi18n.h>

struct _FmcApplication {
    AdwApplication parent_instance;

    GSettings *preferences; /* NULL where the schema is not installed */
    GPtrArray *left_behind; /* FmcRecoveryFile, while the user is asked about them */
    GtkWindow *spare;       /* weak; the first window, if it was launched without arguments */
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

/* Closes the windows one by one, so that each can ask about its unsaved work. */
static void on_quit(GSimpleAction *action, GVariant *value, gpointer data)
{
    g_autoptr(GPtrArray) windows = g_ptr_array_new_with_free_func(g_object_unref);
    for (const GList *item = gtk_application_get_windows(data); item; item = item->next)
        g_ptr_array_add(windows, g_object_ref(item->data));
    for (guint i = 0; i < windows->len; i++) {
        fmc_alert_close_all(windows->pdata[i]);
        gtk_window_close(windows->pdata[i]);
    }
}

static void for_each_recovery(FmcApplication *self, void (*func)(FmcRecovery *))
{
    for (const GList *item = gtk_application_get_windows(GTK_APPLICATION(self)); item;
         item = item->next)
        if (FMC_IS_WINDOW(item->data))
            func(fmc_window_get_recovery(item->data));
}

/* The desktop asks about windows with unsaved work, and the user may log out all the same. */
static void on_query_end(FmcApplication *self)
{
    for_each_recovery(self, fmc_recovery_write_now);
}

/* Windows are still open here only if a signal or the desktop has ended the application. */
static void fmc_application_shutdown(GApplication *application)
{
    for_each_recovery(FMC_APPLICATION(application), fmc_recovery_leave_behind);
    fmc_task_finish_writes();
    for (const GList *windows;
         (windows = gtk_application_get_windows(GTK_APPLICATION(application)));) {
        g_autoptr(GtkWindow) window = g_object_ref(windows->data);
        gtk_window_destroy(window);
        gtk_window_set_application(window, NULL);
    }
    G_APPLICATION_CLASS(fmc_application_parent_class)->shutdown(application);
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

static FmcWindow *present_window(FmcApplication *self)
{
    FmcWindow *window = fmc_window_new(GTK_APPLICATION(self), self->preferences);
    gtk_window_present(GTK_WINDOW(window));
    return window;
}

static void recover(FmcApplication *self, FmcRecoveryFile *left)
{
    g_autoptr(GFile) file = g_file_new_for_path(left->path);
    FmcWindow *window = self->spare ? FMC_WINDOW(self->spare) : present_window(self);
    FmcReadJob *job = fmc_read_job_new_for_file(file);
    job->recovered = fmc_points_origin_copy(&left->origin);
    g_clear_weak_pointer(&self->spare);
    fmc_recovery_take_over(fmc_window_get_recovery(window), left);
    fmc_opener_read(fmc_window_get_opener(window), job);
}

static void on_recovery_answered(gpointer data, const char *answer)
{
    FmcApplication *self = data;
    g_autoptr(GPtrArray) files = g_steal_pointer(&self->left_behind);
    while (files->len > 0 && g_str_equal(answer, "recover"))
        recover(self, g_ptr_array_steal_index(files, 0));
    while (files->len > 0 && g_str_equal(answer, "discard"))
        fmc_recovery_file_delete(g_ptr_array_steal_index(files, 0));
}

static void offer_recovery(FmcApplication *self, FmcWindow *window, gboolean is_spare)
{
    g_autoptr(GPtrArray) files = fmc_recovery_files_left_behind();
    if (files->len == 0)
        return;
    g_set_weak_pointer(&self->spare, is_spare ? GTK_WINDOW(window) : NULL);
    fmc_ask_about_recovery(GTK_WINDOW(window), files, on_recovery_answered, self);
    self->left_behind = g_steal_pointer(&files);
}

static void fmc_application_activate(GApplication *application)
{
    FmcWindow *window = present_window(FMC_APPLICATION(application));
    fmc_opener_open_sample(fmc_window_get_opener(window), NULL, NULL);
}

static FmcReadJob *read_job_for(GApplicationCommandLine *command_line, const FmcLaunch *launch)
{
    FmcReadJob *job = NULL;
    if (g_str_equal(launch->file, "-")) {
        job = fmc_read_job_new_for_bytes(NULL, _("Standard input"));
        job->stream = g_application_command_line_get_stdin(command_line);
        if (!job->stream)
            job->bytes = g_bytes_new(NULL, 0);
    } else {
        g_autoptr(GFile) file =
            g_application_command_line_create_file_for_arg(command_line, launch->file);
        job = fmc_read_job_new_for_file(file);
    }
    job->flags = fmc_settings_copy(launch->settings);
    job->resumes = launch->resumes;
    job->launch = g_object_ref(command_line);
    fmc_read_options_copy(&job->options, &launch->options);
    return job;
}

static void launch_roads(FmcRoadDistances *road_distances, GApplicationCommandLine *command_line,
                         const FmcLaunch *launch)
{
    fmc_road_distances_choose(road_distances, launch->road_choice);
    if (!launch->roads.path)
        return;
    const char *folder = g_application_command_line_get_cwd(command_line);
    g_autofree char *path = g_canonicalize_filename(launch->roads.path, folder);
    fmc_road_distances_read(road_distances, path);
}

static int fmc_application_command_line(GApplication *application,
                                        GApplicationCommandLine *command_line)
{
    g_auto(GStrv) arguments = g_application_command_line_get_arguments(command_line, NULL);
    g_auto(FmcLaunch) launch = {0};
    /* main() has already reported any fault, in the process that was given the arguments. */
    if (!fmc_launch_parse(&launch, arguments, NULL))
        return 2;

    FmcWindow *window = present_window(FMC_APPLICATION(application));
    FmcOpener *opener = fmc_window_get_opener(window);
    if (launch.file) {
        fmc_opener_read(opener, read_job_for(command_line, &launch));
    } else {
        fmc_opener_open_sample(opener, launch.sample, launch.settings);
        fmc_opener_report_refusal(opener, command_line);
    }
    launch_roads(fmc_session_get_road_distances(fmc_controller_get_session(opener)), command_line,
                 &launch);
    if (g_application_command_line_get_is_remote(command_line))
        return g_application_command_line_get_exit_status(command_line);
    offer_recovery(FMC_APPLICATION(application), window, g_strv_length(arguments) == 1);
    return 0;
}

static void fmc_application_finalize(GObject *object)
{
    FmcApplication *self = FMC_APPLICATION(object);
    g_clear_object(&self->preferences);
    g_clear_pointer(&self->left_behind, g_ptr_array_unref);
    g_clear_weak_pointer(&self->spare);
    G_OBJECT_CLASS(fmc_application_parent_class)->finalize(object);
}

static void fmc_application_class_init(FmcApplicationClass *klass)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = fmc_application_finalize;
    application_class->startup = fmc_application_startup;
    application_class->shutdown = fmc_application_shutdown;
    application_class->activate = fmc_application_activate;
    application_class->command_line = fmc_application_command_line;
}

static void fmc_application_init(FmcApplication *self)
{
    g_set_application_name("Formicary");
    g_signal_connect(self, "query-end", G_CALLBACK(on_query_end), NULL);
}

FmcApplication *fmc_application_new(void)
{
    return g_object_new(FMC_TYPE_APPLICATION, "application-id", FMC_APP_ID, "flags",
                        G_APPLICATION_HANDLES_COMMAND_LINE, "register-session", TRUE, NULL);
}
