#include "base/statistics.h"
#include "formats/json/writer.h"
#include "formats/write/csv.h"
#include "formats/write/result-json.h"
#include "formats/write/studies.h"
#include "model/tuning-check.h"

static const char *const verdict_names[] = {
    [FMC_VERDICT_UNCHECKED] = "unchecked", [FMC_VERDICT_SAME] = "same",
    [FMC_VERDICT_BETTER] = "better",       [FMC_VERDICT_NOISE] = "noise",
    [FMC_VERDICT_WORSE] = "worse",
};

static const FmcSettingSpec *spec_of(const FmcTuning *tuning, guint range)
{
    return fmc_setting_spec(fmc_tuning_range(tuning, range)->setting);
}

GBytes *fmc_write_trials_csv(const FmcTuning *tuning)
{
    GString *csv = g_string_new("trial,round,");
    for (guint i = 0; i < tuning->ranges->len; i++)
        fmc_csv_add_text(csv, spec_of(tuning, i)->name);
    g_string_append(csv, "runs,result,best\n");
    for (int t = 0; t < (int)tuning->trials->len; t++) {
        const FmcTrial *trial = fmc_tuning_trial(tuning, t);
        if (trial->runs == 0)
            continue;
        fmc_csv_add_number(csv, t + 1);
        fmc_csv_add_number(csv, trial->round);
        for (guint i = 0; i < tuning->ranges->len; i++) {
            const FmcChoice *choices = spec_of(tuning, i)->choices;
            if (choices)
                fmc_csv_add_text(csv, choices[(int)trial->values[i]].name);
            else
                fmc_csv_add_number(csv, trial->values[i]);
        }
        fmc_csv_add_number(csv, trial->runs);
        fmc_csv_add_number(csv, trial->result);
        fmc_csv_add_number(csv, t == tuning->best);
        fmc_csv_end_row(csv);
    }
    return fmc_csv_finish(csv);
}

/* Of a trial, or with FMC_NO_TRIAL the first file's starting values. */
static void add_values(GString *json, const FmcTuning *tuning, int trial)
{
    g_autoptr(FmcSettings) values = fmc_settings_new();
    for (guint i = 0; i < tuning->ranges->len; i++)
        fmc_settings_take(values, tuning->starts->pdata[0], fmc_tuning_range(tuning, i)->setting);
    if (trial != FMC_NO_TRIAL)
        fmc_tuning_apply(tuning, trial, values);
    fmc_json_add_settings(json, "values", values);
}

static void add_results(GString *json, const FmcTuning *tuning, const GArray *all, int file)
{
    int seeds = fmc_tuning_fresh_seeds(tuning);
    g_autofree double *results = fmc_tuning_dup_results(tuning, all, file);
    fmc_json_open(json, "results", '[');
    for (int seed = 0; seed < seeds; seed++)
        fmc_json_add_number(json, NULL, results[seed]);
    fmc_json_close(json, ']');
    fmc_json_add_number(json, "median", fmc_quantile(results, seeds, 0.5));
}

static void add_contender(GString *json, const char *key, const FmcTuning *tuning, int trial,
                          const GArray *results)
{
    fmc_json_open(json, key, '{');
    add_values(json, tuning, trial);
    add_results(json, tuning, results, FMC_ALL_FILES);
    fmc_json_open(json, "files", '[');
    for (int file = 0; file < (int)tuning->problems->len; file++) {
        fmc_json_open(json, NULL, '{');
        add_results(json, tuning, results, file);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
    fmc_json_close(json, '}');
}

static void add_check(GString *json, const FmcTuning *tuning)
{
    if (tuning->best == FMC_NO_TRIAL)
        fmc_json_add_string(json, "best", NULL);
    else
        add_contender(json, "best", tuning, tuning->best, tuning->best_results);
    add_contender(json, "defaults", tuning, FMC_NO_TRIAL, tuning->start_results);
    fmc_json_open(json, "seeds", '[');
    for (int seed = 0; seed < fmc_tuning_fresh_seeds(tuning); seed++)
        fmc_json_add_number(json, NULL, (double)tuning->fresh_seed + seed);
    fmc_json_close(json, ']');
    FmcCheck check = fmc_tuning_check(tuning, FMC_ALL_FILES);
    fmc_json_add_number(json, "gain", check.gain);
    fmc_json_add_number(json, "p", check.chance);
    fmc_json_add_string(json, "verdict", verdict_names[check.verdict]);
}

static void add_trials(GString *json, const FmcTuning *tuning)
{
    fmc_json_open(json, "trials", '[');
    for (int t = 0; t < (int)tuning->trials->len; t++) {
        const FmcTrial *trial = fmc_tuning_trial(tuning, t);
        if (trial->runs == 0)
            continue;
        fmc_json_open(json, NULL, '{');
        add_values(json, tuning, t);
        fmc_json_add_number(json, "round", trial->round);
        fmc_json_add_number(json, "runs", trial->runs);
        fmc_json_add_number(json, "result", trial->result);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
}

GBytes *fmc_write_tuning_json(const FmcTuning *tuning)
{
    GString *json = g_string_new("{");
    fmc_json_add_number(json, "format", 1);
    fmc_json_add_number(json, "runs", tuning->runs);
    fmc_json_add_boolean(json, "finished", tuning->phase == FMC_TUNING_FINISHED);
    add_check(json, tuning);
    fmc_json_open(json, "importance", '{');
    for (guint i = 0; i < tuning->ranges->len; i++)
        fmc_json_add_number(json, spec_of(tuning, i)->name, tuning->importance[i]);
    fmc_json_close(json, '}');
    fmc_json_add_number(json, "explained", tuning->explained);
    add_trials(json, tuning);
    fmc_json_close(json, '}');
    return fmc_json_finish(json);
}
