/* What each frame of an animation shows. */
#pragma once

#include "export/animation/animation.h"

typedef struct {
    FmcSnapshot *snapshot;
    int trace_step; /* or FMC_NO_STEP */
    double walked;  /* how far its iteration's ants have come, up to 1; 0 if they are not shown */
} FmcShot;

/* It borrows the animation. */
typedef struct {
    const FmcAnimation *animation;
    int rate;   /* frames a second */
    int frames; /* all told */
    int held;   /* the last of them, which rest on the end before a loop starts again */
    int walks;  /* how often the run pauses for an iteration's ants to walk */
    int walk_frames;
} FmcSchedule;

FmcSchedule fmc_schedule_new(const FmcAnimation *animation);
FmcShot fmc_schedule_shot(const FmcSchedule *schedule, int frame);
