#include "app/map/map-stage.h"

#include "app/map/map-input.h"
#include "app/session/curves.h"
#include "app/session/describe.h"
#include "app/widgets/menus.h"
#include "app/widgets/widgets.h"

struct _FmcMapStage {
    FmcSessionBin parent_instance;

    GtkBox *maps;
    GtkInscription *own_heading;
    GtkInscription *rival_heading;
    GMenu *layers;

    FmcSession *session;
    FmcMapView *map;
};

G_DEFINE_FINAL_TYPE(FmcMapStage, fmc_map_stage, FMC_TYPE_SESSION_BIN)

static void show_heading(FmcMapStage *self, GtkInscription *heading, FmcLane *lane)
{
    g_autofree char *racer = fmc_describe_racer(self->session, lane);
    g_autofree char *progress = fmc_describe_progress(self->session, lane);
    g_autofree char *text = g_strconcat(racer, "\n", progress, NULL);
    gtk_inscription_set_text(heading, text);
}

static void show_headings(FmcMapStage *self)
{
    FmcLane *rival = fmc_playback_get_rival(fmc_session_get_playback(self->session));
    if (!rival)
        return;
    show_heading(self, self->own_heading, fmc_session_get_lane(self->session));
    show_heading(self, self->rival_heading, rival);
}

static FmcMapView *add_map(FmcMapStage *self, gboolean shows_rival)
{
    FmcMapView *map = fmc_map_view_new(self->session, shows_rival);
    fmc_map_input_attach(map, self->session);
    gtk_box_append(self->maps, GTK_WIDGET(map));
    return map;
}

FmcMapView *fmc_map_stage_get_map(FmcMapStage *self)
{
    return self->map;
}

static void fmc_map_stage_attach(FmcSessionBin *bin, FmcSession *session)
{
    FmcMapStage *self = FMC_MAP_STAGE(bin);
    self->session = session;
    self->map = add_map(self, FALSE);
    g_object_bind_property(fmc_session_get_playback(session), "racing", add_map(self, TRUE),
                           "visible", G_BINDING_SYNC_CREATE);
    fmc_object_follow(session, "figures-changed", G_CALLBACK(show_headings), self);
}

static void fmc_map_stage_class_init(FmcMapStageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_map_stage_attach;
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("map-stage.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, maps);
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, own_heading);
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, rival_heading);
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, layers);
}

static void fmc_map_stage_init(FmcMapStage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    fmc_menu_fill_layers(self->layers);
}
