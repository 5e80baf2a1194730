lesson-polynomial-division = Polynomial division
    .summary = Long division with powers of x in place of tens: divide, multiply back, subtract.
    .cost = Degrees n and m take at most n − m + 1 rounds of m + 1 multiplications each.
    .history = Al-Samawal divided polynomials in the 12th century, in a table with one column for each power. Today the same division, modulo 2, gives the checksums (CRC) of network packets.
polynomial-division-example-small = Two rounds
polynomial-division-example-classic = Missing powers
polynomial-division-example-root = Splitting off a root
polynomial-division-example-fractions = Fractions turn up
polynomial-division-example-stuck = Over Z it gets stuck
polynomial-division-example-modular = Modulo 5
polynomial-division-example-two = Two variables

polynomial-division-answer = { $answer }, after multiplying the dividend by { $multiplier }

polynomial-division-intro = Divide a = { $a } by b = { $b }, with one column for each power.
    .why = The leading term is the one with the highest power. Its exponent is the degree.
polynomial-division-intro-modular = Each coefficient counts only by its remainder on division by { $modulus }. “≡” means: equal in that sense.
polynomial-division-term = Divide the leading terms: { $division } = { $term }.
    .why = { $term } times the divisor starts with { $leading } too, so that will cancel.
polynomial-division-term-modular = Divide the leading terms: { $division } = { $term }.
    .why = Modulo { $modulus } no fraction is needed: { $product } ≡ { $leading }.
polynomial-division-product = Multiply back: { $left } = { $product }.
    .why = This much of the dividend is now accounted for, so it goes underneath.
polynomial-division-difference = Subtract: { $leading } cancels, and { $difference } is left.
    .why = Its degree { $left } is not yet below the divisor's { $degree }, so there is another round.
polynomial-division-last-difference = Subtract: { $leading } cancels, and { $difference } is left.
    .why = Its degree { $left } is below the divisor's { $degree }, so the divisor goes in no more.
polynomial-division-nothing-left = Subtract: everything cancels.
    .why = The multiples of the divisor have used up the whole dividend.
polynomial-division-stuck = Here it is stuck: { $division } would need a fraction.
    .why = The coefficients must stay whole, so ordinary division has no answer.
polynomial-division-scale = Start again, with the dividend multiplied by { $multiplier }.
    .why = Each round divides by { $leading } once, and there { $steps-count ->
        [one] is only one
       *[other] are at most { $steps }
    }. Now all come out even.
polynomial-division-end = The quotient is { $q } and the remainder { $r }.
    .why = Check: { $check }.
polynomial-division-end-exact = The quotient is { $q }. Nothing is left, so the divisor is a factor.
    .why = Check: { $check }.
polynomial-division-end-small = The quotient is 0, and all of { $r } is the remainder.
    .why = Its degree is below the divisor's from the start.
polynomial-division-end-pseudo = The pseudo-quotient is { $q } and the pseudo-remainder { $r }.
    .why = Check: { $check }.

polynomial-division-ask-term = What is the next term t of the quotient?
    .idea = Divide the leading term of what is left by the leading term of the divisor.
    .setup = What times { $by } gives { $leading }?
polynomial-division-ask-product = Multiply back. What goes underneath?
    .idea = The new term multiplies every term of the divisor.
    .setup = Multiply each term of { $b } by { $term }.
polynomial-division-ask-difference = Subtract. What is left?
    .idea = The minus before the bracket changes every sign in it.
    .setup = Add { $negated } to the line above, power by power.
polynomial-division-slip-sign = Mind the sign: t times the divisor must start just as the rest does.
polynomial-division-slip-undivided = That is the leading term itself. It has yet to be divided by { $by }.
polynomial-division-slip-first-only = That is only the first term. Multiply the whole divisor.
polynomial-division-slip-bracket = The minus applies to every term in the bracket, not only to the first.
polynomial-division-slip-added = You added. Subtract, so that the leading term cancels.
polynomial-division-line-start = r ← a;  q ← 0
    .note = r = { $r }
    .why = r is what is still to be divided, and q the quotient so far.
polynomial-division-line-test = while deg r ≥ deg b:
    .yes = b still goes in
    .no = b goes in no more
    .why = “deg” is the degree, the highest exponent. Here r = { $r } and b = { $b }.
polynomial-division-line-stuck = if t needs a fraction:
    .yes = it does
    .no = it does not
    .why = Over Z the leading term of b has to go into that of r exactly.
polynomial-division-line-scale = r ← m · a;  q ← 0
    .note = r = { $r }
    .why = m is a power of the leading coefficient of b, with one factor for each round.
polynomial-division-line-term = t ← lead r ÷ lead b;  q ← q + t
    .note = t = { $t }
    .why = “lead” is the leading term. The quotient so far is { $q }.
polynomial-division-line-product = p ← t · b
    .note = p = { $p }
    .why = t was chosen so that p has the same leading term as r.
polynomial-division-line-subtract = r ← r − p
    .note = r = { $r }
    .why = The leading terms cancel, so the degree of r falls.
polynomial-division-line-return = return q, r
    .note = q = { $q }
    .why = What could not be divided is the remainder, { $r }.
polynomial-division-scrap-factor = Divide the coefficients.
polynomial-division-scrap-factor-modular = Which number times { $below } leaves the remainder { $above }? Try them, or use the inverse.
polynomial-division-scrap-power = To divide the powers, subtract their exponents.
polynomial-division-scrap-multiply = Multiply the coefficients, and add the exponents.
polynomial-division-scrap-subtract = Subtract within the column of this power.
polynomial-division-scrap-scale = The leading coefficient of the divisor, once for each round of the division.
polynomial-division-reason-start = At the start q is 0 and r is all of a, so a = q · b + r holds.
    .why = Only r is too large for a remainder.
polynomial-division-reason-moved = A round takes { $t } · b out of r, and puts { $t } into q.
    .why = What r loses, q · b gains. So the equation still holds.
polynomial-division-reason-degree = Each round cancels the leading term of r, so its degree falls.
    .why = It cannot fall for ever: in the end r is 0 or of lower degree than b.
polynomial-division-reason-unique = No other quotient would do.
    .why = It would change r by a multiple of b, and so give it at least the degree of b.
polynomial-division-reason-ask = Why are only the leading terms divided?
    .idea = What happens to r in the subtraction?
    .right = So that the leading term of r cancels.
    .right-why = Then the degree falls. The subtraction takes care of the other terms.
    .wrong = The other terms are negligible.
    .wrong-why = Nothing is neglected: the whole divisor is multiplied back.
    .other = To avoid fractions.
    .other-why = Fractions can turn up all the same, as in x² ÷ (2x).

## Pseudo-remainders

lesson-pseudo-remainders = Polynomials over Z
    .summary = A gcd without fractions: pseudo-division makes the coefficients explode, and subresultants tame them.
    .cost = Left alone, the length of the coefficients more than doubles with each step. Primitive parts are the shortest, at the price of many gcds. Subresultants need no gcd, and their length grows only in proportion to the steps. On Knuth's example the three reach 35, 4 and 6 digits.
    .history = Subresultants, certain determinants of the coefficients, go back to Sylvester. George Collins made an algorithm of them in 1967, and Brown and Traub simplified it in 1971. Knuth's pair of degrees 8 and 6, one of the examples here, is from The Art of Computer Programming.
pseudo-remainders-method-subresultant = subresultants
pseudo-remainders-method-pseudo = pseudo-remainders
pseudo-remainders-method-primitive = primitive parts
pseudo-remainders-example-small = A cubic and a quadratic
pseudo-remainders-example-knuth = Knuth: 35 digits
pseudo-remainders-example-tamed = The same with subresultants
pseudo-remainders-example-known = A factor known in advance
pseudo-remainders-example-content = A common content
pseudo-remainders-example-two = Two variables

pseudo-remainders-chart = The longest coefficient of each polynomial

pseudo-remainders-over-a-field = Over Q or modulo a prime every division works, so there is no need for pseudo-division. Use --method divide, or --over Z.
pseudo-remainders-gave-up = A coefficient has reached { $digits } digits, and the limit is { $limit }. Use --method subresultant or primitive, which keep them short.

pseudo-remainders-intro = Find the gcd without using any fraction.
    .why = A division can then fail, so each dividend is first multiplied until it works.
pseudo-remainders-intro-fails = Ordinary division fails at once: { $division } would need a fraction.
    .why = So each dividend is first multiplied until it works. That is pseudo-division.
pseudo-remainders-split = The contents, the gcds of the coefficients, are { $first } and { $second }.
pseudo-remainders-go-on-primitive = Keep their gcd c = { $c }. Dividing by them gives the primitive parts, the new a and b.
pseudo-remainders-go-on-whole = Their gcd c = { $c } is kept for the end. From here on, such factors do no harm.
pseudo-remainders-swapped = The higher degree comes first.
pseudo-remainders-divide = The degrees differ by k = { $gap }, so the long division has { $rounds } { $rounds-count ->
        [one] round
       *[other] rounds
    }. Multiply a by m = { $m }.
pseudo-remainders-pseudo = The extra factor stays in the remainder, which reaches { $digits }.
pseudo-remainders-primitive = Then divide the remainder by its content d = { $d }, to keep the numbers short.
pseudo-remainders-subresultant = Earlier multipliers come back in this remainder, as d = −g · hᵏ = { $known }. Divide by it.
pseudo-remainders-subresultant-first = At first d = −g · hᵏ = { $known } only sets the sign. Later, while degrees fall by 1, d is the m before.
pseudo-remainders-exact = Nothing is left, so the divisor is the gcd, apart from a constant factor.
pseudo-remainders-too-long = A coefficient has { $digits } digits, more than the limit of { $limit }. The work stops.
    .why = Each step more than doubles the length. The other two methods avoid that.
pseudo-remainders-go-on = So far the gcd is { $gcd }. Go on with it and the next polynomial.
    .why = A divisor of them all must divide these two.
pseudo-remainders-end = The gcd is { $gcd }.
    .why = It is c = { $common } times { $part }, the primitive part of the last divisor.

pseudo-remainders-ask = Pseudo-divide { $a } by { $b }. Give multiplier; remainder.
    .idea = Each round of the long division divides by the leading coefficient once.
    .setup = m is { $leading } to the power { $rounds }. Divide m · a by b.
pseudo-remainders-slip-short = One factor is missing: the rounds are one more than the difference of degrees.
pseudo-remainders-ask-gcd = The last divisor is { $last }. What is the gcd?
    .idea = Drop the factor that the steps brought in, and put back the common content.
    .setup = Divide by the gcd of the coefficients, lead with a plus, and multiply by { $common }.
pseudo-remainders-slip-content = The common content c from the first step belongs to the gcd too.
pseudo-remainders-slip-last = Only its primitive part counts, times the common content c.
pseudo-remainders-line-contents = c ← gcd of the contents
    .note = c = { $c }
    .why = The content of a polynomial is the gcd of its coefficients.
pseudo-remainders-line-parts = a, b ← their primitive parts
    .note = contents taken out
    .why = A polynomial divided by its content is its primitive part.
pseudo-remainders-line-first-factors = g ← 1;  h ← −1
    .note = g = { $g }, h = { $h }
    .why = g and h keep track of the factors that the multipliers bring in. As yet there are none; the −1 only sets signs.
pseudo-remainders-line-test = while b ≠ 0:
    .yes = go on
    .no = b is 0, so stop
    .why = This is Euclid's loop. Here b = { $b }.
pseudo-remainders-line-multiplier = m ← (lead b)ᵏ⁺¹
    .note = k = { $k }, m = { $m }
    .why = k is the degree of a minus that of b, and “lead” the leading coefficient.
pseudo-remainders-line-remainder = r ← (m · a) mod b
    .note = r = { $r }
    .why = Thanks to m, every round of this division comes out without a fraction.
pseudo-remainders-line-content = d ← content of r
    .note = d = { $d }
    .why = It is the largest factor that can be taken out, but it costs a gcd.
pseudo-remainders-line-known = d ← −g · hᵏ
    .note = d = { $d }
    .why = By the subresultant theorem d divides every coefficient of r. It takes no gcd.
pseudo-remainders-line-next-factors = g ← lead b;  h ← h·(−g/h)ᵏ
    .note = g = { $g }, h = { $h }
    .why = These two give the d of the next division.
pseudo-remainders-line-move = a, b ← b, r
    .note = b = { $b }
    .why = The divisor is divided by the remainder next.
pseudo-remainders-line-move-reduced = a, b ← b, r ÷ d
    .note = b = { $b }
    .why = The divisor is divided next, by the remainder without its factor d.
pseudo-remainders-line-return = return c · primitive(a)
    .note = the gcd is { $gcd }
    .why = The content of a came in on the way and goes. The true common content is c.
pseudo-remainders-scrap-content = The content: the gcd of all coefficients.
pseudo-remainders-scrap-d = −g · hᵏ, with the g and h that the division before has left.
pseudo-remainders-scrap-h = The new h, from the old one and the new g = { $g }.
pseudo-remainders-reason-split = Each polynomial is its content times a primitive part, whose content is 1.
    .why = A product of primitive polynomials is primitive (Gauss), so the two parts can be treated separately.
pseudo-remainders-reason-line-split = gcd = gcd of the contents · gcd of the primitive parts
pseudo-remainders-reason-multiply = Multiplying a by m = { $m } changes only its content.
    .why = A primitive polynomial divides m · a if and only if it divides a.
pseudo-remainders-reason-kept = As with Euclid, m · a and b have the same common divisors as b and r.
    .why = Taking a constant out of r does no harm either: the primitive ones stay.
pseudo-remainders-reason-line-kept = a and b share the same primitive divisors as b and { $r }
pseudo-remainders-reason-last = So the primitive part of the last divisor is the gcd of the primitive parts.
    .why = The gcd of the contents, c = { $c }, was set aside and now comes back.
pseudo-remainders-reason-growth = The methods differ only in what they take out of r: nothing, its content, or a known factor.
    .why = So all three find the same gcd, with numbers of different length on the way.
pseudo-remainders-reason-known = Subresultants use that the multipliers m return as factors of later remainders.
    .why = While the degrees fall by 1, d is just the last m. That d always divides r is a theorem on determinants, not proved here.
pseudo-remainders-reason-ask = Why may a be multiplied by m?
    .idea = What does a constant factor change, and what does it leave?
    .right = Only the content changes.
    .right-why = The primitive common divisors stay, and the content was settled first.
    .wrong = The gcd never changes.
    .wrong-why = It can: x and 2 have the gcd 1, but 2x and 2 have the gcd 2.
    .other = b is multiplied by m too.
    .other-why = b stays as it is. Only the dividend is multiplied.
