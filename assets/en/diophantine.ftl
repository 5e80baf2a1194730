lesson-diophantine = Diophantine equations
    .summary = Solve a·x + b·y = c in whole numbers: where does a line meet the points of the lattice?
    .cost = One run of the extended algorithm and a few multiplications. Trying x = 0, 1, 2, … could take b ÷ g attempts.
    .history = Such equations are named after Diophantus of Alexandria, although he allowed fractions. Aryabhata gave a general method in 499, later called the pulveriser, because it grinds the coefficients ever smaller. Indian astronomers used it on the periods of the planets.

diophantine-example-coins = Paying 7 with coins of 3 and 2
diophantine-example-none = A line that misses every point
diophantine-example-shared = A common factor
diophantine-example-rising = A rising line
diophantine-example-upright = One coefficient is 0
diophantine-example-large = Solutions far apart

diophantine-values = { $left } at each point
diophantine-answer-all = every pair of whole numbers
diophantine-answer-never = no solution, since the left side is always 0
diophantine-answer-none = no solution, since the gcd { $gcd } does not divide { $c }
diophantine-renamed = Here x stands for { $first } and y for { $second }.

## Narration

diophantine-intro = Which whole numbers x and y make { $left } equal to { $c }?
    .why = They are whole points on this line. First Euclid finds the least positive value of the left side.
diophantine-intro-no-line = Which whole numbers x and y make { $left } equal to { $c }?
    .why = Both coefficients are 0, so this equation is not that of a line.
diophantine-row = Euclid's next remainder is { $u } − { $q } · { $v } = { $r }. Subtract the rows in the same way.
    .why = x = { $x } and y = { $y }.
diophantine-gcd = No positive value is smaller than { $gcd }, which is reached at { $point }.
    .why = It is the gcd of { $a } and { $b }, so every value of { $left } is a multiple of it.
diophantine-gcd-zero = The gcd of 0 and 0 is 0.
    .why = Whatever x and y are, the left side is 0.
diophantine-test = { $c } = { $factor } · { $gcd } is a multiple of the gcd, so there are solutions.
    .why = If { $left } can be { $gcd }, it can be any multiple of { $gcd }.
diophantine-test-fails = There is no solution, because the gcd { $gcd } does not divide { $c }.
    .why = { $left } leaps from { $below } to { $above }, so the line slips between the points.
diophantine-test-always = The right side is { $c } as well.
    .why = So the equation says 0 = 0, which is always true.
diophantine-test-never = There is no solution.
    .why = The equation says 0 = { $c }, whatever x and y are.
diophantine-scale = Multiply { $from } by { $factor }: the point { $to } is on the line.
    .why = The value is multiplied too, and goes from { $gcd } to { $c }.
diophantine-scale-one = The point { $to } is on the line already.
    .why = Its value { $gcd } is the one that was asked for, so nothing has to be stretched.
diophantine-direction = Change x by y's coefficient and y by minus x's, both divided by the gcd { $gcd }: { $step }.
    .why = This step leads to the next solution, since one term gains { $gain } and the other loses it.
diophantine-direction-free-x = The step { $step } leads from one solution to the next.
    .why = x is multiplied by 0, so it can be any whole number.
diophantine-direction-free-y = The step { $step } leads from one solution to the next.
    .why = y is multiplied by 0, so it can be any whole number.
diophantine-shift = For the least x ≥ 0, go { $times } { $times-count ->
        [one] step
       *[other] steps
    } on. Any solution would do, but this is the usual one.
    .why = x = { $x } and y = { $y }.
diophantine-shift-back = For the least x ≥ 0, go { $times } { $times-count ->
        [one] step
       *[other] steps
    } back. Any solution would do, but this is the usual one.
    .why = x = { $x } and y = { $y }.
diophantine-end = The solutions are { $all }, for every whole number k.
    .why = Check with k = 0: { $sum } = { $c }.
diophantine-end-all = Every pair of whole numbers is a solution.
    .why = The solutions fill the whole lattice, not just one line of it.

## Questions

diophantine-ask-test = How many integer solutions does { $left } = { $c } have?
    .idea = The values of { $left } are exactly the multiples of { $gcd }.
    .setup = Does { $gcd } divide { $c }?
diophantine-choice-none = none
diophantine-choice-one = exactly one
diophantine-choice-many = infinitely many
diophantine-slip-divides = { $gcd } divides { $c }, so the point for { $gcd } can be stretched to reach it.
diophantine-slip-one = From any solution a step along the line leads to another, so it is never just one.
diophantine-slip-fractions = The line has infinitely many points, but none is whole: { $gcd } does not divide { $c }.
diophantine-ask-scale = { $from } gives { $gcd }. Find a point that gives { $c }.
    .idea = Multiplying x and y by a number multiplies the value by that number.
    .setup = Multiply both coordinates by { $c } ÷ { $gcd } = { $factor }.
diophantine-slip-factor = The point gives { $gcd }, not 1. So multiply by { $c } ÷ { $gcd }.
diophantine-slip-both = x is right, but y has to change with it.
diophantine-ask-direction = Which is the shortest whole step (dx, dy) that leaves the value as it is?
    .idea = What x adds, y must take away. Cross { $a } and { $b } over, then cancel.
    .setup = x grows by { $size } ÷ { $gcd }. Choose the change of y that makes the sum 0.
diophantine-slip-long = That step keeps the value but jumps over solutions. Divide it by { $gcd }.
diophantine-slip-sign = The two changes must cancel, so y goes the other way.
diophantine-slip-crossed = It goes crosswise: the step of x comes from { $b }, that of y from { $a }.
diophantine-ask-shift = Go from { $from } in steps of { $step }. Which solution has the least x ≥ 0?
    .idea = Step forwards or back until x is at least 0 and below { $dx }.
    .setup = Add { $times } times { $step } to { $from }.
diophantine-slip-further = That is a solution, but one step back x is still not negative.
diophantine-slip-negative = That is a solution, but its x is negative. Go one step on.
diophantine-ask-row = Which x and y give Euclid's next remainder, { $r }?
    .idea = Take the row before last minus { $q } times the last.
    .setup = Work out { $from } − { $q } · { $by }.

## The listing

diophantine-line-test = while a remainder is left:
    .yes = one is, so go on
    .no = the next is 0, so stop
    .why = Each row has a point and its value a · x + b · y. The values are Euclid's remainders.
diophantine-line-row = x, y ← next row of Euclid
    .note = { $r } at ({ $x }, { $y })
    .why = It is the row before last minus q times the last, as in the extended algorithm.
diophantine-line-gcd = g, x, y ← the last row
    .note = { $g } at ({ $x }, { $y })
    .why = The last value before 0 is g, the gcd of a and b.
diophantine-line-unsolvable = if c mod g ≠ 0: no solution
    .yes = { $g } does not divide { $c }
    .no = { $g } divides { $c }
    .why = c is the right side. Every value of the left side is a multiple of g.
diophantine-line-no-line = if a = b = 0: return all pairs
    .note = both are 0
    .why = The equation says 0 = 0.
diophantine-line-scale = x, y ← (c÷g)·x, (c÷g)·y
    .note = times { $factor }
    .why = The value grows from g to c, so ({ $x }, { $y }) is a solution.
diophantine-line-direction = dx, dy ← ±(b÷g, −a÷g)
    .note = ({ $dx }, { $dy })
    .why = Dividing by g makes the step as short as it can be. The sign makes it go to the right.
diophantine-line-shift = step to the least x ≥ 0
    .yes = to ({ $x }, { $y })
    .no = nothing to do
    .why = Whole steps of dx change x but not its remainder on division by dx.
diophantine-line-return = return x + k·dx, y + k·dy
    .note = for every whole k
    .why = Each k gives another solution, and there are no others.

## Scrap paper

diophantine-scrap-scale = Both coordinates are multiplied by the same factor.
diophantine-scrap-crossed = Crossed over and with one minus, the two products cancel. So the value stays.
diophantine-scrap-follow = The quotient says how many steps x is too far right, or if negative too far left. y follows.

## The reason

diophantine-reason-multiples = { $a } and { $b } are multiples of their gcd { $g }, so every value of { $left } is one.
    .why = Whatever x and y are, { $g } can be taken out as a factor.
diophantine-reason-between = { $c } is no multiple of { $g }, so no whole point has this value.
    .why = The line runs between two rows of points. For any multiple of { $g }, Euclid would find one.
diophantine-reason-stretch = The extended algorithm finds a point with the value { $g } itself.
    .why = { $factor } times that point has the value { $c }. So every multiple of { $g } is reached.
diophantine-reason-cancel = Between two solutions the value does not change, so the two changes cancel.
    .why = Call them dx and dy, and divide their equation by { $g }.
diophantine-reason-shortest = So { $b } divides { $a } · dx. It shares no factor with { $a }, so it divides dx.
    .why = x can only change by multiples of { $dx }. Our steps miss no solution.
diophantine-reason-ask = For which c has 6x + 10y = c whole solutions?
    .idea = What do all values of the left side have in common?
    .right = for every even c
    .right-why = The gcd is 2, and the values are exactly its multiples.
    .wrong = for c = 2 alone
    .wrong-why = A solution for 2, doubled, is one for 4.
    .other = for multiples of 30 alone
    .other-why = 30 is the lcm. But 6 · 2 + 10 · (−1) = 2.
