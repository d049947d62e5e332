#include "run/command.h"

#include "model/roads.h"

#include <glib/gi18n-lib.h>

static void append_word(GString *line, const char *word)
{
    const char *safe = G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_./=,:+";
    gboolean plain = *word != '\0' && word[strspn(word, safe)] == '\0';
    g_autofree char *quoted = plain ? g_strdup(word) : g_shell_quote(word);
    g_string_append_printf(line, " %s", quoted);
}

static void append_settings(GString *line, const FmcSnapshot *snapshot)
{
    g_autoptr(FmcSettings) settings = fmc_settings_copy(snapshot->settings);
    if (snapshot->iteration > 0) {
        fmc_settings_set_number(settings, FMC_SETTING_ITERATIONS, (double)snapshot->iteration);
        fmc_settings_unset(settings, FMC_SETTING_TIME);
    }
    fmc_settings_unset(settings, FMC_SETTING_THREADS);
    if (!fmc_metric_rounds(snapshot->problem->points->metric))
        fmc_settings_unset(settings, FMC_SETTING_DISTANCE);

    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        if (!fmc_settings_has(settings, id))
            continue;
        g_string_append_printf(line, " --%s", fmc_setting_spec(id)->name);
        append_word(line, fmc_settings_get_text(settings, id));
    }
}

static void append_roads(GString *line, const FmcPoints *points)
{
    g_string_append(line, " --roads");
    append_word(line, points->roads->path);
    g_string_append_printf(
        line, " --travel %s --measure %s --road-reach %.0f", fmc_travel_name(points->roads->travel),
        points->unit == FMC_UNIT_MINUTES ? "time" : "distance", points->roads->reach);
}

gboolean fmc_command_reproduces(const FmcSnapshot *snapshot)
{
    return snapshot->history->marks->len == 0;
}

char *fmc_command_line(const FmcSnapshot *snapshot, const char *file, const char *const *flags)
{
    GString *line = g_string_new("formicary-cli solve");
    if (file) {
        gboolean like_a_flag = file[0] == '-' && file[1] != '\0';
        g_autofree char *path = g_strconcat(like_a_flag ? "./" : "", file, NULL);
        append_word(line, path);
    }
    for (int i = 0; flags && flags[i]; i++)
        append_word(line, flags[i]);
    if (snapshot->problem->points->roads)
        append_roads(line, snapshot->problem->points);
    append_settings(line, snapshot);
    if (!fmc_command_reproduces(snapshot))
        g_string_append_printf(line, " # %s",
                               _("settings moved in mid-run, so the tours may differ"));
    return g_string_free(line, FALSE);
}
