/* Long arrays of numbers in JSON, exact and small: little-endian bytes, deflated in zlib's format,
 * in Base64. zlib's checksum shows any damage. */
#pragma once

#include "formats/json/json.h"

/* `size` is that of one number, in bytes. */
void fmc_json_add_packed(GString *json, const char *key, const void *numbers, gsize count,
                         gsize size);

/* NULL unless `value` holds exactly so many numbers, undamaged. Free it with g_free(). */
void *fmc_json_dup_packed(const FmcJson *value, gsize count, gsize size);
