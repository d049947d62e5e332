/* The table is read as a student would: from its text, with a calculator. */
#include "base/number.h"
#include "run/decision-table.h"
#include "run/run.h"
#include "support/fixtures.h"

#include <math.h>

/* `absent` where the table has no such column, or the cell is blank. */
static double read_cell(const FmcDecisionTable *table, guint row, const char *heading,
                        double absent)
{
    GStrv cells = g_array_index(table->rows, FmcDecisionRow, row).cells;
    for (int column = 0; table->headings[column]; column++) {
        const char *cell = cells[column];
        if (g_str_equal(table->headings[column], heading) && *cell) {
            g_assert_null(strchr(cell, 'e'));
            return *cell == '<' ? 0 : g_ascii_strtod(cell + (*cell == '>'), NULL);
        }
    }
    return absent;
}

static void check_arithmetic(const FmcDecisionTable *table, const FmcDecision *decision)
{
    double total = 0;
    for (guint row = 0; row < table->rows->len; row++)
        total += read_cell(table, row, "Weight", 0);
    for (guint row = 0; row < table->rows->len; row++) {
        double weight = read_cell(table, row, "Weight", 0);
        double share = read_cell(table, row, "Share", 1);
        double product = decision->formula == FMC_FORMULA_LANDING
                             ? pow(read_cell(table, row, "Share", NAN), 2) *
                                   pow(read_cell(table, row, "Reach", 1), decision->gamma)
                             : pow(read_cell(table, row, "τ", NAN), decision->alpha) *
                                   pow(read_cell(table, row, "η", NAN), decision->beta) * share *
                                   read_cell(table, row, "Room", 1) *
                                   read_cell(table, row, "Balance", 1);
        if (!isnan(product))
            g_assert_cmpfloat_with_epsilon(product, weight, 0.03 * weight + 2e-6);
        double greed = row == 0 ? decision->greed : 0;
        g_assert_cmpfloat_with_epsilon(read_cell(table, row, "Chance", 0),
                                       100 * (greed + (1 - decision->greed) * weight / total), 1);
    }
}

static int count_rows(const FmcDecisionTable *table, const char *name)
{
    int count = 0;
    for (guint i = 0; i < table->rows->len; i++) {
        const FmcDecisionRow *row = &g_array_index(table->rows, FmcDecisionRow, i);
        count += name ? g_str_equal(row->cells[0], name) : row->chosen;
    }
    return count;
}

static void check_hidden_choice(const FmcDecision *decision, const FmcProblem *problem)
{
    FmcDecision other = *decision;
    other.chosen = g_array_index(decision->options, FmcOption, decision->options->len - 1);
    g_autoptr(FmcDecisionTable) one = fmc_decision_table_new(decision, problem, 4, TRUE);
    g_autoptr(FmcDecisionTable) two = fmc_decision_table_new(&other, problem, 4, TRUE);
    g_assert_cmpint(count_rows(one, NULL), ==, 0);
    g_assert_cmpstr(one->example, ==, two->example);
    g_assert_cmpuint(one->rows->len, ==, two->rows->len);
    for (guint row = 0; row < one->rows->len; row++)
        g_assert_cmpstrv(g_array_index(one->rows, FmcDecisionRow, row).cells,
                         g_array_index(two->rows, FmcDecisionRow, row).cells);
}

static void test_colony(gconstpointer text)
{
    g_autoptr(FmcPoints) points = fixture_random_points(25, 3);
    g_autoptr(FmcSettings) settings = fixture_settings("%s iterations=12", (const char *)text);
    g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, NULL);
    g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
    fmc_run_finish(run, NULL, NULL);
    int worked = 0;
    for (int ant = 0; ant < 10; ant++) {
        g_autoptr(FmcTrace) trace = fmc_run_trace(run, &(FmcTraceRequest){ant, .walks_only = TRUE});
        for (guint step = 0; step < trace->decisions->len; step++) {
            const FmcDecision *decision = &g_array_index(trace->decisions, FmcDecision, step);
            g_autoptr(FmcDecisionTable) table =
                fmc_decision_table_new(decision, plan->problem, 4, FALSE);
            g_assert_cmpint(count_rows(table, NULL), ==, 1);
            if (!table->formula)
                continue;
            g_assert_cmpint(count_rows(table, "Close the tour"), ==, decision->may_close);
            check_arithmetic(table, decision);
            check_hidden_choice(decision, plan->problem);
            worked++;
        }
    }
    g_assert_cmpint(worked, >, 200);
}

static void test_numbers(void)
{
    const struct {
        double value;
        const char *text;
    } cases[] = {{0, "0"},      {1, "1"},       {0.04123, "0.0412"},   {0.5, "0.5"},
                 {0.9996, "1"}, {120.4, "120"}, {4.12e-9, "<0.000001"}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = fmc_factor_format(cases[i].value);
        g_assert_cmpstr(text, ==, cases[i].text);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/decision-table/territory", "algorithm=territory gamma=1", test_colony);
    g_test_add_data_func("/decision-table/territory-depot", "algorithm=territory depot=1",
                         test_colony);
    g_test_add_data_func("/decision-table/jump", "algorithm=jump", test_colony);
    g_test_add_data_func("/decision-table/jump-balance", "algorithm=jump balance=2 trails=2",
                         test_colony);
    g_test_add_data_func("/decision-table/acs", "algorithm=acs", test_colony);
    g_test_add_data_func("/decision-table/picket", "algorithm=picket ants=40", test_colony);
    g_test_add_func("/decision-table/numbers", test_numbers);
    return g_test_run();
}
