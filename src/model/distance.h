/* The distance between two points under each metric. */
#pragma once

#include "model/points.h"

#define FMC_EARTH_RADIUS_KM 6371.0088

/* With `rounded`, TSPLIB's metrics round as it prescribes. The others never round. */
double fmc_distance(const FmcPoints *points, gboolean rounded, int a, int b);

gboolean fmc_metric_rounds(FmcMetric metric);
