lesson-polynomial-lcm = Lcm of polynomials
    .summary = The common denominator of algebraic fractions, without having to factorise.
    .cost = One gcd, one division and one product for each polynomial after the first. Factorising would be much harder: from degree 5 on there is no formula for the zeros.
    .history = Euclid finds the lcm of numbers from their gcd in Book VII. Simon Stevin carried the gcd over to polynomials in 1585, to cancel algebraic fractions.
polynomial-lcm-example-shared = A shared factor
polynomial-lcm-example-coprime = Nothing shared
polynomial-lcm-example-three = Three denominators
polynomial-lcm-example-modular = Modulo 2
polynomial-lcm-too-high = The degrees add up to too much. The limit is { $limit }.
ring-needs-field = This takes polynomials in one variable, over Q or modulo a prime, such as x^2-1.

## Narration

polynomial-lcm-intro = Which polynomial of least degree do all of these divide? That is their lcm.
    .why = A rod's length is its degree. The product would do, but it has shared factors twice.
polynomial-lcm-gcd = a = { $a } and b = { $b } share g = { $g }.
    .why = Euclid's algorithm finds this gcd. It is the part of b that a already has.
polynomial-lcm-coprime = a = { $a } and b = { $b } share nothing: g = 1.
    .why = Euclid's algorithm ends on a plain number. So all of b is still missing.
polynomial-lcm-divide = Divide b by g. That leaves c = { $c }.
    .why = This is the part of b that a lacks. The division is exact, since g divides b.
polynomial-lcm-multiply = Multiply a by c, which gives { $multiple }.
    .why = It contains all of a and all of b, but g only once. It is the new a.
polynomial-lcm-end = No polynomial is left, so the lcm is { $found }.
    .why = Every common multiple is a multiple of this one.
polynomial-lcm-end-monic = Multiply by { $unit }, so that it starts with 1. The lcm is { $found }.
    .why = A number factor changes nothing about what divides a polynomial.
polynomial-lcm-zero = One of the polynomials is 0, so the lcm is 0.
    .why = The only multiple of 0 is 0.

## Questions

polynomial-lcm-ask-gcd = What do the two have in common?
    .idea = Factorise both if you can see how. Otherwise use Euclid's algorithm.
    .setup = Divide with remainder until nothing is left. Take the last divisor, or 1 if that is a number.
polynomial-lcm-ask-divide = Which part of b does a lack?
    .idea = b is g times that part.
    .setup = Divide the leading terms, multiply back, subtract, and repeat.
polynomial-lcm-ask-multiply = What is the common multiple?
    .idea = Give a what it lacks.
    .setup = Multiply each term of a by each term of c, and collect.
polynomial-lcm-slip-product = That is a · b, which has the shared factor twice. Multiply by c instead.

## The listing

polynomial-lcm-line-first = a ← the first polynomial
    .note = { $a }
    .why = a is the lcm of the polynomials so far.
polynomial-lcm-line-each = for each further one, b:
    .yes = { $b }
    .no = none is left
    .why = a has to become a multiple of each in turn.
polynomial-lcm-line-gcd = g ← gcd(a, b)
    .note = { $g }
    .why = The last divisor of Euclid's algorithm, divided by its leading coefficient.
polynomial-lcm-line-divide = c ← b ÷ g
    .note = { $c }
    .why = g is in a already. Only the rest of b is missing.
polynomial-lcm-line-multiply = a ← a · c
    .note = { $a }
    .why = Now a has both g and c, and so all of b.
polynomial-lcm-line-return = return a, made monic
    .note = { $lcm }
    .why = Monic means that the highest power has the factor 1.
polynomial-lcm-scrap-divide = Euclid: divide, and go on with divisor and remainder until that is 0.

## The reason

polynomial-lcm-reason-rods = Multiplying adds degrees, so factors lie end to end. a and b overlap in { $g }.
    .why = Their outer parts share nothing, or the gcd would be longer.
polynomial-lcm-reason-both = The long rod starts with all of a and ends with all of b.
    .why = So both divide it, although it has { $g } only once.
polynomial-lcm-reason-least = Any common multiple is a times something, and must hold g and { $c } as well.
    .why = { $own } supplies none of that, so the something must. Nothing shorter will do.
polynomial-lcm-reason-ask = Two polynomials of degree 3 have a gcd of degree 1. Which degree has their lcm?
    .idea = Lay the two rods so that they overlap.
    .right = degree 5
    .right-why = 3 + 3 − 1 = 5, since the overlap counts once.
    .wrong = degree 6
    .wrong-why = That is the product, which has the gcd twice.
    .other = degree 4
    .other-why = The gcd is needed once. Only its second copy goes.
