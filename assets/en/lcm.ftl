lesson-lcm = Least common multiple
    .summary = Two rhythms start together. Find where they first meet again.
    .cost = Multiple by multiple it takes about (a + b) ÷ gcd steps, which is hopeless for large numbers. Euclid's algorithm finds the gcd in a few divisions, and then one division and one multiplication give the answer.
    .history = Euclid finds the least number that two numbers measure in Book VII of the Elements. Calendars are full of such meetings: the Maya counts of 260 and 365 days meet every 18,980 days, about 52 years. You need it whenever you add fractions.

lcm-example-buses = Buses every 12 and 20 minutes
lcm-example-coprime = A coprime pair
lcm-example-multiple = One divides the other
lcm-example-three = Three numbers
lcm-example-long = A long wait, cut short

lcm-of = lcm({ $numbers })
lcm-too-long-together = These numbers are too long. The limit for all of them together is { $limit } digits.


## Narration

lcm-intro = What is the least common multiple (lcm) of { $a } and { $b }?
lcm-idea = That is the first number in both times tables. If two buses leave at these intervals, it tells when they next leave together.
lcm-why-zero = The only multiple of 0 is 0, so that list never leaves the start.
lcm-why-signs = A number and its negative have the same multiples, so signs are dropped.
lcm-why-many = Begin with these two. Then take their lcm and the next number.

lcm-beat-behind = The next multiple of { $period } is { $at }, still short of { $other }.
    .why = The other list has no { $at }. This one is still behind, so it goes on.
lcm-beat-passes = The next multiple of { $period } is { $at }, which passes { $other }.
    .why = So { $other } is not in this list. Now the other one is behind, and goes on.
lcm-beat-meets = The next multiple of { $period } is { $at }, and the other list has it too.
    .why = No multiple was left out on the way, so it is the first that they share.
lcm-skip = This would take long. The gcd is { $gcd }, so skip to { $beats } · { $a } = { $at }.
    .why = Of { $b }, the factor { $gcd } is in { $a } already. Only { $b } ÷ { $gcd } = { $beats } is missing.

lcm-go-on = So far, { $statement }. Go on with { $lcm } and the next number, { $next }.
    .why = The common multiples of the numbers so far are just the multiples of { $lcm }.
lcm-end = { $statement }, the first number in both lists.
    .why = Check: { $check }.
lcm-end-zero = { $statement }.
    .why = The only multiple of 0 is 0, so there is no other common multiple.

## Questions

lcm-ask = Which is the first number that is a multiple of both { $a } and { $b }?
    .idea = It is in the times table of both.
    .setup = Go through the multiples of { $larger } until { $smaller } divides one.
lcm-ask-next = One of the lists goes on. Which multiple is written next?
    .idea = Only the list that is behind can catch up.
    .setup = It has reached { $behind }, and goes in steps of { $own }.
lcm-asked-next = next multiple: { $multiple }
lcm-slip-ahead = That list is ahead already, at { $ahead }. The one at { $behind } must catch up.
lcm-slip-stride = That is the step of the other list. This one goes in steps of { $own }.
lcm-slip-product = The product is a common multiple, but not the least: both share the factor { $gcd }.
lcm-slip-later = That is a common multiple, but there is a smaller one.
lcm-slip-gcd = That is the greatest common divisor. A multiple is at least as large as both.
lcm-slip-start = At 0 both lists start. Which is the next number that they share?
lcm-method-multiples = by lists of multiples
lcm-multiples-of = multiples of { $number }: { $multiples }
lcm-tip-quicker = Two quicker ways: i shows “product ÷ gcd”, and m takes prime factors.
lcm-slip-one-list = That is a multiple of { $has }, but not of { $lacks }.

## The listing

lcm-line-zero = if a = 0 or b = 0: return 0
    .yes = one is 0, so it is 0
    .no = neither is 0
    .why = The only multiple of 0 is 0.
lcm-line-start = x ← a;  y ← b
    .note = x = { $x }, y = { $y }
    .why = x runs through the multiples of a, and y through those of b.
lcm-line-test = while x ≠ y:
    .yes = { $x } ≠ { $y }, so go on
    .no = both are { $x }, so stop
    .why = The indented lines are repeated until both lists have reached the same number.
lcm-line-skip = if it drags on: jump ahead
    .yes = to { $x }
    .no = not yet
    .why = After a few multiples of a long wait, x and y jump to a · b ÷ gcd(a, b).
lcm-line-first = if x < y: x ← x + a
    .yes = { $was } + { $a } = { $x }
    .no = { $x } > { $y }, so no
    .why = If x is behind, it goes on to the next multiple of a.
lcm-line-second = else: y ← y + b
    .note = { $was } + { $b } = { $y }
    .why = Otherwise y is behind, and goes on to the next multiple of b.
lcm-line-return = return x
    .note = the lcm is { $x }
    .why = It is in both lists, and no earlier number was.

## Scrap paper

lcm-scrap-gcd = The greatest factor that both have. Euclid's algorithm finds it quickly.
lcm-scrap-missing = This is the part of { $b } that { $a } does not bring along.
lcm-scrap-product = With that factor, the multiple of { $a } is one of { $b } too.

## The reason

lcm-reason-first = Only the list that is behind goes on, so it never jumps over a shared number.
    .why = A number that it passes is not in its list. So { $lcm } is the first in both.
lcm-reason-blocks = To foresee the meeting, cut both into blocks of their gcd, { $g }.
    .why = The counts of blocks are { $m } and { $n }. If they shared a factor, larger blocks would fit.
lcm-reason-missing = How many copies of { $a } make a multiple of { $b }? Their blocks must go into groups of { $n }.
    .why = Each copy brings { $m }, which shares no factor with { $n }. So it takes { $n } copies.
lcm-reason-product = That { $n } is { $b } ÷ { $g }. So the lcm is the product, { $product }, divided by the gcd.
    .why = The product has the shared factor { $g } twice, and once is enough.
lcm-reason-coprime = So the lcm of { $a } and { $b } is their whole product: their gcd is 1.
    .why = A shared factor would be in the product twice, and is divided out once.
lcm-reason-ask = When is the lcm of two numbers their product?
    .idea = Look at what the product is divided by.
    .right = When they share no factor but 1.
    .right-why = Then the gcd is 1, and dividing by it changes nothing.
    .wrong = Always.
    .wrong-why = The product is always a common multiple. But 4 · 6 is 24, and 12 is one too.
    .other = Only when both are primes.
    .other-why = 4 and 9 are not primes, and their lcm is 36 all the same.
