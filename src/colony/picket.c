/* ACO-BmTSP of de Castro Pereira, Solteiro Pires and de Moura Oliveira (2023): a picket of m ants
 * leaves the depot together and builds one solution. One FmcAnt stands for the whole picket. */
#include "colony/aco/aco.h"
#include "colony/colonies.h"

#include <glib/gi18n-lib.h>

/* The ant that has walked least. A tie goes to the one with the fewest points, so that points on
 * top of the depot leave no ant idle. */
static int next_to_move(const FmcAnt *picket)
{
    const FmcAntTour *least = picket->tours;
    for (int k = 1; k < picket->problem->m; k++) {
        const FmcAntTour *tour = &picket->tours[k];
        if (tour->walked < least->walked ||
            (tour->walked == least->walked && tour->size < least->size))
            least = tour;
    }
    return (int)(least - picket->tours);
}

static void build(const FmcAco *aco, FmcAnt *picket)
{
    const FmcProblem *problem = aco->problem;
    fmc_aco_leave_depot(aco, picket);
    picket->tours[0].walked =
        fmc_problem_cost(problem, picket->tours[0].start, picket->tours[0].at);
    while (fmc_ant_goes_on(picket)) {
        picket->tour = next_to_move(picket);
        FmcAntTour *tour = &picket->tours[picket->tour];
        int from = tour->at;
        fmc_ant_walk(picket, 0); /* to j with w(i,j) / S */
        tour->walked += fmc_problem_cost(problem, from, tour->at);
    }
    for (picket->tour = 0; picket->tour < problem->m && !picket->stopped; picket->tour++)
        fmc_ant_return(picket);
}

/* Each ant adds Q / L to its own tour, where L is that tour's length and Q is 1. */
static double deposit(const FmcAco *aco, const FmcSolution *solution, int tour)
{
    return 1 / fmc_distance_matrix_units(&aco->distances, solution->lengths[tour]);
}

static int compare_best_first(gconstpointer a, gconstpointer b)
{
    const FmcSolution *first = *(FmcSolution *const *)a;
    const FmcSolution *second = *(FmcSolution *const *)b;
    return fmc_solution_is_better(second, first, FMC_OBJECTIVE_NORM) -
           fmc_solution_is_better(first, second, FMC_OBJECTIVE_NORM);
}

/* Solutions are ranked by √ΣL², which unlike the longest tour moves when any tour changes.
 * All pheromone evaporates, and only the elite deposit. */
static gboolean reward_the_elite(FmcAco *aco, const FmcStop *stop)
{
    g_autoptr(GPtrArray) ranked = g_ptr_array_new();
    g_ptr_array_extend(ranked, aco->solutions, NULL, NULL);
    g_ptr_array_sort(ranked, compare_best_first);
    g_ptr_array_set_size(ranked, MIN(aco->parameters.elite, aco->parameters.ants));
    return fmc_aco_reward(aco, ranked, stop);
}

static const FmcRule rule = {
    .side_by_side = TRUE,
    .first_pheromone = fmc_aco_plain_pheromone,
    .build = build,
    .deposit = deposit,
    .after_iteration = reward_the_elite,
    .final_polish = FMC_POLISH_2OPT,
};

static gpointer create(const FmcProblem *problem, const FmcSettings *settings, const FmcStop *stop)
{
    return fmc_aco_new(&rule, problem, settings, stop);
}

/* The authors' own values. */
static const FmcDefault defaults[] = {
    {FMC_SETTING_ALPHA, 1},
    {FMC_SETTING_BETA, 1},
    {FMC_SETTING_EVAPORATION, 0.05},
    {FMC_SETTING_ANTS, 500},
    {FMC_SETTING_ELITE, 35},
    {FMC_SETTING_START, FMC_START_FIRST},
    {FMC_SETTING_ADAPT, FMC_ADAPT_NONE},
    {FMC_SETTING_POLISH, FMC_POLISH_NONE},
};

const FmcColonyClass fmc_picket_colony = {
    .name = "picket",
    .label = N_("Picket"),
    .summary =
        N_("All salesmen leave the depot together, and whoever has walked least moves next."),
    .paper = "de Castro Pereira, Solteiro Pires, de Moura Oliveira 2023",
    .depot = FMC_DEPOT_REQUIRED,
    .features = FMC_FEATURE_ALL,
    .objective = FMC_OBJECTIVE_NORM,
    .defaults = defaults,
    .default_count = G_N_ELEMENTS(defaults),
    .create = create,
    FMC_ACO_METHODS,
};
