#include "roads/flags.h"

#include <glib/gi18n-lib.h>

void fmc_road_flags_clear(FmcRoadFlags *flags)
{
    g_free(flags->path);
    g_free(flags->travel);
    g_free(flags->reach);
    *flags = (FmcRoadFlags){0};
}

void fmc_road_flags_add(FmcRoadFlags *flags, GOptionGroup *group)
{
    const GOptionEntry entries[] = {
        {"roads", 0, 0, G_OPTION_ARG_FILENAME, &flags->path,
         N_("Measure and draw along the roads of an OpenStreetMap extract (.osm or .osm.pbf)"),
         "FILE"},
        {"travel", 0, 0, G_OPTION_ARG_STRING, &flags->travel,
         N_("How the roads are travelled; by car unless given"), "car|bike|foot"},
        {"road-reach", 0, 0, G_OPTION_ARG_STRING, &flags->reach,
         N_("How far from its road a stop may lie; 1000 unless given"), "METRES"},
        G_OPTION_ENTRY_NULL,
    };
    g_option_group_add_entries(group, entries);
}

gboolean fmc_road_flags_choose(const FmcRoadFlags *flags, FmcRoadChoice *choice, GError **error)
{
    if (flags->travel && !fmc_travel_find(flags->travel, &choice->travel)) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("%s must be one of %s, not “%s”"), "--travel", "car, bike, foot",
                    flags->travel);
        return FALSE;
    }
    gint64 reach = 0;
    if (flags->reach &&
        !g_ascii_string_to_signed(flags->reach, 10, 1, (gint64)FMC_MAX_REACH, &reach, NULL)) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("--%s must be a whole number from %d to %d, not “%s”"), "road-reach", 1,
                    (int)FMC_MAX_REACH, flags->reach);
        return FALSE;
    }
    if (flags->reach)
        choice->reach = (double)reach;
    return TRUE;
}
