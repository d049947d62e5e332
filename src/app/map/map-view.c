#include "app/map/map-view.h"

#include "app/map/walker.h"
#include "app/session/describe.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

struct _FmcMapView {
    GtkWidget parent_instance;

    FmcSession *session;
    FmcViewState *state; /* the session's */
    gboolean shows_rival;
    FmcPainter *painter;
    FmcWalker *walker;
    char *gap, *figures;
};

enum {
    PROP_GAP = 1,
    PROP_FIGURES,
};

G_DEFINE_FINAL_TYPE(FmcMapView, fmc_map_view, GTK_TYPE_WIDGET)

/* NULL for the rival's map between races. */
static FmcLane *get_lane(const FmcMapView *self)
{
    FmcPlayback *playback = fmc_session_get_playback(self->session);
    return self->shows_rival ? fmc_playback_get_rival(playback) : fmc_playback_get_lane(playback);
}

FmcCamera fmc_map_view_get_camera(FmcMapView *self)
{
    const FmcScene *scene = fmc_view_state_get_scene(self->state);
    return fmc_camera_new(scene->map, &scene->view, MAX(1, gtk_widget_get_width(GTK_WIDGET(self))),
                          MAX(1, gtk_widget_get_height(GTK_WIDGET(self))));
}

FmcPainter *fmc_map_view_get_painter(FmcMapView *self)
{
    return self->painter;
}

FmcWalk fmc_map_view_get_walk(FmcMapView *self)
{
    return fmc_walker_get_walk(self->walker);
}

int fmc_map_view_point_at(FmcMapView *self, FmcXY pixel)
{
    const double reach = 10;
    FmcCamera camera = fmc_map_view_get_camera(self);
    return fmc_camera_nearest_point(&camera, pixel, reach);
}

void fmc_map_view_pan(FmcMapView *self, FmcXY pixels)
{
    FmcCamera camera = fmc_map_view_get_camera(self);
    fmc_view_state_pan(self->state, &camera, pixels);
}

void fmc_map_view_zoom_at(FmcMapView *self, FmcXY pixel, double factor)
{
    FmcCamera camera = fmc_map_view_get_camera(self);
    fmc_view_state_zoom(self->state, &camera, pixel, factor);
}

void fmc_map_view_zoom(FmcMapView *self, double factor)
{
    FmcCamera camera = fmc_map_view_get_camera(self);
    fmc_map_view_zoom_at(self, (FmcXY){camera.width / 2, camera.height / 2}, factor);
}

static void repaint(FmcMapView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    int width = gtk_widget_get_width(widget);
    int height = gtk_widget_get_height(widget);
    if (!get_lane(self) || width < 1 || height < 1) {
        fmc_painter_forget(self->painter);
        return;
    }
    FmcScene scene = fmc_session_get_scene(self->session, get_lane(self));
    fmc_painter_request(self->painter, &scene, width, height, gtk_widget_get_scale_factor(widget));
}

static FmcSnapshot *get_shown(const FmcMapView *self)
{
    FmcLane *lane = get_lane(self);
    return lane ? fmc_playback_get_shown(fmc_session_get_playback(self->session), lane) : NULL;
}

static void on_scene_changed(FmcMapView *self)
{
    fmc_walker_follow(self->walker, get_shown(self));
    repaint(self);
}

/* Stops the walking ants, which were built under the old settings and would hide the change. */
static void on_settings_changed(FmcMapView *self)
{
    fmc_walker_interrupt(self->walker, get_shown(self));
}

static void set_text(FmcMapView *self, const char *property, char **field, char *text)
{
    gboolean changed = g_strcmp0(*field, text) != 0;
    g_free(*field);
    *field = text;
    if (changed)
        g_object_notify(G_OBJECT(self), property);
}

/* The picture may still be of the previous run, to which the latest snapshot's optimum does not
 * apply. */
static char *describe_gap(const FmcMapView *self, const FmcScene *scene)
{
    gboolean of_this_run = scene->snapshot && scene->snapshot == get_shown(self);
    return fmc_describe_gap(scene, of_this_run ? fmc_lane_get_latest(get_lane(self)) : NULL);
}

static void on_painted(FmcMapView *self)
{
    const FmcScene *scene = fmc_painter_get_scene(self->painter);
    const char *refusal = get_lane(self) ? fmc_lane_get_refusal(get_lane(self)) : NULL;
    set_text(self, "gap", &self->gap, describe_gap(self, scene));
    set_text(self, "figures", &self->figures,
             refusal ? g_strdup(refusal) : fmc_describe_figures(scene));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void summarise(FmcMapView *self)
{
    FmcSession *session = self->session;
    if (!get_lane(self))
        return;
    int n = fmc_session_get_points(session)->n;
    FmcScene scene = fmc_session_get_scene(session, get_lane(self));
    g_autofree char *gap = describe_gap(self, &scene);
    g_autofree char *figures = fmc_describe_figures(&scene);
    g_autofree char *progress = g_strjoin(*figures ? " · " : "", figures, gap, NULL);
    g_autofree char *summary =
        g_strdup_printf(ngettext("Map of %d point. %s", "Map of %d points. %s", n), n, progress);
    fmc_widget_set_accessible_name(self, summary);

    g_autofree char *selection =
        scene.selected == FMC_NO_POINT ? g_strdup("") : fmc_describe_point(&scene, scene.selected);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   selection, -1);
}

static void on_opened(FmcMapView *self)
{
    fmc_painter_forget(self->painter);
    repaint(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* The last picture is moved and scaled at once, until the painter has drawn a new one. */
static void on_camera_moved(FmcMapView *self)
{
    repaint(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void show_cursor(FmcMapView *self)
{
    gboolean aims = fmc_workspace_has_tool(fmc_session_get_workspace(self->session));
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), aims ? "crosshair" : NULL);
}

/* The legend must be that of the picture, which may be a snapshot behind. */
static FmcScene drawn_scene(FmcMapView *self)
{
    FmcScene now = fmc_session_get_scene(self->session, get_lane(self));
    const FmcScene *painted = fmc_painter_get_scene(self->painter);
    if (!painted || painted->map->points != now.map->points)
        return now;
    FmcScene scene = *painted;
    scene.map = now.map;
    scene.view.zoom = now.view.zoom;
    scene.view.pan = now.view.pan;
    return scene;
}

static void fmc_map_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    FmcMapView *self = FMC_MAP_VIEW(widget);
    if (!get_lane(self))
        return;
    FmcScene scene = drawn_scene(self);
    scene.walk = fmc_walker_get_walk(self->walker);
    FmcCamera camera = fmc_map_view_get_camera(self);
    graphene_rect_t area = GRAPHENE_RECT_INIT(0, 0, camera.width, camera.height);

    FmcColour paper = fmc_scene_background(&scene);
    gtk_snapshot_append_color(snapshot, &(GdkRGBA){paper.red, paper.green, paper.blue, 1}, &area);

    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &area);
    fmc_painter_draw(self->painter, cr, &camera);
    fmc_scene_draw_ants(cr, camera.width, camera.height, &scene);
    fmc_scene_draw_overlays(cr, camera.width, camera.height, &scene);
    cairo_destroy(cr);
}

static void fmc_map_view_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    repaint(FMC_MAP_VIEW(widget));
}

static gboolean fmc_map_view_query_tooltip(GtkWidget *widget, int x, int y, gboolean by_keyboard,
                                           GtkTooltip *tooltip)
{
    FmcMapView *self = FMC_MAP_VIEW(widget);
    int point = by_keyboard ? fmc_view_state_get_selected(self->state)
                            : fmc_map_view_point_at(self, (FmcXY){x, y});
    if (point == FMC_NO_POINT || !get_lane(self))
        return FALSE;
    FmcScene scene = fmc_session_get_scene(self->session, get_lane(self));
    g_autofree char *text = fmc_describe_point(&scene, point);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static void fmc_map_view_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const FmcMapView *self = FMC_MAP_VIEW(object);
    g_value_set_string(value, id == PROP_GAP ? self->gap : self->figures);
}

static void fmc_map_view_finalize(GObject *object)
{
    FmcMapView *self = FMC_MAP_VIEW(object);
    fmc_painter_forget(self->painter);
    g_object_unref(self->painter);
    fmc_walker_free(self->walker);
    g_object_unref(self->session);
    g_free(self->gap);
    g_free(self->figures);
    G_OBJECT_CLASS(fmc_map_view_parent_class)->finalize(object);
}

static void fmc_map_view_class_init(FmcMapViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = fmc_map_view_finalize;
    G_OBJECT_CLASS(klass)->get_property = fmc_map_view_get_property;
    fmc_class_add_text(klass, PROP_GAP, "gap");
    fmc_class_add_text(klass, PROP_FIGURES, "figures");
    widget_class->snapshot = fmc_map_view_snapshot;
    widget_class->size_allocate = fmc_map_view_size_allocate;
    widget_class->query_tooltip = fmc_map_view_query_tooltip;
    gtk_widget_class_set_css_name(widget_class, "map");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void fmc_map_view_init(FmcMapView *self)
{
    self->painter = fmc_painter_new();
    fmc_object_watch(self->painter, "painted", G_CALLBACK(on_painted), self);
    g_signal_connect(self, "notify::scale-factor", G_CALLBACK(repaint), NULL);
}

FmcMapView *fmc_map_view_new(FmcSession *session, gboolean shows_rival)
{
    FmcMapView *self = g_object_new(FMC_TYPE_MAP_VIEW, "hexpand", TRUE, "vexpand", TRUE,
                                    "focusable", TRUE, "has-tooltip", TRUE, "overflow",
                                    GTK_OVERFLOW_HIDDEN, "height-request", 160, NULL);
    self->session = g_object_ref(session);
    self->state = fmc_session_get_view_state(session);
    self->shows_rival = shows_rival;
    self->walker = fmc_walker_new(GTK_WIDGET(self), session);
    fmc_object_watch(fmc_session_get_playback(session), "settings-changed",
                     G_CALLBACK(on_settings_changed), self);
    fmc_object_watch(session, "opened", G_CALLBACK(on_opened), self);
    fmc_object_watch(session, "scene-changed", G_CALLBACK(on_scene_changed), self);
    fmc_object_follow(session, "figures-changed", G_CALLBACK(summarise), self);
    fmc_object_watch(self->state, "camera-moved", G_CALLBACK(on_camera_moved), self);
    fmc_object_watch(fmc_session_get_workspace(session), "notify", G_CALLBACK(show_cursor), self);
    return self;
}
