/* The progress chart, which is also the timeline: dragging along it looks back through the run. */
#pragma once

#include "app/panels/chart.h"

#define FMC_TYPE_TIMELINE_VIEW (fmc_timeline_view_get_type())
G_DECLARE_FINAL_TYPE(FmcTimelineView, fmc_timeline_view, FMC, TIMELINE_VIEW, FmcChart)
