lesson-jacobi = The Jacobi symbol
    .summary = Work out (a/n) by quadratic reciprocity. For a prime n it tells whether a is a square modulo n.
    .cost = Each flip is followed by one of Euclid's divisions, so the number of steps grows only with the number of digits. Each sign is read from the last three bits.
    .history = Euler and Legendre stated the law of quadratic reciprocity, and Gauss first proved it in 1796. The count of points is Eisenstein's, from 1844. Jacobi extended the symbol to composite numbers in 1837. The primality test of Solovay and Strassen (1977) rests on it.

jacobi-example-square = A square modulo 83
jacobi-example-classic = Without any factors
jacobi-example-trap = The trap: 1, yet no square
jacobi-example-negative = A negative number
jacobi-example-shared = A common factor

jacobi-not-odd = The second number must be odd and positive, as in 30 83.
jacobi-too-long = One of the two numbers must have at most { $limit } digits.
jacobi-legend = underlined: the squares modulo { $n }
jacobi-meaning =
    (a/n) is no fraction. For a prime n it is
    +1  if some square leaves a modulo n,
    −1  if none does,
    { " " }0  if n divides a.

    Otherwise: the product over
    the prime factors of n.

## The rules

jacobi-intro = What is the Jacobi symbol { $symbol }?
    .why = For a prime n, (a/n) is 1 if a is a square modulo n, and −1 if not. Rules shrink it, and s keeps the sign.
jacobi-minus = First supplement: take the factor −1 out of { $a }.
    .name = 1st supplement
    .caption = (−1/n), by n modulo 4
    .changes = { $n } leaves { $n4 } modulo 4, so (−1/{ $n }) = −1 and the sign changes.
    .stays = { $n } leaves { $n4 } modulo 4, so (−1/{ $n }) = 1 and the sign stays.
jacobi-reduce = Reduce: { $a } leaves { $next } when divided by { $n }.
    .name = reduce
    .caption = Only the remainder counts
    .why = Modulo { $n } these are the same number, so they have the same symbol.
jacobi-twos = Second supplement: take the twos out of { $a } = { $power } · { $next }.
    .name = 2nd supplement
    .caption = Each 2 gives this, by n modulo 8
    .paired = The { $twos } twos pair up into a square, so the sign stays whatever each gives.
    .changes = Each 2 gives −1 if n leaves 3 or 5 modulo 8, and { $n } leaves { $n8 }. So the sign changes.
    .stays = Each 2 gives +1 if n leaves 1 or 7 modulo 8, and { $n } leaves { $n8 }. So the sign stays.
jacobi-flip = Reciprocity: { $a } and { $n } are both odd, so turn the symbol over to { $after }.
    .name = reciprocity
    .caption = The sign of a flip, modulo 4
    .changes = Both leave 3 modulo 4, which is the one case where the sign changes.
    .stays = Modulo 4 they leave { $a4 } and { $n4 }. Only 3 and 3 would change the sign.

jacobi-end-one = { $statement }, by convention.
    .why = 1 has no prime factors, and an empty product is 1.
jacobi-end-zero = { $statement }: the numbers share the factor { $gcd }.
    .why = The rules did Euclid's algorithm on the way, and it ended at { $gcd }, not at 1.
jacobi-end-minus = { $statement }, so { $a } is not a square modulo { $n }.
    .why = That is certain: a square would give +1 for every prime factor of { $n }.
jacobi-end-square = { $statement }, and { $a } is indeed a square modulo { $n }.
    .why = A search finds { $check }. Only for a prime n does the 1 promise a square.
jacobi-end-trap = { $statement }, and yet { $a } is no square modulo { $n }.
    .why = { $n } is not prime, and factors −1 cancel in pairs. Only a symbol −1 is proof.
jacobi-end-plus = { $statement }. If { $n } is prime, { $a } is a square modulo it.
    .why = Otherwise it need not be: (2/15) = 1, yet 2 is not a square modulo 15.
jacobi-spot-square = { $a } is a square modulo { $n }.
    .why = Check: { $check }.
jacobi-spot-other = { $a } is not a square modulo { $n }.
    .why = No square leaves this remainder. Open it to see whether the symbol can tell.

## Questions

jacobi-minus-ask = Take the minus out of { $a }. Which factor does it give, 1 or −1?
    .idea = (−1/n) depends on n modulo 4.
    .setup = It is −1 just when { $n } leaves 3 on division by 4.
    .slip = (−1/n) is 1 where n leaves 1 modulo 4, and −1 where it leaves 3.
jacobi-reduce-ask = Which least number from 0 up can stand for { $a } modulo { $n }?
    .idea = The symbol depends only on the remainder of its upper number.
    .setup = Divide { $a } by { $n } and keep the remainder.
    .slip = That is the quotient. The symbol needs the remainder.
jacobi-twos-ask = Take all twos out of { $a }. Which factor do they give together, 1 or −1?
    .idea = Each 2 gives −1 if n leaves 3 or 5 modulo 8, and otherwise 1.
    .setup = { $n } leaves { $n8 } modulo 8. Count the halvings from { $a } down to { $next }.
    .slip = It is −1 only for an odd count of twos, with n ≡ 3 or 5 modulo 8.
jacobi-flip-ask = Swap { $a } and { $n }. Which factor does that give, 1 or −1?
    .idea = The sign changes only if both numbers leave 3 modulo 4.
    .setup = Divide { $a } and { $n } by 4, and look at both remainders.
    .slip = The sign changes when both leave 3 modulo 4, and only then.
jacobi-ask = What is { $last }?
    .idea = A symbol with a 1 in it is 1. Otherwise a 0 on top makes it 0.
    .setup = Read the value off { $last }, and mind any sign before it.
jacobi-slip-zero = A 0 on top means a common factor, and that makes the symbol 0.
jacobi-slip-sign = The last symbol itself is 1. The sign before it decides.
jacobi-example-small = Is 10 a square modulo 13?
jacobi-nearest = nearest to 0

## The listing

jacobi-line-test = until a = 0, a = 1 or n = 1:
    .yes = not yet, so go on
    .no = the value is plain
    .why = Each pass uses the first rule that fits. s · (a/n) keeps its value throughout.
jacobi-line-minus = if a < 0: move (−1/n) to s
    .yes = a = { $a }, s = { $s }
    .no = a is positive
    .why = The sign s changes if n leaves 3 modulo 4.
jacobi-line-reduce = if a ≥ n: a ← a mod n
    .yes = { $was } mod { $n } = { $a }
    .no = { $a } < { $n }
    .why = Numbers with the same remainder have the same symbol.
jacobi-line-twos = else if a even: (2/n) to s
    .yes = a = { $a }, s = { $s }
    .no = { $a } is odd
    .why = (a·b/n) = (a/n)·(b/n), so each 2 can be taken out. It changes s if n leaves 3 or 5 modulo 8.
jacobi-line-flip = else: swap a, n;  sign to s
    .note = a = { $a }, s = { $s }
    .why = The sign s changes if both leave 3 modulo 4.
jacobi-line-shared = if a = 0 and n > 1: return 0
    .yes = the gcd is { $n }
    .no = the gcd is 1
    .why = A prime that divides both numbers gives the factor 0.
jacobi-line-return = return s
    .note = it is { $s }
    .why = A symbol with a 1 in it is 1, so only the sign is left.
jacobi-scrap-left = Only the remainder modulo { $modulus } decides the sign.
jacobi-scrap-halve = Halve until the number is odd, and count the halvings.

## The reason

jacobi-reason-gauss = The rules lead to the symbol of { $a } and { $n }. Take half of the multiples of { $a } modulo { $n }: { $half }.
    .why = Write each as near to 0 as you can. { $count } come out negative. We show that each gives a factor −1.
jacobi-reason-permuted = But for their signs, the last row holds 1 to { $half } again, each once.
    .why = Two of the same size would make the prime divide the sum or difference of their k.
jacobi-reason-product = Multiply each row out. Both products hold 1 · 2 · … · { $half }, so cancel that.
    .why = What is left is { $a } to the power { $half } in the one, and the signs in the other.
jacobi-reason-euler = Modulo a prime, { $a } to the power { $half } is the symbol: 1 for squares, and else −1.
    .why = That is Euler's criterion, not proved here. As powers multiply, so do symbols.
jacobi-reason-supplements = For the factor −1 all { $half } are negative, and for the factor 2 the last { $count }.
    .why = Adding 4 or 8 to { $n } adds 2 to these counts. So only n modulo 4 and modulo 8 matter.
jacobi-reason-points = Column k has a point below the line for each time that { $n } goes into k · { $a }.
    .why = That makes { $below } points. Above the line, { $a } and { $n } swap their roles.
jacobi-reason-parity = Each k · { $a } is so many times { $n } plus its entry of the last row, with one { $n } more if that is negative.
    .why = Add up, and note that { $a } and { $n } are odd: points and negatives together are even.
jacobi-reason-rectangle = Together they fill the rectangle. So the two signs differ just if it has an odd count.
    .why = That takes two odd sides, so both numbers must leave 3 modulo 4. This is reciprocity.
jacobi-reason-composite = Where n is no prime, the symbol is the product over its prime factors.
    .why = The signs of all three rules multiply in the same way, so nothing has to be factored.
jacobi-reason-ask = The symbol (2/15) is 1. Is 2 a square modulo 15?
    .idea = It is the product of (2/3) and (2/5).
    .right = That does not follow.
    .right-why = (2/3) and (2/5) are both −1, and they cancel. In fact 2 is no square modulo 15.
    .wrong = Yes, as the symbol is 1.
    .wrong-why = That holds for a prime only. A square modulo 15 would be one modulo 3 too.
    .other = No, as 15 is not prime.
    .other-why = 4 is a square modulo 15 all the same. The symbol alone cannot tell.
