#include "roads/agreement.h"

#include <formicary/read.h>

static int compare_numbers(gconstpointer a, gconstpointer b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double percentile(GArray *numbers, guint percent)
{
    g_array_sort(numbers, compare_numbers);
    return g_array_index(numbers, double, numbers->len *percent / 100);
}

/* The table is read here, as the product's reader would mend its zeros. */
static GArray *find_ratios(const FmcPoints *ours, const char *path, double per_unit)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    GArray *ratios = g_array_new(FALSE, FALSE, sizeof(double));
    for (int from = 0; from < ours->n; from++) {
        g_auto(GStrv) cells = g_strsplit(lines[from + 1], ",", -1);
        char **numbers = cells + g_strv_length(cells) - ours->n;
        for (int to = 0; to < ours->n; to++) {
            double theirs = g_ascii_strtod(numbers[to], NULL) / per_unit;
            if (theirs > 0)
                g_array_append_vals(ratios, &(double){ours->matrix[from * ours->n + to] / theirs},
                                    1);
        }
    }
    return ratios;
}

Agreement agreement_measure(const char *folder, const char *extract, const char *name,
                            gboolean by_time)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *extract_path = g_build_filename(folder, extract, NULL);
    g_autofree char *places_path = g_strdup_printf("%s/%s-places.csv", folder, name);
    g_autofree char *table_path =
        g_strdup_printf("%s/%s-%s.csv", folder, name, by_time ? "seconds" : "metres");
    g_autoptr(FmcPoints) places = fmc_points_load(places_path, &error);
    g_assert_no_error(error);
    g_autoptr(FmcExtract) streets = fmc_extract_read(extract_path, NULL, &error);
    g_assert_no_error(error);
    FmcRoadChoice choice = fmc_road_choice_default();
    choice.by_time = by_time;
    g_autoptr(FmcPoints) ours = fmc_roads_measure(streets, places, choice, NULL, NULL, &error);
    g_assert_no_error(error);

    g_autoptr(GArray) ratios = find_ratios(ours, table_path, by_time ? 60 : 1000);
    Agreement agreement = {percentile(ratios, 5), percentile(ratios, 50), percentile(ratios, 95)};
    for (guint i = 0; i < ratios->len; i++)
        g_array_index(ratios, double, i) = fabs(g_array_index(ratios, double, i) - 1);
    agreement.median_error = percentile(ratios, 50);
    return agreement;
}
