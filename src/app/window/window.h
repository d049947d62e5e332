/* The main window: it puts the session, its widgets and the owners of its jobs together. */
#pragma once

#include "app/open/opener.h"
#include "app/window/recovery.h"

#include <adwaita.h>

#define FMC_TYPE_WINDOW (fmc_window_get_type())
G_DECLARE_FINAL_TYPE(FmcWindow, fmc_window, FMC, WINDOW, AdwApplicationWindow)

/* It shows a blank map until something is opened. `preferences` may be NULL. */
FmcWindow *fmc_window_new(GtkApplication *application, GSettings *preferences);

FmcSession *fmc_window_get_session(FmcWindow *self);
FmcLessonPlayer *fmc_window_get_lesson_player(FmcWindow *self);
FmcOpener *fmc_window_get_opener(FmcWindow *self);
FmcRecovery *fmc_window_get_recovery(FmcWindow *self);
