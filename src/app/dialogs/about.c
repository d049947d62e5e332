#include "app/dialogs/about.h"

#include <adwaita.h>
#include <glib/gi18n.h>

void fmc_about_show(GtkWindow *parent)
{
    const char *papers[] = {
        "О. С. Тимчук, Я. А. Проценко, А. І. Парамонов: Застосування алгоритму мурашиної колонії "
        "до вирішення задачі декількох комівояжерів без депо (2019)",
        "K. H. Hingrajiya, R. K. Gupta, G. S. Chandel: An Approach for Solving Multiple "
        "Travelling Salesman Problem using Ant Colony Optimization",
        "S. de Castro Pereira, E. J. Solteiro Pires, P. B. de Moura Oliveira: Ant-Balanced "
        "Multiple Traveling Salesmen: ACO-BmTSP (2023)",
        NULL,
    };
    const char *data[] = {
        _("Land outline and city positions: Natural Earth, public domain"),
        _("Land outline as simplified in world-atlas, by Michael Bostock"),
        _("Ukrainian city names: Wikidata, CC0"),
        NULL,
    };
    AdwAboutWindow *about = g_object_new(
        ADW_TYPE_ABOUT_WINDOW, "transient-for", parent, "destroy-with-parent", TRUE,
        "application-name", "Formicary", "application-icon", FMC_APP_ID, "version", FMC_VERSION,
        "developer-name", _("The Formicary authors"), "license-type", GTK_LICENSE_MIT_X11,
        "comments", _("Watch ant colonies split points into tours"),
        /* Translators: say who, or what, translated. */
        "translator-credits", _("translator-credits"), NULL);
    adw_about_window_add_credit_section(about, _("Papers"), papers);
    adw_about_window_add_credit_section(about, _("Data"), data);
    gtk_window_present(GTK_WINDOW(about));
}
