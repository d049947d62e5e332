#include "model/heat.h"

FmcHeat *fmc_heat_new(int capacity)
{
    return g_atomic_rc_box_alloc0(sizeof(FmcHeat) + capacity * sizeof(FmcHeatEdge));
}

void fmc_heat_unref(FmcHeat *heat)
{
    g_atomic_rc_box_release(heat);
}
