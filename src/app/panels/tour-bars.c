#include "app/panels/tour-bars.h"

#include "render/charts/charts.h"

struct _FmcTourBars {
    FmcChart parent_instance;
};

G_DEFINE_FINAL_TYPE(FmcTourBars, fmc_tour_bars, FMC_TYPE_CHART)

/* In a race each map has its bars under it. */
static void draw(FmcSession *session, cairo_t *cr, int width, int height)
{
    const FmcTheme *theme = fmc_session_get_theme(session);
    FmcScene own = fmc_session_get_scene(session, fmc_session_get_lane(session));
    FmcLane *rival_lane = fmc_playback_get_rival(fmc_session_get_playback(session));
    if (!rival_lane) {
        fmc_tour_chart_draw(cr, width, height, theme, &own);
        return;
    }
    FmcScene rival = fmc_session_get_scene(session, rival_lane);
    fmc_tour_chart_draw(cr, width / 2.0, height, theme, &rival);
    cairo_translate(cr, width / 2.0, 0);
    fmc_tour_chart_draw(cr, width / 2.0, height, theme, &own);
}

static void fmc_tour_bars_class_init(FmcTourBarsClass *klass)
{
    FMC_CHART_CLASS(klass)->draw = draw;
}

static void fmc_tour_bars_init(FmcTourBars *self)
{
}
