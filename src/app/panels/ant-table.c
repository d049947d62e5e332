#include "app/panels/ant-table.h"

#include "app/widgets/widgets.h"
#include "model/unit.h"

#include <glib/gi18n.h>

enum {
    ROWS = 6,
};

/* The first column is a name, and the rest are numbers. */
static void add_row(GtkGrid *grid, int row, const char *const *cells, const char *css_class)
{
    for (int column = 0; cells[column]; column++)
        fmc_grid_add_label(grid, column, row, cells[column], column > 0 ? 1 : 0, css_class);
}

static char *number(double value)
{
    return g_strdup_printf("%.3g", value);
}

void fmc_ant_table_show_decision(GtkGrid *grid, const FmcDecisionTable *decision)
{
    fmc_grid_clear(grid);
    add_row(grid, 0, (const char *const *)decision->headings, "dim-label");
    for (guint i = 0; i < decision->rows->len; i++) {
        const FmcDecisionRow *row = &g_array_index(decision->rows, FmcDecisionRow, i);
        add_row(grid, (int)i + 1, (const char *const *)row->cells, row->chosen ? "chosen" : NULL);
    }
}

static void fill_deposits(GtkGrid *grid, const GArray *deposits, const FmcPoints *points)
{
    add_row(grid, 0,
            (const char *[]){_("Edge"), _("Pheromone"), _("Deposit"), _("Evaporates"), _("After"),
                             NULL},
            "dim-label");
    for (int i = 0; i < MIN(ROWS, (int)deposits->len); i++) {
        const FmcDeposit *edge = &g_array_index(deposits, FmcDeposit, i);
        g_autofree char *from = fmc_points_dup_name(points, edge->a);
        g_autofree char *to = fmc_points_dup_name(points, edge->b);
        g_autofree char *name = g_strdup_printf("%s – %s", from, to);
        g_autofree char *before = number(edge->before);
        g_autofree char *deposit = number(edge->deposit);
        g_autofree char *lost = number(edge->before - edge->kept);
        g_autofree char *after = number(edge->kept + edge->deposit);
        add_row(grid, i + 1, (const char *[]){name, before, deposit, lost, after, NULL}, NULL);
    }
}

static void add_solution(GtkGrid *grid, int row, const char *name, const FmcSolution *solution,
                         FmcUnit unit)
{
    if (!solution)
        return;
    g_autofree char *longest = fmc_unit_format(unit, solution->longest);
    g_autofree char *total = fmc_unit_format(unit, solution->total);
    add_row(grid, row, (const char *[]){name, longest, total, NULL}, NULL);
}

void fmc_ant_table_show_stage(GtkGrid *grid, const FmcTrace *trace, const FmcProblem *problem,
                              FmcStage stage)
{
    fmc_grid_clear(grid);
    if (stage == FMC_STAGE_DEPOSIT || stage == FMC_STAGE_EVAPORATION) {
        fill_deposits(grid, trace->deposits, problem->points);
    } else {
        add_row(grid, 0, (const char *[]){"", _("Longest tour"), _("Total length"), NULL},
                "dim-label");
        add_solution(grid, 1, _("Before this ant"), trace->source, problem->unit);
        add_solution(grid, 2, _("As built"), trace->built, problem->unit);
        add_solution(grid, 3, _("After local search"),
                     stage == FMC_STAGE_POLISHED ? trace->polished : NULL, problem->unit);
    }
}
