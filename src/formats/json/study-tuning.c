/* A tuning in an experiment. Its runs are in the table of runs. */
#include "formats/json/members.h"
#include "formats/json/study-parts.h"
#include "formats/json/writer.h"
#include "model/tuning-check.h"

#include <math.h>

enum {
    MOST_RUNS = 1000000,
};

static void add_ranges(GString *json, const FmcTuning *tuning)
{
    fmc_json_open(json, "ranges", '[');
    for (guint i = 0; i < tuning->ranges->len; i++) {
        const FmcRange *range = fmc_tuning_range(tuning, i);
        fmc_json_open(json, NULL, '{');
        fmc_json_add_string(json, "setting", fmc_setting_spec(range->setting)->name);
        fmc_json_add_number(json, "low", range->low);
        fmc_json_add_number(json, "high", range->high);
        fmc_json_add_numbers(json, "options", range->options, range->option_count);
        fmc_json_add_number(json, "importance", tuning->importance[i]);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
}

static void add_trials(GString *json, const FmcTuning *tuning)
{
    fmc_json_open(json, "trials", '[');
    for (guint t = 0; t < tuning->trials->len; t++) {
        const FmcTrial *trial = fmc_tuning_trial(tuning, t);
        fmc_json_open(json, NULL, '{');
        fmc_json_add_numbers(json, "values", trial->values, (int)tuning->ranges->len);
        fmc_json_add_number(json, "round", trial->round);
        fmc_json_add_number(json, "runs", trial->runs);
        fmc_json_add_number(json, "result", trial->result);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
}

void fmc_json_add_tuning(GString *json, const FmcTuning *tuning, FmcProblemList *list)
{
    fmc_json_open(json, NULL, '{');
    add_ranges(json, tuning);
    fmc_json_open(json, "files", '[');
    for (guint file = 0; file < tuning->problems->len; file++) {
        fmc_json_open(json, NULL, '{');
        fmc_json_add_setup(json, tuning->problems->pdata[file], tuning->starts->pdata[file], list);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
    fmc_json_add_number(json, "budget", tuning->budget);
    fmc_json_add_number(json, "runs", tuning->runs);
    fmc_json_add_boolean(json, "finished", tuning->phase == FMC_TUNING_FINISHED);
    add_trials(json, tuning);
    fmc_json_add_number(json, "best", tuning->best);
    fmc_json_add_number(json, "explained", tuning->explained);
    fmc_json_add_number(json, "fresh_seed", tuning->fresh_seed);
    int results = fmc_tuning_fresh_seeds(tuning) * (int)tuning->problems->len;
    fmc_json_add_numbers(json, "best_results", (double *)tuning->best_results->data, results);
    fmc_json_add_numbers(json, "start_results", (double *)tuning->start_results->data, results);
    fmc_json_close(json, '}');
}

static gboolean read_int(const FmcJson *object, const char *key, int low, int high, int *value)
{
    gint64 number = 0;
    gboolean valid = fmc_json_integer(fmc_json_member(object, key), low, high, &number);
    *value = (int)number;
    return valid;
}

static gboolean lies_in(const FmcRange *range, double value)
{
    return value >= range->low && value <= range->high && fmc_setting_takes(range->setting, value);
}

static gboolean read_range(const FmcJson *object, FmcTuning *tuning)
{
    const FmcJson *options = fmc_json_member(object, "options");
    FmcRange range = {
        .low = fmc_json_number(fmc_json_member(object, "low")),
        .high = fmc_json_number(fmc_json_member(object, "high")),
        .option_count = fmc_json_count(options),
    };
    if (tuning->ranges->len == FMC_SETTING_COUNT ||
        !fmc_json_read_setting(object, &range.setting) || !lies_in(&range, range.low) ||
        !lies_in(&range, range.high) || range.low == range.high ||
        range.option_count > FMC_RANGE_MOST_OPTIONS ||
        !fmc_json_read_numbers(options, range.options, range.option_count))
        return FALSE;
    for (int i = 0; i < range.option_count; i++)
        if (!lies_in(&range, range.options[i]))
            return FALSE;
    tuning->importance[tuning->ranges->len] = fmc_json_number_within(object, "importance", 0, 1, 0);
    g_array_append_val(tuning->ranges, range);
    return TRUE;
}

static gboolean read_trial(const FmcJson *object, FmcTuning *tuning)
{
    FmcTrial trial = {.result = fmc_json_number_within(object, "result", 0, G_MAXDOUBLE, NAN)};
    int count = (int)tuning->ranges->len;
    if (!fmc_json_read_numbers(fmc_json_member(object, "values"), trial.values, count) ||
        !read_int(object, "round", 1, MOST_RUNS, &trial.round) ||
        !read_int(object, "runs", 0, MOST_RUNS, &trial.runs) ||
        (trial.runs > 0 && isnan(trial.result)))
        return FALSE;
    for (int i = 0; i < count; i++)
        if (!lies_in(fmc_tuning_range(tuning, i), trial.values[i]))
            return FALSE;
    g_array_append_val(tuning->trials, trial);
    return TRUE;
}

static gboolean read_each(const FmcJson *list, gboolean (*read_item)(const FmcJson *, FmcTuning *),
                          FmcTuning *tuning)
{
    for (const FmcJson *item = fmc_json_first(list); item; item = fmc_json_next(item))
        if (!read_item(item, tuning))
            return FALSE;
    return fmc_json_is(list, FMC_JSON_ARRAY);
}

static gboolean read_files(const FmcJson *files, FmcProblemList *list, FmcTuning *tuning)
{
    for (const FmcJson *file = fmc_json_first(files); file; file = fmc_json_next(file)) {
        FmcProblem *problem = NULL;
        FmcSettings *start = fmc_json_read_setup(file, list, &problem);
        if (!start)
            return FALSE;
        g_ptr_array_add(tuning->problems, fmc_problem_ref(problem));
        g_ptr_array_add(tuning->starts, start);
    }
    return tuning->problems->len > 0;
}

static gboolean read_check(const FmcJson *object, FmcTuning *tuning)
{
    const FmcJson *best = fmc_json_member(object, "best_results");
    int count = fmc_json_count(best);
    g_array_set_size(tuning->best_results, count);
    g_array_set_size(tuning->start_results, count);
    tuning->fresh_seed = (guint32)fmc_json_number_within(object, "fresh_seed", 0, G_MAXUINT32, 0);
    return fmc_json_read_numbers(best, (double *)tuning->best_results->data, count) &&
           fmc_json_read_numbers(fmc_json_member(object, "start_results"),
                                 (double *)tuning->start_results->data, count);
}

FmcTuning *fmc_json_read_tuning(const FmcJson *object, FmcProblemList *list)
{
    g_autoptr(FmcTuning) tuning = fmc_tuning_new();
    gboolean finished = fmc_json_is_true(fmc_json_member(object, "finished"));
    tuning->phase = finished ? FMC_TUNING_FINISHED : FMC_TUNING_STOPPED;
    tuning->explained = fmc_json_number_within(object, "explained", 0, 1, 0);
    gboolean valid =
        read_each(fmc_json_member(object, "ranges"), read_range, tuning) &&
        tuning->ranges->len > 0 && read_files(fmc_json_member(object, "files"), list, tuning) &&
        read_each(fmc_json_member(object, "trials"), read_trial, tuning) &&
        read_int(object, "budget", 1, MOST_RUNS, &tuning->budget) &&
        read_int(object, "runs", 0, tuning->budget, &tuning->runs) &&
        read_int(object, "best", FMC_NO_TRIAL, (int)tuning->trials->len - 1, &tuning->best) &&
        (tuning->best == FMC_NO_TRIAL || fmc_tuning_trial(tuning, tuning->best)->runs > 0) &&
        read_check(object, tuning);
    return valid ? g_steal_pointer(&tuning) : NULL;
}
