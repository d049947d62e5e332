#include "model/ants.h"

FmcAnts *fmc_ants_new(void)
{
    FmcAnts *ants = g_atomic_rc_box_new0(FmcAnts);
    ants->walked = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_solution_unref);
    ants->deposited = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_solution_unref);
    return ants;
}

static void ants_clear(gpointer data)
{
    FmcAnts *ants = data;
    g_ptr_array_unref(ants->walked);
    g_ptr_array_unref(ants->deposited);
}

void fmc_ants_unref(FmcAnts *ants)
{
    g_atomic_rc_box_release_full(ants, ants_clear);
}
