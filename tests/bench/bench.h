/* What the parts of the benchmark share. Anything that goes wrong ends the program. */
#pragma once

#include "run/run.h"

#include <stdio.h>

typedef struct {
    const char *folder;
    int seeds;
    double seconds;      /* for each of hybrid's cases; 0 for their own */
    GRegex *only;        /* of the cases' labels; NULL for all */
    char *records;       /* the folder for tours that beat their reference, or NULL */
    GHashTable *results; /* so that a run that several parts need is made once */
} Bench;

typedef struct {
    double mean, least, most;
} BenchSpread;

G_NORETURN void bench_fail(const GError *error);

/* `file` is relative to the folder. Settings are text such as "algorithm=as salesmen=5". */
FmcPoints *bench_read(const Bench *bench, const char *file);
FmcPlan *bench_plan(FmcPoints *points, const char *settings, int seed);

/* Runs to the limit in the settings, and checks the tours. */
FmcSnapshot *bench_finish(FmcRun *run);

/* The finished run, which stays the benchmark's. */
const FmcSnapshot *bench_solve_once(Bench *bench, const char *file, const char *settings, int seed);

/* The objective's value over seeds 1 to `seeds`; with `longest`, the longest tour instead. */
BenchSpread bench_solve(Bench *bench, const char *file, const char *settings, int seeds,
                        gboolean longest);

/* In per cent. */
double bench_excess(double value, double reference);
double bench_seconds_since(gint64 start);

/* `columns` are separated by " | ". */
void bench_table(const char *title, const char *columns);

void bench_scale(Bench *bench);
void bench_million(Bench *bench);
void bench_groups(Bench *bench);
void bench_records(Bench *bench);
void bench_single(Bench *bench);
void bench_optima(Bench *bench);
void bench_proofs(Bench *bench);
void bench_reach(Bench *bench);
void bench_bounds(Bench *bench);
void bench_beside(Bench *bench);
void bench_depots(Bench *bench);
void bench_directed(Bench *bench);
void bench_pheromone(Bench *bench);
void bench_teams(Bench *bench);
void bench_published(Bench *bench);
void bench_territory(Bench *bench);
void bench_territory_large(Bench *bench);
void bench_paper(Bench *bench);
void bench_sampling(Bench *bench);
void bench_cancel(Bench *bench);
void bench_sweep(Bench *bench);
void bench_load(Bench *bench);
