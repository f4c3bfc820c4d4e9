package dev.glossator.check;

import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.Problems;

/** Looks at one page's tree, before it is linked, and changes nothing. Safe for any number of threads. */
interface PageCheck {
    Code code();

    void run(PageText page, Problems problems);
}
