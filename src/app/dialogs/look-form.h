/* What an exported picture shows: its title, caption, colours and layers.
 *
 * Signals: changed. */
#pragma once

#include "render/scene.h"

#include <gtk/gtk.h>

#define FMC_TYPE_LOOK_FORM (fmc_look_form_get_type())
G_DECLARE_FINAL_TYPE(FmcLookForm, fmc_look_form, FMC, LOOK_FORM, GtkBox)

/* Starts from the scene. Layers whose action in `actions` is disabled are not offered. */
void fmc_look_form_fill(FmcLookForm *self, const FmcScene *scene, GActionGroup *actions);

void fmc_look_form_offer(FmcLookForm *self, gboolean layers, gboolean transparency);

/* A small page starts with no title or caption, and they return on a larger one. */
void fmc_look_form_set_small(FmcLookForm *self, gboolean small);

/* The scene must own its title and caption. */
void fmc_look_form_apply(FmcLookForm *self, FmcScene *scene);
