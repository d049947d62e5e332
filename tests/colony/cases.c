#include "colony/cases.h"

#include <math.h>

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
    g_autoptr(FmcPoints) points = fixture_shaped_points(number % SHAPE_COUNT, n, &random);
    g_autofree char *problem = case_problem(fmc_colony_find("exact", NULL), n, &random);
    return harness_new(points, "algorithm=exact %s", problem);
}
