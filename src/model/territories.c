#include "model/territories.h"

FmcTerritories *fmc_territories_new(int n, int m)
{
    int width = MIN(m, FMC_CLAIMS_A_POINT);
    FmcTerritories *territories =
        g_atomic_rc_box_alloc0(sizeof(FmcTerritories) + sizeof(FmcClaim) * n * width);
    territories->m = m;
    territories->width = width;
    return territories;
}

void fmc_territories_unref(FmcTerritories *territories)
{
    g_atomic_rc_box_release(territories);
}
