/* The main window. */
#pragma once

#include "app/load.h"

#include <adwaita.h>

#define FMC_TYPE_WINDOW (fmc_window_get_type())
G_DECLARE_FINAL_TYPE(FmcWindow, fmc_window, FMC, WINDOW, AdwApplicationWindow)

/* It shows a blank map until something is opened. `preferences` may be NULL. */
FmcWindow *fmc_window_new(GtkApplication *application, GSettings *preferences);

/* Takes the load. If it fails, the open work stays as it is. */
void fmc_window_load(FmcWindow *self, FmcLoad *load);

/* A NULL `id` is the first sample. `flags` are the command line's settings, or NULL. */
void fmc_window_open_sample(FmcWindow *self, const char *id, const FmcSettings *flags);
