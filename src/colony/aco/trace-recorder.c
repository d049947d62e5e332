#include "colony/aco/trace-recorder.h"

#include <math.h>

typedef struct {
    const FmcAnt *ant;
    const FmcStep *step;
    int heaviest; /* the point that greed would pick, or FMC_NO_POINT */
} Situation;

/* An ant with shares closes its tour by a move of its own; the others close it as they jump. */
static gboolean is_allowed(const FmcAnt *ant, const FmcStep *step, FmcMove move, int point)
{
    if (step->odds == FMC_ODDS_CERTAIN)
        return move == step->move && point == step->point;
    if (move == FMC_MOVE_RETURN)
        return step->may_close && ant->shares && point == ant->tours[ant->tour].start;
    if (!ant->open[point])
        return FALSE;
    if (step->odds != FMC_ODDS_WEIGHED)
        return move == step->move;
    return move == FMC_MOVE_WALK || (step->may_close && !ant->shares);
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

/* At the scale of the roulette of walks. The jumps share out the closing weight. */
static double scaled_weight(const Situation *now, FmcMove move, int point)
{
    const FmcAnt *ant = now->ant;
    if (move == FMC_MOVE_WALK)
        return ant->walks.weights[point];
    double part = move == FMC_MOVE_JUMP ? ant->jumps.weights[point] / ant->jumps.total : 1;
    return now->step->closing_weight * part;
}

static double probability_of(const Situation *now, FmcMove move, int point)
{
    const FmcAnt *ant = now->ant;
    const FmcStep *step = now->step;
    if (step->odds == FMC_ODDS_LANDING)
        return ant->jumps.weights[point] / ant->jumps.total;
    if (step->odds != FMC_ODDS_WEIGHED)
        return step->odds == FMC_ODDS_EVEN ? 1.0 / ant->unvisited : 1;
    double drawn = scaled_weight(now, move, point) / (step->closing_weight + ant->walks.total);
    return (1 - step->greed) * drawn + (point == now->heaviest ? step->greed : 0);
}

/* From log₂ of a weight as the colony holds it to the weight in the problem's own lengths, so that
 * τ^α / d^β can be checked by hand. */
static double shown_weight(const FmcEdgeWeights *weights, const FmcPheromone *pheromone,
                           double log_weight)
{
    log_weight += weights->alpha * log2(pheromone->fade / pheromone->unit);
    log_weight -= weights->beta * log2(weights->distances->unit);
    return exp2(MIN(log_weight, FMC_LARGEST_LOG));
}

static double shown_landing_weight(const Situation *now, double scaled)
{
    const FmcAnt *ant = now->ant;
    double log_unit = log2(ant->weights->distances->unit);
    return exp2(
        MIN(log2(scaled) + ant->jumps.scale + now->step->reach * log_unit, FMC_LARGEST_LOG));
}

static void describe(const Situation *now, FmcOption *option)
{
    const FmcAnt *ant = now->ant;
    const FmcStep *step = now->step;
    const FmcEdgeWeights *weights = ant->weights;
    const FmcAntTour *tour = &ant->tours[ant->tour];
    gboolean walks = option->move == FMC_MOVE_WALK;
    gboolean returns = option->move == FMC_MOVE_RETURN;
    option->distance = returns ? fmc_problem_closing_distance(ant->problem, tour->at, tour->start)
                               : fmc_problem_distance(ant->problem, tour->at, option->point);
    option->share = ant->shares && !returns ? ant->shares->now[option->point] : 1;
    option->room = step->rooms && walks ? step->rooms[option->point] : 1;
    if (step->odds == FMC_ODDS_LANDING) {
        option->weight = shown_landing_weight(now, ant->jumps.weights[option->point]);
        return;
    }

    const FmcPheromone *pheromone =
        walks ? weights->pheromone[FMC_PHEROMONE_ROUTE] : fmc_weights_closing_pheromone(weights);
    int end = walks ? option->point : tour->start;
    double log_weight = -INFINITY;
    if (end != tour->at) { /* a tour of one point has no closing edge */
        option->pheromone = fmc_pheromone_get(pheromone, tour->at, end) / pheromone->unit;
        log_weight = fmc_weights_log(weights, pheromone, tour->at, end);
    }
    if (!walks && step->odds == FMC_ODDS_WEIGHED)
        log_weight = log2(scaled_weight(now, option->move, option->point)) + ant->walks.scale;
    option->weight = shown_weight(weights, pheromone, log_weight) * option->share * option->room;
}

/* Returns the probability that a later option must beat to be kept. */
static double keep_likeliest(GArray *options, guint most)
{
    fmc_options_sort(options);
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
    gboolean walks_only = ant->request.walks_only && now->step->odds == FMC_ODDS_WEIGHED;
    FmcMove last = walks_only ? FMC_MOVE_WALK : FMC_MOVE_RETURN;
    for (FmcMove move = FMC_MOVE_WALK; move <= last; move++) {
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

static double chance_of_closing(const FmcAnt *ant, const FmcStep *step)
{
    if (step->odds != FMC_ODDS_WEIGHED)
        return step->odds == FMC_ODDS_EVEN && step->move == FMC_MOVE_JUMP;
    return step->closing_weight / (step->closing_weight + ant->walks.total);
}

/* The roulette adds floats. With doubles, the probabilities sum to 1 to the last digit. */
static void recount(FmcRoulette *roulette)
{
    roulette->total = 0;
    for (int point = 0; point < roulette->count; point++)
        roulette->total += roulette->open[point] ? roulette->weights[point] : 0;
}

static void add_formula(const Situation *now, FmcDecision *decision)
{
    const FmcAnt *ant = now->ant;
    const FmcStep *step = now->step;
    decision->alpha = ant->weights->alpha;
    decision->beta = ant->weights->beta;
    decision->gamma = step->reach;
    decision->greed = step->greed;
    if (step->odds == FMC_ODDS_LANDING) {
        decision->formula = FMC_FORMULA_LANDING;
        decision->total_weight = shown_landing_weight(now, ant->jumps.total);
    } else if (step->odds == FMC_ODDS_WEIGHED) {
        decision->formula = ant->shares ? FMC_FORMULA_TERRITORY : FMC_FORMULA_EDGE;
        decision->total_weight =
            shown_weight(ant->weights, ant->weights->pheromone[FMC_PHEROMONE_ROUTE],
                         log2(ant->walks.total + step->closing_weight) + ant->walks.scale);
    }
    if (step->may_close) {
        decision->closing = (FmcOption){decision->start, FMC_MOVE_RETURN,
                                        .probability = decision->close_probability};
        describe(now, &decision->closing);
    }
}

void fmc_trace_record_step(FmcAnt *ant, FmcStep *step)
{
    follow(ant, step);
    if (step->odds == FMC_ODDS_WEIGHED)
        recount(&ant->walks);
    if (step->odds == FMC_ODDS_LANDING || (step->may_close && !ant->shares))
        recount(&ant->jumps);

    Situation now = {ant, step,
                     step->greed > 0 ? fmc_roulette_heaviest(&ant->walks) : FMC_NO_POINT};
    FmcDecision decision = {
        .tour = ant->tour,
        .at = ant->tours[ant->tour].at,
        .start = step->odds == FMC_ODDS_LANDING ? step->point : ant->tours[ant->tour].start,
        .chosen = {step->point, step->move},
        .reason = reason_for(&now),
        .close_probability = chance_of_closing(ant, step),
        .may_close = step->may_close,
        .options = list_options(&now),
        .unvisited = ant->unvisited,
    };
    decision.chosen.probability = probability_of(&now, step->move, step->point);
    describe(&now, &decision.chosen);
    add_formula(&now, &decision);
    g_array_append_val(ant->trace->decisions, decision);
}
