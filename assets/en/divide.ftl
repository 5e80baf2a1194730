lesson-divide = Division with remainder
    .summary = How often does one number fit into another, and what is left over?
    .cost = Jump by jump it takes q steps. Long division is much faster, since it takes thousands, hundreds and tens of jumps at once.
    .history = Scribes in Egypt divided by doubling the divisor again and again. Euclid laid the shorter length along the longer one and went on with what was left, and so this division is often named after him. Programming languages still disagree about the remainder of a negative number.
divide-method-jump = by jumps
divide-cost = { $count } { $count-count ->
        [one] jump
       *[other] jumps
    }

divide-example-classic = The classic
divide-example-exact = No remainder
divide-example-negative = A negative number
divide-example-small = It does not fit at all
divide-example-far = A long way

divide-answer = { $q } remainder { $r }
divide-by-zero = Nothing can be divided by 0: jumps of length 0 get nowhere.


## Narration

divide-intro = How often does { $b } fit into { $a }, and what is left over?
    .why = Start at 0 and jump { $b } at a time, as far as you can without passing { $a }.
divide-intro-negative = Divide { $a } by { $b }, with a remainder that is not negative.
    .why = So jump to the left from 0, until you reach { $a } or are past it.
divide-intro-negative-divisor = Divide { $a } by { $b }, with a remainder that is not negative.
    .why = Jump { $size } at a time as usual. The minus sign goes into the quotient at the end.
divide-jump = { $times-count ->
        [one] A jump of { $size } reaches
       *[other] { $times } jumps of { $size } reach
    } { $reached }, and { $left } is still to go.
    .why = That is at least { $size }, so another jump fits.
divide-jump-last = A jump of { $size } reaches { $reached }, and { $left } is still to go.
    .why = That is less than { $size }: one more jump would pass { $a }.
divide-jump-left = { $times-count ->
        [one] A jump of { $size } to the left reaches
       *[other] { $times } jumps of { $size } to the left reach
    } { $reached }.
    .why = The remainder would be { $left }, but it must not be negative. So jump on.
divide-jump-past = A jump of { $size } to the left reaches { $reached }.
    .why = From here it is { $left } forwards to { $a }, so the remainder is no longer negative.
divide-end = The quotient is { $q } and the remainder is { $r }.
    .why = Check: { $q } · { $b } + { $r } = { $a }, and { $r } is smaller than { $size }.
divide-end-exact = The quotient is { $q } and the remainder is { $r }: it goes exactly.
    .why = Check: { $q } · { $b } = { $a }. So { $b } is a divisor of { $a }.

## Questions

divide-ask = Divide { $a } by { $b }. What are the quotient and the remainder?
    .idea = Find the greatest multiple of { $size } that is not above { $a }.
    .setup = The quotient says which multiple that is. The remainder is { $a } minus that multiple.
divide-ask-rest = One more jump of { $size }: how much is then still to go?
    .idea = Each jump uses up { $size } of the way.
    .setup = Before the jump it is { $before }.
divide-asked-rest = still to go: { $left }
divide-slip-reached = That is how far the jumps reach. What is left from there?
divide-slip-swapped = The other way round: first how often { $b } fits, then what is left.
divide-slip-large = That adds up, but a remainder must be smaller than { $size }, and { $size } fits in again.
divide-slip-negative = That adds up, but a remainder is never negative. Your multiple is above { $a }.
divide-slip-remainder = The quotient is right. The remainder is { $a } − { $product }.
divide-example-negative-divisor = A negative divisor
divide-statement = { $task } = { $q } remainder { $r }

## The listing

divide-line-drop-sign = b ← −b
    .note = b was { $was }, now { $b }
    .why = A jump has a positive length. The sign comes back at the end.
divide-line-start = r ← a;  q ← 0
    .note = all { $r } is left
    .why = r is what is still to go, and q counts the jumps. None has been made yet.
divide-line-fits = while r ≥ b:
    .yes = { $r } ≥ { $b }, so jump
    .no = { $r } < { $b }, so stop
    .why = Another jump fits as long as at least { $b } is still to go.
divide-line-take-away = r ← r − b
    .note = { $was } − { $times-count ->
        [one] { $b }
       *[other] { $times } · { $b }
    } = { $r }
    .why = Each jump takes { $b } off the way that is left.
divide-line-count-up = q ← q + 1
    .note = { $was } + { $times } = { $q }
    .why = q counts the jumps.
divide-line-is-negative = while r < 0:
    .yes = { $r } < 0, so jump
    .no = { $r } ≥ 0, so stop
    .why = A remainder must not be negative.
divide-line-add = r ← r + b
    .note = { $was } + { $times-count ->
        [one] { $b }
       *[other] { $times } · { $b }
    } = { $r }
    .why = Each jump to the left makes the way forwards to { $a } longer by { $b }.
divide-line-count-down = q ← q − 1
    .note = { $was } − { $times } = { $q }
    .why = Jumps to the left count as negative.
divide-line-return = return q, r
    .note = { $q } remainder { $r }
    .why = The number of jumps is the quotient, and what is left is the remainder.
divide-line-return-negated = return −q, r
    .note = { $quotient } remainder { $r }
    .why = The divisor was negative, so the quotient changes its sign. The product stays.

## Scrap paper

divide-scrap-fits = Go through the { $b } times table: this is not more than { $a }.
divide-scrap-too-much = One more is already above { $a }. So the quotient is { $q }.
divide-scrap-remainder = Take away the multiple that fits. What is left is the remainder.
divide-scrap-chunk = Go place by place: { $b } fits { $chunk } times into { $left }, but not { $too_many } times.
divide-scrap-left = Take that away, and see what is left.
divide-scrap-total = So often { $b } fits in all, and { $left } is left over.
divide-scrap-run = Make { $times } of those jumps at once, and the last ones singly.

## The reason

divide-why-pieces = The multiples of { $b } cut the number line into pieces of equal length.
    .why = { $a } lies in exactly one piece: the one from { $below } up to just before { $above }.
divide-why-fewer = Could we stop one jump further left? Then { $left } would be left over.
    .why = That is at least { $b }, so it is no remainder: another jump fits into it.
divide-why-more = Could we stop one jump further right? Then we would be past { $a }.
    .why = { $left } would be left over, and a remainder is never negative.
divide-why-one = So only { $q } jumps leave a remainder, { $r }, that is at least 0 and below { $b }.
    .why = That is why everyone who divides gets the same quotient and remainder.
divide-why-ask = Why is a remainder always smaller than { $b }?
    .idea = Think of what you could do with a larger one.
    .right = Otherwise { $b } would fit in once more.
    .right-why = The jumps only stop when no further one fits.
    .wrong = Because it is smaller than the quotient.
    .wrong-why = It need not be: 9 ÷ 5 is 1 remainder 4.
    .other = Because the number that is divided is larger.
    .other-why = It need not be larger: 3 ÷ 7 is 0 remainder 3.
