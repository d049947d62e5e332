/* The application: its preferences and actions, and a window for each launch. */
#pragma once

#include <adwaita.h>

#define FMC_TYPE_APPLICATION (fmc_application_get_type())
G_DECLARE_FINAL_TYPE(FmcApplication, fmc_application, FMC, APPLICATION, AdwApplication)

FmcApplication *fmc_application_new(void);
