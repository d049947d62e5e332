#include "run/decision-table.h"

#include "base/number.h"
#include "base/percent.h"
#include "model/unit.h"
#include "run/decision-factors.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef enum {
    COLUMN_NAME,
    COLUMN_DISTANCE,
    COLUMN_PHEROMONE,
    COLUMN_NEARNESS,
    COLUMN_SHARE,
    COLUMN_ROOM,
    COLUMN_REACH,
    COLUMN_BALANCE,
    COLUMN_WEIGHT,
    COLUMN_CHANCE,
    COLUMN_COUNT,
} Column;

typedef struct {
    const FmcDecision *decision;
    const FmcProblem *problem;
    FmcFactorScale scale;
    gboolean shown[COLUMN_COUNT];
} Layout;

static const char *heading_of(Column column)
{
    const char *const headings[] = {
        _("Point"), _("Distance"), "τ",          "η",         _("Share"),
        _("Room"),  _("Reach"),    _("Balance"), _("Weight"), _("Chance"),
    };
    return headings[column];
}

static void choose_columns(Layout *layout)
{
    const FmcDecision *decision = layout->decision;
    FmcFormula formula = decision->formula;
    gboolean *shown = layout->shown;
    shown[COLUMN_NAME] = shown[COLUMN_DISTANCE] = shown[COLUMN_CHANCE] = TRUE;
    shown[COLUMN_WEIGHT] = formula != FMC_FORMULA_NONE;
    shown[COLUMN_PHEROMONE] = shown[COLUMN_NEARNESS] =
        formula == FMC_FORMULA_EDGE || formula == FMC_FORMULA_TERRITORY;
    shown[COLUMN_SHARE] = formula == FMC_FORMULA_TERRITORY || formula == FMC_FORMULA_LANDING;
    shown[COLUMN_ROOM] = formula == FMC_FORMULA_TERRITORY && decision->may_close;
    shown[COLUMN_REACH] = formula == FMC_FORMULA_LANDING && decision->gamma != 0;
    shown[COLUMN_BALANCE] =
        decision->may_close && fmc_option_has_factors(decision, &decision->closing) &&
        fabs(fmc_factors_of(&layout->scale, &decision->closing).balance - 1) > 1e-3;
}

static char *name_option(const Layout *layout, const FmcOption *option)
{
    if (option->move != FMC_MOVE_RETURN)
        return fmc_points_dup_name(layout->problem->points, option->point);
    return g_strdup(fmc_problem_has(layout->problem, FMC_FEATURE_OPEN) ? _("End the tour")
                                                                       : _("Close the tour"));
}

static char *format_cell(const Layout *layout, const FmcOption *option, Column column)
{
    FmcFactors factors = fmc_factors_of(&layout->scale, option);
    const double numbers[COLUMN_COUNT] = {
        [COLUMN_PHEROMONE] = factors.pheromone, [COLUMN_NEARNESS] = factors.nearness,
        [COLUMN_SHARE] = option->share,         [COLUMN_ROOM] = option->room,
        [COLUMN_REACH] = factors.reach,         [COLUMN_BALANCE] = factors.balance,
        [COLUMN_WEIGHT] = factors.weight,
    };
    if (column == COLUMN_NAME)
        return name_option(layout, option);
    if (column == COLUMN_DISTANCE)
        return fmc_unit_format(layout->problem->unit, option->distance);
    if (column == COLUMN_CHANCE)
        return fmc_percent_format(option->probability);
    if (column != COLUMN_WEIGHT && !fmc_option_has_factors(layout->decision, option))
        return g_strdup("");
    return fmc_factor_format(numbers[column]);
}

/* Takes the cells. */
static void add_row(FmcDecisionTable *table, const Layout *layout, FmcDecisionRow row,
                    char *cells[COLUMN_COUNT])
{
    g_autoptr(GStrvBuilder) shown = g_strv_builder_new();
    for (Column column = 0; column < COLUMN_COUNT; column++) {
        if (layout->shown[column])
            g_strv_builder_add(shown, cells[column] ? cells[column] : "");
        g_free(cells[column]);
    }
    row.cells = g_strv_builder_end(shown);
    g_array_append_val(table->rows, row);
}

static void add_option(FmcDecisionTable *table, const Layout *layout, const FmcOption *option,
                       gboolean chosen)
{
    char *cells[COLUMN_COUNT];
    for (Column column = 0; column < COLUMN_COUNT; column++)
        cells[column] = format_cell(layout, option, column);
    add_row(table, layout, (FmcDecisionRow){.point = option->point, .chosen = chosen}, cells);
}

/* So that the weights add up to the formula's sum, and the chances to 100%. */
static void add_others(FmcDecisionTable *table, const Layout *layout, const GArray *options)
{
    const FmcDecision *decision = layout->decision;
    int count = decision->unvisited;
    double chance = 1;
    double weight = layout->scale.total;
    for (guint i = 0; i < options->len; i++) {
        const FmcOption *option = &g_array_index(options, FmcOption, i);
        count -= option->move != FMC_MOVE_RETURN;
        chance -= option->probability;
        weight -= fmc_factors_of(&layout->scale, option).weight;
    }
    gboolean certain = decision->formula == FMC_FORMULA_NONE && chance < 1e-9;
    if (count <= 0 || certain)
        return;
    char *cells[COLUMN_COUNT] = {
        [COLUMN_NAME] = g_strdup_printf(ngettext("%d other", "%d others", count), count),
        [COLUMN_WEIGHT] = fmc_factor_format(fmax(weight, 0)),
        [COLUMN_CHANCE] = fmc_percent_format(fmax(chance, 0)),
    };
    add_row(table, layout, (FmcDecisionRow){.point = FMC_NO_POINT}, cells);
}

/* The formula */

/* " × 0.5^3" with an option's numbers, or " × η^β" with none. */
static void append_factor(GString *text, const Layout *layout, const FmcOption *option,
                          Column column)
{
    const FmcDecision *decision = layout->decision;
    const struct {
        const char *name, *letter;
        double exponent;
    } factors[COLUMN_COUNT] = {
        [COLUMN_PHEROMONE] = {"τ", "α", decision->alpha},
        [COLUMN_NEARNESS] = {"η", "β", decision->beta},
        [COLUMN_SHARE] = {_("share"), decision->formula == FMC_FORMULA_LANDING ? "2" : NULL, 2},
        [COLUMN_ROOM] = {_("room")},
        [COLUMN_REACH] = {_("reach"), "γ", decision->gamma},
        [COLUMN_BALANCE] = {_("balance")},
    };
    g_autofree char *base =
        option ? format_cell(layout, option, column) : g_strdup(factors[column].name);
    g_string_append_printf(text, "%s%s", text->len > 0 ? " × " : "", base);
    if (factors[column].letter && option)
        g_string_append_printf(text, "^%.3g", factors[column].exponent);
    else if (factors[column].letter)
        g_string_append_printf(text, "^%s", factors[column].letter);
}

static char *write_product(const Layout *layout, const FmcOption *option)
{
    GString *text = g_string_new(NULL);
    for (Column column = COLUMN_PHEROMONE; column < COLUMN_WEIGHT; column++)
        if (layout->shown[column])
            append_factor(text, layout, option, column);
    return g_string_free(text, FALSE);
}

static char *write_example(const Layout *layout, const FmcOption *option)
{
    double greed = layout->decision->greed;
    g_autofree char *name = name_option(layout, option);
    g_autofree char *product = write_product(layout, option);
    g_autofree char *weight = format_cell(layout, option, COLUMN_WEIGHT);
    g_autofree char *total = fmc_factor_format(layout->scale.total);
    g_autofree char *chance = fmc_percent_format(option->probability);
    g_autoptr(GString) share = g_string_new(NULL);
    if (greed > 0 && option->probability >= greed)
        g_string_append_printf(share, "%.3g + ", greed);
    if (greed > 0)
        g_string_append_printf(share, "%.3g × ", 1 - greed);
    g_string_append_printf(share, "%s / %s", weight, total);
    /* Translators: "Kyiv: weight 0.8^1 × 0.5^2 = 0.2, chance 0.2 / 1.6 = 13%". */
    return g_strdup_printf(_("%s: weight %s = %s, chance %s = %s"), name, product, weight,
                           share->str, chance);
}

static char *write_terms(const Layout *layout)
{
    const char *const terms[COLUMN_COUNT] = {
        [COLUMN_PHEROMONE] = _("τ is the edge’s pheromone over the strongest here."),
        [COLUMN_NEARNESS] = _("η is the least distance here over the edge’s."),
        [COLUMN_SHARE] = _("Share is how far the point is this salesman’s."),
        [COLUMN_ROOM] = _("Room is the part of a weight that the tour has room for; the rest goes "
                          "to closing."),
        [COLUMN_REACH] = _("Reach is the distance over the largest here."),
        [COLUMN_BALANCE] = _("Balance grows as the tour gets long."),
    };
    GString *text = g_string_new(NULL);
    for (Column column = 0; column < COLUMN_COUNT; column++)
        if (layout->shown[column] && terms[column])
            g_string_append_printf(text, "%s%s", text->len > 0 ? " " : "", terms[column]);
    if (layout->decision->greed > 0)
        g_string_append_printf(text, " %s", _("With chance q₀ the heaviest edge wins outright."));
    return g_string_free(text, FALSE);
}

/* The rows */

/* A jumping ant's jump is its closing of the tour: where it lands is a second draw. */
static FmcOption chosen_option(const FmcDecision *decision)
{
    gboolean closes = decision->may_close && decision->chosen.move != FMC_MOVE_WALK;
    return closes ? decision->closing : decision->chosen;
}

static gboolean are_same(const FmcOption *a, const FmcOption *b)
{
    return a->point == b->point && a->move == b->move;
}

static GArray *list_options(const FmcDecision *decision, int most, gboolean hide_choice)
{
    GArray *options = g_array_new(FALSE, FALSE, sizeof(FmcOption));
    FmcOption chosen = chosen_option(decision);
    gboolean listed = hide_choice || (decision->may_close && chosen.move != FMC_MOVE_WALK);
    for (guint i = 0; i < decision->options->len && (int)options->len < most; i++) {
        const FmcOption *option = &g_array_index(decision->options, FmcOption, i);
        if (decision->may_close && option->move != FMC_MOVE_WALK)
            continue;
        g_array_append_vals(options, option, 1);
        listed |= are_same(option, &chosen);
    }
    if (!listed || options->len == 0)
        g_array_append_val(options, decision->chosen);
    if (decision->may_close)
        g_array_append_val(options, decision->closing);
    return options;
}

static void row_clear(gpointer row)
{
    g_strfreev(((FmcDecisionRow *)row)->cells);
}

static GStrv list_headings(const Layout *layout)
{
    g_autoptr(GStrvBuilder) headings = g_strv_builder_new();
    for (Column column = 0; column < COLUMN_COUNT; column++)
        if (layout->shown[column])
            g_strv_builder_add(headings, heading_of(column));
    return g_strv_builder_end(headings);
}

FmcDecisionTable *fmc_decision_table_new(const FmcDecision *decision, const FmcProblem *problem,
                                         int most_options, gboolean hide_choice)
{
    /* The scale leaves the choice out, so that no number moves when that is shown. */
    g_autoptr(GArray) likeliest = list_options(decision, most_options, TRUE);
    g_autoptr(GArray) options = list_options(decision, most_options, hide_choice);
    Layout layout = {decision, problem, fmc_factor_scale_new(decision, likeliest)};
    choose_columns(&layout);

    FmcDecisionTable *table = g_new0(FmcDecisionTable, 1);
    table->headings = list_headings(&layout);
    table->rows = g_array_new(FALSE, FALSE, sizeof(FmcDecisionRow));
    g_array_set_clear_func(table->rows, row_clear);
    FmcOption chosen = chosen_option(decision);
    for (guint i = 0; i < options->len; i++) {
        const FmcOption *option = &g_array_index(options, FmcOption, i);
        add_option(table, &layout, option, !hide_choice && are_same(option, &chosen));
    }
    add_others(table, &layout, options);
    if (decision->formula == FMC_FORMULA_NONE)
        return table;

    gboolean worked_out = !hide_choice && fmc_option_has_factors(decision, &chosen);
    g_autofree char *product = write_product(&layout, NULL);
    table->formula = g_strdup_printf(_("weight = %s"), product);
    table->example =
        write_example(&layout, worked_out ? &chosen : &g_array_index(options, FmcOption, 0));
    table->terms = write_terms(&layout);
    return table;
}

void fmc_decision_table_free(FmcDecisionTable *table)
{
    g_strfreev(table->headings);
    g_array_unref(table->rows);
    g_free(table->formula);
    g_free(table->example);
    g_free(table->terms);
    g_free(table);
}
