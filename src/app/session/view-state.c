#include "app/session/view-state.h"

#include "app/session/properties.h"

struct _FmcViewState {
    GObject parent_instance;

    FmcScene scene;
    gboolean has_selection, has_comparison, geographic;
    gboolean allows_motion;
};

enum {
    PROP_HAS_SELECTION = 1,
    PROP_HAS_COMPARISON,
    PROP_GEOGRAPHIC,
    PROP_SHOWING,
    PROP_CHART_X,
    /* The rest are parts of the FmcView. */
    PROP_ITERATION_BEST,
    PROP_SPLIT_TRAIL,
    PROP_CHART_ENTROPY,
    PROP_CHART_LOG,
    PROP_FIRST_LAYER,
    PROP_END = PROP_FIRST_LAYER + FMC_LAYER_COUNT,
};

G_DEFINE_FINAL_TYPE(FmcViewState, fmc_view_state, G_TYPE_OBJECT)

const char *fmc_layer_property(FmcLayer layer)
{
    g_autofree char *name = g_strconcat("layer-", fmc_layer_name(layer), NULL);
    return g_intern_string(name);
}

static const char *switch_name(guint id)
{
    static const char *const names[] = {
        [PROP_ITERATION_BEST] = "iteration-best",
        [PROP_SPLIT_TRAIL] = "split-trail",
        [PROP_CHART_ENTROPY] = "chart-entropy",
        [PROP_CHART_LOG] = "chart-log",
    };
    return id < PROP_FIRST_LAYER ? names[id] : fmc_layer_property(id - PROP_FIRST_LAYER);
}

static gboolean get_switch(const FmcView *view, guint id)
{
    const gboolean switches[] = {
        [PROP_ITERATION_BEST] = view->iteration_best,
        [PROP_SPLIT_TRAIL] = view->pheromone_kind == FMC_PHEROMONE_SPLIT,
        [PROP_CHART_ENTROPY] = view->chart_entropy,
        [PROP_CHART_LOG] = view->chart_log,
    };
    return id < PROP_FIRST_LAYER ? switches[id] : view->layers[id - PROP_FIRST_LAYER];
}

static void set_switch(FmcView *view, guint id, gboolean on)
{
    if (id == PROP_ITERATION_BEST)
        view->iteration_best = on;
    else if (id == PROP_SPLIT_TRAIL)
        view->pheromone_kind = on ? FMC_PHEROMONE_SPLIT : FMC_PHEROMONE_ROUTE;
    else if (id == PROP_CHART_ENTROPY)
        view->chart_entropy = on;
    else if (id == PROP_CHART_LOG)
        view->chart_log = on;
    else
        view->layers[id - PROP_FIRST_LAYER] = on;
}

static void announce(FmcViewState *self)
{
    const FmcScene *scene = &self->scene;
    fmc_object_set_flag(self, "has-selection", &self->has_selection,
                        scene->selected != FMC_NO_POINT);
    fmc_object_set_flag(self, "has-comparison", &self->has_comparison, scene->comparison != NULL);
    fmc_object_set_flag(self, "geographic", &self->geographic,
                        fmc_points_are_geographic(scene->map->points));
    g_signal_emit_by_name(self, "changed");
}

static void frame(FmcViewState *self, FmcPoints *points, gboolean keep_frame)
{
    FmcMap *map = fmc_map_new(points, keep_frame ? self->scene.map : NULL);
    g_clear_pointer(&self->scene.map, fmc_map_unref);
    self->scene.map = map;
}

void fmc_view_state_set_points(FmcViewState *self, FmcPoints *points, gboolean keep_frame,
                               int selected)
{
    frame(self, points, keep_frame);
    g_clear_pointer(&self->scene.comparison, fmc_solution_unref);
    self->scene.lit_edge = (FmcLitEdge){0};
    fmc_view_state_select(self, selected);
}

const FmcScene *fmc_view_state_get_scene(FmcViewState *self)
{
    return &self->scene;
}

const FmcView *fmc_view_state_get_view(FmcViewState *self)
{
    return &self->scene.view;
}

void fmc_view_state_set_view(FmcViewState *self, const FmcView *view)
{
    FmcView before = self->scene.view;
    self->scene.view = *view;
    for (guint id = PROP_ITERATION_BEST; id < PROP_END; id++)
        if (get_switch(&before, id) != get_switch(view, id))
            g_object_notify(G_OBJECT(self), switch_name(id));
    g_object_notify(G_OBJECT(self), "showing");
    g_object_notify(G_OBJECT(self), "chart-x");
    announce(self);
}

const FmcStreetMap *fmc_view_state_get_streets(FmcViewState *self)
{
    const FmcMap *map = fmc_view_state_get_scene(self)->map;
    return map ? map->streets : NULL;
}

const FmcTheme *fmc_view_state_get_theme(FmcViewState *self)
{
    return &self->scene.theme;
}

void fmc_view_state_set_theme(FmcViewState *self, const FmcTheme *theme)
{
    self->scene.theme = *theme;
    announce(self);
}

void fmc_view_state_allow_motion(FmcViewState *self, gboolean allowed)
{
    self->allows_motion = allowed;
    announce(self);
}

gboolean fmc_view_state_moves_ants(FmcViewState *self)
{
    return self->allows_motion && self->scene.view.layers[FMC_LAYER_ANTS];
}

void fmc_view_state_light_edge(FmcViewState *self, FmcLitEdge edge)
{
    if (edge.from == self->scene.lit_edge.from && edge.to == self->scene.lit_edge.to)
        return;
    self->scene.lit_edge = edge;
    announce(self);
}

int fmc_view_state_get_selected(FmcViewState *self)
{
    return self->scene.selected;
}

void fmc_view_state_select(FmcViewState *self, int point)
{
    self->scene.selected = point;
    announce(self);
}

void fmc_view_state_compare(FmcViewState *self, FmcSolution *tours)
{
    g_clear_pointer(&self->scene.comparison, fmc_solution_unref);
    self->scene.comparison = fmc_solution_ref(tours);
    g_object_set(self, fmc_layer_property(FMC_LAYER_COMPARISON), TRUE, NULL);
}

void fmc_view_state_pan(FmcViewState *self, const FmcCamera *camera, FmcXY pixels)
{
    fmc_camera_pan(camera, &self->scene.view, pixels);
    g_signal_emit_by_name(self, "camera-moved");
}

void fmc_view_state_zoom(FmcViewState *self, const FmcCamera *camera, FmcXY pixel, double factor)
{
    fmc_camera_zoom(camera, &self->scene.view, pixel, factor);
    g_signal_emit_by_name(self, "camera-moved");
}

/* The frame is made anew, as edits may have put points outside it. */
void fmc_view_state_fit(FmcViewState *self)
{
    frame(self, self->scene.map->points, FALSE);
    self->scene.view.zoom = 1;
    self->scene.view.pan = (FmcXY){0, 0};
    g_signal_emit_by_name(self, "camera-moved");
}

static void fmc_view_state_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const FmcViewState *self = FMC_VIEW_STATE(object);
    const gboolean flags[] = {
        [PROP_HAS_SELECTION] = self->has_selection,
        [PROP_HAS_COMPARISON] = self->has_comparison,
        [PROP_GEOGRAPHIC] = self->geographic,
    };
    if (id == PROP_SHOWING)
        g_value_set_string(value, self->scene.view.iteration_best ? "colony" : "best");
    else if (id == PROP_CHART_X)
        g_value_set_string(value, fmc_effort_name(self->scene.view.chart_effort));
    else
        g_value_set_boolean(value, id < PROP_ITERATION_BEST ? flags[id]
                                                            : get_switch(&self->scene.view, id));
}

static void fmc_view_state_set_property(GObject *object, guint id, const GValue *value,
                                        GParamSpec *spec)
{
    FmcViewState *self = FMC_VIEW_STATE(object);
    FmcView view = self->scene.view;
    if (id == PROP_SHOWING)
        view.iteration_best = g_strcmp0(g_value_get_string(value), "colony") == 0;
    else if (id == PROP_CHART_X)
        view.chart_effort = fmc_effort_from_name(g_value_get_string(value));
    else
        set_switch(&view, id, g_value_get_boolean(value));
    fmc_view_state_set_view(self, &view);
}

static void fmc_view_state_finalize(GObject *object)
{
    fmc_scene_clear(&FMC_VIEW_STATE(object)->scene);
    G_OBJECT_CLASS(fmc_view_state_parent_class)->finalize(object);
}

static void fmc_view_state_class_init(FmcViewStateClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = fmc_view_state_get_property;
    object_class->set_property = fmc_view_state_set_property;
    object_class->finalize = fmc_view_state_finalize;
    fmc_class_add_flag(klass, PROP_HAS_SELECTION, "has-selection", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_HAS_COMPARISON, "has-comparison", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_GEOGRAPHIC, "geographic", G_PARAM_READABLE);
    for (guint id = PROP_ITERATION_BEST; id < PROP_END; id++)
        fmc_class_add_flag(klass, id, switch_name(id), G_PARAM_READWRITE);
    g_object_class_install_property(
        object_class, PROP_SHOWING,
        g_param_spec_string("showing", NULL, NULL, "best", G_PARAM_READWRITE));
    g_object_class_install_property(
        object_class, PROP_CHART_X,
        g_param_spec_string("chart-x", NULL, NULL, "iterations", G_PARAM_READWRITE));
    fmc_class_add_signal(klass, "changed");
    fmc_class_add_signal(klass, "camera-moved");
}

static void fmc_view_state_init(FmcViewState *self)
{
    g_autoptr(FmcPoints) none = fmc_points_new(0, FMC_METRIC_EUCLIDEAN);
    self->scene = fmc_scene_default();
    frame(self, none, FALSE);
}

FmcViewState *fmc_view_state_new(void)
{
    return g_object_new(FMC_TYPE_VIEW_STATE, NULL);
}
