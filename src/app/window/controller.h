/* The owner of one of a window's jobs, such as opening or saving, and of the actions for it. Its
 * work may outlast the window. */
#pragma once

#include "app/session/session.h"

#include <gtk/gtk.h>

#define FMC_TYPE_CONTROLLER (fmc_controller_get_type())
G_DECLARE_DERIVABLE_TYPE(FmcController, fmc_controller, FMC, CONTROLLER, GObject)

struct _FmcControllerClass {
    GObjectClass parent_class;
};

/* Makes one of a derived type. `preferences` may be NULL. */
gpointer fmc_controller_new(GType type, GtkWindow *window, FmcSession *session,
                            GSettings *preferences);

FmcSession *fmc_controller_get_session(gpointer self);
GtkWindow *fmc_controller_get_window(gpointer self);      /* NULL once it has closed */
GSettings *fmc_controller_get_preferences(gpointer self); /* or NULL */

/* Adds them to the window. Their handlers are given the controller. */
void fmc_controller_add_actions(gpointer self, const GActionEntry *entries, int count);
