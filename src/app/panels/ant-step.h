/* One step of an ant in words, as a worked formula and as a table. */
#pragma once

#include "render/scene.h"

#include <gtk/gtk.h>

#define FMC_TYPE_ANT_STEP (fmc_ant_step_get_type())
G_DECLARE_FINAL_TYPE(FmcAntStep, fmc_ant_step, FMC, ANT_STEP, GtkBox)

/* The scene must have a step. */
void fmc_ant_step_show(FmcAntStep *self, const FmcScene *scene);
