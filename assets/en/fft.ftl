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
fft-choose = Calculate with remainders of the prime { $p }. The { $length } points are the powers of { $root }.
    .why = Opposite points add up to { $p }: they are w and −w. The digits are listed ones first.
fft-split = Split the block: { $sum } gives { $plus } and { $minus }.
    .why = The second half has the factor { $power }. That is { $w } at the points ● and −{ $w } at the points ○.
fft-split-last = Split the block: { $sum } gives { $plus } and { $minus }.
    .why = These are the values of { $name } at x = { $w } and at { $opposite }, which counts as −{ $w }.
fft-multiply = Multiply the values, point by point: { $products }.
    .why = These are the values of the product c. It took just { $count } multiplications.
fft-join = Undo a split: { $plus } and { $minus } come from { $low } and { $high }.
    .why = Here w is { $w }. Their sum is 2 times the first half, and their difference { $twice } times the second.
fft-end = Carry the column sums { $columns }, ones first: { $statement }.

## Questions

fft-ask-split = What do the first entries of the two halves become, modulo { $p }?
    .idea = One product serves twice: it is added, and it is subtracted.
    .setup = Work out { $low } + { $w } · { $high } and { $low } − { $w } · { $high }. Add or take away { $p } as needed.
fft-slip-order = The sum comes first, then the difference.
fft-ask-value = At x = { $x }, a has the value { $a } and b the value { $b }. What has the product, modulo { $p }?
    .idea = At one point, both are plain numbers.
    .setup = Find the remainder of { $a } · { $b }.
fft-slip-sum = The values are multiplied, not added.
fft-ask-join = L + w·H starts with { $plus }, and L − w·H with { $minus }. What does L start with, modulo { $p }?
    .idea = In the sum of the two, w·H cancels.
    .setup = Halve { $plus } + { $minus }. If that is odd, add { $p } first.
fft-slip-twice = The sum is twice L. Halve it.

## The listing

fft-line-choose = choose N, a prime p, a root ω
    .note = { $length } points mod { $p }
    .why = The digits are padded with zeros to N entries. Each list is one block at first.
fft-line-each-split = for each block L|H of a and b:
    .note = w = { $w }
    .why = w is the point below the block's first entry, to the power of the length of L.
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

fft-scrap-length = So many columns has the product. N = { $length } is the first of 2, 4, 8, … that holds them.
fft-scrap-bound = The digit sum of one factor times the greatest digit of the other. No column sum is greater.
fft-scrap-prime = p is the first prime above that, and above 9, that is 1 more than a multiple of { $length }.
fft-scrap-root = Try 2, 3, 4, … until half the way round gives −1. Then ω = { $root } has { $length } different powers.
fft-scrap-point = Times { $root } leads to the next point on the circle.
fft-scrap-turn = w times an entry of H. This one product is used twice.
fft-scrap-plus = Added to the entry of L, it gives that of U.
fft-scrap-minus = Subtracted, it gives that of V.
fft-scrap-value = The values of a and b at the point { $x }.
fft-scrap-inverse = So to divide by { $divisor }, multiply by { $inverse }.
fft-scrap-low = Half the sum is the entry of L.
fft-scrap-high = The difference, divided by 2w, is the entry of H.
fft-scrap-carry = The next column and the carry. Write { $last } and carry { $carry }.

## The reason

fft-reason-columns = Multiply as at school, but do not carry. Each column belongs to a power of x.
    .why = So the column sums are the coefficients of c(x) = a(x) · b(x). They are all that we need.
fft-reason-line-columns = c, ones first: { $columns }
fft-reason-values = At any one point x, the value of c takes a single multiplication.
    .why = That is cheap. What is left is to get to the values quickly, and back.
fft-reason-split = At every other point { $power } is 1, and at the rest it is −1. Put that in for it.
    .why = Two lists of half the length remain, each for half the points. They split the same way.
fft-reason-join = A split loses nothing: the sum of U and V gives L back, and their difference H.
    .why = So just one list of N entries has these values, and the list of column sums is one.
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
