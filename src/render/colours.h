/* The colours of tours, as a theme paints them. */
#pragma once

#include "render/theme.h"
