#include "app/panels/timeline-view.h"

#include "app/session/curves.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

struct _FmcTimelineView {
    FmcChart parent_instance;
};

G_DEFINE_FINAL_TYPE(FmcTimelineView, fmc_timeline_view, FMC_TYPE_CHART)

/* A lesson's text refers to the mean and the entropy, so each of its two lanes has a whole chart
 * under its map. Returns how many charts there are, from the left. */
static int list_charts(FmcSession *session, const FmcCurves *curves, FmcProgressChart charts[2])
{
    FmcLane *rival = fmc_playback_get_rival(fmc_session_get_playback(session));
    const FmcSnapshot *before = rival ? fmc_lane_get_latest(rival) : NULL;
    const FmcSnapshot *after = curves->latest;
    charts[0] = curves->chart;
    if (!before || !after || !fmc_workspace_is_teaching(fmc_session_get_workspace(session)))
        return 1;
    gboolean alike = before->problem->objective == after->problem->objective;
    for (int side = 0; side < 2; side++) {
        charts[side] = curves->chart;
        charts[side].label = NULL;
        charts[side].curve_count = 0;
        charts[side].snapshot = side == 0 ? before : after;
        charts[side].alongside = alike ? (side == 0 ? after : before)->history : NULL;
    }
    return 2;
}

static void draw(FmcSession *session, cairo_t *cr, int width, int height)
{
    g_autoptr(FmcCurves) curves = fmc_curves_new(session);
    FmcProgressChart charts[2];
    int count = list_charts(session, curves, charts);
    int each = width / count;
    for (int i = 0; i < count; i++) {
        fmc_progress_chart_draw(cr, each, height, fmc_session_get_theme(session), &charts[i]);
        cairo_translate(cr, each, 0);
    }
}

/* A drag stays with the chart where it `began`. */
static void scrub_to(GtkWidget *self, double began, double x)
{
    FmcSession *session = fmc_session_bin_get_session(self);
    g_autoptr(FmcCurves) curves = fmc_curves_new(session);
    FmcProgressChart charts[2];
    int count = list_charts(session, curves, charts);
    int each = gtk_widget_get_width(self) / count;
    int chart = began < each ? 0 : count - 1;
    fmc_playback_scrub(fmc_session_get_playback(session),
                       fmc_progress_chart_iteration_at(each, gtk_widget_get_height(self),
                                                       fmc_session_get_theme(session),
                                                       &charts[chart], x - chart * each));
}

static void on_press(GtkWidget *self, double x, double y)
{
    gtk_widget_grab_focus(self);
    scrub_to(self, x, x);
}

static void on_drag(GtkWidget *self, double dx, double dy, GtkGestureDrag *drag)
{
    double x = 0;
    gtk_gesture_drag_get_start_point(drag, &x, NULL);
    scrub_to(self, x, x + dx);
}

static gboolean on_key(GtkWidget *self, guint key)
{
    FmcPlayback *playback = fmc_session_get_playback(fmc_session_bin_get_session(self));
    if (key == GDK_KEY_Left || key == GDK_KEY_Right)
        fmc_playback_scrub_by(playback, key == GDK_KEY_Left ? -1 : 1);
    else if (key == GDK_KEY_Home || key == GDK_KEY_End)
        fmc_playback_scrub(playback, key == GDK_KEY_Home ? 1 : G_MAXINT64);
    else
        return FALSE;
    return TRUE;
}

/* The chart's key may have no room for every curve. */
static gboolean fmc_timeline_view_query_tooltip(GtkWidget *self, int x, int y, gboolean by_keyboard,
                                                GtkTooltip *tooltip)
{
    g_autoptr(FmcCurves) curves = fmc_curves_new(fmc_session_bin_get_session(self));
    g_autoptr(GString) text = g_string_new(_("Timeline: drag to look back through the run"));
    for (int i = 0; i < curves->chart.curve_count; i++)
        g_string_append_printf(text, "\n%s", curves->chart.curves[i].label);
    gtk_tooltip_set_text(tooltip, text->str);
    return TRUE;
}

/* The names of other runs take height away from the plot. */
static void make_room(GtkWidget *self)
{
    FmcSession *session = fmc_session_bin_get_session(self);
    gboolean has_ticks = FALSE;
    g_object_get(fmc_session_get_runs(session), "has-ticks", &has_ticks, NULL);
    fmc_widget_set_css_class(
        self, "comparing", has_ticks || fmc_playback_get_rival(fmc_session_get_playback(session)));
}

static void fmc_timeline_view_attach(FmcSessionBin *self, FmcSession *session)
{
    FMC_SESSION_BIN_CLASS(fmc_timeline_view_parent_class)->attach(self, session);
    fmc_object_watch(fmc_session_get_runs(session), "notify::has-ticks", G_CALLBACK(make_room),
                     self);
    fmc_object_watch(fmc_session_get_playback(session), "notify::racing", G_CALLBACK(make_room),
                     self);
}

static void fmc_timeline_view_class_init(FmcTimelineViewClass *klass)
{
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_timeline_view_attach;
    FMC_CHART_CLASS(klass)->draw = draw;
    GTK_WIDGET_CLASS(klass)->query_tooltip = fmc_timeline_view_query_tooltip;
}

static void fmc_timeline_view_init(FmcTimelineView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    g_object_set(self, "focusable", TRUE, "has-tooltip", TRUE, NULL);
    gtk_widget_set_cursor_from_name(widget, "col-resize");

    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_press), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(widget, keys);
}
