/* Messages and questions, in the dialog that this libadwaita has for them. All text is plain. */
#pragma once

#include <gtk/gtk.h>

typedef enum {
    FMC_ANSWER_PLAIN,
    FMC_ANSWER_SUGGESTED, /* also what Enter gives */
    FMC_ANSWER_DESTRUCTIVE,
} FmcAnswerStyle;

typedef struct {
    const char *id;
    const char *label;
    FmcAnswerStyle style;
} FmcAnswer;

typedef void (*FmcAnswerFunc)(gpointer owner, const char *id);

void fmc_alert_tell(GtkWindow *parent, const char *heading, const char *body);

/* `answers` ends with an empty one, and Escape gives the first. `on_answer` is not called once
 * `owner`, an object, is gone. */
void fmc_alert_ask(GtkWindow *parent, const char *heading, const char *body,
                   const FmcAnswer *answers, FmcAnswerFunc on_answer, gpointer owner);

/* Closes the dialogs that lie inside a window, since closing the window would only close them. */
void fmc_alert_close_all(GtkWindow *window);
