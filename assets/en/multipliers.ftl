lesson-multipliers = Small multipliers
    .summary = Write the gcd of three or more numbers as a sum of their multiples, and keep the multipliers small.
    .cost = The chain is quick, but its multipliers can have nearly as many digits as all the numbers together. LLL takes polynomial time and stays close to the best. The search is sure to find the least sum of squares, but its work grows at least exponentially with the count, so it takes up to 12 numbers.
    .history = George Havas, Bohdan Majewski and Keith Matthews published this use of LLL in 1998. Even for three numbers it can miss the shortest multipliers. --method shortest adds a search that finds them.

multipliers-method-lll = by LLL
multipliers-method-shortest = the shortest
multipliers-method-table = by a chain
multipliers-method-backward = by a chain

multipliers-example-small = Three small numbers
multipliers-example-pairs = Each two share a factor
multipliers-example-thousands = Four digits each
multipliers-example-exploding = The chain explodes
multipliers-example-search = The search beats LLL

multipliers-cost = sum of squares { $norm }
multipliers-value = v
multipliers-makes = makes { $value }
multipliers-none-shorter = none is shorter
multipliers-matrix = Multipliers of the numbers
multipliers-values = Values, log scale
multipliers-find = find { $number }
multipliers-records = Sum of squares
multipliers-sizes = Multipliers, log scale
multipliers-given = The numbers, same scale
multipliers-chained = By a chain, same scale

## Narration

multipliers-intro = Write the gcd of these { $count } numbers as a sum of their multiples.
multipliers-idea-chain = Bézout's identity does that for two. Take in one more number at a time.
multipliers-idea-stand-in = They are too many or too long for LLL, so Bézout's identity is chained.
multipliers-idea-lll = A row b of multipliers makes the value v. Run Euclid on the values. Rows that make 0 shorten the others, as in the lesson on LLL.
multipliers-link-first = The extended Euclidean algorithm gives { $identity }.
    .why = These are the first two multipliers. Their gcd now stands in for both numbers.
multipliers-link = Take in { $number }: { $identity }.
    .why = The gcd so far is a sum, so its multipliers are all multiplied by { $s }.
multipliers-link-idle = Take in { $number }: { $identity }.
    .why = The gcd so far divides this number too, so its multiplier is 0.
multipliers-divide = { $operation } brings the value nearest to 0: { $division }.
    .why = This is Euclid's division, to the nearest multiple. The values keep their gcd.
multipliers-tie = Two multiples are equally near here. Either would do; take the q nearer to 0.
multipliers-divide-exact = { $operation } makes the value 0: { $division }.
    .why = A row that makes 0 can be added to any other, so it can shorten them.
multipliers-shorten = The shadow of { $later } on { $onto } gives { $mu }. Round it: { $operation }.
multipliers-shorten-long = Take from { $later } its rounded shadow on { $onto }: { $operation }.
multipliers-shorten-why = { $earlier } makes 0, so the value stays { $value }. The row's squares now add up to { $norm }.
multipliers-swap-values = Swap { $upper } and { $lower }: the value { $value } moves up.
    .why = As with Euclid, the remainder and the divisor change places.
multipliers-swap-zero = Swap { $upper } and { $lower }: the row that makes 0 moves up.
    .why = Such rows gather at the top, and only serve to shorten those below them.
multipliers-swap-lengths = Swap { $upper } and { $lower }, which both make 0.
    .why = As in LLL, the one with the smaller height over the rows above goes first.
multipliers-swap-shorter = Swap b₁ and b₂, which both make 0: the shorter goes first.
    .why = Their squares add up to { $first } and { $second }.
multipliers-search = LLL is done, with the sum of squares { $norm }. Is there a shorter solution?
    .why = Every solution is this one plus multiples of the rows that make 0. Try those from the lowest row up, each starting with the multiple that leaves the least shadow.
multipliers-better = Adding { $sum } to LLL's solution lowers the sum of squares to { $norm }.
    .why = These rows make 0, so it is still a solution. Now only shorter ones count.
multipliers-exhausted = After { $tried } more { $tried-count ->
        [one] try
       *[other] tries
    } nothing is left to try: { $norm } is the least sum of squares.
    .why = A try is given up once the rows chosen so far make the sum as large as the best.
multipliers-end = The gcd is { $gcd }, with the multipliers { $multipliers }.
    .why = Check: { $identity }.
multipliers-end-many = The gcd is { $gcd }, and the squares of its multipliers add up to { $norm }.
    .why = To check, multiply each number by its multiplier and add up.
multipliers-end-zero = All the numbers are 0, so their gcd is { $gcd }, by convention.
    .why = Any multipliers make 0 of them.

## Questions

multipliers-ask-link = Now { $identity }. So far x₁ was { $before }. What is it now?
    .idea = Put the sum that makes { $previous } in the place of { $previous }.
    .setup = Work out { $s } · { $before }.
multipliers-slip-unchanged = { $previous } is now taken { $s } times, and so is each term of its sum.
multipliers-slip-other-factor = That factor belongs to the new number. The factor of { $previous } is { $s }.
multipliers-ask-divide = Divide { $before } by { $divisor } so that the remainder is nearest to 0.
    .idea = The remainder may be negative. Take the nearest multiple, above or below.
    .setup = Round { $before } ÷ { $divisor } to the nearest whole number, then see what is left.
multipliers-slip-farther = That adds up, but the multiple on the other side is nearer.
multipliers-slip-sign = The multiple is right. The remainder is number minus multiple: mind the sign.

## Refusals

multipliers-too-few = Give at least two numbers, such as 4 6 9.
multipliers-too-many = This method takes up to { $limit } numbers. With --method table the limit is { $chain }.
multipliers-too-long = This method takes up to { $limit } digits in all. The highest limit, { $chain }, is that of --method table.

## The listing of the chain

multipliers-line-first = g ← a₁;  x ← (1)
    .note = g = { $g }
    .why = g is the gcd so far, and x lists the multipliers that make it.
multipliers-line-further = for each further a:
    .yes = a = { $a }
    .no = none is left
    .why = The numbers join one at a time.
multipliers-line-bezout = find s·g + t·a = gcd(g, a)
    .note = s = { $s }, t = { $t }
    .why = The extended Euclidean algorithm finds s and t.
multipliers-line-substitute = x ← (s·x, t);  g ← that gcd
    .note = g = { $g }
    .why = Each earlier multiplier is taken s times, and t is that of the new number.
multipliers-line-return = return g, x
    .note = the gcd is { $g }
    .why = The numbers, each times its multiplier, add up to g.

## The listing of the reduction

multipliers-line-test = while k ≤ n:
    .yes = { $k } ≤ { $n }
    .no = { $k } > { $n }
    .why = k starts at 2, and n counts the rows. Row bₖ makes the value vₖ.
multipliers-line-divide = if vₖ₋₁ ≠ 0: q ← round vₖ/vₖ₋₁
    .yes = q = { $q }
    .no = it is 0
    .why = The nearest multiple leaves the least. In a tie, take the q nearer to 0.
    .no-why = Nothing can be divided by 0. That row can only shorten this one.
multipliers-line-shadow = else: q ← round μ
    .note = q = { $q }
    .why = μ = bₖ·bₖ₋₁* ÷ |bₖ₋₁*|², where the star marks the part at right angles to the rows above.
multipliers-line-subtract = bₖ ← bₖ − q·bₖ₋₁
    .note = it makes { $value }
    .why = The value of the row changes in the same way as its entries.
multipliers-line-swap-values = if vₖ₋₁ ≠ 0: swap, go back
    .yes = swap, and k = { $k }
    .no = it is 0
    .why = The smaller value moves up, and k goes back with it, but not below 2.
    .no-why = The row before makes 0, so Euclid's algorithm has nothing to swap.
multipliers-line-swap-lengths = if vₖ = 0, s < |bₖ₋₁*|²: swap too
    .yes = swap, and k = { $k }
    .no = no swap
    .why = s is the squared height that bₖ would have one place earlier. For k = 2 that is |b₂|².
multipliers-line-earlier = else: reduce by bₖ₋₂ … b₁, go on
    .yes = j = { $j }: q = { $q }
    .no = j = { $j }: q = 0
    .why = For each earlier bⱼ, round the shadow of bₖ on bⱼ*, and take so many bⱼ away.
multipliers-line-last-row = g, x ← ±vₙ, ±bₙ
    .note = g = { $g }
    .why = Only the last row has a value left. If that is negative, all its signs are turned.
multipliers-line-try = for j ← n−1 … 1: try x + c·bⱼ
    .yes = j = { $j }, c = { $c }: go on
    .no = j = { $j }, c = { $c }: too long
    .why = Rows above cannot change the shadows on bⱼ* and later ones. Their squares come to about { $least }, below { $best }.
    .no-why = The shadows on bⱼ* and later ones already give about { $least }, against { $best }. So go back to the row below.
multipliers-line-record = all chosen: that is the best x
    .note = x = { $x }
    .why = Every row has its multiple, and the sum of squares is below the best so far.
multipliers-scrap-scale = The new { $name } is s times the old.
multipliers-scrap-round = Round this to the nearest whole number.

## The reason

multipliers-reason-pair = The first two numbers have the gcd { $g }, and Bézout writes it as their sum.
    .why = A number divides both exactly if it divides { $g }. So { $g } can stand in for them.
multipliers-reason-next = So the gcd of the first three is that of { $g } and { $number }.
    .why = These are two numbers again, and Bézout applies once more.
multipliers-reason-substitute = Put the first sum in the place of { $g }, and open the bracket.
    .why = Each of its multipliers is taken { $s } times. Now only the given numbers are left.
multipliers-reason-swell = Every link multiplies all earlier multipliers, so the first ones can swell.
    .why = They are right, but seldom the smallest. --method lll keeps them small.
multipliers-reason-rows = Each row says how its value is made from the numbers at the top.
    .why = At first a row takes one number once, so the values are the numbers.
multipliers-reason-subtract = Subtracting rows subtracts their values, so every row stays true.
    .why = And as with Euclid, the values keep their common divisors while they shrink.
multipliers-reason-gcd = In the end all values but one are 0, so that one is the gcd { $gcd }, up to its sign.
    .why = Its row holds the multipliers.
multipliers-reason-zeros = The other rows make 0, so adding them to a solution gives another solution.
    .why = Every solution comes about in this way, since all steps can be undone.
multipliers-reason-short = That freedom is used to take from the last row its shadows on the others.
    .why = LLL keeps those short, so little can be left. A chain makes no such choice.
multipliers-reason-ask = Why can the same gcd be made with different multipliers?
    .idea = What can be added to a sum without changing it?
    .right = Some multipliers make 0.
    .right-why = They can be added to any solution, as often as one likes.
    .wrong = The gcd is not unique.
    .wrong-why = There is only one gcd. It is the ways to write it that differ.
    .other = The quotients are rounded.
    .other-why = Rounding only chooses a multiple. Every row is exact.
