/* A run in words, for labels, tooltips and screen readers. All text is plain. */
#pragma once

#include "app/session/session.h"

/* "Iteration 212 · longest 1,604 km · total 4,571 km" */
char *fmc_describe_progress(FmcSession *session, FmcLane *lane);

/* The gap to the optimum or the bound; empty while neither is known. */
char *fmc_describe_gap(const FmcSnapshot *snapshot);

/* What sets `settings` apart from `other`, such as "Distance β 4, Seed 2"; empty if nothing. */
char *fmc_describe_difference(const FmcSettings *settings, const FmcSettings *other);

/* A setting's value as a person reads it. */
char *fmc_describe_value(const FmcSettings *settings, FmcSettingId id);

/* The name, position and tour of a point. */
char *fmc_describe_point(const FmcScene *scene, int point);
