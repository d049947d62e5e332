/* Answering the dialogs, whichever kind this GTK and this libadwaita have. */
#pragma once

#include "harness.h"

/* The alert that is open, or NULL. */
gpointer desk_alert(void);

/* Waits for an alert, and asserts that its body has this text in it. */
void desk_assert_alert_says(const char *text);

/* Waits for an alert, and ends it with a key. */
void desk_answer(const char *key);

/* Closes every alert, discarding work where one offers to. */
void desk_dismiss_alerts(void);

/* The visible top-level windows besides the main one. */
guint desk_count_dialogs(const Desk *desk);

/* Waits for a top-level window of this type, and gives it the focus. */
gpointer desk_wait_for_dialog(GType type);

/* Answers the dialog that asks where to save. The second then waits for the file. */
void desk_choose_path(const char *path);
void desk_save_as(const char *path);
