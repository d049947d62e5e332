#include "model/trace.h"

static void decision_clear(gpointer data)
{
    FmcDecision *decision = data;
    g_clear_pointer(&decision->options, g_array_unref);
}

FmcTrace *fmc_trace_new(void)
{
    FmcTrace *trace = g_atomic_rc_box_new0(FmcTrace);
    trace->decisions = g_array_new(FALSE, FALSE, sizeof(FmcDecision));
    g_array_set_clear_func(trace->decisions, decision_clear);
    trace->deposits = g_array_new(FALSE, FALSE, sizeof(FmcDeposit));
    return trace;
}

FmcTrace *fmc_trace_ref(FmcTrace *trace)
{
    return g_atomic_rc_box_acquire(trace);
}

static void trace_clear(gpointer data)
{
    FmcTrace *trace = data;
    g_array_unref(trace->decisions);
    g_array_unref(trace->deposits);
    g_clear_pointer(&trace->source, fmc_solution_unref);
    g_clear_pointer(&trace->built, fmc_solution_unref);
    g_clear_pointer(&trace->polished, fmc_solution_unref);
}

void fmc_trace_unref(FmcTrace *trace)
{
    g_atomic_rc_box_release_full(trace, trace_clear);
}

static int compare_likeliest_first(gconstpointer a, gconstpointer b)
{
    double first = ((const FmcOption *)a)->probability;
    double second = ((const FmcOption *)b)->probability;
    return (first < second) - (first > second);
}

void fmc_options_sort(GArray *options)
{
    g_array_sort(options, compare_likeliest_first);
}

static int list_later_stages(const FmcTrace *trace, FmcStage stages[4])
{
    int count = 0;
    stages[count++] = FMC_STAGE_BUILT;
    if (trace->polished)
        stages[count++] = FMC_STAGE_POLISHED;
    if (trace->deposits->len > 0) {
        stages[count++] = FMC_STAGE_DEPOSIT;
        stages[count++] = FMC_STAGE_EVAPORATION;
    }
    return count;
}

int fmc_trace_step_count(const FmcTrace *trace)
{
    FmcStage stages[4];
    return (int)trace->decisions->len + list_later_stages(trace, stages);
}

FmcStage fmc_trace_stage(const FmcTrace *trace, int step)
{
    FmcStage stages[4];
    int last = list_later_stages(trace, stages) - 1;
    int later = step - (int)trace->decisions->len;
    return later < 0 ? FMC_STAGE_DECISION : stages[MIN(later, last)];
}
