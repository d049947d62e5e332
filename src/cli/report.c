#include "cli/report.h"

#include "cli/terminal.h"
#include "model/unit.h"

#include <glib/gi18n-lib.h>

enum {
    /* Beyond this a list of points would scroll the result away; files and JSON still hold it. */
    LISTED_POINTS = 1000,
};

char *fmc_report_length(const FmcProblem *problem, double length)
{
    gboolean long_whole_part = length >= 1e7 && length < 1e15;
    g_autofree char *number =
        long_whole_part ? g_strdup_printf("%.0f", length) : g_strdup_printf("%.7g", length);
    return fmc_unit_append(problem->unit, number);
}

void fmc_report_points(const FmcPoints *points)
{
    fmc_terminal_print(ngettext("%s: %d point", "%s: %d points", points->n),
                       points->title ? points->title : _("Untitled"), points->n);
}

void fmc_report_measures(const FmcSolution *solution, const FmcProblem *problem)
{
    g_autofree char *longest = fmc_report_length(problem, solution->longest);
    g_autofree char *total = fmc_report_length(problem, solution->total);
    g_autofree char *norm = fmc_report_length(problem, solution->norm);
    fmc_terminal_print(ngettext("%d tour: longest %s, total %s, norm %s",
                                "%d tours: longest %s, total %s, norm %s", solution->m),
                       solution->m, longest, total, norm);
}

static char *list_names(const FmcPoints *points, const int *tour, int size)
{
    GString *names = g_string_new(NULL);
    for (int i = 0; i < size; i++) {
        g_autofree char *name = fmc_points_dup_name(points, tour[i]);
        g_string_append_printf(names, "%s%s", i > 0 ? " → " : "", name);
    }
    return g_string_free(names, FALSE);
}

/* What the lengths count, where that is more than the way round and back. */
static void report_conditions(const FmcSolution *solution, const FmcProblem *problem)
{
    if (fmc_problem_has(problem, FMC_FEATURE_DIRECTED))
        fmc_terminal_print("%s", _("Distances differ by direction, so keep to the order given."));
    if (solution->open)
        fmc_terminal_print("%s", _("The tours are open: each ends at its last point."));
}

static void report_tour(const FmcSolution *solution, const FmcProblem *problem, int k)
{
    int size = 0;
    const int *tour = fmc_solution_get_tour(solution, k, &size);
    int visits = size - fmc_problem_depot_stops(problem);
    g_autofree char *length = fmc_report_length(problem, solution->lengths[k]);
    g_autofree char *work = fmc_report_length(problem, fmc_problem_tour_work(problem, tour, size));
    if (fmc_problem_has(problem, FMC_FEATURE_WORK))
        fmc_terminal_print(ngettext("Tour %d: %s, of which %s is work, %d point",
                                    "Tour %d: %s, of which %s is work, %d points", visits),
                           k + 1, length, work, visits);
    else
        fmc_terminal_print(ngettext("Tour %d: %s, %d point", "Tour %d: %s, %d points", visits),
                           k + 1, length, visits);
    if (problem->n <= LISTED_POINTS) {
        g_autofree char *names = list_names(problem->points, tour, size);
        fmc_terminal_print("  %s", names);
    }
}

void fmc_report_tours(const FmcSolution *solution, const FmcProblem *problem)
{
    report_conditions(solution, problem);
    g_print("\n");
    for (int k = 0; k < solution->m; k++)
        report_tour(solution, problem, k);
    if (problem->n > LISTED_POINTS)
        fmc_terminal_print("%s", _("For the order of so many points, use --json."));
}
