#include "app/application.h"
#include "app/launch.h"
#include "content/language.h"
#include "run/stop-signals.h"

#include <glib/gi18n.h>

static void quit(int signal, gpointer application)
{
    g_application_quit(application);
}

/* Only in the process that has the windows, whose unsaved work is then kept for the next start. */
static void watch_signals(GApplication *application)
{
    fmc_stop_signals_watch(NULL, quit, application);
}

int main(int argc, char **argv)
{
    fmc_language_init();
    /* GTK would set the locale again, and undo the choice of UTF-8. */
    gtk_disable_setlocale();

    g_auto(FmcLaunch) launch = {0};
    g_autoptr(GError) error = NULL;
    if (!fmc_launch_parse(&launch, argv, &error)) {
        g_printerr("formicary: %s\n", error->message);
        return 2;
    }
    if (launch.version) {
        g_print("formicary %s\n", FMC_VERSION);
        return 0;
    }
    if (!gtk_init_check()) {
        g_printerr("formicary: %s\n", _("There is no display. formicary-cli works without one."));
        return 1;
    }
    g_autoptr(FmcApplication) application = fmc_application_new();
    g_signal_connect(application, "startup", G_CALLBACK(watch_signals), NULL);
    return g_application_run(G_APPLICATION(application), argc, argv);
}
