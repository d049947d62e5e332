#include "formats/tsplib/file.h"

#include <string.h>

FmcTsplib fmc_tsplib_init(FmcSource *source)
{
    return (FmcTsplib){source,
                       {source->text},
                       .nodes = g_array_new(FALSE, FALSE, sizeof(FmcTsplibNode)),
                       .depots = g_array_new(FALSE, FALSE, sizeof(int))};
}

void fmc_tsplib_clear(FmcTsplib *file)
{
    fmc_lines_clear(&file->lines);
    g_free(file->title);
    g_array_unref(file->nodes);
    g_array_unref(file->depots);
    g_clear_pointer(&file->matrix, fmc_points_unref);
}

char *fmc_tsplib_next_data(FmcTsplib *file)
{
    for (;;) {
        const char *next = file->lines.rest + strspn(file->lines.rest, " \t\n");
        if (g_ascii_isalpha(*next))
            return NULL;
        char *line = fmc_lines_next(&file->lines);
        if (!line || *line != '#')
            return line;
    }
}
