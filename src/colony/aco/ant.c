#include "colony/aco/ant.h"

#include "colony/aco/trace-recorder.h"

#include <math.h>
#include <string.h>

enum {
    MOVES_BETWEEN_CHECKS = 64,
};

void fmc_ant_init(FmcAnt *ant, FmcEdgeWeights *weights, const FmcClusterPheromone *clusters)
{
    const FmcDistanceMatrix *distances = weights->distances;
    *ant = (FmcAnt){.problem = distances->problem, .weights = weights};
    ant->tours = g_new(FmcAntTour, ant->problem->m);
    ant->open =
        g_aligned_alloc(distances->stride, sizeof *ant->open, FMC_LANES * sizeof *ant->open);
    ant->next = g_new0(int, distances->n + ant->problem->m);
    fmc_roulette_init(&ant->walks, weights->kernels, ant->open, distances->stride);
    fmc_roulette_init(&ant->jumps, weights->kernels, ant->open, distances->stride);
    if (clusters) {
        ant->shares = fmc_shares_new(clusters);
        ant->turns = g_new0(int, ant->problem->m);
    }
}

void fmc_ant_clear(FmcAnt *ant)
{
    g_free(ant->tours);
    g_aligned_free(ant->open);
    g_free(ant->next);
    g_clear_pointer(&ant->shares, fmc_shares_free);
    g_free(ant->turns);
    fmc_roulette_clear(&ant->walks);
    fmc_roulette_clear(&ant->jumps);
}

void fmc_ant_set_out(FmcAnt *ant, int number, FmcRandom random, const FmcStop *stop)
{
    const FmcProblem *problem = ant->problem;
    ant->number = number;
    ant->random = random;
    ant->stop = stop;
    ant->stopped = fmc_stop_requested(stop);
    ant->tour = 0;
    ant->unvisited = fmc_problem_visits(problem);
    memcpy(ant->open, ant->weights->everywhere, ant->walks.count * sizeof *ant->open);
    for (int k = 0; k < problem->m; k++) {
        int depot = fmc_problem_depot_of(problem, k);
        ant->tours[k] = (FmcAntTour){.start = depot, .at = depot};
        if (depot != FMC_NO_POINT)
            ant->open[depot] = 0;
    }
}

gboolean fmc_ant_goes_on(FmcAnt *ant)
{
    if (ant->unvisited == 0 || ant->stopped)
        return FALSE;
    if (ant->trace || ant->unvisited % MOVES_BETWEEN_CHECKS == 0)
        ant->stopped = fmc_stop_requested(ant->stop);
    return !ant->stopped;
}

const FmcSolution *fmc_ant_followed(const FmcAnt *ant)
{
    return ant->trace && ant->request.keep > 0 ? ant->request.follow->built : NULL;
}

static void visit(FmcAnt *ant, int point)
{
    FmcAntTour *tour = &ant->tours[ant->tour];
    ant->next[tour->size == 0 ? ant->problem->n + ant->tour : tour->at] = point;
    tour->at = point;
    tour->size++;
    ant->open[point] = 0;
    ant->unvisited--;
}

void fmc_ant_start_at(FmcAnt *ant, int point)
{
    ant->tours[ant->tour].start = point;
    visit(ant, point);
}

void fmc_ant_carry_out(FmcAnt *ant, FmcStep *step)
{
    if (ant->trace)
        fmc_trace_record_step(ant, step);

    if (step->move == FMC_MOVE_WALK) {
        visit(ant, step->point);
    } else if (step->move == FMC_MOVE_JUMP) {
        ant->tour += step->odds != FMC_ODDS_LANDING;
        fmc_ant_start_at(ant, step->point);
    }
}

static void weigh_walks(FmcAnt *ant)
{
    fmc_weights_load_roulette(ant->weights, ant->tours[ant->tour].at, &ant->walks);
}

/* d^reach is the weight of an edge with α = 0 and β = −reach. */
static void weigh_jumps(FmcAnt *ant, double reach)
{
    FmcEdges edges = fmc_weights_edges(ant->weights, ant->tours[ant->tour].at);
    edges.alpha = 0;
    edges.beta = (float)-reach;
    fmc_roulette_weigh(&ant->jumps, &edges);
}

void fmc_ant_walk(FmcAnt *ant, double greed)
{
    /* However many numbers this move uses, the next move's stay the same. */
    FmcRandom dice = {fmc_random_next(&ant->random)};
    FmcStep step = {.move = FMC_MOVE_WALK, .odds = FMC_ODDS_WEIGHED, .greed = greed};
    step.greedy = greed > 0 && fmc_random_unit(&dice) < greed;
    if (!step.greedy)
        step.point = fmc_weights_draw(ant->weights, ant->tours[ant->tour].at, &ant->walks, &dice);
    if (step.greedy || ant->trace)
        weigh_walks(ant);
    if (step.greedy)
        step.point = fmc_roulette_heaviest(&ant->walks);
    fmc_ant_carry_out(ant, &step);
}

void fmc_ant_walk_or_jump(FmcAnt *ant, double log_closing_weight, double reach)
{
    weigh_walks(ant);
    double closing = exp2(MIN(log_closing_weight - ant->walks.scale, FMC_LARGEST_LOG));
    gboolean closes = fmc_random_unit(&ant->random) < closing / (closing + ant->walks.total);
    if (closes || ant->trace)
        weigh_jumps(ant, reach);
    FmcStep step = {.odds = FMC_ODDS_WEIGHED, .may_close = isfinite(log_closing_weight)};
    step.closing_weight = closing;
    step.reach = reach;
    step.move = closes ? FMC_MOVE_JUMP : FMC_MOVE_WALK;
    step.point =
        fmc_roulette_spin(closes ? &ant->jumps : &ant->walks, fmc_random_unit(&ant->random));
    fmc_ant_carry_out(ant, &step);
}

void fmc_ant_move_anywhere(FmcAnt *ant, FmcMove move)
{
    weigh_jumps(ant, 0);
    int point = fmc_roulette_spin(&ant->jumps, fmc_random_unit(&ant->random));
    fmc_ant_carry_out(ant, &(FmcStep){.odds = FMC_ODDS_EVEN, .move = move, .point = point});
}

void fmc_ant_return(FmcAnt *ant)
{
    int start = ant->tours[ant->tour].start;
    fmc_ant_carry_out(
        ant, &(FmcStep){.odds = FMC_ODDS_CERTAIN, .move = FMC_MOVE_RETURN, .point = start});
}

void fmc_ant_walk_to(FmcAnt *ant, int point)
{
    fmc_ant_carry_out(ant,
                      &(FmcStep){.odds = FMC_ODDS_CERTAIN, .move = FMC_MOVE_WALK, .point = point});
}

FmcSolution *fmc_ant_finish(const FmcAnt *ant)
{
    if (ant->stopped)
        return NULL;
    const FmcProblem *problem = ant->problem;
    g_autofree int *stops = g_new(int, fmc_problem_stops(problem));
    g_autofree int *starts = g_new(int, problem->m + 1);
    int count = 0;
    for (int k = 0; k < problem->m; k++) {
        starts[k] = count;
        if (fmc_problem_has_depots(problem))
            stops[count++] = fmc_problem_depot_of(problem, k);
        for (int i = 0, point = problem->n + k; i < ant->tours[k].size; i++) {
            point = ant->next[point];
            stops[count++] = point;
        }
    }
    starts[problem->m] = count;
    FmcSolution *solution =
        fmc_solution_new(problem, stops, starts, !fmc_problem_has_depots(problem));
    solution->turns = g_memdup2(ant->turns, problem->m * sizeof *ant->turns);
    return solution;
}
