/* Putting a picture on the clipboard. */
#pragma once

#include "app/session/export-job.h"

/* It is drawn off the main thread, and the user is told through the session. */
void fmc_copy_picture(const FmcExportJob *job, FmcSession *session);
