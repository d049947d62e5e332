#include "roads/progress.h"

#include <glib/gi18n-lib.h>

gboolean fmc_road_progress_step(const FmcRoadProgress *progress, FmcRoadStage stage, double share,
                                GError **error)
{
    if (!progress)
        return TRUE;
    if (progress->report)
        progress->report(stage, CLAMP(share, 0, 1), progress->data);
    return !g_cancellable_set_error_if_cancelled(progress->cancellable, error);
}

char *fmc_road_progress_describe(FmcRoadStage stage, double share)
{
    int percent = (int)(share * 100);
    if (stage == FMC_ROADS_READING)
        return g_strdup_printf(_("Reading the streets: %d%%"), percent);
    return g_strdup_printf(_("Measuring along the roads: %d%%"), percent);
}
