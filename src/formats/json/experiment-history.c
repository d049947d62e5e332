#include "formats/json/experiment-history.h"

#include "formats/json/members.h"
#include "formats/json/writer.h"

#include <math.h>

void fmc_json_add_history(GString *json, const char *key, const FmcHistory *history)
{
    fmc_json_open(json, key, '{');
    fmc_json_add_number(json, "stride", (double)history->stride);
    fmc_json_open(json, "samples", '[');
    for (guint i = 0; i < history->samples->len; i++) {
        const FmcSample *sample = &g_array_index(history->samples, FmcSample, i);
        const double values[] = {(double)sample->iteration, sample->seconds, sample->best,
                                 sample->iteration_best,    sample->mean,    sample->entropy,
                                 (double)sample->solutions};
        fmc_json_open(json, NULL, '[');
        for (gsize j = 0; j < G_N_ELEMENTS(values); j++)
            fmc_json_add_number(json, NULL, values[j]);
        for (int measure = 0; measure < FMC_MEASURES; measure++)
            fmc_json_add_number(json, NULL, sample->measures[measure]);
        fmc_json_close(json, ']');
    }
    fmc_json_close(json, ']');
    fmc_json_open(json, "marks", '[');
    for (guint i = 0; i < history->marks->len; i++) {
        const FmcMark *mark = &g_array_index(history->marks, FmcMark, i);
        fmc_json_open(json, NULL, '{');
        fmc_json_add_number(json, "iteration", (double)mark->iteration);
        fmc_json_add_string(json, "setting", fmc_setting_spec(mark->setting)->name);
        fmc_json_add_number(json, "value", mark->value);
        if (mark->knows_before)
            fmc_json_add_number(json, "before", mark->before);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
    fmc_json_close(json, '}');
}

/* Version 1 has no such columns, and they are then 0. */
static gboolean read_comparisons(const FmcJson *value, FmcSample *sample)
{
    if (!value)
        return TRUE;
    gboolean valid = fmc_json_integer(value, 0, FMC_JSON_MAX_COUNT, &sample->solutions);
    for (int measure = 0; measure < FMC_MEASURES; measure++) {
        value = fmc_json_next(value);
        sample->measures[measure] = fmc_json_number(value);
        valid &= isfinite(sample->measures[measure]) && sample->measures[measure] >= 0;
    }
    return valid;
}

static gboolean read_sample(const FmcJson *row, gint64 after, FmcSample *sample)
{
    const FmcJson *value = fmc_json_first(row);
    if (!fmc_json_integer(value, after + 1, FMC_JSON_MAX_COUNT, &sample->iteration))
        return FALSE;
    double *fields[] = {&sample->seconds, &sample->best, &sample->iteration_best, &sample->mean,
                        &sample->entropy};
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++) {
        value = fmc_json_next(value);
        *fields[i] = fmc_json_number(value);
        if (!value || isinf(*fields[i]) || *fields[i] < 0)
            return FALSE;
    }
    return !isnan(sample->best) && read_comparisons(fmc_json_next(value), sample);
}

static gboolean read_mark(const FmcJson *object, FmcMark *mark)
{
    const char *name = fmc_json_string(fmc_json_member(object, "setting"));
    if (!name || !fmc_setting_find(name, &mark->setting, NULL))
        return FALSE;
    /* The value of a choice is looked up in its list. */
    const FmcSettingSpec *spec = fmc_setting_spec(mark->setting);
    double high = spec->choices ? -1 : spec->high;
    for (int i = 0; spec->choices && spec->choices[i].name; i++)
        high = i;
    mark->value = fmc_json_number_within(object, "value", 0, high, NAN);
    double before = fmc_json_number_within(object, "before", 0, high, NAN);
    mark->knows_before = !isnan(before);
    mark->before = mark->knows_before ? before : 0;
    return !isnan(mark->value) && fmc_json_integer(fmc_json_member(object, "iteration"), 0,
                                                   FMC_JSON_MAX_COUNT, &mark->iteration);
}

gboolean fmc_json_read_history(const FmcJson *object, FmcHistory *history)
{
    const FmcJson *samples = fmc_json_member(object, "samples");
    const FmcJson *marks = fmc_json_member(object, "marks");
    if (!fmc_json_integer(fmc_json_member(object, "stride"), 1, FMC_JSON_MAX_COUNT,
                          &history->stride) ||
        fmc_json_count(samples) > FMC_HISTORY_SAMPLES || fmc_json_count(marks) > FMC_HISTORY_MARKS)
        return FALSE;
    gint64 last = -1;
    for (const FmcJson *row = fmc_json_first(samples); row; row = fmc_json_next(row)) {
        FmcSample sample = {0};
        if (!read_sample(row, last, &sample))
            return FALSE;
        last = sample.iteration;
        g_array_append_val(history->samples, sample);
    }
    for (const FmcJson *row = fmc_json_first(marks); row; row = fmc_json_next(row)) {
        FmcMark mark = {0};
        if (!read_mark(row, &mark))
            return FALSE;
        g_array_append_val(history->marks, mark);
    }
    return TRUE;
}
