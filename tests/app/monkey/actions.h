/* The actions that the application and its windows list. The monkey keeps no list of its own. */
#pragma once

#include "monkey.h"

/* Their names, sorted. */
GPtrArray *monkey_list_actions(void);

/* Activates an enabled action: one that it has not reached yet, if it can. */
void monkey_act(Monkey *monkey);

/* With a random parameter, if it takes one. A disabled action does nothing, and is not reached. */
void monkey_activate(Monkey *monkey, const char *name);
