lesson-incommensurable = No common measure
    .summary = See why no length fits exactly into both the side and the diagonal of a square or a pentagon.
    .cost = The subtraction never ends, but one round is enough, since all rounds are alike. Counting how often each length fits into the one before gives the continued fraction: 1, 2, 2, 2, … for the square, and 1, 1, 1, … for the pentagon.
    .history = The Pythagoreans probably found such lengths in the fifth century BC. Later writers credit Hippasus; which figure he used is not known. Eudoxus then built a theory of ratios that needs no common measure. Elements X.2 makes the endless subtraction the test.

incommensurable-example-square = The square and √2
incommensurable-example-pentagon = The pentagon and φ
incommensurable-unknown = The figure must be “square” or “pentagon”.

incommensurable-square = square
incommensurable-pentagon = pentagon

## Narration

incommensurable-intro = Is there a common measure, a length that fits exactly into side { $s } and diagonal { $d }?
    .why = Suppose so. Then it also fits into whatever Euclid's subtraction leaves.
incommensurable-square-first = Swing the side AB = { $s } onto the diagonal AC = { $d }. The piece EC = { $first } is left.
    .why = What fits exactly into { $d } and { $s } also fits exactly into their difference { $first }.
incommensurable-square-second = Build a square on EC. Its corner F lies on BC, and its diagonal FC is { $second } = { $s } − { $first }.
    .why = That is because BF = EF = { $first }: the triangles ABF and AEF are mirror images.
incommensurable-pentagon-first = A diagonal from B crosses the diagonal AC = { $d } at E, and cuts off EC = { $first }.
    .why = Diagonals cut each corner into angles of 36°. So ABE has 72° at B and E: AE = AB = { $s }.
incommensurable-pentagon-second = The other diagonal from B crosses at F, with AF = { $first }. FE = { $second } is the inner side.
    .why = The inner diagonal FG is { $first } too, since the triangle AFG has 36° at A and at G.
incommensurable-end = The sides become shorter than any measure, so there is no common measure.
    .why = So d/s = { $ratio } is no fraction: it is irrational. Euclid's quotients, listed in square brackets, repeat for ever.

## Questions

incommensurable-ask = Take { $shorter } from { $longer }. Write what is left in the first figure's s and d.
    .idea = Write both lengths with s and d, then subtract. A count may be negative.
    .setup = Simplify { $setup }.
incommensurable-slip-order = That length is negative. Take the shorter from the longer.
incommensurable-slip-bracket = A minus before a bracket changes both signs in it.
incommensurable-zoom = Zoom in: the same figure again, with side { $s } and diagonal { $d }.
    .why = New side and new diagonal add up to the old side, so the side has more than halved.

## The listing

incommensurable-line-start = n, s₀, d₀ ← 0, s, d
    .note = the first figure
    .why = sₙ and dₙ are the side and the diagonal of figure number n.
incommensurable-line-repeat = for ever:
    .note = figure { $n }
    .why = Euclid's subtraction would stop at a length 0, but a figure's side is never 0.
incommensurable-line-square-side = sₙ₊₁ ← dₙ − sₙ
    .note = { $s_next }
    .why = This is EC, the side of the next square.
incommensurable-line-square-diagonal = dₙ₊₁ ← sₙ − sₙ₊₁
    .note = { $d_next }
    .why = This is FC, the diagonal of the next square.
incommensurable-line-pentagon-diagonal = dₙ₊₁ ← dₙ − sₙ
    .note = { $d_next }
    .why = This is EC, as long as the diagonal of the next pentagon.
incommensurable-line-pentagon-side = sₙ₊₁ ← sₙ − dₙ₊₁
    .note = { $s_next }
    .why = This is FE, the side of the next pentagon.
incommensurable-line-next = n ← n + 1
    .note = n = { $n }
    .why = The smaller figure takes the place of the larger, and all that was said holds again.

## Scrap paper

incommensurable-scrap-simplify = Write both lengths with the first figure's s and d, and subtract.
incommensurable-scrap-arc = Both are radii of the arc around A.
incommensurable-scrap-half-square = The triangle FEC has 90° at E and 45° at C. So it has 45° at F, and is half a square.
incommensurable-scrap-congruent = ABF and AEF have right angles, share AF, and have AB = AE. So their third sides are equal.
incommensurable-scrap-diagonal = So the diagonal of the small square is the old side minus the new one.
incommensurable-scrap-angles = A pentagon's corners add up to 540°, so each has 108°: three equal angles of 36° over equal sides.
incommensurable-scrap-mirror = The pentagon is its own mirror image.
incommensurable-scrap-inner-diagonal = AFG has 36° at A, and 36° at G between a side and a diagonal of the inner pentagon.
incommensurable-scrap-inner-side = So the inner side is the old side minus the inner diagonal.

## The reason

incommensurable-reason-suppose = Try a guess: a measure u fits { $side } times into the side and { $diagonal } times into the diagonal.
    .why = That is the same as saying that d/s is the fraction { $diagonal }/{ $side }. A ruler could not tell.
incommensurable-reason-whole = The next side and diagonal are differences, so they are whole numbers of u too.
    .why = And they belong to a true figure of the same shape.
incommensurable-reason-breaks = Go on, and you reach a figure whose diagonal is as long as its side.
    .why = There is no such figure, so the guess was wrong.
incommensurable-reason-any = A smaller u only delays the contradiction: each new side holds fewer u.
    .why = Whole numbers above 0 cannot fall for ever, but the figures do go on for ever.
incommensurable-reason-root = So no fraction equals d/s. By Pythagoras d² = s² + s², so d/s is √2.
    .why = That is the proof that √2 is irrational.
incommensurable-reason-golden = So no fraction equals d/s. As the figures are similar, d/s = (d − s)/(2s − d): the golden ratio φ.
    .why = That is the proof that φ is irrational.
incommensurable-reason-ask = What exactly cannot be, if there is a common measure?
    .idea = Count the measure in the side of each figure.
    .right = Whole numbers above 0 that fall for ever.
    .right-why = Each side would hold fewer measures than the last, yet at least one.
    .wrong = Lengths that shrink for ever.
    .wrong-why = Lengths can do that: 1, 1/2, 1/4 and so on. Counts cannot.
    .other = A diagonal longer than the side.
    .other-why = It is longer in every one of these figures.
