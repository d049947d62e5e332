/* A run alternates between walks, in which one iteration's ants are seen at their own pace, and
 * stretches in which the iterations fly by. */
#include "export/animation/schedule.h"

#include "export/moments.h"

#define DEFAULT_SECONDS 10.0
#define SECONDS_A_STEP 1.0
#define MOST_DEFAULT_SECONDS 60.0
#define WALK_SECONDS 2.5 /* brisker than in the window, so that ten seconds hold two */
#define HELD_SECONDS 1.2
#define MOST_HELD_SHARE 0.15
#define MOST_WALKING_SHARE 0.55

enum {
    /* More new maps a second than this only flicker, and make a GIF large. */
    MAPS_A_SECOND = 10,
};

static int count_steps(const FmcAnimation *animation)
{
    return fmc_trace_step_count(animation->figure.scene->snapshot->trace);
}

double fmc_animation_get_seconds(const FmcAnimation *animation)
{
    if (animation->timing.seconds > 0)
        return animation->timing.seconds;
    if (animation->moments)
        return DEFAULT_SECONDS;
    return fmin(count_steps(animation) * SECONDS_A_STEP + HELD_SECONDS, MOST_DEFAULT_SECONDS);
}

static int count_moments_with_ants(const FmcAnimation *animation)
{
    const FmcFigure *figure = &animation->figure;
    if (!animation->moments || figure->kind != FMC_FIGURE_MAP ||
        !figure->scene->view.layers[FMC_LAYER_ANTS])
        return 0;
    int count = 0;
    for (guint i = 0; i < animation->moments->len; i++)
        count += fmc_moments_at(animation->moments, (int)i)->ants != NULL;
    return count;
}

FmcSchedule fmc_schedule_new(const FmcAnimation *animation)
{
    double seconds = fmc_animation_get_seconds(animation);
    int rate = animation->timing.rate > 0 ? animation->timing.rate : FMC_ANIMATION_DEFAULT_RATE;
    FmcSchedule schedule = {animation, rate, MAX((int)lround(seconds * rate), 1)};
    schedule.held = MAX((int)(fmin(HELD_SECONDS, MOST_HELD_SHARE * seconds) * rate), 1);
    schedule.walk_frames = (int)ceil(WALK_SECONDS * rate);
    int room = (int)(MOST_WALKING_SHARE * schedule.frames) / schedule.walk_frames;
    schedule.walks = MIN(room, count_moments_with_ants(animation));
    return schedule;
}

static FmcShot shot_of_run(const FmcSchedule *schedule, double share)
{
    const GPtrArray *moments = schedule->animation->moments;
    return (FmcShot){fmc_moments_at(moments, fmc_moments_find_share(moments, share)), FMC_NO_STEP};
}

/* An iteration that was cut short has no ants, and the one before it stands in. */
static FmcShot shot_of_walk(const FmcSchedule *schedule, double share, int frame)
{
    const GPtrArray *moments = schedule->animation->moments;
    int index = fmc_moments_find_share(moments, share);
    if (index > 0 && !fmc_moments_at(moments, index)->ants)
        index--;
    FmcSnapshot *snapshot = fmc_moments_at(moments, index);
    return snapshot->ants ? (FmcShot){snapshot, FMC_NO_STEP, (frame + 1.0) / schedule->walk_frames}
                          : shot_of_run(schedule, share);
}

FmcShot fmc_schedule_shot(const FmcSchedule *schedule, int frame)
{
    const FmcAnimation *animation = schedule->animation;
    int moving = schedule->frames - schedule->held;
    if (!animation->moments) {
        gint64 steps = count_steps(animation);
        return (FmcShot){animation->figure.scene->snapshot,
                         (int)(frame < moving ? frame * steps / moving : steps - 1)};
    }
    if (frame >= moving)
        return shot_of_run(schedule, 1);

    /* With several walks, the last comes after the last stretch. Each other comes before one. */
    int last_walk = schedule->walks > 1 ? moving - schedule->walk_frames : moving;
    if (frame >= last_walk)
        return shot_of_walk(schedule, 1, frame - last_walk);
    int parts = MAX(schedule->walks - 1, 1);
    int part = ((frame + 1) * parts - 1) / last_walk;
    int start = part * last_walk / parts;
    int stretch_start = start + (schedule->walks > 0 ? schedule->walk_frames : 0);
    if (frame < stretch_start)
        return shot_of_walk(schedule, (double)part / parts, frame - start);

    int into = frame - stretch_start;
    into -= into % MAX(schedule->rate / MAPS_A_SECOND, 1);
    int length = (part + 1) * last_walk / parts - stretch_start;
    return shot_of_run(schedule, (part + (double)into / length) / parts);
}
