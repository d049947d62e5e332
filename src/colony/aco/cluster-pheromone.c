#include "colony/aco/cluster-pheromone.h"

#include <math.h>
#include <stdlib.h>

static gsize level_count(const FmcClusterPheromone *clusters)
{
    return (gsize)clusters->n * clusters->m;
}

FmcClusterPheromone *fmc_clusters_new(const FmcDistanceMatrix *distances)
{
    FmcClusterPheromone *clusters = g_new(FmcClusterPheromone, 1);
    *clusters = (FmcClusterPheromone){distances, distances->n, distances->problem->m};
    clusters->levels = g_new(float, level_count(clusters));
    clusters->powers = g_new(double, level_count(clusters));
    for (gsize i = 0; i < level_count(clusters); i++) {
        clusters->levels[i] = 1 / (float)clusters->m;
        clusters->powers[i] = 1;
    }
    return clusters;
}

void fmc_clusters_free(FmcClusterPheromone *clusters)
{
    g_free(clusters->levels);
    g_free(clusters->powers);
    g_free(clusters);
}

void fmc_clusters_weigh(FmcClusterPheromone *clusters, double kappa)
{
    clusters->kappa = kappa;
    const float *levels = clusters->levels;
    /* Most levels lie at the floor, so most powers repeat the one before. */
    for (gsize i = 0; i < level_count(clusters); i++)
        clusters->powers[i] =
            i > 0 && levels[i] == levels[i - 1] ? clusters->powers[i - 1] : pow(levels[i], kappa);
}

void fmc_clusters_evaporate(FmcClusterPheromone *clusters, double share, double floor)
{
    for (gsize i = 0; i < level_count(clusters); i++)
        clusters->levels[i] = (float)MAX((1 - share) * clusters->levels[i], floor);
}

/* Matching */

typedef struct {
    int tour, salesman;
    double overlap; /* that salesman's pheromone on the tour's points */
} Match;

static double overlap_of(const FmcClusterPheromone *clusters, const FmcSolution *solution, int tour,
                         int salesman)
{
    int count = 0;
    const int *visits =
        fmc_solution_get_visits(solution, clusters->distances->problem, tour, &count);
    double overlap = 0;
    for (int i = 0; i < count; i++)
        overlap += *fmc_clusters_at(clusters, visits[i], salesman);
    return overlap;
}

/* Among the salesmen who have no tour yet. A tie goes to the one who walked it. */
static Match best_match(const FmcClusterPheromone *clusters, const FmcSolution *solution, int tour,
                        const int *tour_of)
{
    const FmcProblem *problem = clusters->distances->problem;
    Match best = {tour, .overlap = -1};
    for (int i = 0; i < clusters->m; i++) {
        int salesman = (tour + i) % clusters->m;
        if (tour_of[salesman] >= 0 ||
            fmc_problem_depot_of(problem, salesman) != fmc_problem_depot_of(problem, tour))
            continue;
        double overlap = overlap_of(clusters, solution, tour, salesman);
        if (overlap > best.overlap)
            best = (Match){tour, salesman, overlap};
    }
    return best;
}

static int compare_largest_overlap_first(const void *a, const void *b)
{
    const Match *first = a;
    const Match *second = b;
    if (first->overlap != second->overlap)
        return first->overlap < second->overlap ? 1 : -1;
    return first->tour - second->tour;
}

/* The tour with the largest overlap chooses first. */
FmcSolution *fmc_clusters_match(const FmcClusterPheromone *clusters, FmcSolution *solution)
{
    int m = clusters->m;
    g_autofree int *tour_of = g_new(int, m);
    g_autofree Match *wishes = g_new(Match, m);
    for (int salesman = 0; salesman < m; salesman++)
        tour_of[salesman] = -1;
    for (int tour = 0; tour < m; tour++)
        wishes[tour] = best_match(clusters, solution, tour, tour_of);
    qsort(wishes, m, sizeof *wishes, compare_largest_overlap_first);

    gboolean unchanged = TRUE;
    for (int i = 0; i < m; i++) {
        Match match = wishes[i];
        if (tour_of[match.salesman] >= 0)
            match = best_match(clusters, solution, match.tour, tour_of);
        tour_of[match.salesman] = match.tour;
        unchanged &= match.salesman == match.tour;
    }
    return unchanged ? fmc_solution_ref(solution)
                     : fmc_solution_new_reordered(solution, clusters->distances->problem, tour_of);
}

/* Listing */

static void list_claims(const FmcClusterPheromone *clusters, int point, FmcClaim *claims, int width)
{
    double sum = 0;
    for (int salesman = 0; salesman < clusters->m; salesman++)
        sum += *fmc_clusters_at(clusters, point, salesman);
    for (int salesman = 0; salesman < clusters->m; salesman++) {
        FmcClaim claim = {salesman, (float)(*fmc_clusters_at(clusters, point, salesman) / sum)};
        int rank = MIN(salesman, width);
        for (; rank > 0 && claim.share > claims[rank - 1].share; rank--)
            if (rank < width)
                claims[rank] = claims[rank - 1];
        if (rank < width)
            claims[rank] = claim;
    }
}

FmcTerritories *fmc_clusters_list_territories(const FmcClusterPheromone *clusters)
{
    FmcTerritories *territories = fmc_territories_new(clusters->n, clusters->m);
    int width = territories->width;
    for (int point = 0; point < clusters->n; point++)
        if (!fmc_problem_is_depot(clusters->distances->problem, point))
            list_claims(clusters, point, territories->claims + (gsize)point * width, width);
    return territories;
}
