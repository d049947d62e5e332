/* Reading a text and saying what should come of it. */
#pragma once

#include "formats/read.h"
#include "formats/write/write.h"
#include "support/fixtures.h"

typedef struct {
    const char *name;
    const char *text;
    /* As describe_points() puts it; or for a refusal, "!" and a part of the message. */
    const char *expected;
    const char *warning; /* a part of one, after "?" if it must be a doubt; NULL for none */
    const char *flags;
} ReadCase;

/* In place of g_test_init(). With FORMICARY_TEST_LOCALE, numbers follow that locale. */
void start_tests(int *argc, char ***argv);

/* Checks a case with these bytes for its text. */
void check_read_case(const ReadCase *row, GBytes *bytes);

/* Adds a test for each case, under `path`. */
void add_read_cases(const char *path, const ReadCase *cases, gsize count);

/* The same for JSON that is spelled with apostrophes for its quotation marks. */
void add_json_cases(const char *path, const ReadCase *cases, gsize count);

/* "geo Kyiv:30.52,50.45 :24,49", or "matrix A B C = 1 2 3" with the upper triangle by rows.
 * "*" marks a depot, "+5" is work, "1/9" a distance there and back, and the unit comes last. */
char *describe_points(const FmcPoints *points);

FmcReading *try_read_bytes(const char *name, GBytes *bytes, const char *flags, GError **error);
FmcReading *try_read_text(const char *name, const char *text, const char *flags, GError **error);

/* These fail the test on an error. */
FmcReading *read_text(const char *text);
FmcReading *read_bytes(GBytes *bytes);
FmcReading *read_path(const char *path);

/* A file of tests/formats/faults. */
FmcReading *read_fault(const char *name, const char *flags);

void assert_contains(const char *text, const char *part);

/* Frees `bytes`. */
char *take_text(GBytes *bytes);

/* A finished run over the points of a text, with tours such as "1 2 -1 1 3". */
FmcSnapshot *snapshot_of(const char *points, const char *tours, const char *settings);
