/* The words under an exported figure. */
#pragma once

#include "model/snapshot.h"

/* The colony, its settings and the seed in one line, which says so if settings moved in mid-run. */
char *fmc_caption_new(const FmcSnapshot *snapshot);

/* The settings that two runs share. */
char *fmc_caption_of_race(const FmcSnapshot *one, const FmcSnapshot *other);
