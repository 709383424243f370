/* Heapsort (Williams, 1964). */
#include "sort.h"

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
