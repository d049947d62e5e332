#include "model/effort.h"

#include "model/setting-table.h"

#include <glib/gi18n-lib.h>

static const FmcChoice efforts[FMC_EFFORT_COUNT] = {
    {"iterations", N_("Iterations")},
    {"solutions", N_("Solutions built")},
    {"seconds", N_("Seconds")},
};

const char *fmc_effort_name(FmcEffort effort)
{
    return efforts[effort].name;
}

const char *fmc_effort_label(FmcEffort effort)
{
    return efforts[effort].label;
}

FmcEffort fmc_effort_from_name(const char *name)
{
    for (FmcEffort effort = 0; effort < FMC_EFFORT_COUNT; effort++)
        if (g_strcmp0(name, efforts[effort].name) == 0)
            return effort;
    return FMC_EFFORT_ITERATIONS;
}
