#include "model/tuning-check.h"

#include "base/rank-test.h"
#include "base/statistics.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    /* With fewer, no order of the results is rare enough. */
    LEAST_SEEDS = 3,
};

#define LEAST_EXPLAINED 0.15

int fmc_tuning_fresh_seeds(const FmcTuning *tuning)
{
    return (int)(tuning->start_results->len / tuning->problems->len);
}

double *fmc_tuning_dup_results(const FmcTuning *tuning, const GArray *results, int file)
{
    int files = (int)tuning->problems->len;
    int seeds = fmc_tuning_fresh_seeds(tuning);
    double *by_seed = g_new(double, seeds);
    for (int seed = 0; seed < seeds; seed++) {
        const double *row = &g_array_index(results, double, (gsize)seed *files);
        by_seed[seed] = file == FMC_ALL_FILES ? fmc_geometric_mean(row, files) : row[file];
    }
    return by_seed;
}

FmcCheck fmc_tuning_check(const FmcTuning *tuning, int file)
{
    int seeds = fmc_tuning_fresh_seeds(tuning);
    g_autofree double *best = fmc_tuning_dup_results(tuning, tuning->best_results, file);
    g_autofree double *start = fmc_tuning_dup_results(tuning, tuning->start_results, file);
    FmcCheck check = {
        .best_median = fmc_quantile(best, seeds, 0.5),
        .start_median = fmc_quantile(start, seeds, 0.5),
        .chance = fmc_rank_test(best, seeds, start, seeds),
    };
    check.gain = check.start_median == 0 ? 0 : 1 - check.best_median / check.start_median;
    if (tuning->best != FMC_NO_TRIAL && fmc_tuning_is_start(tuning, tuning->best))
        check.verdict = FMC_VERDICT_SAME;
    else if (seeds < LEAST_SEEDS)
        check.verdict = FMC_VERDICT_UNCHECKED;
    else if (check.gain > 0 && check.chance <= FMC_SIGNIFICANCE)
        check.verdict = FMC_VERDICT_BETTER;
    else if (check.gain < 0 && fmc_rank_test(start, seeds, best, seeds) <= FMC_SIGNIFICANCE)
        check.verdict = FMC_VERDICT_WORSE;
    else
        check.verdict = FMC_VERDICT_NOISE;
    return check;
}

static char *describe_difference(FmcCheck check)
{
    double percent = 100 * fabs(check.gain);
    int digits = percent < 1 ? 2 : 1;
    if (check.verdict == FMC_VERDICT_BETTER)
        return g_strdup_printf(_("On fresh seeds the winner is %.*f%% better than the starting "
                                 "settings. The gain is beyond the noise."),
                               digits, percent);
    if (check.verdict == FMC_VERDICT_WORSE)
        return g_strdup_printf(_("On fresh seeds the winner is %.*f%% worse than the starting "
                                 "settings, beyond the noise. Keep them."),
                               digits, percent);
    if (percent < 0.005)
        return g_strdup(_("On fresh seeds the winner is level with the starting settings. There is "
                          "no gain beyond the noise."));
    return g_strdup_printf(check.gain > 0
                               ? _("On fresh seeds the winner is %.*f%% better than the starting "
                                   "settings, but that is within the noise.")
                               : _("On fresh seeds the winner is %.*f%% worse than the starting "
                                   "settings, which is within the noise."),
                           digits, percent);
}

char *fmc_tuning_describe_outcome(const FmcTuning *tuning)
{
    if (tuning->best == FMC_NO_TRIAL)
        return g_strdup(_("The tuning was stopped before its first run ended."));
    FmcCheck check = fmc_tuning_check(tuning, FMC_ALL_FILES);
    if (check.verdict == FMC_VERDICT_SAME)
        return g_strdup(_("Nothing that was tried beat the starting settings."));
    if (check.verdict != FMC_VERDICT_UNCHECKED)
        return describe_difference(check);
    return g_strdup(tuning->phase == FMC_TUNING_FINISHED
                        ? _("The budget left too few fresh seeds to tell a gain from the noise.")
                        : _("Stopped before the check on fresh seeds, so the leader may only have "
                            "been lucky."));
}

gboolean fmc_tuning_knows_importance(const FmcTuning *tuning)
{
    return tuning->explained >= LEAST_EXPLAINED;
}
