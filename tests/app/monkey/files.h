/* The files that the monkey opens and writes. */
#pragma once

#include "monkey.h"

/* Fills the home folder with copies of the readers' fixtures, a town and its stops. */
GPtrArray *monkey_make_files(void);

char *monkey_path_to_open(Monkey *monkey);

/* NULL picks an ending. Now and then the path cannot be written. */
char *monkey_path_to_write(Monkey *monkey, const char *ending);
