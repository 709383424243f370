"""The hits of `find` by a plain recurrence, for texts too long for the definition."""

import numpy as np

UNIT = 1 << 24  # a cell of the plain recurrence is its distance times UNIT, less its window's begin


def codes_of(text):
    return np.frombuffer(text.encode(), np.uint8)


def next_row(row, place, text):
    """One row of the indel recurrence, from the row above."""
    new = row + UNIT
    matches = np.logical_or.reduce([text == ord(symbol) for symbol in place])
    new[1:] = np.minimum(new[1:], np.where(matches, row[:-1], np.inf))
    return with_text_skipped(new)


def with_text_skipped(row):
    ramp = np.arange(len(row)) * float(UNIT)
    return np.minimum.accumulate(row - ramp) + ramp


def embeddings(has, size, query):
    """The begins and ends of the pattern's leftmost match from each start, within max_span."""
    begins = np.flatnonzero(has(query.pattern[0]))
    ends = begins
    for symbol in query.pattern:
        at = np.append(np.flatnonzero(has(symbol)), size)
        ends = at[np.searchsorted(at, np.minimum(ends, size))] + 1
    fits = (ends <= size) & (ends - begins <= (query.max_span or size))
    return begins[fits], ends[fits]


def last_row(query, text):
    """For each end, the least distance of a window and the latest begin that has it, as a cell."""
    places, (i, j), n = query.places, query.exact, len(text)
    r, in_query = len(query.pattern) or j - i, {}
    if query.pattern:
        allowed = embeddings(lambda x: [x in place for place in places], len(places), query)
        in_query = dict(zip(*allowed, strict=True))
        begins, ends = embeddings(lambda x: text == ord(x), n, query)
    elif r:
        in_query, begins = {i: j}, np.arange(n - r + 1)
        for k, place in enumerate(places[i:j]):
            begins = begins[np.isin(text[begins + k], codes_of(place))]
        ends = begins + r
    before, after, entering = -np.arange(n + 1.0), np.full(n + 1, np.inf), {}
    for row, place in enumerate(places):
        if row in in_query:
            cells = entering.setdefault(in_query[row], np.full(n + 1, np.inf))
            skipped = in_query[row] - row + ends - begins - 2 * r
            np.minimum.at(cells, ends, before[begins] + skipped * UNIT)
        before = next_row(before, place, text)
        if r:
            after = next_row(after, place, text)
        if row + 1 in entering:
            after = with_text_skipped(np.minimum(after, entering.pop(row + 1)))
    return after if r else before


def by_recurrence(query, text, max_distance):
    """The hits, as the best window and then the hits on either side of it."""
    m, codes = len(query.places), codes_of(text)
    limit = m - 1 if max_distance is None else min(m - 1, max_distance)
    found, parts = [], [(0, len(text))]
    while parts:
        start, stop = parts.pop()
        cells = last_row(query, codes[start:stop])
        distances = np.ceil(cells / UNIT)
        near = start + np.flatnonzero(distances <= limit)
        groups = np.split(near, np.flatnonzero(np.diff(near) > m + limit) + 1)
        if max_distance is not None and len(groups) > 1:  # windows of two groups cannot overlap
            parts += [(max(start, group[0] - m - limit), group[-1]) for group in groups]
        elif len(near):
            end = distances.argmin()
            found.append((start + int(-cells[end] % UNIT), start + end, int(distances[end])))
            if max_distance is not None:
                parts += [(max(start, near[0] - m - limit), found[-1][0]), (start + end, near[-1])]
    return sorted(found)
