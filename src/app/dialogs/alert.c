#include "app/dialogs/alert.h"

#include <adwaita.h>
#include <glib/gi18n.h>

static AdwResponseAppearance appearance_of(const FmcResponse *response)
{
    return (AdwResponseAppearance[]){ADW_RESPONSE_DEFAULT, ADW_RESPONSE_SUGGESTED,
                                     ADW_RESPONSE_DESTRUCTIVE}[response->style];
}

#if ADW_CHECK_VERSION(1, 5, 0)

static gpointer present(GtkWindow *parent, const char *heading, const char *body,
                        const FmcResponse *responses)
{
    AdwAlertDialog *dialog = ADW_ALERT_DIALOG(adw_alert_dialog_new(heading, body));
    for (const FmcResponse *response = responses; response->id; response++) {
        adw_alert_dialog_add_response(dialog, response->id, response->label);
        adw_alert_dialog_set_response_appearance(dialog, response->id, appearance_of(response));
    }
    adw_dialog_present(ADW_DIALOG(dialog), GTK_WIDGET(parent));
    return dialog;
}

#else

/* The dialog outlives its response, which may destroy the parent, and would then touch that. */
static void leave_parent(GtkWindow *dialog)
{
    gtk_window_set_transient_for(dialog, NULL);
}

static gpointer present(GtkWindow *parent, const char *heading, const char *body,
                        const FmcResponse *responses)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, heading, body));
    for (const FmcResponse *response = responses; response->id; response++) {
        adw_message_dialog_add_response(dialog, response->id, response->label);
        adw_message_dialog_set_response_appearance(dialog, response->id, appearance_of(response));
    }
    g_signal_connect(dialog, "response", G_CALLBACK(leave_parent), NULL);
    gtk_window_present(GTK_WINDOW(dialog));
    return dialog;
}

#endif

static const char *default_of(const FmcResponse *responses)
{
    for (const FmcResponse *response = responses; response->id; response++)
        if (response->style == FMC_RESPONSE_SUGGESTED)
            return response->id;
    return responses->id;
}

void fmc_alert_ask(GtkWindow *parent, const char *heading, const char *body,
                   const FmcResponse *responses, FmcResponseFunc on_response, gpointer owner)
{
    gpointer dialog = present(parent, heading, body, responses);
    g_object_set(dialog, "default-response", default_of(responses), "close-response", responses->id,
                 NULL);
    if (on_response)
        g_signal_connect_object(dialog, "response", G_CALLBACK(on_response), owner,
                                G_CONNECT_SWAPPED);
}

void fmc_alert_tell(GtkWindow *parent, const char *heading, const char *body)
{
    fmc_alert_ask(parent, heading, body, (FmcResponse[]){{"close", _("_Close")}, {NULL}}, NULL,
                  NULL);
}

void fmc_alert_close_all(GtkWindow *window)
{
#if ADW_CHECK_VERSION(1, 5, 0)
    if (!ADW_IS_APPLICATION_WINDOW(window))
        return;
    g_autoptr(GListModel) dialogs =
        adw_application_window_get_dialogs(ADW_APPLICATION_WINDOW(window));
    for (guint i = g_list_model_get_n_items(dialogs); i-- > 0;) {
        g_autoptr(AdwDialog) dialog = g_list_model_get_item(dialogs, i);
        if (dialog)
            adw_dialog_force_close(dialog);
    }
#endif
}
