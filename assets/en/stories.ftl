story-title = Word problem
story-count = Answer with { $count-count ->
        [one] one whole number
       *[other] { $count } whole numbers
    }.
story-sum = That is the sum. What is wanted is a multiple of both numbers.

## Divisors

story-tiles = A floor is { $long } cm long and { $wide } cm wide. It is to be paved with equal square tiles, and none may be cut. How long can the side of a tile be at most?
    .answer = The side is { $side } cm.
    .hint = The side must fit exactly into the length and into the width.
story-tiles-smaller = Such tiles fit, but larger ones do too.
story-tiles-count = That is the number of tiles. The question asks for the side of one.
story-reducing = Of the { $whole } pupils of a school, { $part } come by bicycle. What fraction is that, in lowest terms?
    .answer = The fraction is { $above }/{ $below }.
    .hint = Divide both numbers by the greatest number that goes into both.
story-reducing-further = The value is right, but both numbers still share a factor.
story-reducing-upside-down = The part goes on top, and the whole below.

## Multiples

story-buses = Two buses have just left the station together. One leaves every { $a } minutes and the other every { $b } minutes. After how many minutes do they next leave together?
    .answer = After { $minutes } minutes.
    .hint = List the times at which each bus leaves.
story-denominator = One guest wants { $first } of a cake and another { $second }. Into how few equal pieces can it be cut, so that both get whole pieces?
    .answer = Into { $pieces } pieces.
    .hint = The two fractions need a common denominator.
story-laps = Two toy trains start together. A lap takes the first { $first } of a minute and the second { $second }. How many laps has the first done when they next pass the start together?
    .answer = Laps: { $laps }
    .hint = Find the first time that is a whole number of laps for both, and divide it by the first train's lap.
story-laps-other = Those are the laps of the second train.

## Division

story-boxes = { $eggs } eggs are packed in boxes of { $size }. How many boxes are full, and how many eggs are left?
    .answer = Full boxes: { $full }, eggs left: { $left }
    .hint = How often does a full box fit into all the eggs?
story-cars = { $people } people wait for a cable car with { $seats } seats. How many trips does it take to bring them all up?
    .answer = It takes { $cars } trips.
    .hint = Divide with remainder, and think of those who are left over.
story-cars-left = Then { $left } would be left behind, and that takes one more trip.

## Primes

story-rows = { $chairs } chairs are set out in rows of equal length, and there is more than one row. What is the least number of rows?
    .answer = { $rows } rows.
    .hint = The number of rows must divide the number of chairs. Try the primes in turn.
story-rows-more = That works, but so do fewer rows.
story-rows-one = There must be more than one row.
story-class = A choir has between { $least } and { $most } children. It cannot be split into equal groups, unless each child is a group. How many children are there?
    .answer = { $children } children.
    .hint = Strike out the numbers of that range that have a divisor.

## Roots

story-garden = A garden is { $long } m long and { $wide } m wide. It is swapped for a square one of the same area. How long is its side, to the nearest metre?
    .answer = About { $side } m.
    .hint = Find the area, and then the number whose square is nearest to it.
story-garden-mean = That is the mean of the sides, and its square is too large. Improve it again.
story-garden-area = That is the area. The side is its square root.
story-tank = A tank in the shape of a cube holds { $litres } litres. A litre is a cube of 1 dm. How long is the tank's edge, to the nearest dm?
    .answer = About { $edge } dm.
    .hint = Edge times edge times edge must come near the volume.
story-tank-third = The three edges are multiplied, not added.
story-tank-square = That is the square root. A cube has three edges to multiply.
