/* Carries the newest of a stream of values from any thread to the main context. */
#pragma once

#include <glib.h>

typedef struct FmcMailbox FmcMailbox;

/* Borrows the letter. */
typedef void (*FmcMailboxFunc)(gpointer letter, gpointer data);

/* Delivers in the calling thread's default context. */
FmcMailbox *fmc_mailbox_new(FmcMailboxFunc deliver, gpointer data, GDestroyNotify free_letter);
void fmc_mailbox_free(FmcMailbox *mailbox);

/* Takes the letter, which replaces any that still waits. Only the very first is never replaced. */
void fmc_mailbox_post(FmcMailbox *mailbox, gpointer letter);

/* Nothing is delivered afterwards, though letters may still be posted. */
void fmc_mailbox_close(FmcMailbox *mailbox);
