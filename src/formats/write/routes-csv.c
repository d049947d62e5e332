/* Routes as a table with a row for each stop. A stop's leg leads to the next, or back to the first,
 * so a tour's legs and work add up to its length. */
#include "formats/write/csv.h"
#include "formats/write/write.h"
#include "model/unit.h"

#include <math.h>

/* The columns that are there only if they have something to say. */
typedef struct {
    gboolean position, work, depot, unit;
} Columns;

static Columns choose_columns(const FmcProblem *problem)
{
    const FmcPoints *points = problem->points;
    gboolean is_great_circle = fmc_points_get_kind(points) == FMC_POINTS_GEO;
    return (Columns){
        .position = !points->matrix || points->geographic,
        .work = fmc_problem_has(problem, FMC_FEATURE_WORK),
        .depot = fmc_problem_has(problem, FMC_FEATURE_DEPOTS | FMC_FEATURE_OPEN | FMC_FEATURE_WORK),
        .unit = problem->unit != (is_great_circle ? FMC_UNIT_KM : FMC_UNIT_NONE),
    };
}

static void add_header(GString *csv, const FmcProblem *problem, const Columns *columns)
{
    g_string_append(csv, "tour,order,point,name,");
    if (columns->position)
        fmc_csv_add_axes(csv, problem->points);
    g_string_append_printf(csv, "leg,%s%s%s", columns->work ? "work," : "",
                           columns->unit ? "unit," : "", columns->depot ? "depot," : "");
    fmc_csv_end_row(csv);
}

static void add_tour(GString *csv, const FmcSnapshot *snapshot, const Columns *columns, int k)
{
    const FmcProblem *problem = snapshot->problem;
    int size = 0;
    const int *tour = fmc_solution_get_tour(snapshot->best, k, &size);
    for (int i = 0; i < size; i++) {
        g_autofree char *name = fmc_points_dup_name(problem->points, tour[i]);
        g_string_append_printf(csv, "%d,%d,%d,", k + 1, i + 1, tour[i] + 1);
        fmc_csv_add_text(csv, name);
        if (columns->position)
            fmc_csv_add_position(csv, problem->points, tour[i]);
        gboolean ends_here = snapshot->best->open && i == size - 1;
        fmc_csv_add_number(
            csv, ends_here ? NAN : fmc_problem_distance(problem, tour[i], tour[(i + 1) % size]));
        if (columns->work)
            fmc_csv_add_number(csv, fmc_problem_work(problem, tour[i]));
        if (columns->unit)
            fmc_csv_add_text(csv, fmc_unit_name(problem->unit));
        if (columns->depot)
            fmc_csv_add_number(csv, fmc_problem_is_depot(problem, tour[i]));
        fmc_csv_end_row(csv);
    }
}

GBytes *fmc_write_routes_csv(const FmcSnapshot *snapshot)
{
    Columns columns = choose_columns(snapshot->problem);
    GString *csv = g_string_new(NULL);
    add_header(csv, snapshot->problem, &columns);
    for (int k = 0; k < snapshot->best->m; k++)
        add_tour(csv, snapshot, &columns, k);
    return fmc_csv_finish(csv);
}
