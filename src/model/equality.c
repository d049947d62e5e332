#include "model/equality.h"

static gboolean same_bytes(const void *a, const void *b, gsize size)
{
    return a == b || (a && b && memcmp(a, b, size) == 0);
}

gboolean fmc_points_equal(const FmcPoints *a, const FmcPoints *b)
{
    gsize n = a->n;
    return a->n == b->n && a->metric == b->metric && a->unit == b->unit &&
           same_bytes(a->xy, b->xy, n * sizeof *a->xy) &&
           same_bytes(a->work, b->work, n * sizeof *a->work) &&
           same_bytes(a->matrix, b->matrix, n * n * sizeof *a->matrix);
}

static gboolean same_tours(const FmcProblem *a, const FmcProblem *b)
{
    if (a->m != b->m || a->min_points != b->min_points)
        return FALSE;
    for (int tour = 0; tour < a->m; tour++)
        if (a->max_points[tour] != b->max_points[tour] ||
            fmc_problem_depot_of(a, tour) != fmc_problem_depot_of(b, tour))
            return FALSE;
    return TRUE;
}

static gboolean same_work(const FmcProblem *a, const FmcProblem *b)
{
    for (int point = 0; fmc_problem_has(a, FMC_FEATURE_WORK) && point < a->n; point++)
        if (fmc_problem_work(a, point) != fmc_problem_work(b, point))
            return FALSE;
    return TRUE;
}

gboolean fmc_problems_compare(const FmcProblem *a, const FmcProblem *b)
{
    return a->unit == b->unit && fmc_points_equal(a->points, b->points);
}

gboolean fmc_problems_share_tours(const FmcProblem *a, const FmcProblem *b)
{
    return a == b || (a->features == b->features && a->rounded == b->rounded &&
                      fmc_problem_pace(a) == fmc_problem_pace(b) && same_tours(a, b) &&
                      fmc_points_equal(a->points, b->points) && same_work(a, b));
}

gboolean fmc_problems_equal(const FmcProblem *a, const FmcProblem *b)
{
    return a->objective == b->objective && fmc_problems_share_tours(a, b);
}

gboolean fmc_settings_equal_but_for_run(const FmcSettings *a, const FmcSettings *b)
{
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (fmc_setting_spec(id)->group != FMC_GROUP_RUN && !fmc_settings_agree(a, b, id))
            return FALSE;
    return TRUE;
}
