lesson-lll = Lattice reduction (LLL)
    .summary = Euclid's algorithm on vectors: turn a long, skew basis into a short, nearly orthogonal one.
    .cost = For δ below 1 the number of swaps is at most a constant times n² times the digits of the entries. With δ = 3/4 the squared length of the first vector is at most 2ⁿ⁻¹ times that of the shortest in the lattice. In the plane, δ = 1 gives a shortest vector.
    .history = Arjen Lenstra, Hendrik Lenstra and László Lovász published it in 1982. Reduced bases also lead to continued fractions for several numbers at once. Hermite proposed that in a letter to Jacobi. In 1994 Lagarias took it up: his geodesic continued fraction keeps a basis reduced, in Minkowski's stricter sense, while the lattice is squeezed in one direction.

lll-example-plane = In the plane
lll-example-space = Three vectors
lll-example-two-squares = 97 as a sum of two squares
lll-example-levelling = The lengths level out
lll-example-strict = A stricter δ

setting-lll-delta = Swap if that shrinks a squared length below D times its value (3/4)

lll-heights = Squared heights, log scale
lll-before = before
lll-stays = { $later } stays

## Narration

lll-intro = These { $count } rows span a lattice. Find a short, nearly orthogonal basis.
    .why = A shadow is a vector's part along another. bₖ* is bₖ without its shadows on the earlier b*: its height above them.
lll-intro-pair = Sums of multiples of the basis b₁, b₂ form a lattice. Find a shorter basis.
    .why = The shadow of b₂ reaches along b₁ to the foot of its perpendicular. Take the nearest multiple of b₁ away, then swap if that pays.
lll-intro-one = A single vector spans a lattice of points on a line.
    .why = Its only other basis is the opposite vector, so there is nothing to reduce.
lll-reduce = The shadow of { $later } is μ·{ $onto }, with { $shadow }.
    .why = Round to { $times }: { $operation }. That leaves at most half of { $onto } as shadow.
lll-idle = μ rounds to 0.
lll-swap = { $own } is below { $limit }, so { $earlier } and { $later } change places.
lll-keep = { $own } is not below { $limit }, so { $later } stays.
lll-swap-first = As with Euclid, the shorter remainder becomes the next divisor.
lll-keep-first = The factor δ allows only swaps that gain enough to be worth it.
lll-swapped-height = s is what { $earlier } would become if { $later } moved up one place.
lll-end = The basis is reduced. Its squared lengths are { $now }; they were { $before }.
lll-check-area = Check: the parallelogram of b₁ and b₂ has the area { $area }, which no step changes.
lll-check-volume = Check: the squared heights multiply to { $volume }, which no step changes.

## Questions

lll-slip-sign = The minus is already written. The multiple has the same sign as μ.
lll-ask-multiple = Which multiple of { $earlier } do you take from { $later }?
    .idea = Divide their dot product by the squared length of { $earlier }, and round.
    .setup = Round { $quotient } to the nearest whole number.
lll-ask-rounding = The shadow of { $later } gives { $mu }. Which multiple of { $earlier } do you take from it?
    .idea = Only whole multiples stay in the lattice. The nearest one leaves the least.
    .setup = Round μ to the nearest whole number.
lll-slip-farther = That leaves more than a half. Round to the nearest whole number.
lll-slip-fraction = That would give a right angle, but leave the lattice. Take a whole number.
lll-ask-swap = A swap would take { $height } from { $length } to { $swapped }. What happens with δ = { $delta }?
    .idea = A swap must shrink this number below δ times its value.
    .setup = Is { $swapped } less than { $delta } · { $length }?
lll-ask-swap-first = Nothing more can be taken from b₂. What happens with δ = { $delta }?
    .idea = Compare the squared length of b₂ with δ times that of b₁.
    .setup = { $own }, and { $limit }.
lll-choice-swap = swap
lll-choice-keep = keep
lll-slip-swap = The new value is not below δ times the old one, so the swap does not pay.
lll-slip-keep = The new value is below δ times the old one, so the swap pays.

## Refusals

lll-bad-delta = δ must be above 1/4 and at most 1, such as --delta 0.99.
lll-long-delta = The denominator of δ is too long. The limit is { $limit } digits.
lll-no-basis = Give vectors with equally many coordinates, such as 1,1,1 -1,0,2 3,5,6.
lll-too-many-vectors = There are too many vectors. The limit is { $limit }.
lll-too-many-coordinates = The vectors have too many coordinates. The limit is { $limit }.
lll-too-many-digits = The entries are too long. The longest of each vector may have { $limit } digits together.
lll-zero = { $vector } is the zero vector, which belongs to no basis. Leave it out.
lll-spare = The vectors are not a basis, because { $vector } = { $sum }. Leave { $vector } out: the lattice stays the same.
lll-dependent = The vectors are not a basis, because { $vector } = { $sum }. LLL needs linearly independent vectors.

## The listing for two vectors

lll-line-pair-repeat = repeat:
    .note = another pass
    .why = The loop ends when a swap no longer pays.
lll-line-pair-shadow = μ ← b₂·b₁ ÷ |b₁|²
    .note = μ is { $mu }
    .why = The shadow of b₂ on the line of b₁ is μ·b₁.
lll-line-pair-subtract = q ← round μ;  b₂ ← b₂ − q·b₁
    .note = q = { $q }
    .why = q is the nearest whole number, in a tie the one nearer to 0. b₂ is now { $vector }.
lll-line-pair-compare = if |b₂|² < δ·|b₁|²: swap
    .yes = it is, so swap
    .no = it is not
    .why = The squared lengths are { $s } and { $length }, and δ is { $delta }.
lll-line-pair-return = else: return b₁, b₂
    .note = done
    .why = Neither subtracting nor swapping would gain anything more.

## The listing for more

lll-line-test = while k ≤ n:
    .yes = { $k } ≤ { $n }
    .no = { $k } > { $n }
    .why = k starts at 2, and n counts the vectors. Those before bₖ are reduced.
lll-line-shadow = μ ← bₖ·bₖ₋₁* ÷ |bₖ₋₁*|²
    .note = μ is { $mu }
    .why = The star marks the part of a vector at right angles to all before it.
lll-line-subtract = q ← round μ;  bₖ ← bₖ − q·bₖ₋₁
    .note = q = { $q }
    .why = q is the nearest whole number, in a tie the one nearer to 0. bₖ is now { $vector }.
lll-line-compare = if s < δ·|bₖ₋₁*|²: swap, go back
    .yes = swap, and k = { $k }
    .no = it is not
    .why = s is |bₖ*|² + μ²·|bₖ₋₁*|², with the μ that is left. After a swap k goes back, but not below 2.
lll-line-earlier = else: reduce by bₖ₋₂ … b₁
    .yes = j = { $j }: q = { $q }
    .no = j = { $j }: q = 0
    .why = For each earlier bⱼ, round the shadow of bₖ on bⱼ*, and take so many bⱼ away.
lll-line-advance = k ← k + 1
    .note = k = { $k }
    .why = One more vector is reduced.
lll-line-return = return b₁ … bₙ
    .note = done
    .why = No shadow is longer than a half, and no swap pays.

## Scrap paper

lll-scrap-star = Take from { $name } its whole shadows on the earlier ones. What is left stands upright.
lll-scrap-length = The squared length of { $name }, by Pythagoras.
lll-scrap-dot = The dot product { $later }·{ $earlier }: multiply the coordinates in pairs, and add.
lll-scrap-mu = That is μ: the shadow is so many times { $earlier }.
lll-scrap-left = The μ that is left after subtracting.
lll-scrap-swapped = s = { $own } + μ²·{ $earlier }: one place earlier, this shadow counts as height too.
lll-scrap-limit = δ times { $earlier }. A swap has to get below this.
lll-scrap-subtract = Coordinate by coordinate.

## The reason

lll-reason-same = The old b₂ is the new one plus a whole multiple of b₁.
    .why = So either basis can make the other, and both give the same lattice.
lll-reason-half = Subtracting b₁ moves b₂ at a fixed height, and shortens its shadow by one b₁.
    .why = The nearest multiple leaves at most half of b₁, and so the shortest b₂.
lll-reason-ends = Each swap puts a shorter vector first.
    .why = Its squared length is a whole number above 0, so the swaps must end.
lll-reason-upright = In the end |b₂|² is at least δ·|b₁|², and its shadow has at most 1/4 of |b₁|².
    .why = By Pythagoras its height h over b₁ has h² ≥ (δ − 1/4) · |b₁|², which is { $share } · |b₁|².
lll-reason-short = A lattice point is a multiple of b₁, or else at least h away from that line.
    .why = So no vector of the whole lattice is much shorter than b₁.
lll-reason-more = With more vectors, LLL treats each two neighbours in just this way.
    .why = It only ignores their shadows on all earlier vectors, which the stars stand for.
lll-reason-ask = Why is μ rounded?
    .idea = Where would b₂ − μ·b₁ lie?
    .right = To stay in the lattice.
    .right-why = Only whole multiples of b₁ lead from one lattice point to another.
    .wrong = To get a right angle.
    .wrong-why = The exact μ would give one. Rounding gives it up, to keep the lattice.
    .other = To shrink the cell.
    .other-why = The area of the cell never changes: base and height stay.
