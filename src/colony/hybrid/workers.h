/* Threads on which the teams work at the same time. */
#pragma once

#include <glib.h>

typedef struct FmcWorkers FmcWorkers;
typedef void (*FmcJob)(gpointer data, int index);

/* The caller's own thread is one of them. */
FmcWorkers *fmc_workers_new(int threads);
void fmc_workers_free(FmcWorkers *workers);

/* Does the job for each index from 0 to count − 1, and returns when all are done. */
void fmc_workers_run(FmcWorkers *workers, FmcJob job, gpointer data, int count);
