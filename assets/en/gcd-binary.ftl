lesson-gcd-binary = Binary gcd
    .summary = Find the gcd by halving and subtracting alone, which a computer does on the bits.
    .cost = Each subtraction is followed by a halving that removes at least one bit. So there are no more subtractions than the two numbers have bits. That is more steps than Euclid takes, but none of them is a slow division.
    .history = Josef Stein published it in 1967. The Chinese Nine Chapters, about two thousand years old, already reduce fractions in this spirit: halve if you can, otherwise take the smaller from the larger.

gcd-binary-method-binary = by halving

gcd-binary-example-twos = Shared twos
gcd-binary-example-classic = The classic
gcd-binary-example-powers = A power of two
gcd-binary-example-three = Three numbers
gcd-binary-example-long = Many zeros at once

gcd-binary-set-aside = { $power } set aside
gcd-binary-cost = { $count } { $count-count ->
        [one] shift or subtraction
       *[other] shifts and subtractions
    }


## Narration

gcd-binary-idea = A computer writes numbers in binary. Each 1 stands for the value under it: { $sum }. An even number ends in 0.
gcd-binary-halve-both = In binary both end in { $times-count ->
        [one] a zero. Drop it
       *[other] { $times } zeros. Drop them
    }, and set the factor { $power } aside.
    .why = { $power } divides both numbers, so it is part of the gcd and comes back at the end.
gcd-binary-halve = In binary { $from } ends in { $times-count ->
        [one] a zero. Drop it
       *[other] { $times } zeros. Drop them
    }: { $to } is left.
    .why = { $other } is odd, so 2 is not a common factor, and halving keeps the gcd.
gcd-binary-subtract = Both are odd, so subtract: { $from } − { $other } = { $to }.
    .why = That keeps the gcd. The two last bits cancel, so there is more to halve.
gcd-binary-equal = Both numbers are { $other }, so subtracting leaves { $to }.
    .why = The gcd of { $other } and 0 is { $other }, so the halving is over.
gcd-binary-double = Bring back the factor that was set aside: { $from } · { $power } = { $to }.
    .why = In binary that only puts { $times-count ->
        [one] the zero
       *[other] the { $times } zeros
    } back at the end.
gcd-binary-end = { $statement }, found by halving and subtracting alone.

## Questions

gcd-binary-ask-both = How many times can both { $a } and { $b } be halved?
    .idea = Each zero at the end of the bits is one factor 2.
    .setup = Count the zeros at the end of each row, and take the smaller count.
gcd-binary-slip-one-even = Only one of them can be halved so often. Stop when the other is odd.
gcd-binary-slip-power = That is the factor that is set aside. How many twos are in it?
gcd-binary-ask-halve = Halve { $from } until it is odd. What is left?
    .idea = Each halving drops one zero from the end of the bits.
    .setup = Divide { $from } by 2 for as long as that leaves no remainder.
gcd-binary-slip-still-even = That is still even, so halve again.
gcd-binary-ask-subtract = { $from } and { $other } are both odd. What takes the place of { $from }?
    .idea = Neither can be halved, but subtracting keeps the common divisors.
    .setup = Take { $other } from { $from }.
gcd-binary-slip-remainder = That is the remainder of a division. Here { $other } is taken only once.
gcd-binary-ask-double = The pair has come down to { $from } and 0. What is the gcd that we wanted?
    .idea = Something was set aside at the start.
    .setup = Multiply { $from } by { $power }.
gcd-binary-slip-forgot = That is only the odd part. The twos that were set aside belong to the gcd too.
gcd-binary-slip-times = Double it { $times } times in a row. That is more than multiplying by 2 · { $times }.

## The listing

gcd-binary-line-zero = if a · b = 0: return a + b
    .yes = one is 0: return the other
    .no = neither is 0
    .why = 0 could be halved for ever. Every number divides it, so the other one is the gcd.
gcd-binary-line-both = halve both while even: k times
    .note = k = { $k }: { $a } and { $b }
    .why = k counts the twos that both have, which belong to the gcd. In Python and C, >> k halves k times.
gcd-binary-line-test = while a ≠ 0 and b ≠ 0:
    .yes = neither is 0, so go on
    .no = one is 0, so stop
    .why = Each pass does just one of the four things below.
gcd-binary-line-halve-a = if a is even: halve it till odd
    .yes = a was { $was }, now { $a }
    .no = { $a } is odd
    .why = At least one of the two is odd by now, so no 2 belongs to their gcd.
gcd-binary-line-halve-b = else if b is even: likewise
    .yes = b was { $was }, now { $b }
    .no = { $b } is odd
    .why = a is odd, so no 2 belongs to their gcd, and b may lose its twos.
gcd-binary-line-from-a = else if a > b: a ← a − b
    .yes = { $was } − { $b } = { $a }
    .no = { $a } ≤ { $b }, so no
    .why = Both are odd. Take the smaller from the larger, which leaves an even number.
gcd-binary-line-from-b = else: b ← b − a
    .note = { $was } − { $a } = { $b }
    .why = Both are odd. Take the smaller from the larger, which leaves an even number.
gcd-binary-line-double = g ← (a + b) · 2ᵏ
    .note = k is { $k }, so g = { $g }
    .why = One of the two is 0, so a + b is the other. It is doubled k times, which Python and C write as << k.
gcd-binary-line-return = return g
    .note = the gcd is { $g }
    .why = It has the odd part that was left, and the twos that were set aside.

## Scrap paper

gcd-binary-scrap-places = In binary each of these places gets a 1, and all others a 0.
gcd-binary-scrap-halve = It is even, so it can be halved. Every bit moves one place to the right.
gcd-binary-scrap-zeros = That is { $times } halvings, one for each zero that is dropped.

## The reason

gcd-binary-reason-bits = Each place is worth twice the one on its right: { $sum }.
    .why = So halving moves every bit to the right, and a computer does that at once.
gcd-binary-reason-both = If both have the factor { $power }, dividing by it only changes the scale.
    .why = A tile that fits both, shrunk by { $power }, fits the shrunk numbers. So does the largest.
gcd-binary-reason-one = { $other } is odd, so all its divisors are odd. Only those can be common.
    .why = { $from } and { $to } differ only in twos, so they have the same odd divisors.
gcd-binary-reason-odd = What divides { $larger } and { $smaller } divides their difference { $difference }.
    .why = And what divides { $smaller } and { $difference } divides their sum. The common divisors stay.
gcd-binary-reason-ends = Two odd numbers both end in 1, so their difference ends in 0.
    .why = So every subtraction is followed by a halving, and the bits soon run out.
gcd-binary-reason-ask = Why may { $from } be halved while { $other } stays as it is?
    .idea = Can 2 be a common divisor of the two?
    .right = { $other } is odd, so no 2 is part of their gcd.
    .right-why = Only twos are lost, and those were not shared.
    .wrong = Halving one number never changes a gcd.
    .wrong-why = It does if the other is even too: 4 and 12 have the gcd 4, but 2 and 12 have 2.
    .other = The twos come back at the end.
    .other-why = Only those that both numbers had come back. These are dropped for good.
