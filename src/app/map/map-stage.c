#include "app/map/map-stage.h"

#include "app/map/map-figures.h"
#include "app/map/map-input.h"
#include "app/map/roads-bar.h"
#include "app/session/curves.h"
#include "app/widgets/menus.h"
#include "app/widgets/widgets.h"

struct _FmcMapStage {
    FmcSessionBin parent_instance;

    GtkBox *maps;
    GtkInscription *own_name, *rival_name;
    GMenu *layers;

    FmcSession *session;
    FmcMapView *map, *rival_map;
};

enum {
    PROP_MAP = 1,
    PROP_RIVAL_MAP,
};

G_DEFINE_FINAL_TYPE(FmcMapStage, fmc_map_stage, FMC_TYPE_SESSION_BIN)

static void show_headings(FmcMapStage *self)
{
    FmcLane *rival = fmc_playback_get_rival(fmc_session_get_playback(self->session));
    if (!rival)
        return;
    g_autofree char *own_name =
        fmc_describe_racer(self->session, fmc_session_get_lane(self->session));
    g_autofree char *rival_name = fmc_describe_racer(self->session, rival);
    gtk_inscription_set_text(self->own_name, own_name);
    gtk_inscription_set_text(self->rival_name, rival_name);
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
    self->rival_map = add_map(self, TRUE);
    self->map = add_map(self, FALSE);
    g_object_notify(G_OBJECT(self), "rival-map");
    g_object_notify(G_OBJECT(self), "map");
    g_object_bind_property(fmc_session_get_playback(session), "racing", self->rival_map, "visible",
                           G_BINDING_SYNC_CREATE);
    fmc_object_follow(session, "figures-changed", G_CALLBACK(show_headings), self);
}

static void fmc_map_stage_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const FmcMapStage *self = FMC_MAP_STAGE(object);
    g_value_set_object(value, id == PROP_MAP ? self->map : self->rival_map);
}

static void fmc_map_stage_class_init(FmcMapStageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_map_stage_attach;
    G_OBJECT_CLASS(klass)->get_property = fmc_map_stage_get_property;
    fmc_class_add_part(klass, PROP_MAP, "map", FMC_TYPE_MAP_VIEW);
    fmc_class_add_part(klass, PROP_RIVAL_MAP, "rival-map", FMC_TYPE_MAP_VIEW);
    g_type_ensure(FMC_TYPE_MAP_FIGURES);
    g_type_ensure(FMC_TYPE_ROADS_BAR);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("map-stage.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, maps);
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, own_name);
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, rival_name);
    gtk_widget_class_bind_template_child(widget_class, FmcMapStage, layers);
    fmc_widget_class_bind_logic(widget_class);
}

static void fmc_map_stage_init(FmcMapStage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    fmc_menu_fill_layers(self->layers);
}
