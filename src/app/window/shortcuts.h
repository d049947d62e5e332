/* The window's keys, and the action that lists them. */
#pragma once

#include <gtk/gtk.h>

void fmc_add_shortcuts(GtkApplicationWindow *window);
