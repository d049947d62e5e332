#include "app/sidebar.h"

#include "app/setting-row.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

struct _FmcSidebar {
    AdwBin parent_instance;

    GtkBox *essentials;
    GtkBox *improvements;
    GtkBox *limits;
    GtkWidget *improvements_expander;
    GtkButton *published;

    FmcSession *session;
    GtkWidget *rows[FMC_SETTING_COUNT];
};

G_DEFINE_FINAL_TYPE(FmcSidebar, fmc_sidebar, ADW_TYPE_BIN)

static GtkBox *section_for(const FmcSidebar *self, FmcSettingId id)
{
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    if (spec->slider_high > 0 || id <= FMC_SETTING_OBJECTIVE || id == FMC_SETTING_SEED)
        return self->essentials;
    return spec->group == FMC_GROUP_IMPROVEMENT ? self->improvements : self->limits;
}

static void on_change(gpointer watcher, FmcChange change)
{
    FmcSidebar *self = watcher;
    if (!(change & FMC_CHANGE_SETTINGS))
        return;
    const FmcColonyClass *colony = fmc_lane_colony(self->session->lane);
    gboolean improvable = FALSE;
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        improvable |= section_for(self, id) == self->improvements && fmc_colony_offers(colony, id);
    gtk_widget_set_visible(self->improvements_expander, improvable);

    g_autofree char *tooltip =
        colony->paper ? g_strdup_printf(_("Start again with the rule of %s"), colony->paper) : NULL;
    gtk_button_set_label(self->published, colony->paper ? _("As published") : _("Defaults"));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->published), tooltip);
}

void fmc_sidebar_show_help(FmcSidebar *self, gboolean show)
{
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        fmc_setting_row_show_help(FMC_SETTING_ROW(self->rows[id]), show);
}

static void fmc_sidebar_class_init(FmcSidebarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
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

FmcSidebar *fmc_sidebar_new(FmcSession *session)
{
    FmcSidebar *self = g_object_new(FMC_TYPE_SIDEBAR, NULL);
    self->session = session;
    g_autoptr(GtkSizeGroup) labels = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        self->rows[id] = fmc_setting_row_new(session, id, labels);
        gtk_box_append(section_for(self, id), self->rows[id]);
    }
    fmc_session_watch(session, self, on_change);
    return self;
}
