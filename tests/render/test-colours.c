#include "pictures.h"

#include "support/shapes.h"

static FmcColours *colour(FmcPoints *points, const char *settings, const int *stops,
                          const int *starts, const FmcColours *previous)
{
    g_autoptr(FmcProblem) problem = fixture_problem(points, settings);
    g_autoptr(FmcSolution) solution =
        stops ? fmc_solution_new(problem, stops, starts, FALSE) : picture_solution(problem);
    return fmc_colours_new(solution, problem, previous);
}

static void test_follow_clusters(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(9, 1);
    g_autoptr(FmcColours) first = colour(points, "salesmen=3", NULL, NULL, NULL);
    /* The tours come in another order, and point 2 has changed sides. */
    g_autoptr(FmcColours) next = colour(points, "salesmen=3", (int[]){8, 7, 6, 2, 0, 1, 5, 3, 4},
                                        (int[]){0, 4, 6, 9}, first);
    g_assert_cmpint(fmc_colours_slot(next, 0), ==, 2);
    g_assert_cmpint(fmc_colours_slot(next, 1), ==, 0);
    g_assert_cmpint(fmc_colours_slot(next, 2), ==, 1);

    /* A tour splits: the larger part keeps the colour. */
    g_autoptr(FmcColours) split = colour(points, "salesmen=4", (int[]){2, 8, 7, 6, 0, 1, 5, 3, 4},
                                         (int[]){0, 1, 4, 6, 9}, next);
    g_assert_cmpint(fmc_colours_slot(split, 0), ==, 3);
    g_assert_cmpint(fmc_colours_slot(split, 1), ==, 2);
}

static void test_survive_edits(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(6, 1);
    const int starts[] = {0, 3, 6};
    g_autoptr(FmcColours) before =
        colour(points, "salesmen=2", (int[]){0, 2, 4, 1, 3, 5}, starts, NULL);

    /* Deleting the first point makes the even ones odd. */
    g_autoptr(FmcPoints) fewer = picture_points(FMC_METRIC_EUCLIDEAN, points->xy + 1, 5);
    g_autoptr(FmcColours) after =
        colour(fewer, "salesmen=2", (int[]){0, 2, 4, 1, 3}, (int[]){0, 3, 5}, before);
    g_assert_cmpint(fmc_colours_slot(after, 0), ==, 1);
    g_autoptr(FmcColours) undone =
        colour(points, "salesmen=2", (int[]){1, 3, 5, 0, 2, 4}, starts, after);
    g_assert_cmpint(fmc_colours_slot(undone, 0), ==, 1);
}

/* Eight by eight tours of sixteen points, each filling a square. */
static void test_neighbours_differ(void)
{
    g_autoptr(FmcPoints) points = fmc_points_new(1024, FMC_METRIC_EUCLIDEAN);
    for (int i = 0; i < points->n; i++) {
        int column = i / 16 % 8 * 4 + i % 4;
        int row = i / 128 * 4 + i % 16 / 4;
        points->xy[i] = (FmcXY){column, row};
    }
    g_autoptr(FmcColours) colours = colour(points, "salesmen=64", NULL, NULL, NULL);
    g_autoptr(FmcColours) again = colour(points, "salesmen=64", NULL, NULL, colours);
    for (int a = 0; a < 64; a++) {
        g_assert_cmpint(fmc_colours_slot(again, a), ==, fmc_colours_slot(colours, a));
        for (int b = 0; b < a; b++)
            if (ABS(a % 8 - b % 8) <= 1 && a / 8 - b / 8 <= 1)
                g_assert_cmpint(fmc_colours_slot(colours, a), !=, fmc_colours_slot(colours, b));
    }
}

static double linear(double channel)
{
    return channel <= 0.04045 ? channel / 12.92 : pow((channel + 0.055) / 1.055, 2.4);
}

static double luminance(FmcColour c)
{
    return 0.2126 * linear(c.red) + 0.7152 * linear(c.green) + 0.0722 * linear(c.blue);
}

static double contrast(FmcColour a, FmcColour b)
{
    double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    return fmax(ratio, 1 / ratio);
}

/* Without red or green cones, red and green merge in a fixed share, which leaves two channels.
 * Cube roots make their steps about even to the eye. */
static FmcXY as_dichromat(FmcColour c, double red_share)
{
    double yellow = red_share * linear(c.red) + (1 - red_share) * linear(c.green);
    return (FmcXY){cbrt(yellow), cbrt(linear(c.blue))};
}

static void test_colour_blind(void)
{
    const double red_shares[] = {0.112, 0.293};
    for (int kind = 0; kind < 4; kind++) {
        FmcTheme theme = {.dark = kind % 2};
        double share = red_shares[kind / 2];
        for (int a = 0; a < FMC_PALETTE_SAFE; a++)
            for (int b = 0; b < a; b++)
                g_assert_cmpfloat(
                    fmc_xy_distance(as_dichromat(fmc_theme_palette(&theme, a), share),
                                    as_dichromat(fmc_theme_palette(&theme, b), share)),
                    >, 0.1);
    }
}

static void test_themes_read_well(void)
{
    for (int kind = 0; kind < 4; kind++) {
        FmcTheme theme = {.dark = kind % 2, .high_contrast = kind / 2};
        FmcColour paper = fmc_theme_ink(&theme, FMC_INK_PAPER);
        g_assert_cmpfloat(contrast(fmc_theme_ink(&theme, FMC_INK_MUTED), paper), >,
                          theme.high_contrast ? 7 : 4.5);
        for (int slot = 0; slot < FMC_PALETTE_SIZE; slot++)
            g_assert_cmpfloat(contrast(fmc_theme_palette(&theme, slot), paper), >,
                              theme.high_contrast ? 3 : 2.5);
        for (int step = 0; step < 20; step++) {
            g_assert_cmpfloat(contrast(fmc_theme_heatmap(&theme, step / 20.0), paper), <,
                              contrast(fmc_theme_heatmap(&theme, (step + 1) / 20.0), paper));
            g_assert_cmpfloat(contrast(fmc_theme_merit(&theme, step / 20.0), paper), <,
                              contrast(fmc_theme_merit(&theme, (step + 1) / 20.0), paper));
        }
    }
}

enum {
    MOST_POINTS = 60,
};

/* Deals the points out anew, but most stay together, in the tour with the next number. */
static FmcColours *colour_dealt(FmcPoints *points, int m, int *owners, const FmcColours *previous,
                                FmcRandom *random)
{
    for (int point = 0; point < points->n; point++) {
        gboolean strays = !previous || fmc_random_below(random, 4) == 0;
        owners[point] = point < m ? (point + (previous != NULL)) % m
                        : strays  ? fmc_random_below(random, m)
                                  : (owners[point] + 1) % m;
    }
    int stops[MOST_POINTS] = {0};
    int starts[MOST_POINTS + 1] = {0};
    for (int tour = 0, count = 0; tour < m; starts[++tour] = count)
        for (int point = 0; point < points->n; point++)
            if (owners[point] == tour)
                stops[count++] = point;
    g_autofree char *settings = g_strdup_printf("salesmen=%d", m);
    return colour(points, settings, stops, starts, previous);
}

/* Whether two tours share more points than either shares with any other. */
static gboolean are_closest(const int *before, const int *after, int n, int old_tour, int new_tour)
{
    int from_old[FMC_PALETTE_SIZE] = {0};
    int into_new[FMC_PALETTE_SIZE] = {0};
    for (int point = 0; point < n; point++) {
        from_old[after[point]] += before[point] == old_tour;
        into_new[before[point]] += after[point] == new_tour;
    }
    for (int other = 0; other < FMC_PALETTE_SIZE; other++)
        if ((other != new_tour && from_old[other] >= from_old[new_tour]) ||
            (other != old_tour && into_new[other] >= into_new[old_tour]))
            return FALSE;
    return TRUE;
}

static void test_distinct_and_inherited_on_any_shape(void)
{
    int inherited = 0;
    for (int seed = 0; seed < 500; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcPoints) points = fixture_awkward_points(1, MOST_POINTS, &random);
        int m = 1 + fmc_random_below(&random, MIN(points->n, FMC_PALETTE_SIZE));
        int before[MOST_POINTS] = {0};
        g_autoptr(FmcColours) first = colour_dealt(points, m, before, NULL, &random);
        g_autofree int *after = g_memdup2(before, sizeof before);
        g_autoptr(FmcColours) next = colour_dealt(points, m, after, first, &random);
        for (int a = 0; a < m; a++) {
            for (int b = 0; b < m; b++) {
                g_assert_cmpint(fmc_colours_slot(next, a) == fmc_colours_slot(next, b), ==, a == b);
                if (are_closest(before, after, points->n, a, b)) {
                    g_assert_cmpint(fmc_colours_slot(first, a), ==, fmc_colours_slot(next, b));
                    inherited++;
                }
            }
        }
    }
    g_assert_cmpint(inherited, >, 1000);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/colours/follow-clusters", test_follow_clusters);
    g_test_add_func("/colours/survive-edits", test_survive_edits);
    g_test_add_func("/colours/neighbours-differ", test_neighbours_differ);
    g_test_add_func("/colours/colour-blind", test_colour_blind);
    g_test_add_func("/colours/themes-read-well", test_themes_read_well);
    g_test_add_func("/colours/distinct-and-inherited-on-any-shape",
                    test_distinct_and_inherited_on_any_shape);
    return g_test_run();
}
