/* Follows one ant of the coming iteration ahead of time, and leaves the colony as it found it. */
#include "colony/aco/aco.h"
#include "model/edges.h"

static void list_deposits(const FmcAco *aco, FmcTrace *trace, gboolean is_elite)
{
    const FmcSolution *solution = trace->polished ? trace->polished : trace->built;
    if (aco->rule->after_ant)
        solution = trace->built; /* it lays its pheromone as it walks, before any local search */
    const FmcPheromone *route = aco->weights.pheromone[FMC_PHEROMONE_ROUTE];
    double unit = route->unit;
    trace->evaporation = aco->parameters.evaporation;

    trace->points_claimed = aco->clusters && is_elite ? fmc_problem_visits(aco->problem) : 0;

    for (FmcEdge edge = {0}; fmc_next_edge(solution, &edge);) {
        const FmcPheromone *pheromone =
            edge.closes ? fmc_weights_closing_pheromone(&aco->weights) : route;
        FmcDeposit change = {edge.a, edge.b, fmc_pheromone_get(pheromone, edge.a, edge.b) / unit};
        change.kept = MAX((1 - trace->evaporation) * change.before, route->floor / unit);
        change.deposit = is_elite ? aco->rule->deposit(aco, solution, edge.tour) / unit : 0;

        int size = solution->starts[edge.tour + 1] - solution->starts[edge.tour];
        if (size > 2 || !edge.closes || pheromone != route || aco->distances.directed) {
            g_array_append_val(trace->deposits, change);
            continue;
        }
        /* Back along the edge that it came by, which is listed once with both deposits. A rule
         * that updates at every step evaporates between the two as well. */
        FmcDeposit *there = &g_array_index(trace->deposits, FmcDeposit, trace->deposits->len - 1);
        double kept = aco->rule->after_ant ? 1 - trace->evaporation : 1;
        there->kept *= kept;
        there->deposit = there->deposit * kept + change.deposit;
    }
}

static FmcSolution *send_ant(FmcAco *aco, int number, const FmcStop *stop)
{
    g_autoptr(FmcSolution) built = fmc_aco_build(aco, number, stop);
    return built ? fmc_aco_polish(aco, built, aco->parameters.polish, stop) : NULL;
}

/* Where one solution deposits, all the other ants have to go out too. */
static gboolean is_winner(FmcAco *aco, int number, FmcSolution *solution, const FmcStop *stop)
{
    g_autoptr(GPtrArray) all = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_solution_unref);
    for (int other = 0; other < aco->parameters.ants; other++) {
        FmcSolution *sent =
            other == number ? fmc_solution_ref(solution) : send_ant(aco, other, stop);
        if (!sent)
            return FALSE;
        g_ptr_array_add(all, sent);
    }
    return !fmc_aco_will_mend(aco) && aco->rule->choose_winner(aco, all) == solution;
}

/* Where only the elite deposit, the other ants have to go out too, until enough have beaten this
 * one. The earlier ant wins a tie. */
static gboolean is_among_elite(FmcAco *aco, int number, const FmcSolution *solution,
                               const FmcStop *stop)
{
    const FmcParameters *parameters = &aco->parameters;
    if (parameters->elite == 0 || parameters->elite >= parameters->ants)
        return TRUE;
    FmcObjective objective = aco->problem->objective;
    int ahead = 0;
    for (int other = 0; other < parameters->ants && ahead < parameters->elite; other++) {
        g_autoptr(FmcSolution) rival = send_ant(aco, other, stop);
        if (!rival)
            return FALSE;
        if (other < number)
            ahead += !fmc_solution_is_better(solution, rival, objective);
        else if (other > number)
            ahead += fmc_solution_is_better(rival, solution, objective);
    }
    return ahead < parameters->elite;
}

/* A trace of other points, or of other limits, cannot be followed. */
static int count_followable(const FmcProblem *problem, const FmcTraceRequest *request)
{
    if (!request->follow || request->keep <= 0)
        return 0;
    const FmcSolution *built = request->follow->built;
    int stops = fmc_problem_stops(problem);
    if (built->m != problem->m || built->starts[built->m] != stops)
        return 0;
    for (int i = 0; i < stops; i++)
        if (built->stops[i] >= problem->n)
            return 0;
    if (!fmc_solution_check(built, problem, NULL))
        return 0;
    return MIN(request->keep, (int)request->follow->decisions->len);
}

static FmcTrace *watch_ant(FmcAco *aco, int number, const FmcTraceRequest *request,
                           const FmcStop *stop)
{
    g_autoptr(FmcTrace) trace = fmc_trace_new();
    trace->has_shares = aco->ant.shares != NULL;
    aco->ant.trace = trace;
    aco->ant.request = *request;
    aco->ant.request.keep = count_followable(aco->problem, request);
    trace->built = fmc_aco_build(aco, number, stop);
    aco->ant.trace = NULL;
    if (!trace->built)
        return NULL;

    if (aco->parameters.polish != FMC_POLISH_NONE) {
        trace->polished = fmc_aco_polish(aco, trace->built, aco->parameters.polish, stop);
        if (!trace->polished)
            return NULL;
    }
    FmcSolution *solution = trace->polished ? trace->polished : trace->built;
    list_deposits(aco, trace,
                  aco->rule->choose_winner ? is_winner(aco, number, solution, stop)
                                           : is_among_elite(aco, number, solution, stop));
    return fmc_stop_requested(stop) ? NULL : g_steal_pointer(&trace);
}

static gboolean send_earlier_ants(FmcAco *aco, int count, const FmcStop *stop)
{
    for (int number = 0; number < count; number++) {
        g_autoptr(FmcSolution) built = fmc_aco_build(aco, number, stop);
        if (!built)
            return FALSE;
        aco->rule->after_ant(aco, built);
    }
    return TRUE;
}

FmcTrace *fmc_aco_trace(gpointer colony, const FmcTraceRequest *request, const FmcStop *stop)
{
    FmcAco *aco = colony;
    int number = MAX(request->ant, 0) % aco->parameters.ants;
    if (number == 0 || !aco->rule->after_ant)
        return watch_ant(aco, number, request, stop);

    /* The ants before it change what it finds, so they go first, on a copy of the pheromone. */
    FmcPheromone **route = &aco->weights.pheromone[FMC_PHEROMONE_ROUTE];
    FmcPheromone *original = *route;
    g_autoptr(FmcPheromone) copy = fmc_pheromone_copy(original, stop);
    if (!copy)
        return NULL;
    *route = copy;
    FmcTrace *trace =
        send_earlier_ants(aco, number, stop) ? watch_ant(aco, number, request, stop) : NULL;
    *route = original;
    fmc_weights_forget(&aco->weights);
    return trace;
}
