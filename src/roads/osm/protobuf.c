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

guint64 fmc_message_take_varint(FmcMessage *list)
{
    guint64 value = 0;
    *list->damaged |= !fmc_message_next_varint(list, &value);
    return *list->damaged ? 0 : value;
}

/* Extracts have no fields of fixed width. */
gboolean fmc_message_next_field(FmcMessage *message, FmcField *field)
{
    guint64 key = 0;
    if (!fmc_message_next_varint(message, &key))
        return FALSE;
    const guint8 *start = message->at;
    guint64 value = fmc_message_take_varint(message);
    *field = (FmcField){(guint)(key >> 3), 0, {start, message->at, message->damaged}};
    if ((key & 7) == VARINT) {
        field->value = value;
    } else if ((key & 7) == LENGTH_DELIMITED && value <= fmc_message_size(*message)) {
        field->content.at = message->at;
        field->content.end = message->at += value;
    } else {
        *message->damaged = TRUE;
    }
    *message->damaged |= field->number == 0;
    return !*message->damaged;
}

void fmc_message_read_fields(FmcMessage message, FmcField *fields, guint count)
{
    for (guint number = 0; number < count; number++)
        fields[number] = (FmcField){.content.damaged = message.damaged};
    for (FmcField field; fmc_message_next_field(&message, &field);) {
        if (field.number >= count)
            continue;
        *message.damaged |= fields[field.number].number != 0;
        fields[field.number] = field;
    }
}

gboolean fmc_message_equals(FmcMessage message, const char *text)
{
    return fmc_message_size(message) == strlen(text) && memcmp(message.at, text, strlen(text)) == 0;
}
