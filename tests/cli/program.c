#include "cli/program.h"

#include <glib/gstdio.h>
#include <locale.h>
#include <sys/wait.h>

void result_clear(Result *result)
{
    g_free(result->out);
    g_free(result->err);
}

void program_init(int *argc, char ***argv)
{
    setlocale(LC_ALL, "C.UTF-8");
    g_test_init(argc, argv, NULL);
    g_setenv("CLI", CLI_PATH, TRUE);
}

static void run_in_new_folder(gconstpointer test)
{
    g_autofree char *folder = g_dir_make_tmp("formicary-cli-XXXXXX", NULL);
    g_autofree char *before = g_get_current_dir();
    g_assert_cmpint(g_chdir(folder), ==, 0);
    ((GTestFunc)test)();
    g_assert_cmpint(g_chdir(before), ==, 0);

    g_autofree char *quoted = g_shell_quote(folder);
    g_free(shell_text("rm -r %s", quoted));
}

void program_add_test(const char *path, GTestFunc test)
{
    g_test_add_data_func(path, test, run_in_new_folder);
}

G_GNUC_PRINTF(1, 0) static Result run_line(const char *format, va_list arguments)
{
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    g_autofree char *script = g_strconcat("set -e; cli() { \"$CLI\" \"$@\"; }; ", line, NULL);
    const char *words[] = {"/bin/sh", "-c", script, NULL};
    g_test_message("%s", line);

    Result result = {0};
    int status = 0;
    g_assert_true(g_spawn_sync(NULL, (char **)words, NULL, G_SPAWN_STDIN_FROM_DEV_NULL, NULL, NULL,
                               &result.out, &result.err, &status, NULL));
    g_assert_true(WIFEXITED(status));
    result.status = WEXITSTATUS(status);
    return result;
}

Result shell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    Result result = run_line(format, arguments);
    va_end(arguments);
    return result;
}

static char *take_output(Result result)
{
    if (result.status != 0)
        g_error("The line ended with %d: %s", result.status, result.err);
    g_free(result.err);
    return result.out;
}

char *shell_text(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = take_output(run_line(format, arguments));
    va_end(arguments);
    return text;
}

JsonObject *shell_json(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = take_output(run_line(format, arguments));
    va_end(arguments);

    g_assert_cmpstr(strchr(text, '\n'), ==, "\n");
    g_autoptr(GError) error = NULL;
    g_autoptr(JsonNode) root = json_from_string(text, &error);
    g_assert_no_error(error);
    JsonObject *object = json_node_dup_object(root);
    g_assert_cmpint(json_object_get_int_member(object, "format"), ==, 1);
    return object;
}

void assert_refused(const char *line, int status, const char *cause)
{
    g_auto(Result) result = shell("%s", line);
    assert_contains(result.err, cause);
    g_assert_cmpint(result.status, ==, status);
    g_assert_cmpstr(result.out, ==, "");
    g_assert_null(strstr(result.err, "Sanitizer"));
}

void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        g_error("“%s” is missing from: %s", part, text);
}

void assert_same_member(JsonObject *a, JsonObject *b, const char *member)
{
    g_autofree char *first = json_to_string(json_object_get_member(a, member), FALSE);
    g_autofree char *second = json_to_string(json_object_get_member(b, member), FALSE);
    g_assert_nonnull(first);
    g_assert_cmpstr(first, ==, second);
}
