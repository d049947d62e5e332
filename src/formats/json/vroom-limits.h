#pragma once

#include "formats/json/json.h"

/* Names those limits and costs of a VROOM problem that no colony heeds. */
void fmc_vroom_warn_of_limits(FmcSource *source, const FmcJson *root);
