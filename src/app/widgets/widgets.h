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
void fmc_grid_add_label(GtkGrid *grid, int column, int row, const char *text, float xalign,
                        const char *css_class);

void fmc_widget_set_css_class(gpointer widget, const char *css_class, gboolean on);

/* Lets the class's template negate a binding, with <closure function="not">. */
void fmc_widget_class_bind_logic(GtkWidgetClass *klass);

/* The window of this type that is open over `parent`, or NULL. */
GtkWindow *fmc_dialog_find(GtkWindow *parent, GType type);

/* Presents that window, and returns whether there is one. */
gboolean fmc_dialog_raise(GtkWindow *parent, GType type);

/* Cancels a closing dialog's work and detaches it from its parent, which the work may outlast. */
void fmc_dialog_let_go(gpointer dialog, GCancellable *work);
