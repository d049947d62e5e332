#include "app/panels/sidebar.h"

#include "app/panels/setting-row.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

struct _FmcSidebar {
    FmcSessionBin parent_instance;

    GtkBox *essentials;
    GtkBox *improvements;
    GtkBox *limits;
    GtkWidget *improvements_expander;
    GtkButton *published;

    FmcSession *session;
};

G_DEFINE_FINAL_TYPE(FmcSidebar, fmc_sidebar, FMC_TYPE_SESSION_BIN)

static GtkBox *section_for(const FmcSidebar *self, FmcSettingId id)
{
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    if (spec->slider_high > 0 || id <= FMC_SETTING_OBJECTIVE || id == FMC_SETTING_SEED)
        return self->essentials;
    return spec->group == FMC_GROUP_IMPROVEMENT ? self->improvements : self->limits;
}

static void show_colony(FmcSidebar *self)
{
    const FmcColonyClass *colony = fmc_lane_get_colony(fmc_session_get_lane(self->session));
    gboolean improvable = FALSE;
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        improvable |= section_for(self, id) == self->improvements && fmc_colony_offers(colony, id);
    gtk_widget_set_visible(self->improvements_expander, improvable);

    g_autofree char *tooltip =
        colony->paper ? g_strdup_printf(_("Start again with the rule of %s"), colony->paper) : NULL;
    gtk_button_set_label(self->published, colony->paper ? _("As published") : _("Defaults"));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->published), tooltip);
}

static void fmc_sidebar_attach(FmcSessionBin *bin, FmcSession *session)
{
    FmcSidebar *self = FMC_SIDEBAR(bin);
    self->session = session;
    g_autoptr(GtkSizeGroup) labels = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        gtk_box_append(section_for(self, id), fmc_setting_row_new(session, id, labels));
    fmc_object_follow(fmc_session_get_playback(session), "settings-changed",
                      G_CALLBACK(show_colony), self);
}

static void fmc_sidebar_class_init(FmcSidebarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_sidebar_attach;
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("sidebar.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcSidebar, essentials);
    gtk_widget_class_bind_template_child(widget_class, FmcSidebar, improvements);
    gtk_widget_class_bind_template_child(widget_class, FmcSidebar, limits);
    gtk_widget_class_bind_template_child(widget_class, FmcSidebar, improvements_expander);
    gtk_widget_class_bind_template_child(widget_class, FmcSidebar, published);
}

static void fmc_sidebar_init(FmcSidebar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
