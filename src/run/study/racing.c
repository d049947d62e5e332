#include "run/study/racing.h"

#include "run/study/candidates.h"

#include <math.h>

enum {
    RUNS_A_NEWCOMER = 3,  /* on average: most are dropped after one, and a few get many */
    MOST_NEWCOMERS = 400, /* in a round; a larger budget goes into more runs for each */
    LEAST_ROUND = 20,     /* runs */
};

/* How far newcomers stray from the elites, as a share of a range. */
#define FIRST_REACH 0.25
#define LAST_REACH 0.08

/* Of the budget, for the elites alone at the end. */
#define FINAL_SHARE 0.1

typedef struct {
    FmcTuning *tuning;
    FmcStandings *standings;
    FmcRaceFunc run;
    gpointer data;
    FmcRandom random;
    GArray *alive; /* trials, the best first */
    int elites;    /* how many go on from one round to the next */
    int spent;
    gboolean stopped;
} Race;

static FmcTrial *alive_at(const Race *race, guint rank)
{
    return fmc_tuning_trial(race->tuning, g_array_index(race->alive, int, rank));
}

static void drop(Race *race, guint rank)
{
    alive_at(race, rank)->alive = FALSE;
    g_array_remove_index(race->alive, rank);
}

/* Values that were tried before come back with the results that they have. */
static void enter(Race *race, FmcTrial candidate, int round)
{
    GArray *trials = race->tuning->trials;
    gsize size = race->tuning->ranges->len * sizeof *candidate.values;
    int index = 0;
    while (index < (int)trials->len &&
           memcmp(fmc_tuning_trial(race->tuning, index)->values, candidate.values, size) != 0)
        index++;
    if (index == (int)trials->len) {
        candidate.round = round;
        candidate.result = NAN;
        g_array_append_val(trials, candidate);
    }
    FmcTrial *trial = fmc_tuning_trial(race->tuning, index);
    if (!trial->alive)
        g_array_append_val(race->alive, index);
    trial->alive = TRUE;
}

/* Brings all who are alive up to `target` runs, instance by instance, until `limit` are spent. */
static void advance(Race *race, int target, int limit)
{
    g_autoptr(GArray) runs = g_array_new(FALSE, FALSE, sizeof(FmcTrialRun));
    for (int instance = 0; instance < target; instance++) {
        for (guint rank = 0; rank < race->alive->len && race->spent < limit; rank++) {
            if (alive_at(race, rank)->runs > instance)
                continue;
            FmcTrialRun run = {g_array_index(race->alive, int, rank), instance};
            g_array_append_val(runs, run);
            race->spent++;
        }
    }
    race->stopped = !race->run((const FmcTrialRun *)runs->data, (int)runs->len, race->data);
    fmc_standings_update(race->standings);
}

/* Drops the worse half, and whoever is clearly beaten. An elite is safe until the others have had
 * as many runs as it has. */
static void eliminate(Race *race, int target, int fewest)
{
    fmc_standings_rank(race->standings, race->alive, FALSE);
    int kept = MAX(fewest, ((int)race->alive->len + 1) / 2);
    for (int rank = (int)race->alive->len - 1; rank >= 0; rank--) {
        int trial = g_array_index(race->alive, int, rank);
        if (trial != race->tuning->best && alive_at(race, rank)->runs <= target &&
            (rank >= kept || fmc_standings_is_beaten(race->standings, trial)))
            drop(race, rank);
    }
}

static void keep_best(Race *race, int count)
{
    fmc_standings_rank(race->standings, race->alive, TRUE);
    while ((int)race->alive->len > count)
        drop(race, race->alive->len - 1);
}

static void run_round(Race *race, int round, int rounds, int limit)
{
    int budget = limit - race->spent;
    int count = CLAMP(budget / RUNS_A_NEWCOMER, 2, MOST_NEWCOMERS);
    double reach = FIRST_REACH * pow(LAST_REACH / FIRST_REACH, (round - 2.0) / MAX(1, rounds - 2));
    g_autoptr(GArray) candidates =
        round == 1 ? fmc_candidates_spread(race->tuning, count, &race->random)
                   : fmc_candidates_near(race->tuning, race->alive, reach, count, &race->random);
    for (guint i = 0; i < candidates->len; i++)
        enter(race, g_array_index(candidates, FmcTrial, i), round);

    int target = MAX(1, budget / RUNS_A_NEWCOMER / (int)race->alive->len);
    do {
        advance(race, target, limit);
        if (race->stopped)
            return;
        eliminate(race, target, race->elites);
        target *= 2;
    } while (race->spent < limit && (int)race->alive->len > race->elites);
    keep_best(race, race->elites);
}

/* The elites got here partly by luck, which more runs wear away. */
static void run_final(Race *race, int limit)
{
    for (int target = 2; !race->stopped && race->spent < limit && race->alive->len > 1;
         target += MAX(1, target / 3)) {
        advance(race, target, limit);
        eliminate(race, target, race->elites);
    }
    if (!race->stopped)
        keep_best(race, 1);
}

gboolean fmc_race_for_settings(FmcTuning *tuning, FmcStandings *standings, int budget, guint32 seed,
                               FmcRaceFunc run, gpointer data)
{
    g_autoptr(GArray) alive = g_array_new(FALSE, FALSE, sizeof(int));
    int elites = 2 + (int)log2(tuning->ranges->len);
    Race race = {tuning, standings, run, data, fmc_random_new(seed, 0), alive, elites};

    int for_rounds = budget - (int)(FINAL_SHARE * budget);
    int rounds = CLAMP(for_rounds / LEAST_ROUND, 1, elites + 2);
    for (int round = 1; round <= rounds && !race.stopped; round++)
        run_round(&race, round, rounds,
                  race.spent + (for_rounds - race.spent) / (rounds - round + 1));
    run_final(&race, budget);
    return !race.stopped;
}
