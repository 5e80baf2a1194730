## What the rings share

setting-ring = Read the numbers as members of this ring
setting-over = Read polynomials with fractions (Q) or whole numbers (Z) as coefficients
setting-mod = Read polynomials modulo the prime P

ring-over-integers = { $task } over Z
ring-degree = degree { $size }
ring-norm = norm { $size }
ring-gcd-is = gcd = { $gcd }
ring-cost-digits = { $count } { $count-count ->
        [one] digit
       *[other] digits
    }

ring-divide-by-zero = You cannot divide by 0: no remainder could be smaller than it.
ring-not-euclidean = Over Z and in two variables division can fail: x ÷ 2 would need a fraction. Use --method subresultant, primitive or pseudo.
ring-too-long = The numbers in this calculation could grow too long. The limit is { $limit } digits.
ring-too-much-work = The coefficients grow so fast here that the steps would take too long. The limit is about a second of arithmetic. For a gcd in one variable, --result without a method takes a faster route.
ring-too-bulky = This polynomial is too large. The limit is { $limit } digits, counted as its degree times its longest coefficient.
ring-modulus-too-long = To step through, the degree times the digits of the modulus may be at most { $limit }. Use a shorter prime, or --result.

ring-why-zero = Everything divides 0, so only the other one matters.
ring-swap = { $b } does not go into { $a }, so all of it is left.
    .why = This step only swaps the two, so that the larger one comes first.
ring-exact = { $b } goes into { $a } exactly: nothing is left.
    .why = So it is their greatest common divisor, and that of every pair before.
ring-go-on = So far the gcd is { $gcd }. Go on with it and { $next }.
    .why = A divisor of them all must divide these two.
ring-end = The gcd is { $gcd }, the last divisor.
    .why = Check: { $check }.
ring-end-coprime = The gcd is { $gcd }: there is no common factor.
    .why = The last divisor is a unit: like ±1 among integers, it divides everything.
ring-end-zero = The gcd is 0, by convention.
    .why = Everything divides 0, so no divisor is the greatest.
ring-unit-end = Multiply the last divisor by a unit, a number of norm 1: { $product }.
    .why = Both are a gcd. { $rule }
ring-line-return = return a, normalised
    .note = { $unit } · { $a } = { $gcd }
    .why = Units divide everything, as ±1 do. One of them brings the gcd into its usual form.

ring-ask-gcd = The pair has come down to 0. What is the gcd?
    .idea = Everything divides 0, so the gcd is the other one of the pair.
    .setup = Look in the last line for what went in exactly. A unit is written as 1.
ring-slip-zero = 0 only says that the work is done. The gcd is the last divisor.
ring-slip-quotient = That is how often it went in. The gcd is what went in.
ring-slip-swapped = The quotient comes first, then the remainder.
ring-slip-sign = The quotient is right. The remainder is a − q · b, not q · b − a.
ring-slip-side = You took b · q. For quaternions the order matters: r = a − q · b.
ring-slip-large = That adds up, but the remainder must have a smaller norm than the divisor.
ring-ask-rounding = Divide { $a } by { $b }. Give quotient; remainder.
    .idea = Work out the exact ratio. { $rule }
    .setup = The ratio is { $ratio }. Then r = a − q · b.

## Polynomials

lesson-polynomial-gcd = Euclid for polynomials
    .summary = The same algorithm finds the common factor of two polynomials. The degree falls instead of the size.
    .cost = Degree n takes about n divisions and n² operations on coefficients. Modulo a prime that is all. Over Q the fractions grow: at degree 100 they have thousands of digits, even if the input has two.
    .history = Simon Stevin carried the algorithm over to polynomials in 1585. Today it cancels fractions in computer algebra, finds repeated roots as gcd(f, f′), and decodes the Reed–Solomon codes of CDs and QR codes.
polynomial-gcd-method-divide = by division
polynomial-gcd-example-small = Two quadratics
polynomial-gcd-example-classic = A longer division
polynomial-gcd-example-repeated = f and f′: a repeated root
polynomial-gcd-example-powers = Euclid in the exponents
polynomial-gcd-example-modular = Modulo 2
polynomial-gcd-example-knuth = Knuth: the fractions grow

ring-polynomial-size = The size of a polynomial is its degree
ring-polynomial-product = Collect equal powers.
ring-polynomial-usual = The usual one leads with 1.
ring-modular-product = Collect equal powers, and take each coefficient modulo the prime.
ring-polynomial-graphs = Do the graphs share a root?
ring-polynomial-common-roots = ● the real roots of the gcd
ring-polynomial-intro = Which polynomial of highest degree divides { $a } and { $b }?
    .why = Divide with remainder, just as for numbers. Now it is the degree that gets smaller.
ring-polynomial-divide = Dividing by { $b } leaves { $r }.
    .why = The common divisors stay the same, and the degree falls from { $before } to { $after }.
ring-polynomial-end = The last divisor, scaled to lead with 1, is the gcd: { $gcd }.
    .why = A constant factor does not change what divides what. Check: { $check }.
ring-polynomial-ask = Divide { $a } by { $b }. Give quotient; remainder.
    .idea = Use long division until the remainder has a lower degree than the divisor.
    .setup = The quotient starts with { $start }.
ring-polynomial-slip-large = That adds up, but the remainder must have a lower degree than the divisor.

## Gaussian and Eisenstein integers

lesson-lattice-gcd = Euclid in the plane
    .summary = The gcd of Gaussian and Eisenstein integers: each remainder is the way from the nearest lattice point.
    .cost = The norm at least halves each time, so there are at most log₂ N(b) + 1 divisions.
    .history = Gauss introduced his integers in 1832 to study fourth powers, and Eisenstein used the triangular ones in 1844 for cubes. Dirichlet stressed that the arithmetic of such numbers rests on Euclid's algorithm. Where unique factorisation fails, Dedekind's ideals of 1871 restore it.
lattice-gcd-method-divide = by division
lattice-gcd-example-gaussian = Gauss: a square lattice
lattice-gcd-example-eisenstein = Eisenstein: a triangular lattice
lattice-gcd-example-five = 5 is not prime here
lattice-gcd-example-coprime = A coprime pair

ring-plane-multiples = ○ the multiples of { $b }
ring-plane-ratio = × the exact ratio z
ring-gaussian-intro = Find the gcd of { $a } and { $b }. Here i² = −1, and x+yi is the point (x, y).
    .why = Whole x and y give the lattice points. Each remainder has a smaller norm x² + y².
ring-gaussian-definition = i² = −1. Lattice points x+yi have whole x and y. The conjugate is x−yi, and the norm N = x² + y² is the squared length.
ring-gaussian-product = Put −1 for i², and collect the terms with i and those without.
ring-gaussian-usual = Take 1, i, −1 or −i so that x+yi has x > 0 and y ≥ 0.
ring-gaussian-rounding = Round each of the two parts to the nearest whole number.
ring-gaussian-covering = Rounding misses each of the two parts by at most 1/2.
    .why = So the norm of z − q is at most 1/4 + 1/4, which is below 1.
ring-eisenstein-intro = Find the gcd of { $a } and { $b }. Here ω is 1 turned by 120°, and ω² = −1 − ω.
    .why = Whole x and y give the lattice points x+yω. Each remainder has a smaller norm x² − xy + y².
ring-eisenstein-definition = ω is 1 turned by 120°, and ω² = −1 − ω. The point x+yω has the conjugate (x−y) − yω, and the norm or squared length x² − xy + y².
ring-eisenstein-product = Put −1 − ω for ω², and collect the terms with ω and those without.
ring-eisenstein-usual = Take ±1, ±ω or ±(1+ω) so that x+yω has x > y ≥ 0.
ring-eisenstein-rounding = The axes are slanted, so round each part both ways. Take the q whose remainder has the least norm.
ring-eisenstein-covering = z lies in a triangle of the lattice, whose sides have the length 1.
    .why = Even its centre is only √(1/3) from the corners, so z − q has a norm below 1.
ring-rounded = a ÷ b = { $ratio }. The nearest lattice point is q = { $q }.
ring-rounded-tie = a ÷ b = { $ratio }. Of several equally near points any will do: q = { $q }.
ring-rounded-exact = Nothing had to be rounded, so nothing is left.
ring-rounded-rest = q · b = { $multiple }, so the remainder is { $r }. The norm falls from { $before } to { $after }.
ring-trial = q = { $q } leaves the norm { $norm }

## Quaternions

lesson-hurwitz = Hurwitz quaternions
    .summary = Euclid's algorithm in four dimensions, where the order of factors matters and halves are needed.
    .cost = The norm at least halves each time. Each division tries two candidates: the nearest point of whole parts and the nearest of halves.
    .history = Hamilton found the quaternions in 1843. Lipschitz studied those with whole parts, and Hurwitz added the halves in 1896. His algorithm proves Lagrange's theorem that every natural number is a sum of four squares: if an odd prime p divides 1 + x² + y², the gcd of p and 1 + xi + yj has norm p.
hurwitz-method-divide = by division
hurwitz-example-seven = 7 as four squares
hurwitz-example-halves = Why the halves are needed
hurwitz-example-four-squares = 23 as four squares

ring-hurwitz-table = Row times column: i · j = k, but j · i = −k
ring-hurwitz-parts = × the four parts of a · b⁻¹
ring-hurwitz-remainders = The remainder, rounding to …
ring-hurwitz-whole = wholes
ring-hurwitz-halves = halves
ring-hurwitz-turned = On the other side it gives something else:
ring-hurwitz-definition = All four parts are whole, or all end in .5. The conjugate turns the signs of i, j and k. The norm is the sum of the squares.
ring-hurwitz-product = i² = j² = k² = −1, ij = k, jk = i and ki = j. The other order turns the sign.
ring-hurwitz-usual = Put each unit (±1, ±i, ±j, ±k, (±1±i±j±k)/2) on its left. Keep whole parts, the first as great as can be, then the next.
ring-hurwitz-rounding = Round twice: to whole numbers, and to ones that end in .5. Take the q with the smaller remainder.
ring-hurwitz-covering = Wholes alone could miss four times by 1/2, and z − q would have the norm 1.
    .why = But a part misses by t or, with halves, by 1/2 − t. Both squares add to at most 1/4, so one way has a norm of at most 1/2.
ring-hurwitz-squares = The norm of the gcd: { $norm } = { $squares }
ring-hurwitz-reason-norm = Norms multiply, so the gcd's norm divides N({ $p }) = { $square } and N({ $z }) = { $n }.
    .why = { $p } is prime and does not divide { $z }. So that norm is { $p } or 1.
ring-hurwitz-reason-not-one = It is not 1. Each remainder is some u · { $p } + v · ({ $z }), so 1 would be too.
    .why = Times the conjugate c of { $z }, that is c = u · c · { $p } + v · { $n }. But { $p } does not divide c.
ring-hurwitz-reason-squares = So the gcd has the norm { $p }, and a norm is a sum of four squares.
    .why = That works for any prime which divides the norm of a quaternion, but not the quaternion.
ring-hurwitz-intro = Find the greatest d with { $a } and { $b } both of the form q · d: their right gcd.
    .why = A number's four parts are all whole, or all end in .5. Each remainder has a smaller norm, the sum of their squares.

## One division on a lattice

lesson-lattice-division = Division on a lattice
    .summary = Divide Gaussian, Eisenstein or Hurwitz integers with remainder, by rounding to the nearest point.
    .cost = Two multiplications in the ring, and one division of whole numbers for each part.
    .history = Gauss divided in this way in his paper of 1832 on biquadratic residues, where he also pictured complex numbers as points of the plane.
lattice-division-example-gaussian = Gauss: a square lattice
lattice-division-example-eisenstein = Eisenstein: a triangular lattice
lattice-division-example-tie = Four points equally near
lattice-division-example-hurwitz = Quaternions need halves

lattice-division-intro = Which multiple of b = { $b } is nearest to a = { $a }, and what is left?
lattice-division-ratio = Multiply a and b by the conjugate { $conjugate }: z = a/b = { $ratio }.
    .why = The denominator is then the whole number { $norm }, so divide each part by { $norm }.
lattice-division-round = The lattice point nearest to z is q = { $q }.
lattice-division-tie = Several lattice points are equally near to z, and each will do. Take q = { $q }.
lattice-division-end = Multiply back and subtract: q · b = { $multiple }, so the remainder is { $r }.
    .why = Its norm { $after } is below the divisor's { $before }, as a remainder's must be.
lattice-division-exact = The quotient is { $q }, and nothing is left.
    .why = Check: { $equation }.
lattice-division-ask-product = Multiply a by the conjugate { $conjugate }.
    .idea = Multiply each term of the one by each term of the other.
    .setup = { $rule }
lattice-division-slip-conjugate = That is a · b. Multiply by the conjugate of b.
lattice-division-line-conjugate = b′ ← conjugate of b
    .note = b′ = { $b_prime }
    .why = The conjugate is the mirror image in the real axis.
lattice-division-line-norm = n ← b · b′
    .note = { $b } · { $b_prime } = { $n }
    .why = This product is always a whole number: the norm of b, its squared length.
lattice-division-line-ratio = z ← a · b′ ÷ n
    .note = z { $is } { $z }
    .why = This is a ÷ b, with both multiplied by b′.
lattice-division-line-round = q ← nearest point to z
    .note = q = { $q }
    .why = A quotient has to be a point of the lattice.
lattice-division-line-remainder = r ← a − q · b
    .note = r = { $r }
    .why = The remainder is the way from the multiple q · b to a.
lattice-division-line-return = return q, r
    .note = q = { $q }, r = { $r }
    .why = Check: { $a } = { $q } · { $b } + { $r }.
lattice-division-reason-ratio = Points have no order, so “how often does it fit” means nothing here.
    .why = But the exact ratio z = a/b is a point too. Its squared distance from q is the norm N(z − q).
lattice-division-reason-stretch = Multiply the whole picture by b: z goes to a, q to q · b, and z − q to r.
    .why = That only turns and stretches it. Every norm is multiplied by N(b) = { $before }.
lattice-division-reason-smaller = So the norm of r is that of b times a factor below 1.
    .why = The remainder is smaller than the divisor, which is all that Euclid needs.
lattice-division-reason-ask = Why is the remainder smaller than the divisor?
    .idea = Write r as a product with b.
    .right = q is less than 1 away from z.
    .right-why = r = (z − q) · b, and norms multiply.
    .wrong = q is always rounded down.
    .wrong-why = q is the nearest point. Rounding all parts down could miss by more than 1.
    .other = a is larger than b.
    .other-why = The size of a plays no part. Only the distance from z to q does.

## Bézout

lesson-ring-bezout = Bézout in other rings
    .summary = Write the gcd of polynomials or lattice points as s · a + t · b, with the table that serves the integers.
    .cost = The divisions of Euclid's algorithm, and two more multiplications for each. While r shrinks, s and t grow.
    .history = Bachet had the identity for whole numbers in 1624. It bears the name of Étienne Bézout, who worked with it for polynomials in the 18th century.
ring-bezout-method-table = by table
ring-bezout-example-polynomials = Two polynomials
ring-bezout-example-root = 1 over a sum of cube roots
ring-bezout-example-aes = An inverse in the field of AES
ring-bezout-example-gaussian = Gaussian integers
ring-bezout-example-hurwitz = Quaternions

ring-bezout-over-integers = Over Z and in two variables there may be no s and t at all: gcd(2, x) = 1, but s · 2 + t · x is never 1. Use one variable over Q or modulo a prime, or ask gcd for the gcd alone.
ring-bezout-intro = Write the gcd of a = { $a } and b = { $b } as s · a + t · b.
    .why = For a and b themselves that is easy. Each remainder gets its s and t from the two before.
ring-bezout-line = Divide the last two r: q = { $q }. New row = row before last − q · last row.
    .why = Both lines say r = s · a + t · b, so the new one does too.
ring-bezout-zero = With the quotient { $q } the remainder is 0.
    .why = So the line above holds the gcd, together with its s and t.
ring-bezout-end = { $identity }.
    .why = Check: multiply out, and the two products add up to the gcd.
ring-bezout-end-unit = { $identity }.
    .why = The row of the gcd was multiplied by { $unit }. { $rule }
ring-bezout-intro-many = Write the gcd as a sum of multiples. Start with a = { $a } and b = { $b }.
    .why = The table does that for two. Their gcd then meets the next one.
ring-bezout-go-on = { $identity }.
    .why = Go on with this gcd as a and with b = { $next }.
ring-bezout-end-many = The gcd is { $gcd }, with the multipliers { $multipliers }.
    .why = Each table multiplied the earlier multipliers by its s and added its t.
ring-bezout-ask = The quotient is { $q }. What are the new s; t?
    .idea = Do to s and t what the division does to r.
    .setup = s = { $s } and t = { $t }.
ring-bezout-slip-added = The multiple of the last line is subtracted, not added.
ring-bezout-slip-swapped = s comes first: it belongs to a.
ring-bezout-line-return = return r₀, s₀, t₀, normalised
    .note = { $unit } · { $r0 } = { $gcd }
    .why = The whole row is multiplied by the unit that brings the gcd into its usual form.
ring-bezout-reason-start = Each row says r = s · a + t · b. For the first two that is plain.
    .why = They only say that a is a, and b is b.
ring-bezout-reason-subtract = Take q times one true equation from another, and a true one is left.
    .why = On the left that is Euclid's next remainder, and on the right its s and t.
ring-bezout-reason-last = So every row is true, down to that of the gcd.
    .why = Nothing was needed but a division with remainder, so any such ring will do.
ring-bezout-reason-inverse = The gcd is 1, so t · b differs from 1 by a multiple of a.
    .why = Wherever a counts as 0, multiplying by t undoes b: t is its inverse.
ring-bezout-reason-greatest = Whatever divides a and b divides both products, and so their sum.
    .why = So the equation proves that no common divisor is greater than this one.

## Scrap paper in any ring

ring-scrap-each = Multiply each term of the first factor by each term of the second.
ring-scrap-subtract = Subtract term by term. The minus turns every sign in the bracket.
ring-scrap-leading = Divide the leading terms. That is the next term of the quotient.
ring-scrap-back = Multiply the whole divisor by that term.
ring-scrap-norm = The norm of the divisor, which is its product with its conjugate.
ring-scrap-ratio = a ÷ b is a times the conjugate of b, with each part divided by the norm of b.
ring-scrap-trial = The remainder that q = { $q } would leave.
ring-scrap-trial-norm = Its norm. The least of these wins.

## Why Euclid's algorithm works in any ring

ring-reason-kept = Whatever divides a and b also divides r = a − q · b.
    .why = The common factor can be taken out of the difference.
ring-reason-kept-right = Whatever divides a and b on the right also divides r = a − q · b there.
    .why = q stands on the left, so the common factor can be taken out to the right.
ring-reason-back = And whatever divides b and r also divides a = q · b + r.
    .why = So each pair has the very same common divisors as the next.
ring-reason-ratio = With z = a/b, the remainder is r = (z − q) · b, and norms multiply.
    .why = So r is smaller than b if the squared distance N(z − q) is below 1.
ring-reason-degree = Each remainder has a lower degree than its divisor.
    .why = A degree cannot fall for ever, so the remainder 0 must come.
ring-reason-norm = Each remainder has a smaller norm than its divisor.
    .why = Norms are whole numbers and cannot fall for ever, so the remainder 0 must come.
ring-reason-last = The common divisors of the last divisor and 0 are just the divisors of { $g }.
    .why = They never changed. So { $g } divides a and b, and each common divisor divides { $g }.
ring-reason-ask = What does Euclid's algorithm need of the things that it divides?
    .idea = Why did the chain have to end?
    .right = Remainders smaller than the divisor.
    .right-why = The common divisors stay in any case. The falling size makes the chain end.
    .wrong = Known prime factors.
    .wrong-why = Nothing was factored. The gcd came from divisions alone.
    .other = Divisions that come out even.
    .other-why = Only the last one does. All others leave a remainder.
