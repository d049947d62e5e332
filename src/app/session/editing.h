/* Editing a session's points. An edit that cannot be made is refused with a notice. */
#pragma once

#include "app/session/session.h"

void fmc_session_add_point(FmcSession *self, FmcXY at);
void fmc_session_move_point(FmcSession *self, int point, FmcXY to, gboolean same_drag);
void fmc_session_remove_point(FmcSession *self, int point);
void fmc_session_append(FmcSession *self, const FmcPoints *more);

/* −1 undoes and +1 redoes. */
void fmc_session_travel(FmcSession *self, int direction);
