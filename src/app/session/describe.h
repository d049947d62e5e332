/* A run in words, for labels, tooltips and screen readers. All text is plain. */
#pragma once

#include "render/scene.h"

/* "Iteration 212 · longest 1,604 km · total 4,571 km", of the tours that the scene draws. */
char *fmc_describe_figures(const FmcScene *scene);

/* "3.8% above the optimum", of those tours; or else what the scene shows. A `later` snapshot of the
 * same run, if there is one, may know the optimum better. */
char *fmc_describe_gap(const FmcScene *scene, const FmcSnapshot *later);

/* What sets `settings` apart from `other`, such as "Distance β 4, Seed 2"; empty if nothing. */
char *fmc_describe_difference(const FmcSettings *settings, const FmcSettings *other);

/* A setting's value as a person reads it. */
char *fmc_describe_value(const FmcSettings *settings, FmcSettingId id);

/* The name, position and tour of a point. */
char *fmc_describe_point(const FmcScene *scene, int point);
