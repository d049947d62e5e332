/* Messages and questions, in the dialog that this libadwaita has for them. All text is plain. */
#pragma once

#include <gtk/gtk.h>

typedef enum {
    FMC_RESPONSE_PLAIN,
    FMC_RESPONSE_SUGGESTED, /* also what Enter gives */
    FMC_RESPONSE_DESTRUCTIVE,
} FmcResponseStyle;

typedef struct {
    const char *id;
    const char *label;
    FmcResponseStyle style;
} FmcResponse;

typedef void (*FmcResponseFunc)(gpointer owner, const char *id);

void fmc_alert_tell(GtkWindow *parent, const char *heading, const char *body);

/* `responses` ends with an empty one, and Escape gives the first. `on_response` is not called once
 * `owner`, an object, is gone. */
void fmc_alert_ask(GtkWindow *parent, const char *heading, const char *body,
                   const FmcResponse *responses, FmcResponseFunc on_response, gpointer owner);

/* Closes the dialogs that lie inside a window, since closing the window would only close them. */
void fmc_alert_close_all(GtkWindow *window);
