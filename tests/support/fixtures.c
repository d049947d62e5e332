#include "support/fixtures.h"

#include "base/random.h"

FmcSettings *fixture_settings(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    FmcSettings *settings = fmc_settings_new();
    g_auto(GStrv) pairs = g_strsplit(text, " ", -1);
    for (int i = 0; pairs[i]; i++) {
        if (*pairs[i] == '\0')
            continue;
        g_auto(GStrv) pair = g_strsplit(pairs[i], "=", 2);
        g_autoptr(GError) error = NULL;
        fmc_settings_set(settings, pair[0], pair[1], &error);
        g_assert_no_error(error);
    }
    return settings;
}

FmcPoints *fixture_random_points(int n, guint64 seed)
{
    FmcRandom random = fmc_random_new(seed, 0);
    FmcPoints *points = fmc_points_new(n, FMC_METRIC_EUCLIDEAN);
    for (int i = 0; i < n; i++) {
        points->xy[i].x = 100 * fmc_random_unit(&random);
        points->xy[i].y = 100 * fmc_random_unit(&random);
    }
    return points;
}

FmcProblem *fixture_problem(FmcPoints *points, const char *settings)
{
    g_autoptr(FmcSettings) parsed = fixture_settings("%s", settings);
    g_autoptr(GError) error = NULL;
    FmcProblem *problem = fmc_problem_new(points, parsed, &error);
    g_assert_no_error(error);
    return problem;
}

char *fixture_shared_path(const char *relative)
{
    const char *chosen = g_getenv("FORMICARY_SHARED");
    g_autofree char *folder =
        chosen ? g_strdup(chosen) : g_test_build_filename(G_TEST_DIST, "..", "..", "shared", NULL);
    if (!g_file_test(folder, G_FILE_TEST_IS_DIR)) {
        g_test_skip("the folder of public test files is absent");
        return NULL;
    }
    return g_build_filename(folder, relative, NULL);
}
