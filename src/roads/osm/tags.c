#include "roads/osm/tags.h"

#include <string.h>

const char *fmc_tag(FmcTags tags, const char *key)
{
    for (guint i = 0; i < tags.count; i++)
        if (g_str_equal(tags.list[i].key, key))
            return tags.list[i].value;
    return NULL;
}

const char *fmc_tag_towards(FmcTags tags, const char *key, FmcStreetDirection direction)
{
    const char *suffix = direction == FMC_FORWARD ? ":forward" : ":backward";
    gsize length = strlen(key);
    for (guint i = 0; i < tags.count; i++) {
        const char *other = tags.list[i].key;
        if (strncmp(other, key, length) == 0 && g_str_equal(other + length, suffix))
            return tags.list[i].value;
    }
    return fmc_tag(tags, key);
}

gboolean fmc_is_one_of(const char *value, const char *words)
{
    gsize length = value && !strchr(value, ' ') ? strlen(value) : 0;
    for (const char *at = length > 0 ? strstr(words, value) : NULL; at; at = strstr(at + 1, value))
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return TRUE;
    return FALSE;
}

gboolean fmc_has_tag(FmcTags tags, const char *key, const char *words)
{
    return fmc_is_one_of(fmc_tag(tags, key), words);
}

FmcLineKind fmc_read_water_tags(FmcTags tags)
{
    if (fmc_has_tag(tags, "natural", "coastline"))
        return FMC_LINE_COAST;
    if (fmc_has_tag(tags, "natural", "water") || fmc_has_tag(tags, "waterway", "riverbank dock") ||
        fmc_has_tag(tags, "landuse", "reservoir"))
        return FMC_LINE_LAKE;
    if (fmc_has_tag(tags, "tunnel", "yes culvert"))
        return FMC_NOT_DRAWN;
    if (fmc_has_tag(tags, "waterway", "river canal"))
        return FMC_LINE_RIVER;
    return fmc_has_tag(tags, "waterway", "stream") ? FMC_LINE_STREAM : FMC_NOT_DRAWN;
}
