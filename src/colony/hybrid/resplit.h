/* A change to the split as a whole, too large to be judged before ants have mended it. */
#pragma once

#include "search/local-search.h"

/* Hands a part of one tour to another salesman, who may in turn hand all his own points to a third.
 * Or two salesmen with different depots exchange their points.
 * It keeps the limits, and leaves the change uncommitted. */
void fmc_resplit(FmcLocalSearch *search);
