/* Actions that keep in step with the properties of the state. */
#pragma once

#include <gio/gio.h>

/* Adds an action whose state is a boolean property, and which sets it. */
void fmc_action_add_switch(GActionMap *map, const char *name, gpointer object,
                           const char *property);

/* The same for a string, which is also the action's parameter. */
void fmc_action_add_choice(GActionMap *map, const char *name, gpointer object,
                           const char *property);

/* The action's state follows a boolean property, which its own handler changes. */
void fmc_action_bind_state(GActionMap *map, const char *name, gpointer object,
                           const char *property);

/* The action is enabled while a boolean property is true. */
void fmc_action_bind_enabled(GActionMap *map, const char *name, gpointer object,
                             const char *property);
