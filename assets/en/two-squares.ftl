lesson-two-squares = Sums of two squares
    .summary = Which numbers are a² + b²? A gcd of Gaussian integers finds a and b without trying them.
    .cost = Factoring the number is the hard part. For each prime, x is any non-square modulo p raised to the power (p − 1)/4, and the gcd takes at most about 2 · log₂ p divisions.
    .history = Girard stated the theorem in 1625 and Fermat in a letter of Christmas 1640. Euler gave the first proof, a century later. The proof by Gaussian integers is Dedekind's.
two-squares-example-prime = A prime
two-squares-example-product = Two primes
two-squares-example-none = No way
two-squares-example-square = With a square factor
two-squares-example-large = A prime above a million

two-squares-circle = The circle a² + b² = { $n }
two-squares-powers = Modulo { $p }, with { $exponent }
two-squares-factoring = prime factors of { $n }

two-squares-negative = A sum of squares is never negative. Give a number from 0 up, such as 13.
two-squares-unfactored = The method needs the prime factors, and they were not found within the limit of { $seconds } seconds.

two-squares-intro = Is { $n } a sum of two squares? Then the circle meets a point of the grid.
    .why = The point (a, b) is the number a + bi with i² = −1. Its norm is a² + b².
two-squares-no-primes = { $n } has no prime factors to treat.
    .why = It is a square itself, so the other square is 0.
two-squares-prime = { $n } is a prime. Divide it by 4: { $remainders }.
    .why = A prime is a sum of two squares unless it leaves 3.
two-squares-factors = Factor it: { $n } = { $product }, and { $remainders }.
    .why = Norms multiply, so write each prime as a norm. That fails only for those that leave 3.
two-squares-obstacle = { $n } is not a sum of two squares: { $p } ≡ 3 (mod 4) has an odd exponent.
    .why = Such a prime divides a² + b² only if it divides a and b, so it comes in pairs.
two-squares-root = Try c = 2, 3, … modulo { $p }: { $power } has the square −1. It is x = { $x }: { $multiple }.
two-squares-root-mirrored = Try c = 2, 3, … modulo { $p }: { $power } ≡ { $found } has the square −1. So has the smaller x = { $p } − { $found } = { $x }: { $multiple }.
two-squares-root-two = For the prime 2, x = 1 will do: { $multiple }.
two-squares-root-why = { $p } divides ({ $sum })({ $difference }) but neither factor, so it shares a part with { $sum }.
two-squares-split = The gcd is g = { $gcd }, so { $sum }.
    .why = Its norm divides { $p }², and is neither 1 nor { $p }². A factor i or −1 does not change it.
two-squares-multiply-first = For { $power }, take z = { $product }.
    .why = Its norm is { $norm }, so it lies on this circle.
two-squares-multiply = For { $power }, multiply by { $factor }: now z = { $product }.
    .why = Norms multiply, so z lies on the circle of { $norm }.
two-squares-multiply-whole = For { $power }, multiply by its root { $factor }: now z = { $product }.
    .why = { $p } ≡ 3 (mod 4) does not split, but a whole number has its square as norm.
two-squares-end = { $sum }.
    .why = Check: { $check }.
two-squares-other-way = Turn the sign of i in one factor g, and z is { $z }: also { $other }.

two-squares-ask-root = Find an x for which x² + 1 is a multiple of { $p }.
    .idea = Then x² ≡ −1, so x plays the part of i modulo { $p }.
    .setup = Try 1² + 1, 2² + 1, 3² + 1 and so on, up to half of { $p }.
two-squares-slip-plus = 1² − 1 is a multiple of { $p }, but x² + 1 is wanted.
two-squares-ask-obstacle = One of the primes rules out two squares. Which is the least that does?
    .idea = Primes that leave 3 on division by 4 must have even exponents.
    .setup = Divide each prime with an odd exponent by 4.

## The listing

two-squares-line-factor = factor into powers pᵏ;  z ← 1
    .note = z = { $z }
    .why = z collects a factor for each prime, until its norm is the given number.
two-squares-line-obstacle = if p mod 4 = 3, k odd: no way
    .yes = { $p } has k = { $k }
    .no = there is none
    .why = A prime that leaves 3 on division by 4 must have an even exponent.
two-squares-line-each = for each prime power pᵏ:
    .yes = p = { $p }, k = { $k }
    .no = none is left
    .why = Each prime power needs a point that has it as its norm.
two-squares-line-whole = if p mod 4 = 3: z ← z · √(pᵏ)
    .yes = z = { $z }
    .no = { $p } does not leave 3
    .why = Such a prime has an even k here, so the root of its power is whole.
    .no-why = So { $p } is itself a norm, and the next lines find the point that has it.
two-squares-line-root = else: find x² ≡ −1 (mod p)
    .note = x = { $x }
    .why = Try c = 2, 3, … to the power n = (p − 1) ÷ 4. Half of all c give such an x.
two-squares-line-divide = run Euclid on p and x + i
    .note = r = { $r }
    .why = Each division rounds the exact ratio to the nearest lattice point.
two-squares-line-gcd = g ← the gcd, normalised
    .note = g = { $g }
    .why = That is the last divisor, times 1, i, −1 or −i, so that its parts are positive.
two-squares-line-multiply = z ← z · gᵏ
    .note = z = { $z }
    .why = g has the norm p, so the norm of z gains the factor pᵏ.
two-squares-line-return = return the two parts of z
    .note = z = { $z }
    .why = The norm of z is the sum of their squares, and it is the given number.
two-squares-scrap-power = That is { $reached } modulo { $p }. Squaring doubles the exponent.
two-squares-scrap-smaller = Modulo p this is the negative. It has the same square and is smaller.

## The reason

two-squares-reason-norms = a² + b² is the norm N of a + bi, the product (a + bi)(a − bi).
    .why = So norms multiply, and it is enough to look at each prime.
two-squares-reason-suppose = Suppose that { $p } divides a² + b², but not b.
    .why = Then one can divide by b modulo { $p }, and x = a/b has the square −1.
two-squares-reason-fermat = As { $p } leaves 3, ({ $p } − 1)/2 = { $half } is odd. So x to the power { $p } − 1 would be −1.
    .why = By Fermat's little theorem it is 1. So { $p } divides a and b, and { $p }² divides the sum.
two-squares-reason-line-pairs = { $p } comes in pairs
two-squares-reason-root = Fermat: each c to the power { $p } − 1 leaves 1. So x, the power with a quarter of that exponent, has x² ≡ ±1.
    .why = x² ≡ 1 is an equation in c with at most half as many solutions. The other c give −1.
two-squares-reason-shared = If { $p } and { $sum } were coprime, then by Bézout { $p } would divide the other factor, { $difference }.
    .why = But a multiple of { $p } has both parts divisible by it. So the gcd g is no unit.
two-squares-reason-norm = The norm of g divides { $p }². It is not 1, nor { $p }², as { $p } does not divide { $sum }.
    .why = So it is { $p }, and the two parts of g give the two squares.
two-squares-reason-ask = Why is it enough to treat the primes one by one?
    .idea = What is the norm of a product?
    .right = Norms multiply.
    .right-why = The product of points for the factors is a point for the whole number.
    .wrong = Every prime is such a sum.
    .wrong-why = 3, 7 and 11 are not, nor is any prime that leaves 3.
    .other = Norms add up.
    .other-why = 1 has the norm 1, but 1 + 1 has the norm 4.
