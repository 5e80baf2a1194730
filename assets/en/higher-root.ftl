lesson-higher-root = Cube and higher roots
    .summary = Find a cube root by making a box more and more like a cube.
    .cost = Far from the root, x loses about one n-th of itself in each iteration, which is slow for a high degree. Close to it, the number of correct digits doubles each time. So a good first guess matters more than for square roots.
    .history = The oracle of Delos is said to have asked for a cubic altar twice the size, which needs the cube root of 2. Ruler and compass cannot construct it. The rule used here is Newton's method for xⁿ = a.
higher-root-example-cube = The cube root of 5
higher-root-example-delos = Doubling a cube, by hand
higher-root-example-flat = From a flat box
higher-root-example-fifth = A fifth root
higher-root-example-semitone = Twelve semitones make an octave
setting-degree = Take the N-th root, up to the 100th (2)
higher-root-negative = An even power is never negative, so a negative number has no such root.
higher-root-zero = Every root of 0 is 0, so there is nothing to work out.
higher-root-of-zero = Every root of 0 is 0. It is shown here for the square root.
higher-root-too-long = The degree times the digits and decimals is too much. The limit is { $limit }.
higher-root-poor-start = From this start it takes more than { $limit } iterations. Choose a nearer one, or leave out --start.
higher-root-sign = An odd power keeps its sign. So find the root without the minus, and put it back at the end.
higher-root-mean-mark = mean
higher-root-sides = { $count } sides x

## Narration

higher-root-intro-cube = How long is the edge of a cube of volume { $a }? That length is { $root }.
    .why = A box x by x by y of that volume is easy to find. Then even out its edges.
higher-root-intro = Which number, taken { $n } times as a factor, gives { $a }? That is { $root }.
    .why = Think of a box of that volume with { $count } sides x and one side y. Then even them out.
higher-root-guess = Try round numbers until their power is at least { $a }. That gives { $shown }.
    .why = { $below } is too little, and { $above } is enough.
higher-root-own-guess = Begin with the guess { $shown }.
    .why = Any positive guess works. A good one saves steps.
higher-root-side = For the volume { $a }, the last side is { $line }.
    .why = If x is too long, y is too short, and the other way round. { $root } lies between them.
higher-root-mean = { $name } is the mean of all { $n } sides: { $line }.
    .why = x counts { $count } times, since so many sides have that length.
higher-root-end = x and y agree to { $decimals } decimals, so { $statement }.
    .why = The root lies between them, and so has those digits too.
higher-root-end-cut-off = Cut off after { $decimals } decimals and not rounded, { $statement }.
    .why = Its power does not pass the volume. With the last digit one higher, it would.
higher-root-end-exact = All sides are equal, so { $statement }.
    .why = Their product is the volume.
higher-root-end-steps = The steps are done. The answer is { $value }.
    .why = The true root lies between { $x } and { $y }.

## Questions

higher-root-ask-side = What is the last side? Give a fraction, or { $places } decimals.
    .idea = All the sides multiplied must make { $a }.
    .setup = Work out { $quotient }.
higher-root-slip-once = There are { $count } sides x, so divide by x { $count } times.
higher-root-ask-mean = What is the next x? Give a fraction, or { $places } decimals.
    .idea = It is the mean of all { $n } sides.
    .setup = Work out { $quotient }.
higher-root-slip-two = That is the mean of two sides. There are { $n }, and { $count } of them are x.

## The listing

higher-root-line-guess = x ← a guess
    .note = x { $is } { $x }
    .why = All sides but one get this length.
higher-root-line-first-side = y ← a ÷ xⁿ⁻¹
    .note = y { $is } { $y }
    .why = The last side makes the volume right.
higher-root-line-test = while x and y round differently:
    .yes = they do
    .no = they agree
    .why = The root lies between x and y. Once they agree, its digits are known.
higher-root-line-count = as often as was asked:
    .yes = once more
    .no = done
    .why = The number of iterations was given.
higher-root-line-mean = x ← ((n − 1)·x + y) ÷ n
    .note = x { $is } { $x }
    .why = Some sides are too long and some too short, so their mean is a better length.
higher-root-line-side = y ← a ÷ xⁿ⁻¹
    .note = y { $is } { $y }
    .why = With the new x, the last side must change to keep the volume.
higher-root-line-return = return x
    .note = x { $is } { $x }
    .why = x is the latest estimate of the root.
higher-root-scrap-try = Multiply the number by itself, and compare with { $a }.
higher-root-scrap-floor = The product of the { $count } sides x.
higher-root-scrap-height = What that must be multiplied by to make { $a }.
higher-root-scrap-sum = All { $n } sides together.
higher-root-scrap-share = Shared out equally among { $n } sides.

## The reason

higher-root-reason-volume = Every box has the volume { $a }, because y is chosen to make it so.
    .why = If all its sides were equal, each would be the root.
higher-root-reason-between = { $root } lies between y and x.
    .why = With all sides longer the volume would be more than { $a }, and with all shorter it would be less.
higher-root-reason-level = Moving length from a long side to a short one enlarges a box: 3 · 1 < 2 · 2.
    .why = So with all sides at their mean it is too large. The mean is never below { $root }.
higher-root-reason-falls = The mean lies 1/{ $n } of the way from x down to y, and y is beyond the root.
    .why = So x loses at least 1/{ $n } of its error each time, and never overshoots.
higher-root-reason-ask = A box is 3 by 3 by 2. What do you know about the cube root of 18?
    .idea = The mean of the three edges is 8/3.
    .right = it is between 2 and 8/3
    .right-why = It lies between the sides, and below their mean.
    .wrong = it is 8/3
    .wrong-why = Evening out the edges enlarges the box, so 8/3 is a little too much.
    .other = it is above 3
    .other-why = A cube with edges of 3 already holds 27.
