/* Stepping through a message of Protocol Buffers without leaving it. */
#pragma once

#include <glib.h>

typedef struct {
    const guint8 *at, *end;
    gboolean *damaged; /* set by any step that fails; shared with the messages inside */
} FmcMessage;

typedef struct {
    guint number;
    guint64 value;      /* of a varint */
    FmcMessage content; /* of bytes, a message or a packed list; a varint is a list of one */
} FmcField;

/* These are FALSE at the end, and once there is damage. */
gboolean fmc_message_next_varint(FmcMessage *message, guint64 *value);
gboolean fmc_message_next_field(FmcMessage *message, FmcField *field);

/* Of a list that must have another: its end is damage. 0 once there is damage. */
guint64 fmc_message_take_varint(FmcMessage *list);

/* For a message that has no field twice: those with numbers below `count`, by number. One that is
 * not there has the number 0 and no content. */
void fmc_message_read_fields(FmcMessage message, FmcField *fields, guint count);

gboolean fmc_message_equals(FmcMessage message, const char *text);

static inline gsize fmc_message_size(FmcMessage message)
{
    return message.at ? message.end - message.at : 0;
}

static inline gboolean fmc_message_has_more(FmcMessage message)
{
    return message.at != message.end && !*message.damaged;
}

/* Signed numbers are kept as 0, −1, 1, −2 … */
static inline gint64 fmc_varint_signed(guint64 value)
{
    return (gint64)(value >> 1) ^ -(gint64)(value & 1);
}
