lesson-reciprocal = Newton's division
    .summary = Divide by multiplying alone: improve a guess at 1/b until a times it is the quotient.
    .cost = A pass takes two multiplications and doubles the digits that are right, so a million digits need about 20 passes. Only the last works at full length, the one before at half, and so on. With a b that is cut to length too, all passes cost about twice the last. So dividing is only a few times slower than multiplying.
    .history = It is Newton's method for the equation 1/x = b, as Heron's is for x² = a. Early computers without a circuit for division used it. With fast multiplication and the half-gcd, it brings the gcd of two numbers of n digits down to about n · log² n steps.
reciprocal-method-newton = by the reciprocal
reciprocal-example-seventh = The digits of 1/7 double
reciprocal-example-exact = Off by one, and mended
reciprocal-example-long = A long quotient
reciprocal-example-negative = A negative number
reciprocal-pieces = Both are counted in pieces of { $piece }.
reciprocal-cost = { $count } { $count-count ->
        [one] multiplication
       *[other] multiplications
    }
reciprocal-whole = the area 1
reciprocal-zoomed = zoom: the corner of side { $side }
reciprocal-zeros = zeros after the point

## Narration

reciprocal-intro = What is { $task }? With a = { $a } and b = { $b }, first find 1/{ $b }, without dividing.
    .why = That is the x for which { $b } · x is 1: the whole of this square.
reciprocal-guess = Guess one digit of 1/{ $b }, from below: { $x }.
    .why = What { $b } · x lacks of 1 is the error, { $e }.
reciprocal-improve = Multiply x by 2 − b·x, which is 1 + e: { $line }.
    .why = That fills the gap but for a corner. The error is squared: from { $old } to { $new }.
reciprocal-why-cut = The error { $old } is squared. It is a little more, { $new }, as x is cut to { $places } places.
reciprocal-improve-long = Multiply x by 2 − b·x, and keep { $places } places.
    .why = The error is squared, so its zeros after the point go from { $old } to { $new }.
reciprocal-estimate = x is close enough. { $a } · x, rounded down, is { $q }.
    .why = That may be 1 too small, so find what it leaves: { $check }.
reciprocal-correct = { $b } fits once more, so the quotient is { $q }, and { $line } is left.
    .why = x is a little below 1/{ $b }, so a · x ended just short of a whole number.
reciprocal-end = So { $statement }.
    .why = The remainder is below { $b }, so this is the quotient. Nothing was divided on the way.
reciprocal-end-negative = With the signs, { $statement }.
    .why = Below 0 the divisor is taken once more, so that the remainder is not negative.

## Questions

reciprocal-ask = What is the next estimate of 1/{ $b }?
    .idea = Work out the bracket first. It is a little more than 1.
    .setup = Work out { $x } · { $factor }.
reciprocal-slip-factor = That is the bracket. Multiply it by x.
reciprocal-slip-gain = That is only what x gains. The bracket starts with 2, not with 1.
reciprocal-ask-quotient = x is close enough. Which quotient does it suggest?
    .idea = To divide by b is to multiply by 1/b.
    .setup = Work out { $a } · { $x }, and drop the decimals.
reciprocal-slip-up = Round down, however close it is. The remainder will show if 1 is missing.

## The listing

reciprocal-line-guess = x ← a guess;  e ← 1 − b·x
    .note = x { $is } { $x }
    .why = One digit is enough. Then the error e is below 1/2, and shrinks when it is squared.
reciprocal-line-test = while a·e ≥ b:
    .yes = yes, so go on
    .no = no, so stop
    .why = a·x falls short of a/b by a·e/b. That has to be less than 1.
reciprocal-line-improve = x ← x · (2 − b·x)
    .note = x { $is } { $x }
    .why = Later places cannot be right yet. So x keeps as many as b has digits, plus twice the zeros of e, plus 3.
reciprocal-line-error = e ← 1 − b·x
    .note = e { $is } { $e }
    .why = This is the square of the error before, and a little more if x was cut.
reciprocal-line-estimate = q ← ⌊a·x⌋;  r ← a − q·b
    .note = q = { $q }
    .why = ⌊ ⌋ rounds down. So q is the quotient, or 1 less.
reciprocal-line-correct = if r ≥ b: q ← q+1; r ← r−b
    .yes = q is now { $q }
    .no = { $r } < { $b }
    .why = A remainder has to be less than b. One correction is always enough.
reciprocal-line-signs = put the signs back
    .note = q = { $q }
    .why = If a is negative and r is not 0, q grows by 1 and r becomes b − r. Unlike signs make q negative.
reciprocal-line-return = return q, r
    .note = r = { $r }
    .why = Now a = q·b + r, with a remainder r that is smaller than b.

## Scrap paper

reciprocal-scrap-fits = So many times b fits into { $power }, the first power of ten above it.
reciprocal-scrap-too-much = One more passes { $power }. So the guess is { $digit }/{ $power }.
reciprocal-scrap-covered = If x were exactly 1/b, this would be 1.
reciprocal-scrap-error = What is missing is the error e.
reciprocal-scrap-test = This is a·e. It is compared with { $b }.
reciprocal-scrap-factor = This is 1 + e: x grows by e times itself.
reciprocal-scrap-new = This is the new x.
reciprocal-scrap-cut = The first { $places } places are kept as the new x. Later ones cannot be right yet.
reciprocal-scrap-quotient = a times nearly 1/b is nearly a/b. Its whole part is q.
reciprocal-scrap-back = Multiply back, to see how much of a that uses.

## The reason

reciprocal-reason-gap = { $b } · x should be 1. It falls short by the share e = { $e }.
    .why = Dividing x by 1 − e would mend that. Multiplying by 1 + e does nearly the same.
reciprocal-reason-square = It adds { $e } of what was covered. Laid into the gap, that leaves only a corner.
    .why = The corner is e wide and e high. So the new error is e², and x is still below 1/b.
reciprocal-reason-double = Squaring a small number at least doubles its zeros after the point.
    .why = So the right digits of x about double with each pass, as those of a root do in Heron's method.
reciprocal-reason-stop = x is short of 1/b by e/b, so a·x is short of a/b by a·e/b.
    .why = Once a·e is below b, that is less than 1. Rounded down, it is then at most 1 too small.
reciprocal-reason-ask = The error is 0.001. What is it after the next pass?
    .idea = How wide and how high is the corner that is left?
    .right = 0.000001
    .right-why = The new error is the square of the old one.
    .wrong = 0.0005
    .wrong-why = The error is not halved. The digits double.
    .other = 0.0001
    .other-why = One digit a step is what long division gains.
