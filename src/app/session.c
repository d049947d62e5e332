#include "app/session.h"

#include "content/samples.h"

enum {
    FIGURES_INTERVAL_MS = 120,
};

G_DEFINE_FINAL_TYPE(FmcSession, fmc_session, G_TYPE_OBJECT)

void fmc_session_announce(FmcSession *self, FmcChange change)
{
    g_signal_emit_by_name(self, "changed", (guint)change);
}

void fmc_session_watch(FmcSession *self, gpointer watcher, FmcWatchFunc func)
{
    g_object_set_data_full(watcher, "fmc-session", g_object_ref(self), g_object_unref);
    g_signal_connect_object(self, "changed", G_CALLBACK(func), watcher, G_CONNECT_SWAPPED);
    func(watcher, FMC_CHANGE_ALL);
}

void fmc_session_notify(FmcSession *self, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_signal_emit_by_name(self, "notice", message);
}

/* The timer stops when no snapshot came since its last beat, so a paused window sleeps. */
static gboolean announce_figures(gpointer data)
{
    FmcSession *self = data;
    if (!self->figures_due) {
        self->figures_timer = 0;
        return G_SOURCE_REMOVE;
    }
    self->figures_due = FALSE;
    fmc_session_announce(self, FMC_CHANGE_FIGURES);
    return G_SOURCE_CONTINUE;
}

static void on_snapshot(gpointer data)
{
    FmcSession *self = data;
    FmcChange change = FMC_CHANGE_PICTURE;
    if (!fmc_session_is_running(self)) {
        change |= FMC_CHANGE_FIGURES | FMC_CHANGE_MODE;
    } else if (self->figures_timer == 0) {
        change |= FMC_CHANGE_FIGURES;
        self->figures_timer = g_timeout_add(FIGURES_INTERVAL_MS, announce_figures, self);
    } else {
        self->figures_due = TRUE;
    }
    fmc_session_announce(self, change);
}

FmcLane *fmc_session_new_lane(FmcSession *self, const FmcSettings *chosen)
{
    return fmc_lane_new(chosen, on_snapshot, self);
}

FmcPoints *fmc_session_points(const FmcSession *self)
{
    return self->map->points;
}

FmcSnapshot *fmc_session_snapshot(const FmcSession *self, const FmcLane *lane)
{
    if (self->scrubbed == FMC_LIVE)
        return lane->latest;
    return fmc_timeline_nearest(lane->timeline, self->scrubbed);
}

FmcScene fmc_session_scene(FmcSession *self, FmcLane *lane)
{
    FmcScene scene = fmc_scene_default();
    scene.map = self->map;
    scene.snapshot = fmc_session_snapshot(self, lane);
    scene.comparison = self->comparison;
    scene.view = self->view;
    scene.theme = self->theme;
    scene.selected = self->selected;
    scene.colours = fmc_lane_colours(lane, fmc_scene_solution(&scene));

    const FmcTrace *trace = fmc_session_trace(self);
    if (trace && lane == self->lane)
        scene.trace_step = MIN(self->trace_step, fmc_trace_step_count(trace) - 1);
    return scene;
}

void fmc_session_set_view(FmcSession *self, const FmcView *view)
{
    self->view = *view;
    fmc_session_drive(self);
    fmc_session_announce(self, FMC_CHANGE_VIEW | FMC_CHANGE_PICTURE | FMC_CHANGE_FIGURES);
}

/* The frame is made anew, as edits may have put points outside it. */
void fmc_session_fit(FmcSession *self)
{
    FmcMap *map = fmc_map_new(fmc_session_points(self), NULL);
    fmc_map_unref(self->map);
    self->map = map;
    self->view.zoom = 1;
    self->view.pan = (FmcXY){0, 0};
    fmc_session_announce(self, FMC_CHANGE_PICTURE | FMC_CHANGE_CAMERA);
}

gboolean fmc_session_has_split_pheromone(const FmcSession *self)
{
    return fmc_settings_get_int(fmc_lane_settings(self->lane), FMC_SETTING_TRAILS) > 1;
}

void fmc_session_set_theme(FmcSession *self, const FmcTheme *theme)
{
    self->theme = *theme;
    fmc_session_announce(self, FMC_CHANGE_VIEW | FMC_CHANGE_PICTURE | FMC_CHANGE_FIGURES);
}

void fmc_session_set_tool(FmcSession *self, FmcTool tool)
{
    self->tool = tool;
    fmc_session_announce(self, FMC_CHANGE_MODE);
}

void fmc_session_select(FmcSession *self, int point)
{
    self->selected = point;
    fmc_session_announce(self, FMC_CHANGE_MODE | FMC_CHANGE_PICTURE);
}

void fmc_session_close(FmcSession *self)
{
    g_clear_handle_id(&self->figures_timer, g_source_remove);
    g_clear_pointer(&self->rival, fmc_lane_free);
    g_clear_pointer(&self->study, fmc_study_free);
    g_clear_pointer(&self->lane->runner, fmc_runner_free);
}

static void fmc_session_finalize(GObject *object)
{
    FmcSession *self = FMC_SESSION(object);
    fmc_session_close(self);
    fmc_lane_free(self->lane);
    fmc_document_free(self->document);
    fmc_map_unref(self->map);
    g_clear_pointer(&self->comparison, fmc_solution_unref);
    g_ptr_array_unref(self->pins);
    G_OBJECT_CLASS(fmc_session_parent_class)->finalize(object);
}

static void fmc_session_class_init(FmcSessionClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = fmc_session_finalize;
    g_signal_new("changed", FMC_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 1, G_TYPE_UINT);
    g_signal_new("notice", FMC_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
}

static void fmc_session_init(FmcSession *self)
{
    g_autoptr(FmcSettings) settings = fmc_sample_settings();
    g_autoptr(FmcPoints) blank = fmc_points_new(0, FMC_METRIC_EUCLIDEAN);
    self->lane = fmc_session_new_lane(self, settings);
    self->pins = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_snapshot_unref);
    self->view = fmc_view_default();
    fmc_session_open(self, fmc_document_new(blank), settings, NULL, NULL);
}

FmcSession *fmc_session_new(void)
{
    return g_object_new(FMC_TYPE_SESSION, NULL);
}
