/* The widgets in the table of runs. GTK makes only those in sight, and reuses them. */
#pragma once

#include "app/runs/run-columns.h"
#include "app/session/session.h"

#include <gtk/gtk.h>

#define FMC_TYPE_RUN_CELLS (fmc_run_cells_get_type())
G_DECLARE_FINAL_TYPE(FmcRunCells, fmc_run_cells, FMC, RUN_CELLS, GObject)

FmcRunCells *fmc_run_cells_new(FmcSession *session);

/* An item of the list is a GtkStringObject with its row's number. */
int fmc_run_item_number(gpointer item);

/* Each makes one column's factory. */
GtkListItemFactory *fmc_run_cells_new_ticks(FmcRunCells *self);
GtkListItemFactory *fmc_run_cells_new_maps(FmcRunCells *self);
GtkListItemFactory *fmc_run_cells_new_texts(FmcRunCells *self, const FmcRunColumn *column);
GtkListItemFactory *fmc_run_cells_new_buttons(FmcRunCells *self);

/* After rows have come or gone: only the settings that tell rows apart are written out. */
void fmc_run_cells_find_differences(FmcRunCells *self);

/* Brings the cells in sight up to date. */
void fmc_run_cells_refill(FmcRunCells *self);
