#include "app/lane.h"

FmcLane *fmc_lane_new(const FmcSettings *chosen, FmcLaneFunc on_snapshot, gpointer data)
{
    FmcLane *lane = g_new0(FmcLane, 1);
    lane->chosen = fmc_settings_copy(chosen);
    lane->on_snapshot = on_snapshot;
    lane->data = data;
    return lane;
}

static void end_run(FmcLane *lane)
{
    g_clear_pointer(&lane->runner, fmc_runner_free);
    g_clear_pointer(&lane->plan, fmc_plan_unref);
    g_clear_pointer(&lane->refusal, g_free);
    g_clear_pointer(&lane->latest, fmc_snapshot_unref);
    g_clear_pointer(&lane->timeline, fmc_timeline_free);
    g_clear_pointer(&lane->coloured, fmc_solution_unref);
}

void fmc_lane_free(FmcLane *lane)
{
    end_run(lane);
    g_clear_pointer(&lane->colours, fmc_colours_unref);
    fmc_settings_free(lane->chosen);
    g_free(lane);
}

void fmc_lane_choose(FmcLane *lane, const FmcSettings *chosen)
{
    FmcSettings *copy = fmc_settings_copy(chosen);
    fmc_settings_free(lane->chosen);
    lane->chosen = copy;
}

static void take_snapshot(FmcSnapshot *snapshot, gpointer data)
{
    FmcLane *lane = data;
    g_clear_pointer(&lane->latest, fmc_snapshot_unref);
    lane->latest = fmc_snapshot_ref(snapshot);
    fmc_timeline_add(lane->timeline, snapshot);
    lane->on_snapshot(lane->data);
}

void fmc_lane_restart(FmcLane *lane, FmcPoints *points, FmcSnapshot *saved)
{
    end_run(lane);
    lane->timeline = fmc_timeline_new(FMC_TIMELINE_COUNT, FMC_TIMELINE_BYTES);

    g_autoptr(GError) error = NULL;
    lane->plan = fmc_plan_new(points, lane->chosen, &error);
    if (lane->plan)
        lane->runner = fmc_runner_new(lane->plan, saved, take_snapshot, lane);
    else
        lane->refusal = g_strdup(error->message);
}

gboolean fmc_lane_steer(FmcLane *lane, FmcPlan *plan)
{
    if (!lane->runner || !fmc_runner_steer(lane->runner, plan))
        return FALSE;
    fmc_plan_unref(lane->plan);
    lane->plan = fmc_plan_ref(plan);
    return TRUE;
}

const FmcSettings *fmc_lane_settings(const FmcLane *lane)
{
    return lane->plan ? lane->plan->settings : lane->chosen;
}

const FmcColonyClass *fmc_lane_colony(const FmcLane *lane)
{
    const FmcColonyClass *colony = fmc_colony_named_by(lane->chosen, NULL);
    return colony ? colony : fmc_colony_strongest();
}

FmcColours *fmc_lane_colours(FmcLane *lane, const FmcSolution *solution)
{
    if (!solution)
        return NULL;
    if (solution != lane->coloured) {
        FmcColours *colours = fmc_colours_new(solution, lane->plan->problem, lane->colours);
        g_clear_pointer(&lane->colours, fmc_colours_unref);
        g_clear_pointer(&lane->coloured, fmc_solution_unref);
        lane->colours = colours;
        lane->coloured = fmc_solution_ref((FmcSolution *)solution);
    }
    return lane->colours;
}
