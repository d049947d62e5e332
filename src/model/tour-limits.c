#include "model/tour-limits.h"

#include <glib/gi18n-lib.h>

enum {
    MOST_LISTED = 5, /* limits, one for each tour */
};

/* The most that one tour can take while the others have their fewest. */
static int most_possible(const FmcProblem *problem)
{
    return fmc_problem_visits(problem) - (problem->m - 1) * problem->min_points;
}

static gboolean has_lower(const FmcProblem *problem)
{
    return problem->m > 1 && problem->min_points > 1;
}

static gboolean has_upper(const FmcProblem *problem)
{
    for (int k = 0; k < problem->m; k++)
        if (problem->max_points[k] < most_possible(problem))
            return TRUE;
    return FALSE;
}

gboolean fmc_limits_bind(const FmcProblem *problem)
{
    return has_lower(problem) || has_upper(problem);
}

/* "5", or "4/6/8" where they differ. */
static char *list_upper(const FmcProblem *problem)
{
    gboolean differ = FALSE;
    for (int k = 1; k < problem->m; k++)
        differ |= problem->max_points[k] != problem->max_points[0];
    GString *list = g_string_new(NULL);
    for (int k = 0; k < (differ ? MIN(problem->m, MOST_LISTED) : 1); k++)
        g_string_append_printf(list, "%s%d", k > 0 ? "/" : "", problem->max_points[k]);
    if (differ && problem->m > MOST_LISTED)
        g_string_append(list, "/…");
    return g_string_free(list, FALSE);
}

char *fmc_limits_qualify(const FmcProblem *problem, const char *claim)
{
    if (!fmc_limits_bind(problem))
        return g_strdup(claim);
    int fewest = problem->min_points;
    if (!has_upper(problem))
        return g_strdup_printf(
            /* Translators: the %s is a claim such as "Proven optimal". */
            ngettext("%s, with at least %d point a tour", "%s, with at least %d points a tour",
                     fewest),
            claim, fewest);
    g_autofree char *most = list_upper(problem);
    /* Translators: a claim such as "Proven optimal", and the limits. */
    return g_strdup_printf(_("%s, with %d to %s points a tour"), claim, fewest, most);
}
