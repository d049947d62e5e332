/* Opening an extract, and choosing how its roads are travelled. */
#include "app/window/actions.h"

#include "app/dialogs/file-chooser.h"
#include "app/widgets/actions.h"

#include <glib/gi18n.h>

static FmcRoadDistances *get_road_distances(gpointer opener)
{
    return fmc_session_get_road_distances(fmc_controller_get_session(opener));
}

static void read_extract(gpointer opener, GFile *file)
{
    if (file && g_file_peek_path(file))
        fmc_road_distances_read(get_road_distances(opener), g_file_peek_path(file));
    else if (file)
        fmc_session_notify(fmc_controller_get_session(opener), "%s",
                           _("An extract must be a file on this computer"));
}

static void on_open(GSimpleAction *action, GVariant *value, gpointer opener)
{
    fmc_choose_file_to_open(fmc_controller_get_window(opener), read_extract, opener);
}

static void on_cancel(GSimpleAction *action, GVariant *value, gpointer opener)
{
    fmc_road_distances_cancel(get_road_distances(opener));
}

static void on_leave(GSimpleAction *action, GVariant *value, gpointer opener)
{
    fmc_road_distances_leave(get_road_distances(opener));
}

static void on_blank(GSimpleAction *action, GVariant *value, gpointer opener)
{
    g_autoptr(FmcPoints) points = fmc_points_new(0, FMC_METRIC_GREAT_CIRCLE);
    fmc_opener_open(opener, fmc_pending_points_new(points, NULL));
}

void fmc_add_road_actions(FmcOpener *opener)
{
    static const GActionEntry entries[] = {
        {"open-roads", on_open},
        {"cancel-roads", on_cancel},
        {"leave-roads", on_leave},
        {"blank-streets", on_blank},
    };
    fmc_controller_add_actions(opener, entries, G_N_ELEMENTS(entries));
    GActionMap *map = G_ACTION_MAP(fmc_controller_get_window(opener));
    fmc_action_add_choice(map, "travel", get_road_distances(opener), "travel");
    fmc_action_add_choice(map, "measure", get_road_distances(opener), "measure");
    fmc_action_add_choice(map, "road-reach", get_road_distances(opener), "reach");
}
