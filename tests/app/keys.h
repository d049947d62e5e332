/* Keys that are held down, so that the X server repeats them. */
#pragma once

#include "harness.h"

/* `keys` are as xdotool spells them: "ctrl+s". They begin to repeat almost at once. */
void desk_press(const char *keys);
void desk_release(const char *keys);
void desk_hold(const char *keys, int milliseconds);

/* The keys of every shortcut that the window has. */
GStrv desk_list_shortcuts(const Desk *desk);
