lesson-sieve = Sieve of Eratosthenes
    .summary = Find all primes up to a number by striking out what cannot be prime.
    .cost = It needs no division at all, and only a few visits to each number: about n · ln ln n in all. Its price is room, one mark for each number.
    .history = Eratosthenes ran the library of Alexandria in the third century BC and measured the Earth. His sieve never runs dry, as Euclid had shown: multiply any list of primes and add 1. The result leaves remainder 1 for each of them, so its prime factors are new.

sieve-method-school = by hand

sieve-example-classic = Up to a hundred
sieve-example-small = A short one
sieve-example-square = Ending on a square
sieve-example-large = Up to four hundred

sieve-answer = Primes up to { $last }: { $count }
sieve-too-long = A sieve can be stepped through up to { $limit }. For a longer one, add --result.
sieve-only-counted = This sieve goes up to { $limit }. “primes { $last } --count” counts further.
sieve-legend-prime = prime
sieve-legend-struck = { " " }struck
sieve-legend-free = still free


## Narration

sieve-intro = Which of the numbers up to { $last } are primes?
    .why = A prime has exactly two divisors, 1 and itself. A number is free until it is struck or underlined.
sieve-one = Strike { $one }: it is not a prime.
    .why = It has only one divisor, and a prime has exactly two.
sieve-underline = { $p } is the first free number. Underline it: it is a prime.
    .why = No smaller prime struck it, so it has no divisor but 1 and itself.
sieve-underline-enough = Underline { $p }. It has nothing left to strike, as { $p }² = { $square } is more than { $last }.
    .why = Its smaller multiples were all struck before. Every free number is now a prime.
sieve-underline-idle = Underline { $p }.
    .why = No smaller prime struck it, and it has nothing to strike itself.
sieve-strike = Strike { $number } = { $p } · { $k }.
sieve-summary-one = 1 is struck first: it has only one divisor, so it is no prime.
sieve-summary = { $p } is the first free number, so it is a prime, and it strikes its multiples that still stand: { $multiples }.
sieve-summary-enough = { $p } has nothing to strike, as { $p }² = { $square } is more than { $last }, so all numbers that are still free are primes.
sieve-why-multiple = It has the divisor { $p } besides 1 and itself, so it is not a prime.
sieve-why-square = Start at { $p } · { $p }: smaller multiples of { $p } have a smaller factor, and are gone.
sieve-why-passed = It is the next multiple of { $p } that stands. { $passed } was struck already, by { $earlier }.
sieve-why-last = That was the last multiple of { $p } up to { $last } that was still standing.
sieve-end = No number is free any more. Up to { $last } there { $count-count ->
        [one] is { $count } prime
       *[other] are { $count } primes
    }.
    .why = Check: { $count } underlined and { $struck } struck make { $last }.
sieve-end-none = There is no prime up to { $last }.
    .why = The first prime is 2.

## Who struck this number?

sieve-who-struck = { $n } was struck by { $p }, because { $n } = { $p } · { $k }.
    .why = A number is always struck by its smallest prime factor, which comes first.
sieve-who-one = 1 was struck at the start, by no prime.
    .why = It has only one divisor, and a prime has two.
sieve-who-prime = Nobody struck { $n }: it is a prime.
    .why = All smaller primes had their turn, and none of them divides it.
sieve-who-free = { $n } is still free.
    .why = Either a prime will strike it, or its own turn will come.

## Questions

sieve-ask-underline = Which number is underlined next?
    .idea = It is the first number that is neither struck nor underlined.
    .setup = Go on from { $before } and pass over all that are struck.
sieve-slip-one = 1 is not a prime: it has only one divisor. It is struck already.
sieve-slip-struck = That number is struck, so it is not a prime.
sieve-ask-strike = Which number does { $p } strike next?
    .idea = It is the first multiple of { $p }, after { $p } itself, that still stands.
    .setup = Count on from { $before } in steps of { $p }.
sieve-strike-line = { $p } strikes { $number }
sieve-slip-prime = { $p } itself is a prime and stays. Only its greater multiples are struck.
sieve-slip-again = That is a multiple, but it is struck already. Go on to one that still stands.
sieve-slip-skipped = That is a multiple of { $p }, but an earlier one still stands.
sieve-row-enough = { $p }² > { $last }: no more

cost-strikes = { $count } { $count-count ->
        [one] strike
       *[other] strikes
    }

## The listing

sieve-line-one = strike 1
    .note = 1 is struck
    .why = 1 has only one divisor, so it is no prime.
sieve-line-any-free = while any is free:
    .yes = there is a free one
    .no = none is free, so stop
    .why = A number is free if it is neither struck nor underlined.
sieve-line-underline = underline first: p
    .note = the first free one is { $p }
    .why = No smaller prime has struck it, so it is a prime. It is called p.
sieve-line-square = m ← p · p
    .note = { $p } · { $p } = { $m }
    .why = m runs through the multiples of p. Smaller ones have a smaller factor, which has struck them.
sieve-line-within = while m ≤ n:
    .yes = { $m } ≤ { $n }, so go on
    .no = { $m } > { $n }, so { $p } is done
    .why = The list ends at n = { $n }.
sieve-line-strike = if free, strike m
    .yes = strike { $m }
    .no = { $m } is struck already
    .why = It is a multiple of { $p }, so it is no prime.
sieve-line-next = m ← m + p
    .note = { $was } + { $p } = { $m }
    .why = The next multiple of { $p } is { $p } further on. No division is needed.
sieve-line-return = return the underlined
    .note = { $count } underlined
    .why = Those are the primes up to { $n }.

## The reason

sieve-reason-caption = { $number } as a product, from one factor to the other
sieve-reason-struck = No prime is ever struck: what is struck is a product, like { $struck } = { $p } · { $k }.
    .why = But could a number that is not a prime be left standing?
sieve-reason-line-struck = What is struck is no prime.
sieve-reason-pairs = Above 1, what is no prime is a product of two smaller numbers. Take { $sample }.
    .why = When one factor grows, the other shrinks. They cannot both be large.
sieve-reason-root = One of the two is at most { $root }, for every such number up to { $last }.
    .why = If both were { $bound } or more, the product would be at least { $bound } · { $bound } = { $square }.
sieve-reason-line-root = Any other number has a factor up to { $root }.
sieve-reason-enough = That factor is a multiple of a prime up to { $root }: one of { $listed }.
    .why = That prime strikes the number. So all that still stand are primes, such as { $idle }.
sieve-reason-line-free = So what is left is prime.
sieve-reason-square = For the same reason { $p } can start at { $p } · { $p } = { $square }.
    .why = In a smaller multiple the other factor is below { $p }, so a smaller prime struck it.
sieve-reason-line-square = p starts at p · p.
sieve-reason-ask = Why is nothing left to strike up to { $last } once { $p } is done?
    .idea = How large can the smaller factor of a product be?
    .right = Every product there has a prime factor of at most { $p }.
    .right-why = The first one without such a factor is { $idle } · { $idle } = { $square }, beyond the list.
    .wrong = Greater primes have no multiples in the list.
    .wrong-why = They may have, such as 2 · { $idle }. But those are struck already.
    .other = The numbers after { $p } are all primes.
    .other-why = Many are not. Those have been struck by a smaller prime.
sieve-column-prime = prime
sieve-column-struck = struck
sieve-column-multiples = multiples
