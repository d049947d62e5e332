#include "run/runs.h"

FmcPlan *plan_for(FmcPoints *points, const char *settings)
{
    g_autoptr(FmcSettings) chosen = fixture_settings("%s", settings);
    g_autoptr(GError) error = NULL;
    FmcPlan *plan = fmc_plan_new(points, chosen, &error);
    g_assert_no_error(error);
    return plan;
}

FmcSnapshot *finish_run(FmcPoints *points, const char *settings)
{
    g_autoptr(FmcPlan) plan = plan_for(points, settings);
    g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
    fmc_run_finish(run, NULL, NULL);
    return fmc_run_snapshot(run);
}

gboolean same_tours(const FmcSolution *a, const FmcSolution *b)
{
    return a->m == b->m && memcmp(a->starts, b->starts, (a->m + 1) * sizeof(int)) == 0 &&
           memcmp(a->stops, b->stops, a->starts[a->m] * sizeof(int)) == 0;
}

static void raise_flag(gpointer flag)
{
    *(gboolean *)flag = TRUE;
}

void idle_for(int milliseconds)
{
    gboolean over = FALSE;
    g_timeout_add_once(milliseconds, raise_flag, &over);
    while (!over)
        g_main_context_iteration(NULL, TRUE);
}
