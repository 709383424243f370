// One query against many words, as a C or C++ program would write it with each library. Every loop
// fills `answers`: with the LCS length of each word, or with the index of the best word.
#include <rapidfuzz/distance/Indel.hpp>
#include <rapidfuzz/distance/LCSseq.hpp>

#include <string_view>

#include "striclcs.h"

static std::string_view view(const striclcs_sequence &text) {
    return {static_cast<const char *>(text.data), text.length};
}

static int take_lengths(void *answers, const striclcs_neighbor *found, size_t count) {
    for (size_t k = 0; k < count; k++) {
        static_cast<int32_t *>(answers)[found[k].choice] = found[k].length;
    }
    return 0;
}

static int take_best(void *answers, const striclcs_neighbor *found, size_t) {
    *static_cast<int32_t *>(answers) = found->choice;
    return 0;
}

extern "C" {

void peer_lengths(const striclcs_sequence *query, const striclcs_choices *words, int32_t *answers) {
    const rapidfuzz::CachedLCSseq<char> scorer(view(*query));
    for (size_t k = 0; k < words->count; k++) {
        answers[k] = static_cast<int32_t>(scorer.similarity(view(words->items[k])));
    }
}

void peer_best(const striclcs_sequence *query, const striclcs_choices *words, int32_t *answers) {
    const rapidfuzz::CachedIndel<char> scorer(view(*query));
    double best = 0;
    *answers = 0;
    for (size_t k = 0; k < words->count; k++) {
        const double ratio = scorer.normalized_similarity(view(words->items[k]), best);
        if (ratio > best) {
            best = ratio;
            *answers = static_cast<int32_t>(k);
        }
    }
}

striclcs_index *our_index(const striclcs_choices *words) {
    striclcs_index *index;
    striclcs_index_new(words, nullptr, &index);
    return index;
}

void our_lengths(const striclcs_sequence *query, const striclcs_index *index, int32_t *answers) {
    const striclcs_selection all = STRICLCS_SELECTION_INIT;
    striclcs_index_search(index, query, 1, &all, nullptr, take_lengths, answers);
}

void our_best(const striclcs_sequence *query, const striclcs_index *index, int32_t *answers) {
    const striclcs_selection best = {0, STRICLCS_NO_LIMIT, 1};
    striclcs_index_search(index, query, 1, &best, nullptr, take_best, answers);
}
}
