lesson-cf-fold = From terms to a fraction
    .summary = Which fraction is [1; 2, 2, 2]? Fold it up from the inside.
    .cost = Each term takes one multiplication and one addition, and nothing ever needs cancelling. But one more term at the end means starting again. The table of p and q works from the outside and avoids that.
    .history = Around 1682 Christiaan Huygens cut a continued fraction short and folded it up to choose the gears of a planetarium: 206 and 7 teeth give Saturn's year.
cf-fold-example-root = Close to √2
cf-fold-example-pi = Close to π
cf-fold-example-ones = Nothing but ones
cf-fold-example-negative = A negative number
cf-fold-too-many = The limit is { $limit } terms.

## Narration

cf-fold-intro = Which fraction is { $task }? The brackets are short for the picture.
    .why = Each term is followed by 1 over all that comes after it.
cf-fold-innermost = Start at the bottom, with the last term: { $found }.
    .why = It is the only part that waits for nothing below it.
cf-fold-fold = 1 over { $inner } is { $turned }. Add the term before it, { $a }.
    .why = { $sum }.
cf-fold-end = No term is left, so { $statement }.
    .why = It is in lowest terms: neither turning over nor adding a whole number brings in a common factor.

## Questions

cf-fold-ask = What is { $x }, as one fraction?
    .idea = 1 over { $inner } is that fraction turned over.
    .setup = Add { $a } and { $turned }.
cf-fold-slip-unturned = Turn { $inner } over before you add.
cf-fold-slip-numerator = Bring { $a } to the denominator { $p } first: multiply it by { $p }.

## The listing

cf-fold-line-innermost = p, q ← the last term, 1
    .note = { $p }/{ $q }
    .why = p/q is what the terms so far come to.
cf-fold-line-each = for each term a before it, backwards:
    .yes = a = { $a }
    .no = no term is left
    .why = A level can be worked out only when all below it is one fraction.
cf-fold-line-turn = p, q ← q, p
    .note = { $p }/{ $q }
    .why = 1 over a fraction is that fraction turned over, since the two multiply to 1.
cf-fold-line-add = p ← a·q + p
    .note = { $a } · { $q } + { $old } = { $p }
    .why = Over the denominator q, the whole number a has the numerator a · q.
cf-fold-line-return = return p/q
    .note = { $p }/{ $q }
    .why = All terms are in it now.
cf-fold-scrap-whole = The numerator of { $a } over the denominator { $p }.
cf-fold-scrap-add = Both have the same denominator now, so add the numerators.

## The reason

cf-fold-reason-row = Take the last term, { $third }, as a row of so many squares.
    .why = A fraction is the shape of a rectangle: its length over its width. Here that is { $third }/1.
cf-fold-reason-turn = Turn the row on its side, and put { $second } squares of side { $third } next to it.
    .why = Turning swaps length and width, which is “1 over”. Each square adds 1 to the shape.
cf-fold-reason-again = Turn again, and add { $first } squares of side { $q }.
    .why = The old length is the new width, and the new length is { $first } · { $q } + { $third } = { $p }.
cf-fold-reason-euclid = This is Euclid's algorithm on { $p } and { $q }, backwards. Its quotients are the terms.
    .why = It ends on squares of side 1, so the gcd is 1 and nothing cancels.
cf-fold-reason-ask = [2; 3] is 7/3. What is [1; 2, 3]?
    .idea = The new term stands in front of 1 over the old value.
    .right = 10/7
    .right-why = 1 + 3/7 = 10/7.
    .wrong = 10/3
    .wrong-why = That is 1 + 7/3. The old value must be turned over first.
    .other = 3/10
    .other-why = Turn over first, and add afterwards.
