/* Which parts of the window are in use. None of it is saved with an experiment.
 *
 * Properties, which can all be set: panel, presenting, show-help, editing, picking-depot. At most
 * one of the last two is on; with neither, a drag pans the map. */
#pragma once

#include <glib-object.h>

#define FMC_TYPE_WORKSPACE (fmc_workspace_get_type())
G_DECLARE_FINAL_TYPE(FmcWorkspace, fmc_workspace, FMC, WORKSPACE, GObject)

FmcWorkspace *fmc_workspace_new(void);

/* "progress", "tours", "pheromone", "ant" or "tuning". Any other name changes nothing. */
void fmc_workspace_show_panel(FmcWorkspace *self, const char *name);
const char *fmc_workspace_get_panel(FmcWorkspace *self);

gboolean fmc_workspace_is_presenting(FmcWorkspace *self);
gboolean fmc_workspace_is_editing(FmcWorkspace *self);
gboolean fmc_workspace_is_picking_depot(FmcWorkspace *self);

/* Whether it is editing or picking a depot. */
gboolean fmc_workspace_has_tool(FmcWorkspace *self);
void fmc_workspace_drop_tool(FmcWorkspace *self);
