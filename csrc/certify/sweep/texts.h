/* The two texts and the goal, and the path of the rival (any other solution) as a forward or a
 * backward sweep sees it.
 *
 * A backward sweep reads both texts from their ends. B is padded to whole words first, so that the
 * words of the two sweeps line up. */
#ifndef SLC_CERTIFY_SWEEP_TEXTS_H
#define SLC_CERTIFY_SWEEP_TEXTS_H

#include "../definitions/rival_path.h"
#include "../host.h"

typedef struct {
    const striclcs_options *options;
    striclcs_sequence a, b;
    int32_t m, n, goal, words;
} slc_texts;

/*@
// Times is a product. It is recursive in form only, to hide the multiplication from the provers.
logic integer Times(integer count, integer size) = count < 0 ? Times(0, size) : count * size;

predicate AreTexts(slc_texts t) =
    Readable(t.a) && Readable(t.b) && t.m == t.a.length && t.n == t.b.length &&
    0 <= t.goal <= t.m && t.goal <= t.n && t.n < 64 * t.words <= t.n + 64;

// The rival is a common subsequence that reaches the goal.
predicate Rivals(slc_texts t) = t.goal <= K && IsSubsequence(0, t.a) && IsSubsequence(1, t.b);

logic integer Made(slc_texts t, integer back, integer i) = back != 0 ? K - Done(t.m - i) : Done(i);

logic integer Left(slc_texts t, integer back, integer i) =
    back != 0 ? 64 * t.words - To(t.n, t.m - i) : From(i);

logic integer Right(slc_texts t, integer back, integer i) =
    back != 0 ? 64 * t.words - From(t.m - i) : To(t.n, i);

logic integer End(slc_texts t, integer back) = back != 0 ? 64 * t.words : t.n;

// InA and InB map a sweep's row and column to positions in A and B. Both are their own inverses.
logic integer InA(slc_texts t, integer back, integer i) = back != 0 ? t.m - 1 - i : i;
logic integer InB(slc_texts t, integer back, integer j) = back != 0 ? 64 * t.words - 1 - j : j;

predicate Crosses(slc_texts t, integer back, integer i) =
    0 <= Made(t, back, i) <= i && 0 <= Left(t, back, i) <= Right(t, back, i) <= End(t, back) &&
    t.goal - Made(t, back, i) <= t.m - i &&
    t.goal - Made(t, back, i) <= End(t, back) - Right(t, back, i);

predicate Stays(slc_texts t, integer back, integer i) =
    Made(t, back, i + 1) == Made(t, back, i) && Left(t, back, i + 1) == Left(t, back, i) &&
    Right(t, back, i + 1) == Right(t, back, i);

predicate Matches(slc_texts t, integer back, integer i) =
    Made(t, back, i + 1) == Made(t, back, i) + 1 && Left(t, back, i + 1) == Right(t, back, i) + 1;
*/

/*@ ghost
  /@ requires AreTexts(t) && 0 <= i <= t.m;
     terminates \true;
     assigns \nothing;
     ensures crosses: Rivals(t) ==> Crosses(t, back, i);
     ensures first: Rivals(t) && i == 0 ==> Left(t, back, i) <= 64; @/
  void slc_lemma_crosses(slc_texts t, bool back, int32_t i);

  /@ requires AreTexts(t) && 0 <= i < t.m;
     terminates \true;
     assigns \nothing;
     ensures moves: Rivals(t) ==> Stays(t, back, i) || Matches(t, back, i);
     ensures same: Rivals(t) && Matches(t, back, i) ==>
         \let x = InB(t, back, Right(t, back, i));
         0 <= x < t.n && Symbol(t.b, x) == Symbol(t.a, InA(t, back, i)); @/
  void slc_lemma_moves(slc_texts t, bool back, int32_t i);
*/

#endif
