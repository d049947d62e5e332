/* Makes a window's maps and charts follow the desktop's style, Large Text and reduced motion, and
 * enlarges everything for a presentation. */
#pragma once

#include "app/window/controller.h"

#define FMC_TYPE_APPEARANCE (fmc_appearance_get_type())
G_DECLARE_FINAL_TYPE(FmcAppearance, fmc_appearance, FMC, APPEARANCE, FmcController)

FmcAppearance *fmc_appearance_new(GtkWindow *window, FmcSession *session);
