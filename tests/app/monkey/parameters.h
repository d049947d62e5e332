/* Values for the actions that take one: mostly good, and sometimes not. */
#pragma once

#include "monkey.h"

/* A floating value. The test fails if parameters.c knows none for this action. */
GVariant *monkey_make_parameter(Monkey *monkey, const char *action);
