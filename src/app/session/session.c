#include "app/session/session.h"

#include "colony/pheromone-use.h"
#include "content/samples.h"

enum {
    FIGURES_INTERVAL_MS = 120,
    WATCHABLE_PACE = 15, /* up to this, the charts keep step with the map */
};

struct _FmcSession {
    GObject parent_instance;

    FmcDocument *document;
    FmcPlayback *playback;
    FmcViewState *view_state;
    FmcWorkspace *workspace;
    FmcRoadDistances *road_distances;
    FmcStudy *study;
    FmcChanges *changes;
    FmcColonySettings *colony_settings;

    gboolean unsaved, colony_chosen, closed;
    const FmcColonyClass *viewed; /* the colony that the view was made to suit */
    guint figures_timer;
    gboolean figures_due;
};

enum {
    PROP_UNSAVED = 1,
    PROP_DOCUMENT,
    PROP_PLAYBACK,
    PROP_VIEW_STATE,
    PROP_WORKSPACE,
    PROP_STUDY,
};

G_DEFINE_FINAL_TYPE(FmcSession, fmc_session, G_TYPE_OBJECT)

FmcDocument *fmc_session_get_document(FmcSession *self)
{
    return self->document;
}

FmcPlayback *fmc_session_get_playback(FmcSession *self)
{
    return self->playback;
}

FmcViewState *fmc_session_get_view_state(FmcSession *self)
{
    return self->view_state;
}

FmcWorkspace *fmc_session_get_workspace(FmcSession *self)
{
    return self->workspace;
}

FmcRunList *fmc_session_get_runs(FmcSession *self)
{
    return fmc_study_get_runs(self->study);
}

FmcRoadDistances *fmc_session_get_road_distances(FmcSession *self)
{
    return self->road_distances;
}

FmcStudy *fmc_session_get_study(FmcSession *self)
{
    return self->study;
}

FmcChanges *fmc_session_get_changes(FmcSession *self)
{
    return self->changes;
}

FmcColonySettings *fmc_session_get_colony_settings(FmcSession *self)
{
    return self->colony_settings;
}

FmcPoints *fmc_session_get_points(FmcSession *self)
{
    return fmc_document_get_points(self->document);
}

FmcLane *fmc_session_get_lane(FmcSession *self)
{
    return fmc_playback_get_lane(self->playback);
}

const FmcTheme *fmc_session_get_theme(FmcSession *self)
{
    return fmc_view_state_get_theme(self->view_state);
}

FmcScene fmc_session_get_scene(FmcSession *self, FmcLane *lane)
{
    FmcScene scene = *fmc_view_state_get_scene(self->view_state);
    scene.snapshot = fmc_playback_get_shown(self->playback, lane);
    if (fmc_playback_get_trace(self->playback) && scene.snapshot && scene.snapshot->trace)
        scene.trace_step = MIN(fmc_playback_get_trace_step(self->playback),
                               fmc_trace_step_count(scene.snapshot->trace) - 1);
    scene.hide_choice = fmc_playback_hides_choice(self->playback);
    return scene;
}

/* Ants that build whole tours are watched as they are now, and other colonies for their result.
 * Pheromone that no ant heeds explains nothing. */
static void show_as_suits(FmcSession *self, FmcView view)
{
    FmcLane *lane = fmc_session_get_lane(self);
    if (fmc_colony_ignores_pheromone(fmc_lane_get_colony(lane), fmc_lane_get_chosen(lane)))
        view.layers[FMC_LAYER_HEATMAP] = FALSE;
    else if (self->viewed && fmc_colony_ignores_pheromone(self->viewed, NULL))
        view.layers[FMC_LAYER_HEATMAP] = TRUE;
    self->viewed = fmc_lane_get_colony(lane);
    view.iteration_best = self->viewed->ants != NULL;
    fmc_view_state_set_view(self->view_state, &view);
}

static const FmcStreetMap *get_streets(FmcSession *self)
{
    const FmcMap *map = fmc_view_state_get_scene(self->view_state)->map;
    return map ? map->streets : NULL;
}

void fmc_session_reset_view(FmcSession *self)
{
    show_as_suits(self, fmc_view_default());
}

static void follow_colony(FmcSession *self)
{
    fmc_colony_settings_note(self->colony_settings,
                             fmc_lane_get_chosen(fmc_session_get_lane(self)));
    fmc_changes_update(self->changes);
    if (self->viewed != fmc_lane_get_colony(fmc_session_get_lane(self)))
        show_as_suits(self, *fmc_view_state_get_view(self->view_state));
}

/* A run that gives way to flags stays in the table, as saving would otherwise lose it. */
static void open_studies(FmcSession *self, const FmcExperiment *experiment, gboolean goes_on)
{
    fmc_study_open(self->study, experiment->studies);
    if (experiment->snapshot && !goes_on)
        fmc_run_list_add(fmc_session_get_runs(self), FMC_ORIGIN_REPLACED, experiment->snapshot,
                         FALSE);
    fmc_changes_store_studies(self->changes, fmc_study_get_revision(self->study));
}

static void show_points(FmcSession *self, gboolean keep_frame, int selected)
{
    gboolean had_streets = get_streets(self) != NULL;
    fmc_view_state_set_points(self->view_state, fmc_session_get_points(self), keep_frame, selected);
    if (had_streets != (get_streets(self) != NULL)) {
        FmcView view = *fmc_view_state_get_view(self->view_state);
        fmc_view_suit_roads(&view, !had_streets);
        fmc_view_state_set_view(self->view_state, &view);
    }
}

void fmc_session_open(FmcSession *self, FmcPoints *points, const FmcPointsOrigin *origin,
                      const FmcSettings *chosen, FmcSnapshot *saved,
                      const FmcExperiment *experiment)
{
    g_clear_pointer(&self->colony_settings, fmc_colony_settings_free);
    self->colony_settings = fmc_colony_settings_new(experiment ? experiment->colonies : NULL);
    fmc_document_open(self->document, points, origin);
    fmc_road_distances_adopt(self->road_distances);
    fmc_lane_forget_runs(fmc_session_get_lane(self));
    fmc_playback_open(self->playback, points, chosen, saved);
    show_points(self, FALSE, FMC_NO_POINT);
    if (experiment)
        open_studies(self, experiment, saved != NULL);
    fmc_changes_store_run(self->changes, fmc_lane_get_settings(fmc_session_get_lane(self)), saved);
    fmc_workspace_drop_tool(self->workspace);

    FmcView fitted = *fmc_view_state_get_view(self->view_state);
    fitted.zoom = 1;
    fitted.pan = (FmcXY){0, 0};
    fmc_view_state_set_view(self->view_state, experiment ? &experiment->view : &fitted);
    g_signal_emit_by_name(self, "opened");
}

void fmc_session_follow_document(FmcSession *self, gboolean keep_frame, int selected)
{
    fmc_colony_settings_forget(self->colony_settings, FMC_SETTING_DEPOT);
    fmc_colony_settings_forget(self->colony_settings, FMC_SETTING_DEPOTS);
    fmc_playback_restore(self->playback, fmc_session_get_points(self));
    show_points(self, keep_frame, selected);
}

/* The picture stays put on the same streets, as after an edit. */
static void follow_road_distances(FmcSession *self)
{
    const FmcRoads *roads = fmc_session_get_points(self)->roads;
    gboolean same_streets = roads && roads->streets == get_streets(self);
    fmc_session_follow_document(self, same_streets, fmc_view_state_get_selected(self->view_state));
    if (!same_streets)
        fmc_view_state_fit(self->view_state);
}

gboolean fmc_session_is_unsaved(FmcSession *self)
{
    return self->unsaved;
}

static void update_unsaved(FmcSession *self)
{
    fmc_object_set_flag(self, "unsaved", &self->unsaved, fmc_changes_get(self->changes) != 0);
}

gboolean fmc_session_get_colony_chosen(FmcSession *self)
{
    return self->colony_chosen;
}

void fmc_session_set_colony_chosen(FmcSession *self, gboolean chosen)
{
    self->colony_chosen = chosen;
}

void fmc_session_notify(FmcSession *self, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!self->closed)
        g_signal_emit_by_name(self, "notice", message);
}

gboolean fmc_session_report(FmcSession *self, const GError *error)
{
    if (error)
        fmc_session_notify(self, "%s", error->message);
    return error != NULL;
}

/* A lesson's races are not the user's work. */
static void update_runs(FmcSession *self)
{
    FmcRunList *runs = fmc_session_get_runs(self);
    FmcLane *rival = fmc_playback_get_rival(self->playback);
    FmcLane *lanes[] = {fmc_session_get_lane(self), rival};
    for (gsize i = 0; i < G_N_ELEMENTS(lanes) && lanes[i]; i++) {
        const FmcSnapshot *latest = fmc_lane_get_latest(lanes[i]);
        if (latest && rival && !fmc_workspace_is_teaching(self->workspace))
            fmc_run_list_keep_racer(runs, latest);
        if (latest)
            fmc_run_list_learn(runs, latest);
    }
}

static void announce_figures(FmcSession *self)
{
    self->figures_due = FALSE;
    g_signal_emit_by_name(self, "figures-changed");
}

/* The timer stops when no snapshot came since its last beat, so a paused window sleeps. */
static gboolean on_figures_timer(gpointer data)
{
    FmcSession *self = data;
    if (!self->figures_due) {
        self->figures_timer = 0;
        return G_SOURCE_REMOVE;
    }
    announce_figures(self);
    return G_SOURCE_CONTINUE;
}

static void on_playback_moved(FmcSession *self)
{
    g_signal_emit_by_name(self, "scene-changed");
    double pace = fmc_playback_get_pace(self->playback);
    if (!fmc_playback_is_running(self->playback) || (pace > 0 && pace <= WATCHABLE_PACE)) {
        announce_figures(self);
    } else if (self->figures_timer == 0) {
        self->figures_timer = g_timeout_add(FIGURES_INTERVAL_MS, on_figures_timer, self);
        announce_figures(self);
    } else {
        self->figures_due = TRUE;
    }
}

static void on_view_changed(FmcSession *self)
{
    const FmcView *view = fmc_view_state_get_view(self->view_state);
    FmcDetails details = FMC_DETAIL_PHEROMONE;
    if (view->chart_entropy)
        details |= FMC_DETAIL_ENTROPY;
    if (view->layers[FMC_LAYER_FIRMNESS])
        details |= FMC_DETAIL_FIRMNESS;
    if (view->layers[FMC_LAYER_ANTS])
        details |= FMC_DETAIL_ANTS;
    fmc_playback_want(self->playback, details);
    g_signal_emit_by_name(self, "scene-changed");
    announce_figures(self);
}

void fmc_session_close(FmcSession *self)
{
    if (self->closed)
        return;
    self->closed = TRUE;
    fmc_road_distances_cancel(self->road_distances);
    fmc_study_stop(self->study);
    fmc_playback_close(self->playback);
}

gboolean fmc_session_is_closed(FmcSession *self)
{
    return self->closed;
}

static void fmc_session_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const FmcSession *self = FMC_SESSION(object);
    const gpointer parts[] = {
        [PROP_DOCUMENT] = self->document,     [PROP_PLAYBACK] = self->playback,
        [PROP_VIEW_STATE] = self->view_state, [PROP_WORKSPACE] = self->workspace,
        [PROP_STUDY] = self->study,
    };
    if (id == PROP_UNSAVED)
        g_value_set_boolean(value, self->unsaved);
    else
        g_value_set_object(value, parts[id]);
}

static void fmc_session_finalize(GObject *object)
{
    FmcSession *self = FMC_SESSION(object);
    g_clear_handle_id(&self->figures_timer, g_source_remove);
    g_object_unref(self->document);
    g_object_unref(self->playback);
    g_object_unref(self->view_state);
    g_object_unref(self->workspace);
    g_object_unref(self->road_distances);
    g_object_unref(self->study);
    g_object_unref(self->changes);
    fmc_colony_settings_free(self->colony_settings);
    G_OBJECT_CLASS(fmc_session_parent_class)->finalize(object);
}

static void fmc_session_class_init(FmcSessionClass *klass)
{
    G_OBJECT_CLASS(klass)->get_property = fmc_session_get_property;
    G_OBJECT_CLASS(klass)->finalize = fmc_session_finalize;
    fmc_class_add_flag(klass, PROP_UNSAVED, "unsaved", G_PARAM_READABLE);
    fmc_class_add_part(klass, PROP_DOCUMENT, "document", FMC_TYPE_DOCUMENT);
    fmc_class_add_part(klass, PROP_PLAYBACK, "playback", FMC_TYPE_PLAYBACK);
    fmc_class_add_part(klass, PROP_VIEW_STATE, "view-state", FMC_TYPE_VIEW_STATE);
    fmc_class_add_part(klass, PROP_WORKSPACE, "workspace", FMC_TYPE_WORKSPACE);
    fmc_class_add_part(klass, PROP_STUDY, "study", FMC_TYPE_STUDY);
    fmc_class_add_signal(klass, "opened");
    fmc_class_add_signal(klass, "scene-changed");
    fmc_class_add_signal(klass, "figures-changed");
    g_signal_new("notice", FMC_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
}

/* It starts with a blank map. */
static void fmc_session_init(FmcSession *self)
{
    self->document = fmc_document_new();
    self->playback = fmc_playback_new();
    self->view_state = fmc_view_state_new();
    self->workspace = fmc_workspace_new();
    self->road_distances = fmc_road_distances_new(self->document);
    self->study = fmc_study_new();
    fmc_object_watch(self->road_distances, "replaced", G_CALLBACK(follow_road_distances), self);
    fmc_object_watch(self->document, "notify::modified", G_CALLBACK(update_unsaved), self);
    self->changes =
        fmc_changes_new(self->document, fmc_session_get_lane(self), self->study, self->workspace);
    fmc_object_watch(self->changes, "notify::any", G_CALLBACK(update_unsaved), self);
    fmc_object_watch(self->playback, "moved", G_CALLBACK(on_playback_moved), self);
    fmc_object_watch(self->playback, "settings-changed", G_CALLBACK(follow_colony), self);
    fmc_object_watch(self, "figures-changed", G_CALLBACK(update_runs), self);
    fmc_object_watch(self->view_state, "changed", G_CALLBACK(on_view_changed), self);
    fmc_object_watch(fmc_session_get_runs(self), "changed", G_CALLBACK(announce_figures), self);

    g_autoptr(FmcSettings) settings = fmc_sample_settings();
    fmc_session_open(self, fmc_session_get_points(self), &(FmcPointsOrigin){0}, settings, NULL,
                     NULL);
}
