lesson-triangles = Cutting triangles
    .summary = Trap a point in ever smaller triangles. Their corners are fractions with one denominator.
    .cost = A cut takes one sum of vectors and one subtraction. Most numbers need several cuts for each digit of the denominator, and a point close to an edge needs very many. The list is longer than the geodesic's, and not every entry is a record.
    .history = George Szekeres proposed cutting triangles at mediants in 1970. Which corner is marked, which edge is cut, and how ties fall are a reconstruction here. It was not checked against his paper, so this need not be his algorithm.
triangles-method-triangles = by triangles
triangles-example-octave = The fifth and the third
triangles-example-fractions = A corner hits the point
triangles-example-three = Three numbers: a tetrahedron
triangles-weight = weight ≈

## Narration

triangles-corners = The point × = (x, y) lies in this triangle. A corner is q and two numerators, not always the nearest.
    .why = The weights say how much of each corner makes up the point. The corner ● is marked.
triangles-corners-space = The point × lies in a tetrahedron, seen from above. A corner is q and three numerators.
    .why = The weights say how much of each corner makes up the point. The corner ● is marked.
triangles-cut = In one coordinate, { $far } is farthest from { $marked }. Their sum, the mediant, is { $fractions }.
    .why = { $kept } is heavier, so it stays, and loses the weight { $light } of { $replaced }. The mediant is the new { $replaced }.
triangles-cut-tie = Two corners are { $gap } from { $marked } in a coordinate. The earlier, { $far }, is added to it: { $fractions }.
triangles-why-level = Both weigh the same, so the unmarked { $kept } stays, with weight 0. The sum is the new { $replaced }.

## Questions

triangles-ask = Which vector is the next corner?
    .idea = Add the marked corner and the one with the greatest gap to it in a coordinate. In a tie, take the earlier letter.
    .setup = Add { $marked } and { $far }, which stand below the listing.
triangles-slip-nearer = That uses { $name }. Take the farthest corner, and of two the earlier letter.

## The listing

triangles-line-start = whole corners; mark A
    .note = around the point
    .why = A has the numbers rounded down. Each next corner rounds one more up, the greatest fractional part first.
triangles-line-farthest = find the farthest from ●
    .note = { $far }
    .why = The distance is the greatest gap between two corners' fractions. In a tie, the earlier letter wins.
triangles-line-mediant = add the two; note its q
    .note = { $mediant }
    .why = This sum is their mediant. It lies on the edge between them.
triangles-line-keep-marked = if ● is heavier: it stays
    .yes = it does
    .no = it is not
    .why = The point is on the heavier end's side of the cut. The mediant replaces the other end.
triangles-line-keep-far = else: the other does; mark it
    .note = the mark moves
    .why = The mediant replaces the marked corner, and the end that stays is marked.

## Scrap paper

triangles-scrap-weight = The weight of { $name }. Go down from 1 through the fractional parts to 0: the steps are the weights.
triangles-scrap-distance = The greatest gap between the fractions of { $own } and { $other }.
triangles-scrap-mediant = Denominators and numerators are all simply added.
triangles-scrap-subtract = { $kept } loses the weight of { $replaced }, which the mediant takes over. It is Euclid's subtraction.

## The reason

triangles-reason-inside = The point is a sum of the corners' vectors, each times its weight.
    .why = No weight is negative, and that is what it means to lie in the triangle.
triangles-reason-mediant = The sum of { $own } and { $other } lies on the edge between them.
    .why = Each of its fractions is a mean of theirs, in which the greater denominator counts more.
triangles-reason-weights = Take { $light } of { $own } and all of { $other } together. That is { $light } of their sum.
    .why = { $own } was the heavier, so its weight does not turn negative. The point is still inside.
triangles-reason-simplest = A cut can be undone by subtracting. So every whole vector is made of whole multiples of the corners.
    .why = One strictly inside needs each at least once. So no fractions in there have a q below { $least }.
triangles-reason-line-least = the corners' q: { $denominators } = { $least }
triangles-reason-limits = So the corners are the simplest fractions of a triangle that holds the point.
    .why = Cutting towards the farthest corner is meant to keep it from getting thin. We prove no more.
triangles-reason-ask = Why does the heavier end of the edge stay?
    .idea = Its weight loses that of the other end.
    .right = So that no weight turns negative.
    .right-why = A negative weight would put the point outside the triangle.
    .wrong = It has the smaller denominator.
    .wrong-why = It may have either. The weights decide, not the denominators.
    .other = It is always marked.
    .other-why = It gets the mark because it stays, not the other way round.
