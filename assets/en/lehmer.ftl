lesson-lehmer = Lehmer's method
    .summary = Let the leading digits of two long numbers decide several of Euclid's divisions at once.
    .cost = A computer takes as many leading digits as fit a machine word, and each round then removes about half a word or more. That saves a large constant factor. The time still grows with the square of the length: ten times the digits take a hundred times as long.
    .history = Derrick Henry Lehmer described it in 1938, before there were electronic computers, in “Euclid's Algorithm for Large Numbers”. Knuth gives it as Algorithm L, and libraries for long numbers use it to this day.

lehmer-method-lehmer = by leading digits

lehmer-example-e = The digits of e
lehmer-example-fibonacci = Fibonacci numbers
lehmer-example-unequal = Unequal lengths

lehmer-numbers = The long numbers
lehmer-ratio = The ratio: { $low } to { $high }
lehmer-lengths = Their digits
lehmer-column-row = row of M
lehmer-cost = { $passes } { $passes-count ->
        [one] pass
       *[other] passes
    } for { $divisions } { $divisions-count ->
        [one] division
       *[other] divisions
    }
lehmer-saving = The work on the uncut numbers came to { $cost }.

## Narration

lehmer-idea = Dividing long numbers is slow, but their first { $digits } digits decide most quotients.
lehmer-lead = Cut the last { $dropped-count ->
        [one] digit
       *[other] { $dropped } digits
    } off both numbers: x = { $x } and y = { $y } are left.
    .why = Whatever was cut off, a/b lies between V = { $low } and U = { $high }.
lehmer-agree-first = { $one } and { $other } both have the whole part { $q }, so a/b has it too.
    .why = The rows of M say how the pair is made from a and b. The lower moves up, and the new one is { $sum }.
lehmer-agree = Go on with divisor over remainder: { $one } and { $other } both give { $q }.
    .why = a and b can wait. The new row of M is { $sum }.
lehmer-disagree = { $one } gives { $p }, but { $other } gives { $q }.
    .why = The bounds have drifted apart. The leading digits settled { $count } { $count-count ->
        [one] quotient
       *[other] quotients
    }.
lehmer-disagree-at-once = { $one } gives { $p }, but { $other } gives { $q }.
    .why = The leading digits cannot settle even the first quotient.
lehmer-apply = Each row of M, times a and b, gives a new long number: { $a } and { $b }.
    .why = These four multiplications, one pass, stand for { $count } long { $count-count ->
        [one] division
       *[other] divisions
    } of Euclid's.
lehmer-divide-long = So divide the long numbers themselves: { $division }.
    .why = This happens when the quotient is large, or the ratio is near a whole number.
lehmer-divide-short = Divide as usual: { $division }.
    .why = The numbers are now so short that there is nothing to cut off.

## Questions

lehmer-ask-heads = Keep the first { $digits } digits of a, and cut b at the same place. What is left?
    .idea = Both numbers lose the same number of digits, so that their ratio stays about the same.
    .setup = Cover the last { $dropped-count ->
        [one] digit
       *[other] { $dropped } digits
    } of each number.
lehmer-slip-rounded = The digits are cut off, not rounded up.
lehmer-slip-unequal = b is shorter, so it keeps fewer digits. Otherwise the ratio would change.
lehmer-ask-agree = The true ratio lies between { $one } and { $other }. Is its quotient certain?
    .idea = It is certain if both bounds have the same whole part.
    .setup = Work out the whole parts of { $one } and { $other }.
lehmer-choice-certain = certain
lehmer-choice-open = not certain
lehmer-slip-certain = The whole parts differ, and the true ratio could have either.
lehmer-ask-row = Give the whole part of { $one } and { $other }, then the new row of M.
    .idea = The new row is the upper row of M minus q times the lower.
    .setup = q is { $q }. Work out { $upper } − { $q } · { $lower }.

## The listing

lehmer-line-lead = if a is long: U, V ← bounds
    .yes = from { $x } and { $y }
    .no = nothing to cut off
    .why = With the leading digits x and y, U is (x + 1)/y and V is x/(y + 1). M starts anew.
lehmer-line-agree = while ⌊U⌋ = ⌊V⌋:  q ← ⌊U⌋
    .yes = both are { $q }
    .no = they differ
    .why = ⌊U⌋ is the whole part of U. The true ratio lies between { $U } and { $V }.
lehmer-line-note = U, V ← divisor/rest;  q to M
    .note = M = { $M }
    .why = Each bound becomes divisor over remainder. In M the lower row moves up.
lehmer-line-apply = if any q: (a, b) ← M·(a, b)
    .yes = a is now { $a }
    .no = there was none
    .why = The rows of M say how often the old a and b are in the new ones.
lehmer-line-divide = else: (a, b) ← (b, a mod b)
    .note = b is now { $b }
    .why = One plain step of Euclid, so that every round makes progress.
lehmer-scrap-cut = That drops the last { $dropped-count ->
        [one] digit
       *[other] { $dropped } digits
    }.
lehmer-scrap-first-row = The two products of the first row, added, give the new a.
lehmer-scrap-second-row = Those of the second row give the new b.
lehmer-scrap-product = An entry of the matrix times a long number. Such products are where the time goes.

## The reason

lehmer-reason-bounds = The digits that are cut off are worth less than 1 in the last place kept.
    .why = So adding 1 above makes the ratio too large, and adding 1 below too small.
lehmer-reason-whole = Both bounds have the whole part { $q }, and so has everything between them.
    .why = That is Euclid's quotient of the long numbers, found without dividing them.
lehmer-reason-turn = Take { $q } from all three, and turn them over: a/b becomes b/r.
    .why = The order is reversed, but the middle stays in the middle. So it goes on.
lehmer-reason-stop = With each turn the bounds drift apart, until a whole number parts them.
    .why = Then the quotient depends on the digits that were cut off, and the round ends.
lehmer-reason-matrix = Each remainder is s · a + t · b, and s and t follow from the quotients alone.
    .why = The rows of M are the s and t of the last two. The others are never worked out.
lehmer-reason-ask = Why are there two short fractions rather than one?
    .idea = What is known about the digits that were cut off?
    .right = They enclose the true ratio.
    .right-why = So their agreeing proves the quotient. One alone would only be a guess.
    .wrong = One is for a and one for b.
    .wrong-why = Both stand for a/b: one is a little too large, and one too small.
    .other = Their mean is more exact.
    .other-why = No mean is taken. A quotient counts only if both give it.
