#include "roads/osm/protobuf.h"

#include <string.h>

enum {
    VARINT = 0,
    LENGTH_DELIMITED = 2,
};

gboolean fmc_message_next_varint(FmcMessage *message, guint64 *value)
{
    *value = 0;
    if (*message->damaged || message->at == message->end)
        return FALSE;
    for (int shift = 0; shift < 64 && message->at < message->end; shift += 7) {
        guint8 byte = *message->at++;
        *value |= (guint64)(byte & 0x7f) << shift;
        if (byte < 0x80)
            return TRUE;
    }
    *message->damaged = TRUE;
    return FALSE;
}

/* Extracts have no fields of fixed width. */
gboolean fmc_message_next_field(FmcMessage *message, FmcField *field)
{
    guint64 key = 0;
    guint64 value = 0;
    if (!fmc_message_next_varint(message, &key))
        return FALSE;
    gboolean has_value = fmc_message_next_varint(message, &value);
    *field = (FmcField){(guint)(key >> 3), 0, {message->at, message->at, message->damaged}};
    if (has_value && (key & 7) == VARINT)
        field->value = value;
    else if (has_value && (key & 7) == LENGTH_DELIMITED && value <= fmc_message_size(*message))
        field->content.end = message->at += value;
    else
        *message->damaged = TRUE;
    return !*message->damaged;
}

gboolean fmc_message_equals(FmcMessage message, const char *text)
{
    return fmc_message_size(message) == strlen(text) && memcmp(message.at, text, strlen(text)) == 0;
}
