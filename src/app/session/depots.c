#include "app/session/depots.h"

#include "model/depots.h"
#include "model/edit.h"

static void write_depots(FmcSettings *chosen, const GArray *depots)
{
    fmc_depots_write(chosen, (const int *)depots->data, (int)depots->len);
}

void fmc_depots_toggle(FmcSettings *chosen, const FmcPlan *plan, int point)
{
    const FmcProblem *problem = plan->problem;
    int count = fmc_problem_has(problem, FMC_FEATURE_DEPOTS) ? problem->m
                                                             : fmc_problem_depot_stops(problem);
    g_autoptr(GArray) depots = g_array_new(FALSE, FALSE, sizeof(int));
    for (int tour = 0; tour < count; tour++) {
        int depot = fmc_problem_depot_of(problem, tour);
        if (depot != point)
            g_array_append_val(depots, depot);
    }
    if (!fmc_problem_is_depot(problem, point))
        g_array_append_val(depots, point);
    write_depots(chosen, depots);
}

void fmc_depots_fit_salesmen(FmcSettings *chosen, const FmcPlan *plan)
{
    if (!fmc_settings_has(chosen, FMC_SETTING_DEPOTS))
        return;
    g_autoptr(GArray) depots = g_array_new(FALSE, FALSE, sizeof(int));
    for (int tour = 0; tour < fmc_settings_get_int(chosen, FMC_SETTING_SALESMEN); tour++) {
        int depot = fmc_problem_depot_of(plan->problem, tour % plan->problem->m);
        g_array_append_val(depots, depot);
    }
    if (depots->len > 0)
        write_depots(chosen, depots);
}

char *fmc_depots_to_text(const FmcSettings *chosen, const FmcPoints *points, int removed)
{
    g_autoptr(GArray) depots =
        fmc_depots_are_chosen(chosen) ? fmc_depots_read(chosen, points, NULL) : NULL;
    if (!depots)
        return NULL;
    if (depots->len == 0)
        return g_strdup("none");
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < depots->len; i++) {
        int depot = g_array_index(depots, int, i);
        if (removed != FMC_NO_POINT)
            depot = fmc_point_after_removal(depot, removed);
        if (depot != FMC_NO_POINT)
            g_string_append_printf(text, "%s%d", text->len > 0 ? "," : "", depot + 1);
    }
    return text->len > 0 ? g_strdup(text->str) : NULL;
}

void fmc_depots_from_text(FmcSettings *chosen, const char *text)
{
    fmc_settings_unset(chosen, FMC_SETTING_DEPOT);
    fmc_settings_unset(chosen, FMC_SETTING_DEPOTS);
    if (!text)
        return;
    g_auto(GStrv) numbers = g_strsplit(text, ",", -1);
    fmc_settings_parse(chosen, numbers[1] ? FMC_SETTING_DEPOTS : FMC_SETTING_DEPOT, text, NULL);
    if (numbers[1])
        fmc_settings_set_number(chosen, FMC_SETTING_SALESMEN, g_strv_length(numbers));
}

/* By name where that reads back as the same point, and else by number. */
static char *dup_depot_name(const FmcPoints *points, int depot)
{
    const char *name = points->names[depot];
    int found = FMC_NO_POINT;
    gboolean reads_back =
        name && !strchr(name, ',') && fmc_points_find(points, name, &found, NULL) && found == depot;
    return reads_back ? g_strdup(name) : g_strdup_printf("%d", depot + 1);
}

char *fmc_depots_describe(const FmcProblem *problem, gboolean several)
{
    GString *text = g_string_new(NULL);
    gboolean has_several = fmc_problem_has(problem, FMC_FEATURE_DEPOTS);
    int count = has_several ? problem->m : fmc_problem_depot_stops(problem);
    for (int tour = 0; tour < count && several == has_several; tour++) {
        g_autofree char *name =
            dup_depot_name(problem->points, fmc_problem_depot_of(problem, tour));
        g_string_append_printf(text, "%s%s", tour > 0 ? "," : "", name);
    }
    return g_string_free(text, FALSE);
}
