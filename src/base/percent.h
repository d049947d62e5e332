/* A chance as text, the same on the map as in the words beside it. */
#pragma once

#include <glib.h>

/* "18%", with "<0.1%" and ">99.9%" for what is nearly, but not quite, impossible or certain. */
char *fmc_percent_format(double probability);
