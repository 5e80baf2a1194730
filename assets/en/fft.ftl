lesson-fft = Fourier multiplication
    .summary = Turn the digits into values, multiply those one by one, and turn them back into digits.
    .cost = With N points, each of the three transforms has log₂ N levels of N/2 products, and N more multiply the values. Halving needs none. So twice the digits cost little more than twice as much. These products are of numbers below p, not of digits. Even by their count, the method passes Karatsuba's only at some hundreds of digits.
    .history = Gauss halved a Fourier transform around 1805, and Cooley and Tukey found the idea again in 1965. In 1971 Schönhage and Strassen multiplied with it, and Pollard showed how to do so modulo a prime. numstep's own --result multiplies long numbers this way.
fft-method-fft = by transforms
fft-example-two = Four points, by hand
fft-example-four = Eight points
fft-example-negative = Nines need a larger prime
fft-cost = { $count } products mod p
fft-points = The points x, mod { $p }
fft-product = The product c
fft-digits = digits
fft-columns = column sums
fft-values = values
fft-at = at x

## Narration

fft-idea = Write x for 10. Then find the values of both at a few points x, multiply those, and work back.
fft-choose = Keep only remainders of division by the prime { $p } (“mod { $p }”). The points x are the powers of ω = { $root }.
    .why = After { $length } of them 1 comes back. The digits, ones first and padded to { $length }, are the first block.
fft-split = The block is L + { $power }·H. Put in ±{ $w } for { $power }: that gives { $plus } and { $minus }.
    .why = At its points { $whole } is { $square }, like { $w }². So { $power } is { $w } at the points ● and −{ $w } at ○.
fft-split-last = Here x² is { $square }, so x is ±{ $w }. Then { $sum } gives { $plus } and { $minus }.
    .why = These are the values of { $name } at x = { $w } and at { $opposite }, which counts as −{ $w }.
fft-multiply = Multiply the values, point by point: { $products }.
    .why = These are the values of the product c. It took just { $count } multiplications.
fft-join = Undo the split with w = { $w }: { $plus } and { $minus } come from { $low } and { $high }.
    .why = Divide their sum by 2 and their difference by { $twice }, after adding { $p } until it goes evenly.
fft-end = Carry the column sums { $columns }, ones first: { $statement }.

## Questions

fft-ask-split = What do the first entries of the two halves become, modulo { $p }?
    .idea = One product serves twice: it is added, and it is subtracted.
    .setup = Work out { $low } + { $w } · { $high } and { $low } − { $w } · { $high }. Add or take away { $p } as needed.
fft-ask-root = At the points of the next block, { $whole } is { $square }. With which w is it split?
    .idea = w is a point whose square is that, modulo { $p }.
    .setup = Find { $square } on the circle. Half as far round from 1 lies w.
fft-ask-prime = There will be { $length } points, and no column sum passes { $bound }. Which is the least prime that will do?
    .idea = It must be greater than { $bound }, and 1 more than a multiple of { $length }.
    .setup = Go through the multiples of { $length } from { $bound } on, and add 1 to each.
fft-slip-prime = For { $length } points, the prime must be 1 more than a multiple of { $length }.
fft-slip-order = The sum comes first, then the difference.
fft-ask-value = At x = { $x }, a has the value { $a } and b the value { $b }. What value does the product have, modulo { $p }?
    .idea = At one point, both are plain numbers.
    .setup = Find the remainder of { $a } · { $b }.
fft-slip-sum = The values are multiplied, not added.
fft-ask-join = L + w·H starts with { $plus }, and L − w·H with { $minus }. What does L start with, modulo { $p }?
    .idea = In the sum of the two, w·H cancels.
    .setup = Halve { $plus } + { $minus }. If that is odd, add { $p } first.
fft-slip-twice = The sum is twice L. Halve it.

## The listing

fft-line-choose = choose N, a prime p, and ω
    .note = { $length } points mod { $p }
    .why = The digits are padded with zeros to N entries. Each list is one block at first.
fft-line-each-split = for each block L|H of a and b:
    .note = w = { $w }
    .why = The first block has w = 1. After a split with w, U takes a point whose square is w, and V one for −w.
fft-line-split = U, V ← L + w·H, L − w·H
    .note = { $U } | { $V }
    .why = U and V are the next two blocks. A block of one entry is a value.
fft-line-multiply = c ← a · b at each point
    .note = { $length } products
    .why = The value of a product is the product of the values.
fft-line-each-join = for each pair U, V of c:
    .note = w = { $w }
    .why = The splits are undone from the shortest blocks up, each with the w that it had.
fft-line-join = L, H ← (U+V)/2, (U−V)/(2w)
    .note = { $L } | { $H }
    .why = To divide modulo p, multiply by the number that makes the divisor 1.
fft-line-carry = carry the column sums
    .note = { $size }
    .why = This puts 10 back for x.

## Scrap paper

fft-scrap-length = The product has this many columns. N = { $length } is the first of 2, 4, 8, … that holds them.
fft-scrap-bound = No column sum passes one factor's digit sum times the other's greatest digit. Take the smaller way round.
fft-scrap-prime = p is the first prime above { $bound } that is 1 more than a multiple of { $length }.
fft-scrap-root = ≡ means equal remainders. Try 2, 3, 4, … for an ω whose power { $half } leaves { $last }, which counts as −1.
fft-scrap-point = Times { $root } leads to the next point on the circle.
fft-scrap-block = This is what the block stands for. Its second half H has the factor { $power }.
fft-scrap-twiddle = That is the value of { $whole } at this block's points. So { $power } is w or −w there.
fft-scrap-turn = w times an entry of H. This one product is used twice.
fft-scrap-plus = Added to the entry of L, it gives that of U.
fft-scrap-minus = Subtracted, it gives that of V.
fft-scrap-value = The values of a and b at the point { $x }.
fft-scrap-inverse = Found by adding p to 1 until { $divisor } divides it. So to divide by { $divisor }, multiply by { $inverse }.
fft-scrap-low = Half the sum is the entry of L.
fft-scrap-high = The difference, divided by 2w, is the entry of H.
fft-scrap-carry = The next column and the carry. Write { $last } and carry { $carry }.

## The reason

fft-reason-columns = Multiply as at school, but do not carry. Each column belongs to a power of x.
    .why = So the column sums are the coefficients of a(x) · b(x): the numbers before its powers of x.
fft-reason-line-columns = c, ones first: { $columns }
fft-reason-values = At any one point x, the value of c(x) = a(x) · b(x) takes a single multiplication.
    .why = That is cheap. What is left is to get to the values quickly, and back.
fft-reason-split = At every other point { $power } is 1, and at the rest it is −1. Put that in for it.
    .why = Two lists of half the length remain, each for half the points. They split the same way.
fft-reason-join = A split loses nothing: the sum of U and V gives L back, and their difference H.
    .why = So only one list of N entries has these values. The column sums have them, so they are that list.
fft-reason-prime = All that gives only the remainders of the column sums by { $p }.
    .why = But no sum is above { $bound }, so each is its own remainder.
fft-reason-ask = What goes wrong if the prime is not above every column sum?
    .idea = What is left of 20 modulo 17?
    .right = A sum comes out too small.
    .right-why = It comes back as its remainder, and nothing shows how many times p is missing.
    .wrong = Nothing.
    .wrong-why = Modulo 17, a column sum of 20 cannot be told from 3.
    .other = A split cannot be undone.
    .other-why = That works modulo every odd prime. But it yields only remainders.
