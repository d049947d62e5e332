#include "app/panels/matrix-view.h"

#include "render/charts/charts.h"

struct _FmcMatrixView {
    FmcChart parent_instance;
};

G_DEFINE_FINAL_TYPE(FmcMatrixView, fmc_matrix_view, FMC_TYPE_CHART)

static FmcScene get_scene(FmcSession *session)
{
    return fmc_session_get_scene(session, fmc_session_get_lane(session));
}

static void draw(FmcSession *session, cairo_t *cr, int width, int height)
{
    FmcScene scene = get_scene(session);
    fmc_matrix_chart_draw(cr, width, height, &scene.theme, &scene);
}

static void fmc_matrix_view_class_init(FmcMatrixViewClass *klass)
{
    FMC_CHART_CLASS(klass)->draw = draw;
}

static void fmc_matrix_view_init(FmcMatrixView *self)
{
}
