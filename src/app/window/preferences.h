/* What a window remembers between launches. Where the schema is not installed, `preferences` is
 * NULL and nothing is. */
#pragma once

#include <gtk/gtk.h>

void fmc_preferences_bind_size(GSettings *preferences, GtkWindow *window);

/* Keeps the menu filled with the files opened lately. */
void fmc_preferences_bind_recent(GSettings *preferences, GMenu *menu);
void fmc_preferences_remember_file(GSettings *preferences, GFile *file);
