/* Small things that several widgets need. */
#pragma once

#include <adwaita.h>

#define FMC_UI(name) "/app/formicary/Formicary/" name

/* Names a control for screen readers, and the parts inside it that take the focus. */
void fmc_widget_set_accessible_name(gpointer widget, const char *name);

/* Names each control under `root` after the label that points to it, or else its tooltip. */
void fmc_widget_name_controls(gpointer root);

void fmc_grid_clear(GtkGrid *grid);

/* A one-line cell of plain text. `css_class` may be NULL. */
void fmc_grid_add_text(GtkGrid *grid, int column, int row, const char *text, float xalign,
                       const char *css_class);

/* Takes an image surface that nothing will draw on again. */
GdkTexture *fmc_texture_from_surface(cairo_surface_t *surface);

/* A dialog with plain text and one button. */
void fmc_show_message(gpointer parent, const char *heading, const char *body);

/* For a closing dialog whose work may keep it alive a little longer than its parent. */
void fmc_dialog_let_go(gpointer dialog, GCancellable *work);

void fmc_action_enable(gpointer map, const char *name, gboolean enabled);

/* Sets the state without running the action's handlers. */
void fmc_action_show_state(gpointer map, const char *name, GVariant *state);
