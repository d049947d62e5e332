/* Real pointer and key events, through the X server. */
#pragma once

#include "monkey.h"

/* Clicks, drags or scrolls on a random widget under `root`. */
void monkey_use_pointer(Monkey *monkey, GtkWidget *root);

/* Holds one of the window's shortcuts down, or a key that widgets take, over `root`'s window. */
void monkey_hold_key(Monkey *monkey, GtkWidget *root);
