#include "colony/hybrid/ant.h"

#include "search/moves/moves.h"

static const double REGROUP_CHANCE = 0.02;
static const double CROSS_CHANCE = 0.6;
static const double CROSS_LOSS = 10; /* in mean edges */

/* Strings alone would never change which tour serves which part of the map. So now and then an ant
 * first makes a large move, and then mends its seam. Returns the node to work around. */
static int perturb(FmcLocalSearch *search, int node)
{
    double chance = fmc_random_unit(&search->random);
    if (search->graph->has_heads) {
        if (chance < CROSS_CHANCE)
            fmc_move_swap_tails_at_a_loss(search, node, CROSS_LOSS * search->unit);
        return node;
    }
    int seam = chance < REGROUP_CHANCE ? fmc_hybrid_ant_regroup(search) : FMC_NO_NODE;
    return seam == FMC_NO_NODE ? node : seam;
}

void fmc_hybrid_ant_build(FmcHybridAnt *ant, int node)
{
    if (ant->search->graph->problem->m > 1)
        node = perturb(ant->search, node);
    fmc_hybrid_ant_ruin(ant, node);
    fmc_hybrid_ant_recreate(ant);
}
