lesson-heron = Heron's method
    .summary = Find a square root by making a rectangle more and more like a square.
    .cost = Far from the root, x only halves. Close to it, the number of correct digits doubles with each iteration: about twenty iterations give a million digits of √2. A good first guess saves the slow part.
    .history = A Babylonian clay tablet from about 1700 BC gives √2 correct to about six digits. Heron of Alexandria described the method in the first century AD, on √720. It is a special case of Newton's method, by which computers still take roots.

heron-example-classic = The root of 2
heron-example-square = A square number
heron-example-guess = From a good guess
heron-example-small = Less than 1
heron-example-hairline = A very poor start
heron-example-digits = A hundred digits

setting-epsilon = Stop when |x² − a| is below E (1e-8)
setting-start = The first estimate (A itself)
setting-steps = Do N iterations
setting-heron-digits = Give the true root, cut off after N decimals

heron-area = area { $area }
heron-column-correct = correct
heron-too-many-steps = With so many digits to carry, the limit is { $limit } steps.
heron-epsilon-limit = ε must lie between 1e-{ $limit } and 1e{ $limit }. For more decimals, use --digits.
heron-only-rough = This is only a rough value: for so small an area, ε is too coarse. Try --digits or a smaller --epsilon.
heron-negative = No square has a negative area, so a negative number has no real square root.


## Narration

heron-intro = How long is the side of a square of area { $area }? That length is { $root }.
    .why = A rectangle of that area is easy to find. Then make it more and more square.
heron-first = Begin with the simplest rectangle of area { $area }: x₀ = { $x } by y₀ = { $y }.
    .why = Unless it is a square, one side is too long and the other too short.
heron-guess = Begin with the guess x₀ = { $x }. The other side must be { $area } ÷ { $x } { $is } { $y }.
    .why = If one side is too short, the other is too long: { $root } lies between them.
heron-zero = An area of 0 needs no work: the side is { $x }.
    .why = 0 · 0 = 0, and going on would mean dividing by 0.
heron-average = The new side { $name } is the mean of the sides: ({ $x } + { $y }) ÷ 2 { $is } { $mean }.
heron-halve = The next { $times } iterations only halve x, down to about { $mean }.
    .why = The other side is so short that it makes no difference to the mean.
heron-end = After { $iterations } { $iterations-count ->
        [one] iteration
       *[other] iterations
    }, { $root } ≈ { $value }.
    .why = Check: x² misses { $area } by { $error }, less than the tolerance ε = { $epsilon }.
heron-end-rough = The test stops the method at { $value }, but that is still a rough value of { $root }.
    .why = For so small an area, ε = { $epsilon } is too coarse. Try --digits or a smaller ε.
heron-end-steps = After { $iterations } { $iterations-count ->
        [one] iteration
       *[other] iterations
    }, { $root } ≈ { $value }.
    .why = Check: x² differs from { $area } by { $error }.
heron-end-digits = After { $iterations } { $iterations-count ->
        [one] iteration
       *[other] iterations
    }, { $root } = { $value }…
    .why = The root lies between x and y, and squaring confirms the last digit.
heron-end-short = The method stops at { $x }, before all the wanted digits are right.
    .why = More iterations would give { $root } = { $value }…
heron-end-exact = The rectangle is a square, so { $root } is exactly { $x }.
    .why = Check: { $x } · { $x } = { $area }.

## Questions

heron-ask-average = What is the new side x? Give a fraction, or { $places } decimals.
    .idea = The new side lies midway between the two old ones.
    .setup = Add { $x } and { $y }, then halve the sum.
heron-slip-sum = That is the sum of the sides. The mean is half of it.
heron-slip-bracket = Only the second side was halved. Add first, then halve.
heron-ask-side = What is the new side y? Give a fraction, or { $places } decimals.
    .idea = The area must be { $area } again.
    .setup = Divide { $area } by the new x, { $x }.
heron-slip-old = That comes from the old x, and the area would be lost. Use the new x, { $x }.
heron-slip-inverse = The other way round: divide the area by x.
heron-example-steps = Two steps by hand
heron-under = under { $bound }
heron-program-comma = { "" }
heron-program-short = These options stop the method before all the digits are right, so no program of it prints them. Leave out --steps or --epsilon.
heron-program-doubles = C's doubles have about 16 digits, which is too few for this input. Python takes it: use -o FILE.py.
heron-why-between = { $root } lies between the two sides, so we try the point halfway between them.
heron-why-formula = Each such round is an iteration. As one formula: xₙ₊₁ = (xₙ + a ÷ xₙ) ÷ 2.
heron-why-decimals = The fractions get long, so from here on they are written as decimals.
heron-other-side = To keep the area, the other side { $name } becomes { $area } ÷ { $x } { $is } { $y }.
heron-why-closer = The sides have moved closer, and { $root } still lies between them.
heron-why-digits = Now x has { $digits } correct digits. That number about doubles each time.
heron-why-all-correct = Now x is right in all the digits that were asked for.

cost-iterations = { $count } { $count-count ->
        [one] iteration
       *[other] iterations
    }

## The listing

heron-line-start = x ← a;  y ← 1
    .note = { $x } by { $y }
    .why = x and y are the sides of a rectangle, and a is its area.
heron-line-guess = y ← a ÷ x
    .note = { $a } ÷ { $x } { $is } { $y }
    .why = x is the guess. With this other side the rectangle has the area a.
heron-line-zero = if a = 0: return 0
    .yes = a is 0, so the root is 0
    .no = a is not 0
    .why = Going on would mean dividing by 0.
heron-line-error = while |x² − a| ≥ ε:
    .yes = { $error } ≥ ε, so go on
    .no = { $error }: less than ε, so stop
    .why = ε = { $epsilon } is the tolerance: how far x² may miss a. The bars | | drop a minus sign.
heron-line-gap = while |x − y| ≥ δ:
    .yes = { $gap } ≥ δ, so go on
    .no = { $gap }: less than δ, so stop
    .why = The root lies between x and y. Once they are closer than δ = { $delta }, it is known that well.
heron-line-steps = while n < N and x ≠ y:
    .yes = { $n } < { $steps }, so go on
    .no = stop at n = { $n }
    .why = N = { $steps } iterations were asked for. If x = y, the rectangle is a square already.
heron-line-error-and-steps = while |x² − a| ≥ ε and n < N:
    .yes = { $error } ≥ ε and { $n } < { $steps }
    .no = stop at n = { $n }
    .why = It ends when x² misses a by less than ε = { $epsilon }, or after N = { $steps } iterations.
heron-line-error-and-gap = while |x² − a| ≥ ε and |x − y| ≥ δ:
    .yes = { $error } ≥ ε and { $gap } ≥ δ
    .no = one is small enough, so stop
    .why = It ends when x² misses a by less than ε = { $epsilon }, or the sides differ by less than δ = { $delta }.
heron-line-count = n ← n + 1
    .note = n was { $was }, now { $n }
    .why = n counts the iterations.
heron-line-mean = x ← (x + y) ÷ 2
    .note = { $times-count ->
        [one] ({ $was } + { $y }) ÷ 2 { $is } { $x }
       *[other] { $times } times: x { $is } { $x }
    }
    .why = The mean lies halfway between the long side and the short one.
heron-line-other-side = y ← a ÷ x
    .note = { $a } ÷ { $x } { $is } { $y }
    .why = This takes the new x, so that x · y is a again.
heron-line-return = return x
    .note = x { $is } { $x }
    .why = The rectangle is as good as a square, so its side is the answer.

## Scrap paper

heron-scrap-common = To add fractions, bring them to the common denominator { $common }.
heron-scrap-add = Add the two sides.
heron-scrap-halve = Half of the sum is the mean.
heron-scrap-reciprocal = To divide by a fraction, multiply by its reciprocal: turn it upside down.
heron-scrap-multiply = Multiply the numerators and the denominators, and reduce.
heron-scrap-divide = A rectangle's area is side times side, so divide { $area } by the known side.
heron-scrap-square = A square with side x would have this area.
heron-scrap-error = That is how far it misses { $area }. The bars | | drop a minus sign.
heron-scrap-all-digits = Square x with all its digits, also those that are not shown, and compare.

## The reason

heron-reason-area = Every rectangle of the method has the same area, { $area }.
    .why = Whatever x is, the other side is made y = { $area } ÷ x.
heron-reason-between = So { $root }, the side of the dashed square, lies between x and y.
    .why = Were both sides longer than { $root }, the area would be above { $area }; both shorter, below.
heron-reason-mean = The mean { $mean } is shorter than { $long }, so its partner { $other } is longer than { $short }.
    .why = Both new sides lie between the old ones, and the root is still between them.
heron-reason-half = { $mean } is the middle of the old gap, so the new gap fits into one half of it.
    .why = The gap at least halves each time, with the root inside. So x closes in on it.
heron-reason-middle = middle
heron-reason-gaps = gap: about { $gaps }
heron-reason-ask = Why does { $root } always lie between x and y?
    .idea = What do all the rectangles have in common?
    .right = Because x · y = { $area }: if one is too long, the other is too short.
    .right-why = So the sides enclose the root, and their gap tells how well it is known.
    .wrong = Because { $root } is the mean of x and y.
    .wrong-why = Then one step would be enough. The mean is always a little too long.
    .other = Because x + y stays the same.
    .other-why = The sum shrinks. It is the product that stays.
heron-one-area = Give one number, the area. A first guess follows --start, as in: 11 --start 3. An area with spaces in it needs quotes.
heron-goal = We stop when x² misses { $area } by less than ε = { $epsilon }.
