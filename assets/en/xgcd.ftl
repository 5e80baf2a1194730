lesson-xgcd = Extended Euclid
    .summary = Write the gcd of two numbers as a multiple of one plus a multiple of the other.
    .cost = The same divisions as for the gcd, and two more multiplications for each. The table needs only its last two rows. Substituting backwards needs every quotient and writes about three times as many lines.
    .history = Aryabhata solved such equations in 499 with his “pulveriser”, working back up through the quotients. Bachet published a method in Europe in 1624, and Saunderson's Algebra of 1740 has the table. The identity is named after Bézout, who proved it for polynomials.

xgcd-method-table = by table
xgcd-method-backward = substituting backwards

xgcd-example-classic = The table
xgcd-example-backward = As in an exercise book
xgcd-example-jugs = One litre from jugs of 5 and 3
xgcd-example-close = Two close numbers
xgcd-example-negative = A negative number
xgcd-example-fibonacci = Fibonacci there and back

xgcd-close-up = the division behind it, close up
xgcd-same-miss = the ends stay { $gcd } apart
xgcd-supply = lines still to use
xgcd-lines = { $count } { $count-count ->
        [one] line
       *[other] lines
    }

## Narration

xgcd-intro = Find whole numbers s and t that make s · { $a } + t · { $b } the gcd of the two.
xgcd-idea-table = Run Euclid's algorithm, with quotients q, and write each remainder r in that form. The first two rows are the numbers themselves.
xgcd-idea-backward = Divide down to the gcd as Euclid does. Then work back up through the lines.
xgcd-why-signs = Work without signs, and give them to s and t in the end.

xgcd-row = { $r } = { $u } − { $q } · { $v }, so take the row of { $u } minus { $q-count ->
        [one] the row
       *[other] { $q } times the row
    } of { $v }.
    .why = Do the same in each column: { $s } and { $t }.
xgcd-row-swap = { $v } is larger than { $u }, so q = 0 and the row of { $u } is copied.
    .why = This step only swaps the two, so that the larger one comes first.
xgcd-row-zero = { $u } − { $q } · { $v } = 0: nothing is left, so the table ends.
    .why = The last remainder before 0 is the gcd. Read s and t from the row of { $v }.

xgcd-down = Divide { $u } by { $v }: { $r } is left.
    .why = Keep this line. The way back needs it as { $r } = { $difference }.
xgcd-down-last = { $v } goes into { $u } exactly, so { $v } is the gcd.
    .why = Now turn round. The line above tells how { $v } was made.
xgcd-down-at-once = { $v } goes into { $u } exactly, so { $v } is the gcd.
    .why = The gcd is one of the two numbers, so there is nothing to substitute.
xgcd-solve = Rearrange the line with the remainder { $gcd }, so that { $gcd } stands alone.
    .why = Now { $gcd } is made of { $u } and { $v }. Each line above trades one for a larger number.
xgcd-substitute = Put { $difference } in place of { $r }.
    .why = Both are the same number, so the value is still { $gcd }.
xgcd-collect = Open the bracket and count the copies of { $v }: { $count }.
    .why = Leave the products as they are, so that { $u } and { $v } stay in sight.

xgcd-end = The gcd is { $statement }.
    .why = Check: { $check }.
xgcd-end-signs = With the signs put back, the gcd is { $statement }.
    .why = Check: { $check }.
xgcd-end-zero = The gcd is { $statement }.
    .why = All multiples of 0 are 0, so they never miss, and any s and t will do.

## Questions

xgcd-ask-row = Write the next row: its remainder r, then its s and t.
    .idea = The quotient of { $u } and { $v } is { $q }. Take the row before last minus { $q } times the last.
    .setup = r = { $u } − { $q } · { $v }, s = { $s } and t = { $t }.
xgcd-slip-added = The last row is subtracted, not added. Minus times minus gives plus.
xgcd-slip-once = The last row is subtracted { $q } times, not only once.
xgcd-slip-rows = The rows are swapped: start from the row of { $u } and take away that of { $v }.
xgcd-slip-order = The numbers are right, but the one that goes with { $a } comes first.
xgcd-ask-collect = Open the bracket. How many copies of { $u } and of { $v } are there?
    .idea = The factor before the bracket multiplies both terms in it, with its sign.
    .setup = The bracket gives { $s } of { $u } and { $inside } of { $v }. Outside are { $outside } more of { $v }.
xgcd-slip-outside = That is the bracket alone. Add the { $outside } · { $v } that stand before it.
xgcd-slip-bracket = Mind the minus in the bracket: it changes the sign of the second product.

## The listing of the table

xgcd-line-first = r₀, s₀, t₀ ← a, 1, 0
    .note = the row of { $r0 }
    .why = Each row says r = s · a + t · b. The index 0 marks the row before last, and 1 the last.
xgcd-line-second = r₁, s₁, t₁ ← b, 0, 1
    .note = the row of { $r1 }
    .why = b is 0 times a plus 1 times b.
xgcd-line-test = while r₁ ≠ 0:
    .yes = { $r1 } ≠ 0, so go on
    .no = r₁ is 0, so stop
    .why = The column r is Euclid's algorithm, which ends at the remainder 0.
xgcd-line-quotient = q ← r₀ div r₁
    .note = q = { $q }
    .why = “div” is the quotient of a division with remainder.
xgcd-line-r = r₀, r₁ ← r₁, r₀ − q·r₁
    .note = { $old } − { $q } · { $r0 } = { $r1 }
    .why = The new remainder goes to r₁, and the old r₁ moves up to r₀.
xgcd-line-s = s₀, s₁ ← s₁, s₀ − q·s₁
    .note = { $old } − { $q } · { $s0 } = { $s1 }
    .why = The column s gets the same calculation as the column r.
xgcd-line-t = t₀, t₁ ← t₁, t₀ − q·t₁
    .note = { $old } − { $q } · { $t0 } = { $t1 }
    .why = So does the column t. Then the new row is a true equation again.
xgcd-line-return = return r₀, s₀, t₀
    .note = the gcd is { $r0 }
    .why = The row before the remainder 0 has the gcd, with s = { $s0 } and t = { $t0 }.

## The listing of the substitution

xgcd-line-down = while v ≠ 0:
    .yes = { $v } ≠ 0, so go on
    .no = v is 0, so turn round
    .why = On the way down, u is the larger number of the pair and v the smaller.
xgcd-line-write = write down u = q·v + r
    .note = { $u } = { $q } · { $v } + { $r }
    .why = The way back needs every line, so none is thrown away.
xgcd-line-move = u, v ← v, r
    .note = next { $u } and { $v }
    .why = The divisor is divided by the remainder next.
xgcd-line-solve = solve the last r ≠ 0 for g
    .yes = g = { $g }
    .no = no line has one
    .why = That gives the gcd g as s · u + t · v: { $g } = { $s } · { $u } + { $t } · { $v }.
xgcd-line-up = for each line above:
    .yes = { $u } = { $q } · { $v } + { $r }
    .no = none is left
    .why = Each line trades the smaller number of the combination for a larger one.
xgcd-line-replace = put u − q·v in place of r
    .note = { $r } = { $u } − { $q } · { $v }
    .why = Both are the same number, so the equation stays true.
xgcd-line-collect = s, t ← t, s − q·t
    .note = s = { $s }, t = { $t }
    .why = This is what opening the bracket does: s · v + t · (u − q · v) = t · u + (s − q · t) · v.
xgcd-line-read-off = return g, s, t
    .note = the gcd is { $g }
    .why = Now u and v are the two given numbers, the larger one first.

## Scrap paper

xgcd-scrap-multiply = The quotient times the last entry.
xgcd-scrap-subtract = Take that from the entry before last.
xgcd-scrap-minus = Take that from the entry before last. Taking away a negative number adds.
xgcd-scrap-inside = The factor before the bracket, times the copies of { $v } in it.
xgcd-scrap-outside = Add the copies of { $v } that stand outside the bracket.

## The reason

xgcd-reason-start = Call a number a combination if it is s · { $a } + t · { $b } with whole s and t.
    .why = The two numbers themselves are combinations, so Euclid starts with two.
xgcd-reason-subtract = Take a multiple of one combination from another, and a combination is left.
    .why = That is how Euclid makes each remainder, such as { $u } − { $q } · { $v }. Substituting backwards only works the same sums out in the other order.
xgcd-reason-times = { $q } × the row of { $v }
xgcd-reason-line-kept = combination − q · combination = combination
xgcd-reason-last = So every remainder is a combination, down to the last, the gcd { $g }.
    .why = As rods: one row of rods misses the other by exactly { $g }.
xgcd-reason-least = No smaller miss is possible: { $a } and { $b } are both made of blocks of { $g }.
    .why = Any rows of such rods differ by whole blocks.
xgcd-reason-least-one = No smaller miss is possible, since rods of whole lengths differ by at least 1.
    .why = Taking all the rods n times gives the miss n, so every whole number is a combination.
xgcd-reason-line-least = the combinations are exactly the multiples of { $g }
xgcd-reason-ask = Why may s and t be treated like the remainders?
    .idea = What does each row of the working say?
    .right = Each row is an equation, and equations can be subtracted.
    .right-why = The left sides give the next remainder, and the right sides its s and t.
    .wrong = s and t are remainders too.
    .wrong-why = They count copies of a and b. They grow, and can be negative.
    .other = s and t have the same gcd as a and b.
    .other-why = The gcd of s and t is always 1, whatever that of a and b is.
