/* Which parts of the window are in use. None of it is saved with an experiment.
 *
 * Properties that can be set: panel, warning (about the open file), sidebar, drawer (the panels
 * under the map), show-help, presenting, teaching; and the tools editing, picking-depot and
 * picking-depots, of which at most one is on. With none, a drag pans the map. Others:
 * shows-warning, shows-sidebar, shows-matrix. */
#pragma once

#include <glib-object.h>

#define FMC_TYPE_WORKSPACE (fmc_workspace_get_type())
G_DECLARE_FINAL_TYPE(FmcWorkspace, fmc_workspace, FMC, WORKSPACE, GObject)

FmcWorkspace *fmc_workspace_new(void);

/* "progress", "tours", "pheromone", "ant" or "tuning". Any other name changes nothing. */
void fmc_workspace_show_panel(FmcWorkspace *self, const char *name);
const char *fmc_workspace_get_panel(FmcWorkspace *self);
gboolean fmc_workspace_shows_matrix(FmcWorkspace *self);

gboolean fmc_workspace_is_presenting(FmcWorkspace *self);

/* While a lesson is under way. The sidebar makes room for it, and comes back as it was. */
gboolean fmc_workspace_is_teaching(FmcWorkspace *self);

gboolean fmc_workspace_is_editing(FmcWorkspace *self);
gboolean fmc_workspace_is_picking_depot(FmcWorkspace *self);
gboolean fmc_workspace_is_picking_depots(FmcWorkspace *self);
gboolean fmc_workspace_has_tool(FmcWorkspace *self);
void fmc_workspace_drop_tool(FmcWorkspace *self);
