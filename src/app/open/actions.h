/* The ways in for points: files, samples, lessons, generators and the clipboard. */
#pragma once

#include "app/open/opener.h"

/* Also makes the window take dropped files. */
void fmc_add_open_actions(FmcOpener *opener);
