#include "render/caption.h"

#include <glib/gi18n-lib.h>

/* Leaves out what has no bearing on the tours, and extras that every colony has off by default. */
static gboolean is_telling(const FmcSnapshot *snapshot, FmcSettingId id)
{
    const FmcProblem *problem = snapshot->problem;
    switch (id) {
    case FMC_SETTING_DISTANCE:
        return fmc_metric_rounds(problem->points->metric);
    case FMC_SETTING_DEPOT:
        return fmc_problem_has_depots(problem) || problem->points->depot != FMC_NO_POINT;
    case FMC_SETTING_TRAILS:
        return fmc_settings_get_int(snapshot->settings, id) > 1;
    case FMC_SETTING_ADAPT:
        return fmc_settings_get_int(snapshot->settings, id) != FMC_ADAPT_NONE;
    default:
        return fmc_setting_spec(id)->group != FMC_GROUP_RUN || id == FMC_SETTING_SEED;
    }
}

/* The settings that both have, spelt as their flags are, so that a reader can repeat the run. */
static GString *list_settings(const FmcSnapshot *snapshot, const FmcSnapshot *other)
{
    GString *caption = g_string_new(NULL);
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        const char *value = fmc_settings_get_text(snapshot->settings, id);
        if (value && is_telling(snapshot, id) &&
            fmc_settings_agree(snapshot->settings, other->settings, id))
            g_string_append_printf(caption, "%s %s · ", fmc_setting_spec(id)->name, value);
    }
    return caption;
}

char *fmc_caption_of_race(const FmcSnapshot *one, const FmcSnapshot *other)
{
    return g_string_free(g_string_append(list_settings(one, other), _("the same for both")), FALSE);
}

char *fmc_caption_new(const FmcSnapshot *snapshot)
{
    GString *caption = list_settings(snapshot, snapshot);
    g_string_append_printf(caption,
                           ngettext("%'lld iteration", "%'lld iterations", snapshot->iteration),
                           (long long)snapshot->iteration);
    const GArray *marks = snapshot->history->marks;
    gboolean steered = FALSE;
    for (guint i = 0; i < marks->len; i++)
        steered |= !fmc_mark_is_restart(&g_array_index(marks, FmcMark, i));
    if (marks->len > 0)
        g_string_append_printf(caption, " · %s",
                               steered ? _("settings moved in mid-run; these are the last")
                                       : _("resumed in mid-run"));
    return g_string_free(caption, FALSE);
}
