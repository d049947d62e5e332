#include "app/session/playback.h"

#include "app/session/playback-private.h"
#include "app/session/properties.h"
#include "content/samples.h"

enum {
    PROP_PACE = 1,
    PROP_GUESSING,
    PROP_RUNNING,
    PROP_RACING,
    PROP_FOLLOWING,
    PROP_CAN_FOLLOW,
    PROP_CAN_HAND_OVER,
    PROP_HAS_SPLIT_PHEROMONE,
};

G_DEFINE_FINAL_TYPE(FmcPlayback, fmc_playback, G_TYPE_OBJECT)

static FmcRunner *runner_of(FmcLane *lane)
{
    return lane ? fmc_lane_get_runner(lane) : NULL;
}

static gboolean can_go_on(FmcLane *lane)
{
    const FmcSnapshot *latest = lane ? fmc_lane_get_latest(lane) : NULL;
    return runner_of(lane) && !(latest && latest->finished);
}

void fmc_playback_announce(FmcPlayback *self)
{
    const FmcPlan *plan = fmc_lane_get_plan(self->lane);
    const FmcSnapshot *latest = fmc_lane_get_latest(self->lane);
    gboolean has_split = fmc_colony_has_pheromone(
        fmc_lane_get_colony(self->lane), fmc_lane_get_settings(self->lane), FMC_PHEROMONE_SPLIT);
    fmc_object_set_flag(self, "running", &self->running,
                        self->playing && (can_go_on(self->lane) || can_go_on(self->rival)));
    fmc_object_set_flag(self, "racing", &self->racing, self->rival != NULL);
    fmc_object_set_flag(self, "following", &self->following, self->ant != FMC_NO_ANT);
    fmc_object_set_flag(self, "can-follow", &self->can_follow, plan && plan->colony->trace);
    fmc_object_set_flag(self, "can-hand-over", &self->can_hand_over,
                        plan && latest && latest->best && plan->colony != fmc_colony_strongest());
    fmc_object_set_flag(self, "has-split-pheromone", &self->has_split_pheromone, has_split);
    g_signal_emit_by_name(self, "moved");
}

static FmcLane *lane_new(FmcPlayback *self, const FmcSettings *chosen)
{
    FmcLane *lane = fmc_lane_new(chosen);
    fmc_object_watch(lane, "snapshot", G_CALLBACK(fmc_playback_announce), self);
    return lane;
}

/* In iterations a second; 0 is full speed. A run with a limit is wanted for its result. */
static double natural_pace(FmcLane *lane)
{
    const FmcSettings *chosen = fmc_lane_get_chosen(lane);
    gboolean limited = fmc_settings_has(chosen, FMC_SETTING_ITERATIONS) ||
                       fmc_settings_has(chosen, FMC_SETTING_TIME);
    return limited || fmc_lane_get_colony(lane)->unpaced ? 0 : FMC_SAMPLE_PACE;
}

static void keep_pace(FmcPlayback *self, double pace)
{
    if (pace == self->pace)
        return;
    self->pace = pace;
    g_object_notify(G_OBJECT(self), "pace");
}

static void drive_lane(FmcPlayback *self, FmcLane *lane)
{
    FmcRunner *runner = runner_of(lane);
    if (!runner)
        return;
    fmc_runner_want(runner, self->details);
    fmc_runner_set_pace(runner, self->pace);

    if (self->ant != FMC_NO_ANT && fmc_lane_get_colony(lane)->trace)
        fmc_runner_follow(runner, self->ant, self->trace_step);
    else
        fmc_runner_stop_following(runner);

    if (self->playing)
        fmc_runner_play(runner);
    else
        fmc_runner_pause(runner);
}

static void drive(FmcPlayback *self)
{
    if (!self->pace_chosen)
        keep_pace(self, natural_pace(self->lane));
    if (!fmc_lane_get_colony(self->lane)->trace)
        self->ant = FMC_NO_ANT;
    drive_lane(self, self->lane);
    drive_lane(self, self->rival);
}

void fmc_playback_go(FmcPlayback *self, gboolean playing, gint64 scrubbed, int ant)
{
    self->playing = playing;
    self->stepped = self->revealed = FALSE;
    self->scrubbed = scrubbed;
    self->ant = ant;
    drive(self);
    fmc_playback_announce(self);
}

/* Once the user's lane has been restarted. */
static void follow_restart(FmcPlayback *self, FmcPoints *points)
{
    fmc_points_ref(points);
    g_clear_pointer(&self->points, fmc_points_unref);
    self->points = points;
    if (self->rival)
        fmc_lane_restart(self->rival, points, NULL);
    self->trace_step = 0;
    fmc_playback_go(self, self->playing, FMC_LIVE, self->ant);
    g_signal_emit_by_name(self, "settings-changed");
}

void fmc_playback_open(FmcPlayback *self, FmcPoints *points, const FmcSettings *chosen,
                       FmcSnapshot *saved)
{
    g_clear_object(&self->rival);
    fmc_lane_choose(self->lane, chosen);
    self->playing = FALSE;
    self->ant = FMC_NO_ANT;
    fmc_lane_restart(self->lane, points, saved);
    follow_restart(self, points);
}

void fmc_playback_close(FmcPlayback *self)
{
    g_clear_object(&self->rival);
    fmc_lane_stop(self->lane);
}

FmcLane *fmc_playback_get_lane(FmcPlayback *self)
{
    return self->lane;
}

FmcLane *fmc_playback_get_rival(FmcPlayback *self)
{
    return self->rival;
}

void fmc_playback_compare(FmcPlayback *self, const FmcSettings *own, const FmcSettings *rival)
{
    FmcLane *lane = lane_new(self, rival);
    fmc_lane_choose(self->lane, own);
    g_clear_object(&self->rival);
    self->rival = lane;
    self->playing = FALSE;
    self->ant = FMC_NO_ANT;
    fmc_playback_reset(self);
}

void fmc_playback_race(FmcPlayback *self, const FmcSettings *rival)
{
    if (rival) {
        fmc_playback_compare(self, fmc_lane_get_chosen(self->lane), rival);
        fmc_playback_play(self);
    } else {
        g_clear_object(&self->rival);
        fmc_playback_announce(self);
    }
}

void fmc_playback_hand_over(FmcPlayback *self, const FmcSettings *chosen, FmcSnapshot *tours)
{
    fmc_playback_open(self, self->points, chosen, tours);
    fmc_playback_play(self);
}

void fmc_playback_steer(FmcPlayback *self, const FmcSettings *chosen, FmcPlan *plan)
{
    fmc_lane_choose(self->lane, chosen);
    /* A race is only fair from the start. */
    if (!plan || self->rival || !fmc_lane_steer(self->lane, plan)) {
        fmc_playback_restore(self, self->points);
        return;
    }
    drive(self);
    g_signal_emit_by_name(self, "settings-changed");
}

void fmc_playback_reset(FmcPlayback *self)
{
    fmc_lane_restart(self->lane, self->points, NULL);
    follow_restart(self, self->points);
}

static void fill_map(FmcPlayback *self)
{
    if (!self->playing && self->ant == FMC_NO_ANT && !fmc_lane_get_run(self->lane))
        fmc_playback_step(self);
}

void fmc_playback_restart(FmcPlayback *self)
{
    fmc_playback_reset(self);
    fill_map(self);
}

void fmc_playback_restore(FmcPlayback *self, FmcPoints *points)
{
    if (self->rival)
        fmc_lane_restart(self->lane, points, NULL);
    else
        fmc_lane_restart_or_restore(self->lane, points);
    follow_restart(self, points);
    fill_map(self);
}

void fmc_playback_want(FmcPlayback *self, FmcDetails details)
{
    if (details == self->details)
        return;
    self->details = details;
    drive(self);
}

gboolean fmc_playback_is_playing(FmcPlayback *self)
{
    return self->playing;
}

gboolean fmc_playback_is_running(FmcPlayback *self)
{
    return self->running;
}

gboolean fmc_playback_is_advancing(FmcPlayback *self)
{
    return self->playing || (self->stepped && self->ant == FMC_NO_ANT);
}

void fmc_playback_play(FmcPlayback *self)
{
    fmc_playback_go(self, TRUE, FMC_LIVE, FMC_NO_ANT);
}

void fmc_playback_pause(FmcPlayback *self)
{
    fmc_playback_go(self, FALSE, self->scrubbed, self->ant);
}

void fmc_playback_step(FmcPlayback *self)
{
    self->trace_step = 0;
    fmc_playback_go(self, FALSE, FMC_LIVE, self->ant);
    self->stepped = TRUE;
    if (runner_of(self->lane))
        fmc_runner_step(runner_of(self->lane));
    if (runner_of(self->rival))
        fmc_runner_step(runner_of(self->rival));
}

double fmc_playback_get_pace(FmcPlayback *self)
{
    return self->pace;
}

void fmc_playback_set_pace(FmcPlayback *self, double pace)
{
    self->pace_chosen = TRUE;
    keep_pace(self, pace);
    drive(self);
}

void fmc_playback_unset_pace(FmcPlayback *self)
{
    self->pace_chosen = FALSE;
    drive(self);
}

void fmc_playback_scrub(FmcPlayback *self, gint64 iteration)
{
    const FmcSnapshot *latest = fmc_lane_get_latest(self->lane);
    fmc_playback_go(self, FALSE, latest && iteration < latest->iteration ? iteration : FMC_LIVE,
                    FMC_NO_ANT);
}

void fmc_playback_scrub_by(FmcPlayback *self, int moments)
{
    const FmcSnapshot *shown = fmc_playback_get_shown(self, self->lane);
    if (shown)
        fmc_playback_scrub(self, MAX(1, fmc_lane_iteration_beside(self->lane, shown, moments)));
}

gint64 fmc_playback_get_scrubbed(FmcPlayback *self)
{
    return self->scrubbed;
}

FmcSnapshot *fmc_playback_get_shown(FmcPlayback *self, FmcLane *lane)
{
    if (self->scrubbed == FMC_LIVE)
        return fmc_lane_get_latest(lane);
    return fmc_timeline_nearest(fmc_lane_get_timeline(lane), self->scrubbed);
}

static void fmc_playback_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const FmcPlayback *self = FMC_PLAYBACK(object);
    const gboolean flags[] = {
        [PROP_GUESSING] = self->guessing,
        [PROP_RUNNING] = self->running,
        [PROP_RACING] = self->racing,
        [PROP_FOLLOWING] = self->following,
        [PROP_CAN_FOLLOW] = self->can_follow,
        [PROP_CAN_HAND_OVER] = self->can_hand_over,
        [PROP_HAS_SPLIT_PHEROMONE] = self->has_split_pheromone,
    };
    if (id == PROP_PACE)
        g_value_set_double(value, self->pace);
    else
        g_value_set_boolean(value, flags[id]);
}

static void fmc_playback_set_property(GObject *object, guint id, const GValue *value,
                                      GParamSpec *spec)
{
    FmcPlayback *self = FMC_PLAYBACK(object);
    self->revealed = FALSE;
    fmc_object_set_flag(self, "guessing", &self->guessing, g_value_get_boolean(value));
    fmc_playback_announce(self);
}

static void fmc_playback_finalize(GObject *object)
{
    FmcPlayback *self = FMC_PLAYBACK(object);
    g_clear_object(&self->rival);
    g_object_unref(self->lane);
    g_clear_pointer(&self->points, fmc_points_unref);
    G_OBJECT_CLASS(fmc_playback_parent_class)->finalize(object);
}

static void fmc_playback_class_init(FmcPlaybackClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = fmc_playback_get_property;
    object_class->set_property = fmc_playback_set_property;
    object_class->finalize = fmc_playback_finalize;
    g_object_class_install_property(
        object_class, PROP_PACE,
        g_param_spec_double("pace", NULL, NULL, 0, G_MAXDOUBLE, 0, G_PARAM_READABLE));
    fmc_class_add_flag(klass, PROP_GUESSING, "guessing", G_PARAM_READWRITE);
    fmc_class_add_flag(klass, PROP_RUNNING, "running", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_RACING, "racing", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_FOLLOWING, "following", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_CAN_FOLLOW, "can-follow", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_CAN_HAND_OVER, "can-hand-over", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_HAS_SPLIT_PHEROMONE, "has-split-pheromone", G_PARAM_READABLE);
    fmc_class_add_signal(klass, "moved");
    fmc_class_add_signal(klass, "settings-changed");
}

static void fmc_playback_init(FmcPlayback *self)
{
    g_autoptr(FmcSettings) none = fmc_settings_new();
    self->lane = lane_new(self, none);
    self->scrubbed = FMC_LIVE;
    self->ant = FMC_NO_ANT;
}

FmcPlayback *fmc_playback_new(void)
{
    return g_object_new(FMC_TYPE_PLAYBACK, NULL);
}
