/* The bytes of a file, before anything is made of them. */
#pragma once

#include <gio/gio.h>

/* Fails past FMC_MAX_FILE_BYTES. */
gboolean fmc_check_file_size(guint64 size, const char *display_name, GError **error);

/* The whole content, unless it is past the limit or the memory. */
GBytes *fmc_load_stream(GInputStream *stream, const char *display_name, GCancellable *cancellable,
                        GError **error);
GBytes *fmc_load_file(GFile *file, GCancellable *cancellable, GError **error);
