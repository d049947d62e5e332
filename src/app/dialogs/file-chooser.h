/* The desktop's own dialogs for opening and saving, as this GTK offers them. */
#pragma once

#include <gtk/gtk.h>

/* `file` is NULL if the user cancelled, or if the window has a chooser open already. A file to save
 * always has a local path. It is not called once `owner`, an object, is gone. */
typedef void (*FmcFileFunc)(gpointer owner, GFile *file);

void fmc_choose_file_to_open(GtkWindow *parent, FmcFileFunc on_chosen, gpointer owner);

/* Suggests a name made of `title`, which may be NULL, and `ending`. */
void fmc_choose_file_to_save(GtkWindow *parent, const char *title, const char *ending,
                             FmcFileFunc on_chosen, gpointer owner);
