/* Where a tuning's chart puts things. It needs no fonts, so finding a trial needs no context. */
#pragma once

#include "model/tuning.h"
#include "render/charts/axis.h"

/* The results take the first column, and each setting one more. */
typedef struct {
    const FmcTuning *tuning;
    double unit;
    double left, column_width; /* of the settings' columns */
    double heading;            /* the top of their names */
    FmcAxis parallel,
        slices;      /* of results: the axis of the parallel coordinates, and the slices' */
    double cap;      /* worse results are drawn as this one */
    gboolean capped; /* some are */
    GArray *order;   /* the trials that have a result, the worst first */
} FmcTuningLayout;

FmcTuningLayout fmc_tuning_layout_new(double width, double height, const FmcTheme *theme,
                                      const FmcTuning *tuning);
void fmc_tuning_layout_clear(FmcTuningLayout *layout);

double fmc_tuning_layout_middle(const FmcTuningLayout *layout, int range);
FmcBox fmc_tuning_layout_slice(const FmcTuningLayout *layout, int range);

/* A value's place along its axis of the parallel coordinates, and across its slice. */
double fmc_tuning_layout_up(const FmcTuningLayout *layout, int range, double value);
double fmc_tuning_layout_across(const FmcTuningLayout *layout, int range, double value);

/* Where a trial's line meets a setting's axis, or for −1 that of the results. */
FmcXY fmc_tuning_layout_corner(const FmcTuningLayout *layout, int trial, int range);
FmcXY fmc_tuning_layout_dot(const FmcTuningLayout *layout, int trial, int range);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcTuningLayout, fmc_tuning_layout_clear)
