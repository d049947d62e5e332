/* The About window, with credit for the papers and the data. */
#pragma once

#include <gtk/gtk.h>

void fmc_about_show(GtkWindow *parent);
