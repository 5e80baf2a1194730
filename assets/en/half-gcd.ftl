lesson-half-gcd = The half-gcd
    .summary = Find half of Euclid's divisions from the upper half of the digits, and those the same way.
    .cost = On very long numbers, a call on n digits makes about two calls on n/2 digits and a few multiplications; on short ones a few small calls follow. If one of those takes the time M(n), the total is about M(n) · log n. With fast multiplication that is far below n², though it pays only from thousands of digits. The products of a matrix can run in parallel.
    .history = Arnold Schönhage published it in 1971 in “Schnelle Berechnung von Kettenbruchentwicklungen”, improving a method of Donald Knuth. It carries Lehmer's idea of 1938 to every scale.

half-gcd-method-half = by upper halves

half-gcd-example-constants = The digits of π and e
half-gcd-example-short = One level of calls

half-gcd-calls = Calls, with their digits
half-gcd-stack = The pair at each depth
half-gcd-row-call = half({ $pair })

## Narration

half-gcd-idea = Euclid's first quotients can be read from the top digits alone, as in Lehmer's method. From 9 digits on, a call of half does that.
half-gcd-enter = Hand the upper { $digits } digits to a new call: { $a } and { $b }.
    .why = It trusts a division while the remainder r and b − r have more than { $floor } digits.
half-gcd-divide = Divide: { $division }.
    .why = The cut digits are too small to change the quotient { $q }: it holds for the uncut numbers.
half-gcd-divide-whole = Divide the uncut numbers: { $division }.
    .why = Nothing is cut off here, so this step is always safe and always makes progress.
half-gcd-return = The call ends and hands back { $count } { $count-count ->
        [one] division
       *[other] divisions
    } as one matrix, which its caller names N.
half-gcd-return-nothing = The call ends without a division that it can trust.
half-gcd-stop-small = The next remainder, { $number }, has at most { $floor } digits: the cut could change it.
half-gcd-stop-close = The next remainder is { $rest }, and b − r = { $number } has at most { $floor } digits: the cut could change the quotient.
half-gcd-stop-zero = Nothing of b is left in these digits, so they tell nothing about the quotient.
half-gcd-apply = The caller applies N to its longer pair: { $before } digits become { $after }.
    .why = Four multiplications stand for { $count } { $count-count ->
        [one] division
       *[other] divisions
    } at this length.

## The listing

half-gcd-line-whole-call = if a is long: N ← half(top digits)
    .yes = the top { $top } digits
    .no = no call
    .why = It hands down the top half of a's digits, rounded up, if that is at least 5 and a ≥ b > 0.
half-gcd-line-whole-apply = (a, b) ← N · (a, b)
    .note = a is now { $a }
    .why = N stands for all the divisions that the call has found.
half-gcd-line-whole-divide = (a, b) ← (b, a mod b)
    .note = the quotient is { $q }
    .why = One plain step of Euclid, which is always safe.
half-gcd-line-half = half(a, b):
    .note = on { $a }, { $b }
    .why = The call has its own a and b: the top digits of its caller's.
half-gcd-line-floor = f ← ⌊digits/2⌋ + 1;  M ← I
    .note = f = { $f }
    .why = f is a threshold: only a remainder with more digits is trusted. The matrix M notes the divisions, and I means none yet.
half-gcd-line-repeat = repeat:
    .note = another pass
    .why = The loop ends only by a return.
half-gcd-line-call = if a is long: N ← half(top digits)
    .yes = the top { $top } digits
    .no = only { $top } to hand down
    .why = A call about halves its digits, so it gets twice as many as a has above f, but at most half of this call's first length.
    .no-why = A further call would need 5 digits to be worth it. So divide directly.
half-gcd-line-apply = (a, b) ← N·(a, b);  M ← N·M
    .note = a is now { $a }
    .why = N gives the new a and b as sums of multiples of the old. N·M adds its divisions to those of this call.
half-gcd-line-no-divisor = if b = 0: return M
    .yes = b is 0
    .no = { $b } ≠ 0
    .why = Nothing can be divided by 0.
half-gcd-line-divide = q, r ← a ÷ b
    .note = { $q } remainder { $r }
    .why = A trial division. It counts only if the next test lets it.
half-gcd-line-doubt = if r or b−r ≤ f digits: return M
    .yes = too close, so return
    .no = both exceed { $f } digits
    .why = r = { $r } and b − r = { $rest }. With at most { $f } digits, the cut could change the quotient.
half-gcd-line-move = (a, b) ← (b, r);  note q in M
    .note = M = { $M }
    .why = The two rows of M say how a and b are made from the pair that the call began with.

## Scrap paper

half-gcd-scrap-count = a has { $length } digits and { $digits } are handed down. So many are cut off.
half-gcd-scrap-cut = Drop the last { $dropped } digits of a, and as many of b.
half-gcd-scrap-rows = M changes like the pair: row 2 moves up, and the new row 2 is row 1 − { $q } · row 2.

## The reason

half-gcd-why-top = quotients of the top digits:
half-gcd-why-whole = of the whole numbers:
half-gcd-why-ratio = Euclid's quotients depend only on the ratio of a to b.
    .why = The underlined top digits have almost the same ratio as the full numbers.
half-gcd-why-quotients = So both pairs begin with the same quotients. The call trusts { $count } of them.
    .why = Later they may part ways. The call has to stop before that, without seeing the other digits.
half-gcd-why-line-quotients = trusted quotients: { $count }
half-gcd-why-matrix = Every remainder is a multiple of a plus a multiple of b.
    .why = N holds those factors. Each, times the current a, is at most the first a. So while a keeps over half its digits, they are shorter than a.
half-gcd-why-error = On the full numbers, N gives the short remainders shifted left, plus an error.
    .why = The error is N times the cut digits. Shifted left, a remainder of over { $floor } digits outweighs it.
half-gcd-why-same = So the results are positive and falling: they are Euclid's own remainders.
    .why = A long r stays above 0, and a long b − r keeps r below b. N does all those divisions at once.
half-gcd-why-ask = Why does the call stop when a remainder has at most { $floor } digits?
    .idea = What does the call not know about the numbers?
    .right = The digits that were cut off could then change the quotient.
    .right-why = Until then the remainder is larger than anything that they can add or take.
    .wrong = Then the gcd has been found.
    .wrong-why = The call sees only the top digits. Their gcd says nothing about the whole.
    .other = Shorter numbers cannot be divided.
    .other-why = They can. But the quotient might not be that of the whole numbers.
