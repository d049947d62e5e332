/* One ant's decisions, as `explain --json` prints them. */
#pragma once

#include "model/snapshot.h"

/* The snapshot has a trace, of this ant counted from 0. */
GBytes *fmc_write_trace_json(const FmcSnapshot *snapshot, int ant);
