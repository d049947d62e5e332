#include "app/session/lane.h"

#include "app/session/earlier-runs.h"
#include "app/session/properties.h"

struct _FmcLane {
    GObject parent_instance;

    FmcSettings *chosen;
    FmcPlan *plan;
    char *refusal;
    FmcRunner *runner;
    FmcSnapshot *latest;
    FmcTimeline *timeline;
    FmcEarlierRun *resumed; /* what the runner goes on from, until its first snapshot */
    GPtrArray *earlier;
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
    g_clear_pointer(&self->resumed, fmc_earlier_run_free);
}

static void take_snapshot(FmcSnapshot *snapshot, gpointer data)
{
    FmcLane *self = data;
    g_clear_pointer(&self->latest, fmc_snapshot_unref);
    g_clear_pointer(&self->resumed, fmc_earlier_run_free);
    self->latest = fmc_snapshot_ref(snapshot);
    fmc_timeline_add(self->timeline, snapshot);
    g_signal_emit_by_name(self, "snapshot");
}

void fmc_lane_forget_runs(FmcLane *self)
{
    forget_run(self);
    g_ptr_array_set_size(self->earlier, 0);
}

FmcSnapshot *fmc_lane_get_run(FmcLane *self)
{
    return self->latest || !self->resumed ? self->latest : self->resumed->last_seen;
}

FmcFutureSnapshot *fmc_lane_checkpoint(FmcLane *self)
{
    /* A colony without `save` has no state beyond its latest snapshot, so its runner is not waited
     * for. */
    if (self->runner && self->plan && self->plan->colony->save)
        return fmc_runner_checkpoint(self->runner);
    if (self->latest)
        return fmc_future_snapshot_new(self->latest);
    return self->resumed ? fmc_future_snapshot_ref(self->resumed->whole) : NULL;
}

/* Returns NULL for a run too short to keep: one iteration of at most a second. */
static FmcEarlierRun *end_run(FmcLane *self)
{
    FmcSnapshot *run = fmc_lane_get_run(self);
    FmcEarlierRun *ended = NULL;
    if (run && run->best && (run->iteration > 1 || run->seconds > 1))
        ended = fmc_earlier_run_new(self->plan ? self->plan->settings : run->settings, run,
                                    fmc_lane_checkpoint(self));
    forget_run(self);
    return ended;
}

static void restart(FmcLane *self, FmcPoints *points, FmcSnapshot *saved, gboolean may_restore)
{
    FmcEarlierRun *ended = end_run(self);
    g_autoptr(FmcSnapshot) replaced = ended ? fmc_snapshot_ref(ended->last_seen) : NULL;
    g_autoptr(GError) error = NULL;
    self->timeline = fmc_timeline_new(FMC_TIMELINE_COUNT, FMC_TIMELINE_BYTES);
    self->plan = fmc_plan_new(points, self->chosen, &error);
    self->refusal = error ? g_strdup(error->message) : NULL;

    if (ended)
        fmc_earlier_runs_add(self->earlier, ended);
    g_autoptr(FmcEarlierRun) same =
        self->plan ? fmc_earlier_runs_take(self->earlier, self->plan) : NULL;
    if (saved)
        self->resumed = fmc_earlier_run_new(saved->settings, saved, fmc_future_snapshot_new(saved));
    else if (may_restore)
        self->resumed = g_steal_pointer(&same);
    if (self->plan)
        self->runner = fmc_runner_new_after(self->plan, self->resumed ? self->resumed->whole : NULL,
                                            take_snapshot, self);

    if (replaced)
        g_signal_emit_by_name(self, "replaced", replaced);
    if (self->resumed && !saved)
        g_signal_emit_by_name(self, "restored", self->resumed->last_seen);
}

void fmc_lane_restart(FmcLane *self, FmcPoints *points, FmcSnapshot *saved)
{
    restart(self, points, saved, FALSE);
}

void fmc_lane_restart_or_restore(FmcLane *self, FmcPoints *points)
{
    restart(self, points, NULL, TRUE);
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
    g_ptr_array_unref(self->earlier);
    fmc_settings_free(self->chosen);
    G_OBJECT_CLASS(fmc_lane_parent_class)->finalize(object);
}

static void fmc_lane_class_init(FmcLaneClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = fmc_lane_finalize;
    fmc_class_add_signal(klass, "snapshot");
    g_signal_new("replaced", FMC_TYPE_LANE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_POINTER);
    g_signal_new("restored", FMC_TYPE_LANE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_POINTER);
}

static void fmc_lane_init(FmcLane *self)
{
    self->earlier = fmc_earlier_runs_new();
}

FmcLane *fmc_lane_new(const FmcSettings *chosen)
{
    FmcLane *self = g_object_new(FMC_TYPE_LANE, NULL);
    fmc_lane_choose(self, chosen);
    return self;
}
