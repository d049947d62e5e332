#include "app/panels/chart-panels.h"

#include "app/session/curves.h"
#include "app/widgets/widgets.h"
#include "render/caption.h"

#include <glib/gi18n.h>

typedef struct {
    FmcSession *session;
    void (*draw)(FmcSession *session, cairo_t *cr, int width, int height);
} Chart;

static void draw_progress(FmcSession *session, cairo_t *cr, int width, int height)
{
    g_autoptr(FmcCurves) curves = fmc_curves_new(session);
    fmc_progress_chart_draw(cr, width, height, fmc_session_get_theme(session), &curves->chart);
}

static void draw_tours(FmcSession *session, cairo_t *cr, int width, int height)
{
    FmcScene scene = fmc_session_get_scene(session, fmc_session_get_lane(session));
    fmc_tour_chart_draw(cr, width, height, fmc_session_get_theme(session), &scene);
}

static void draw_matrix(FmcSession *session, cairo_t *cr, int width, int height)
{
    FmcScene scene = fmc_session_get_scene(session, fmc_session_get_lane(session));
    fmc_matrix_chart_draw(cr, width, height, fmc_session_get_theme(session), &scene);
}

/* The chart's legend has room only for what sets a pin apart. */
static gboolean show_pinned_settings(GtkWidget *area, int x, int y, gboolean by_keyboard,
                                     GtkTooltip *tooltip, FmcSession *session)
{
    g_autoptr(GString) text = g_string_new(NULL);
    FmcPins *pins = fmc_session_get_pins(session);
    for (guint i = 0; i < fmc_pins_count(pins); i++) {
        g_autofree char *caption = fmc_caption_new(fmc_pins_at(pins, i));
        g_string_append(text, i > 0 ? "\n\n" : "");
        g_string_append_printf(text, _("Pin %u"), i + 1);
        g_string_append_printf(text, ": %s", caption);
    }
    gtk_tooltip_set_text(tooltip, text->str);
    return text->len > 0;
}

/* GTK's context only records. On an image the charts draw their jagged lines far faster. */
static void draw_by_way_of_image(GtkDrawingArea *area, cairo_t *cr, int width, int height,
                                 gpointer data)
{
    const Chart *chart = data;
    int scale = gtk_widget_get_scale_factor(GTK_WIDGET(area));
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width * scale, height * scale);
    cairo_surface_set_device_scale(image, scale, scale);
    cairo_t *on_image = cairo_create(image);
    chart->draw(chart->session, on_image, width, height);
    cairo_destroy(on_image);
    cairo_set_source_surface(cr, image, 0, 0);
    cairo_paint(cr);
    cairo_surface_destroy(image);
}

static GtkWidget *chart_new(Chart chart, const char *name)
{
    GtkWidget *area = g_object_new(GTK_TYPE_DRAWING_AREA, "accessible-role",
                                   GTK_ACCESSIBLE_ROLE_IMG, "content-height", 110, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw_by_way_of_image,
                                   g_memdup2(&chart, sizeof chart), g_free);
    fmc_widget_set_accessible_name(area, name);
    fmc_object_watch(chart.session, "figures-changed", G_CALLBACK(gtk_widget_queue_draw), area);
    return area;
}

GtkWidget *fmc_progress_panel_new(FmcSession *session)
{
    GtkWidget *chart =
        chart_new((Chart){session, draw_progress}, _("Chart of progress by iteration"));
    gtk_widget_set_has_tooltip(chart, TRUE);
    g_signal_connect(chart, "query-tooltip", G_CALLBACK(show_pinned_settings), session);
    return chart;
}

GtkWidget *fmc_tours_panel_new(FmcSession *session)
{
    return chart_new((Chart){session, draw_tours}, _("Chart of each tour’s length"));
}

GtkWidget *fmc_pheromone_panel_new(FmcSession *session)
{
    return chart_new((Chart){session, draw_matrix}, _("Matrix of pheromone, ordered by tour"));
}
