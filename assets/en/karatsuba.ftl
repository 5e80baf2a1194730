lesson-karatsuba = Karatsuba's multiplication
    .summary = Cut both factors in half, and get by with three smaller products in place of four.
    .cost = Twice the digits cost three times as many digit products, not four times. For 1024 digits that is 59,049 in place of 1,048,576, and somewhat more where a sum of halves is a digit longer. The extra additions eat up the gain on short numbers, so programs switch to the school method below some hundreds of digits.
    .history = In a Moscow seminar in 1960, Andrei Kolmogorov conjectured that no method beats the n² of long multiplication. Anatoly Karatsuba, a student of 23, found this one within a week. It was published in 1962.
karatsuba-method-karatsuba = by three products
karatsuba-example-two = Three products for four
karatsuba-example-four = The trick within the trick
karatsuba-example-uneven = Unequal lengths, and a sign
karatsuba-digits = { $count } digits
karatsuba-saving = school, and below it Karatsuba

## Narration

karatsuba-idea = Cut both into two halves. Of the four products of halves, two are only needed as a sum.
karatsuba-split = For { $task }, cut { $places } { $places-count ->
        [one] digit
       *[other] digits
    } off the end: { $x } and { $y }.
    .why = Lay each factor's halves end to end. That rectangle holds all four products of halves.
karatsuba-direct = A factor has one digit, so multiply directly: { $statement }.
karatsuba-why-high = H is the product of the high halves.
karatsuba-why-low = L is the product of the low halves.
karatsuba-why-sums = S is the product of the sums of the halves: the whole rectangle.
karatsuba-why-short = One digit cannot be halved, so there is nothing to save.
karatsuba-combine = { $middle }. So the product is { $sum } = { $product }.
    .why = Without H and L, the two mixed products are left. Neither was worked out.
karatsuba-end = So { $statement }.

## Questions

karatsuba-ask-split = Into which halves are { $x } and { $y } cut?
    .idea = Both are cut at the same place: half the length of the longer, rounded down.
    .setup = x₀ and y₀ are the ends, of { $places } { $places-count ->
        [one] digit
       *[other] digits
    }. x₁ and y₁ stand before them.
karatsuba-ask-sums = Which two numbers are multiplied for the third product?
    .idea = They are the sides of the whole rectangle.
    .setup = Work out { $x } and { $y }.
karatsuba-slip-across = Add the two halves of one factor, not halves of different factors.
karatsuba-ask-middle = What do the two mixed products come to together?
    .idea = They are what H and L leave of the whole rectangle.
    .setup = Work out { $difference }.
karatsuba-slip-whole = That is S, the whole rectangle. H and L are still in it.
karatsuba-slip-one = Take away both H and L.

## The listing

karatsuba-line-function = K(x, y):
    .note = with { $x }, { $y }
    .why = Each call has its own x and y, and gives back their product.
karatsuba-line-direct = if one digit: return x·y
    .yes = it is { $product }
    .no = both are longer
    .why = If a factor has one digit, the times table does the rest.
karatsuba-line-split = cut: x₁|x₀, y₁|y₀
    .note = m = { $m }
    .why = The low halves x₀ and y₀ have m digits: half as many as the longer factor, rounded down.
karatsuba-line-high = H ← K(x₁, y₁)
    .note = K({ $u }, { $v })
    .why = The high halves are multiplied by the same method.
karatsuba-line-low = L ← K(x₀, y₀)
    .note = K({ $u }, { $v })
    .why = The low halves are multiplied by the same method.
karatsuba-line-sums = S ← K(x₁+x₀, y₁+y₀)
    .note = K({ $u }, { $v })
    .why = The sums are hardly longer than the halves, and their product holds all four.
karatsuba-line-middle = M ← S − H − L
    .note = M = { $M }
    .why = What is left is x₁·y₀ + x₀·y₁, the middle of the product.
karatsuba-line-return = return H·100ᵐ + M·10ᵐ + L
    .note = { $product }
    .why = A high half stands m places up. H has two such factors, and each part of M has one.

## Scrap paper

karatsuba-scrap-cut = The high half stands { $places } { $places-count ->
        [one] place
       *[other] places
    } further up than it reads alone.
karatsuba-scrap-sum = One side of the whole rectangle: the two halves of a factor, added.
karatsuba-scrap-known = So much of the rectangle is known already. It is taken from S.
karatsuba-scrap-high = H gets the zeros of both high halves. That costs no digit product.
karatsuba-scrap-middle = M gets the zeros of one high half.
karatsuba-scrap-add = The three parts overlap in their places, so they are added.

## The reason

karatsuba-reason-four = The cuts make four pieces: a large H, two mixed strips and a small L.
    .why = Both mixed pieces have the same zeros, those of { $once }. So only their sum M matters.
karatsuba-reason-sums = Drop the zeros, and the same four products make a rectangle of { $x } by { $y }.
    .why = Its sides are about as short as the halves, so its area S is one small product.
karatsuba-reason-rest = H and L are needed anyway. Take them from S, and M is left.
    .why = Subtracting has replaced a multiplication: three products do for four.
karatsuba-reason-again = Each of the three is found the same way, so the saving multiplies.
    .why = With every doubling of the digits the work grows 3 times, and at school 4 times.
karatsuba-reason-ask = Why is one product enough for the two mixed ones?
    .idea = Look at the zeros that follow them.
    .right = Only their sum is needed.
    .right-why = They stand at the same place, and S − H − L is that sum.
    .wrong = They are equal.
    .wrong-why = In 43 · 25 they are 4 · 5 and 3 · 2.
    .other = One is too small to matter.
    .other-why = Nothing is rounded. The product is exact.
