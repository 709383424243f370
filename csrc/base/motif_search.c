/* The search for a motif that allows some substitutions. Its time is linear in the text.
 *
 * Shift-And with a word for each count of mismatches (Wu and Manber, 1992) finds where the motif's
 * head, up to 64 fixed places, can stand. From each such beginning, the motif's elements are
 * matched in turn, keeping the fewest mismatches for each offset that they can reach. */
#include "motif_search.h"

#include <string.h>

#define NO_MATCH 255 /* a cost above every allowance */

/* The fewest mismatches with which the elements so far reach each offset from one beginning. An
 * offset outside [low, high] counts as NO_MATCH, whatever `costs` holds there. */
typedef struct {
    const uint8_t *text;
    uint8_t *costs;
    int32_t room; /* symbols from the beginning to the text's end */
    int32_t low, high;
} cost_window;

static void trim_window(cost_window *window) {
    while (window->low <= window->high && window->costs[window->low] == NO_MATCH) {
        window->low++;
    }
    while (window->low <= window->high && window->costs[window->high] == NO_MATCH) {
        window->high--;
    }
}

static void take_one(cost_window *window, const slc_motif_element *element, int32_t most) {
    const int32_t high = window->high < window->room ? window->high : window->room - 1;
    for (int32_t at = high; at >= window->low; at--) {
        const int32_t cost = window->costs[at] + element->cost[window->text[at]];
        window->costs[at + 1] = (uint8_t)(cost <= most ? cost : NO_MATCH);
    }
    window->low++;
    window->high = high + 1;
}

/* Lets the element take up to `extra` more symbols. latest[c] is the last offset from which the
 * element can stretch to `at` with c mismatches in all. */
static void take_some(cost_window *window, const slc_motif_element *element, int32_t extra,
                      int32_t most) {
    int32_t latest[NO_MATCH];
    for (int32_t cost = 0; cost <= most; cost++) {
        latest[cost] = -extra - 1;
    }
    for (int32_t at = window->low;; at++) {
        if (at <= window->high && window->costs[at] != NO_MATCH) {
            latest[window->costs[at]] = at;
        }
        int32_t least = 0;
        while (least <= most && at - latest[least] > extra) {
            least++;
        }
        window->costs[at] = (uint8_t)(least <= most ? least : NO_MATCH);
        if (at == window->room || (least > most && at >= window->high)) {
            window->high = at;
            return;
        }
        const int32_t rise = element->cost[window->text[at]];
        for (int32_t cost = most; rise > 0 && cost >= 0; cost--) {
            latest[cost] = cost >= rise ? latest[cost - rise] : -extra - 1;
        }
    }
}

/* Lets the element take one symbol. At the offset `edge` it may also take none. */
static void take_or_skip(cost_window *window, const slc_motif_element *element, int32_t edge,
                         int32_t most) {
    const int is_live = window->low <= edge && edge <= window->high;
    const uint8_t skipped = is_live ? window->costs[edge] : NO_MATCH;
    take_one(window, element, most);
    if (skipped != NO_MATCH) {
        const int is_held = window->low <= edge && edge <= window->high;
        window->costs[edge] =
            is_held && window->costs[edge] < skipped ? window->costs[edge] : skipped;
        for (int32_t at = window->high + 1; at < edge; at++) {
            window->costs[at] = NO_MATCH;
        }
        window->low = edge < window->low ? edge : window->low;
        window->high = edge > window->high ? edge : window->high;
    }
}

static cost_window follow_motif(slc_motif_search *search, int32_t begin) {
    cost_window window = {search->text + begin, search->window, search->length - begin, 0, 0};
    window.costs[0] = 0;
    for (int32_t e = 0; e < search->element_count && window.low <= window.high; e++) {
        const slc_motif_element *element = &search->elements[e];
        for (int32_t k = 0;
             k < element->least && window.low <= window.high && search->steps < search->most_steps;
             k++) {
            search->steps += window.high - window.low + 1;
            take_or_skip(&window, element, element->edge - begin, search->mismatches);
            trim_window(&window);
        }
        if (element->most > element->least && window.low <= window.high) {
            take_some(&window, element, element->most - element->least, search->mismatches);
            search->steps += window.high - window.low + 1;
            trim_window(&window);
        }
    }
    return window;
}

/* Returns the first beginning from search->next on where the head matches, or search->stop. */
static int32_t next_head(const slc_motif_search *search) {
    uint64_t matched[64]; /* Shift-And's state, by the mismatches allowed */
    const int32_t width = search->head_width;
    const int32_t most = search->mismatches;
    if (most >= width) {
        return search->next;
    }
    const int32_t last =
        search->stop - 1 + width < search->length ? search->stop - 1 + width : search->length;
    memset(matched, 0, (size_t)(most + 1) * sizeof *matched);
    for (int32_t at = search->next; at < last; at++) {
        const uint64_t allowed = search->head[search->text[at]];
        for (int32_t k = most; k > 0; k--) {
            matched[k] = ((2 * matched[k] + 1) & allowed) | (2 * matched[k - 1] + 1);
        }
        matched[0] = (2 * matched[0] + 1) & allowed;
        if (matched[most] >> (width - 1) & 1) {
            return at + 1 - width;
        }
    }
    return search->stop;
}

size_t slc_find_motif(slc_motif_search *search, size_t enough, int64_t pause_at,
                      striclcs_interval *found, uint8_t *mismatches) {
    size_t count = 0;
    while (count < enough && search->steps < pause_at &&
           (search->next = next_head(search)) < search->stop) {
        const int32_t begin = search->next++;
        const cost_window window = follow_motif(search, begin);
        for (int32_t at = window.low; at <= window.high; at++) {
            if (window.costs[at] != NO_MATCH && (search->end < 0 || begin + at == search->end)) {
                found[count].begin = begin;
                found[count].end = begin + at;
                mismatches[count++] = window.costs[at];
            }
        }
        search->steps++;
    }
    return count;
}
