/* Short scripts that lead to states which single random steps seldom reach. Work left pending by
 * earlier steps may spoil one, so it asserts nothing: the goals show whether it ever worked. */
#pragma once

#include "monkey.h"

/* Closes the dialogs and plays scenario number `turn`, counting round and round. */
void monkey_play_scenario(Monkey *monkey, int turn);
