/* What the parts of the benchmark share. Anything that goes wrong ends the program. */
#pragma once

#include "run/run.h"

#include <stdio.h>

typedef struct {
    const char *folder;
    int seeds;
    GHashTable *results; /* so that a run that several parts need is made once */
    int missed;
} Bench;

/* One row of cases.tsv. */
typedef struct {
    char *group;
    char *file;
    char *settings;
    int m;
    double reference;
} BenchCase;

typedef struct {
    double mean, least, most;
} BenchSpread;

G_NORETURN void bench_fail(const GError *error);

/* `file` is relative to the folder. Settings are text such as "algorithm=as salesmen=5". */
FmcPoints *bench_read(const Bench *bench, const char *file);
FmcPlan *bench_plan(FmcPoints *points, const char *settings, int seed);

/* Runs to the limit in the settings, and checks the tours. */
FmcSnapshot *bench_finish(FmcRun *run);

/* The objective's value over seeds 1 to `seeds`; with `longest`, the longest tour instead. */
BenchSpread bench_solve(Bench *bench, const char *file, const char *settings, int seeds,
                        gboolean longest);

/* Of BenchCase. */
GArray *bench_cases(const Bench *bench);

/* The best known longest tour of one of the small sets, for m=3. */
double bench_optimum(const char *file);

/* In per cent. */
double bench_excess(double value, double reference);
double bench_seconds_since(gint64 start);

/* `columns` are separated by " | ". */
void bench_table(const char *title, const char *columns);
const char *bench_verdict(Bench *bench, gboolean met);

void bench_scale(Bench *bench);
void bench_groups(Bench *bench);
void bench_optima(Bench *bench);
void bench_trails(Bench *bench);
void bench_prototype(Bench *bench);
void bench_paper(Bench *bench);
void bench_sampling(Bench *bench);
void bench_cancel(Bench *bench);
void bench_sweep(Bench *bench);
void bench_load(Bench *bench);
