/* Heapsort (Williams, 1964), and a radix sort that takes the least significant digit first. */
#include "sort.h"

#include <string.h>

#include "bits.h"
#include "memory.h"
#include "progress.h"

#define WORK_PER_SIFT 100

/* Fills the heap's `hole` with `key`, moving larger children up until the key fits. */
static void sift_down(uint64_t *heap, int32_t size, int32_t hole, uint64_t key) {
    for (int32_t child; (child = 2 * hole + 1) < size; hole = child) {
        child += child + 1 < size && heap[child + 1] > heap[child];
        if (heap[child] <= key) {
            break;
        }
        heap[hole] = heap[child];
    }
    heap[hole] = key;
}

bool slc_sort(slc_context *context, uint64_t *keys, int32_t count) {
    int32_t in_order = 1;
    while (in_order < count && keys[in_order - 1] <= keys[in_order]) {
        in_order++;
    }
    if (in_order >= count) {
        return true;
    }
    for (int32_t hole = count / 2 - 1; hole >= 0; hole--) {
        sift_down(keys, count, hole, keys[hole]);
    }
    for (int32_t size = count - 1; size > 0; size--) {
        const uint64_t last = keys[size];
        keys[size] = keys[0];
        sift_down(keys, size, 0, last);
        if (!slc_spend(context, WORK_PER_SIFT)) {
            return false;
        }
    }
    return true;
}

static void insert_by_major(uint64_t *keys, int32_t count) {
    for (int32_t k = 1; k < count; k++) {
        const uint64_t key = keys[k];
        int32_t hole = k;
        for (; hole > 0 && keys[hole - 1] >> 32 > key >> 32; hole--) {
            keys[hole] = keys[hole - 1];
        }
        keys[hole] = key;
    }
}

/* Copies the keys to `sorted`, in the order of their digit of `bits` bits at `shift`. */
static void distribute(const uint64_t *keys, int32_t count, int32_t shift, int32_t bits,
                       uint32_t *next, uint64_t *sorted) {
    const size_t last = ((size_t)1 << bits) - 1;
    memset(next, 0, (last + 1) * sizeof *next);
    for (int32_t k = 0; k < count; k++) {
        next[keys[k] >> shift & last]++;
    }
    uint32_t before = 0;
    for (size_t digit = 0; digit <= last; digit++) {
        before += next[digit];
        next[digit] = before - next[digit];
    }
    for (int32_t k = 0; k < count; k++) {
        sorted[next[keys[k] >> shift & last]++] = keys[k];
    }
}

bool slc_sort_by_major(slc_context *context, uint64_t *keys, int32_t count) {
    if (count <= SLC_MOST_INSERTED_KEYS) {
        insert_by_major(keys, count);
        return true;
    }
    uint64_t varying = 0;
    bool is_sorted = true;
    for (int32_t k = 1; k < count; k++) {
        varying |= keys[k] ^ keys[0];
        is_sorted &= keys[k - 1] >> 32 <= keys[k] >> 32;
    }
    if (is_sorted) {
        return true;
    }
    const int32_t width = slc_highest_bit(varying >> 32) + 1;
    const int32_t most_bits = slc_min(SLC_RADIX_BITS, slc_highest_bit((uint64_t)count));
    const int32_t passes = slc_ceil_div(width, most_bits);
    const int32_t bits = slc_ceil_div(width, passes);
    uint64_t *spare = slc_allocate(context, (uint64_t)count + (1U << bits) / 2, sizeof *spare);
    if (!spare) {
        return false;
    }
    uint64_t *const arrays[2] = {keys, spare};
    for (int32_t pass = 0; pass < passes; pass++) {
        distribute(arrays[pass % 2], count, 32 + pass * bits, bits, (uint32_t *)(spare + count),
                   arrays[1 - pass % 2]);
        if (!slc_spend(context, 2 * (uint64_t)count)) {
            return false;
        }
    }
    if (passes % 2) {
        memcpy(keys, spare, (size_t)count * sizeof *keys);
    }
    slc_free(context, spare);
    return true;
}
