/* What shows a colony at work: territories, the heatmap, walking ants, and the matrix's lit edge.
 */
#include "pictures.h"
#include "render/charts/charts.h"
#include "render/layers/cells.h"

static FmcColour paper(const FmcScene *scene)
{
    return fmc_theme_ink(&scene->theme, FMC_INK_PAPER);
}

static FmcColour salesman(const FmcScene *scene, int tour)
{
    return fmc_colours_get(fmc_scene_colours(scene), &scene->theme, tour);
}

/* `first` is the first salesman's share of each point. */
static void claim(FmcScene *scene, const float first[8])
{
    scene->snapshot->has_territories = TRUE;
    FmcTerritories *territories = scene->snapshot->territories = fmc_territories_new(8, 2);
    for (gsize point = 0; point < 8; point++) {
        int owner = first[point] < 0.5;
        float share = MAX(first[point], 1 - first[point]);
        territories->claims[2 * point] = (FmcClaim){owner, share};
        territories->claims[2 * point + 1] = (FmcClaim){1 - owner, 1 - share};
    }
}

static void test_cells_share_out_the_plane(void)
{
    enum {
        COUNT = 300
    };
    g_autoptr(FmcPoints) points = fixture_random_points(COUNT, 1);
    points->xy[7] = points->xy[3];
    g_autoptr(FmcCells) cells = fmc_cells_new(points->xy, COUNT, 60);
    double area = 0;
    for (int point = 0; point < COUNT; point++) {
        GArray *corners = fmc_cells_outline(cells, point);
        for (guint i = 0; i < corners->len; i++) {
            FmcXY corner = g_array_index(corners, FmcXY, i);
            for (int other = 0; other < COUNT; other++)
                g_assert_cmpfloat(fmc_xy_distance(corner, points->xy[point]), <,
                                  fmc_xy_distance(corner, points->xy[other]) + 1e-6);
        }
        fmc_clip_polygon((FmcBox){{0, 0}, {100, 100}}, corners);
        area += fmc_polygon_area(corners);
    }
    g_assert_cmpfloat_with_epsilon(area, 100 * 100, 1e-3);
}

static void test_wash_and_pies(void)
{
    g_auto(FmcScene) scene = picture_squares();
    claim(&scene, (float[]){1, 0.75F, 0.5F, 1, 0, 0, 0, 0});
    picture_show_only(&scene, FMC_LAYER_TERRITORY);
    g_autoptr(Picture) picture = picture_of_map(&scene, NULL);

    FmcColour settled = fmc_colour_mix(paper(&scene), salesman(&scene, 0), 0.27);
    g_assert_true(picture_shows(picture, picture_between(&scene, 0, 2, 0.15), settled));
    g_assert_true(picture_shows(picture, picture_between(&scene, 1, 3, 0.15),
                                fmc_colour_mix(paper(&scene), settled, 0.5)));
    g_assert_true(picture_shows(picture, picture_between(&scene, 2, 0, 0.15), paper(&scene)));
    g_assert_true(picture_shows(picture, picture_between(&scene, 5, 7, 0.15),
                                fmc_colour_mix(paper(&scene), salesman(&scene, 1), 0.27)));

    /* Slices run clockwise from the top. */
    FmcXY shared = picture_between(&scene, 2, 0, 0);
    g_assert_true(picture_shows(picture, (FmcXY){shared.x + 3, shared.y}, salesman(&scene, 0)));
    g_assert_true(picture_shows(picture, (FmcXY){shared.x - 3, shared.y}, salesman(&scene, 1)));
}

static void test_heat_spares_the_tours(void)
{
    g_auto(FmcScene) scene = picture_squares();
    FmcPheromoneLevels *levels = scene.snapshot->pheromone[FMC_PHEROMONE_ROUTE];
    levels->edges[levels->count++] = (FmcEdgeLevel){0, 2, 0.1F};
    fmc_pheromone_levels_note_weakest(levels);
    picture_show_only(&scene, FMC_LAYER_TOURS);
    g_autoptr(Picture) tours = picture_of_map(&scene, NULL);
    scene.view.layers[FMC_LAYER_HEATMAP] = TRUE;
    g_autoptr(Picture) no_rim = picture_of_map(&scene, NULL);
    g_assert_cmpint(picture_difference(tours, no_rim), ==, 0);

    levels->edges[levels->count++] = (FmcEdgeLevel){1, 4, 1};
    g_autoptr(Picture) rival_edge = picture_of_map(&scene, NULL);
    g_assert_false(picture_shows(rival_edge, picture_between(&scene, 1, 4, 0.5), paper(&scene)));

    scene.view.layers[FMC_LAYER_TOURS] = FALSE;
    g_autoptr(Picture) alone = picture_of_map(&scene, NULL);
    g_assert_true(picture_shows(alone, picture_between(&scene, 0, 1, 0.5),
                                fmc_theme_heatmap(&scene.theme, 1)));
}

static void test_reference(void)
{
    g_auto(FmcScene) scene = picture_squares();
    scene.snapshot->reference = fmc_solution_new(
        scene.snapshot->problem, (int[]){0, 1, 4, 2, 3, 5, 6, 7}, (int[]){0, 5, 8}, FALSE);
    picture_show_only(&scene, FMC_LAYER_TOURS);
    scene.view.layers[FMC_LAYER_REFERENCE] = TRUE;
    g_autoptr(Picture) picture = picture_of_map(&scene, NULL);
    g_assert_false(picture_shows(picture, picture_between(&scene, 1, 4, 0.5), paper(&scene)));
    g_assert_true(picture_shows(picture, picture_between(&scene, 0, 1, 0.5), salesman(&scene, 0)));
}

static Picture *picture_of_ants(FmcScene *scene, double progress)
{
    Picture *picture = picture_new(PICTURE_WIDTH, PICTURE_HEIGHT);
    g_autoptr(cairo_t) cr = cairo_create(picture);
    scene->walk.progress = progress;
    fmc_scene_draw_ants(cr, PICTURE_WIDTH, PICTURE_HEIGHT, scene);
    return picture;
}

static void test_ants_walk_their_tours(void)
{
    enum {
        FRAMES = 160
    };
    g_auto(FmcScene) scene = picture_squares();
    FmcAnts *ants = scene.snapshot->ants = fmc_ants_new();
    ants->count = 1;
    g_ptr_array_add(ants->walked, fmc_solution_ref(scene.snapshot->best));
    g_ptr_array_add(ants->deposited, fmc_solution_ref(scene.snapshot->best));
    scene.walk.snapshot = fmc_snapshot_ref(scene.snapshot);

    /* Each tour is closed, and the jump leaves from the first one's last point. */
    const int order[] = {0, 1, 2, 3, 0, 3, 4, 5, 6, 7, 4};
    gsize passed = 0;
    for (int frame = 0; frame < FRAMES && passed < G_N_ELEMENTS(order); frame++) {
        g_autoptr(Picture) picture = picture_of_ants(&scene, 0.75 * frame / FRAMES);
        FmcBox ant;
        if (picture_count(picture, fmc_theme_ink(&scene.theme, FMC_INK_TEXT), &ant) > 0 &&
            fmc_box_holds(fmc_box_grow(ant, 20), picture_between(&scene, order[passed], 0, 0)))
            passed++;
    }
    g_assert_cmpuint(passed, ==, G_N_ELEMENTS(order));

    g_autoptr(Picture) landing = picture_of_ants(&scene, 0.91);
    g_assert_cmpuint(picture_pixel(landing, picture_between(&scene, 7, 4, 0.5)) >> 24, >, 128);
    g_assert_cmpuint(picture_pixel(landing, picture_between(&scene, 3, 4, 0.75)), ==, 0);

    scene.view.layers[FMC_LAYER_ANTS] = FALSE;
    g_autoptr(Picture) none = picture_of_ants(&scene, 0.91);
    g_assert_cmpint(picture_count(none, (FmcColour){0}, NULL), ==, PICTURE_WIDTH * PICTURE_HEIGHT);
}

static void test_pointing_at_the_matrix(void)
{
    enum {
        SIDE = 420
    };
    g_auto(FmcScene) scene = picture_squares();
    FmcPheromoneLevels *levels = scene.snapshot->pheromone[FMC_PHEROMONE_ROUTE];
    levels->count = 1;
    levels->edges[0] = (FmcEdgeLevel){2, 6, 1};
    levels->directed = TRUE;
    g_autoptr(Picture) matrix = picture_new(SIDE, SIDE);
    g_autoptr(cairo_t) cr = cairo_create(matrix);
    cairo_rectangle(cr, 0, 0, SIDE,
                    0.6 * SIDE); /* without the legend, whose ramp has every colour */
    cairo_clip(cr);
    fmc_matrix_chart_draw(cr, SIDE, SIDE, &scene.theme, &scene);
    FmcBox cell;
    g_assert_cmpint(picture_count(matrix, fmc_theme_heatmap(&scene.theme, 1), &cell), >, 400);

    scene.lit_edge =
        fmc_matrix_chart_edge_at(SIDE, SIDE, &scene.theme, &scene, fmc_box_centre(cell));
    g_assert_true(scene.lit_edge.from == 2 && scene.lit_edge.to == 6);
    g_autoptr(Picture) map = picture_of_map(&scene, NULL);
    g_assert_true(picture_shows(map, picture_between(&scene, 2, 6, 0.3),
                                fmc_theme_ink(&scene.theme, FMC_INK_TEXT)));
    g_assert_cmpint(fmc_matrix_chart_edge_beside(&scene, 0, 1).to, ==, 7);
    g_assert_cmpint(fmc_matrix_chart_edge_beside(&scene, 4, 0).from, ==, 2);
}

static void test_open_tours_have_no_way_back(void)
{
    g_auto(FmcScene) squares = picture_squares();
    g_auto(FmcScene) scene = picture_scene(squares.map->points, "salesmen=2 ends=open");
    picture_show_only(&scene, FMC_LAYER_TOURS);
    g_autoptr(Picture) picture = picture_of_map(&scene, NULL);
    for (int step = 20; step < 80; step++)
        g_assert_true(
            picture_shows(picture, picture_between(&scene, 7, 4, step / 100.0), paper(&scene)));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/colony-layers/cells", test_cells_share_out_the_plane);
    g_test_add_func("/colony-layers/wash-and-pies", test_wash_and_pies);
    g_test_add_func("/colony-layers/heat", test_heat_spares_the_tours);
    g_test_add_func("/colony-layers/reference", test_reference);
    g_test_add_func("/colony-layers/ants", test_ants_walk_their_tours);
    g_test_add_func("/colony-layers/matrix", test_pointing_at_the_matrix);
    g_test_add_func("/colony-layers/open", test_open_tours_have_no_way_back);
    return picture_run_tests();
}
