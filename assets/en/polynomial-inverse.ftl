lesson-polynomial-inverse = Inverse of a polynomial
    .summary = Divide where one polynomial counts as 0: with complex numbers, with roots, and in the cipher AES.
    .cost = The degree falls in every row, so there are at most as many rows as the degree of m. Modulo a prime the numbers stay small. Over Q the fractions grow quickly.
    .history = In 1847 Cauchy defined the complex numbers as polynomials modulo x² + 1. Galois had built finite fields in this way in 1830. AES, from 2001, takes a byte as a polynomial modulo 2 and scrambles it with its inverse.
polynomial-inverse-example-complex = 1/(1 + i), with x for i
polynomial-inverse-example-field = In the field of 8 elements
polynomial-inverse-example-root = x as the cube root of 2
polynomial-inverse-example-none = No inverse
polynomial-inverse-example-aes = A byte of AES
polynomial-inverse-constant = The modulus must have a degree of at least 1, as in: inverse x+1 x^2+1.
polynomial-inverse-minus = minus { $q } times

## Narration

polynomial-inverse-intro = Which t makes t · a leave the remainder 1 on division by m? Here a = { $a } and m = { $m }.
    .why = That t is the inverse. “≡” means: equal but for a multiple of m.
polynomial-inverse-table = Start a table whose rows say t · a ≡ r. The first has r = m and t = 0, the second r = a and t = 1.
    .why = Both are plainly true. Euclid's algorithm now brings r down to a number.
polynomial-inverse-table-reduced = Start a table whose rows say t · a ≡ r. For t = 0 take r = m, and for t = 1 take { $rest }.
    .why = That is the remainder of a on division by m.
polynomial-inverse-row = Divide the r before last by the last: q = { $q }, with the remainder { $r }.
    .why = That is the row before last minus q times the last. Likewise t = { $t }.
polynomial-inverse-end = r is 1, so its t is the inverse: { $found }.
    .why = Check: the product with a is a multiple of m, plus 1.
polynomial-inverse-end-scaled = r is the number { $r }. Multiply its row by { $unit } to make that 1. The inverse is { $found }.
    .why = Check: the product with a is a multiple of m, plus 1.
polynomial-inverse-none = r has come to 0, so a and m share the factor { $gcd }. There is no inverse.
    .why = Every r is a multiple of that factor, and 1 is not.

## Questions

polynomial-inverse-ask = Write the next row: its t, then its r.
    .idea = Divide the r before last by the last. The remainder is the new r, and the quotient is { $q }.
    .setup = t = { $sum }.
polynomial-inverse-ask-end = r is a number now. What is the inverse?
    .idea = The right side must become 1.
    .setup = Divide { $t } by { $r }.
polynomial-inverse-slip-unscaled = That gives { $r }, not 1. Divide it by { $r }.

## The listing

polynomial-inverse-line-table = r₀, t₀, r₁, t₁ ← m, 0, a mod m, 1
    .note = two rows
    .why = The index 0 marks the row before last, and 1 the last.
polynomial-inverse-line-test = while r₁ is not a number:
    .yes = so go on
    .no = r₁ is { $r1 }
    .why = The degree of r falls in every row, so it comes to a number.
polynomial-inverse-line-quotient = q ← quotient of r₀ by r₁
    .note = { $q }
    .why = Taking r₁ away q times leaves a lower degree than r₁ has.
polynomial-inverse-line-r = r₀, r₁ ← r₁, r₀ − q·r₁
    .note = { $r1 }
    .why = The new r is the remainder of that division.
polynomial-inverse-line-t = t₀, t₁ ← t₁, t₀ − q·t₁
    .note = { $t1 }
    .why = What is done to one side of t · a ≡ r is done to the other.
polynomial-inverse-line-fail = if r₁ = 0: no inverse
    .yes = r₁ is 0
    .no = { $r1 } ≠ 0
    .why = With the remainder 0, r₀ is a common factor of a and m.
polynomial-inverse-line-return = return t₁ ÷ r₁
    .note = { $inverse }
    .why = Dividing the row by r₁ makes the right side 1. Modulo a prime, multiply by the inverse of r₁.

## The reason

polynomial-inverse-reason-start = The first two rows are true: m counts as 0, and 1 · a is a.
    .why = Wanted is a true row with 1 on the right.
polynomial-inverse-reason-rows = A true row minus a multiple of another is true again.
    .why = Each is off only by a multiple of m, and so is their difference.
polynomial-inverse-reason-falls = The multiple is the quotient, so the right side becomes the remainder.
    .why = Its degree is lower each time. That cannot go on, so a number must come.
polynomial-inverse-reason-number = Here the number is not 0, so the whole row can be divided by it.
    .why = That puts 1 on the right, and the inverse on the left.
polynomial-inverse-reason-shared = Here the number is 0, because { $gcd } divides both a and m.
    .why = It then divides every t · a less any multiple of m, so none of those is 1.
polynomial-inverse-reason-ask = Which polynomial has no inverse modulo x² − 1?
    .idea = x² − 1 = (x − 1)(x + 1).
    .right = x + 1
    .right-why = It is a factor of the modulus, so every r is a multiple of it.
    .wrong = x
    .wrong-why = x · x is 1 more than the modulus, so x is its own inverse.
    .other = x + 2
    .other-why = It shares no factor with the modulus, so the table comes to a number other than 0.
