#include "run/mailbox.h"

struct FmcMailbox {
    GSource source;
    FmcMailboxFunc deliver;
    gpointer data;
    GDestroyNotify free_letter;

    GMutex lock;
    gboolean used;
    gpointer first, newest;
};

static gboolean dispatch(GSource *source, GSourceFunc unused, gpointer unused_data)
{
    FmcMailbox *mailbox = (FmcMailbox *)source;
    g_mutex_lock(&mailbox->lock);
    gpointer *slot = mailbox->first ? &mailbox->first : &mailbox->newest;
    gpointer letter = g_steal_pointer(slot);
    if (!mailbox->newest)
        g_source_set_ready_time(source, -1);
    g_mutex_unlock(&mailbox->lock);

    if (letter) {
        mailbox->deliver(letter, mailbox->data);
        mailbox->free_letter(letter);
    }
    return G_SOURCE_CONTINUE;
}

static void finalize(GSource *source)
{
    FmcMailbox *mailbox = (FmcMailbox *)source;
    g_clear_pointer(&mailbox->first, mailbox->free_letter);
    g_clear_pointer(&mailbox->newest, mailbox->free_letter);
    g_mutex_clear(&mailbox->lock);
}

FmcMailbox *fmc_mailbox_new(FmcMailboxFunc deliver, gpointer data, GDestroyNotify free_letter)
{
    static const GSourceFuncs funcs = {.dispatch = dispatch, .finalize = finalize};
    FmcMailbox *mailbox = (FmcMailbox *)g_source_new((GSourceFuncs *)&funcs, sizeof *mailbox);
    mailbox->deliver = deliver;
    mailbox->data = data;
    mailbox->free_letter = free_letter;
    g_mutex_init(&mailbox->lock);
    g_source_attach(&mailbox->source, g_main_context_get_thread_default());
    return mailbox;
}

void fmc_mailbox_free(FmcMailbox *mailbox)
{
    g_source_unref(&mailbox->source);
}

void fmc_mailbox_post(FmcMailbox *mailbox, gpointer letter)
{
    g_mutex_lock(&mailbox->lock);
    gpointer *slot = mailbox->used ? &mailbox->newest : &mailbox->first;
    gpointer outdated = *slot;
    *slot = letter;
    mailbox->used = TRUE;
    if (!g_source_is_destroyed(&mailbox->source))
        g_source_set_ready_time(&mailbox->source, 0);
    g_mutex_unlock(&mailbox->lock);
    g_clear_pointer(&outdated, mailbox->free_letter);
}

void fmc_mailbox_close(FmcMailbox *mailbox)
{
    g_mutex_lock(&mailbox->lock);
    g_source_destroy(&mailbox->source);
    g_mutex_unlock(&mailbox->lock);
}
