lesson-rho = Pollard's rho
    .summary = Find a factor without trying divisors: walk until you meet yourself, and let a gcd notice.
    .cost = Among 23 people two probably share a birthday. In the same way a random walk on p places repeats after about √p steps, where trial division needs about p / 2. That this walk behaves like a random one is seen in practice but not proved. Factors of up to about 20 digits are within reach.
    .history = John Pollard published the method in 1975, with a way of finding loops that is credited to Robert Floyd. In 1980 Richard Brent and Pollard used a faster form to split 2²⁵⁶ + 1, which has a factor of 16 digits.

rho-method-rho = tortoise and hare

rho-example-classic = A long tail and a loop
rho-example-short = Three rounds
rho-example-again = A second try
rho-example-fermat = A Fermat number

rho-unseen = its shape modulo an unknown factor
rho-seen = modulo { $p }: tail { $tail }, loop { $cycle }
rho-unmeasured = too long a walk to draw
rho-cost = { $count } { $count-count ->
        [one] round
       *[other] rounds
    }


## Narration

rho-intro = Which primes multiply to { $n }? This time no divisor is tried.
    .why = We jump about among the remainders of division by n (“modulo n”), and let a gcd look for a factor.
rho-walk = A quick test says that { $n } is a product, but not of what. Tortoise x and hare y start at 2 and step by x² + { $c }.
    .why = Modulo a factor there are few places, so the walk must soon close a loop.
rho-walk-again = Start again from 2, this time with x² + { $c }.
    .why = Another constant gives another walk, with loops of other lengths.
rho-round-first = The tortoise takes one step, to { $x }, and the hare two, to { $y }.
    .why = gcd({ $difference }, { $n }) = 1, so they have not met modulo any factor.
rho-round-second = The tortoise is at { $x } and the hare at { $y }. The gcd is 1 again.
    .why = The shape in the picture, like the Greek letter ρ (rho), is hidden from the method. It knows only x and y.
rho-round = The tortoise is at { $x } and the hare at { $y }: gcd({ $difference }, { $n }) = 1.
    .why = Once both are in the loop, the hare gains one place on it every round.
rho-round-folded = In the next { $times } rounds the gcd stays 1.
    .why = Finding a factor p takes about √p rounds, where trial division takes p / 2.
rho-round-hit = { $x } and { $y } differ by { $difference }, and gcd({ $difference }, { $n }) = { $gcd }.
    .why = They have met modulo { $gcd } but not modulo { $n }, which gives the factor away.
rho-round-all = Both are at { $x }, so the gcd is { $n } itself.
    .why = They have met modulo every factor at once, which tells us nothing.
rho-split = So { $n } = { $d } · { $q }.
    .why = The two parts need not be prime, so each is tested in turn.
rho-twos = { $n } is even, so the twos go first: { $n } = { $d } · { $q }.
    .why = Halving is quicker than any walk, and no walk can split 4.
rho-power = This part is { $prime }.
    .why = Halving it again and again ends at 1, so it holds no other prime.
rho-prime = { $prime } passes a primality test, so it is a prime factor.
    .why = Rho can only split numbers. Below 2⁶⁴ this test is never wrong.

## Questions

rho-ask-step = The tortoise is at { $x }. Where does its next step lead?
    .idea = Square, add the constant, and keep the remainder modulo n.
    .setup = Work out { $x } · { $x } + { $c }, then divide by { $n }.
rho-slip-mod = That is right so far. Now take the remainder modulo { $n }.
rho-slip-constant = Add { $c } after squaring.
rho-slip-hare = That is where the hare lands. The tortoise takes a single step.
rho-ask-gcd = Next x is { $x } and y is { $y }. What is the gcd of their difference and n?
    .idea = Euclid's algorithm finds it without knowing any factor.
    .setup = Divide { $n } by { $difference } and go on with the remainders.
rho-slip-one = Not this time. Follow Euclid's algorithm to its end.

## The listing

rho-line-each = for each part n:  c ← 1
    .yes = next is { $n }
    .no = none is left
    .why = The first part is the number itself. Each split makes two more.
rho-line-easy = if prime or even: no walk
    .yes = { $n } needs no walk
    .no = { $n } needs a walk
    .why = A quick test tells primes from products, but gives no factor. Twos and a sign come off at once.
rho-line-start = x ← 2;  y ← 2;  g ← 1
    .note = both at 2, c = { $c }
    .why = The tortoise x and the hare y start together. The first walk has c = 1.
rho-line-test = while g = 1:
    .yes = no factor yet
    .no = g is { $g }, so stop
    .why = They walk on until the gcd finds something.
rho-line-tortoise = x ← (x² + c) mod n
    .note = { $times-count ->
        [one] x was { $was }, now { $x }
       *[other] { $times } times: { $x }
    }
    .why = One step: square, add c, and keep the remainder of the division by n.
rho-line-hare = y ← two such steps
    .note = y was { $was }, now { $y }
    .why = The hare takes the same path as the tortoise, twice as fast.
rho-line-gcd = g ← gcd(|x − y|, n)
    .note = gcd({ $difference }, { $n }) = { $g }
    .why = If x and y leave the same remainder by a factor of n, that factor divides x − y.
rho-line-again = if g = n: again, c ← c + 1
    .yes = now c = { $c }
    .no = { $g } < { $n }, so no
    .why = n itself is no help as a factor. Another c gives another walk.
rho-line-split = else: split into g, n ÷ g
    .note = { $n } = { $g } · { $quotient }
    .why = g divides n, and is neither 1 nor n. Both factors become parts.

## Scrap paper

rho-scrap-square = Square it and add c.
rho-scrap-remainder = Take { $n } away as often as it fits, and keep the remainder.
rho-scrap-difference = The sign does not matter for a gcd, so take the smaller from the larger.

## The reason

rho-reason-hidden = Suppose we knew the factor { $p }. Beside the walk stand its remainders by { $p }.
    .why = Taking { $n } away never changes them. So each one follows from the one before.
rho-reason-loop = There are only { $p } remainders, so one must come back: here at step { $steps }.
    .why = From then on they go round a loop of length { $cycle }. With its tail it looks like a ρ.
rho-reason-meet = In the loop the hare gains one place a round, so it cannot jump the tortoise.
    .why = In round { $rounds } both leave the remainder { $rest }, although x and y are not equal.
rho-reason-gcd = Subtract, and the remainders cancel: { $p } divides the difference { $difference }.
    .why = It divides { $n } too, so Euclid's algorithm finds it. We never had to know it.
rho-reason-ask = How can the method notice a meeting modulo { $p } without knowing { $p }?
    .idea = What do x − y and { $n } have in common then?
    .right = { $p } then divides both x − y and { $n }, and so their gcd.
    .right-why = One gcd tests for all factors at once.
    .wrong = x and y are then the same number.
    .wrong-why = Only their remainders by { $p } are. If they were equal, the gcd would be { $n }.
    .other = x or y is then the factor { $p }.
    .other-why = Neither need be. It is their difference that { $p } divides.
