lesson-shadows = Euclid on shadows
    .summary = A vector's misses are its shadow. Take remainders of shadows, and they get short.
    .cost = Every round at least halves the cell of the grid, so the rounds grow only with the digits of the denominator. Whole multiples are taken away at once, so it never crawls. But it may skip a record, or note a denominator that is none.
    .history = Looking along the line is the idea of Ferguson and Forcade (1979), Just (1992), and Rössner and Schnorr (1996). The rule here is a reconstruction of that idea. It was not checked against their papers, so it need not be the algorithm of any of them.
shadows-method-shadows = by shadows
shadows-example-octave = The fifth and the third
shadows-example-fractions = A shadow shrinks to a point
shadows-example-three = Three numbers, from above
shadows-shadow = shadow ≈

## Narration

shadows-basis = A vector lists q and its numerators: { $vector } is { $fractions }. Its two misses are its shadow.
    .why = A short shadow is a small error. The shadows of b₁ and b₂ span the grid of dots.
shadows-basis-space = A vector lists q and its numerators. Its three misses are its shadow, seen here from above.
    .why = A short shadow is a small error.
shadows-reduce = Subtract the grid point × from the shadow ○ of { $own }: { $difference } is { $vector }.
shadows-reduce-negated = Subtract the grid point × from the shadow ○ of { $own }: { $difference }, with all signs changed, is { $vector }.
shadows-reduce-nothing = No multiple of the earlier shadows is taken from that of { $own }. It is its own remainder.
shadows-why-noted = This remainder stands for { $fractions }. Its error is about { $error }.
shadows-why-tidy = The grid stays the same, but its cell gets less slanted.
shadows-swap = { $own } and { $earlier } change places.
    .why = The flatter shadow, nearer to the plane of the first two, makes a finer grid.
shadows-swap-second = { $own } was nearer than { $earlier } to the line of b₁, so they change places.
    .why = This flatter shadow makes a finer grid. The other will be reduced by it.
shadows-swap-first = { $own } and { $earlier } change places, so that the shorter shadow comes first.
    .why = The shorter one can be taken from the longer more often.

## Questions

shadows-ask = Which vector is left when { $own } is reduced by the earlier ones?
    .idea = Find a point of their grid near its shadow, and take that combination away.
    .setup = Work out { $difference }, entry by entry.
shadows-slip-halfway = The earlier vectors may fit as well. Go on down to b₁.

## The listing

shadows-line-start = b ← first basis;  k ← last
    .note = k = { $k }
    .why = The last has q = 1 and the nearest whole numbers. The others have q = 0 and one entry 1.
shadows-line-reduce = reduce bₖ by the earlier
    .note = k = { $k }
    .why = Take away the nearest multiple of each, the latest first. If q is then negative, change all signs.
shadows-line-note = if it is last: note its q
    .yes = q = { $q }
    .no = not this one
    .why = The remainder of the last vector is the next approximation. So is a shadow on the line of b₁.
shadows-line-swap = if it is flatter: swap; k − 1
    .yes = k = { $k }
    .no = it is not
    .why = Flatter means shorter than b₁, or for b₃ nearer than b₂ to the line of b₁. k never falls below 2.
shadows-line-advance = else: k ← k + 1
    .note = k = { $k }
    .why = The shadows up to here are as short as their grid allows.

## Scrap paper

shadows-scrap-area = The area that this shadow spans with that of b₁. Points (a, b) and (c, d) span a·d − b·c.
shadows-scrap-cell = The same for b₂. Both areas have the base b₁, so they compare as the heights do.
shadows-scrap-along = The dot product with the shadow of b₁ tells how far this one reaches along it.
shadows-scrap-length = The same for b₁ itself: its squared length.
shadows-scrap-fits = So often { $name } fits. Round it to the nearest whole number.
shadows-scrap-subtract = What is done to the vectors happens to their shadows too.

## The reason

shadows-reason-add = Look along the line through (1, x, y). Of a vector you then see only how it misses that line.
    .why = The misses of a sum are the sums of the misses. So every dot is the shadow of a whole vector.
shadows-reason-line-shadow = (q, a, b) casts (q·x − a, q·y − b)
shadows-reason-line-before = area of a cell ≈ { $area }
shadows-reason-remainder = The third shadow lies in some cell. Taking a corner of it away leaves the shadow for q = { $q }.
    .why = The nearest row of dots is at most half a cell away, so this remainder is at most half as high as b₂.
shadows-reason-halve = The remainder takes the place of b₂, and the old b₂ is divided next.
    .why = The new cell has the same base and at most half the height. Its area at least halves.
shadows-reason-line-after = area of the next ≈ { $area }
shadows-reason-short = Reducing b₁ and b₂ by each other keeps the cell nearly upright, with b₁ its shorter side.
    .why = So a small area forces a short shadow, which is a small error. That it is a record is not proved.
shadows-reason-ask = What is sure to shrink in every round?
    .idea = Compare the two cells.
    .right = The area of a cell.
    .right-why = The remainder stands at most half as high over b₁ as b₂ did.
    .wrong = The error.
    .wrong-why = A remainder can be low and yet longer than the one before.
    .other = The denominator.
    .other-why = Denominators mostly grow. That is the price of a short shadow.
