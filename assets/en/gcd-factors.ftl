lesson-gcd-factors = Gcd from prime factors
    .summary = Split the numbers into primes and keep what they all have.
    .cost = Comparing is quick, but factoring is not. Trial division can need about √n ÷ 2 divisions, and nobody today can factor the product of two random primes of 300 digits. Euclid finds the gcd of such numbers in about a thousand divisions, without learning a single prime.
    .history = Book VII of Euclid's Elements shows that a prime which divides a product divides one of its factors. Gauss proved in 1801 that the factorisation is unique. That factoring is slow while the gcd is quick is what makes RSA keys hard to break yet easy to make.

gcd-factors-method-factors = by shared primes

gcd-factors-example-school = As at school
gcd-factors-example-coprime = No prime in common
gcd-factors-example-three = Three numbers
gcd-factors-example-powers = High powers
gcd-factors-example-hidden = Primes that are hard to find

primes-gcd = gcd
primes-cost = about { $count } trial { $count-count ->
        [one] division
       *[other] divisions
    }


## Narration

primes-factor = Split { $number } into primes: { $product }.
    .why = Each tile is a prime factor. The raised number, the exponent, counts them.
primes-prime = { $product } is a prime, so it is a single tile.
    .why = Its only divisors are 1 and { $number }.
primes-one = 1 has no prime factors, so its row stays empty.
    .why = Its only divisor is 1.
primes-zero = 0 cannot be split into primes, and it need not be.
    .why = Every number divides 0, and its only multiple is 0.
primes-stuck = { $seconds } seconds were not enough to finish factoring { $rest }.
    .why = Without all the primes this method is stuck. No quick way to them is known.
primes-shared = Each number has the prime { $prime } at least { $count-count ->
        [one] once
        [2] twice
       *[other] { $count } times
    }, so the gcd gets { $taken }.
    .why = It cannot get more, because { $more } does not divide { $number }.
primes-unshared = The prime { $prime } is missing from { $number }, so the gcd does not get it.
    .why = A common divisor can use only the primes that every number has.
primes-end = Multiply what was taken: { $product }. So { $statement }.
    .why = Check: { $check }.
primes-end-coprime = { $statement }: the numbers are coprime.
    .why = They share no prime, so their only common divisor is 1.
primes-end-euclid = Euclid's algorithm answers at once: { $statement }.
    .why = It never needs to know the primes. That is why Euclid wins.

## Questions

primes-slip-most = The greatest exponent belongs to the lcm. A divisor must fit into every number.
primes-slip-sum = Adding the exponents gives the product of the numbers. Take just one of them.
primes-ask-end = All primes are compared. What is the result?
    .idea = Multiply the tiles in the last row. If there are none, the product is 1.
    .setup = Work out { $product }.
primes-slip-once = Each prime counts as often as it was taken, not just once.
primes-slip-times = An exponent is not a factor: 2³ is 2 · 2 · 2, not 2 · 3.
primes-slip-zero = A product of primes is never 0. With no prime at all it is 1.
primes-lcm = lcm
primes-intro-gcd = What is { $task }, the greatest number that divides each of these?
    .why = Split each number into primes. A common divisor can use only shared ones.
primes-intro-lcm = What is { $task }, the least number that each of these divides?
    .why = Split each number into primes. A common multiple needs the primes of each.
primes-needed = { $number } has the prime { $prime } { $count-count ->
        [one] once
        [2] twice
       *[other] { $count } times
    }, and none has it more often. So the lcm gets { $taken }.
    .why = With fewer it would be no multiple of { $number }, and more are not needed.
primes-ask-least = How many times is the prime { $prime } a factor of the gcd?
    .idea = The gcd must divide every number, so the one with the fewest decides.
    .setup = The exponents of { $prime } are { $counts }. Take the least.
primes-ask-greatest = How many times is the prime { $prime } a factor of the lcm?
    .idea = Every number must divide the lcm, so the one with the most decides.
    .setup = The exponents of { $prime } are { $counts }. Take the greatest.
primes-slip-least = The least exponent belongs to the gcd. A multiple must hold every number whole.

## The lcm

lesson-lcm-factors = Lcm from prime factors
    .summary = Split the numbers into primes and take each as often as any of them has it.
    .cost = Comparing is quick, and for the numbers of a fraction sum so is factoring. For large numbers it is not: trial division can need about √n ÷ 2 divisions. Then the product over the gcd is far quicker, since Euclid's algorithm needs no primes.
    .history = Euclid finds the least common multiple in Book VII of the Elements, by way of the gcd. The way through the primes rests on their being unique, which Gauss proved in 1801. Schools teach it for finding the least common denominator.

lcm-factors-method-factors = by prime factors
lcm-factors-example-school = Buses every 12 and 20 minutes
lcm-factors-example-larger = Larger numbers
lcm-factors-example-coprime = No prime in common
lcm-factors-example-three = Three numbers

## The listing

primes-line-factor = factor each number
    .note = now { $n }
    .why = Divide by the least prime that goes in, again and again, until 1 is left.
primes-line-stuck = if that fails: use Euclid
    .note = it gives { $m }
    .why = Euclid's algorithm needs no prime factors.
primes-line-zero = if 0 decides: return 0
    .note = the result is 0
    .why = The gcd is 0 if all the numbers are, and the lcm is 0 if one of them is.
primes-line-start = m ← 1
    .note = nothing taken yet
    .why = m is the product of what is taken. Starting at 1 changes no product.
primes-line-each = for each prime p:
    .yes = next is { $p }
    .no = none is left
    .why = The indented lines are done once for each prime that occurs in a number.
primes-line-least = e ← least exponent of p
    .note = least of { $exponents }: { $e }
    .why = Count the tiles of { $p } in each row. A row without one has the exponent 0.
primes-line-greatest = e ← greatest exponent of p
    .note = greatest of { $exponents }: { $e }
    .why = Count the tiles of { $p } in each row. A row without one has the exponent 0.
primes-line-multiply = m ← m · p^e
    .note = { $was } · { $power } = { $m }
    .why = p^e is the product of e factors p, and 1 if there are none.
primes-line-return = return m
    .note = it is { $m }
    .why = m is the product of all the tiles in the last row.

## Scrap paper

primes-scrap-divide = { $prime } is the least prime that divides { $left }. Note it, and go on with what is left.
primes-scrap-power = The exponent says how many factors { $prime } there are.

## The reason

primes-reason-divisors = A divisor of { $number } is made of some of its tiles, { $factors }, and of no others.
    .why = Its primes and those of its partner make { $number }, and { $number } splits in one way only.
primes-reason-multiples = A multiple of { $number } has all its tiles, { $factors }, and perhaps more.
    .why = Multiplying adds tiles and loses none, and a number splits in one way only.
primes-reason-fits = Every row has the tiles { $tiles }, so { $gcd } divides every number.
    .why = The faded tiles are what is left when you divide by { $gcd }.
primes-reason-too-many = One more tile, such as a { $prime }, gives { $more }. But { $number } has no { $prime } to spare.
    .why = So it is with every prime: some row has run out. No common divisor is greater.
primes-reason-holds = { $tiles } has the tiles of every row, so { $lcm } is a multiple of each.
    .why = The faded tiles need no place of their own: the same ones serve several rows.
primes-reason-too-few = Leave out one tile, such as a { $prime }, and you get { $less }. But { $number } needs that { $prime }.
    .why = So it is with every tile: some row needs it. No common multiple is smaller.
primes-reason-no-divisor = { $part } does not divide { $whole }
primes-reason-ask-gcd = Why does the gcd take the least exponent of each prime?
    .idea = What went wrong with one more tile?
    .right = With a tile more, it would not divide one of the numbers.
    .right-why = And with fewer, it would not be the greatest.
    .wrong = Because the smaller number always has the least exponents.
    .wrong-why = 8 is less than 12 and has more twos. Each prime is compared by itself.
    .other = Because a divisor may have each prime only once.
    .other-why = 4 = 2 · 2 divides 12. It may have a prime as often as the number does.
primes-reason-ask-lcm = Why does the lcm take the greatest exponent of each prime?
    .idea = What went wrong with one tile less?
    .right = With a tile less, one of the numbers would not divide it.
    .right-why = And with more, it would not be the least.
    .wrong = Because the larger number always has the greatest exponents.
    .wrong-why = 12 is more than 8 and has fewer twos. Each prime is compared by itself.
    .other = Because it needs the tiles of all rows, one after the other.
    .other-why = That is the product. One tile can serve several rows.
