#include "app/map/map-figures.h"

#include "app/widgets/widgets.h"

struct _FmcMapFigures {
    GtkBox parent_instance;

    FmcMapView *map;
};

enum {
    PROP_MAP = 1,
};

G_DEFINE_FINAL_TYPE(FmcMapFigures, fmc_map_figures, GTK_TYPE_BOX)

static void fmc_map_figures_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_object(value, FMC_MAP_FIGURES(object)->map);
}

static void fmc_map_figures_set_property(GObject *object, guint id, const GValue *value,
                                         GParamSpec *spec)
{
    g_set_object(&FMC_MAP_FIGURES(object)->map, g_value_get_object(value));
}

static void fmc_map_figures_finalize(GObject *object)
{
    g_clear_object(&FMC_MAP_FIGURES(object)->map);
    G_OBJECT_CLASS(fmc_map_figures_parent_class)->finalize(object);
}

static void fmc_map_figures_class_init(FmcMapFiguresClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = fmc_map_figures_get_property;
    object_class->set_property = fmc_map_figures_set_property;
    object_class->finalize = fmc_map_figures_finalize;
    g_object_class_install_property(
        object_class, PROP_MAP,
        g_param_spec_object("map", NULL, NULL, FMC_TYPE_MAP_VIEW, G_PARAM_READWRITE));
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(klass), FMC_UI("map-figures.ui"));
}

static void fmc_map_figures_init(FmcMapFigures *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
