#include "run/narration.h"

#include "base/percent.h"
#include "model/unit.h"

#include <glib/gi18n-lib.h>

/* Where tours grow side by side, a sentence has to say whose turn it is. */
static gboolean takes_turns(const FmcTrace *trace)
{
    const FmcDecision *decisions = (const FmcDecision *)trace->decisions->data;
    for (guint i = 1; i < trace->decisions->len; i++)
        if (decisions[i].tour != decisions[i - 1].tour &&
            decisions[i - 1].chosen.move == FMC_MOVE_WALK)
            return TRUE;
    return FALSE;
}

static char *narrate_walk(const FmcTrace *trace, const FmcDecision *decision, const char *from,
                          const char *to)
{
    g_autofree char *chance = fmc_percent_format(decision->chosen.probability);
    if (trace->source)
        return g_strdup_printf(_("Changed a known solution to go from %s to %s (%s)"), from, to,
                               chance);
    if (takes_turns(trace))
        return g_strdup_printf(_("Salesman %d had come least far, and walked from %s to %s (%s)"),
                               decision->tour + 1, from, to, chance);
    if (decision->reason == FMC_REASON_GREEDY)
        return g_strdup_printf(_("Took the heaviest edge, from %s to %s, without a draw"), from,
                               to);
    return g_strdup_printf(_("Walked from %s to %s (%s)"), from, to, chance);
}

static char *narrate_return(const FmcDecision *decision, const FmcProblem *problem,
                            const char *from, const char *to)
{
    g_autofree char *chance = fmc_percent_format(decision->close_probability);
    int tour = decision->tour + 1;
    if (fmc_problem_has(problem, FMC_FEATURE_OPEN))
        return decision->may_close
                   ? g_strdup_printf(_("Ended tour %d at %s (%s)"), tour, from, chance)
                   : g_strdup_printf(_("Ended tour %d at %s"), tour, from);
    if (decision->may_close)
        return g_strdup_printf(_("Closed tour %d (%s), from %s back to %s"), tour, chance, from,
                               to);
    return g_strdup_printf(_("Returned from %s to %s, which ends tour %d"), from, to, tour);
}

static char *narrate_decision(const FmcTrace *trace, const FmcProblem *problem, int step)
{
    const FmcDecision *decision = &g_array_index(trace->decisions, FmcDecision, step);
    g_autofree char *from = fmc_points_dup_name(problem->points, decision->at);
    g_autofree char *to = fmc_points_dup_name(problem->points, decision->chosen.point);
    if (decision->chosen.move == FMC_MOVE_WALK)
        return narrate_walk(trace, decision, from, to);
    if (decision->chosen.move == FMC_MOVE_RETURN)
        return narrate_return(decision, problem, from, to);
    if (decision->formula == FMC_FORMULA_LANDING) {
        g_autofree char *chance = fmc_percent_format(decision->chosen.probability);
        return g_strdup_printf(_("Jumped to %s (%s), where salesman %d begins"), to, chance,
                               decision->tour + 1);
    }
    if (decision->reason == FMC_REASON_FORCED)
        return g_strdup_printf(_("Had to jump to %s, as each point left must start a tour"), to);
    g_autofree char *chance = fmc_percent_format(decision->close_probability);
    return g_strdup_printf(_("Closed the tour (%s) and jumped to %s"), chance, to);
}

static char *format_value(const FmcSolution *solution, const FmcProblem *problem)
{
    return fmc_unit_format(problem->unit, fmc_solution_value(solution, problem->objective));
}

static char *narrate_built(const FmcTrace *trace, const FmcProblem *problem)
{
    if (trace->source) {
        g_autofree char *before = format_value(trace->source, problem);
        g_autofree char *after = format_value(trace->built, problem);
        return g_strdup_printf(_("Kept the other edges, which took the result from %s to %s"),
                               before, after);
    }
    g_autofree char *longest = fmc_unit_format(problem->unit, trace->built->longest);
    g_autofree char *total = fmc_unit_format(problem->unit, trace->built->total);
    return g_strdup_printf(ngettext("Finished %d tour: the longest is %s and the total %s",
                                    "Finished %d tours: the longest is %s and the total %s",
                                    problem->m),
                           problem->m, longest, total);
}

static char *narrate_polished(const FmcTrace *trace, const FmcProblem *problem)
{
    g_autofree char *before = format_value(trace->built, problem);
    g_autofree char *after = format_value(trace->polished, problem);
    if (g_str_equal(before, after))
        return g_strdup_printf(_("Local search left the result at %s"), after);
    return g_strdup_printf(_("Local search took the result from %s to %s"), before, after);
}

static char *narrate_deposit(const FmcTrace *trace)
{
    int edges = 0;
    double before = 0;
    double added = 0;
    for (guint i = 0; i < trace->deposits->len; i++) {
        const FmcDeposit *edge = &g_array_index(trace->deposits, FmcDeposit, i);
        if (edge->deposit > 0) {
            edges++;
            before += edge->before;
            added += edge->deposit;
        }
    }
    if (edges == 0)
        return g_strdup(_("Left no pheromone, as only the best solutions do"));
    if (trace->points_claimed > 0)
        return g_strdup(_("Was the best ant, so it left route pheromone on its edges and cluster "
                          "pheromone on its points"));
    g_autofree char *share = fmc_percent_format(added / (before + added));
    return g_strdup_printf(ngettext("Left pheromone on %d edge: %s of what is now there",
                                    "Left pheromone on %d edges: %s of what is now there", edges),
                           edges, share);
}

char *fmc_narrate_question(const FmcDecision *decision, const FmcProblem *problem)
{
    g_autofree char *at = fmc_points_dup_name(problem->points, decision->at);
    return g_strdup_printf(_("The ant stands at %s. What will it do?"), at);
}

char *fmc_narrate(const FmcTrace *trace, const FmcProblem *problem, int step)
{
    switch (fmc_trace_stage(trace, step)) {
    case FMC_STAGE_DECISION:
        return narrate_decision(trace, problem, step);
    case FMC_STAGE_BUILT:
        return narrate_built(trace, problem);
    case FMC_STAGE_POLISHED:
        return narrate_polished(trace, problem);
    case FMC_STAGE_DEPOSIT:
        return narrate_deposit(trace);
    default:
        break;
    }
    g_autofree char *share = fmc_percent_format(trace->evaporation);
    return g_strdup_printf(_("Evaporation took %s of the older pheromone"), share);
}
