/* Aho and Corasick's construction (1975), for sites with choices. A state stands for the set of
 * site prefixes that end at the last symbol read. The state's key lists only the longest of those
 * prefixes, and links to the state that stands for the shorter ones. */
#include "avoidance.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/sort.h"
#include "draft.h"

/* The words of a state's key: its link, the length of its longest prefixes, the number of all its
 * prefixes, and from KEY_SITES on, the sites that the longest prefixes belong to. */
enum { KEY_LINK, KEY_DEPTH, KEY_PREFIXES, KEY_SITES };
#define COMPLETES_SITE (-1)

typedef struct {
    slc_draft draft;
    const slc_site *sites;
    int32_t count;
    const int32_t *classes;
    uint64_t *extensions; /* sort keys, each a class and a site whose prefix that class extends */
    int32_t *key;
    int64_t prefixes; /* summed over the states so far */
} site_builder;

static void name_classes(const slc_text *text, int32_t *classes, int32_t *count) {
    for (int32_t k = 0; k < text->length; k++) {
        int32_t *name = &classes[slc_symbol(text, k)];
        *name = *name ? *name : (*count)++;
    }
}

/* Lists the ways to extend the state's longest prefixes by one place, and returns their number.
 * State 0 stands for the empty prefix of every site. */
static int32_t list_extensions(const site_builder *builder, int32_t state) {
    const int32_t *key = slc_key_of(&builder->draft, state);
    const int32_t count = state ? builder->draft.states[state].length - KEY_SITES : builder->count;
    int32_t listed = 0;
    for (int32_t k = 0; k < count; k++) {
        const int32_t number = state ? key[KEY_SITES + k] : k;
        const slc_site site = builder->sites[number];
        for (int32_t choice = 0; choice < site.choices; choice++) {
            const uint32_t symbol =
                slc_symbol(site.symbols, key[KEY_DEPTH] * site.choices + choice);
            builder->extensions[listed++] = slc_sort_key(builder->classes[symbol], number);
        }
    }
    return listed;
}

/* Sets the state's move on the class that extensions [begin, end) share. On entry that move is a
 * copy of the move of the state's link. */
static bool extend_prefixes(site_builder *builder, int32_t state, int32_t begin, int32_t end) {
    slc_draft *draft = &builder->draft;
    const int32_t column = slc_major(builder->extensions[begin]);
    int32_t *key = builder->key;
    int32_t length = KEY_SITES;
    int32_t move = key[KEY_LINK] = slc_draft_moves(draft, state)[column];
    key[KEY_DEPTH] = slc_key_of(draft, state)[KEY_DEPTH] + 1;
    for (int32_t k = begin; k < end; k++) {
        const int32_t number = slc_minor(builder->extensions[k]);
        if (k == begin || number != key[length - 1]) {
            const slc_site site = builder->sites[number];
            key[length++] = number;
            move = key[KEY_DEPTH] * site.choices == site.symbols->length ? COMPLETES_SITE : move;
        }
    }
    if (move != COMPLETES_SITE) {
        const int32_t known = draft->count;
        key[KEY_PREFIXES] = slc_key_of(draft, move)[KEY_PREFIXES] + length - KEY_SITES;
        move = slc_state_for(draft, key, length);
        builder->prefixes += move == known ? key[KEY_PREFIXES] : 0;
        if (move < 0 || builder->prefixes > SLC_MOST_MOVES) {
            return slc_fail(draft->context, STRICLCS_TOO_MANY_STATES);
        }
    }
    slc_draft_moves(draft, state)[column] = move;
    return true;
}

/* Fills in a state's moves, starting from those of its link. The link is an earlier state, so its
 * moves are known. */
static bool find_site_moves(site_builder *builder, int32_t state) {
    const slc_draft *draft = &builder->draft;
    const int32_t *shorter = slc_draft_moves(draft, slc_key_of(draft, state)[KEY_LINK]);
    for (int32_t column = 0; column < draft->classes; column++) {
        slc_draft_moves(draft, state)[column] = state ? shorter[column] : 0;
    }
    const int32_t count = list_extensions(builder, state);
    const uint64_t *extensions = builder->extensions;
    if (!slc_sort(draft->context, builder->extensions, count)) {
        return false;
    }
    for (int32_t begin = 0, end = 1; end <= count; end++) {
        if (end == count || slc_major(extensions[end]) != slc_major(extensions[begin])) {
            if (!extend_prefixes(builder, state, begin, end)) {
                return false;
            }
            begin = end;
        }
    }
    return slc_spend(draft->context, 16 * (uint64_t)count + (uint64_t)draft->classes);
}

/* Turns the draft into the automaton's table, and frees the draft. The table has the draft's
 * states, and then those of `after` unless that is NULL. In the draft, a move of -1 - q leads to
 * the q-th state past the draft's own; one past the table's last state is a forbidden move. */
static bool finish_table(slc_draft *draft, const slc_automaton *after, slc_automaton *automaton) {
    const int32_t own = draft->count;
    const int32_t states = automaton->states = own + (after ? after->states : 0);
    int32_t *cell = automaton->table =
        slc_allocate(draft->context, (uint64_t)states * (uint64_t)draft->classes, sizeof *cell);
    for (int32_t column = 0; cell && column < draft->classes; column++) {
        for (int32_t q = 0; q < own; q++) {
            const int32_t move = slc_draft_moves(draft, q)[column];
            *cell++ = move < 0 ? own - 1 - move : move;
        }
        for (int32_t q = 0; after && q < after->states; q++) {
            *cell++ = own + slc_moves_in_class(after, column)[q];
        }
    }
    slc_draft_free(draft);
    return cell != NULL;
}

bool slc_avoid_sites(slc_context *context, const slc_site *sites, int32_t count,
                     const slc_text *patterns, size_t pattern_count, slc_automaton *automaton) {
    static const int32_t start[KEY_SITES] = {0, 0, 0};
    int32_t *classes =
        slc_allocate_zeroed(context, (uint64_t)sites->symbols->alphabet, sizeof *classes);
    site_builder builder = {
        .draft = {.context = context, .classes = 1, .most = STRICLCS_MAX_STATES},
        .sites = sites,
        .count = count,
        .classes = classes};
    uint64_t choices = 0;
    if (!classes) {
        return false;
    }
    for (int32_t k = 0; k < count; k++) {
        name_classes(sites[k].symbols, classes, &builder.draft.classes);
        choices += (uint64_t)sites[k].choices;
    }
    for (size_t k = 0; k < pattern_count; k++) {
        name_classes(&patterns[k], classes, &builder.draft.classes);
    }
    if (choices > SLC_MOST_MOVES) {
        return slc_fail(context, STRICLCS_TOO_MANY_STATES);
    }
    builder.extensions = slc_allocate(context, choices, sizeof *builder.extensions);
    builder.key = builder.extensions
                      ? slc_allocate(context, (uint64_t)count + KEY_SITES, sizeof *builder.key)
                      : NULL;
    if (!builder.key || slc_state_for(&builder.draft, start, KEY_SITES) < 0) {
        return false;
    }
    for (int32_t state = 0; state < builder.draft.count; state++) {
        if (!find_site_moves(&builder, state)) {
            return false;
        }
    }
    slc_free(context, builder.extensions);
    slc_free(context, builder.key);
    const slc_automaton fresh = {.classes = classes, .class_count = builder.draft.classes};
    *automaton = fresh;
    return finish_table(&builder.draft, NULL, automaton);
}

/* Returns the moves that match the pattern as a substring: by class, then by the number of symbols
 * matched so far, the number matched after a symbol of that class. */
static int32_t *pattern_moves(slc_context *context, const slc_automaton *avoiding,
                              const slc_text *pattern) {
    const size_t r = (size_t)pattern->length;
    slc_automaton matcher;
    int32_t *moves =
        slc_allocate_zeroed(context, (uint64_t)avoiding->class_count * r, sizeof *moves);
    if (!moves || !slc_automaton_new(context, STRICLCS_STR_EC, pattern, &matcher)) {
        return NULL;
    }
    for (int32_t q = 0; q < pattern->length; q++) {
        const uint32_t symbol = slc_symbol(pattern, q);
        int32_t *column = moves + (size_t)avoiding->classes[symbol] * r;
        if (column[q] == 0) { /* a symbol that the pattern repeats has its column already */
            slc_fill_moves(&matcher, symbol, column);
        }
    }
    slc_free(context, matcher.border);
    return moves;
}

/* Builds the product of `avoiding` and the pattern's matcher. Until the pattern is complete, a
 * state's key is a state of each. From then on, a copy of `avoiding` runs alone. */
bool slc_require_pattern(slc_context *context, const slc_automaton *avoiding,
                         const slc_text *pattern, slc_automaton *automaton) {
    static const int32_t start[2] = {0, 0};
    const int32_t r = pattern->length;
    const int32_t most = slc_min(STRICLCS_MAX_STATES + r, SLC_MOST_MOVES / avoiding->class_count);
    slc_draft draft = {
        .context = context, .classes = avoiding->class_count, .most = most - avoiding->states};
    if (r > most) {
        return slc_fail(context, STRICLCS_TOO_MANY_STATES);
    }
    int32_t *matched = pattern_moves(context, avoiding, pattern);
    if (!matched || slc_state_for(&draft, start, 2) < 0) {
        return false;
    }
    for (int32_t state = 0; state < draft.count; state++) {
        const int32_t from[2] = {slc_key_of(&draft, state)[0], slc_key_of(&draft, state)[1]};
        for (int32_t column = 0; column < draft.classes; column++) {
            const int32_t to[2] = {slc_moves_in_class(avoiding, column)[from[0]],
                                   matched[(size_t)column * (size_t)r + (size_t)from[1]]};
            const bool leaves = to[0] == avoiding->states || to[1] == r;
            const int32_t move = leaves ? -1 - to[0] : slc_state_for(&draft, to, 2);
            if ((!leaves && move < 0) || !slc_spend(context, 16)) {
                return false;
            }
            slc_draft_moves(&draft, state)[column] = move;
        }
    }
    slc_free(context, matched);
    *automaton = *avoiding;
    automaton->pattern = *pattern;
    automaton->least_accepting = draft.count;
    return finish_table(&draft, avoiding, automaton);
}
