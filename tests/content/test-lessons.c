/* Each lesson is run before and after its button, and its text is held to what happens. */
#include "content/lesson.h"
#include "content/samples.h"
#include "run/run.h"

enum {
    SEEDS = 7,
    ANTS_FOLLOWED = 20,
};

typedef struct {
    FmcSnapshot *end;
    FmcTrace *ants[ANTS_FOLLOWED]; /* of the next iteration */
} Outcome;

typedef struct {
    Outcome before[SEEDS], after[SEEDS];
} Trial;

typedef double (*Measure)(const Outcome *outcome);

static Outcome play(const FmcLesson *lesson, const FmcSettings *chosen, int seed)
{
    g_autoptr(FmcPoints) points = fmc_sample_load(lesson->sample, NULL);
    g_autoptr(FmcSettings) settings = fmc_settings_copy(chosen);
    fmc_settings_set_number(settings, FMC_SETTING_SEED, seed);
    fmc_settings_set_number(settings, FMC_SETTING_THREADS, 1);
    g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, NULL);
    g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
    fmc_run_want(run, lesson->view.chart_entropy ? FMC_DETAIL_ENTROPY : 0);

    if (lesson->pace > 0)
        fmc_run_finish(run, NULL, NULL);

    Outcome outcome = {0};
    for (int ant = 0; ant < ANTS_FOLLOWED; ant++)
        outcome.ants[ant] = fmc_run_trace(run, &(FmcTraceRequest){.ant = ant, .max_options = 1});
    outcome.end = fmc_run_snapshot(run);
    return outcome;
}

static void set_up(Trial *trial, gconstpointer lesson_data)
{
    const FmcLesson *lesson = lesson_data;
    for (int i = 0; i < SEEDS; i++) {
        trial->before[i] = play(lesson, lesson->settings, i + 1);
        trial->after[i] = play(lesson, lesson->tried, i + 1);
    }
}

static void tear_down(Trial *trial, gconstpointer lesson)
{
    for (int i = 0; i < 2 * SEEDS; i++) {
        Outcome *outcome = i < SEEDS ? &trial->before[i] : &trial->after[i - SEEDS];
        fmc_snapshot_unref(outcome->end);
        for (int ant = 0; ant < ANTS_FOLLOWED; ant++)
            fmc_trace_unref(outcome->ants[ant]);
    }
}

static double average(const Outcome outcomes[SEEDS], Measure measure)
{
    double sum = 0;
    for (int i = 0; i < SEEDS; i++)
        sum += measure(&outcomes[i]);
    g_test_message("seed 1: %g, average: %g", measure(&outcomes[0]), sum / SEEDS);
    return sum / SEEDS;
}

/* On average, and also with seed 1, which is what the student sees. */
static void assert_below(const Outcome *low, const Outcome *high, Measure measure, double share)
{
    double low_average = average(low, measure);
    g_assert_cmpfloat(low_average, <, share * average(high, measure));
    g_assert_cmpfloat(measure(low), <, share * measure(high));
}

static double longest(const Outcome *outcome)
{
    return outcome->end->best->longest;
}

static double total(const Outcome *outcome)
{
    return outcome->end->best->total;
}

static double jump_length(const Outcome *outcome)
{
    double sum = 0;
    for (int ant = 0; ant < ANTS_FOLLOWED; ant++) {
        const FmcSolution *built = outcome->ants[ant]->built;
        for (int k = 1; k < built->m; k++) {
            const int *landing = &built->stops[built->starts[k]];
            sum += fmc_problem_distance(outcome->end->problem, landing[-1], landing[0]);
        }
    }
    return sum;
}

static void test_jumps(Trial *trial, gconstpointer lesson)
{
    assert_below(trial->before, trial->after, jump_length, 0.8);
    /* Both ants take the first step by the same odds, and so the odds of closing after it agree. */
    int compared = 0;
    for (int ant = 0; ant < ANTS_FOLLOWED; ant++) {
        const FmcDecision *a =
            &g_array_index(trial->before[0].ants[ant]->decisions, FmcDecision, 1);
        const FmcDecision *b = &g_array_index(trial->after[0].ants[ant]->decisions, FmcDecision, 1);
        if (a->at == b->at) {
            g_assert_cmpfloat_with_epsilon(a->close_probability, b->close_probability, 1e-6);
            compared++;
        }
    }
    g_assert_cmpint(compared, >, 0);
}

static const FmcSample *samples_of(const Outcome *outcome)
{
    return &g_array_index(outcome->end->history->samples, FmcSample, 0);
}

/* The ants' mean over the last 10 iterations, as a share of that over the first 10. */
static double late_mean_share(const Outcome *outcome)
{
    double early = 0;
    double late = 0;
    for (guint i = 0; i < 10; i++) {
        early += samples_of(outcome)[i].mean;
        late += samples_of(outcome)[outcome->end->history->samples->len - 1 - i].mean;
    }
    return late / early;
}

static void test_weights(Trial *trial, gconstpointer lesson)
{
    g_assert_cmpfloat_with_epsilon(average(trial->before, late_mean_share), 1, 0.1);
    assert_below(trial->after, trial->before, late_mean_share, 0.92);
    assert_below(trial->after, trial->before, longest, 0.97);
}

static double early_entropy(const Outcome *outcome)
{
    return samples_of(outcome)[9].entropy;
}

static void test_evaporation(Trial *trial, gconstpointer lesson)
{
    assert_below(trial->before, trial->after, early_entropy, 0.6);
    assert_below(trial->after, trial->before, longest, 0.98);
}

static double last_salesman_share(const Outcome *outcome)
{
    double sum = 0;
    for (int ant = 0; ant < ANTS_FOLLOWED; ant++) {
        const FmcSolution *built = outcome->ants[ant]->built;
        sum += built->lengths[built->m - 1] / built->total;
    }
    return sum / ANTS_FOLLOWED;
}

static void test_balance(Trial *trial, gconstpointer lesson)
{
    g_assert_cmpfloat(average(trial->before, last_salesman_share), >, 0.6);
    assert_below(trial->after, trial->before, last_salesman_share, 0.8);
    assert_below(trial->after, trial->before, longest, 0.95);
}

static double longest_share(const Outcome *outcome)
{
    return longest(outcome) / total(outcome);
}

static void test_objectives(Trial *trial, gconstpointer lesson)
{
    g_assert_cmpfloat(average(trial->before, longest_share), >, 0.8);
    g_assert_cmpfloat(average(trial->after, longest_share), <, 0.36);
    assert_below(trial->after, trial->before, longest, 0.6);
    assert_below(trial->before, trial->after, total, 0.95);
}

static double side(FmcXY a, FmcXY b, FmcXY c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static double self_crossings(const Outcome *outcome)
{
    const FmcXY *xy = outcome->end->problem->points->xy;
    int crossings = 0;
    for (int k = 0; k < outcome->end->best->m; k++) {
        int size = 0;
        const int *tour = fmc_solution_get_tour(outcome->end->best, k, &size);
        for (int i = 0; i < size; i++) {
            for (int j = i + 2; j < size; j++) {
                FmcXY a = xy[tour[i]], b = xy[tour[i + 1]];
                FmcXY c = xy[tour[j]], d = xy[tour[(j + 1) % size]];
                crossings += side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
            }
        }
    }
    return crossings;
}

static void test_local_search(Trial *trial, gconstpointer lesson)
{
    g_assert_cmpfloat(average(trial->before, self_crossings), >=, 1);
    g_assert_cmpfloat(self_crossings(trial->before), >=, 1);
    g_assert_cmpfloat(average(trial->after, self_crossings), ==, 0);
    assert_below(trial->after, trial->before, total, 0.98);
}

int main(int argc, char **argv)
{
    const struct {
        const char *id;
        void (*test)(Trial *trial, gconstpointer lesson);
    } claims[] = {
        {"jumps", test_jumps},
        {"weights", test_weights},
        {"evaporation", test_evaporation},
        {"balance", test_balance},
        {"objectives", test_objectives},
        {"local-search", test_local_search},
    };
    g_test_init(&argc, &argv, NULL);
    g_autoptr(GPtrArray) lessons = fmc_lessons_load();
    g_assert_cmpuint(lessons->len, ==, G_N_ELEMENTS(claims));
    for (guint i = 0; i < lessons->len; i++) {
        const FmcLesson *lesson = g_ptr_array_index(lessons, i);
        g_autofree char *path = g_strconcat("/lessons/", lesson->id, NULL);
        g_assert_cmpstr(lesson->id, ==, claims[i].id);
        g_test_add(path, Trial, lesson, set_up, claims[i].test, tear_down);
    }
    return g_test_run();
}
