#include "render/charts/tuning-layout.h"

#include "base/statistics.h"
#include "render/charts/studies.h"

/* In the theme's units. */
#define KEY_HEIGHT 20.0
#define HEADING_HEIGHT 46.0
#define LEAST_COLUMN 84.0
#define REACH 8.0

/* A few very bad trials would press all the others into a line. */
#define UNCAPPED_SHARE 0.85

static double result_of(const FmcTuning *tuning, const GArray *order, guint index)
{
    return fmc_tuning_trial(tuning, g_array_index(order, int, index))->result;
}

/* The first round is spread over the ranges, so its median is what an ordinary trial gives. */
static double ordinary_result(const FmcTuning *tuning)
{
    g_autofree double *results = g_new(double, tuning->trials->len);
    int count = 0;
    for (guint i = 0; i < tuning->trials->len; i++)
        if (fmc_tuning_trial(tuning, i)->round == 1)
            results[count++] = fmc_tuning_trial(tuning, i)->result;
    return fmc_quantile(results, count, 0.5);
}

static void choose_range(FmcTuningLayout *layout)
{
    const FmcTuning *tuning = layout->tuning;
    GArray *order = layout->order;
    layout->slices = (FmcAxis){0, 1};
    if (order->len == 0)
        return;
    double low = result_of(tuning, order, order->len - 1);
    double high = result_of(tuning, order, 0);
    double most = result_of(tuning, order, (guint)((1 - UNCAPPED_SHARE) * order->len));
    most = fmax(most, ordinary_result(tuning));
    layout->capped = most > low && high - low > 1.5 * (most - low);
    layout->cap = layout->capped ? most : high;
    layout->slices = (FmcAxis){low, layout->cap};
    fmc_axis_pad(&layout->slices, 0.05);
}

FmcTuningLayout fmc_tuning_layout_new(double width, double height, const FmcTheme *theme,
                                      const FmcTuning *tuning)
{
    double unit = fmc_theme_scale(theme);
    FmcTuningLayout layout = {tuning, unit, .order = fmc_tuning_rank_trials(tuning)};
    choose_range(&layout);

    layout.heading = KEY_HEIGHT * unit;
    double top = layout.heading + HEADING_HEIGHT * unit;
    double bottom = height - 20 * unit;
    double divide = round(top + 0.5 * (bottom - top));
    layout.parallel = layout.slices;
    layout.parallel.end = top;
    layout.parallel.start = divide - 8 * unit;
    layout.slices.end = divide + 8 * unit;
    layout.slices.start = bottom;
    layout.left = fmc_axis_left_room(&layout.slices, theme);
    layout.column_width = (width - layout.left - 4 * unit) / tuning->ranges->len;
    return layout;
}

void fmc_tuning_layout_clear(FmcTuningLayout *layout)
{
    g_array_unref(layout->order);
}

double fmc_tuning_layout_middle(const FmcTuningLayout *layout, int range)
{
    return layout->left + (range + 0.5) * layout->column_width;
}

FmcBox fmc_tuning_layout_slice(const FmcTuningLayout *layout, int range)
{
    double left = layout->left + range * layout->column_width;
    return (FmcBox){{round(left), layout->slices.end},
                    {round(left + layout->column_width - 8 * layout->unit), layout->slices.start}};
}

double fmc_tuning_layout_up(const FmcTuningLayout *layout, int range, double value)
{
    double place = fmc_range_place(fmc_tuning_range(layout->tuning, range), value);
    return layout->parallel.start + place * (layout->parallel.end - layout->parallel.start);
}

double fmc_tuning_layout_across(const FmcTuningLayout *layout, int range, double value)
{
    FmcBox box = fmc_box_grow(fmc_tuning_layout_slice(layout, range), -4 * layout->unit);
    return box.low.x +
           fmc_range_place(fmc_tuning_range(layout->tuning, range), value) * fmc_box_size(box).x;
}

FmcXY fmc_tuning_layout_corner(const FmcTuningLayout *layout, int trial, int range)
{
    const FmcTrial *tried = fmc_tuning_trial(layout->tuning, trial);
    if (range < 0)
        return (FmcXY){layout->left,
                       fmc_axis_pixel(&layout->parallel, fmin(tried->result, layout->cap))};
    return (FmcXY){fmc_tuning_layout_middle(layout, range),
                   fmc_tuning_layout_up(layout, range, tried->values[range])};
}

FmcXY fmc_tuning_layout_dot(const FmcTuningLayout *layout, int trial, int range)
{
    const FmcTrial *tried = fmc_tuning_trial(layout->tuning, trial);
    return (FmcXY){fmc_tuning_layout_across(layout, range, tried->values[range]),
                   fmc_axis_pixel(&layout->slices, fmin(tried->result, layout->cap))};
}

double fmc_tuning_chart_least_width(const FmcTheme *theme, const FmcTuning *tuning)
{
    return (tuning->ranges->len + 0.7) * LEAST_COLUMN * fmc_theme_scale(theme);
}

static double distance_to(const FmcTuningLayout *layout, int trial, int range, FmcXY pixel)
{
    FmcXY dot = fmc_tuning_layout_dot(layout, trial, range);
    FmcXY from = fmc_tuning_layout_corner(layout, trial, range - 1);
    FmcXY to = fmc_tuning_layout_corner(layout, trial, range);
    FmcXY on_line = fmc_xy_towards(from, to, CLAMP((pixel.x - from.x) / (to.x - from.x), 0, 1));
    return fmin(hypot(dot.x - pixel.x, dot.y - pixel.y),
                hypot(on_line.x - pixel.x, on_line.y - pixel.y));
}

int fmc_tuning_chart_trial_at(double width, double height, const FmcTheme *theme,
                              const FmcTuning *tuning, FmcXY pixel)
{
    g_auto(FmcTuningLayout) layout = fmc_tuning_layout_new(width, height, theme, tuning);
    int nearest = FMC_NO_TRIAL;
    double least = REACH * layout.unit;
    for (guint i = 0; i < layout.order->len; i++) {
        int trial = g_array_index(layout.order, int, i);
        for (int range = 0; range < (int)tuning->ranges->len; range++) {
            double distance = distance_to(&layout, trial, range, pixel);
            nearest = distance <= least ? trial : nearest;
            least = fmin(least, distance);
        }
    }
    return nearest;
}
