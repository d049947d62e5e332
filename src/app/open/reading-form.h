/* The options for reading a file, as menus. It shows only those that this file offers, and
 * marks those that the error or a doubt names.
 *
 * Signals: changed, by the user. */
#pragma once

#include "app/open/read-job.h"

#include <gtk/gtk.h>

#define FMC_TYPE_READING_FORM (fmc_reading_form_get_type())
G_DECLARE_FINAL_TYPE(FmcReadingForm, fmc_reading_form, FMC, READING_FORM, GtkGrid)

void fmc_reading_form_show(FmcReadingForm *self, const FmcReadJob *job);

/* Those of the job that was shown last, with what the user has changed since. */
const FmcReadOptions *fmc_reading_form_get_options(FmcReadingForm *self);
