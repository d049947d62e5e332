/* Unpacks gzip, in which TSPLIB's own files come. */
#pragma once

#include "formats/text/source.h"

/* All its members end to end, or `bytes` again if they are not gzip. */
GBytes *fmc_gzip_unpack(FmcSource *source, GBytes *bytes, GError **error);
