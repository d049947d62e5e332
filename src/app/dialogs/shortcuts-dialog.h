/* The list of keys, in the dialog that this libadwaita has for it. */
#pragma once

#include <gtk/gtk.h>

/* Text is untranslated. A row with only a title begins a group. */
typedef struct {
    const char *title;  /* NULL for a key that is not listed */
    const char *keys;   /* accelerators, with spaces between alternatives */
    const char *action; /* detailed; NULL for a key that a widget handles */
    gboolean repeats;   /* while its key is held */
} FmcShortcut;

void fmc_shortcuts_dialog_show(GtkWindow *parent, const FmcShortcut *shortcuts, int count);
