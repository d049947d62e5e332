#include "app/panels/ant-table.h"

#include "app/widgets/widgets.h"
#include "model/number.h"
#include "run/narration.h"

#include <glib/gi18n.h>

enum {
    ROWS = 6,
};

/* The first column is a name, and the rest are numbers. */
static void add_row(GtkGrid *grid, int row, const char *const *cells, const char *css_class)
{
    for (int column = 0; cells[column]; column++)
        fmc_grid_add_text(grid, column, row, cells[column], column > 0 ? 1 : 0, css_class);
}

static char *number(double value)
{
    return g_strdup_printf("%.3g", value);
}

static gboolean same_option(const FmcOption *a, const FmcOption *b)
{
    return a->point == b->point && a->move == b->move;
}

static void add_option(GtkGrid *grid, int row, const FmcOption *option, const FmcPoints *points,
                       gboolean chosen)
{
    g_autofree char *name = fmc_points_dup_name(points, option->point);
    g_autofree char *move = option->move == FMC_MOVE_WALK
                                ? g_strdup(name)
                                : g_strdup_printf("%s → %s", fmc_move_label(option->move), name);
    g_autofree char *distance = fmc_length_format(points, option->distance);
    g_autofree char *pheromone = number(option->pheromone);
    g_autofree char *weight = number(option->weight);
    g_autofree char *chance = fmc_percent_format(option->probability);
    add_row(grid, row, (const char *[]){move, distance, pheromone, weight, chance, NULL},
            chosen ? "chosen" : NULL);
}

static void fill_decision(GtkGrid *grid, const FmcDecision *decision, const FmcPoints *points)
{
    add_row(grid, 0,
            (const char *[]){_("Option"), _("Distance"), _("Pheromone"), _("Weight"),
                             _("Probability"), NULL},
            "dim-label");
    int count = MIN(ROWS, (int)decision->options->len);
    gboolean chosen_shown = FALSE;
    for (int i = 0; i < count; i++) {
        const FmcOption *option = &g_array_index(decision->options, FmcOption, i);
        /* An unlikely choice takes the last row. */
        if (i == count - 1 && !chosen_shown)
            option = &decision->chosen;
        gboolean chosen = same_option(option, &decision->chosen);
        chosen_shown |= chosen;
        add_option(grid, i + 1, option, points, chosen);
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
                         const FmcPoints *points)
{
    if (!solution)
        return;
    g_autofree char *longest = fmc_length_format(points, solution->longest);
    g_autofree char *total = fmc_length_format(points, solution->total);
    add_row(grid, row, (const char *[]){name, longest, total, NULL}, NULL);
}

void fmc_ant_table_fill(GtkGrid *grid, const FmcTrace *trace, const FmcProblem *problem, int step)
{
    const FmcPoints *points = problem->points;
    FmcStage stage = fmc_trace_stage(trace, step);
    fmc_grid_clear(grid);
    if (stage == FMC_STAGE_DECISION) {
        fill_decision(grid, &g_array_index(trace->decisions, FmcDecision, step), points);
    } else if (stage == FMC_STAGE_DEPOSIT || stage == FMC_STAGE_EVAPORATION) {
        fill_deposits(grid, trace->deposits, points);
    } else {
        add_row(grid, 0, (const char *[]){"", _("Longest tour"), _("Total length"), NULL},
                "dim-label");
        add_solution(grid, 1, _("Before this ant"), trace->source, points);
        add_solution(grid, 2, _("As built"), trace->built, points);
        add_solution(grid, 3, _("After local search"),
                     stage == FMC_STAGE_POLISHED ? trace->polished : NULL, points);
    }
}
