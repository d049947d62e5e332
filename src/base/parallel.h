/* The one parallel loop. */
#pragma once

#include <glib.h>

typedef void (*FmcLoopBody)(gpointer data, int index);

/* Runs the body for each index from 0 to count − 1, and returns when all have ended. The indexes
 * start in rising order, on at most so many threads, of which the caller's own is one. */
void fmc_parallel_for(int threads, FmcLoopBody body, gpointer data, int count);

/* Threads that are kept between loops, for loops too short to pay for starting their own. */
typedef struct FmcWorkers FmcWorkers;

FmcWorkers *fmc_workers_new(int threads);
void fmc_workers_free(FmcWorkers *workers);
void fmc_workers_run(FmcWorkers *workers, FmcLoopBody body, gpointer data, int count);
