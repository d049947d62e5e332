#include "run/replay.h"

#include "run/run-private.h"

#include <math.h>

struct FmcReplay {
    FmcSnapshot *saved;
    FmcSettings *settings; /* those of the next iteration */
    FmcRun *run;
    guint next_mark, next_sample; /* in the saved history */
    gint64 confirmed;
    gboolean diverged;
};

/* A damaged file may mark any setting. */
static gboolean can_move(const FmcMark *mark)
{
    const FmcSettingSpec *spec = fmc_setting_spec(mark->setting);
    return spec->live && spec->group != FMC_GROUP_RUN;
}

/* A limit stays set, since a colony may choose its number of teams by which limits there are. */
static void lift_limit(FmcSettings *settings, FmcSettingId limit)
{
    if (fmc_settings_has(settings, limit))
        fmc_settings_set_number(settings, limit, fmc_setting_spec(limit)->high);
}

/* The saved settings are the last ones, so the changes are undone from the newest. */
static FmcSettings *dup_first_settings(const FmcSnapshot *saved)
{
    FmcSettings *settings = fmc_settings_copy(saved->settings);
    lift_limit(settings, FMC_SETTING_ITERATIONS);
    lift_limit(settings, FMC_SETTING_TIME);
    for (guint i = saved->history->marks->len; i > 0; i--) {
        const FmcMark *mark = &g_array_index(saved->history->marks, FmcMark, i - 1);
        if (can_move(mark) && mark->knows_before)
            fmc_settings_set_number(settings, mark->setting, mark->before);
        else if (can_move(mark))
            fmc_settings_unset(settings, mark->setting);
    }
    return settings;
}

FmcReplay *fmc_replay_new(FmcSnapshot *saved, FmcDetails details, GCancellable *cancellable)
{
    g_autoptr(FmcSettings) settings = dup_first_settings(saved);
    g_autoptr(FmcPlan) plan = fmc_plan_new(saved->problem->points, settings, NULL);
    if (!plan)
        return NULL;
    FmcReplay *replay = g_new(FmcReplay, 1);
    *replay = (FmcReplay){fmc_snapshot_ref(saved), g_steal_pointer(&settings),
                          fmc_run_new(plan, cancellable)};
    fmc_run_want(replay->run, details);
    return replay;
}

void fmc_replay_free(FmcReplay *replay)
{
    fmc_run_free(replay->run);
    fmc_settings_free(replay->settings);
    fmc_snapshot_unref(replay->saved);
    g_free(replay);
}

/* As when a run is resumed without its colony's state. */
static void restart(FmcReplay *replay, FmcPlan *plan)
{
    g_autoptr(FmcRun) old = replay->run;
    g_autoptr(FmcSnapshot) so_far = fmc_run_snapshot(old);
    replay->run = fmc_run_new(plan, old->cancel.cancellable);
    fmc_run_want(replay->run, old->details);
    fmc_run_resume(replay->run, so_far);
}

static void make_due_changes(FmcReplay *replay)
{
    const GArray *marks = replay->saved->history->marks;
    guint first = replay->next_mark;
    gboolean restarts = FALSE;
    for (; replay->next_mark < marks->len; replay->next_mark++) {
        const FmcMark *mark = &g_array_index(marks, FmcMark, replay->next_mark);
        if (mark->iteration > replay->run->iteration)
            break;
        restarts |= fmc_mark_is_restart(mark);
        if (can_move(mark))
            fmc_settings_set_number(replay->settings, mark->setting, mark->value);
    }
    if (replay->next_mark == first)
        return;
    g_autoptr(FmcPlan) plan = fmc_plan_new(replay->run->problem->points, replay->settings, NULL);
    if (plan && restarts)
        restart(replay, plan);
    else if (plan)
        fmc_run_steer(replay->run, plan);
}

/* Saved tours are measured again when they are read, so their last digits may differ. */
static gboolean agree(double a, double b)
{
    return (isnan(a) && isnan(b)) || fabs(a - b) <= 1e-9 * fabs(a);
}

/* A long history holds only some of the iterations. */
static void compare(FmcReplay *replay, const FmcSample *sample)
{
    const GArray *samples = replay->saved->history->samples;
    for (; !replay->diverged && replay->next_sample < samples->len; replay->next_sample++) {
        const FmcSample *saved = &g_array_index(samples, FmcSample, replay->next_sample);
        if (saved->iteration > sample->iteration)
            return;
        if (saved->iteration < sample->iteration)
            continue;
        replay->diverged = !agree(saved->best, sample->best) ||
                           !agree(saved->iteration_best, sample->iteration_best) ||
                           !agree(saved->mean, sample->mean);
        if (!replay->diverged)
            replay->confirmed = sample->iteration;
    }
}

const FmcSample *fmc_replay_iterate(FmcReplay *replay)
{
    if (replay->run->iteration >= replay->saved->iteration || fmc_run_is_finished(replay->run))
        return NULL;
    make_due_changes(replay);
    gint64 before = replay->run->iteration;
    fmc_run_iterate(replay->run);
    if (replay->run->iteration == before)
        return NULL;
    const GArray *samples = replay->run->history->samples;
    const FmcSample *sample = &g_array_index(samples, FmcSample, samples->len - 1);
    compare(replay, sample);
    return sample;
}

FmcRun *fmc_replay_get_run(const FmcReplay *replay)
{
    return replay->run;
}

gboolean fmc_replay_has_diverged(const FmcReplay *replay)
{
    return replay->diverged;
}

gint64 fmc_replay_get_confirmed(const FmcReplay *replay)
{
    return replay->confirmed;
}

/* What the saved run took is part of its record; what the replay took is not. */
static void take_times(FmcSnapshot *result, const FmcSnapshot *saved)
{
    result->seconds = saved->seconds;
    GArray *samples = result->history->samples;
    for (guint i = 0; i < MIN(samples->len, saved->history->samples->len); i++) {
        FmcSample *sample = &g_array_index(samples, FmcSample, i);
        const FmcSample *timed = &g_array_index(saved->history->samples, FmcSample, i);
        if (sample->iteration == timed->iteration)
            sample->seconds = timed->seconds;
    }
}

FmcSnapshot *fmc_replay_dup_result(FmcReplay *replay)
{
    const FmcSnapshot *saved = replay->saved;
    FmcRun *run = replay->run;
    FmcObjective objective = saved->problem->objective;
    if (replay->diverged || !run->best || run->iteration != saved->iteration ||
        !agree(fmc_solution_value(saved->best, objective),
               fmc_solution_value(run->best, objective)))
        return NULL;

    FmcSnapshot *result = fmc_run_snapshot(run);
    if (run->details & FMC_DETAIL_PHEROMONE)
        result->checkpoint = fmc_run_checkpoint(run);
    fmc_solution_set(&result->best, saved->best);
    g_clear_pointer(&result->best_colours, fmc_colours_unref);
    result->best_colours = fmc_colours_ref(saved->best_colours);
    fmc_settings_overlay(result->settings, saved->settings);
    g_array_unref(result->history->marks);
    result->history->marks = g_array_copy(saved->history->marks);
    result->finished = saved->finished;
    take_times(result, saved);
    return result;
}
