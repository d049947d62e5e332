/* Writes JSON on one line as it goes, with exact numbers and without building a tree. */
#pragma once

#include <glib.h>

/* In each call, `key` names the member of an object, and is NULL in an array or at the top.
 * Commas are added where they belong. */
void fmc_json_open(GString *json, const char *key, char bracket);
void fmc_json_close(GString *json, char bracket);

/* NULL is written as null. */
void fmc_json_add_string(GString *json, const char *key, const char *value);

/* NaN and infinities are written as null. */
void fmc_json_add_number(GString *json, const char *key, double value);
void fmc_json_add_boolean(GString *json, const char *key, gboolean value);

/* Ends the line and frees `json`. */
GBytes *fmc_json_finish(GString *json);
