#include "colony/hybrid/population.h"

/* The cost by which offspring are judged: see cost.h. While the members differ widely, their tours
 * may be very uneven, so that long stretches can change hands. */
static const double SLACK_FOR_DIVERSITY = 1.5; /* in tours */
static const double FIRST_DIVERSITY = 0.5;
static const double LEAST_SLACK = 3; /* in mean edges */
static const double RATE_BELOW_CAP = 0.2;

enum {
    MOST_IDLE_GENERATIONS = 3,
};

FmcPopulation *fmc_population_new(const FmcCandidateGraph *graph, int size)
{
    FmcPopulation *population = g_new(FmcPopulation, 1);
    *population = (FmcPopulation){
        .members = g_new(FmcMember, size),
        .size = size,
        .founders = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_solution_unref),
        .diversity = FIRST_DIVERSITY,
    };
    for (int i = 0; i < size; i++)
        population->members[i] = (FmcMember){fmc_tour_array_new(graph), fmc_tour_array_new(graph)};
    return population;
}

void fmc_population_free(FmcPopulation *population)
{
    for (int i = 0; i < population->size; i++) {
        fmc_tour_array_free(population->members[i].tours);
        fmc_tour_array_free(population->members[i].child);
    }
    g_ptr_array_unref(population->founders);
    g_free(population->members);
    g_free(population);
}

void fmc_population_breed(FmcPopulation *population, int index, FmcCrossover *crossover,
                          FmcRandom *random)
{
    FmcMember *member = &population->members[index];
    const FmcTourArray *parent = member->tours;
    const FmcTourArray *donor = population->members[(index + 1) % population->size].tours;
    const FmcProblem *problem = parent->graph->problem;
    double edges = SLACK_FOR_DIVERSITY * population->diversity * problem->n / problem->m;
    double slack = MAX(edges, LEAST_SLACK) * fmc_cost_unit(parent->graph, parent->tours);
    FmcCost cost = fmc_cost_fit(parent->graph, parent->tours, slack, RATE_BELOW_CAP);
    member->improved =
        fmc_crossover_breed(crossover, parent, donor, &cost, random, member->child) > 0;
    member->differing = crossover->differing_count;
}

void fmc_population_renew(FmcPopulation *population, FmcRandom *random)
{
    int improved = 0;
    population->diversity = 0;
    for (int i = 0; i < population->size; i++) {
        FmcMember member = population->members[i];
        improved += member.improved;
        population->diversity +=
            (double)member.differing / member.tours->graph->node_count / population->size;
        if (member.improved)
            member = (FmcMember){.tours = member.child, .child = member.tours};
        int other = fmc_random_below(random, i + 1);
        population->members[i] = population->members[other];
        population->members[other] = member;
    }
    population->idle_generations =
        improved > population->size / 10 ? 0 : population->idle_generations + 1;
}

gboolean fmc_population_has_converged(const FmcPopulation *population)
{
    return population->idle_generations >= MOST_IDLE_GENERATIONS;
}

FmcSolution *fmc_population_dup_best(const FmcPopulation *population)
{
    const FmcTourArray *best = population->members[0].tours;
    for (int i = 1; i < population->size; i++)
        if (fmc_tour_array_value(population->members[i].tours) < fmc_tour_array_value(best))
            best = population->members[i].tours;
    return fmc_tour_array_to_solution(best);
}

double fmc_population_mean(const FmcPopulation *population)
{
    double sum = 0;
    for (int i = 0; i < population->size; i++)
        sum += fmc_tour_array_value(population->members[i].tours);
    return sum / population->size;
}
