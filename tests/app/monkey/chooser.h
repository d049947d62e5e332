/* Takes the place of app/dialogs/file-chooser.c in the monkey's program. GTK's own chooser leaks,
 * which would hide our leaks, and random clicks in it could reach any file. Like a desktop's
 * chooser, this one answers some time later, and the window takes commands meanwhile. */
#pragma once

#include "monkey.h"

gboolean monkey_is_choosing(void);

/* Each answers the open chooser, if there is one. A NULL `path` cancels it. */
void monkey_choose(Monkey *monkey, const char *path);
void monkey_choose_at_random(Monkey *monkey);
