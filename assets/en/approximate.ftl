lesson-approximate = One denominator for many
    .summary = Why has an octave 12 steps? Find denominators that suit several real numbers at once.
    .cost = Trying every denominator up to a million takes a million tries. For most numbers, the geodesic takes a few steps for each digit. A number very close to a simple fraction makes it crawl, as subtraction does in Euclid's algorithm. The rivals grow quickly with the count of numbers, and numstep takes two or three.
    .history = For one number, continued fractions give all records. For several, no simple algorithm finds them all. Hermite had the idea of the falling t around 1850. Jeffrey Lagarias made it an algorithm in 1994, with Minkowski's reduction: as t falls, the score follows a geodesic, a shortest path, among all such ways of measuring.
approximate-method-geodesic = by the geodesic
approximate-example-octave = Why an octave has 12 steps
approximate-example-roots = Two square roots
approximate-example-fractions = Fractions come to an end
approximate-example-three = Three numbers at once
setting-max-denominator = Stop when a denominator would pass N (10000)
approximate-one = Give two or three numbers. For one, “cf { $x }” finds the best fractions.
approximate-many = A common denominator is searched for at most { $limit } numbers.
approximate-too-large = A number may have { $limit } digits before its point. Its whole part changes no denominator.
approximate-undecided = The search stops rather than guess: 190 decimals do not settle the next step. “relation” may show why.
approximate-too-slow = The search stops after { $limit } steps. A number is very close to a simple fraction.
approximate-reconstruction = This rule is a reconstruction, not checked against the papers.
approximate-decimals = The decimals were taken as exact. If they are rounded, the list is certain only up to { $q }.
approximate-decimals-none = The decimals were taken as exact. If they are rounded, no denominator is certain.
approximate-error = error ≈
approximate-squared-error = error²
approximate-score = score
approximate-fifth = fifth
approximate-third = third

## Narration

approximate-intro = Which number q of equal steps lands close to all these numbers?
    .why = The error of q is how far its multiples of them, seen as one point, lie from whole numbers.
approximate-intro-octave = A fifth is x ≈ { $x } of an octave, and a third y ≈ { $y }. Which number q of equal steps hits both?
    .why = The error of q is the distance of the point (q·x, q·y) from whole numbers.
approximate-basis = A vector (q, a, b) has the misses q·x − a and q·y − b, and the score error² + t·q². Low is good.
    .why = The basis b₁, b₂, … is sorted by score, and ends with { $vector }. Now the price t of a large q falls.
approximate-sum = At t ≈ { $t }, { $rival } draws level with { $own }, which becomes { $vector }.
    .why = Its q is greater, but its error is about { $after } in place of { $before }.
approximate-swap = At t ≈ { $t }, { $rival } draws level with { $own }, and they change places.
    .why = Its q is greater, but its error is about { $after } in place of { $before }.
approximate-record = At t ≈ { $t }, the denominator { $q } comes first: { $fractions }.
    .why = The line of slope −t touches it. It is a record: no smaller q has an error as low as { $after }.
approximate-piano = These are the 12 steps of a piano: 7 of them make a fifth, and 4 a third.
approximate-fits = Nothing is missed: these fractions are the numbers themselves.
approximate-end = The next denominator would pass { $limit }, so the search ends.
approximate-end-exact = The denominator { $q } fits exactly, so nothing can be better.
approximate-end-best = The least error came with { $fractions }.

## Questions

approximate-ask = The next denominator is { $q }. Which numerators go with it?
    .idea = Each is the whole number nearest to q times a number.
    .setup = Round { $products }.
approximate-slip-cut = Round to the nearest whole number, not down.
approximate-ask-sum = The rival { $rival } will take the place of { $own }. Which vector is it?
    .idea = Vectors are added entry by entry, the denominators too.
    .setup = The vectors stand below the listing. Take their first entries first.

## The listing

approximate-line-start = b ← vectors with q = 0 and 1
    .note = the basis
    .why = The last has the nearest whole numbers. Every vector is a sum of multiples of these.
approximate-line-repeat = until exact or q too large:
    .note = look at the latest q
    .why = The search ends on an error of 0, or when the next denominator would pass the limit.
approximate-line-rivals = rivals: bₖ₊₁, bₖ ± earlier
    .note = those with a greater q
    .why = They are the next vector, and itself plus or minus earlier ones. If q is then negative, change all signs.
approximate-line-lower = lower t until one is level
    .note = t ≈ { $t }
    .why = Of all the values of t at which a rival draws level, the greatest comes first.
approximate-line-replace = it takes the place of bₖ
    .note = k = { $k }
    .why = A sum replaces the vector, and the next one changes places with it. It stays a basis.
approximate-line-note = if k = 1: note its q
    .yes = q = { $q }
    .no = b₁ stays
    .why = b₁ has the least score of all vectors, so its denominator is a record.

## Scrap paper

approximate-scrap-miss = By so much { $q }·{ $name } misses its numerator.
approximate-scrap-error = The squared error of { $vector }.
approximate-scrap-rival = A rival of { $name }, with a greater q and a smaller error. At this t it would draw level.
approximate-scrap-gain = So much the rival saves in squared error.
approximate-scrap-growth = In return its score rises by this multiple of t.
approximate-scrap-level = At this t the saving just pays for that.

## The reason

approximate-reason-score = Each q is a point: q² across, its squared error up. Its score is error² + t·q².
    .why = Points of equal score lie on a line of slope −t. Pushed up from below, it first meets the best.
approximate-reason-line-score = score of { $q } ≈ { $error } + { $square }·t
approximate-reason-record = The best score, here that of { $p }, is a record: no smaller q has a smaller error.
    .why = Such a point would lie to the left and lower, so it would be below the line.
approximate-reason-cross = As t falls, each score falls along a straight line. { $q } passes { $p } at t ≈ { $t }.
    .why = Two lines cross only once, and one division finds where. So t can jump there.
approximate-reason-line-level = equal at t ≈ { $t }
approximate-reason-rivals = Nobody has to try every q to find { $q }. It is built from sums of the basis.
    .why = Minkowski proved, and we use: if no rival scores less than its vector, nothing scores less than b₁.
approximate-reason-missed = The line rolls along the lowest corners. It never touches { $record }, although that is a record too.
    .why = Its point lies above the edge between two corners: it gains too little for its size.
approximate-reason-hull = The line rolls along the lowest corners, and these are what the method finds.
    .why = A record above the edge between two corners would be passed over.
approximate-reason-ask = Which denominators does the geodesic find?
    .idea = Which points can a line from below touch?
    .right = Only records, but maybe not all.
    .right-why = A best score is a record. But a record above the line never has the best score.
    .wrong = All records.
    .wrong-why = For the fifth and the third, 31 is a record and is passed over.
    .other = Also some that are no records.
    .other-why = A smaller q with a smaller error would have a better score at every t.
