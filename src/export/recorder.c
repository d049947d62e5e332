#include "export/recorder.h"

/* From one moment to the next, the run grows by this share of its length. */
#define GROWTH 0.02

struct FmcRecorder {
    FmcMomentChoice choice;
    FmcTimeline *timeline;
    GPtrArray *chosen; /* moments that are never thinned */
    gint64 first, due;
};

FmcRecorder *fmc_recorder_new(const FmcMomentChoice *choice)
{
    FmcRecorder *recorder = g_new(FmcRecorder, 1);
    *recorder = (FmcRecorder){*choice, fmc_timeline_new(FMC_TIMELINE_COUNT, FMC_TIMELINE_BYTES),
                              g_ptr_array_new_with_free_func((GDestroyNotify)fmc_snapshot_unref)};
    return recorder;
}

void fmc_recorder_free(FmcRecorder *recorder)
{
    fmc_timeline_free(recorder->timeline);
    g_ptr_array_unref(recorder->chosen);
    g_free(recorder);
}

void fmc_recorder_note(FmcRecorder *recorder, FmcRun *run, gint64 iteration)
{
    gboolean chosen = FALSE;
    for (int i = 0; i < recorder->choice.count; i++)
        chosen |= recorder->choice.iterations[i] == iteration;
    if (!chosen && iteration < recorder->due)
        return;
    g_autoptr(FmcSnapshot) snapshot = fmc_run_snapshot(run);
    fmc_timeline_add(recorder->timeline, snapshot);
    if (chosen)
        g_ptr_array_add(recorder->chosen, fmc_snapshot_ref(snapshot));
    recorder->first = recorder->first > 0 ? recorder->first : iteration;
    recorder->due = iteration + (gint64)(GROWTH * (double)(iteration - recorder->first));
}

static GPtrArray *dup_moments_until(const FmcRecorder *recorder, gint64 iteration)
{
    GPtrArray *moments = fmc_moments_new(recorder->timeline, iteration);
    for (guint i = 0; i < recorder->chosen->len; i++)
        if (fmc_moments_at(recorder->chosen, (int)i)->iteration <= iteration)
            fmc_moments_add(moments, recorder->chosen->pdata[i]);
    return moments;
}

void fmc_recorder_forget_after(FmcRecorder *recorder, gint64 iteration)
{
    GPtrArray *kept = dup_moments_until(recorder, iteration);
    g_ptr_array_unref(recorder->chosen);
    fmc_timeline_free(recorder->timeline);
    *recorder = (FmcRecorder){recorder->choice,
                              fmc_timeline_new(FMC_TIMELINE_COUNT, FMC_TIMELINE_BYTES), kept};
}

GPtrArray *fmc_recorder_dup_moments(const FmcRecorder *recorder, FmcSnapshot *last)
{
    GPtrArray *moments = dup_moments_until(recorder, last->iteration);
    fmc_moments_add(moments, last);
    return moments;
}
