lesson-sturm = Sturm: counting roots
    .summary = Euclid's algorithm on f and f′ tells exactly how many real roots lie in an interval.
    .cost = The chain is worked out once and has at most n + 1 members for degree n. Each halving evaluates them at one point. All of it is exact, so no root is missed, however close two of them lie.
    .history = Descartes's rule of signs (1637) and the theorems of Budan and Fourier give only upper bounds. Charles Sturm found the exact count in 1829. Tarski later built on it his method for deciding every statement of elementary algebra and geometry.
sturm-example-two = The roots of 2
sturm-example-three = Three roots
sturm-example-classic = Two of four are real
sturm-example-close = Two roots close together
sturm-example-repeated = A double root at the end
sturm-example-none = No real root

setting-sturm-from = Count roots from A on, A included
setting-sturm-to = Count roots up to B, B included

sturm-graph = f, vertical scale compressed
sturm-chain = The chain
sturm-chain-at = The chain at { $at }
sturm-roots = { $count } { $count-count ->
        [one] root
       *[other] roots
    }
sturm-answer = { $count-count ->
        [0] No real root
        [one] { $count } real root: { $places }
       *[other] { $count } real roots: { $places }
    }
sturm-row-repeated = all divided by { $factor }
sturm-row-root = root: { $place }

sturm-not-real = Sturm's method needs a polynomial in one variable with real coefficients, such as x^3-3x+1.
sturm-zero = Every number is a root of the polynomial 0, so there is nothing to count.
sturm-reversed = --to must not be less than --from.

sturm-intro = How many real roots does f = { $f } have, and where are they?
    .why = A graph can hide two close roots. Euclid's algorithm counts them exactly.
sturm-intro-range = How many roots does f = { $f } have with { $range }, and where?
    .why = A graph can hide two close roots. Euclid's algorithm counts them exactly.
sturm-constant = f is constant, so its derivative is 0 and the chain is f alone.
    .why = A single sign can never change, just as f never reaches 0.
sturm-derive = The chain starts with f as p₀, and its derivative { $line }.
    .why = Just before a root their signs differ, and just after it they agree.
sturm-divide = { $a } ÷ { $b } leaves { $r }. Its negative is { $new }.
    .why = That makes { $a } = q · { $b } − { $new }. So wherever { $b } is 0, { $new } is the negative of { $a }.
sturm-complete = { $a } ÷ { $b } leaves no remainder, so the chain is complete.
    .why = Apart from the signs this was Euclid's algorithm: { $b } is a gcd of f and f′.
sturm-repeated = f and f′ share the factor { $factor }. Divide the whole chain by it.
    .why = At a repeated root every member would be 0. Now each root is a simple one.
sturm-bound = All roots lie between { $low } and { $high }.
    .why = From there outwards, the leading term outweighs all the others together.
sturm-bound-shown = From there outwards the leading term outweighs all others: { $comparison }.
sturm-signs = At { $at } the chain has the signs { $signs }, so V = { $changes }.
sturm-signs-middle = To separate the roots, try the middle { $at }. The signs are { $signs }, so V = { $changes }.
sturm-signs-why = V counts the changes of sign. It falls by one at each root of f.
sturm-signs-zero = V counts the changes of sign, and a 0 is skipped.
sturm-count = V({ $from }) − V({ $to }) = { $left } − { $right }, so the interval holds { $roots }.
    .why = On the way from { $from } to { $to }, a change is lost at each root and nowhere else.
sturm-count-end = V({ $from }) − V({ $to }) = { $left } − { $right }, and { $from } is itself a root: { $roots } in all.
    .why = At a root its change is already lost, so the left end is counted extra.
sturm-bisect = Halve { $interval } at { $middle }: { $left } to the left, { $right } to the right.
    .why = Each half holds as many roots as V falls across it.
sturm-bisect-hit = The middle { $middle } is a root. Besides it: { $left } to the left, { $right } to the right.
    .why = Each half holds as many roots as V falls across it, less one at its right end.
sturm-isolate = One root stands alone in { $place }.
    .why = V falls by exactly 1 from { $from } to { $to }.
sturm-exact = { $place } is a root, exactly.
    .why = Putting { $place } into f gives 0.
sturm-end = { $summary }.
    .why = Each interval holds one root, and a single number is a root exactly.

sturm-ask-member = Divide { $a } by { $b }. What is the next member of the chain?
    .idea = The next member is the remainder with its sign changed.
    .setup = The quotient is { $q }. Multiply { $b } by it and subtract { $a }.
sturm-slip-sign = That is the remainder. Sturm's chain takes its negative.
sturm-ask-changes = Put { $at } into the chain. How often does the sign change?
    .idea = Only the signs of the values matter. Skip any 0.
    .setup = The signs are { $signs }.
sturm-slip-zeros = A 0 is skipped: compare the signs on its two sides.
sturm-slip-negative = That is the number of minus signs. Count where neighbours differ.
sturm-ask-count = How many roots lie from { $from } to { $to }, ends included?
    .idea = Each root costs one change of sign. A root at the left end counts extra.
    .setup = V falls from { $left } to { $right }. Also check whether f is 0 at { $from }.
sturm-slip-end = The left end is itself a root, which the difference leaves out.
sturm-slip-one-end = What counts is how far V falls: take the difference.

## The listing

sturm-line-start = p₀ ← f;  p₁ ← f′;  k ← 1
    .note = p₁ = { $member }
    .why = f′ is the derivative of f, and k the number of the last member.
sturm-line-extend = append −(pₖ₋₁ mod pₖ) until 0
    .yes = it is { $member }
    .no = it is 0, so stop
    .why = Divide the member before last by the last, and turn the sign of the remainder.
sturm-line-repeated = if deg pₖ > 0: divide all by pₖ
    .yes = it is no constant
    .no = it is a constant
    .why = The last member is a gcd of f and f′. Its roots are the repeated roots of f.
sturm-line-bound = a, b ← bounds for the roots
    .note = from { $a } to { $b }
    .why = An end that is not given is put so far out that no root lies beyond it.
sturm-line-ends = count V at x = a and x = b
    .note = V({ $x }) = { $V }
    .why = Put x into each member, and count how often the sign changes along the chain.
sturm-line-count = n ← V(a) − V(b)
    .note = n = { $n }
    .why = n is the number of roots. If a is itself a root, it is counted extra.
sturm-line-each = for each [a, b] with a root:
    .yes = from { $a } to { $b }
    .no = none is left
    .why = An interval across which V does not fall holds no root and is dropped.
sturm-line-alone = if only one: report [a, b]
    .yes = exactly one
    .no = not yet alone
    .why = A root is alone if V falls by 1 and neither end is another root.
sturm-line-halve = else: halve at x, count V
    .note = V({ $x }) = { $V }
    .why = x is the middle of a and b. Its V tells how the roots are shared out.
sturm-scrap-derive = Each term is multiplied by its exponent, and the exponent falls by 1.
sturm-scrap-reduce = The common factor goes into each member exactly.
sturm-scrap-bound = Try 1, 2, 4, 8, … in the terms without their signs, until the leading one wins.
sturm-scrap-value = The value of { $name } at { $at }. Only its sign counts.

## The reason

sturm-reason-signs = Let x run from left to right. These are the signs of the chain, and V.
    .why = V can change only where some member passes through 0.
sturm-reason-inner = Where { $p1 } is 0, this equation says that { $p0 } and { $p2 } have opposite signs.
    .why = That is why the remainder was negated. It holds for every inner member.
sturm-reason-one-change = Between a plus and a minus there is one change, whichever sign { $p1 } has.
    .why = So the change only moves along the chain, and V stays.
sturm-reason-line-inner = an inner member passes 0: V stays
sturm-reason-root = Before a root { $p0 } heads for 0, so its slope { $p1 } has the opposite sign.
    .why = After it { $p0 } moves away from 0, and the signs agree. One change is lost.
sturm-reason-line-root = f passes 0: V falls by 1
sturm-reason-count = So V falls from { $first } to { $last }, by one at each root of f and nowhere else.
    .why = The two ends are enough to count the roots between them.
sturm-reason-ask = Why is each remainder negated?
    .idea = Look at the neighbours of a member that is 0.
    .right = So that inner zeros leave V alone.
    .right-why = The neighbours of a 0 then have opposite signs, with one change between them.
    .wrong = To make it positive.
    .wrong-why = A member can have either sign, depending on x.
    .other = To end the chain sooner.
    .other-why = The degrees, and so the length of the chain, are the same either way.
