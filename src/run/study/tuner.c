#include "run/study/tuner.h"

#include "model/tuning-check.h"
#include "run/study/batch.h"
#include "run/study/importance.h"
#include "run/study/racing.h"

#include <math.h>

enum {
    /* Each tuning has a block of seeds to itself, far from the small ones that people type. */
    SEEDS_IN_BLOCK = 1000000,
    BLOCKS = 4000,
};

typedef struct {
    FmcTuning *tuning; /* private, and changing; reports are copies */
    FmcStandings *standings;
    FmcBatch batch;
    guint32 first_seed;
    int files;

    const FmcTrialRun *runs; /* of the batch at work */
    int next_check;          /* the index whose result the check waits for */

    FmcReportFunc on_tuning;
    gpointer data;
    gint64 report_due;
} Tuner;

static FmcTuning *report(Tuner *tuner)
{
    if (tuner->tuning->phase != FMC_TUNING_CHECKING) {
        fmc_standings_update(tuner->standings);
        fmc_tuning_weigh_settings(tuner->tuning);
    }
    FmcTuning *copy = fmc_tuning_copy(tuner->tuning);
    if (tuner->on_tuning)
        tuner->on_tuning(copy, fmc_tuning_has_ended(copy), tuner->data);
    return copy;
}

static void count_run(Tuner *tuner, FmcRunRecord *record)
{
    tuner->tuning->runs++;
    g_ptr_array_add(tuner->tuning->records, fmc_run_record_ref(record));
    if (tuner->on_tuning && fmc_report_is_due(&tuner->report_due))
        fmc_tuning_unref(report(tuner));
}

static FmcRunRequest make_request(const FmcTuning *tuning, int trial, int file, guint32 seed,
                                  FmcOrigin origin)
{
    FmcRunRequest request = fmc_run_request_new(tuning->problems->pdata[file],
                                                tuning->starts->pdata[file], seed, origin);
    if (trial != FMC_NO_TRIAL)
        fmc_tuning_apply(tuning, trial, request.settings);
    return request;
}

static FmcRunRequest describe_trial_run(int index, gpointer data)
{
    const Tuner *tuner = data;
    FmcTrialRun run = tuner->runs[index];
    return make_request(tuner->tuning, run.trial, run.instance % tuner->files,
                        tuner->first_seed + run.instance, FMC_ORIGIN_TUNING);
}

static void take_trial_run(int index, FmcRunRecord *record, FmcSolution *tours, gpointer data)
{
    Tuner *tuner = data;
    FmcTrialRun run = tuner->runs[index];
    /* A cancel can leave an earlier instance out. */
    if (fmc_tuning_trial(tuner->tuning, run.trial)->runs != run.instance)
        return;
    fmc_standings_add(tuner->standings, run.trial, fmc_run_record_result(record));
    count_run(tuner, record);
}

static gboolean run_trials(const FmcTrialRun *runs, int count, gpointer data)
{
    Tuner *tuner = data;
    tuner->runs = runs;
    tuner->batch.describe = describe_trial_run;
    tuner->batch.take = take_trial_run;
    return fmc_batch_run(&tuner->batch, count);
}

/* The winner and the starting settings take turns, so that a cancel leaves them level. */
static FmcRunRequest describe_check(int index, gpointer data)
{
    const Tuner *tuner = data;
    const FmcTuning *tuning = tuner->tuning;
    return make_request(tuning, index % 2 == 0 ? tuning->best : FMC_NO_TRIAL,
                        index / 2 % tuner->files, tuning->fresh_seed + index / 2 / tuner->files,
                        FMC_ORIGIN_CHECK);
}

static void take_check(int index, FmcRunRecord *record, FmcSolution *tours, gpointer data)
{
    Tuner *tuner = data;
    FmcTuning *tuning = tuner->tuning;
    if (index != tuner->next_check)
        return;
    tuner->next_check++;
    double result = fmc_run_record_result(record);
    g_array_append_val(index % 2 == 0 ? tuning->best_results : tuning->start_results, result);
    count_run(tuner, record);
}

static gboolean check_winner(Tuner *tuner, int seeds)
{
    FmcTuning *tuning = tuner->tuning;
    fmc_tuning_weigh_settings(tuning);
    tuning->phase = FMC_TUNING_CHECKING;
    tuner->batch.describe = describe_check;
    tuner->batch.take = take_check;
    gboolean finished = fmc_batch_run(&tuner->batch, 2 * seeds * tuner->files);
    int whole = fmc_tuning_fresh_seeds(tuning) * tuner->files;
    g_array_set_size(tuning->best_results, whole);
    g_array_set_size(tuning->start_results, whole);
    return finished;
}

/* 20 for one file and 600 runs. Never more than half of the budget goes into the check. */
static int count_fresh_seeds(int budget, int files)
{
    int wanted = MAX(5, (int)round(0.8 * sqrt(budget) / files));
    return MIN(wanted, budget / (4 * files));
}

static Tuner tuner_new(FmcTuning *tuning, guint32 seed, GCancellable *cancellable)
{
    int points = 0;
    for (guint file = 0; file < tuning->problems->len; file++)
        points = MAX(points, ((FmcProblem *)tuning->problems->pdata[file])->n);
    Tuner tuner = {
        .tuning = tuning,
        .standings = fmc_standings_new(tuning),
        .batch = {fmc_settings_get_int(tuning->starts->pdata[0], FMC_SETTING_THREADS),
                  fmc_allowance_for(tuning->budget, points), cancellable},
        .first_seed = (1 + (seed + BLOCKS - 1) % BLOCKS) * SEEDS_IN_BLOCK + 1,
        .files = (int)tuning->problems->len,
    };
    tuning->fresh_seed = tuner.first_seed + SEEDS_IN_BLOCK / 2;
    return tuner;
}

FmcTuning *fmc_tuning_run(const FmcTuning *planned, GCancellable *cancellable,
                          FmcReportFunc on_tuning, gpointer data)
{
    g_autoptr(FmcTuning) tuning = fmc_tuning_copy(planned);
    guint32 seed = (guint32)fmc_settings_get_number(tuning->starts->pdata[0], FMC_SETTING_SEED);
    Tuner tuner = tuner_new(tuning, seed, cancellable);
    g_autoptr(FmcStandings) standings = tuner.standings;
    tuner.batch.data = &tuner;
    tuner.on_tuning = on_tuning;
    tuner.data = data;
    fmc_tuning_unref(report(&tuner));

    int seeds = count_fresh_seeds(tuning->budget, tuner.files);
    int for_search = tuning->budget - 2 * seeds * tuner.files;
    gboolean finished =
        fmc_race_for_settings(tuning, standings, for_search, seed, run_trials, &tuner) &&
        check_winner(&tuner, seeds);
    tuning->phase = finished ? FMC_TUNING_FINISHED : FMC_TUNING_STOPPED;
    return report(&tuner);
}

static void run_in_background(gpointer planned, GCancellable *cancellable, FmcReportFunc on_tuning,
                              gpointer data)
{
    fmc_tuning_unref(fmc_tuning_run(planned, cancellable, on_tuning, data));
}

FmcBackground *fmc_tuning_start(FmcTuning *planned, FmcReportFunc on_tuning, gpointer data)
{
    static const FmcBackgroundClass class = {run_in_background, (GDestroyNotify)fmc_tuning_unref,
                                             (GDestroyNotify)fmc_tuning_unref};
    return fmc_background_start(&class, fmc_tuning_ref(planned), on_tuning, data);
}
