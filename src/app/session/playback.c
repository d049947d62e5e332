#include "app/session/playback.h"

#include "app/session/playback-private.h"
#include "app/session/properties.h"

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

static gboolean can_go_on(FmcLane *lane)
{
    const FmcSnapshot *latest = lane ? fmc_lane_get_latest(lane) : NULL;
    return lane && fmc_lane_get_runner(lane) && !(latest && latest->finished);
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

FmcLane *fmc_playback_make_lane(FmcPlayback *self, const FmcSettings *chosen)
{
    FmcLane *lane = fmc_lane_new(chosen);
    fmc_object_watch(lane, "snapshot", G_CALLBACK(fmc_playback_announce), self);
    return lane;
}

FmcLane *fmc_playback_get_lane(FmcPlayback *self)
{
    return self->lane;
}

FmcLane *fmc_playback_get_rival(FmcPlayback *self)
{
    return self->rival;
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
    self->lane = fmc_playback_make_lane(self, none);
    self->scrubbed = FMC_LIVE;
    self->ant = FMC_NO_ANT;
}

FmcPlayback *fmc_playback_new(void)
{
    return g_object_new(FMC_TYPE_PLAYBACK, NULL);
}
