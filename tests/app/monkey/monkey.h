/* Works a window at random: by its actions, its controls, the pointer and held keys. */
#pragma once

#include "../harness.h"

typedef struct {
    Desk *desk;
    GRand *random;
    GPtrArray *files;    /* paths to open, all in the private home folder */
    GHashTable *reached; /* names of goals */
    int steps;
} Monkey;

/* From 0 to `count` − 1. */
int monkey_roll(Monkey *monkey, guint count);
gboolean monkey_one_in(Monkey *monkey, guint count);
#define MONKEY_PICK(monkey, array) (array)[monkey_roll(monkey, G_N_ELEMENTS(array))]
#define MONKEY_PICK_FROM(monkey, list) (list)->pdata[monkey_roll(monkey, (list)->len)]

/* Counts a step and logs it, so that a crash's log ends with what led to it. */
G_GNUC_PRINTF(2, 3) void monkey_log_step(Monkey *monkey, const char *format, ...);

/* A goal is a kind and a name, such as "lesson" and "evaporation". */
void monkey_reach(Monkey *monkey, const char *kind, const char *name);
gboolean monkey_has_reached(const Monkey *monkey, const char *kind, const char *name);

gboolean monkey_has_window(const Monkey *monkey);

/* Waits for GTK to take the focus from a hidden widget. GTK 4.8 leaks that widget, and so perhaps
 * the session, if it is hidden again before then. */
void monkey_let_focus_move(const Monkey *monkey);
