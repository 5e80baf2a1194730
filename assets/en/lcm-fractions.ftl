lesson-lcm-fractions = Lcm of fractions
    .summary = When do laps of 3/4 and 5/6 of a minute end together? Count in pieces of one size.
    .cost = Two lcms of whole numbers do all the work. For fractions in lowest terms there is a shortcut: the lcm of the numerators over the gcd of the denominators.
    .history = Euclid calls lengths commensurable if one piece measures them all. Only such lengths have a common multiple. Calendars rest on near misses: 19 years are almost exactly 235 months of the moon.
lcm-fractions-example-laps = Two runners
lcm-fractions-example-decimals = Decimals
lcm-fractions-example-bells = Two bells
lcm-fractions-example-four = Four fractions

## Narration

lcm-fractions-intro = What is the shortest length into which each of these goes a whole number of times?
    .why = That is their lcm. Cut them into pieces of one size, and it is a task on whole numbers.
lcm-fractions-denominator = The least common denominator is { $found }.
    .why = Each length is then a whole number of pieces of { $piece }.
lcm-fractions-places = Multiplying by { $d } makes all the decimals whole, so count in pieces of { $piece }.
    .why = The number with the most places decides: one zero for each place.
lcm-fractions-expand = { $f } is { $n } { $n-count ->
        [one] piece
       *[other] pieces
    } of { $piece }.
    .why = The denominator is multiplied by { $factor }, and so is the numerator: { $product } = { $n }.
lcm-fractions-shift = { $f } is { $n } { $n-count ->
        [one] piece
       *[other] pieces
    } of { $piece }.
    .why = Move the decimal point: { $product } = { $n }.
lcm-fractions-multiple = Counted in pieces, they first meet at { $found }.
    .why = These are whole numbers, so lists of multiples or prime factors will find it.
lcm-fractions-end = So the lcm is { $pieces } times { $piece }, which is { $found }.
    .why = Check: { $check }.

## Questions

lcm-fractions-ask-denominator = What is the least common denominator d?
    .idea = Every denominator must go into it.
    .setup = Find { $task }.
lcm-fractions-slip-product = The product is a common denominator, but there is a smaller one.
lcm-fractions-ask-expand = How many pieces of { $piece } make { $f }?
    .idea = Multiply the length by the common denominator.
    .setup = Work out { $product }.
lcm-fractions-slip-numerator = The pieces are smaller now, so there are more of them.
lcm-fractions-ask-multiple = After how many pieces do the lengths first meet?
    .idea = That is the lcm of the counts.
    .setup = Go through the multiples of the largest count until all the others divide one.
lcm-fractions-ask-end = What is the lcm of the lengths themselves?
    .idea = Turn the pieces back into a length.
    .setup = Divide { $pieces } by { $d }.
lcm-fractions-slip-pieces = That counts pieces. Divide by { $d } to get the length.

## The listing

lcm-fractions-line-denominator = d ← a common denominator
    .note = d = { $d }
    .why = A piece of 1/d goes into every length without a remainder.
lcm-fractions-line-each = for each length f:
    .note = f = { $f }
    .why = Each length is measured with the same piece.
lcm-fractions-line-expand = n ← f · d
    .note = n = { $n }
    .why = n is the numerator over d, and so the count of pieces.
lcm-fractions-line-multiple = v ← lcm of all n
    .note = v = { $v }
    .why = The lengths meet where their counts of pieces do.
lcm-fractions-line-return = return v/d
    .note = { $lcm }
    .why = v counts pieces of 1/d.
lcm-fractions-scrap-gcd = The part that both numbers have. Their lcm needs it only once.
lcm-fractions-scrap-lcm = The product over the gcd is the lcm of { $a } and { $b }.
lcm-fractions-scrap-factor = So many of the new pieces make one of the old.
lcm-fractions-scrap-count = That is the count of pieces.
lcm-fractions-scrap-cancel = Cancel: numerator and denominator are both multiples of { $shared }.

## The reason

lcm-fractions-reason-pieces = Both lengths are made of whole pieces of { $piece }.
    .why = So is every multiple of them. No meeting can fall inside a piece.
lcm-fractions-reason-count = In pieces, one goes in steps of { $m } and the other in steps of { $n }.
    .why = Whole numbers first meet at their lcm, { $pieces }.
lcm-fractions-reason-scale = Call each piece { $piece } again. Not one rod moves.
    .why = Only the scale has changed, so the first meeting is still the first.
lcm-fractions-reason-ask = What is the lcm of 1/2 and 1/3?
    .idea = Each must go into it a whole number of times.
    .right = 1
    .right-why = 3 sixths and 2 sixths first meet at 6 sixths.
    .wrong = 1/6
    .wrong-why = That is the piece that goes into both, their gcd. A multiple is not shorter.
    .other = 6
    .other-why = That counts sixths. It must still be divided by 6.
