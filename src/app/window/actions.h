/* The window's actions, in a file for each kind. Saving and exporting bring their own. */
#pragma once

#include "app/map/map-view.h"
#include "app/open/opener.h"

void fmc_add_road_actions(FmcOpener *opener);

void fmc_add_edit_actions(GActionMap *map, FmcSession *session);
void fmc_add_run_actions(GActionMap *map, FmcSession *session);
void fmc_add_study_actions(GActionMap *map, FmcSession *session);
void fmc_add_lesson_actions(FmcOpener *opener);
void fmc_add_view_actions(GActionMap *map, FmcSession *session, FmcMapView *view);
