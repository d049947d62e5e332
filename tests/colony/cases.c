#include "colony/cases.h"

#include <math.h>

static FmcXY place(Shape shape, int index, FmcRandom *random)
{
    double x = fmc_random_unit(random);
    double y = fmc_random_unit(random);
    switch (shape) {
    case SHAPE_ALL_EQUAL:
        return (FmcXY){7, 7};
    case SHAPE_COINCIDENT:
        return (FmcXY){(int)(2 * x), (int)(2 * y)};
    case SHAPE_COLLINEAR:
        return (FmcXY){x, 3 * x};
    case SHAPE_TINY:
        return (FmcXY){x * 1e-90, y * 1e-90};
    case SHAPE_HUGE:
        return (FmcXY){x * FMC_MAX_COORDINATE, -y * FMC_MAX_COORDINATE};
    case SHAPE_OUTLIER:
        return index == 1 ? (FmcXY){1e12, 0} : (FmcXY){x * 1e-9, y * 1e-9};
    case SHAPE_ROUNDED:
        return (FmcXY){4 * x, y};
    case SHAPE_GLOBE:
        return (FmcXY){360 * x - 180, 180 * y - 90};
    default:
        return (FmcXY){100 * x, 100 * y};
    }
}

static FmcMetric metric_of(Shape shape, FmcRandom *random)
{
    if (shape == SHAPE_ROUNDED)
        return FMC_METRIC_EUC_2D +
               fmc_random_below(random, FMC_METRIC_MAX_2D - FMC_METRIC_EUC_2D + 1);
    if (shape == SHAPE_GLOBE)
        return FMC_METRIC_GREAT_CIRCLE;
    return shape == SHAPE_WILD_MATRIX ? FMC_METRIC_MATRIX : FMC_METRIC_EUCLIDEAN;
}

FmcPoints *case_points(Shape shape, int n, FmcRandom *random)
{
    FmcPoints *points = fmc_points_new(n, metric_of(shape, random));
    double step = fmc_random_below(random, 2) ? 1 : 0.3;
    for (int a = 0; a < n; a++) {
        points->xy[a] = place(shape, a, random);
        for (int b = 0; b < a && points->matrix; b++)
            points->matrix[a * n + b] = points->matrix[b * n + a] =
                step * fmc_random_below(random, 1 << fmc_random_below(random, 9));
    }
    return points;
}

static void add_limits(GString *text, int visits, int m, FmcRandom *random)
{
    int fewest = 1 + fmc_random_below(random, 2) * fmc_random_below(random, visits / m);
    g_string_append_printf(text, " min-points=%d", fewest);
    int style = fmc_random_below(random, 3);
    if (style == 1)
        g_string_append_printf(text, " max-points=%d",
                               (visits + m - 1) / m + fmc_random_below(random, 2));
    if (style != 2)
        return;
    g_autofree int *limits = g_new0(int, m);
    for (int spare = visits - m * fewest + fmc_random_below(random, 3); spare > 0; spare--)
        limits[fmc_random_below(random, m)]++;
    for (int k = 0; k < m; k++)
        g_string_append_printf(text, "%s%d", k ? "," : " max-points=", fewest + limits[k]);
}

char *case_problem(const FmcColonyClass *colony, int n, FmcRandom *random)
{
    GString *text = g_string_new(NULL);
    gboolean has_depot = colony->depot == FMC_DEPOT_OPTIONAL ? n > 1 && fmc_random_below(random, 2)
                                                             : colony->depot == FMC_DEPOT_REQUIRED;
    int visits = n - has_depot;
    int m = 1 + fmc_random_below(random, fmc_random_below(random, 2) ? visits : MIN(visits, 4));
    g_string_append_printf(text, "salesmen=%d", fmc_random_below(random, 8) ? m : (m = visits));
    if (has_depot)
        g_string_append_printf(text, " depot=%d", 1 + fmc_random_below(random, n));
    const FmcChoice *objectives = fmc_setting_spec(FMC_SETTING_OBJECTIVE)->choices;
    g_string_append_printf(
        text, " objective=%s",
        objectives[colony->any_objective ? fmc_random_below(random, 3) : (int)colony->objective]
            .name);
    if (colony->min_points > 0)
        add_limits(text, visits, m, random);
    return g_string_free(text, FALSE);
}

static double pick_value(const FmcDefault *usual, FmcRandom *random)
{
    const FmcSettingSpec *spec = fmc_setting_spec(usual->setting);
    if (usual->setting == FMC_SETTING_ANTS)
        return 1 + fmc_random_below(random, 6);
    if (spec->choices) {
        int count = 0;
        while (spec->choices[count].name)
            count++;
        return fmc_random_below(random, count);
    }
    const double values[] = {isnan(usual->value) ? spec->low : usual->value, spec->low, spec->high,
                             spec->low + fmc_random_unit(random) * MIN(spec->high - spec->low, 5)};
    return values[fmc_random_below(random, G_N_ELEMENTS(values))];
}

char *case_rule(const FmcColonyClass *colony, FmcRandom *random)
{
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "algorithm=%s seed=%d", colony->name,
                           fmc_random_below(random, 999));
    for (int i = 0; i < colony->default_count; i++) {
        FmcSettingId id = colony->defaults[i].setting;
        fmc_settings_set_number(settings, id, pick_value(&colony->defaults[i], random));
        g_string_append_printf(text, " %s=%s", fmc_setting_spec(id)->name,
                               fmc_settings_get_text(settings, id));
    }
    return g_string_free(text, FALSE);
}

Harness *case_exact(int number, int most_points)
{
    FmcRandom random = fmc_random_new(number, 1);
    int n = 1 + fmc_random_below(&random, most_points);
    g_autoptr(FmcPoints) points = case_points(number % SHAPE_COUNT, n, &random);
    g_autofree char *problem = case_problem(fmc_colony_find("exact", NULL), n, &random);
    return harness_new(points, "algorithm=exact %s", problem);
}
