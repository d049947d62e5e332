/* A stretch of text that is borrowed and need not end in a NUL. */
#pragma once

typedef struct {
    const char *start, *end;
} FmcTextSpan;

/* What is left between `start` and `end` without the characters of `filler` at either side. */
FmcTextSpan fmc_text_span_trim(const char *start, const char *end, const char *filler);
