/* Runs the real formicary-cli, as a user would, in a temporary folder. */
#pragma once

#include <json-glib/json-glib.h>

typedef struct {
    int status;
    char *out, *err;
} Result;

void result_clear(Result *result);

/* Call it instead of g_test_init(). Each test added below gets an empty current folder. */
void program_init(int *argc, char ***argv);
void program_add_test(const char *path, GTestFunc test);

/* A shell line, in which `cli` is the program. */
G_GNUC_PRINTF(1, 2) Result shell(const char *format, ...);

/* The line must succeed. Returns what it printed. */
G_GNUC_PRINTF(1, 2) char *shell_text(const char *format, ...);

/* The line must also print one line of JSON, in format 1. */
G_GNUC_PRINTF(1, 2) JsonObject *shell_json(const char *format, ...);

/* The line must end with this status, print no result, and name this cause. */
void assert_refused(const char *line, int status, const char *cause);

void assert_contains(const char *text, const char *part);
void assert_same_member(JsonObject *a, JsonObject *b, const char *member);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Result, result_clear)
