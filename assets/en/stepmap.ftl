lesson-stepmap = Euclid's slowest pairs
    .summary = Map how many divisions each pair takes, and find the Fibonacci numbers on its slowest ray.
    .cost = Each further division needs numbers about φ times as large, and φ⁵ is above 10. So there are at most five divisions for each digit of the smaller number. An average pair takes about two for each digit.
    .history = Gabriel Lamé published this bound in 1844. It is among the first analyses of how long an algorithm runs, and an early use of the Fibonacci numbers. Heilbronn found the average in 1969.

stepmap-example-hundred = All pairs up to 100
stepmap-example-small = Small enough to read
stepmap-example-million = Up to a million
stepmap-not-positive = The map starts at 1, so it needs a positive bound, such as 100.

stepmap-caption = Divisions for each pair
stepmap-caption-corner = Divisions (a corner of the map)
heat-mean = mean

## Narration

stepmap-intro = Which pair a > b up to { $n } keeps Euclid's algorithm busy for longest?
    .why = The map colours each pair by its count k of divisions. We build the slowest backwards.
stepmap-first = { $pair } is the least pair a > b, and it takes { $count } division.
    .why = Every run ends with a division that leaves nothing, so start from there.
stepmap-record = { $pair } is the least pair that takes { $count } divisions.
    .why = After (a, b) comes (a + b, a), since { $division } leads back to { $before }.
stepmap-fibonacci = { $pair } is the least pair that takes { $count } divisions.
    .why = Each number is the sum of the two before: these are the Fibonacci numbers.
stepmap-golden = { $pair } is the least pair that takes { $count } divisions.
    .why = { $ratio }: the records close in on the golden ratio φ = 1.618…
stepmap-end = With the larger number first, no pair up to { $n } takes more than { $pair }: { $count } { $count-count ->
        [one] division
       *[other] divisions
    }.
    .why = One more needs at least { $sum }. With the smaller first, an extra division swaps them.
stepmap-end-none = There is no pair with a > b here.
    .why = The only pair is (1, 1), which one division settles.
stepmap-spot = { $pair } takes { $count } { $count-count ->
        [one] division
       *[other] divisions
    } to reach its gcd, { $gcd }.
    .why = So does every pair on the same ray, as the quotients are the same.
stepmap-mirrored = { $pair } takes { $count } { $count-count ->
        [one] division
       *[other] divisions
    } to reach its gcd, { $gcd }.
    .why = The larger number is put first, so the map is its own mirror image.

## Questions

stepmap-ask = Which is the least pair a > b that takes { $count } divisions?
    .idea = Its first division must lead to { $before }, with the least possible quotient.
    .setup = The divisor is { $b }, the remainder { $rest } and the quotient 1.
stepmap-slip-order = Those are the numbers, but the larger one comes first.
stepmap-slip-quotient = That takes as many divisions, but the quotient 1 gives a smaller pair.
stepmap-slip-divisor = The old a becomes the divisor, and the old b the remainder.
stepmap-chain = its numbers, from the end
stepmap-at-least = at least

## The listing

stepmap-line-start = a, b, k ← 2, 1, 1
    .note = the least pair
    .why = k counts the divisions that the pair a, b takes. 2 = 2 · 1 + 0 is a single one.
stepmap-line-test = while a ≤ n:
    .yes = { $a } ≤ { $n }
    .no = { $a } > { $n }
    .why = Only pairs up to n are on the map.
stepmap-line-record = note the record a, b, k
    .note = k = { $k }
    .why = No pair with a smaller a takes as many divisions.
stepmap-line-back = a, b, k ← a + b, a, k + 1
    .note = next { $a } and { $b }
    .why = This is one of Euclid's divisions run backwards, with the least quotient, 1.
stepmap-line-return = return the last record
    .note = the last row
    .why = The next one is off the map.
stepmap-scrap-first = The first division. All the others are those of the record before.

## The reason

stepmap-reason-squares = Take any pair, such as { $pair }. Each quotient, a count of squares here, is at least 1.
    .why = So each number of Euclid's chain is at least the sum of the next two.
stepmap-reason-line-sum = dividend ≥ divisor + remainder
stepmap-reason-chain = Read the chain from its end. The gcd is at least 1, and the number before at least 2.
    .why = From there each is at least the sum of two: at least the next Fibonacci number.
stepmap-reason-line-least = each further division needs the next Fibonacci number
stepmap-reason-reached = Neighbouring Fibonacci numbers need no more: every quotient but the last is 1.
    .why = So { $a } and { $b } are the least pair that takes { $divisions } divisions.
stepmap-reason-digits = Five Fibonacci numbers further on, a number is more than ten times as large.
    .why = So Euclid takes at most five divisions for each digit of the smaller number.
stepmap-reason-line-digits = divisions ≤ 5 · digits
stepmap-reason-ask = What makes a pair slow?
    .idea = When do the numbers shrink least?
    .right = Its quotients are small.
    .right-why = With the quotient 1, each division takes away as little as it can.
    .wrong = Its quotients are large.
    .wrong-why = A large quotient takes much away at once: 100 and 1 need a single division.
    .other = Its numbers are prime.
    .other-why = The primes 97 and 2 need only two divisions.
