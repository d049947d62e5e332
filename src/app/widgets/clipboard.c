#include "app/widgets/clipboard.h"

#include <glib/gi18n.h>

static void on_rendered(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GdkTexture) texture = fmc_export_job_render_finish(result, NULL, &error);
    if (texture)
        gdk_clipboard_set_texture(gdk_display_get_clipboard(gdk_display_get_default()), texture);
    fmc_session_notify(FMC_SESSION(source), "%s", error ? error->message : _("Picture copied"));
}

void fmc_copy_picture(const FmcExportJob *job, FmcSession *session)
{
    fmc_export_job_render_async(job, session, NULL, on_rendered);
}
