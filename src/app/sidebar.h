/* The chosen colony's settings. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

#define FMC_TYPE_SIDEBAR (fmc_sidebar_get_type())
G_DECLARE_FINAL_TYPE(FmcSidebar, fmc_sidebar, FMC, SIDEBAR, AdwBin)

FmcSidebar *fmc_sidebar_new(FmcSession *session);
void fmc_sidebar_show_help(FmcSidebar *self, gboolean show);
