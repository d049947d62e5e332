/* The part of the import dialog that says what to take from a file: which sheet, what work, and
 * which distances. It shows only the choices that this file offers.
 *
 * Signals: changed, by the user. */
#pragma once

#include "app/session/load.h"

#include <gtk/gtk.h>

#define FMC_TYPE_CONTENT_FORM (fmc_content_form_get_type())
G_DECLARE_FINAL_TYPE(FmcContentForm, fmc_content_form, FMC, CONTENT_FORM, GtkGrid)

void fmc_content_form_show(FmcContentForm *self, const FmcLoad *load);
void fmc_content_form_read(FmcContentForm *self, FmcReadOptions *options);
