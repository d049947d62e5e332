/* Finds the controls on show by their kind, so that a new row of a dialog is worked too. */
#pragma once

#include "monkey.h"

/* The newest alert, or else the newest dialog, or else the main window. */
GtkWidget *monkey_find_front(const Monkey *monkey);

/* The popover that is open under `root`, or else `root`. */
GtkWidget *monkey_find_popover(GtkWidget *root);

/* The sensitive controls under `root`. The array holds a reference to each. */
GPtrArray *monkey_list_controls(GtkWidget *root);

/* Presses a button, or gives any other control a random value. */
void monkey_work_control(Monkey *monkey, GtkWidget *control);
