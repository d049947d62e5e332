/* Pixels are counted in the cells of a grid over the colour cube. The cells start as one group, and
 * the group with the greatest spread is cut in two at its mean until there are enough. */
#include "export/animation/palette.h"

#include <math.h>

enum {
    CHANNELS = 3,
    BITS = 6, /* of each channel, that pick a cell */
    CELLS = 1 << (CHANNELS * BITS),
    MOST_COLOURS = 256,
};

typedef struct {
    guint32 cell;
    guint64 count;
    guint64 sums[CHANNELS];
} Tally;

typedef struct {
    guint start, end; /* among the tallies */
    double mean[CHANNELS];
    int widest;    /* the channel */
    double spread; /* along it: the sum of squared errors */
} Group;

struct FmcPalette {
    GArray *tallies;
    guint32 places[CELLS]; /* of each cell's tally, from 1; 0 if it has none */
    guint8 colours[CELLS];
};

FmcPalette *fmc_palette_new(void)
{
    FmcPalette *palette = g_new0(FmcPalette, 1);
    palette->tallies = g_array_new(FALSE, FALSE, sizeof(Tally));
    return palette;
}

void fmc_palette_free(FmcPalette *palette)
{
    g_array_unref(palette->tallies);
    g_free(palette);
}

void fmc_palette_reset(FmcPalette *palette)
{
    for (guint i = 0; i < palette->tallies->len; i++)
        palette->places[g_array_index(palette->tallies, Tally, i).cell] = 0;
    g_array_set_size(palette->tallies, 0);
}

static guint32 level_of(guint32 pixel, int channel)
{
    return pixel >> (8 * channel) & 0xff;
}

static guint32 cell_of(guint32 pixel)
{
    guint32 cell = 0;
    for (int channel = 0; channel < CHANNELS; channel++)
        cell = cell << BITS | level_of(pixel, channel) >> (8 - BITS);
    return cell;
}

void fmc_palette_add(FmcPalette *palette, guint32 pixel)
{
    guint32 cell = cell_of(pixel);
    if (palette->places[cell] == 0)
        palette->places[cell] = g_array_append_vals(palette->tallies, &(Tally){cell}, 1)->len;
    Tally *tally = &g_array_index(palette->tallies, Tally, palette->places[cell] - 1);
    tally->count++;
    for (int channel = 0; channel < CHANNELS; channel++)
        tally->sums[channel] += level_of(pixel, channel);
}

static double mean_of(const Tally *tally, int channel)
{
    return (double)tally->sums[channel] / (double)tally->count;
}

static Group measure(const Tally *tallies, guint start, guint end)
{
    Group group = {start, end};
    for (int channel = 0; channel < CHANNELS; channel++) {
        double count = 0;
        double sum = 0;
        double squares = 0;
        for (guint i = start; i < end; i++) {
            count += (double)tallies[i].count;
            sum += (double)tallies[i].sums[channel];
            squares += (double)tallies[i].sums[channel] * mean_of(&tallies[i], channel);
        }
        group.mean[channel] = sum / count;
        double spread = squares - sum * group.mean[channel];
        if (end - start > 1 && spread > group.spread) {
            group.spread = spread;
            group.widest = channel;
        }
    }
    return group;
}

/* Moves the tallies that are below the group's mean to its front, and returns where they end. */
static guint cut(Tally *tallies, const Group *group)
{
    guint middle = group->start;
    for (guint i = group->start; i < group->end; i++) {
        if (mean_of(&tallies[i], group->widest) < group->mean[group->widest]) {
            Tally below = tallies[i];
            tallies[i] = tallies[middle];
            tallies[middle++] = below;
        }
    }
    return CLAMP(middle, group->start + 1, group->end - 1);
}

int fmc_palette_choose(FmcPalette *palette, guint32 *colours, int most)
{
    if (palette->tallies->len == 0)
        return 0;
    Tally *tallies = (Tally *)palette->tallies->data;
    Group groups[MOST_COLOURS] = {measure(tallies, 0, palette->tallies->len)};
    int count = 1;
    while (count < most) {
        Group *widest = groups;
        for (int i = 1; i < count; i++)
            widest = groups[i].spread > widest->spread ? &groups[i] : widest;
        if (widest->spread == 0)
            break;
        guint middle = cut(tallies, widest);
        groups[count++] = measure(tallies, middle, widest->end);
        *widest = measure(tallies, widest->start, middle);
    }
    for (int i = 0; i < count; i++) {
        colours[i] = 0;
        for (int channel = 0; channel < CHANNELS; channel++)
            colours[i] |= (guint32)lround(groups[i].mean[channel]) << (8 * channel);
        for (guint k = groups[i].start; k < groups[i].end; k++)
            palette->colours[tallies[k].cell] = i;
    }
    return count;
}

guint8 fmc_palette_find(const FmcPalette *palette, guint32 pixel)
{
    return palette->colours[cell_of(pixel)];
}
