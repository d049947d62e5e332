/* Problems with a known value, from the tables in the benchmark's folder. */
#pragma once

#include "bench/bench.h"

typedef struct {
    char *group;
    char *file;
    char *label;    /* such as "rat783-m5" */
    char *settings; /* the problem's */
    double seconds;
    double reference;
    double tolerance; /* half of the last digit that the reference is given with */
} BenchCase;

typedef enum {
    BENCH_GROUPS,   /* cases.tsv */
    BENCH_RECORDS,  /* records.tsv */
    BENCH_SINGLE,   /* one tour through large TSPLIB sets */
    BENCH_OPTIMA,   /* optima.tsv */
    BENCH_SMALLEST, /* 11 to 30 points, m=3 */
    BENCH_DEPOTS,   /* depots/records.tsv */
    BENCH_DIRECTED, /* directed/records.tsv */
} BenchSet;

/* Of BenchCase: those of the set that were asked for, each group's together. */
GPtrArray *bench_cases(const Bench *bench, BenchSet set);

/* The best known longest tour of one of the smallest sets. */
double bench_optimum(const char *file);
