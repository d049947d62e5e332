#include "app/dialogs/export-products.h"

#include "formats/write/studies.h"
#include "render/sheets/sheets.h"

#include <glib/gi18n.h>

static const FmcFormat still[] = {{"PNG", ".png"}, {"SVG", ".svg"}, {"PDF", ".pdf"}, {NULL}};

static const FmcFormat sheets[] = {{"PDF", FMC_SHEETS_ENDING}, {NULL}};

static const FmcFormat moving[] = {
    {"GIF", ".gif"},
    {"MP4", ".mp4"},
    {N_("Numbered PNG"), "-%03d.png"},
    {N_("Numbered SVG"), "-%03d.svg"},
    {N_("Numbered PDF"), "-%03d.pdf"},
    {NULL},
};

static void offer(GArray *products, FmcProduct product)
{
    g_array_append_vals(products, &product, 1);
}

static void offer_picture(GArray *products, const char *label, FmcFigureKind kind)
{
    offer(products, (FmcProduct){label, kind, FMC_SUBJECT_SHOWN, still});
}

static void offer_map(GArray *products, const char *label, FmcSubject subject,
                      const FmcFormat *formats)
{
    offer(products, (FmcProduct){label, FMC_FIGURE_MAP, subject, formats});
}

GArray *fmc_products_new(const FmcExportJob *job)
{
    GArray *products = g_array_new(FALSE, FALSE, sizeof(FmcProduct));
    offer_picture(products, _("Map"), FMC_FIGURE_MAP);
    offer_picture(products, _("Progress chart"), FMC_FIGURE_PROGRESS);
    offer_picture(products, _("Tour lengths"), FMC_FIGURE_TOURS);
    offer_picture(products, _("Pheromone matrix"), FMC_FIGURE_MATRIX);
    if (job->rival)
        offer_map(products, _("Both maps of the race"), FMC_SUBJECT_RACE, still);
    offer_map(products, _("Moments side by side"), FMC_SUBJECT_RUN, still);
    offer_map(products, _("Animation of the run"), FMC_SUBJECT_RUN, moving);
    if (job->scene.trace_step != FMC_NO_STEP)
        offer_map(products, _("Animation of the ant’s walk"), FMC_SUBJECT_SHOWN, moving);
    offer_map(products, _("Sheets for the salesmen"), FMC_SUBJECT_SHOWN, sheets);
    if (job->sweep) {
        offer_picture(products, _("Sweep chart"), FMC_FIGURE_SWEEP);
        offer(products, (FmcProduct){_("Sweep results (CSV)"), FMC_FIGURE_SWEEP, .ending = ".csv"});
    }
    if (job->tuning) {
        offer_picture(products, _("Tuning chart"), FMC_FIGURE_TUNING);
        offer(products, (FmcProduct){_("Trials as CSV"), FMC_FIGURE_TUNING, .ending = ".csv"});
        offer(products, (FmcProduct){_("Tuning as JSON"), FMC_FIGURE_TUNING, .ending = ".json"});
    }
    if (job->studies->runs->rows->len > 0)
        offer(products,
              (FmcProduct){_("Table of runs as CSV"), FMC_FIGURE_RUNS, .ending = FMC_RUNS_ENDING});
    if (job->curves->ticked->groups->len > 0)
        offer_picture(products, _("Ticked runs, with their maps"), FMC_FIGURE_RUNS);
    for (const FmcWriter *writer = fmc_writers(); writer->ending; writer++)
        if (fmc_writer_accepts(writer, job->scene.map->points, NULL) &&
            !g_str_equal(writer->ending, FMC_RUNS_ENDING))
            offer(products,
                  (FmcProduct){_(writer->label), .ending = writer->ending, .writer = writer});
    return products;
}

gboolean fmc_product_moves(const FmcProduct *product)
{
    return product->formats == moving;
}
