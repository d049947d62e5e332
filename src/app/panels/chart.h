/* A chart of the session, drawn again whenever its figures change. */
#pragma once

#include "app/widgets/session-bin.h"

#define FMC_TYPE_CHART (fmc_chart_get_type())
G_DECLARE_DERIVABLE_TYPE(FmcChart, fmc_chart, FMC, CHART, FmcSessionBin)

struct _FmcChartClass {
    FmcSessionBinClass parent_class;

    void (*draw)(FmcSession *session, cairo_t *cr, int width, int height);
};
