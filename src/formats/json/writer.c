#include "formats/json/writer.h"

#include "base/number.h"

#include <math.h>
#include <string.h>

static void append_quoted(GString *json, const char *text)
{
    g_string_append_c(json, '"');
    for (const char *c = text; *c; c++) {
        if (*c == '"' || *c == '\\')
            g_string_append_c(json, '\\');
        if ((guchar)*c < ' ')
            g_string_append_printf(json, "\\u%04x", *c);
        else
            g_string_append_c(json, *c);
    }
    g_string_append_c(json, '"');
}

static void start_value(GString *json, const char *key)
{
    if (json->len > 0 && !strchr("[{", json->str[json->len - 1]))
        g_string_append_c(json, ',');
    if (key) {
        append_quoted(json, key);
        g_string_append_c(json, ':');
    }
}

void fmc_json_open(GString *json, const char *key, char bracket)
{
    start_value(json, key);
    g_string_append_c(json, bracket);
}

void fmc_json_close(GString *json, char bracket)
{
    g_string_append_c(json, bracket);
}

void fmc_json_add_string(GString *json, const char *key, const char *value)
{
    start_value(json, key);
    if (value)
        append_quoted(json, value);
    else
        g_string_append(json, "null");
}

void fmc_json_add_number(GString *json, const char *key, double value)
{
    char text[FMC_NUMBER_SIZE];
    start_value(json, key);
    g_string_append(json, isfinite(value) ? fmc_number_format(text, value) : "null");
}

void fmc_json_add_boolean(GString *json, const char *key, gboolean value)
{
    start_value(json, key);
    g_string_append(json, value ? "true" : "false");
}

GBytes *fmc_json_finish(GString *json)
{
    g_string_append_c(json, '\n');
    return g_string_free_to_bytes(json);
}
