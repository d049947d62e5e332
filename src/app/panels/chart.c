#include "app/panels/chart.h"

G_DEFINE_ABSTRACT_TYPE(FmcChart, fmc_chart, FMC_TYPE_SESSION_BIN)

cairo_t *fmc_chart_image_begin(GtkWidget *widget)
{
    int scale = gtk_widget_get_scale_factor(widget);
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, gtk_widget_get_width(widget) * scale,
                                   gtk_widget_get_height(widget) * scale);
    cairo_surface_set_device_scale(image, scale, scale);
    cairo_t *on_image = cairo_create(image);
    cairo_surface_destroy(image);
    return on_image;
}

void fmc_chart_image_end(cairo_t *on_image, cairo_t *cr)
{
    cairo_set_source_surface(cr, cairo_get_target(on_image), 0, 0);
    cairo_paint(cr);
    cairo_destroy(on_image);
}

static void fmc_chart_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    int width = gtk_widget_get_width(widget);
    int height = gtk_widget_get_height(widget);
    cairo_t *on_image = fmc_chart_image_begin(widget);
    FMC_CHART_GET_CLASS(widget)->draw(fmc_session_bin_get_session(widget), on_image, width, height);
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, width, height));
    fmc_chart_image_end(on_image, cr);
    cairo_destroy(cr);
}

static void fmc_chart_attach(FmcSessionBin *self, FmcSession *session)
{
    fmc_object_watch(session, "figures-changed", G_CALLBACK(gtk_widget_queue_draw), self);
}

static void fmc_chart_class_init(FmcChartClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_chart_attach;
    widget_class->snapshot = fmc_chart_snapshot;
    gtk_widget_class_set_css_name(widget_class, "chart");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void fmc_chart_init(FmcChart *self)
{
}
