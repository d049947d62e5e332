#include "app/panels/tour-bars.h"

#include "render/charts/charts.h"

struct _FmcTourBars {
    FmcChart parent_instance;
};

G_DEFINE_FINAL_TYPE(FmcTourBars, fmc_tour_bars, FMC_TYPE_CHART)

static double longest_of(const FmcScene *scene)
{
    const FmcSolution *solution = fmc_scene_solution(scene);
    return solution ? solution->longest : 0;
}

/* In a race each map has its bars under it, to one scale. */
static void draw(FmcSession *session, cairo_t *cr, int width, int height)
{
    const FmcTheme *theme = fmc_session_get_theme(session);
    FmcScene own = fmc_session_get_scene(session, fmc_session_get_lane(session));
    FmcLane *rival_lane = fmc_playback_get_rival(fmc_session_get_playback(session));
    if (!rival_lane) {
        fmc_tour_chart_draw(cr, width, height, theme, &own, 0);
        return;
    }
    FmcScene rival = fmc_session_get_scene(session, rival_lane);
    double longest = MAX(longest_of(&own), longest_of(&rival));
    fmc_tour_chart_draw(cr, width / 2.0, height, theme, &rival, longest);
    cairo_translate(cr, width / 2.0, 0);
    fmc_tour_chart_draw(cr, width / 2.0, height, theme, &own, longest);
}

static void fmc_tour_bars_class_init(FmcTourBarsClass *klass)
{
    FMC_CHART_CLASS(klass)->draw = draw;
}

static void fmc_tour_bars_init(FmcTourBars *self)
{
}
