#include "app/dialogs/about.h"

#include "app/widgets/widgets.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#if ADW_CHECK_VERSION(1, 5, 0)

#define ABOUT_TYPE ADW_TYPE_ABOUT_DIALOG
#define add_credits adw_about_dialog_add_credit_section

static void present(gpointer about, GtkWindow *parent)
{
    adw_dialog_present(about, GTK_WIDGET(parent));
}

#else

#define ABOUT_TYPE ADW_TYPE_ABOUT_WINDOW
#define add_credits adw_about_window_add_credit_section

static void present(gpointer about, GtkWindow *parent)
{
    g_object_set(about, "transient-for", parent, "destroy-with-parent", TRUE, NULL);
    gtk_window_present(about);
}

#endif

void fmc_about_show(GtkWindow *parent)
{
    if (fmc_dialog_raise(parent, ABOUT_TYPE))
        return;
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
        _("Roads, from your own extracts: © OpenStreetMap contributors, ODbL"),
        _("Ukrainian city names: Wikidata, CC0"),
        NULL,
    };
    gpointer about = g_object_new(ABOUT_TYPE, "application-name", "Formicary", "application-icon",
                                  FMC_APP_ID, "version", FMC_VERSION, "developer-name",
                                  _("The Formicary authors"), "license-type", GTK_LICENSE_MIT_X11,
                                  "comments", _("Watch ant colonies split points into tours"),
                                  /* Translators: say who, or what, translated. */
                                  "translator-credits", _("translator-credits"), NULL);
    add_credits(about, _("Papers"), papers);
    add_credits(about, _("Data"), data);
    present(about, parent);
}
