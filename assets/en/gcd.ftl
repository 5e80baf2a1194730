lesson-gcd = Euclid's algorithm
    .summary = Find the greatest common divisor by cutting squares from a rectangle.
    .cost = Subtraction can be slow: the pair (10⁶, 1) takes a million steps. With division the remainder at least halves every second step. It never takes more than five divisions for each digit of the smaller number (Lamé, 1844). Neighbouring Fibonacci numbers are the worst case.
    .history = Euclid wrote it down about 300 BC in the Elements, for numbers in Book VII and for lengths in Book X, by taking the lesser from the greater in turn. It is probably older still. Today it runs whenever a computer reduces a fraction or makes an RSA key.

gcd-method-divide = by division
gcd-method-subtract = by subtraction

gcd-example-classic = A larger pair
gcd-example-subtracting = As Euclid did it
gcd-example-coprime = A coprime pair
gcd-example-fibonacci = Fibonacci: the worst case
gcd-example-three = Three numbers
gcd-example-fractions = Fractions
gcd-example-huge = Huge, yet quick
gcd-example-units = Metres and centimetres

gcd-fractions-too-long = To be stepped through, fractions may have { $limit } digits in all. For longer ones, use --result without a method.
gcd-of = gcd({ $numbers })
gcd-scrap-divide = Euclid: divide, and go on with the divisor and the remainder.
gcd-scrap-last = The last divisor, which left no remainder, is the gcd.
gcd-next = next: { $task }
gcd-no-rectangle = { $a } × { $b } is not a rectangle.

## Narration

gcd-intro = What is the greatest common divisor (gcd) of { $a } and { $b }?
gcd-intro-fractions = What is the greatest length that fits exactly into both { $a } and { $b }?
gcd-intro-many = What is the greatest divisor of all { $count } numbers? Start with { $a } and { $b }.
gcd-idea = That is the greatest number that divides both: the side of the largest square tile that paves this rectangle.
gcd-why-zero = Every number divides 0, so only the other number matters.
gcd-why-signs = A number and its negative have the same divisors, so signs are dropped.

gcd-divide-first = { $b } fits { $q-count ->
        [one] once
       *[other] { $q } times
    } into { $a }. The remainder r, or “a mod b”, is { $r }.
    .why = { $b } and { $r } have the same common divisors as { $a } and { $b }. So go on with them.
gcd-divide = Now divide by the remainder: { $b } fits { $q-count ->
        [one] once
       *[other] { $q } times
    } into { $a }, and { $r } is left.
    .why = The pair is smaller but has the same common divisors, so the gcd is the same.
gcd-divide-swap = { $b } does not fit into { $a } at all, so all of { $r } is left.
    .why = This step only swaps the two, so that the larger one comes first.
gcd-divide-exact = { $b } fits exactly { $q-count ->
        [one] once
       *[other] { $q } times
    } into { $a }: nothing is left.
    .why = So { $b } divides both numbers, and nothing greater can divide { $b }.

gcd-subtract = Cut off a square of side { $amount }: of { $from }, { $difference } is left.
    .why = { $difference } and { $amount } have the same common divisors as { $from } and { $amount }.
gcd-subtract-turn = Now { $from } is the longer side, so cut off a square of side { $amount }: { $difference } is left.
    .why = Always take the smaller from the larger. The common divisors stay the same.
gcd-subtract-last = What is left is itself a square of side { $amount }. Cut it off, and { $difference } remains.
    .why = This last square measures every square that was cut before it.
gcd-subtract-folded = Subtract { $amount } from { $from }, { $times } times in a row: { $difference } is left.
    .why = One division would do all of this at once, which is why dividing is faster.

gcd-go-on = So far, { $statement }. Go on with { $gcd } and the next number, { $next }.
    .why = A divisor of all the numbers must divide both { $gcd } and { $next }.
gcd-end = { $statement }, the last number before the 0.
    .why = Check: { $checks }.
gcd-end-coprime = { $statement }: the numbers are coprime.
    .why = They share no divisor but 1, so only the smallest tile fits.
gcd-end-zero = { $statement }, by convention.
    .why = Every number divides 0, so none is the greatest. With 0, all rules still hold.

## Questions

gcd-ask = The pair has come down to 0. What is { $task }?
    .idea = Every number divides 0, so the gcd of a number and 0 is that number.
    .setup = Look in the last line for the number that went in exactly.
gcd-slip-zero = 0 only says that the work is done. The gcd is the last number before it.
gcd-slip-quotient = That is how often it went in. The gcd is the number that went in.
gcd-ask-subtract = The sides are { $from } and { $amount }. Cut off one square: what is left?
    .idea = The square is as wide as the shorter side.
    .setup = Take { $amount } from { $from }.
gcd-slip-order = Take the smaller from the larger. A length cannot be negative.
gcd-slip-sum = The square is cut off, so the side gets shorter.
gcd-slip-at-once = That is left after several squares. Here { $amount } is taken only once.
gcd-example-floor = A floor to tile

cost-divisions = { $count } { $count-count ->
        [one] division
       *[other] divisions
    }
cost-subtractions = { $count } { $count-count ->
        [one] subtraction
       *[other] subtractions
    }

## The listing

gcd-line-zero = if a = 0: return b
    .yes = a is 0, so it is { $b }
    .no = { $a } ≠ 0, so go on
    .why = Taking 0 away would never end. Every number divides 0, so then b is the answer.
gcd-line-test = while b ≠ 0:
    .yes = { $b } ≠ 0, so go on
    .no = b is 0, so stop
    .why = The indented lines are repeated until b is 0.
gcd-line-remainder = r ← a mod b
    .note = { $a } = { $q } · { $b } + { $r }
    .why = “a mod b” is the remainder of a ÷ b, here { $r }. The arrow gives that value to r.
gcd-line-move-divisor = a ← b
    .note = a was { $was }, now { $a }
    .why = The divisor { $a } becomes the number that is divided next.
gcd-line-move-remainder = b ← r
    .note = b was { $was }, now { $b }
    .why = The remainder { $b } becomes the next divisor.
gcd-line-from-a = if a > b: a ← a − b
    .yes = { $was } − { $times-count ->
        [one] { $b }
       *[other] { $times } · { $b }
    } = { $a }
    .no = { $a } ≤ { $b }, so no
    .why = If a is the larger, b is taken from it. The arrow gives a its new value.
gcd-line-from-b = else: b ← b − a
    .note = { $was } − { $times-count ->
        [one] { $a }
       *[other] { $times } · { $a }
    } = { $b }
    .why = Otherwise a is taken from b.
gcd-line-return = return a
    .note = the gcd is { $a }
    .why = Every number divides 0, so the gcd of { $a } and 0 is { $a }.

## The reason

gcd-why-divisors-of = divisors of { $number }:
gcd-why-divisors = The underlined numbers divide both { $a } and { $b }. We want the greatest.
    .why = Listing is slow. Euclid shrinks the numbers without changing these divisors.
gcd-why-line = d divides { $one } and { $other }  ⇒  d divides { $sum }
gcd-why-down = Take any common divisor d of { $a } and { $b }, such as { $d }. Tiles of length d fill both.
    .why = Take { $taken } away, and whole tiles go. So what is left, { $r }, is whole tiles too.
gcd-why-up = The other way round: take any common divisor d of { $b } and { $r }.
    .why = Lay { $taken } and { $r } end to end. That is { $a }, and again it is all whole tiles.
gcd-why-same = So { $a } and { $b } have exactly the same common divisors as { $b } and { $r }.
    .why = None is lost and none is new, at every step. So the greatest stays too.
gcd-why-last-square = The numbers keep falling, so at last nothing is left. The last square is { $gcd }.
    .why = It fills the last strip exactly: { $tiles }. Now go backwards.
gcd-why-earlier-square = The tile fits along { $side } and along { $left }, so it paves these squares too.
    .why = Together they make the next longer side: { $tiles }.
gcd-why-whole-floor = In this way { $gcd } paves every square, and so the whole rectangle.
    .why = No larger tile does: a common divisor stays to the end, so it divides { $gcd }.
gcd-why-ask = Why may we go on with { $b } and { $r } in place of { $a } and { $b }?
    .idea = Which numbers are the same in every step?
    .right = Both pairs have the same common divisors.
    .right-why = So they have the same greatest one, and the smaller pair is easier.
    .wrong = Because { $r } has the same divisors as { $a }.
    .wrong-why = It has not: { $a } itself does not divide { $r }. Only those shared with { $b } agree.
    .other = Because smaller numbers have the same gcd.
    .other-why = Not just any smaller numbers. It matters how { $r } was made from { $a } and { $b }.
