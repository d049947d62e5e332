/* What the monkey looks at after each step. */
#pragma once

#include "monkey.h"

/* Asserts that the tours on show are valid for the open points, and that no dialog is open twice.
 */
void monkey_check(Monkey *monkey);

/* Notes the lesson, colony, studies, roads and dialogs on show as reached. */
void monkey_observe(Monkey *monkey);

/* The goals that are not reached, with commas between them; empty if all are. */
char *monkey_list_unreached(const Monkey *monkey);
