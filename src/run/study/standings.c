#include "run/study/standings.h"

#include "base/statistics.h"

#include <math.h>

/* Results are compared by their logarithms, so that large and small files weigh alike. */
struct FmcStandings {
    FmcTuning *tuning;
    GPtrArray *logs; /* by trial: a GArray of doubles, by instance */
    int files;
    double *levels; /* by file: how far its logarithms lie above those of all files */
    double noise;   /* the standard deviation of one run of a trial that is alive */
    int freedom;    /* the degrees of freedom behind that estimate */
};

FmcStandings *fmc_standings_new(FmcTuning *tuning)
{
    FmcStandings *standings = g_new0(FmcStandings, 1);
    standings->tuning = tuning;
    standings->logs = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    standings->files = (int)tuning->problems->len;
    standings->levels = g_new0(double, standings->files);
    return standings;
}

void fmc_standings_free(FmcStandings *standings)
{
    g_ptr_array_unref(standings->logs);
    g_free(standings->levels);
    g_free(standings);
}

void fmc_standings_add(FmcStandings *standings, int trial, double result)
{
    while ((int)standings->logs->len <= trial)
        g_ptr_array_add(standings->logs, g_array_new(FALSE, FALSE, sizeof(double)));
    double logarithm = fmc_log_length(result);
    g_array_append_val((GArray *)standings->logs->pdata[trial], logarithm);
    fmc_tuning_trial(standings->tuning, trial)->runs++;
}

/* From the trials that have met the most files, in whole passes over those files. */
static void find_levels(FmcStandings *standings)
{
    int met = 1;
    for (guint t = 0; t < standings->logs->len; t++)
        met = CLAMP((int)((GArray *)standings->logs->pdata[t])->len, met, standings->files);
    g_autofree double *sums = g_new0(double, met);
    double total = 0;
    int passes = 0;
    for (guint t = 0; t < standings->logs->len; t++) {
        const GArray *logs = standings->logs->pdata[t];
        int own_passes = (int)logs->len / met;
        for (int k = 0; k < own_passes * met; k++) {
            sums[k % met] += g_array_index(logs, double, k);
            total += g_array_index(logs, double, k);
        }
        passes += own_passes;
    }
    for (int file = 0; passes > 0 && file < met; file++)
        standings->levels[file] = (sums[file] - total / met) / passes;
}

static double levelled(const FmcStandings *standings, const GArray *logs, guint instance)
{
    return g_array_index(logs, double, instance) - standings->levels[instance % standings->files];
}

static double mean_of(const FmcStandings *standings, int trial)
{
    return fmc_log_length(fmc_tuning_trial(standings->tuning, trial)->result);
}

static double score_of(const FmcStandings *standings, int trial, gboolean cautious)
{
    int runs = fmc_tuning_trial(standings->tuning, trial)->runs;
    if (runs == 0)
        return INFINITY;
    double score = mean_of(standings, trial) + (cautious ? standings->noise / sqrt(runs) : 0);
    /* Equal tours differ in their last digits, which must not pick a winner. */
    return round(score * 1e9);
}

static void find_best(FmcStandings *standings)
{
    FmcTuning *tuning = standings->tuning;
    double lowest = INFINITY;
    for (int t = 0; t < (int)standings->logs->len; t++) {
        if (fmc_tuning_trial(tuning, t)->alive && score_of(standings, t, TRUE) < lowest) {
            lowest = score_of(standings, t, TRUE);
            tuning->best = t;
        }
    }
}

void fmc_standings_update(FmcStandings *standings)
{
    find_levels(standings);
    double squares = 0;
    standings->freedom = 0;
    for (guint t = 0; t < standings->logs->len; t++) {
        const GArray *logs = standings->logs->pdata[t];
        FmcTrial *trial = fmc_tuning_trial(standings->tuning, t);
        if (logs->len == 0)
            continue;
        double mean = 0;
        for (guint k = 0; k < logs->len; k++)
            mean += levelled(standings, logs, k) / logs->len;
        trial->result = exp(mean);
        for (guint k = 0; trial->alive && k < logs->len; k++)
            squares += pow(levelled(standings, logs, k) - mean, 2);
        standings->freedom += trial->alive ? trial->runs - 1 : 0;
    }
    standings->noise = sqrt(squares / MAX(1, standings->freedom));
    find_best(standings);
}

typedef struct {
    const FmcStandings *standings;
    gboolean cautious;
} Order;

/* Of equals the earlier wins, so the starting settings are only replaced by better ones. */
static int compare_trials(gconstpointer a, gconstpointer b, gpointer data)
{
    const Order *order = data;
    int trials[] = {*(const int *)a, *(const int *)b};
    double first = score_of(order->standings, trials[0], order->cautious);
    double second = score_of(order->standings, trials[1], order->cautious);
    return first == second ? trials[0] - trials[1] : first < second ? -1 : 1;
}

void fmc_standings_rank(const FmcStandings *standings, GArray *trials, gboolean cautious)
{
    g_array_sort_with_data(trials, compare_trials, &(Order){standings, cautious});
}

/* A t-test with the variance pooled over the race. */
gboolean fmc_standings_is_beaten(const FmcStandings *standings, int trial)
{
    const FmcTuning *tuning = standings->tuning;
    int runs = fmc_tuning_trial(tuning, trial)->runs;
    if (standings->freedom < 3 || runs == 0)
        return FALSE;
    /* Close to Student's 97.5% point. */
    double critical = 1.96 + 2.5 / (standings->freedom - 1);
    double error =
        standings->noise * sqrt(1.0 / runs + 1.0 / fmc_tuning_trial(tuning, tuning->best)->runs);
    return mean_of(standings, trial) - mean_of(standings, tuning->best) > critical * error + 1e-9;
}
