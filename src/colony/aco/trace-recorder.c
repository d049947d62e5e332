#include "colony/aco/trace-recorder.h"

#include <math.h>

typedef struct {
    const FmcAnt *ant;
    const FmcStep *step;
    int heaviest; /* the point that greed would pick, or FMC_NO_POINT */
} Situation;

static gboolean is_allowed(const FmcAnt *ant, const FmcStep *step, FmcMove move, int point)
{
    if (step->odds == FMC_ODDS_CERTAIN)
        return move == step->move && point == step->point;
    if (!ant->open[point])
        return FALSE;
    if (step->odds == FMC_ODDS_EVEN)
        return move == step->move;
    return move == FMC_MOVE_WALK || (move == FMC_MOVE_JUMP && step->may_close);
}

/* Once the rule no longer allows the earlier choice, the ant goes its own way for good. */
static void follow(FmcAnt *ant, FmcStep *step)
{
    int index = (int)ant->trace->decisions->len;
    if (index >= ant->request.keep)
        return;
    const FmcDecision *earlier = &g_array_index(ant->request.follow->decisions, FmcDecision, index);
    if (!is_allowed(ant, step, earlier->chosen.move, earlier->chosen.point)) {
        ant->request.keep = 0;
        return;
    }
    step->move = earlier->chosen.move;
    step->point = earlier->chosen.point;
    step->greedy = earlier->reason == FMC_REASON_GREEDY;
}

/* An option's weight at the scale of the roulette of walks. The jumps share out the closing weight.
 */
static double scaled_weight(const Situation *now, FmcMove move, int point)
{
    const FmcAnt *ant = now->ant;
    if (move == FMC_MOVE_WALK)
        return ant->walks.weights[point];
    return now->step->closing_weight * (ant->jumps.weights[point] / ant->jumps.total);
}

static double probability_of(const Situation *now, FmcMove move, int point)
{
    const FmcStep *step = now->step;
    if (step->odds != FMC_ODDS_WEIGHED)
        return step->odds == FMC_ODDS_EVEN ? 1.0 / now->ant->unvisited : 1;
    double drawn = scaled_weight(now, move, point) / (step->closing_weight + now->ant->walks.total);
    return (1 - step->greed) * drawn + (point == now->heaviest ? step->greed : 0);
}

/* Pheromone and weight leave units of the mean distance here, so that τ^α / d^β can be checked by
 * hand. */
static void describe(const Situation *now, FmcOption *option)
{
    const FmcAnt *ant = now->ant;
    const FmcEdgeWeights *weights = ant->weights;
    const FmcAntTour *tour = &ant->tours[ant->tour];
    gboolean walks = option->move == FMC_MOVE_WALK;
    const FmcPheromone *pheromone =
        walks ? weights->pheromone[FMC_PHEROMONE_ROUTE] : fmc_weights_closing_pheromone(weights);
    int end = walks ? option->point : tour->start;
    option->distance = fmc_problem_distance(ant->problem, tour->at, option->point);
    if (end == tour->at)
        return; /* a tour of one point has no closing edge */

    double unit = weights->distances->unit;
    double log_weight = fmc_weights_log(weights, pheromone, tour->at, end);
    if (option->move == FMC_MOVE_JUMP && now->step->odds == FMC_ODDS_WEIGHED)
        log_weight = log2(scaled_weight(now, option->move, option->point)) + ant->walks.scale;
    log_weight -= ((double)weights->alpha + weights->beta) * log2(unit);
    log_weight += weights->alpha * log2(pheromone->fade);
    option->pheromone = fmc_pheromone_get(pheromone, tour->at, end) / unit;
    option->weight = exp2(MIN(log_weight, FMC_LARGEST_LOG));
}

static int compare_likeliest_first(gconstpointer a, gconstpointer b)
{
    double first = ((const FmcOption *)a)->probability;
    double second = ((const FmcOption *)b)->probability;
    return (first < second) - (first > second);
}

/* Returns the probability that a later option must beat to be kept. */
static double keep_likeliest(GArray *options, guint most)
{
    g_array_sort(options, compare_likeliest_first);
    if (options->len < most)
        return -1;
    g_array_set_size(options, most);
    return g_array_index(options, FmcOption, most - 1).probability;
}

static GArray *list_options(const Situation *now)
{
    const FmcAnt *ant = now->ant;
    guint most = ant->request.max_options > 0 ? ant->request.max_options : G_MAXINT;
    GArray *options = g_array_new(FALSE, FALSE, sizeof(FmcOption));
    double to_beat = -1;
    for (FmcMove move = FMC_MOVE_WALK; move <= FMC_MOVE_RETURN; move++) {
        for (int point = 0; point < ant->problem->n; point++) {
            if (!is_allowed(ant, now->step, move, point))
                continue;
            FmcOption option = {point, move, .probability = probability_of(now, move, point)};
            if (option.probability > to_beat)
                g_array_append_val(options, option);
            if (options->len == 2 * most)
                to_beat = keep_likeliest(options, most);
        }
    }
    keep_likeliest(options, most);
    for (guint i = 0; i < options->len; i++)
        describe(now, &g_array_index(options, FmcOption, i));
    return options;
}

static FmcReason reason_for(const Situation *now)
{
    const FmcStep *step = now->step;
    if (step->odds == FMC_ODDS_CERTAIN ||
        (step->odds == FMC_ODDS_EVEN && step->move == FMC_MOVE_JUMP))
        return FMC_REASON_FORCED;
    return step->greedy && step->point == now->heaviest ? FMC_REASON_GREEDY : FMC_REASON_DRAWN;
}

static double chance_of_jumping(const FmcAnt *ant, const FmcStep *step)
{
    if (step->odds != FMC_ODDS_WEIGHED)
        return step->move == FMC_MOVE_JUMP;
    return step->closing_weight / (step->closing_weight + ant->walks.total);
}

/* The roulette adds floats; this adds doubles, so that the probabilities sum to 1 to the last
 * digit.
 */
static void recount(FmcRoulette *roulette)
{
    roulette->total = 0;
    for (int point = 0; point < roulette->count; point++)
        roulette->total += roulette->open[point] ? roulette->weights[point] : 0;
}

void fmc_trace_record_step(FmcAnt *ant, FmcStep *step)
{
    follow(ant, step);
    if (step->odds == FMC_ODDS_WEIGHED)
        recount(&ant->walks);
    if (step->may_close)
        recount(&ant->jumps);

    Situation now = {ant, step,
                     step->greed > 0 ? fmc_roulette_heaviest(&ant->walks) : FMC_NO_POINT};
    FmcDecision decision = {
        .tour = ant->tour,
        .at = ant->tours[ant->tour].at,
        .start = ant->tours[ant->tour].start,
        .chosen = {step->point, step->move},
        .reason = reason_for(&now),
        .close_probability = chance_of_jumping(ant, step),
        .options = list_options(&now),
    };
    decision.chosen.probability = probability_of(&now, step->move, step->point);
    describe(&now, &decision.chosen);
    g_array_append_val(ant->trace->decisions, decision);
}
