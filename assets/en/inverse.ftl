lesson-inverse = Modular inverse
    .summary = Divide on a clock: how many equal jumps around it land on 1?
    .cost = Jumping can take m − 1 steps. The table takes at most five rows for each digit of m, so it copes with moduli of thousands of digits.
    .history = Qin Jiushao described a rule for “finding one” in 1247. Gauss introduced the sign ≡ in 1801. In an RSA key made from the primes p and q, the private exponent is the inverse of the public one modulo (p − 1) · (q − 1). With 61 and 53 that modulus is 3120.

inverse-method-jump = jump by jump
inverse-method-euclid = by Euclid's table

inverse-example-clock = Around a clock of 11
inverse-example-none = No inverse
inverse-example-letters = Undoing a cipher on 26 letters
inverse-example-negative = A negative number
inverse-example-key = A small RSA key

inverse-no-clock = The modulus must be at least 1, as in: inverse 3 11.
inverse-answer-none = no inverse, since the gcd is { $gcd }
inverse-close-up = the landings from 0 on, close up
inverse-only = only multiples
inverse-multiples = of { $gcd }

## Narration

inverse-intro = Which k makes k · { $a } leave the remainder 1 on division by { $m }? It is the inverse.
inverse-idea = “≡” means: the same remainder. On a clock with { $m } { $m-count ->
        [one] place
       *[other] places
    }, k jumps of { $stride } lead from 0 to 1.
inverse-idea-reduced = “≡” means: the same remainder. On a clock of { $m }, a jump of { $a } acts like one of { $stride }.

inverse-jump = Jump { $k } goes from { $from } to { $to }.
    .why = So { $k } · { $stride } ≡ { $to } (mod { $m }). That is not 1, so jump on.
inverse-jump-round = Jump { $k } goes from { $from } past the top to { $to }.
    .why = A full turn does not count: { $from } + { $stride } − { $m } = { $to }.
inverse-jump-one = Jump { $k } goes from { $from } to { $to }, the place that we wanted.
    .why = So { $k } · { $stride } is just 1 more than a multiple of { $m }.
inverse-jump-zero = Jump { $k } ends on { $to } again, and 1 was never hit.
    .why = From here the same places repeat for ever.
inverse-table = On this clock 0 and { $m } are one place. So 0 jumps end on { $m }, and 1 jump on { $stride }.
    .why = Subtract landings and their counts as Euclid does, to come down to 1.
inverse-table-instead = With { $m } places this could take long. Start anew from the landings { $m } and { $stride }.
    .why = They take 0 jumps and 1. Subtract them as Euclid does, to come down to 1.
inverse-row = { $u } ÷ { $v } gives q = { $q }. To land on { $landing }, take { $jumps } jumps.
    .why = What is done to the landings is done to the counts of jumps as well.
inverse-row-backwards = { $u } ÷ { $v } gives q = { $q }. To land on { $landing }, take { $jumps } jumps.
    .why = The counts follow the landings. A negative count means jumping backwards.
inverse-row-zero = { $landing }: the landings have skipped 1.
    .why = So { $v } is the gcd, and no jump lands between 0 and it.

inverse-end = The inverse of { $a } modulo { $m }, written { $a }⁻¹, is { $k }.
    .why = Check: { $check }.
inverse-end-backwards = { $m } more jumps change nothing, so the inverse is { $count } + { $m } = { $k }.
    .why = Check: { $check }.
inverse-end-one = Modulo 1 the inverse of { $a } is { $k }.
    .why = This clock has only one place, so 0 and 1 are the same, and no jump is needed.
inverse-none = { $a } has no inverse modulo { $m }, because both are multiples of { $gcd }.
    .why = Jumps and full turns then reach only multiples of { $gcd }, and 1 is not one.
inverse-none-zero = { $a } has no inverse modulo { $m }, because it is a multiple of { $m }.
    .why = Every jump ends on 0. On a clock, too, there is no dividing by 0.

## Questions

inverse-ask-jump = You are on { $from }. Where does the next jump of { $stride } land?
    .idea = After { $m } places the clock starts again at 0.
    .setup = Work out { $from } + { $stride }, and take off { $m } if you reach it.
inverse-slip-turn = The clock has only the places 0 to { $last }. Take off the full turns of { $m }.
inverse-ask-row = Write the next row: its count of jumps k, then its landing r.
    .idea = { $v } goes into { $u } { $q } times. So take the row before last minus { $q } times the last.
    .setup = k = { $sum } and r = { $u } − { $q } · { $v }.
inverse-ask-end = { $count } jumps land on 1. Which count from 0 to { $last } does the same?
    .idea = { $m } jumps make full turns, so they end where they began.
    .setup = Work out { $count } + { $m }.
inverse-slip-sign = As many jumps forwards land on −1. Do not drop the sign, but add { $m }.
inverse-slip-range = That lands on 1, but it is negative. Add { $m }.
inverse-example-shared = No inverse, by the table
inverse-backwards = backwards

## The listing

inverse-line-one-place = if m = 1: return 0
    .note = m is 1
    .why = Every number leaves the same remainder on division by 1.
inverse-line-count = for k = 1, 2, 3, …:
    .note = k = { $k }
    .why = k counts the jumps.
inverse-line-count-a-few = for k = 1, 2, 3:
    .note = k = { $k }
    .why = k counts the jumps. On a large clock three are tried, and then the table takes over.
inverse-line-land = r ← k·a mod m
    .note = { $product } mod { $m } = { $r }
    .why = The way without its full turns is the place on the clock.
inverse-line-hits = if r = 1: return k
    .yes = r is 1
    .no = { $r } ≠ 1
    .why = The count of jumps that lands on 1 is the inverse.
inverse-line-repeats = if r = 0: no inverse
    .yes = r is 0
    .no = { $r } ≠ 0
    .why = Back at the start, the jumps could only repeat themselves.
inverse-line-table = k₀, r₀, k₁, r₁ ← 0, m, 1, a
    .note = rows of { $r0 } and { $r1 }
    .why = A row says that k jumps land on r. The index 0 marks the row before last, and 1 the last.
inverse-line-test = while r₁ > 1:
    .yes = { $r1 } > 1, so go on
    .no = r₁ is { $r1 }, so stop
    .why = The landings are Euclid's remainders, so they come down to 1 or to 0.
inverse-line-k = k₀, k₁ ← k₁, k₀ − q·k₁
    .note = { $old } − { $q } · { $k0 } = { $k1 }
    .why = The landing was the one before last minus q times the last. So is its count.
inverse-line-return = if r₁ = 1: return k₁ mod m
    .yes = { $k1 } mod { $m } = { $inverse }
    .no = r₁ is 0
    .why = m jumps make full turns, so adding m to a negative count changes nothing.
inverse-line-fail = else: no inverse
    .note = the gcd is { $r0 }
    .why = Every landing is a multiple of the gcd, and 1 is not.
inverse-scrap-way = The whole way of all the jumps. Next, take off the full turns.

## The reason

inverse-reason-turns = Jumps add { $a }, and each pass of the top takes { $m } away.
    .why = So every landing is a multiple of { $a } minus a multiple of { $m }.
inverse-reason-blocks = { $a } and { $m } are both multiples of { $g }, so every landing is one too.
    .why = 1 is not. There is an inverse only if the gcd is 1, and then Euclid's table reaches it.
inverse-reason-euclid = The gcd of { $a } and { $m } is 1, and Euclid's remainders come down to the gcd.
    .why = Each is such a difference, so each is a landing. For 1 the count is { $count }.
inverse-reason-once = Adding { $m } jumps changes nothing, so the count can be made { $k }, below { $m }.
    .why = It is the only one there: fewer than { $m } jumps never return to the same place.
inverse-reason-divides = That is why { $k } is called the inverse: multiplying by it undoes multiplying by { $a }.
    .why = On the clock it takes the place of dividing by { $a }.
inverse-reason-ask = Which numbers have an inverse modulo 10?
    .idea = Which common divisor do all the landings have?
    .right = 1, 3, 7 and 9
    .right-why = They are the ones whose gcd with 10 is 1.
    .wrong = the primes 2, 3, 5 and 7
    .wrong-why = Jumps of 2 land on even places only. And 9 is no prime, yet 9 · 9 = 81.
    .other = all but 0
    .other-why = That holds for a prime modulus. Here jumps of 5 reach only 5 and 0.
