lesson-relation = Integer relations
    .summary = Find whole numbers that combine real numbers to 0, or show that no small ones do.
    .cost = To find coefficients of d digits among n numbers takes a little more than n · d digits of each number. With fewer, false relations appear. The number of iterations grows like a polynomial in n and d.
    .history = Ferguson and Forcade gave the first method that works for any count of numbers, in 1979. Håstad, Just, Lagarias and Schnorr followed in 1986 with HJLS. Ferguson and Bailey's PSLQ of 1992 is in essence equivalent to it. The twin problem is a continued fraction for several numbers: good fractions with one common denominator. Szekeres proposed one in 1970 and conjectured that it meets all the best approximations. Bettina Just's variant of HJLS was the first whose error provably falls like a power of the denominator above the first. Rössner and Schnorr reached the best possible exponent, Dirichlet's, in 1996. Lagarias's geodesic continued fraction of 1994 takes its fractions from reduced lattice bases.

relation-method-pslq = by PSLQ
relation-method-lll = by LLL
relation-example-square = Multiplying out (1 + √2)²

relation-example-polynomial = The polynomial of √2 + √3
relation-example-machin = Machin's formula for π
relation-example-none = None between 1, π and e
relation-example-false = Too few digits deceive
relation-example-decimal = Which fraction is this?
relation-example-logarithms = Factors from logarithms

setting-relation-digits = Search with N digits (enough for the greatest coefficient)
setting-relation-max-coefficient = Look for coefficients up to N in size (1000)

relation-residual = residual
relation-bound = bound L
relation-candidate = candidate
relation-goal = goal for the bound
relation-numbers = The numbers
relation-triangle = H, rounded
relation-candidates = Candidates, and their residuals
relation-row-refuted = { $candidate } is false
relation-row-doubtful = { $candidate } may be chance
relation-row-found = { $candidate } holds
relation-row-none = none up to { $excluded }

relation-answer-none = no relation with coefficients up to { $excluded }
relation-answer-undecided = no relation with coefficients up to { $excluded }; the digits decide no more
relation-answer-nothing = too few digits to decide
relation-answer-larger = none found within the limit; beyond it: { $larger }

## Narration

relation-intro = Find a relation: whole factors up to { $limit }, not all 0, that give the sum 0.
relation-idea-pslq = A residual is how far a sum is from 0. The matrix H, made in step 1, steers the search, with weights from γ = √1.4 ≈ { $gamma }.
relation-idea-lll = Each candidate is such a row of factors. Its residual is the size of its sum.
relation-idea-decimals = A typed decimal counts only for the digits that it has, here { $digits }. H is no more exact than that.
relation-exchange = Row { $upper } of H weighs { $weight }. Swap it with row { $lower }, and reduce.
relation-magnify = Magnify the sums by one more digit, and reduce: LLL makes { $swaps } { $swaps-count ->
        [one] swap
       *[other] swaps
    }.
relation-best = Of these candidates { $candidate } is best: its sum misses 0 by about { $residual }.
relation-best-zero = The sum of { $candidate } is 0, as far as the digits tell.
relation-best-bound = { $candidate } misses 0 by about { $residual }. No relation is shorter than { $bound }.
relation-refute = { $candidate } seems to fit, but with { $digits } digits it misses 0 by { $residual }.
    .why = With few digits some sum always looks like 0. That is why a find is checked.
relation-doubt = { $candidate } fits the decimals, but with so few digits that may be chance.
    .why = Type more digits, or a fraction such as 1/2 if the value is exact.
relation-found-exact = { $equation }.
    .why = Check: multiplied out exactly, all terms cancel. So this is a proof.
relation-found-digits = { $equation }.
    .why = It still holds with { $digits } digits. That is strong evidence, not a proof.
relation-found-typed = { $equation }.
    .why = It fits all { $digits } typed digits. That is evidence, not a proof.
relation-none = There is no relation with coefficients up to { $excluded }. A larger one may exist.
    .why = No relation is shorter than { $bound }, so some coefficient is at least { $bound } ÷ √{ $count } in size.
relation-excluded = Coefficients up to { $excluded } are ruled out.
relation-nothing-excluded = Nothing is ruled out.
relation-out-of-digits = The digits are used up. { $outcome }
    .why = To reach { $limit }, search with more digits: raise --digits.
relation-short-decimals = The typed digits are used up. { $outcome }
    .why = Type more digits, or a fraction such as 1/2 if the value is exact.
relation-larger = { $candidate } holds, but has a coefficient above the limit { $limit }.
    .why = { $outcome } Raise --max-coefficient to accept it.

## Questions

relation-ask-complete = { $others } ≈ { $sum }. Which multiple of { $name } brings that nearest to 0?
    .idea = This is Euclid's step: find the whole multiple that leaves the least.
    .setup = Divide { $sum } by { $value }, round, and change the sign.
relation-slip-sign = That doubles the sum. The multiple must cancel it.
relation-slip-farther = The multiple on the other side comes nearer to 0.
relation-ask-row = Which row k of H has the greatest weight γᵏ·|Hₖₖ|, with γ ≈ { $gamma }?
    .idea = Multiply each entry of the diagonal by γ as often as its row number says.
    .setup = Compare { $products }.
relation-slip-unweighted = That entry is the largest, but a later row counts γ times more for each place.
relation-ask-exact = Multiplied out with exact roots and fractions, the sum is 0. What is that?
    .idea = Ask yourself whether anything was rounded.
    .setup = Exact arithmetic leaves no digit unknown.
relation-ask-digits = The sum is 0 as far as { $digits } digits can tell. What is that?
    .idea = Ask yourself whether anything was rounded.
    .setup = Could the sum differ from 0 after digit { $digits }?
relation-choice-proof = a proof
relation-choice-evidence = only evidence
relation-slip-proof = The sum could still differ from 0 in a later digit.
relation-slip-evidence = Nothing was rounded here, so no doubt is left.
relation-ask-none = The bound has reached { $bound }, and no sum is 0. What follows?
    .idea = The bound says how long a relation must be at least.
    .setup = Does it say anything about relations longer than { $bound }?
relation-choice-never = there is no relation
relation-choice-not-small = there is no small one
relation-slip-never = A relation longer than the bound may still exist. No search can exclude them all.

## Refusals

relation-bad-count = Give from 2 to { $limit } numbers, such as pi/4 "atan(1/5)" "atan(1/239)".
relation-bad-coefficient = The greatest coefficient must be at least 1 and have at most { $limit } digits.
relation-spread = The numbers differ too much in size. The limit is { $limit } powers of ten.

## The listing

relation-line-set-up = make H from the numbers
    .note = done
    .why = Row i of H is the i-th unit vector, without its part along (x₁, x₂, …).
relation-line-repeat = repeat:
    .note = the first pass
    .why = The first candidates each take one number once.
relation-line-check = if a sum ≈ 0 and holds: return
    .yes = one fits: check it
    .no = none fits
    .why = A sum that vanishes at the working digits is checked with more, or exactly.
relation-line-give-up = if L is high enough: none
    .yes = stop here
    .no = L = { $bound }, so go on
    .why = n factors up to { $limit } have a length of at most { $limit }·√n. Running out of digits ends it too.
relation-line-first-reduce = reduce H, if any q is not 0
    .note = { $entry } ÷ { $diagonal } → { $q }
    .why = Row { $i } minus { $q } times row { $j } gives about { $row }. The opposite move: candidate { $j } plus { $q } times candidate { $i } gives { $candidate }.
relation-line-choose = k ← row of greatest γᵏ·|Hₖₖ|
    .note = k = { $k }
    .why = A heavy row stands above a lighter one, so a swap gains. Any γ² above 4/3 would do.
relation-line-exchange = swap rows k and k+1
    .note = { $k } and { $next }
    .why = That goes for H and for the candidates. Later H is reduced down its rows, each from right to left.
relation-line-turn = turn columns k, k+1 of H
    .yes = row { $i }: { $after }
    .no = no column k+1
    .why = Row k had (a, b) ≈ { $corner }, of length r ≈ { $length }. In each row (u, v), here { $before }, becomes (au + bv, av − bu)/r.
    .no-why = H is still a triangle, so nothing rotates. But if Hₖₖ is negative, its column is negated.
relation-line-reduce = reduce H:  q ← round Hᵢⱼ/Hⱼⱼ
    .note = { $entry } ÷ { $diagonal } → { $q }
    .why = Row { $i } minus { $q } times row { $j } gives about { $row }. The opposite move: candidate { $j } plus { $q } times candidate { $i } gives { $candidate }.
relation-line-bound = L ← 8/9 ÷ max |Hⱼⱼ|
    .note = L = { $bound }
    .why = L is rounded down, but never falls below 1 or an earlier L. No relation is shorter.
relation-line-magnify = magnify the sums tenfold
    .note = done
    .why = All numbers are multiplied by one factor, ten times the last, and cut to whole ones: { $magnified }. The first factor gives the largest two or three digits.
relation-line-lll = reduce rows (32·m, sum) by LLL
    .note = { $swaps } { $swaps-count ->
        [one] swap
       *[other] swaps
    }
    .why = Each row is a candidate with its sum. The factor 32 makes the cut digits matter less.
relation-line-least = L ← least |bⱼ*| ÷ 32, lowered
    .note = L = { $bound }
    .why = No row is shorter than the least height |bⱼ*|. A little is taken off for the cut digits.

## Scrap paper

relation-scrap-tail = sⱼ is the length of the numbers from xⱼ on.
relation-scrap-diagonal = On the diagonal: Hⱼⱼ = sⱼ₊₁ ÷ sⱼ. Above it stand zeros.
relation-scrap-below = Below the diagonal: Hᵢⱼ = −xᵢ · xⱼ ÷ (sⱼ · sⱼ₊₁).
relation-scrap-weight = The weight of row { $k }: γᵏ times its entry on the diagonal.
relation-scrap-bound = 1 over the largest entry of the diagonal. The 8/9 is a safety margin for rounding.
relation-scrap-magnified = The magnified sum of the candidate { $name } = { $candidate }.
relation-scrap-sum = The candidate's sum, here with six decimals.

## The reason

relation-reason-plane = A relation m is a whole vector at right angles to x. All such vectors lie in one plane.
    .why = H lists the shadows of (1, 0, …), (0, 1, …), … on it. Axis 1 runs along the first shadow, hence the zeros.
relation-reason-whole = After subtracting and swapping, the rows are still shadows of whole vectors.
    .why = m lies in the plane too, say at (y₁, y₂, …). Its dot product with each row is whole.
relation-reason-line-whole = H₁₁·y₁,  H₂₁·y₁ + H₂₂·y₂,  … are whole
relation-reason-bound = Take the first yⱼ that is not 0. Then the product of row j is just Hⱼⱼ·yⱼ.
    .why = It is whole, so at least 1 in size. If the diagonal is small, m must be long.
relation-reason-line-bound = |m| ≥ 1 ÷ max |Hⱼⱼ|, and that maximum is about { $largest }
relation-reason-shrink = Say row k+1 ends in (a, b). The swap and the turn make √(a² + b²) the new Hₖₖ.
    .why = That is smaller, since reducing kept a below Hₖₖ/2, and the weights kept b below Hₖₖ/γ.
relation-reason-line-shrink = a² + b² ≤ (1/4 + 1/γ²) · Hₖₖ² < Hₖₖ²
relation-reason-sink = The next entry of the diagonal grows by the same factor, so size only moves down.
    .why = At the bottom it is lost: a swap of the last two rows at least halves the last entry.
relation-reason-match = Let tᵢ be the sum of candidate i. So weighted, the rows add up to 0, the shadow of x.
    .why = That stays so, because each move on the rows is undone by the opposite move on the candidates.
relation-reason-line-match = t₁ · row 1 + t₂ · row 2 + … = 0
relation-reason-corner = In the last column just two terms cancel, in size about { $upper } and { $lower }.
    .why = If the lowest entry became 0, a sum would have to be 0. Often one gets there sooner, so all are checked.
relation-reason-magnified = Write beside each candidate its sum, greatly magnified.
    .why = A relation has the sum 0, so its row stays short. All other rows grow.
relation-reason-line-short = relation = a row that stays short
relation-reason-short = These rows form a lattice, and LLL finds nearly its shortest vector.
    .why = Once the sums are magnified enough, only a relation is that short.
relation-reason-least = No vector of a lattice is shorter than the least height of its basis.
    .why = So that height gives a bound: no relation can be shorter either.
relation-reason-squeeze = Over many steps the bound rises, yet it can never pass the length of a relation.
    .why = So the search ends: all small relations are ruled out, or a candidate reaches the sum 0 first.
relation-reason-evidence = The residuals fall even without a relation, as the candidates get longer.
    .why = So a tiny sum proves nothing by itself, and a find is checked with more digits.
relation-reason-ask = The bound has passed 100, and nothing was found. What is certain?
    .idea = What does the bound speak about?
    .right = No relation is shorter than 100.
    .right-why = The bound holds for every relation, also for those that were never tried.
    .wrong = There is none.
    .wrong-why = A longer relation may still exist.
    .other = 100 candidates have failed.
    .other-why = The bound is a length, not a count of tries.
