/* Points are assigned to clusters, depth first. Under the triangle inequality a tour never gets
 * shorter by taking another point, so a branch ends as soon as one cluster has no tour under the
 * limit, or one point has no cluster that could take it.
 *
 * Each dead end names the assigned points that caused it, its conflict. The search jumps back over
 * every choice that is not among them, as no other choice there could help. */
#include "proof/branch/split-search.h"

#include "proof/branch/tour-search.h"

/* One point's assignment. */
typedef struct {
    int point;
    int salesman;
    FmcPointSet tried; /* salesmen */
    FmcPointSet conflict;
} Choice;

/* A salesman's cluster, and before it each that it grew from. */
typedef struct {
    FmcCluster *clusters[FMC_POINT_SET_ROOM];
    int count;
} Growth;

struct FmcSplitSearch {
    const FmcRelaxation *relaxation;
    int m;
    FmcClusterCache *cache;
    FmcTourSearch *tour_search;
    double ceiling;
    double limit;
    gboolean refuted;

    Growth *growths; /* m */
    FmcPointSet waiting;
    Choice choices[FMC_POINT_SET_ROOM];
    int depth;
    double dead_ends[FMC_POINT_SET_ROOM]; /* how often each point had nowhere to go */
    double mean_dead_ends;
};

static FmcCluster *cluster_of(const FmcSplitSearch *search, int salesman)
{
    const Growth *growth = &search->growths[salesman];
    return growth->clusters[growth->count - 1];
}

static gboolean is_idle(const FmcSplitSearch *search, int salesman)
{
    return search->growths[salesman].count == 1;
}

/* A lone salesman has all the points from the start, and any other his depot or nothing. */
static FmcCluster *first_cluster(FmcSplitSearch *search, int salesman, const FmcSolution *known)
{
    int tour[FMC_POINT_SET_ROOM];
    int size = fmc_relaxation_idle_tour(search->relaxation, salesman, tour);
    for (int i = 0; search->m == 1 && i < known->starts[1]; i++)
        if (fmc_relaxation_is_visit(search->relaxation, known->stops[i]))
            tour[size++] = known->stops[i];
    return fmc_cluster_of_tour(search->cache, tour, size, search->ceiling, &(FmcBudget){0});
}

FmcSplitSearch *fmc_split_search_new(const FmcRelaxation *relaxation, const FmcSolution *known)
{
    FmcSplitSearch *search = g_new0(FmcSplitSearch, 1);
    search->relaxation = relaxation;
    search->m = relaxation->problem->m;
    search->cache = fmc_cluster_cache_new(relaxation);
    search->tour_search = fmc_tour_search_new(relaxation);
    search->ceiling = known->longest;
    search->growths = g_new0(Growth, search->m);
    for (int k = 0; k < search->m; k++)
        search->growths[k] = (Growth){{first_cluster(search, k, known)}, 1};
    for (int point = 0; point < relaxation->problem->n && search->m > 1; point++)
        if (fmc_relaxation_is_visit(relaxation, point))
            fmc_point_set_add(&search->waiting, point);
    return search;
}

void fmc_split_search_free(FmcSplitSearch *search)
{
    for (int k = 0; k < search->m; k++)
        for (int i = 0; i < search->growths[k].count; i++)
            fmc_cluster_unref(search->growths[k].clusters[i]);
    g_free(search->growths);
    fmc_tour_search_free(search->tour_search);
    fmc_cluster_cache_free(search->cache);
    g_free(search);
}

/* Salesmen with no points yet and the same depot are alike, so one stands for them all. */
static int list_distinct_salesmen(const FmcSplitSearch *search, int *salesmen)
{
    const FmcProblem *problem = search->relaxation->problem;
    FmcPointSet idle_depots = {0};
    int count = 0;
    for (int k = 0; k < search->m; k++) {
        if (is_idle(search, k)) {
            int depot = MAX(fmc_problem_depot_of(problem, k), 0);
            if (fmc_point_set_has(&idle_depots, depot))
                continue;
            fmc_point_set_add(&idle_depots, depot);
        }
        salesmen[count++] = k;
    }
    return count;
}

/* Adds how easily the salesman could take each point: the more of his room it needs, the less. */
static void add_ease(const FmcSplitSearch *search, int salesman, float *eases, int *takers)
{
    const FmcCluster *cluster = cluster_of(search, salesman);
    double limit = search->limit;
    float room = (float)(1.01 - CLAMP(cluster->length / limit, 0, 1));
    /* A tour's first point costs nothing, but it uses up a salesman. */
    float least = is_idle(search, salesman) && !fmc_problem_has_depots(search->relaxation->problem);
    for (int point = 0, n = search->relaxation->n; point < n; point++) {
        int takes = cluster->bounds_with[point] < limit;
        float detour = MAX(cluster->detours[point], least);
        takers[point] += takes;
        eases[point] += (float)takes * room / (detour + 0.03F * room);
    }
}

/* The hardest to place, so that dead ends come early. */
static int choose_point(const FmcSplitSearch *search, FmcBudget *budget)
{
    int n = search->relaxation->n;
    int salesmen[FMC_POINT_SET_ROOM];
    int count = list_distinct_salesmen(search, salesmen);
    float eases[FMC_POINT_SET_ROOM] = {0};
    int takers[FMC_POINT_SET_ROOM] = {0};
    for (int i = 0; i < count; i++)
        add_ease(search, salesmen[i], eases, takers);
    budget->work += n * (count + 8);

    int chosen = FMC_NO_POINT;
    double least = INFINITY;
    for (int point = 0; point < n; point++) {
        if (!fmc_point_set_has(&search->waiting, point))
            continue;
        double ease = (takers[point] > 1 ? 100 : 1) * eases[point];
        double score = ease * ease / (search->dead_ends[point] + search->mean_dead_ends + 1);
        if (chosen == FMC_NO_POINT || score < least) {
            least = score;
            chosen = point;
        }
    }
    return chosen;
}

/* Of those who could take the point and have not been tried, the one who goes least out of his way.
 */
static int choose_salesman(const FmcSplitSearch *search, const Choice *choice)
{
    int salesmen[FMC_POINT_SET_ROOM];
    int count = list_distinct_salesmen(search, salesmen);
    int chosen = -1;
    float least = 0;
    for (int i = 0; i < count; i++) {
        const FmcCluster *cluster = cluster_of(search, salesmen[i]);
        if (fmc_point_set_has(&choice->tried, salesmen[i]) ||
            cluster->bounds_with[choice->point] >= search->limit)
            continue;
        if (chosen < 0 || cluster->detours[choice->point] < least) {
            chosen = salesmen[i];
            least = cluster->detours[choice->point];
        }
    }
    return chosen;
}

static gboolean assign_next(FmcSplitSearch *search, Choice *choice, FmcBudget *budget)
{
    choice->salesman = choose_salesman(search, choice);
    if (choice->salesman < 0)
        return FALSE;
    FmcCluster *larger = fmc_cluster_with_point(search->cache, cluster_of(search, choice->salesman),
                                                choice->point, search->ceiling, budget);
    Growth *growth = &search->growths[choice->salesman];
    growth->clusters[growth->count++] = larger;
    fmc_point_set_add(&choice->tried, choice->salesman);
    fmc_point_set_remove(&search->waiting, choice->point);
    search->depth++;
    return TRUE;
}

static Choice *undo(FmcSplitSearch *search)
{
    Choice *choice = &search->choices[--search->depth];
    Growth *growth = &search->growths[choice->salesman];
    FmcCluster *larger = growth->clusters[--growth->count];
    double *bound = &cluster_of(search, choice->salesman)->bounds_with[choice->point];
    *bound = MAX(*bound, larger->bound);
    fmc_cluster_unref(larger);
    fmc_point_set_add(&search->waiting, choice->point);
    return choice;
}

/* Adds, for each salesman who could not take the point, the fewest of his points that show it. */
static void blame_refusals(FmcSplitSearch *search, Choice *choice)
{
    for (int k = 0; k < search->m; k++) {
        const Growth *growth = &search->growths[k];
        for (int i = 0; i < growth->count && !fmc_point_set_has(&choice->tried, k); i++) {
            if (growth->clusters[i]->bounds_with[choice->point] >= search->limit) {
                fmc_point_set_add_all(&choice->conflict, &growth->clusters[i]->set);
                break;
            }
        }
    }
    fmc_point_set_remove(&choice->conflict, choice->point);
    search->dead_ends[choice->point]++;
    search->mean_dead_ends += 1.0 / search->relaxation->n;
}

/* Goes back to the last choice in the conflict that has another salesman to try. */
static void jump_back(FmcSplitSearch *search, FmcPointSet conflict, FmcBudget *budget)
{
    while (search->depth > 0) {
        Choice *choice = undo(search);
        if (!fmc_point_set_has(&conflict, choice->point))
            continue;
        fmc_point_set_add_all(&choice->conflict, &conflict);
        if (assign_next(search, choice, budget))
            return;
        blame_refusals(search, choice);
        conflict = choice->conflict;
    }
    search->refuted = TRUE;
}

/* FALSE if every point is assigned. */
static gboolean go_deeper(FmcSplitSearch *search, FmcBudget *budget)
{
    Choice *choice = &search->choices[search->depth];
    *choice = (Choice){choose_point(search, budget)};
    if (choice->point == FMC_NO_POINT)
        return FALSE;
    if (!assign_next(search, choice, budget)) {
        blame_refusals(search, choice);
        jump_back(search, choice->conflict, budget);
    }
    return TRUE;
}

/* Whether every cluster has a tour under the limit. If not, `*culprit` has none. */
static FmcSearchOutcome check_clusters(FmcSplitSearch *search, FmcCluster **culprit,
                                       FmcBudget *budget)
{
    FmcSearchOutcome outcome = FMC_SEARCH_FOUND;
    for (int k = 0; k < search->m && outcome == FMC_SEARCH_FOUND; k++) {
        *culprit = cluster_of(search, k);
        outcome = fmc_tour_search_run(search->tour_search, *culprit, search->limit, budget);
    }
    return outcome;
}

FmcSearchOutcome fmc_split_search_run(FmcSplitSearch *search, double limit, FmcBudget *budget)
{
    if (limit > search->limit) {
        while (search->depth > 0)
            undo(search);
        search->refuted = FALSE;
    }
    search->limit = limit;
    while (!search->refuted) {
        if (fmc_budget_is_spent(budget))
            return FMC_SEARCH_PENDING;
        FmcCluster *culprit = NULL;
        FmcSearchOutcome outcome = check_clusters(search, &culprit, budget);
        if (outcome == FMC_SEARCH_NONE_EXISTS)
            jump_back(search, culprit->set, budget);
        else if (outcome == FMC_SEARCH_FOUND && !go_deeper(search, budget))
            return FMC_SEARCH_FOUND;
    }
    return FMC_SEARCH_NONE_EXISTS;
}

double fmc_split_search_longest(const FmcSplitSearch *search)
{
    double longest = 0;
    for (int k = 0; k < search->m; k++)
        longest = MAX(longest, cluster_of(search, k)->length);
    return longest;
}

FmcSolution *fmc_split_search_solution(const FmcSplitSearch *search)
{
    const int *tours[FMC_POINT_SET_ROOM];
    int sizes[FMC_POINT_SET_ROOM];
    for (int k = 0; k < search->m; k++) {
        tours[k] = cluster_of(search, k)->tour;
        sizes[k] = cluster_of(search, k)->size;
    }
    return fmc_relaxation_realise(search->relaxation, tours, sizes);
}
