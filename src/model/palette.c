#include "model/palette.h"

#include "model/colours.h"

/* Light, then dark. The first eight follow the hues of Okabe and Ito's and Paul Tol's palettes.
 * None is yellow, which belongs to pheromone. */
static const guint32 palette[FMC_PALETTE_SIZE][2] = {
    {0x0b6cba, 0x4da7f6}, {0xd9540a, 0xf5793a}, {0x00997a, 0x35cfa9}, {0x8a2259, 0xf7aad3},
    {0x3aa9df, 0xb0e6fa}, {0x35258c, 0x8568e6}, {0xd673a2, 0xd1527c}, {0x404d0f, 0xc3e08a},
    {0x8b55d6, 0xc79bff}, {0x7a4520, 0xc79a78}, {0x0a6670, 0x2a9ba8}, {0xd91f4e, 0xff5a5f},
    {0x6aa32e, 0x62b548}, {0x566273, 0x9aa7b8}, {0xb52bb5, 0xe566e0}, {0x7388eb, 0x9cb0ff},
};

guint32 fmc_palette_rgb(int slot, gboolean dark)
{
    return palette[slot % FMC_PALETTE_SIZE][dark ? 1 : 0];
}
