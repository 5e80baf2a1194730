lesson-two-squares = Sums of two squares
    .summary = Which numbers are a² + b²? A gcd of Gaussian integers finds a and b without trying them.
    .cost = Factoring the number is the hard part. For each prime, x is any non-square modulo p raised to the power (p − 1)/4, and the gcd takes at most about 2 · log₂ p divisions.
    .history = Girard stated the theorem in 1625 and Fermat in a letter of Christmas 1640. Euler gave the first proof, a century later. The proof by Gaussian integers is Dedekind's.
two-squares-example-prime = A prime
two-squares-example-product = Two primes
two-squares-example-none = No way
two-squares-example-square = With a square factor
two-squares-example-large = A prime above a million

two-squares-code =
    z ← 1;  for each prime power pᵏ:
      if p ≡ 3 (mod 4): k must be even
        z ← z · √(pᵏ)
      else: find x² ≡ −1 (mod p)
        g ← gcd(p, x + i)
        z ← z · gᵏ
    return the two parts of z
two-squares-gcd = gcd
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
    .why = Norms multiply, so find a point for each prime. One that leaves 3 has none.
two-squares-obstacle = { $n } is not a sum of two squares: { $p } ≡ 3 (mod 4) has an odd exponent.
    .why = Such a prime divides a² + b² only if it divides a and b, so it comes in pairs.
two-squares-root = Modulo { $p }, the square of { $power } is −1. So take x = { $x }: { $multiple }.
two-squares-root-two = For the prime 2, x = 1 will do: { $multiple }.
two-squares-root-why = { $p } divides ({ $sum })({ $difference }) but neither factor, so it shares a part with { $sum }.
two-squares-split = The gcd is g = { $gcd }, so { $sum }.
    .why = Its norm is a proper divisor of the norm { $p }², and that can only be { $p }.
two-squares-multiply-first = For { $power }, take z = { $product }.
    .why = Its norm is { $norm }, so it lies on this circle.
two-squares-multiply = For { $power }, multiply by { $factor }: now z = { $product }.
    .why = Norms multiply, so z lies on the circle of { $norm }.
two-squares-multiply-whole = For { $power }, multiply by its root { $factor }: now z = { $product }.
    .why = { $p } ≡ 3 (mod 4) does not split, but a whole number has its square as norm.
two-squares-end = { $sum }.
    .why = Check: { $check }.
two-squares-other-way = With the mirror image of one factor g it is also { $other }.

two-squares-ask-root = Find an x for which x² + 1 is a multiple of { $p }.
    .idea = Then x² ≡ −1, so x plays the part of i modulo { $p }.
    .setup = Try 1² + 1, 2² + 1, 3² + 1 and so on, up to half of { $p }.
two-squares-slip-larger = That works too, but { $p } minus it is smaller.
two-squares-slip-plus = 1² − 1 is a multiple of { $p }, but x² + 1 is wanted.
two-squares-ask-obstacle = One of the primes rules out two squares. Which is the least that does?
    .idea = Primes that leave 3 on division by 4 must have even exponents.
    .setup = Divide each prime with an odd exponent by 4.

## The listing

two-squares-line-factor = factor n;  z ← 1
    .note = z = { $z }
    .why = z collects a factor for each prime, until its norm is n.
two-squares-line-obstacle = if p ≡ 3 has an odd k: no way
    .yes = { $p } has k = { $k }
    .no = there is none
    .why = p is a prime factor and k its exponent. “≡ 3” means that p ÷ 4 leaves 3.
two-squares-line-each = for each prime power pᵏ:
    .yes = p = { $p }, k = { $k }
    .no = none is left
    .why = Each prime power needs a point that has it as its norm.
two-squares-line-whole = if p ≡ 3: z ← z · √(pᵏ)
    .yes = z = { $z }
    .no = { $p } does not leave 3
    .why = Such a prime has an even k here, so the root of its power is whole.
two-squares-line-root = else: find x² ≡ −1 (mod p)
    .note = x = { $x }
    .why = Try c = 2, 3, … to the power (p − 1) ÷ 4. Every other c gives such an x.
two-squares-line-divide = run Euclid on p and x + i
    .note = r = { $r }
    .why = Each division rounds the exact ratio to the nearest lattice point.
two-squares-line-gcd = g ← the last divisor
    .note = g = { $g }
    .why = It may be turned by a factor i or −1, which leaves its norm { $p } as it is.
two-squares-line-multiply = z ← z · gᵏ
    .note = z = { $z }
    .why = g has the norm p, so the norm of z gains the factor pᵏ.
two-squares-line-return = return the two parts of z
    .note = z = { $z }
    .why = The norm of z is the sum of their squares, and it is n.
two-squares-scrap-power = That is { $reached } modulo { $p }. Squaring doubles the exponent.
two-squares-scrap-smaller = Modulo p this is the negative. It has the same square and is smaller.

## The reason

two-squares-reason-norms = a² + b² is the norm N of a + bi, the product (a + bi)(a − bi).
    .why = So norms multiply, and it is enough to look at each prime.
two-squares-reason-suppose = Suppose that { $p } divides a² + b², but not b.
    .why = Then one can divide by b modulo { $p }, and x = a/b has the square −1.
two-squares-reason-fermat = Raise that to the odd power { $half }: x to the power { $p } − 1 would be −1.
    .why = Fermat's little theorem says it is 1. So { $p } divides b, and a, and comes twice.
two-squares-reason-line-pairs = { $p } comes in pairs
two-squares-reason-root = By Fermat's little theorem x = cⁿ has x⁴ ≡ 1 modulo { $p }, so x² is 1 or −1.
    .why = It is 1 for at most half of all c. The others make x² + 1 a multiple of { $p }.
two-squares-reason-shared = If { $p } and { $sum } were coprime, { $p } would have to divide { $difference }.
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
