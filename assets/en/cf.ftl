lesson-cf = Continued fractions
    .summary = Write any number as a fraction within a fraction, and find the best fractions near it.
    .cost = Each term costs one division. The denominators grow at least as fast as the Fibonacci numbers, and for most numbers each term gives about one more decimal. A period is shown in round brackets; that of √n can have more than √n terms.
    .history = Bombelli used such fractions for square roots in 1572, and Huygens to choose the gears of a planetarium. Euler found the terms of e in 1737, and Lagrange proved in 1770 that quadratic irrationals repeat. Zu Chongzhi knew 355/113 for π in the fifth century.

setting-cf-terms = Give at most N terms (12 where they neither end nor repeat)

cf-example-fraction = A fraction
cf-example-pi = π: 22/7 and 355/113
cf-example-year = Leap years
cf-example-root = A root repeats
cf-example-golden = The golden ratio
cf-example-e = The pattern in e
cf-example-negative = A negative number

cf-error = off by about

cf-too-many-terms = The terms do not end or repeat within the limit of { $limit } for a number of this length. Ask for the first few, as in --terms 20.
cf-too-many-inexact = For a number that is known only by its digits, --terms can be at most { $limit }.
cf-unsettled = Thousands of digits do not settle the next term. The number may be exactly a fraction, but digits cannot prove that.
cf-from-period = The periodic part y contains itself. Folding it gives { $equation }, and so this root.

## Narration

cf-intro-fraction = Write x = { $x } as a fraction within a fraction, with every numerator 1.
cf-intro-real = Which simple fractions come closest to x = { $x }?
cf-intro-year = A year has { $days } days. Each fraction near that is a rule for leap days.

cf-term = { $split }. The rest, turned over, is { $next }.
cf-last-term = { $name } = { $a } is a whole number, so there is no rest to turn over.
cf-why-below = The convergent is p/q = { $convergent }, about { $error } too small.
cf-why-above = The convergent is p/q = { $convergent }, about { $error } too large.
cf-why-floor = Round down, not towards 0: then the rest is positive, as is every later term.
cf-why-leap = { $leaps-count ->
        [0] With no leap days, the calendar is
        [one] With { $leaps } leap day in { $years } years, Caesar's rule, it is
       *[other] With { $leaps } leap days in { $years } years, the calendar is
    } a day off after { $drift } years.

cf-end-exact = { $statement }. That is short for the fraction in the picture.
    .why = The terms end for every fraction, since they are the quotients of Euclid's algorithm.
cf-end-year = { $statement }, and each p/q is a leap rule.
    .why = Ours, 97 leap days in 400 years, is easy to count, but 8 in 33 is closer.
cf-end-periodic = { $end } is { $start } again, so the terms in brackets repeat for ever: { $statement }.
    .why = They never end, so x is no fraction. The table goes on with them as far as you like.
cf-end-enough = { $statement }, and every term is certain.
    .why = Check: { $check } is off by about { $error }.
cf-end-unsettled = { $statement }: thousands of digits do not settle the next term.
    .why = x may be exactly a fraction, but digits cannot prove that, so none is guessed.

## Questions

cf-slip-rounded = That a is above the number. Always round down, never to the nearest.
cf-slip-truncated = That a is above the number. Below 0, rounding down leads away from 0.
cf-slip-no-term = Multiply the last fraction's top and bottom by the term before you add.
cf-slip-order = The term multiplies the last fraction, not the one before it.
cf-rationalise = Whole part, rest, and the rest turned over
cf-gap = gap
cf-miss = error
cf-idea = Split off the whole part a, a term. Turn the rest over, and repeat. Ending early gives a fraction p/q near x, a convergent.
cf-why-first = New p = a · last p + the p before, and q likewise: { $convergent }.
cf-why-last = The last p/q is x itself: { $convergent }.
cf-ask-row = Write the row of { $name } = { $x }: its whole part a, then p and q.
    .idea = Round down for a. Then p is a times the last p, plus the one before, and q likewise.
    .setup = a = { $a }, p = { $p } and q = { $q }.
cf-ask-rest = Split the whole part a off { $name } = { $x }, and turn the rest over.
    .idea = To clear a root from below, widen by the same sum with the other sign.
    .setup = { $name } = { $near }, so the rest is { $rest }. Swap top and bottom, widen, and cancel.
cf-slip-conjugate = The sum that you widen by has the other sign, and it ends up on top.

## The listing

cf-line-start = p′, q′, p, q ← 0, 1, 1, 0
    .note = the first two rows
    .why = p/q is the latest fraction, and p′/q′ the one before. These values make the first one a/1.
cf-line-test = until x repeats or enough:
    .yes = go on
    .no = stop
    .why = A value of x that returns brings back all that followed it.
cf-line-term = a ← whole part of x
    .note = a = { $a }
    .why = That is the greatest whole number that is not above x. It is called a term.
cf-line-numerator = p, p′ ← a·p + p′, p
    .note = { $a } · { $p_prime } + { $old } = { $p }
    .why = The new numerator comes from the last two. The last one moves on to p′.
cf-line-denominator = q, q′ ← a·q + q′, q
    .note = { $a } · { $q_prime } + { $old } = { $q }
    .why = The same for the denominator. p/q is called a convergent.
cf-line-is-whole = if x = a: stop
    .yes = no rest is left
    .no = a rest is left
    .why = A rest of 0 cannot be turned over.
cf-line-turn = x ← 1/(x − a)
    .note = x = { $x }
    .why = The rest is between 0 and 1. Turned over it is above 1, and has a whole part again.
cf-line-return = return all terms a
    .note = the column a
    .why = They are written as a list, with a semicolon after the whole part.

## Scrap paper

cf-scrap-estimate = A few decimals of the root are enough to see the whole part.
cf-scrap-p = The term times the last p, plus the p before it.
cf-scrap-q = The term times the last q, plus the q before it.
cf-scrap-rest = Take the whole part off.
cf-scrap-swap = To turn a fraction over, swap its top and bottom.
cf-scrap-digits = The tutor divides with many more decimals than it shows, so no term is a guess.
cf-scrap-conjugate = The bottom times { $conjugate } has no root, since (u − v)(u + v) = u² − v².
cf-scrap-widen = So multiply top and bottom by { $conjugate }, and cancel.

## The reason

cf-reason-exact = Each step is an exact equation: { $first } and { $second }.
    .why = Put one into the other and simplify. The last two p stand on top, and the last two q below.
cf-reason-rule = Now put in { $third }, and multiply top and bottom by x₃.
    .why = x₃ gets the factors { $p } and { $q }. That is the rule for p and q.
cf-reason-cut = Ending the fraction drops 1/{ $rest }, as if { $rest } were endlessly large.
    .why = Then only the factors of { $rest } count in the last line, and they give { $last }.
cf-reason-between = Dropping a rest makes its denominator smaller, so the one above larger, and so on.
    .why = So the fractions fall on both sides of x in turn. It lies between { $last } and { $before }.
cf-reason-close = p·q′ − p′·q starts as ±1. The rule adds a·p·q to both products, so it stays ±1.
    .why = So neighbours differ by 1/(q·q′), and { $last } is off by less than { $gap }.
cf-reason-ask = The next term is very large. What does that say about the last p/q?
    .idea = How large is the next denominator then, and how large the gap?
    .right = It is very close to x.
    .right-why = The next q is large, so the gap is tiny. For π, the term 292 follows 355/113.
    .wrong = It is far from x.
    .wrong-why = A large term is a tiny rest turned over, so little was dropped.
    .other = Nothing at all.
    .other-why = The error is below 1 over q times the next q, and the next q grows with the term.
