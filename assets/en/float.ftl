lesson-float-heron = Heron in floating point
    .summary = The same loop in a computer's own numbers, where it sometimes never ends.
    .cost = From about 10⁸ on, the gaps are wider than ε = 10⁻⁸, and whether the loop ends is luck. The cure is to compare the error with the size of a, as in |x · x − a| < ε · a, or to stop when x no longer falls.
    .history = Konrad Zuse's Z3 computed in binary floating point in 1941. The standard IEEE 754 of 1985, shaped by William Kahan, fixed how results are rounded. That is why this loop hangs on the same inputs on nearly every computer.

float-heron-example-endless = It never ends
float-heron-example-harmless = No trouble with 2
float-heron-example-strict = Asking too much
float-heron-example-lucky = A lucky hit
float-heron-example-overflow = Overflow

setting-heron-float = Compute in 64-bit floats, where the loop may never end

float-heron-gap = gap at a
float-heron-scale = each factor of 10 adds the same length to a bar
float-heron-target = a ± ε
float-heron-floats = floats
float-heron-never = { $value } (the loop never ends)
float-heron-range = No 64-bit float holds this. They reach from about 5·10⁻³²⁴ to 1.8·10³⁰⁸.

## Narration

float-heron-intro = Will Heron's loop end for a = { $area } in a computer's own numbers, floats?
    .why = A float keeps about 16 digits, so between one and the next there is a gap: { $gap } near a. The test wants an error below { $epsilon }.
float-heron-start = Begin with x = { $x }. Its square misses a by { $error }.
    .why = The loop goes on as long as that error is at least ε = { $epsilon }.
float-heron-step = The mean is { $x }, and its square misses a by { $error }.
    .why = The error is still many gaps wide, so rounding hardly matters.
float-heron-overflow = x = { $x }, and x · x overflows to ∞.
    .why = No float is above 1.8·10³⁰⁸. Since ∞ is not below ε, the loop goes on.
float-heron-folded = The next { $times } iterations only halve x, down to { $x }.
    .why = y is so much smaller than x that x + y is rounded to x.
float-heron-close = The mean is { $x }, and its square misses a by { $error }.
    .why = x · x must itself be a float, so the error is 0 or at least { $gap }.
float-heron-same = The mean is { $x } again: x has not changed.
    .why = The true mean is rounded to the nearest float, and that is x itself.
float-heron-end = The loop ends with x = { $x }.
    .why = Check: the error { $error } is below ε = { $epsilon }.
float-heron-lucky = The loop ends with x = { $x }, because x · x is exactly a.
    .why = That is luck: the nearest other float misses by { $gap }, and ε is { $epsilon }.
float-heron-endless-gap = The loop never ends: x is stuck, and the error stays { $error }.
    .why = Floats near a lie { $gap } apart, so ε = { $epsilon } accepts only an exact hit.
float-heron-endless = The loop never ends: x is stuck, and the error stays { $error }.
    .why = Rounding can cost more than one gap of { $gap }, and ε is only { $epsilon }.
float-heron-endless-flip = The loop never ends: x flips between { $before } and { $x }.
    .why = Each is rounded to the other, and neither has an error below { $epsilon }.
float-heron-endless-overflow = The loop never ends: x has overflowed to ∞.
    .why = a / ∞ is 0, and the mean of ∞ and 0 is ∞ again.

## Questions

float-heron-ask = The error is { $error }. What happens next?
    .idea = First comes the test. If it fails, x can improve only if a better float exists.
    .setup = Compare { $error } with ε = { $epsilon }, and then with the gap, { $gap }.
float-heron-choice-changes = x changes
float-heron-choice-stays = x stays the same
float-heron-choice-ends = the loop ends
float-heron-slip-above = { $error } is not below ε = { $epsilon }, so the loop goes on.
float-heron-slip-below = { $error } is below ε = { $epsilon }, so there is no further iteration.
float-heron-slip-room = The mean of x and y is still nearer to another float than to x.
float-heron-slip-nearest = With exact numbers it would. Here the mean is rounded back to x.

## The listing

float-heron-line-guess = y ← a ÷ x
    .note = y = { $y }
    .why = x is the guess. The quotient is rounded to a float.
float-heron-line-test = while |x · x − a| ≥ ε:
    .yes = { $error } ≥ ε, so go on
    .no = { $error } < ε, so stop
    .why = The test sees only the rounded square, never the true one.
float-heron-line-mean = x ← (x + y) ÷ 2
    .note = { $times-count ->
        [one] x = { $x }
       *[other] { $times } times: x = { $x }
    }
    .why = The sum is rounded to a float. Halving it loses nothing more.
float-heron-line-other-side = y ← a ÷ x
    .note = y = { $y }
    .why = The quotient is rounded too, so x · y is no longer exactly a.

## Scrap paper

float-heron-scrap-fits = This result has so few digits that a float holds it.
float-heron-scrap-exact = This is the true result. It has more digits than a float keeps.
float-heron-scrap-stored = stored as { $value }
float-heron-scrap-nearest = The computer goes on with the nearest float.
float-heron-scrap-error = That is the error which the test compares with ε.

## The reason

float-heron-reason-toy = all floats from 1 to 16, if they had only 3 binary digits
float-heron-reason-digits = A float has a fixed number of digits, wherever its point is.
    .why = So from each power of 2 to the next there are equally many, and the gaps double.
float-heron-reason-gap = A real float has 53 binary digits, and a lies between { $low } and { $high }.
    .why = That stretch is cut into { $count } equal gaps, so each is { $gap } wide.
float-heron-reason-line-gap = gap at a: { $low } ÷ { $count } ≈ { $gap }
float-heron-reason-wider = x · x is rounded to a float. So it is a itself, or misses by { $gap } or more.
    .why = ε = { $epsilon } is narrower than one gap, so the test passes only on an exact hit.
float-heron-reason-narrower = x · x is rounded to a float, and near a those lie { $gap } apart.
    .why = ε = { $epsilon } is wider than a gap, so a near miss is good enough. For a large a it is not.
float-heron-reason-endless = x is a float too. Here is the last one, which fails, with its neighbours.
    .why = The next x depends on this one alone, so once a value is back, all repeats.
float-heron-reason-ends = x is a float too. Here is the last one, with its neighbours.
    .why = Rounding costs a few gaps at most. If ε is wider than that, the loop must end.
float-heron-reason-cure = The cure is to measure the error against the size of a: |x · x − a| < ε · a.
    .why = The gaps grow with a, and then the tolerance grows with them.
float-heron-reason-line-cure = ε · a ≈ { $allowed }
float-heron-reason-ask = Why can the loop hang for a large a, though it ends for a small one?
    .idea = What grows with a, and what stays the same?
    .right = The gaps between floats grow with a, and ε does not.
    .right-why = Once a gap is wider than ε, only an exact hit passes the test.
    .wrong = It needs more iterations than a computer can do.
    .wrong-why = A few dozen bring x as near as a float can be. More do not help.
    .other = Heron's method is wrong for large numbers.
    .other-why = With exact fractions it ends for every a. It is the rounding that stops it.
float-heron-reason-lucky = x is a float too. Here is the last one, with its neighbours.
    .why = The loop has landed on one that passes. With so small an ε, that is luck.
float-heron-end-rough = The test lets the loop end at x = { $x }, but that is a poor value of the root.
    .why = ε = { $epsilon } is not small beside a, so a square far from a passes too.
