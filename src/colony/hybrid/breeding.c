/* The stages in which the teams share what they have found, through one population. */
#include "colony/hybrid/state.h"

static const double MEMBER_EFFORT = 0.3; /* ants for each point, to mend a walk */
static const double MEMBER_TEMPERATURE = 0.3;
static const double MEMBERS_FOR_EACH_EFFORT = 0.4;

enum {
    FEWEST_MEMBERS = 20,
    MOST_MEMBERS = 100,
    MOST_POINTS_OVER_MEMBERS = 1000000, /* each takes 56 bytes */
};

typedef struct {
    FmcHybrid *colony;
    const FmcStop *stop;
} Task;

/* Each team's tours and the best so far are members, and the others are walked from those. */
static FmcPopulation *found_population(const FmcHybrid *colony)
{
    const FmcSharedState *shared = &colony->shared;
    double size = MIN(FEWEST_MEMBERS + MEMBERS_FOR_EACH_EFFORT * colony->effort, MOST_MEMBERS);
    int room = MOST_POINTS_OVER_MEMBERS / shared->graph->problem->n;
    FmcPopulation *population = fmc_population_new(shared->graph, MIN((int)size, room));
    for (int i = 0; i < shared->team_count; i++)
        g_ptr_array_add(population->founders, fmc_solution_ref(colony->teams[i].outcome));
    g_ptr_array_insert(population->founders, 0, fmc_solution_ref(shared->best));
    return population;
}

static void make_member(gpointer data, int number)
{
    const Task *task = data;
    FmcPopulation *population = task->colony->population;
    FmcTeam *team = &task->colony->teams[number];
    guint index = task->colony->members_made + number;
    const GPtrArray *founders = population->founders;
    FmcCooling cooling = fmc_cooling_new_gentle(team->shared->graph->problem, MEMBER_EFFORT);
    cooling.first_temperature = MEMBER_TEMPERATURE;
    fmc_team_begin_from(team, founders->pdata[index % founders->len], cooling);

    gboolean is_walked = index >= founders->len;
    if (is_walked)
        fmc_team_walk(team, task->stop);
    fmc_team_anneal(team, is_walked ? (int)cooling.length : 1, task->stop);
    fmc_tour_array_copy_routes(population->members[index].tours, &team->tracker.best);
}

gboolean fmc_hybrid_populate(FmcHybrid *colony, FmcIteration *result, const FmcStop *stop)
{
    if (!colony->population) {
        colony->population = found_population(colony);
        colony->members_made = 0;
    }
    int count = MIN(colony->shared.team_count, colony->population->size - colony->members_made);
    fmc_workers_run(colony->workers, make_member, &(Task){colony, stop}, count);
    for (int i = 0; i < count; i++) {
        fmc_hybrid_offer(colony, &colony->latest, colony->teams[i].found);
        const FmcMember *member = &colony->population->members[colony->members_made++];
        result->mean += fmc_tour_array_value(member->tours) / count;
    }
    result->solutions = count;
    return colony->members_made == colony->population->size;
}

static void breed_share(gpointer data, int number)
{
    const Task *task = data;
    FmcPopulation *population = task->colony->population;
    FmcTeam *team = &task->colony->teams[number];
    if (!team->crossover)
        team->crossover = fmc_crossover_new(team->shared->graph);
    for (int i = number; i < population->size && !fmc_stop_requested(task->stop);
         i += team->shared->team_count)
        fmc_population_breed(population, i, team->crossover, &team->search.random);
}

gboolean fmc_hybrid_breed(FmcHybrid *colony, FmcIteration *result, const FmcStop *stop)
{
    FmcPopulation *population = colony->population;
    fmc_workers_run(colony->workers, breed_share, &(Task){colony, stop}, colony->shared.team_count);
    if (fmc_stop_requested(stop))
        return FALSE;
    fmc_population_renew(population, &colony->random);
    colony->latest = fmc_population_dup_best(population);
    fmc_solution_set(&colony->leader, colony->latest);
    result->solutions = population->size;
    result->mean = fmc_population_mean(population);
    if (fmc_population_has_converged(population))
        g_clear_pointer(&colony->population, fmc_population_free);
    return !colony->population;
}
