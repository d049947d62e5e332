#include "showing.h"

#include "content/samples.h"
#include "model/edges.h"
#include "run/run.h"

Showing showing_play(const FmcLesson *lesson, const FmcSettings *settings)
{
    g_autoptr(FmcPoints) points = fmc_sample_load(lesson->sample, NULL);
    g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, NULL);
    g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
    fmc_run_want(run, FMC_DETAIL_PHEROMONE | (lesson->view.chart_entropy ? FMC_DETAIL_ENTROPY : 0));

    GPtrArray *frames = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_snapshot_unref);
    while (lesson->pace > 0 && !fmc_run_is_finished(run)) {
        fmc_run_iterate(run);
        g_ptr_array_add(frames, fmc_run_snapshot(run));
    }
    if (lesson->pace == 0) {
        FmcSnapshot *paused = fmc_run_snapshot(run);
        paused->trace = fmc_run_trace(run, &(FmcTraceRequest){.walks_only = TRUE});
        g_ptr_array_add(frames, paused);
    }
    return (Showing){lesson, frames, frames->pdata[frames->len - 1]};
}

void showing_clear(Showing *showing)
{
    g_ptr_array_unref(showing->frames);
}

static const FmcSnapshot *frame_at(const Showing *showing, int frame)
{
    return showing->frames->pdata[frame < 0 ? (int)showing->frames->len + frame : frame];
}

const FmcSolution *showing_tours(const Showing *showing, int frame)
{
    g_assert_true(showing->lesson->view.layers[FMC_LAYER_TOURS]);
    const FmcSnapshot *snapshot = frame_at(showing, frame);
    return showing->lesson->view.iteration_best ? snapshot->iteration_best : snapshot->best;
}

double showing_average(const Showing *showing, gsize field, double from, double to)
{
    g_assert_cmpstr(showing->lesson->panel, ==, "progress");
    const GArray *samples = showing->last->history->samples;
    guint first = MIN((guint)(from * samples->len), samples->len - 1);
    guint end = MAX((guint)(to * samples->len), first + 1);
    double sum = 0;
    for (guint i = first; i < end; i++)
        sum += G_STRUCT_MEMBER(double, &g_array_index(samples, FmcSample, i), field);
    return sum / (end - first);
}

static double side(FmcXY a, FmcXY b, FmcXY c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

int showing_crossings(const Showing *showing, int frame)
{
    const FmcSolution *tours = showing_tours(showing, frame);
    const FmcXY *xy = showing->last->problem->points->xy;
    int crossings = 0;
    for (FmcEdge one = {0}; fmc_next_edge(tours, &one);) {
        for (FmcEdge other = one; fmc_next_edge(tours, &other);) {
            FmcXY a = xy[one.a], b = xy[one.b], c = xy[other.a], d = xy[other.b];
            crossings += side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
        }
    }
    return crossings;
}

double showing_wash(const Showing *showing, int frame)
{
    g_assert_true(showing->lesson->view.layers[FMC_LAYER_TERRITORY]);
    const FmcSnapshot *snapshot = frame_at(showing, frame);
    double sum = 0;
    for (int point = 0; point < snapshot->problem->n; point++) {
        const FmcClaim *claims = fmc_territories_claims(snapshot->territories, point);
        sum += claims[0].share - claims[1].share;
    }
    return sum / snapshot->problem->n;
}
