#include "app/session/lane.h"

#include "app/session/properties.h"

struct _FmcLane {
    GObject parent_instance;

    FmcSettings *chosen;
    FmcPlan *plan;
    char *refusal;
    FmcRunner *runner;
    FmcSnapshot *latest;
    FmcTimeline *timeline;
};

G_DEFINE_FINAL_TYPE(FmcLane, fmc_lane, G_TYPE_OBJECT)

const FmcSettings *fmc_lane_get_chosen(FmcLane *self)
{
    return self->chosen;
}

void fmc_lane_choose(FmcLane *self, const FmcSettings *chosen)
{
    FmcSettings *copy = fmc_settings_copy(chosen);
    fmc_settings_free(self->chosen);
    self->chosen = copy;
}

void fmc_lane_stop(FmcLane *self)
{
    g_clear_pointer(&self->runner, fmc_runner_free);
}

static void forget_run(FmcLane *self)
{
    fmc_lane_stop(self);
    g_clear_pointer(&self->plan, fmc_plan_unref);
    g_clear_pointer(&self->refusal, g_free);
    g_clear_pointer(&self->latest, fmc_snapshot_unref);
    g_clear_pointer(&self->timeline, fmc_timeline_free);
}

static void take_snapshot(FmcSnapshot *snapshot, gpointer data)
{
    FmcLane *self = data;
    g_clear_pointer(&self->latest, fmc_snapshot_unref);
    self->latest = fmc_snapshot_ref(snapshot);
    fmc_timeline_add(self->timeline, snapshot);
    g_signal_emit_by_name(self, "snapshot");
}

void fmc_lane_restart(FmcLane *self, FmcPoints *points, FmcSnapshot *saved)
{
    forget_run(self);
    self->timeline = fmc_timeline_new(FMC_TIMELINE_COUNT, FMC_TIMELINE_BYTES);

    g_autoptr(GError) error = NULL;
    self->plan = fmc_plan_new(points, self->chosen, &error);
    if (self->plan)
        self->runner = fmc_runner_new(self->plan, saved, take_snapshot, self);
    else
        self->refusal = g_strdup(error->message);
}

gboolean fmc_lane_steer(FmcLane *self, FmcPlan *plan)
{
    if (!self->runner || !fmc_runner_steer(self->runner, plan))
        return FALSE;
    fmc_plan_unref(self->plan);
    self->plan = fmc_plan_ref(plan);
    return TRUE;
}

const FmcPlan *fmc_lane_get_plan(FmcLane *self)
{
    return self->plan;
}

FmcRunner *fmc_lane_get_runner(FmcLane *self)
{
    return self->runner;
}

const char *fmc_lane_get_refusal(FmcLane *self)
{
    return self->refusal;
}

FmcSnapshot *fmc_lane_get_latest(FmcLane *self)
{
    return self->latest;
}

const FmcTimeline *fmc_lane_get_timeline(FmcLane *self)
{
    return self->timeline;
}

gint64 fmc_lane_iteration_beside(FmcLane *self, const FmcSnapshot *snapshot, int places)
{
    int last = fmc_timeline_count(self->timeline) - 1;
    int index = last;
    while (index > 0 && fmc_timeline_at(self->timeline, index)->iteration > snapshot->iteration)
        index--;
    return fmc_timeline_at(self->timeline, CLAMP(index + places, 0, last))->iteration;
}

const FmcSettings *fmc_lane_get_settings(FmcLane *self)
{
    return self->plan ? self->plan->settings : self->chosen;
}

const FmcColonyClass *fmc_lane_get_colony(FmcLane *self)
{
    const FmcColonyClass *colony = fmc_colony_named_by(self->chosen, NULL);
    return colony ? colony : fmc_colony_strongest();
}

static void fmc_lane_finalize(GObject *object)
{
    FmcLane *self = FMC_LANE(object);
    forget_run(self);
    fmc_settings_free(self->chosen);
    G_OBJECT_CLASS(fmc_lane_parent_class)->finalize(object);
}

static void fmc_lane_class_init(FmcLaneClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = fmc_lane_finalize;
    fmc_class_add_signal(klass, "snapshot");
}

static void fmc_lane_init(FmcLane *self)
{
}

FmcLane *fmc_lane_new(const FmcSettings *chosen)
{
    FmcLane *self = g_object_new(FMC_TYPE_LANE, NULL);
    fmc_lane_choose(self, chosen);
    return self;
}
