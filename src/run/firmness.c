#include "run/firmness.h"

enum {
    /* The very next point nearly always comes along, even across a disputed border. */
    NEIGHBOURS_EACH_WAY = 2,
};

void fmc_recent_ants_add(FmcRecentAnts *recent, FmcSolution *solution)
{
    g_clear_pointer(&recent->solutions[recent->next], fmc_solution_unref);
    recent->solutions[recent->next] = fmc_solution_ref(solution);
    recent->next = (recent->next + 1) % FMC_RECENT_ANTS;
}

void fmc_recent_ants_clear(FmcRecentAnts *recent)
{
    for (int i = 0; i < FMC_RECENT_ANTS; i++)
        g_clear_pointer(&recent->solutions[i], fmc_solution_unref);
}

/* A tour's points without the depot. */
static const int *get_visits(const FmcSolution *solution, const FmcProblem *problem, int k,
                             int *size)
{
    int skipped = fmc_problem_depot_stops(problem);
    const int *tour = fmc_solution_get_tour(solution, k, size);
    *size -= skipped;
    return tour + skipped;
}

static float share_kept_together(const int *owners, const int *tour, int size, int place)
{
    int reach = MIN(NEIGHBOURS_EACH_WAY, size / 2);
    int owner = owners[tour[place]];
    int together = 0;
    for (int step = 1; step <= reach; step++) {
        together += owners[tour[(place + step) % size]] == owner;
        together += owners[tour[(place + size - step) % size]] == owner;
    }
    return (float)together / (float)(2 * reach);
}

static void add_votes(float *votes, const FmcSolution *ant, const FmcSolution *present,
                      const FmcProblem *problem)
{
    g_autofree int *owners = fmc_solution_dup_owners(ant, problem);
    for (int k = 0; k < present->m; k++) {
        int size = 0;
        const int *tour = get_visits(present, problem, k, &size);
        if (size == 1) {
            get_visits(ant, problem, owners[tour[0]], &size);
            votes[tour[0]] += size == 1 ? 1 : 0;
            continue;
        }
        for (int place = 0; place < size; place++)
            votes[tour[place]] += share_kept_together(owners, tour, size, place);
    }
}

float *fmc_firmness(const FmcRecentAnts *recent, const FmcSolution *present,
                    const FmcProblem *problem)
{
    if (!recent->solutions[0])
        return NULL;
    float *firmness = g_new0(float, problem->n);
    int ants = 0;
    while (ants < FMC_RECENT_ANTS && recent->solutions[ants])
        add_votes(firmness, recent->solutions[ants++], present, problem);
    for (int point = 0; point < problem->n; point++)
        firmness[point] = fmc_problem_is_depot(problem, point) ? 1 : firmness[point] / (float)ants;
    return firmness;
}
