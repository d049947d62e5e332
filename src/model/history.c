#include "model/history.h"

FmcHistory *fmc_history_new(void)
{
    FmcHistory *history = g_new(FmcHistory, 1);
    history->samples = g_array_new(FALSE, FALSE, sizeof(FmcSample));
    history->marks = g_array_new(FALSE, FALSE, sizeof(FmcMark));
    history->stride = 1;
    return history;
}

FmcHistory *fmc_history_copy(const FmcHistory *history)
{
    FmcHistory *copy = fmc_history_new();
    g_array_append_vals(copy->samples, history->samples->data, history->samples->len);
    g_array_append_vals(copy->marks, history->marks->data, history->marks->len);
    copy->stride = history->stride;
    return copy;
}

void fmc_history_free(FmcHistory *history)
{
    g_array_unref(history->samples);
    g_array_unref(history->marks);
    g_free(history);
}

gboolean fmc_history_keeps(const FmcHistory *history, gint64 iteration)
{
    return (iteration - 1) % history->stride == 0;
}

static void halve(FmcHistory *history)
{
    history->stride *= 2;
    guint kept = 0;
    for (guint i = 0; i < history->samples->len; i++) {
        FmcSample sample = g_array_index(history->samples, FmcSample, i);
        if (fmc_history_keeps(history, sample.iteration))
            g_array_index(history->samples, FmcSample, kept++) = sample;
    }
    g_array_set_size(history->samples, kept);
}

void fmc_history_add(FmcHistory *history, const FmcSample *sample)
{
    GArray *samples = history->samples;
    if (samples->len > 0) {
        const FmcSample *latest = &g_array_index(samples, FmcSample, samples->len - 1);
        if (!fmc_history_keeps(history, latest->iteration))
            g_array_set_size(samples, samples->len - 1);
    }
    if (samples->len == FMC_HISTORY_SAMPLES)
        halve(history);
    g_array_append_vals(samples, sample, 1);
}

void fmc_history_add_mark(FmcHistory *history, const FmcMark *mark)
{
    if (history->marks->len == FMC_HISTORY_MARKS)
        g_array_remove_index(history->marks, 0);
    g_array_append_vals(history->marks, mark, 1);
}

void fmc_history_mark(FmcHistory *history, const FmcMark *mark)
{
    const gint64 same_drag = 3 * history->stride;
    GArray *marks = history->marks;
    if (marks->len > 0) {
        FmcMark *latest = &g_array_index(marks, FmcMark, marks->len - 1);
        if (latest->setting == mark->setting && mark->iteration - latest->iteration <= same_drag) {
            latest->iteration = mark->iteration;
            latest->value = mark->value;
            return;
        }
    }
    fmc_history_add_mark(history, mark);
}
