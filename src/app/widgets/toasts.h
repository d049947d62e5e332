/* Notices as toasts. An overlay shows only the latest: none waits in a queue. */
#pragma once

#include <adwaita.h>

/* The message is plain text. It wraps, and stays long enough to be read. */
void fmc_toast_show(AdwToastOverlay *overlay, const char *message);
