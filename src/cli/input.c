#include "cli/input.h"

#include "cli/terminal.h"
#include "content/samples.h"
#include "roads/measure.h"
#include "run/options.h"

#include <gio/gunixinputstream.h>
#include <glib/gi18n-lib.h>
#include <unistd.h>

void fmc_input_unload(FmcInput *input)
{
    input->experiment = NULL;
    g_clear_pointer(&input->settings, fmc_settings_free);
    g_clear_pointer(&input->reading, fmc_reading_free);
    g_clear_pointer(&input->points, fmc_points_unref);
}

void fmc_input_clear(FmcInput *input)
{
    fmc_input_unload(input);
    fmc_read_options_clear(&input->options);
    fmc_road_flags_clear(&input->roads);
    g_free(input->sample);
    fmc_settings_free(input->chosen);
}

void fmc_input_add_reading_flags(FmcInput *input, FmcCall *call)
{
    GOptionGroup *group = fmc_read_options_group(&input->options);
    fmc_road_flags_add(&input->roads, group);
    g_option_context_add_group(call->context, group);
}

void fmc_input_add_setting_flags(FmcInput *input, FmcCall *call)
{
    input->chosen = fmc_settings_new();
    g_option_context_add_group(call->context, fmc_settings_option_group(input->chosen));
}

void fmc_input_add_all_flags(FmcInput *input, FmcCall *call)
{
    const GOptionEntry entries[] = {
        {"sample", 0, 0, G_OPTION_ARG_STRING, &input->sample,
         N_("Use built-in points: ukraine, normal15, normal30, blobs or tasks."), "ID"},
        {NULL},
    };
    fmc_call_add_flags(call, entries);
    fmc_input_add_setting_flags(input, call);
    fmc_input_add_reading_flags(input, call);
}

static char *display_name(const char *path)
{
    return g_str_equal(path, "-") ? g_strdup(_("standard input")) : g_filename_display_name(path);
}

static GBytes *load(const char *path, const char *name, GError **error)
{
    if (g_str_equal(path, "-")) {
        g_autoptr(GInputStream) stream = g_unix_input_stream_new(STDIN_FILENO, FALSE);
        return fmc_load_stream(stream, name, NULL, error);
    }
    /* The local file system alone: the default one would start a session bus to look for more. */
    g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), path);
    return fmc_load_file(file, NULL, error);
}

static FmcReading *read_path(const char *path, const FmcReadOptions *options, GError **error)
{
    g_autofree char *name = display_name(path);
    g_autoptr(GBytes) bytes = load(path, name, error);
    FmcReading *reading = bytes ? fmc_read_bytes(bytes, name, options, NULL, error) : NULL;
    for (guint i = 0; reading && i < reading->warnings->len; i++)
        fmc_terminal_warn(g_ptr_array_index(reading->warnings, i));
    return reading;
}

static FmcPoints *read_points(FmcInput *input, const char *path, GError **error)
{
    if (fmc_is_extract(path)) {
        g_autofree char *extract = display_name(path);
        g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                    _("%s: this is an OpenStreetMap extract; give it with --roads, beside a file "
                      "of stops"),
                    extract);
        return NULL;
    }
    input->reading = read_path(path, &input->options, error);
    if (!input->reading)
        return NULL;
    if (input->reading->points)
        return fmc_points_ref(input->reading->points);
    g_autofree char *name = display_name(path);
    g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT, _("%s: this file holds tours, but no points"),
                name);
    return NULL;
}

static gboolean follow_roads(FmcInput *input, const char *file, FmcInterrupt *interrupt,
                             GError **error)
{
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(FmcPoints) plain = g_steal_pointer(&input->points);
    input->points = fmc_road_flags_apply(&input->roads, &input->options, plain, file, warnings,
                                         interrupt, error);
    if (!input->points)
        return FALSE;
    for (guint i = 0; i < warnings->len; i++)
        fmc_terminal_warn(g_ptr_array_index(warnings, i));
    FmcReading *reading = input->reading;
    if (reading) {
        fmc_points_unref(reading->points);
        reading->points = fmc_points_ref(input->points);
        g_ptr_array_extend_and_steal(reading->warnings, g_steal_pointer(&warnings));
        if (input->points->roads)
            g_ptr_array_add(reading->notes, fmc_roads_describe(input->points));
    }
    return TRUE;
}

gboolean fmc_input_load(FmcInput *input, const FmcCall *call, GError **error)
{
    if (call->operand_count > 0 && input->sample)
        return fmc_usage_error(error, _("Give either a file or --sample, not both"));
    if (!fmc_road_flags_check(&input->roads, &input->options, error))
        return FALSE;
    const char *file = call->operand_count > 0 ? call->operands[0] : NULL;
    input->points = file ? read_points(input, file, error) : fmc_sample_load(input->sample, error);
    if (!input->points || !follow_roads(input, file, call->interrupt, error))
        return FALSE;

    const FmcExperiment *saved = input->reading ? input->reading->experiment : NULL;
    input->experiment = saved && saved->points == input->points ? saved : NULL;
    input->settings = saved ? fmc_settings_copy(saved->settings) : fmc_settings_new();
    if (input->chosen)
        fmc_settings_override(input->settings, input->chosen);
    return TRUE;
}

FmcSolution *fmc_input_load_tours(const FmcInput *input, const char *path,
                                  const FmcSettings *settings, FmcProblem **problem, GError **error)
{
    g_autoptr(FmcReading) reading = read_path(path, NULL, error);
    if (!reading)
        return NULL;
    if (reading->tours)
        return fmc_tours_resolve(reading->tours, input->points, settings, problem, error);
    g_autofree char *name = display_name(path);
    g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT, _("%s: this file holds points, but no tours"),
                name);
    return NULL;
}

void fmc_warn_of_rounding(const FmcProblem *problem)
{
    g_autofree char *warning = fmc_rounding_warning(problem);
    if (warning)
        fmc_terminal_warn(warning);
}
