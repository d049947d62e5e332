/* A widget that shows a session. A template gives it one through the "session" property, and its
 * own template can bind to that. */
#pragma once

#include "app/session/session.h"

#include <adwaita.h>

#define FMC_TYPE_SESSION_BIN (fmc_session_bin_get_type())
G_DECLARE_DERIVABLE_TYPE(FmcSessionBin, fmc_session_bin, FMC, SESSION_BIN, AdwBin)

struct _FmcSessionBinClass {
    AdwBinClass parent_class;

    /* Called once. The session then lasts as long as the widget. */
    void (*attach)(FmcSessionBin *self, FmcSession *session);
};

FmcSession *fmc_session_bin_get_session(gpointer self);
