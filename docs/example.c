/* cc example.c $(pkg-config --cflags --libs formicary) */
#include <formicary/formicary.h>

static int fail(const GError *error)
{
    g_printerr("%s\n", error->message);
    return 1;
}

int main(int argc, char **argv)
{
    /* A file if one is named, else two right triangles, far apart. */
    const double xy[] = {0, 0, 3, 0, 0, 4, 100, 0, 103, 0, 100, 4};
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcPoints) points =
        argc > 1 ? fmc_points_load(argv[1], &error) : fmc_points_new_plane(xy, 6, &error);
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    if (!points || !fmc_settings_set(settings, "salesmen", "2", &error) ||
        !fmc_settings_set(settings, "iterations", "200", &error))
        return fail(error);

    g_autoptr(FmcSolution) solution = fmc_solve(points, settings, NULL, &error);
    if (!solution)
        return fail(error);

    for (int tour = 0; tour < fmc_solution_get_tour_count(solution); tour++) {
        int size = 0;
        const int *stops = fmc_solution_get_tour(solution, tour, &size);
        g_print("length %g:", fmc_solution_get_tour_length(solution, tour));
        for (int i = 0; i < size; i++) {
            g_autofree char *name = fmc_points_dup_name(points, stops[i]);
            g_print(" %s", name);
        }
        g_print("\n");
    }
    return 0;
}
