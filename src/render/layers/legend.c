#include "render/layers/legend.h"

#include "base/number.h"
#include "model/tour-limits.h"
#include "model/unit.h"
#include "render/layers/heatmap.h"
#include "render/layers/layers.h"

#include <glib/gi18n-lib.h>

/* The width of a tour in the legend, however thin a crowded map draws it. */
static double sample_line(const FmcCanvas *canvas)
{
    return 2.2 * canvas->unit;
}

/* As beside another map. Labels are then brief, so that no entry has to be left out. */
static gboolean is_narrow(const FmcCanvas *canvas)
{
    return !canvas->scene->on_page && canvas->camera.width < 660 * canvas->unit;
}

static void add_tour(FmcKey *key, const FmcCanvas *canvas, int tour, gboolean longest)
{
    FmcColour colour = fmc_colours_get(canvas->colours, canvas->theme, tour);
    g_autofree char *length =
        fmc_unit_format(canvas->snapshot->problem->unit, canvas->solution->lengths[tour]);
    g_autofree char *label = longest ? g_strdup_printf(_("%s (longest)"), length) : NULL;
    fmc_key_add(key, FMC_SAMPLE_LINE, fmc_stroke_tour(colour, sample_line(canvas), longest),
                longest ? label : length);
}

/* The longest, then as many of the others as fit in a row. */
static void add_tours(FmcKey *key, const FmcCanvas *canvas)
{
    const double room_for_two = 165 * canvas->unit;
    const double room_for_one = 100 * canvas->unit;
    const FmcSolution *solution = canvas->solution;
    int longest = fmc_solution_longest_tour(solution);
    add_tour(key, canvas, longest, solution->m > 1);

    int left = solution->m - 1;
    for (int tour = 0; left > 0 && fmc_key_room(key) >= (left > 1 ? room_for_two : room_for_one);
         tour++) {
        if (tour != longest) {
            add_tour(key, canvas, tour, FALSE);
            left--;
        }
    }
    if (left > 0) {
        g_autofree char *more = g_strdup_printf(ngettext("%d more", "%d more", left), left);
        fmc_key_add(key, FMC_SAMPLE_NONE, (FmcStroke){0}, more);
    }
    fmc_key_end_row(key);
}

static void add_edges(FmcKey *key, const FmcCanvas *canvas, const FmcSolution *solution,
                      gboolean tours)
{
    double line = sample_line(canvas);
    if (tours && fmc_marks_closing(canvas))
        fmc_key_add(key, FMC_SAMPLE_LINE,
                    fmc_stroke_closing(fmc_canvas_ink(canvas, FMC_INK_MUTED), line),
                    _("Closing edge"));
    if (fmc_marks_jumps(canvas, solution))
        fmc_key_add(key, FMC_SAMPLE_ARROW, fmc_stroke_jump(canvas->theme, line), _("Jump"));
}

static void add_options(FmcKey *key, const FmcCanvas *canvas)
{
    const FmcTheme *theme = canvas->theme;
    fmc_key_add(key, FMC_SAMPLE_NONE, (FmcStroke){0}, _("Wider is likelier:"));
    const FmcDecision *decision = canvas->decision;
    FmcMove move = decision->may_close ? FMC_MOVE_WALK : decision->chosen.move;
    if (move == FMC_MOVE_WALK)
        fmc_key_add(key, FMC_SAMPLE_LINE, fmc_stroke_spoke(theme, move, 0.2), _("Walk"));
    if (move == FMC_MOVE_RETURN || decision->may_close)
        fmc_key_add(key, FMC_SAMPLE_LINE, fmc_stroke_spoke(theme, FMC_MOVE_RETURN, 0.2),
                    _("Close the tour"));
    if (move == FMC_MOVE_JUMP)
        fmc_key_add(key, FMC_SAMPLE_ARROW, fmc_stroke_spoke(theme, move, 0.06), _("Jump"));
    if (!canvas->scene->hide_choice && decision->may_close &&
        decision->chosen.move == FMC_MOVE_JUMP)
        fmc_key_add(key, FMC_SAMPLE_ARROW, fmc_stroke_chosen_jump(theme), _("Jump"));
    if (!canvas->scene->hide_choice)
        fmc_key_add(key, FMC_SAMPLE_RING, fmc_stroke_chosen(theme), _("Chosen"));
    fmc_key_end_row(key);
}

static void add_changes(FmcKey *key, const FmcTheme *theme, const char *added)
{
    fmc_key_add(key, FMC_SAMPLE_LINE, fmc_stroke_added(theme), added);
    fmc_key_add(key, FMC_SAMPLE_LINE, fmc_stroke_removed(theme), _("Removed"));
}

static void add_stage(FmcKey *key, const FmcCanvas *canvas)
{
    const FmcTheme *theme = canvas->theme;
    FmcStroke pheromone = fmc_stroke_pheromone(theme, 0.4, FALSE);
    g_autofree char *lost = NULL;
    switch (canvas->stage) {
    case FMC_STAGE_DECISION:
        add_options(key, canvas);
        break;
    case FMC_STAGE_BUILT:
        if (canvas->trace->source)
            add_changes(key, theme, _("Added by the ant"));
        else
            add_edges(key, canvas, canvas->trace->built, TRUE);
        break;
    case FMC_STAGE_POLISHED:
        add_changes(key, theme, _("Added by local search"));
        break;
    case FMC_STAGE_DEPOSIT:
        fmc_key_add(key, FMC_SAMPLE_LINE, fmc_stroke_deposit(theme, 0.5), _("This ant’s deposit"));
        fmc_key_add(key, FMC_SAMPLE_LINE, pheromone, _("Pheromone on its edges"));
        break;
    case FMC_STAGE_EVAPORATION:
        lost = g_strdup_printf(_("Evaporated: %.0f%%"), 100 * canvas->trace->evaporation);
        fmc_key_add(key, FMC_SAMPLE_LINE, fmc_stroke_pheromone(theme, 0.05, TRUE), lost);
        fmc_key_add(key, FMC_SAMPLE_LINE, pheromone, _("Pheromone left on the ant’s edges"));
        break;
    }
}

static void add_pheromone(FmcKey *key, const FmcCanvas *canvas)
{
    if (fmc_heatmap_is_density(canvas)) {
        fmc_key_add(key, FMC_SAMPLE_DENSITY, (FmcStroke){0}, _("Pheromone density, low to high"));
        return;
    }
    const char *name = fmc_scene_pheromone_name(canvas->scene);
    if (canvas->speaks_for_others) {
        g_autofree char *weak = g_strdup_printf(_("%s: %s"), name, _("weak"));
        fmc_key_add_heatmap(key, weak, _("strong, within each map"));
        return;
    }
    if (fmc_heatmap_is_even(canvas->pheromone)) {
        g_autofree char *even = g_strdup_printf(_("%s: the same on all edges"), name);
        fmc_key_add(key, FMC_SAMPLE_NONE, (FmcStroke){0}, even);
        return;
    }
    g_autofree char *low =
        fmc_level_format(canvas->pheromone->weakest * canvas->pheromone->strongest);
    g_autofree char *high = fmc_level_format(canvas->pheromone->strongest);
    /* Translators: "Route pheromone", and the number at which a colour scale begins. */
    g_autofree char *before = g_strdup_printf(fmc_heatmap_spares_tours(canvas) && !is_narrow(canvas)
                                                  ? _("%s off the tours: %s")
                                                  : _("%s: %s"),
                                              name, low);
    fmc_key_add_heatmap(key, before, high);
}

static void add_territories(FmcKey *key, const FmcCanvas *canvas)
{
    fmc_key_add(key, FMC_SAMPLE_TERRITORY, (FmcStroke){0},
                is_narrow(canvas) ? _("Cluster pheromone")
                                  : _("Cluster pheromone, pale if undecided"));
    if (fmc_canvas_shows_shares(canvas))
        fmc_key_add(key, FMC_SAMPLE_PIE, (FmcStroke){0},
                    is_narrow(canvas) ? _("Claims") : _("Claims on a point"));
}

static void add_reference(FmcKey *key, const FmcCanvas *canvas)
{
    const FmcProblem *problem = canvas->snapshot->problem;
    double value = fmc_solution_value(canvas->reference, problem->objective);
    gboolean proven = FALSE;
    gboolean best = value <= fmc_snapshot_best_known(canvas->snapshot, &proven) * (1 + 1e-9);
    g_autofree char *length = fmc_unit_format(problem->unit, value);
    g_autofree char *label = g_strdup_printf(!best    ? _("Another solver’s tours, %s")
                                             : proven ? _("Optimum %s")
                                                      : _("Best known %s"),
                                             length);
    g_autofree char *claim = best ? fmc_limits_qualify(problem, label) : NULL;
    fmc_key_add(key, FMC_SAMPLE_LINE, fmc_stroke_reference(canvas->theme, sample_line(canvas)),
                best ? claim : label);
}

/* One text through the whole playback, so that the legend stands still. */
static void add_ants(FmcKey *key, const FmcCanvas *canvas)
{
    const FmcAnts *ants = canvas->walking->ants;
    long long iteration = canvas->walking->iteration;
    int shown = fmc_count_walking_ants(ants);
    g_autofree char *label = shown == ants->count
                                 ? g_strdup_printf(_("Ants of iteration %'lld"), iteration)
                                 : g_strdup_printf(_("Ants of iteration %'lld (%d of %d)"),
                                                   iteration, shown, ants->count);
    fmc_key_add(key, FMC_SAMPLE_ANT, (FmcStroke){0}, label);
}

static void add_comparison(FmcKey *key, const FmcCanvas *canvas)
{
    const FmcSolution *solution = canvas->comparison;
    FmcUnit unit = canvas->snapshot ? canvas->snapshot->problem->unit
                                    : fmc_points_get_unit(canvas->scene->map->points);
    g_autofree char *length = fmc_unit_format(unit, solution->longest);
    g_autofree char *label =
        g_strdup_printf(solution->m > 1 ? _("Tour file, longest %s") : _("Tour file, %s"), length);
    fmc_key_add(key, FMC_SAMPLE_LINE, fmc_stroke_comparison(canvas->theme, sample_line(canvas)),
                label);
}

void fmc_legend_add_marks(FmcKey *key, const FmcCanvas *canvas)
{
    gboolean tours = fmc_canvas_shows(canvas, FMC_LAYER_TOURS);
    if (canvas->solution && tours && canvas->scene->view.iteration_best &&
        canvas->snapshot->iteration_best && canvas->scene->on_page)
        fmc_key_add(key, FMC_SAMPLE_NONE, (FmcStroke){0}, _("Tours of this iteration’s best ant"));
    if (canvas->solution)
        add_edges(key, canvas, canvas->solution, tours);
    if (canvas->trace)
        add_stage(key, canvas);
    if (fmc_canvas_has_depots(canvas))
        fmc_key_add(key, FMC_SAMPLE_DEPOT, (FmcStroke){0}, _("Depot"));
    if (fmc_marks_approaches(canvas))
        fmc_key_add(key, FMC_SAMPLE_LINE, fmc_stroke_approach(canvas->theme),
                    _("To the road (not counted)"));
    if (canvas->territories)
        add_territories(key, canvas);
    if (canvas->pheromone)
        add_pheromone(key, canvas);
    if (canvas->firmness)
        fmc_key_add(key, FMC_SAMPLE_DISPUTED, (FmcStroke){0}, _("Disputed"));
    if (canvas->comparison)
        add_comparison(key, canvas);
    if (canvas->reference)
        add_reference(key, canvas);
    if (canvas->walking)
        add_ants(key, canvas);
}

void fmc_legend_fill(FmcKey *key, const FmcCanvas *canvas)
{
    if (canvas->solution && fmc_canvas_shows(canvas, FMC_LAYER_TOURS))
        add_tours(key, canvas);
    fmc_legend_add_marks(key, canvas);
}
