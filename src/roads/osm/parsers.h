/* The two formats of an extract. Each reads the file once, to its end, and trusts none of it. */
#pragma once

#include "roads/osm/elements.h"

gboolean fmc_osm_parse_xml(FmcOsmFile *file, FmcElements *elements, GError **error);
gboolean fmc_osm_parse_pbf(FmcOsmFile *file, FmcElements *elements, GError **error);
