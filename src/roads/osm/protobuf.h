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
    FmcMessage content; /* of bytes, a message or a packed list; else empty */
} FmcField;

/* These are FALSE at the end, and once there is damage. */
gboolean fmc_message_next_varint(FmcMessage *message, guint64 *value);
gboolean fmc_message_next_field(FmcMessage *message, FmcField *field);

gboolean fmc_message_equals(FmcMessage message, const char *text);

static inline gsize fmc_message_size(FmcMessage message)
{
    return message.end - message.at;
}

/* Signed numbers are kept as 0, −1, 1, −2 … */
static inline gint64 fmc_varint_signed(guint64 value)
{
    return (gint64)(value >> 1) ^ -(gint64)(value & 1);
}
