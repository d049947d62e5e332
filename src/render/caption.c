#include "render/caption.h"

#include <glib/gi18n-lib.h>

/* As a flag spells it, so that a reader can repeat the run. */
static void add_setting(GString *caption, const FmcSettings *settings, FmcSettingId id)
{
    const char *value = fmc_settings_get_text(settings, id);
    if (!value)
        return;
    g_string_append_printf(caption, "%s%s %s", caption->len > 0 ? " · " : "",
                           fmc_setting_spec(id)->name, value);
}

char *fmc_caption_new(const FmcSnapshot *snapshot)
{
    const FmcSettings *settings = snapshot->settings;
    GString *caption = g_string_new(NULL);
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        gboolean idle =
            id == FMC_SETTING_DISTANCE && !fmc_metric_rounds(snapshot->problem->points->metric);
        if (!idle && (fmc_setting_spec(id)->group != FMC_GROUP_RUN || id == FMC_SETTING_SEED))
            add_setting(caption, settings, id);
    }
    g_string_append(caption, caption->len > 0 ? " · " : "");
    g_string_append_printf(caption,
                           ngettext("%'lld iteration", "%'lld iterations", snapshot->iteration),
                           (long long)snapshot->iteration);
    if (snapshot->history->marks->len > 0)
        g_string_append_printf(caption, " · %s",
                               _("settings moved in mid-run; these are the last"));
    return g_string_free(caption, FALSE);
}
