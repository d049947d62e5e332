/* The size of an exported picture: a preset, or sides in any unit with a DPI and a font size.
 *
 * Signals: changed. */
#pragma once

#include "render/page/size.h"

#include <gtk/gtk.h>

#define FMC_TYPE_PAGE_FORM (fmc_page_form_get_type())
G_DECLARE_FINAL_TYPE(FmcPageForm, fmc_page_form, FMC, PAGE_FORM, GtkGrid)

/* What the user chose; 0 where they left it to suit the figure. */
FmcPage fmc_page_form_get_page(FmcPageForm *self);

/* Shows what that came to. */
void fmc_page_form_show(FmcPageForm *self, const FmcPage *page);
