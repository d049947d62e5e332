#include "app/dialogs/save-questions.h"

#include "app/session/recovery-file.h"

#include <glib/gi18n.h>

static char *describe_unsaved(FmcUnsaved unsaved)
{
    static const struct {
        FmcUnsaved kind;
        const char *sentence;
    } kinds[] = {
        {FMC_UNSAVED_POINTS, N_("The points were edited.")},
        {FMC_UNSAVED_SETTINGS, N_("The settings were changed.")},
        {FMC_UNSAVED_RUN, N_("The run is not saved.")},
        {FMC_UNSAVED_STUDIES, N_("The table of runs has changed.")},
    };
    GString *text = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (unsaved & kinds[i].kind)
            g_string_append_printf(text, "%s ", _(kinds[i].sentence));
    return g_strchomp(g_string_free(text, FALSE));
}

void fmc_ask_about_unsaved(GtkWindow *parent, FmcUnsaved unsaved, const FmcPointsOrigin *origin,
                           FmcResponseFunc on_response, gpointer owner)
{
    const FmcResponse responses[] = {
        {"cancel", _("_Cancel")},
        {"discard", _("_Discard"), FMC_RESPONSE_DESTRUCTIVE},
        {"save", _("_Save"), FMC_RESPONSE_SUGGESTED},
        {NULL},
    };
    g_autofree char *what = origin->is_recovered ? g_strdup(_("The recovered work is not saved."))
                                                 : describe_unsaved(unsaved);
    fmc_alert_ask(parent, _("Save the experiment?"), what, responses, on_response, owner);
}

void fmc_ask_about_failed_save(GtkWindow *parent, const GError *error, FmcResponseFunc on_response,
                               gpointer owner)
{
    const FmcResponse cancel = {"cancel", _("_Cancel")};
    const FmcResponse replace = {"replace", _("_Replace"), FMC_RESPONSE_DESTRUCTIVE};
    const FmcResponse elsewhere = {"save-as", _("Save _As…"), FMC_RESPONSE_SUGGESTED};
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG))
        fmc_alert_ask(parent, error->message, _("Replacing it would lose those changes."),
                      (FmcResponse[]){cancel, replace, elsewhere, {NULL}}, on_response, owner);
    else
        fmc_alert_ask(parent, _("Could not save"), error->message,
                      (FmcResponse[]){cancel, elsewhere, {NULL}}, on_response, owner);
}

static void describe_recovery(GString *text, const FmcRecoveryFile *file)
{
    g_autofree char *day = g_date_time_format(file->written, "%x");
    g_autofree char *time = g_date_time_format(file->written, "%R");
    g_autofree char *count =
        g_strdup_printf(ngettext("%d point", "%d points", file->point_count), file->point_count);
    g_string_append_printf(text, "\n%s · %s · %s %s", file->title ? file->title : _("Untitled"),
                           count, day, time);
}

void fmc_ask_about_recovery(GtkWindow *parent, const GPtrArray *files, FmcResponseFunc on_response,
                            gpointer owner)
{
    const FmcResponse responses[] = {
        {"cancel", _("_Not Now")},
        {"discard", _("_Discard"), FMC_RESPONSE_DESTRUCTIVE},
        {"recover", _("_Recover"), FMC_RESPONSE_SUGGESTED},
        {NULL},
    };
    g_autoptr(GString) text = g_string_new(_("Formicary ended before this work was saved:"));
    g_string_append_c(text, '\n');
    for (guint i = 0; i < files->len; i++)
        describe_recovery(text, files->pdata[i]);
    fmc_alert_ask(parent, _("Recover unsaved work?"), text->str, responses, on_response, owner);
}
