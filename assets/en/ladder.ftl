lesson-ladder = A ladder of sieves
    .summary = One idea at a time turns a hopeless sieve into one that is a hundred million times as fast.
    .cost = Up to a million, the naive sieve makes almost 10¹² strikes, the bounded one 5,985,517, that of Eratosthenes 2,122,048 and the backward one 921,501. The segmented sieve strikes as often as Eratosthenes, but within the processor's fast cache. The moral: simple is not efficient. Speed comes from understanding. There is usually more than one improvement. And a mathematical idea goes far.
    .history = The sieve is named after Eratosthenes, of the third century BC. Euler used a sieve that strikes each number only once to turn the sum 1 + 1/4 + 1/9 + … and its relatives into products over the primes. Today's fastest programs sieve in segments, as Bays and Hudson described in 1977.

ladder-method-naive = naive
ladder-method-bounded = bounded
ladder-method-eratosthenes = Eratosthenes
ladder-method-flawed = flawed
ladder-method-backward = backward
ladder-method-segmented = segmented

ladder-example-naive = 1. Strike every product
ladder-example-bounded = 2. Stay within the list
ladder-example-eratosthenes = 3. Only an i that is listed
ladder-example-flawed = 4. A tempting mistake
ladder-example-backward = 5. Each number only once
ladder-example-segmented = 6. One piece at a time

ladder-naive-limit = The naive sieve is run up to { $limit } at most. For a longer list, “race” estimates its time.
ladder-answer-left = Numbers left up to { $last }: { $count }
ladder-warning = This method is wrong on purpose: 8, for one, is left although it is not prime.

ladder-useful = useful
ladder-column-useful = new
ladder-repeated = repeated
ladder-column-repeated = again
ladder-beyond = out of range
ladder-column-beyond = out
ladder-legend-once = struck once
ladder-legend-again = more than once
ladder-legend-wrong = false prime

## Narration

ladder-intro-naive = Which numbers up to { $last } are primes? Strike every product i · k from the list.
    .why = A number that is not prime is a product, so only the primes can be left.
ladder-intro-bounded = New: i stops at √{ $last }, and k runs from i only as far as { $last } ÷ i.
    .why = i · k = k · i, so one order is enough. And nothing above { $last } matters.
ladder-intro-eratosthenes = New: an i that is struck already is passed over.
    .why = It brings nothing new: the multiples of 4 are all multiples of 2.
ladder-intro-flawed = New: a k that is struck already is passed over too. Careful, this is wrong!
    .why = It worked for i, so it is tempting. Watch what happens to 8.
ladder-intro-backward = New: k runs downwards, and a struck k is still passed over.
    .why = Do not saw off your own branch: now each k is used before i can strike it.
ladder-intro-segmented = New: the list is finished one segment at a time, as Eratosthenes would.
    .why = That saves no strike. But a short segment fits the cache, a small and fast memory inside the processor.

ladder-strike = Strike { $product }.
    .why = { $number } was still listed, so this strike is useful: a product is not prime.
ladder-strike-square = Strike { $product }.
    .why = k starts at { $i }: each product with a smaller k was struck when that k was i.
ladder-strike-down = Strike { $product }.
    .why = { $k } is listed, so no prime before { $i } divides { $number }: nobody has struck it before.
ladder-again = Strike { $product } again.
ladder-again-swapped = Wasted: { $k } · { $i } is the same product, and that came first.
ladder-again-i = Wasted: { $i } is a multiple of { $p }, so { $p } has struck all its multiples already.
ladder-again-k = Wasted: { $k } has a factor below { $i }, and that has struck { $number } already.
ladder-overshoot = From { $product } on, i = { $i } strikes beyond { $last }: { $times } { $times-count ->
        [one] strike
       *[other] strikes
    } out of range.
    .why = The loop runs on to k = { $last } all the same. It does not know that it misses.
ladder-overshoot-all = From i = { $i } on, every product is beyond { $last }: { $times } { $times-count ->
        [one] strike
       *[other] strikes
    } out of range.
    .why = Even the smallest, { $product }, is not on the list.
ladder-skip-i = Pass over i = { $i }: it is struck.
    .why = Every multiple of { $i } is a multiple of { $p }, which has had its turn.
ladder-skip-k = Pass over k = { $k }: it is struck.
    .why = So is { $product }. That saves a repeated strike.
ladder-escape-first = Stop! k = { $k } is struck and is passed over, so { $product } escapes.
    .why = { $i } has struck { $k } itself, before using it. No other product will reach { $number }.
ladder-escape = Pass over k = { $k }, and { $number } stays.
    .why = { $product } is not prime. Unless a later i hits it, it escapes too.
ladder-segment-first = The first segment runs from { $from } to { $to }.
    .why = It holds all the primes that the later segments will need.
ladder-segment = The next segment runs from { $from } to { $to }.
    .why = The primes up to { $root } strike in it. The segments before it are finished.
ladder-end = { $count } { $count-count ->
        [one] prime is
       *[other] primes are
    } left after { $strikes }, of which { $wasted-count ->
        [0] none was
        [one] { $wasted } was
       *[other] { $wasted } were
    } wasted.
    .why = Check: { $listed } listed − { $useful } struck = { $count }.
ladder-end-wrong = Wrong! { $count } numbers are left, but the { $wrong } marked “!” { $wrong-count ->
        [one] is not prime
       *[other] are not primes
    }.
    .why = Only { $strikes }, but fast is worth nothing if it is wrong. Try “backward”.
ladder-end-lucky = { $count } { $count-count ->
        [one] prime is
       *[other] primes are
    } left, but only by luck.
    .why = The method is wrong. It shows as soon as the list reaches 8.

## What became of this number?

ladder-who-one = 1 is not on the list.
    .why = It is neither a prime nor a product of primes.
ladder-who-once = { $n } = { $p } · { $k } has been struck once.
    .why = One strike is all that it takes.
ladder-who-again = { $n } = { $p } · { $k } has been struck more than once.
    .why = It is a product in several ways. Each strike after the first was wasted.
ladder-who-wrong = { $n } = { $p } · { $k } is not prime, but it has escaped.
    .why = { $k } was struck before k reached it.
ladder-who-prime = Nobody struck { $n }: it is a prime.
    .why = It is not a product of two smaller numbers.
ladder-who-listed = { $n } is still listed.
    .why = It stays unless a product i · k hits it.

## Questions

ladder-ask-naive = It is the turn of i = { $i }. Which number does it strike first?
    .idea = Look where the loop for k starts. It does not care what is struck.
    .setup = Work out { $i } · 2.
ladder-ask-square = It is the turn of i = { $i }. Which number does it strike first?
    .idea = Look where the loop for k starts.
    .setup = Work out { $i } · { $i }.
ladder-ask-down = It is the turn of i = { $i }. Which number does it strike first?
    .idea = k runs downwards, and must still be listed.
    .setup = Find the greatest listed k with { $i } · k ≤ { $last }, and multiply.
ladder-ask-segment = Which number does i = { $i } strike first in this segment?
    .idea = It is its first multiple in the segment, but never less than its square.
    .setup = Count on from { $from } to a multiple of { $i }, other than { $i } itself.
ladder-slip-itself = { $i } itself would be { $i } · 1, but k is never 1.
ladder-slip-k = That is k. The number that is struck is i · k.
ladder-slip-clever = That would be cleverer, but the naive loop always starts at k = 2.
ladder-slip-double = k starts at { $i } here. A product with a smaller k was struck before.
ladder-slip-upwards = That one comes last: k runs downwards.
ladder-slip-struck-k = That needs k = { $k }, which is struck and is passed over.
ladder-slip-segment = That lies before this segment, which starts at { $from }.
ladder-ask-escape = Next comes k = 4. What happens to 2 · 4 = 8?
    .idea = This method looks at k before it strikes.
    .setup = Is 4 still listed?
ladder-choice-struck = it is struck
ladder-choice-stays = it stays
ladder-slip-escape = It ought to be. But 4 is struck, so this method passes over it.
ladder-tip-next = m climbs to the next rung: “{ $rung }”.
ladder-tip-race = This is the top rung. r leads to the race, which times them all.

## The listing

ladder-line-list = list 2 … n
    .note = up to { $n }
    .why = Every number is listed until it is struck.
ladder-line-segment = for segments s … e:
    .yes = { $s } … { $e }
    .no = none is left
    .why = The list is cut into pieces of equal length, and each is finished before the next.
ladder-line-every-i = for i ← 2 … n:
    .yes = i is { $i }
    .no = i is done
    .why = The indented lines are done for each i in turn.
ladder-line-i = for i ← 2 … √n:
    .yes = i is { $i }
    .no = i is done
    .why = i is the smaller factor, so it goes on only while i · i is at most { $n }.
ladder-line-i-within = for i ← 2 … √e:
    .yes = i is { $i }
    .no = i is done
    .why = i is the smaller factor, so it goes on only while i · i is at most { $e }.
ladder-line-if-i = if i is listed:
    .yes = { $i } is listed
    .no = { $i } is struck
    .why = A struck i is a multiple of a smaller one, which has struck all that it could.
ladder-line-every-k = for k ← 2 … n:
    .yes = k is { $k }
    .no = k is done
    .why = For each i, k runs through the whole list.
ladder-line-k = for k ← i … n/i:
    .yes = k is { $k }
    .no = k is done
    .why = k is the larger factor. It stops before { $i } · k would pass { $n }.
ladder-line-k-down = for k ← n/i … i ↓:
    .yes = k is { $k }
    .no = k is done
    .why = k starts at the greatest value for which { $i } · k is at most { $n }, and falls.
ladder-line-k-within = for k that fit:
    .yes = k is { $k }
    .no = k is done
    .why = k takes the values from { $i } on that put { $i } · k between { $s } and { $e }.
ladder-line-if-k = if k is listed:
    .yes = { $k } is listed
    .no = { $k } is struck
    .why = The hope is that the multiples of a struck k are struck already.
ladder-line-strike = strike i·k
    .note = { $i } · { $k } = { $product }
    .why = A product of two numbers above 1 is not a prime.
ladder-line-return = return the listed
    .note = { $count } are left
    .why = No product has hit these numbers.

## The reason

ladder-reason-caption = { $rung } strikes: { $useful }, { $repeated }; the others are left out
ladder-reason-table = Every composite is in the table of products i · k, as { $composite } = { $p } · { $k } is.
    .why = A sieve is right if it strikes each somewhere. This is how “{ $rung }” does it.
ladder-reason-primes-stay = The naive sieve goes through every place of the table, so it misses none.
    .why = And no prime is in the table, since it is no product of two smaller numbers.
ladder-reason-waste = But only the underlined strikes were needed. The dots lie beyond { $last }.
    .why = The table has a row and a column for each number, so it grows like n · n.
ladder-reason-mirror = { $k } · { $p } is the same as { $p } · { $k }: the table is its own mirror image.
    .why = So the half with k ≥ i has every product, and the other half can go.
ladder-reason-root = In that half, row { $next } would start at { $next } · { $next } = { $square }, beyond { $last }.
    .why = So the rows up to { $root } are enough, each as far as { $last }.
ladder-reason-rows = Row 4 can go: 4 · k is 2 · 2k, so row 2 has each of its numbers.
    .why = The same holds for every i that is struck. Only the rows of primes stay.
ladder-reason-least = Nothing is missed, for a composite has a least factor, and that is a prime.
    .why = For { $composite } it is { $p }. A prime is never struck, so its row is done.
ladder-reason-tempting = If a smaller prime struck k, it struck i · k too. So why not pass over k?
    .why = That argument holds only if k was struck before the turn of i began.
ladder-reason-flaw = But 2 strikes 4 itself, and then passes over k = 4. So 8 is missed: ✗.
    .why = 8 = 2 · 4 has no other place in this half of the table. It is never struck.
ladder-reason-down = Going down, i · k is greater than every k that is still to come.
    .why = So i cannot strike a k before using it. A struck k was struck by a smaller prime.
ladder-reason-once = So i strikes i · k just when i is its least prime, as { $p } strikes { $composite } = { $p } · { $k }.
    .why = Each composite has one least prime, so it is struck exactly once.
ladder-reason-order = The strikes are the very same, sorted into segments of { $length } numbers.
    .why = Each i is below its products, so its own segment has settled it in time.
ladder-reason-cache = A long list lies in the main memory, and each i would run through all of it.
    .why = One segment fits the cache, where a strike is several times faster.
ladder-reason-ask-order = Why would it be enough to strike i · k only where k ≥ i?
    .idea = Look for each product in both halves of the table.
    .right = Each product also occurs with its factors swapped.
    .right-why = So one of its two places has k ≥ i.
    .wrong = The other products are primes.
    .wrong-why = No product is a prime. 3 · 2 is left out because 2 · 3 is there.
    .other = The other products lie beyond the list.
    .other-why = 3 · 2 is well within it. It is left out because 2 · 3 is there.
ladder-reason-ask-i = Why may an i that is struck be passed over?
    .idea = Compare row 4 with row 2.
    .right = Its multiples are multiples of a smaller prime too.
    .right-why = That prime strikes them all.
    .wrong = Its multiples are primes.
    .wrong-why = No multiple of a struck number is a prime. They are struck by another row.
    .other = It has no multiples in the list.
    .other-why = 4 has 16. But 16 is in row 2 as well.
ladder-reason-ask-k = Why may a struck k be passed over going down, but not going up?
    .idea = Who struck the 4 that made 8 escape?
    .right = Going up, i may have struck that k itself.
    .right-why = Then no smaller prime has struck i · k, and it escapes.
    .wrong = Going down, no k is ever struck.
    .wrong-why = For i = 3 every even k is. But 2 struck those, and their multiples too.
    .other = Going down, there are fewer values of k.
    .other-why = They are the same values. Only their order differs.
