#include "colony/hybrid/forager.h"

static const double REGROUP_CHANCE = 0.02;

void fmc_forager_build(FmcForager *ant, int node)
{
    FmcSearch *search = ant->search;
    if (!search->graph->has_depot && fmc_random_unit(&search->random) < REGROUP_CHANCE) {
        int seam = fmc_forager_regroup(search);
        if (seam != FMC_NO_NODE)
            node = seam;
    }
    fmc_forager_ruin(ant, node);
    fmc_forager_rebuild(ant);
}
