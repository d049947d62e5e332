#include "app/map-stage.h"

#include "app/curves.h"
#include "app/describe.h"
#include "app/menus.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

struct _FmcMapStage {
    AdwBin parent_instance;

    GtkBox *maps;
    GtkWidget *race_bar;
    GtkInscription *own_heading;
    GtkInscription *rival_heading;
    GtkWidget *tool_bar;
    GtkLabel *tool_hint;
    GtkWidget *edit_buttons;
    GMenu *layers;

    FmcSession *session;
    FmcMapView *map;
    FmcMapView *rival_map;
};

G_DEFINE_FINAL_TYPE(FmcMapStage, fmc_map_stage, ADW_TYPE_BIN)

static void show_heading(FmcMapStage *self, GtkInscription *heading, const FmcLane *lane)
{
    g_autofree char *racer = fmc_describe_racer(self->session, lane);
    g_autofree char *progress = fmc_describe_progress(self->session, lane);
    g_autofree char *text = g_strconcat(racer, "\n", progress, NULL);
    gtk_inscription_set_text(heading, text);
}

static void on_change(gpointer watcher, FmcChange change)
{
    FmcMapStage *self = watcher;
    const FmcSession *session = self->session;
    if (change & FMC_CHANGE_MODE) {
        gboolean editing = session->tool == FMC_TOOL_EDIT;
        gtk_widget_set_visible(self->race_bar, session->rival != NULL);
        gtk_widget_set_visible(GTK_WIDGET(self->rival_map), session->rival != NULL);
        gtk_widget_set_visible(self->tool_bar, session->tool != FMC_TOOL_PAN);
        gtk_widget_set_visible(self->edit_buttons, editing);
        gtk_label_set_text(self->tool_hint,
                           editing ? _("Click to add a point, drag to move, right-click to delete")
                                   : _("Click the point that is to be the depot"));
    }
    if ((change & FMC_CHANGE_FIGURES) && session->rival) {
        show_heading(self, self->own_heading, session->lane);
        show_heading(self, self->rival_heading, session->rival);
    }
}

FmcMapView *fmc_map_stage_get_map(FmcMapStage *self)
{
    return self->map;
}

static void fmc_map_stage_class_init(FmcMapStageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("map-stage.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, maps);
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, race_bar);
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, own_heading);
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, rival_heading);
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, tool_bar);
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, tool_hint);
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, edit_buttons);
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, layers);
}

static void fmc_map_stage_init(FmcMapStage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    fmc_menu_fill_layers(self->layers);
}

FmcMapStage *fmc_map_stage_new(FmcSession *session)
{
    FmcMapStage *self = g_object_new(FMC_TYPE_MAP_STAGE, NULL);
    self->session = session;
    self->map = fmc_map_view_new(session, FALSE);
    self->rival_map = fmc_map_view_new(session, TRUE);
    gtk_box_append(self->maps, GTK_WIDGET(self->map));
    gtk_box_append(self->maps, GTK_WIDGET(self->rival_map));
    fmc_session_watch(session, self, on_change);
    return self;
}
