/* The three panels that are only a chart of the session. */
#pragma once

#include "app/session/session.h"

#include <gtk/gtk.h>

GtkWidget *fmc_progress_panel_new(FmcSession *session);
GtkWidget *fmc_tours_panel_new(FmcSession *session);
GtkWidget *fmc_pheromone_panel_new(FmcSession *session);
