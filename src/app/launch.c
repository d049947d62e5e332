#include "app/launch.h"

#include "colony/plan.h"
#include "content/samples.h"
#include "run/options.h"

#include <glib/gi18n.h>

/* As much as can be told before the points are read. */
static gboolean check(const FmcLaunch *launch, GError **error)
{
    g_autoptr(FmcPoints) sample = fmc_sample_load(launch->sample, error);
    if (!sample)
        return FALSE;
    if (!fmc_settings_has(launch->settings, FMC_SETTING_ALGORITHM))
        return TRUE;
    g_autoptr(GError) refusal = NULL;
    g_autoptr(FmcPlan) plan = fmc_plan_new(sample, launch->settings, &refusal);
    if (plan || !g_error_matches(refusal, FMC_ERROR, FMC_ERROR_SETTING))
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&refusal));
    return FALSE;
}

gboolean fmc_launch_parse(FmcLaunch *launch, char **arguments, GError **error)
{
    *launch = (FmcLaunch){.settings = fmc_settings_new()};
    g_auto(GStrv) files = NULL;
    const GOptionEntry entries[] = {
        {"sample", 0, 0, G_OPTION_ARG_STRING, &launch->sample, _("Open a built-in sample"), "ID"},
        {"resume", 0, 0, G_OPTION_ARG_NONE, &launch->resumes,
         _("Go on with an experiment’s run; --iterations and --time count from its start."), NULL},
        {"version", 0, 0, G_OPTION_ARG_NONE, &launch->version, _("Print the version"), NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &files, NULL, _("[FILE]")},
        {NULL},
    };
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_summary(context, _("Watch ant colonies split points into tours"));
    g_option_context_add_main_entries(context, entries, NULL);
    g_option_context_add_group(context, fmc_settings_option_group(launch->settings));
    GOptionGroup *reading = fmc_read_options_group(&launch->options);
    fmc_road_flags_add(&launch->roads, reading);
    g_option_context_add_group(context, reading);

    g_auto(GStrv) words = g_strdupv(arguments);
    if (!g_option_context_parse_strv(context, &words, error))
        return FALSE;
    if (files && files[0] && files[1]) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                    _("A window opens one file, and “%s” is a second"), files[1]);
        return FALSE;
    }
    if (launch->resumes && !files) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                    _("--resume needs an experiment (.formicary) that holds a run"));
        return FALSE;
    }
    launch->file = files ? g_strdup(files[0]) : NULL;
    launch->road_choice = fmc_road_choice_default();
    launch->road_choice.by_time = launch->options.measure == FMC_MEASURE_TIME;
    return fmc_road_flags_choose(&launch->roads, &launch->road_choice, error) &&
           check(launch, error);
}

void fmc_launch_fail(GApplicationCommandLine *command_line, const GError *error)
{
    if (!command_line)
        return;
    gboolean is_usage = g_error_matches(error, FMC_ERROR, FMC_ERROR_SETTING);
    g_application_command_line_printerr(command_line, "formicary: %s\n", error->message);
    g_application_command_line_set_exit_status(command_line, is_usage ? 2 : 1);
}

void fmc_launch_clear(FmcLaunch *launch)
{
    g_clear_pointer(&launch->settings, fmc_settings_free);
    fmc_read_options_clear(&launch->options);
    fmc_road_flags_clear(&launch->roads);
    g_clear_pointer(&launch->file, g_free);
    g_clear_pointer(&launch->sample, g_free);
}
