#include "app/panels/matrix-view.h"

#include "render/charts/charts.h"

struct _FmcMatrixView {
    FmcChart parent_instance;
};

G_DEFINE_FINAL_TYPE(FmcMatrixView, fmc_matrix_view, FMC_TYPE_CHART)

static FmcScene get_scene(FmcSession *session)
{
    return fmc_session_get_scene(session, fmc_session_get_lane(session));
}

static void draw(FmcSession *session, cairo_t *cr, int width, int height)
{
    FmcScene scene = get_scene(session);
    fmc_matrix_chart_draw(cr, width, height, &scene.theme, &scene);
}

static void light(gpointer self, FmcLitEdge edge)
{
    fmc_view_state_light_edge(fmc_session_get_view_state(fmc_session_bin_get_session(self)), edge);
}

static void on_motion(GtkWidget *self, double x, double y)
{
    FmcScene scene = get_scene(fmc_session_bin_get_session(self));
    light(self, fmc_matrix_chart_edge_at(gtk_widget_get_width(self), gtk_widget_get_height(self),
                                         &scene.theme, &scene, (FmcXY){x, y}));
}

static void put_out(GtkWidget *self)
{
    light(self, (FmcLitEdge){0});
}

static gboolean on_key(GtkWidget *self, guint key)
{
    int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
    int right = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    if (down == 0 && right == 0)
        return FALSE;
    FmcScene scene = get_scene(fmc_session_bin_get_session(self));
    light(self, fmc_matrix_chart_edge_beside(&scene, down, right));
    return TRUE;
}

static void fmc_matrix_view_class_init(FmcMatrixViewClass *klass)
{
    FMC_CHART_CLASS(klass)->draw = draw;
}

static void fmc_matrix_view_init(FmcMatrixView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    gtk_widget_set_focusable(widget, TRUE);
    g_signal_connect(self, "hide", G_CALLBACK(put_out), NULL);

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(put_out), self);
    gtk_widget_add_controller(widget, motion);

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(widget, keys);
}
