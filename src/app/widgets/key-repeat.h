/* Tells a held key's repeats from its first press, which GTK does not. */
#pragma once

#include <gtk/gtk.h>

/* `controller`, one of the window's own in the bubble phase, then gets only the first press. */
void fmc_ignore_key_repeat(GtkWindow *window, GtkEventController *controller);
