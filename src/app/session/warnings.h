/* What the user should know about the points that were read, and about the result. */
#pragma once

#include "app/session/session.h"
#include "formats/read.h"

/* The warnings stay above the map until they are dismissed. `reading` may be NULL. */
void fmc_session_warn(FmcSession *session, const FmcReading *reading);

/* Says why, if a colony that proves has ended with no proof. */
void fmc_session_explain_end(FmcSession *session);
