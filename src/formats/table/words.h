/* The words of a heading, regardless of case, accents and punctuation. */
#pragma once

#include <glib.h>

/* Its words in small letters and without accents; those of East Asia in English. */
GStrv fmc_heading_words(const char *text);

/* Whether a list such as " one two " has the word. */
gboolean fmc_words_include(const char *words, const char *word);

/* In small letters, without accents and punctuation. */
char *fmc_heading_fold(const char *text);

/* Whether they are the same but for case, accents and punctuation. */
gboolean fmc_headings_match(const char *a, const char *b);
