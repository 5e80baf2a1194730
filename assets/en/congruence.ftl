lesson-congruence = Linear congruences
    .summary = Solve ax ≡ b on a clock: how many equal jumps land on a given place?
    .cost = Trying every x takes m steps. The gcd and the inverse both come from Euclid's algorithm, which takes at most five divisions for each digit of m.
    .history = Aryabhata solved such problems around 499 with the “pulveriser”, to find when planets meet. Gauss gave them the sign ≡ in 1801, and showed that there are as many solutions as the gcd says, or none.
congruence-example-one = One solution
congruence-example-several = Three solutions
congruence-example-none = No solution
congruence-example-sides = x on both sides
congruence-example-large = Too many places to try
congruence-several = This solves one congruence. For several at once, use crt.
congruence-collected = First collect { $unknown } on the left and the numbers on the right, as in an equation.
congruence-answer-none = no solution, since the gcd { $gcd } does not divide { $b }
congruence-spaced = one solution in each stretch
clock-every-place = every place
clock-is-reached = is reached

## Narration

congruence-intro = For which { $x } does { $a } · { $x } leave the same remainder as { $b } on division by { $m }?
    .why = “≡” says just that. On a clock of { $m }, { $x } jumps of { $a } must land on { $b }.
congruence-reduce = Replace both numbers by their remainders: { $reduced }.
    .why = Full turns of { $m } do not change where a jump lands.
congruence-coprime = { $found }, so there is exactly one solution on the clock.
    .why = The jumps then visit every place once before they return to 0.
congruence-gcd = { $found }, so the jumps reach only multiples of { $g }.
    .why = If { $b } is one, there are { $g } solutions. Otherwise there is none.
congruence-none = { $g } does not divide { $b }, so there is no solution.
    .why = { $division }: it lies between two places that are reached.
congruence-cancel = Divide all three numbers by { $g }, the modulus too: { $cancelled }.
    .why = That keeps just the places that are reached, and numbers them anew.
congruence-any = Modulo 1 every number fits, so 0 will do as the inverse.
    .why = This clock has only one place.
congruence-all = Every whole number is a solution, and 0 is the least.
    .why = Both sides are always multiples of the modulus.
congruence-invert = To get rid of { $a }, find its inverse, by trying or by Euclid's table. It is { $k }.
    .why = { $check }.
congruence-solve = Multiply both sides by { $k }. On the left { $k } · { $a } acts as 1, which leaves { $x }.
    .why = On the right, { $division }.
congruence-end-one = The solution is { $statement }.
    .why = Check: { $check }.
congruence-end = Adding { $step } again and again gives all { $count } solutions below { $m }.
    .why = Check: { $check }.

## Questions

congruence-count = solutions: { $count }
congruence-ask-count = How many solutions are there below { $m }?
    .idea = The jumps reach only multiples of a gcd, and each of those equally often.
    .setup = Find the gcd of { $a } and { $m }. If it divides { $b }, it is the count. If not, the count is 0.
congruence-slip-divides = The gcd is { $g }, and that does divide { $b }.
congruence-slip-one = That holds for the gcd 1. Here it is { $g }, so the same places come round { $g } times.
congruence-slip-misses = { $g } is the gcd, but it does not divide { $b }.
congruence-ask-cancel = Cancel the gcd. What does { $old } become?
    .idea = A congruence is an equation with a hidden multiple of the modulus.
    .setup = Divide each of the three numbers by { $g }.
congruence-slip-modulus = The modulus is divided by { $g } too. Otherwise solutions are lost.
congruence-ask-inverse = What is the inverse of { $a } modulo { $m }?
    .idea = A multiple of { $a } is wanted that is 1 more than a multiple of { $m }.
    .setup = Try { $m } + 1, 2 · { $m } + 1 and so on, until { $a } divides one. Then divide by { $a }.
congruence-slip-sign = That lands on −1. Take it from { $m }.
congruence-ask-least = What is { $x }?
    .idea = Multiply both sides by the inverse.
    .setup = Work out { $k } · { $b }, and take its remainder on division by { $m }.
congruence-slip-inverse = That is the inverse. Multiply { $b } by it.
congruence-slip-factor = Multiply by the inverse of { $a }, not by { $a } itself.

## The listing

congruence-line-reduce = a, b ← a mod m, b mod m
    .note = now { $a } and { $b }
    .why = Only the remainders matter.
congruence-line-gcd = g ← gcd(a, m)
    .note = g = { $g }
    .why = Jumps of a and turns of m are both multiples of g, and so is every landing.
congruence-line-misses = if b mod g ≠ 0: no solution
    .yes = { $g } does not divide { $b }
    .no = { $g } divides { $b }
    .why = The jumps reach all multiples of g and nothing else.
congruence-line-cancel = a, b, m ← a/g, b/g, m/g
    .note = now { $a }, { $b } and { $m }
    .why = Afterwards a and m share no factor, so a has an inverse.
congruence-line-invert = k ← inverse of a mod m
    .note = k = { $k }
    .why = k · a leaves the remainder 1, so multiplying by k undoes a.
congruence-line-multiply = x ← k·b mod m
    .note = x = { $x }
    .why = If k jumps land on 1, then b times as many land on b.
congruence-line-return = return x, x + m, … (g in all)
    .note = { $g } in all
    .why = m more jumps end on the same place, and the first modulus has room for that g times.
congruence-scrap-reduce = Take off or add multiples of { $m }, until the number is below { $m } and not negative.
congruence-scrap-cancel = Each of the three numbers is a multiple of { $g }.
congruence-scrap-first-rows = Euclid's table starts with these: 0 jumps land on the modulus, and 1 jump on the factor.
congruence-scrap-row = Euclid on the landings: { $landing }. The same on the counts of jumps: { $jumps }.
congruence-scrap-positive = { $m } more jumps end on the same place, and the count is then positive.
congruence-scrap-multiply = The right side times the inverse. Next, take off the full turns.
congruence-scrap-next = Every { $step } jumps the same place comes round again.

## The reason

congruence-reason-turns = { $x } jumps of { $a }, less some number { $turns } of full turns of { $m }, must make { $b }.
    .why = So the congruence is an equation in whole numbers.
congruence-reason-blocks = { $a } and { $m } are multiples of { $g }, so the left side always is one. { $b } is not.
    .why = No whole numbers can make the two sides equal.
congruence-reason-multiples = { $a } and { $m } are multiples of { $g }, so the left side always is one.
    .why = There can be a solution only because { $b } is one too.
congruence-reason-cancel = Divide the whole equation by { $g }. The same { $x } solve it.
    .why = The modulus is a factor of one term, and so is divided too.
congruence-reason-inverse = With the gcd 1, Euclid finds a count of jumps that lands on 1. Here it is { $k }.
    .why = Repeat those jumps { $b } times, and you land on { $b }.
congruence-reason-all = Multiplying by { $a } undoes multiplying by { $k }, so no solution was lost or gained.
    .why = There is one in every { $step } numbers, which makes { $g } below { $m }.
congruence-reason-ask = 2x ≡ 4 (mod 10) holds for x = 2. For which other x below 10?
    .idea = What happens to the modulus when you cancel?
    .right = 7
    .right-why = Cancelling 2 gives x ≡ 2 (mod 5). Indeed 2 · 7 = 14.
    .wrong = for none
    .wrong-why = That comes of keeping the modulus 10. It must be halved too.
    .other = 4
    .other-why = The solutions lie 10 ÷ 2 = 5 apart, not 2.
