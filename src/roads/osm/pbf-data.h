/* The elements in one block of a PBF file. */
#pragma once

#include "roads/osm/elements.h"
#include "roads/osm/protobuf.h"

/* Adds those of an unpacked PrimitiveBlock. What is wrong with it sets the message's `damaged`. */
void fmc_pbf_read_data(FmcMessage message, FmcElements *elements);
