/* Changing a session's settings, and comparing them by racing. Settings that
 * cannot run are refused with a notice, and change nothing. */
#pragma once

#include "app/session/session.h"

/* NULL returns the setting to its default. */
gboolean fmc_session_set(FmcSession *self, FmcSettingId id, const char *text);
void fmc_session_set_depot(FmcSession *self, int point);
void fmc_session_toggle_depot(FmcSession *self, int point); /* one of several */
void fmc_session_as_published(FmcSession *self);

/* Lets the strongest colony go on from the tours on the map. */
void fmc_session_hand_over(FmcSession *self);

/* Says so if the run has ended. */
void fmc_session_play(FmcSession *self);

/* Runs these settings from the beginning. */
void fmc_session_run_afresh(FmcSession *self, const FmcSettings *chosen);

void fmc_session_race(FmcSession *self, const FmcSettings *rival);
