/* SEQ-IC, STR-EC and SEQ-EC. docs/engines.md tells the whole story. */
#ifndef SLC_RELATED_STRATEGY_H
#define SLC_RELATED_STRATEGY_H

#include "../base/problem.h"

/* For the context's constraint, and a pattern that is not empty. It writes the whole witness, and
 * tidies it. */
slc_engine slc_related_engine;

#endif
