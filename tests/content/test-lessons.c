/* Each card is held to what stands beside it: the map, the bars or the chart, at its own seed. */
#include "showing.h"

typedef struct {
    Showing before, after;
} Trial;

static void set_up(Trial *trial, gconstpointer data)
{
    const FmcLesson *lesson = data;
    trial->before = showing_play(lesson, lesson->settings);
    trial->after = showing_play(lesson, lesson->tried);
}

static void tear_down(Trial *trial, gconstpointer lesson)
{
    showing_clear(&trial->before);
    showing_clear(&trial->after);
}

static double early_mean(const Showing *showing)
{
    return showing_curve(showing, mean, 0, 0.03);
}

static double late_mean(const Showing *showing)
{
    return showing_curve(showing, mean, 0.9, 1);
}

static double final_best(const Showing *showing)
{
    return showing_curve(showing, best, 1, 1);
}

/* The salesman whose colour the point's land has, which must be that of its tour too. */
static int colour_of(const Showing *showing, int point)
{
    g_autofree int *owners =
        fmc_solution_dup_owners(showing_tours(showing, -1), showing->last->problem);
    int salesman = fmc_territories_claims(showing->last->territories, point)->salesman;
    g_assert_cmpint(owners[point], ==, salesman);
    return salesman;
}

static void test_clusters(Trial *trial, gconstpointer lesson)
{
    g_assert_cmpfloat(showing_wash(&trial->before, 0), <, 0.06);
    g_assert_cmpfloat(showing_wash(&trial->before, -1), >, 0.75);
    g_assert_cmpfloat(late_mean(&trial->before), <, 0.6 * early_mean(&trial->before));

    int n = trial->before.last->problem->n;
    for (int a = 0; a < n; a++) {
        g_assert_cmpint(colour_of(&trial->before, a), !=, colour_of(&trial->after, a));
        for (int b = 0; b < a; b++)
            g_assert_cmpint(colour_of(&trial->before, a) == colour_of(&trial->before, b), ==,
                            colour_of(&trial->after, a) == colour_of(&trial->after, b));
    }
}

static void test_cluster_pheromone(Trial *trial, gconstpointer lesson)
{
    g_assert_cmpfloat(showing_wash(&trial->before, -1), >, 0.75);
    g_assert_cmpfloat(late_mean(&trial->before), <, 1.15 * final_best(&trial->before));
    g_assert_cmpfloat(late_mean(&trial->after), >, 1.7 * final_best(&trial->after));
    g_assert_cmpfloat(final_best(&trial->after), <, 1.15 * final_best(&trial->before));
}

static void test_route_pheromone(Trial *trial, gconstpointer lesson)
{
    g_assert_cmpint(showing_crossings(&trial->before, 0), >=, 8);
    g_assert_cmpint(showing_crossings(&trial->before, -1), ==, 0);
    g_assert_cmpfloat(showing_wash(&trial->after, -1), >, 0.75);
    for (int frame = -20; frame < 0; frame++)
        g_assert_cmpint(showing_crossings(&trial->after, frame), >=, 1);
    g_assert_cmpint(showing_crossings(&trial->after, -1), >=, 3);
    g_assert_cmpfloat(showing_tours(&trial->after, -1)->longest, >,
                      1.1 * showing_tours(&trial->before, -1)->longest);
}

/* The step is the one that the card names. */
static double first_jump(const Showing *showing)
{
    const int step = 7;
    const FmcDecision *decisions = (const FmcDecision *)showing->last->trace->decisions->data;
    double longest_walk = 0;
    for (int i = 0; i < step - 1; i++) {
        g_assert_cmpint(decisions[i].chosen.move, ==, FMC_MOVE_WALK);
        longest_walk = MAX(longest_walk, decisions[i].chosen.distance);
    }
    g_assert_cmpint(decisions[step - 1].chosen.move, ==, FMC_MOVE_JUMP);
    /* It must not look like one more walk. */
    g_assert_cmpfloat(decisions[step - 1].chosen.distance, >, 2 * longest_walk);
    return decisions[step - 1].chosen.distance;
}

static void test_jumps(Trial *trial, gconstpointer lesson)
{
    g_assert_cmpfloat(first_jump(&trial->after), >, 1.5 * first_jump(&trial->before));
}

static void test_weights(Trial *trial, gconstpointer lesson)
{
    g_assert_cmpfloat_with_epsilon(late_mean(&trial->before) / early_mean(&trial->before), 1, 0.02);
    g_assert_cmpfloat(late_mean(&trial->after), <, 0.9 * early_mean(&trial->after));
    g_assert_cmpfloat(final_best(&trial->after), <, 0.95 * final_best(&trial->before));
}

static void test_evaporation(Trial *trial, gconstpointer data)
{
    const FmcLesson *lesson = data;
    g_assert_true(lesson->view.chart_entropy && lesson->view.layers[FMC_LAYER_HEATMAP]);
    g_assert_cmpfloat(showing_curve(&trial->before, entropy, 0.05, 0.1), <, 0.2);
    g_assert_cmpfloat(showing_curve(&trial->after, entropy, 0.05, 0.1), >, 0.5);
    g_assert_cmpfloat(final_best(&trial->after), <, 0.95 * final_best(&trial->before));
}

/* The shortest bar over the longest. */
static double evenness(const Showing *showing, int frame)
{
    g_assert_cmpstr(showing->lesson->panel, ==, "tours");
    const FmcSolution *tours = showing_tours(showing, frame);
    double shortest = tours->longest;
    for (int tour = 0; tour < tours->m; tour++)
        shortest = MIN(shortest, tours->lengths[tour]);
    return shortest / tours->longest;
}

static void test_balance(Trial *trial, gconstpointer lesson)
{
    int frames = (int)trial->before.frames->len;
    int uneven = 0;
    for (int frame = 0; frame < frames; frame++)
        uneven += evenness(&trial->before, frame) < 0.3;
    g_assert_cmpint(uneven, >=, 0.7 * frames);
    g_assert_cmpfloat(evenness(&trial->before, -1), <, 0.2);
    g_assert_cmpfloat(evenness(&trial->after, -1), >, 0.65);
    g_assert_cmpfloat(showing_tours(&trial->after, -1)->longest, <,
                      0.75 * showing_tours(&trial->before, -1)->longest);
}

static void test_objectives(Trial *trial, gconstpointer lesson)
{
    const FmcSolution *cheapest = showing_tours(&trial->before, -1);
    const FmcSolution *fairest = showing_tours(&trial->after, -1);
    g_assert_cmpfloat(cheapest->longest, >, 0.8 * cheapest->total);
    g_assert_cmpfloat(evenness(&trial->after, -1), >, 0.85);
    g_assert_cmpfloat(fairest->longest, <, 0.6 * cheapest->longest);
    g_assert_cmpfloat(fairest->total, >, 1.05 * cheapest->total);
}

static void test_local_search(Trial *trial, gconstpointer lesson)
{
    for (int frame = 0; frame < (int)trial->before.frames->len; frame++) {
        g_assert_cmpint(showing_crossings(&trial->before, frame), >=, 1);
        g_assert_cmpint(showing_crossings(&trial->after, frame), ==, 0);
    }
    g_assert_cmpfloat(showing_tours(&trial->after, -1)->total, <,
                      0.95 * showing_tours(&trial->before, -1)->total);
}

int main(int argc, char **argv)
{
    const struct {
        const char *id;
        void (*test)(Trial *trial, gconstpointer lesson);
    } cards[] = {
        {"clusters", test_clusters},
        {"cluster-pheromone", test_cluster_pheromone},
        {"route-pheromone", test_route_pheromone},
        {"jumps", test_jumps},
        {"weights", test_weights},
        {"evaporation", test_evaporation},
        {"balance", test_balance},
        {"objectives", test_objectives},
        {"local-search", test_local_search},
    };
    g_test_init(&argc, &argv, NULL);
    g_autoptr(GPtrArray) lessons = fmc_lessons_load();
    g_assert_cmpuint(lessons->len, ==, G_N_ELEMENTS(cards));
    for (guint i = 0; i < lessons->len; i++) {
        const FmcLesson *lesson = g_ptr_array_index(lessons, i);
        g_autofree char *path = g_strconcat("/lessons/", lesson->id, NULL);
        g_assert_cmpstr(lesson->id, ==, cards[i].id);
        g_test_add(path, Trial, lesson, set_up, cards[i].test, tear_down);
    }
    return g_test_run();
}
