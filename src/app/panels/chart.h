/* A chart of the session, drawn again whenever its figures change. */
#pragma once

#include "app/widgets/session-bin.h"

#define FMC_TYPE_CHART (fmc_chart_get_type())
G_DECLARE_DERIVABLE_TYPE(FmcChart, fmc_chart, FMC, CHART, FmcSessionBin)

struct _FmcChartClass {
    FmcSessionBinClass parent_class;

    void (*draw)(FmcSession *session, cairo_t *cr, int width, int height);
};

/* GTK's context only records. On an image the charts draw their jagged lines far faster: these make
 * one as large as the widget, and paint and free it. */
cairo_t *fmc_chart_image_begin(GtkWidget *widget);
void fmc_chart_image_end(cairo_t *on_image, cairo_t *cr);
