lesson-crt = Chinese remainders
    .summary = Find a number from the remainders that it leaves, by merging one condition at a time.
    .cost = Trying takes up to n ÷ g attempts for each congruence. The extended algorithm finds the right attempt directly, in at most five divisions for each digit.
    .history = Sunzi's handbook, from the third to fifth century, asks for a number of things that leaves 2 when counted in threes, 3 in fives and 2 in sevens. Qin Jiushao gave a general method in 1247, also for moduli with common factors. Today it speeds up RSA.

crt-example-sunzi = Sunzi's riddle
crt-example-shared = Moduli with a common factor
crt-example-conflict = A contradiction
crt-example-eggs = The basket of eggs
crt-example-large = Too many to try

crt-too-many = There are too many congruences. The limit is { $limit }.
crt-answer-none = no solution, since the congruences contradict each other

## Narration

crt-intro = Which numbers x leave { $count-count ->
        [one] this remainder
        [2] both of these remainders
       *[other] all { $count } of these remainders
    }? Each strip marks one of them.
    .why = { $first } is a congruence with the modulus { $n }. It says: x divided by { $n } leaves { $r }.
crt-first = Start with { $new }: it holds for { $numbers } and so on.
    .why = Adding { $n } to a number does not change its remainder.
crt-only = The solutions of { $new } are { $numbers } and so on, in both directions.
    .why = There is only this one congruence, so there is nothing to merge.
crt-take = The next condition is { $new }.
    .why = Search from { $x } in steps of { $m }, so that all that holds so far stays true.
crt-reduced = { $typed } and { $r } differ by a multiple of { $n }, so they stand for the same remainder.
crt-free-first = First solve each for x: divide its three numbers by the gcd of factor and modulus, then use an inverse.
crt-freed = It was solved for x first: { $solving }.
crt-one-unsolvable = This congruence has no solution even on its own, so the whole system has none.
crt-scrap-undoes = { $k } is the inverse of { $a }: multiplying by it leaves x alone on the left.
crt-scrap-freed = The right side is multiplied by { $k } too.
crt-try = Try { $sum }: divided by { $n } it leaves { $left }, not { $r }.
    .why = The lower strip has no mark at { $x }, so go { $m } further.
crt-try-fits = Try { $sum }: divided by { $n } it leaves { $r }, as it should.
    .why = Both strips have a mark at { $x }.
crt-try-repeats = Try { $sum }: it leaves { $left }, just as the first try did.
    .why = From here the remainders repeat, and { $r } was not among them.
crt-solve = Trying could take long. Solve { $condition } instead: k = { $k }.
    .why = It comes down to { $reduced }. Multiply by { $inverse }, the inverse of { $factor }.
crt-merge = Together the two strips say { $both }.
crt-conflict = There is no solution: the marks never line up.
    .why = { $gcd } divides { $m } and { $n }, and modulo { $gcd } one strip demands { $first }, the other { $second }.
crt-end = All the conditions together say { $both }.

## Questions

crt-ask-search = Which is the least x ≥ 0 with { $old } and { $new }?
    .idea = Go through the numbers that fit the first, and test each on the second.
    .setup = Start at { $x } and add { $m } until division by { $n } leaves { $r }.
crt-slip-later = That fits both, but it is not the least such number from 0 on.
crt-slip-one-only = That fits { $one }, but not { $other }.
crt-ask-modulus = The marks line up at { $x }. How far on do they next line up?
    .idea = One strip repeats every { $m }, the other every { $n }. Both must repeat at once.
    .setup = Find the least common multiple of { $m } and { $n }.
crt-slip-sum = The distance must be a multiple of { $m } and of { $n }, which their sum need not be.
crt-example-mixed = Trying, then solving
crt-period-coprime = { $m } and { $n } share no factor, so the marks line up only every { $m } · { $n } = { $lcm }.
crt-period-shared = { $m } and { $n } share the factor { $gcd }, so the marks line up every { $m } · { $n } ÷ { $gcd } = { $lcm }.
crt-slip-product = They line up there too, but sooner already: the two share the factor { $gcd }.

## The listing

crt-line-first = x, m ← the first condition
    .note = { $x } modulo { $m }
    .why = All numbers x, x + m, x + 2m, … fit what is known so far.
crt-line-further = for each further r, n:
    .yes = { $r } modulo { $n }
    .no = none is left
    .why = The conditions are merged one at a time.
crt-line-cycle = g ← gcd(m, n);  c ← n ÷ g
    .note = g = { $g }, c = { $c }
    .why = In steps of { $m }, the remainders modulo { $n } repeat after c = { $c } steps.
crt-line-is-long = if c > 13:
    .yes = { $c } > 13, so solve
    .no = { $c } ≤ 13, so try
    .why = With many candidates, solving for the right one is quicker than trying.
crt-line-unsolvable = if g ∤ r − x: no solution
    .yes = { $g } does not divide { $gap }
    .no = { $g } divides { $gap }
    .why = Steps of m and multiples of n are multiples of g, so they only bridge a gap that is one too.
crt-line-solve = solve x + k·m ≡ r (mod n)
    .note = k = { $k }
    .why = k is the number of steps that trying would take.
crt-line-leap = x ← x + k·m
    .note = { $was } + { $k } · { $m } = { $x }
    .why = Take all those steps at once.
crt-line-misses = while x mod n ≠ r:
    .yes = { $left } ≠ { $r }, so go on
    .no = it leaves { $r }, so stop
    .why = { $x } divided by { $n } leaves { $left }, and { $r } is wanted.
crt-line-repeats = after c steps: no solution
    .yes = { $c } steps are made
    .no = { $tries } of { $c } steps made
    .why = After c steps the remainders only repeat.
crt-line-next = x ← x + m
    .note = { $was } + { $m } = { $x }
    .why = Adding { $m } keeps every earlier condition true.
crt-line-merge = m ← m · c
    .note = { $was } · { $c } = { $m }
    .why = The next number that fits comes c steps later. That is the least common multiple.
crt-line-return = return x, m
    .note = { $x }, then every { $m }
    .why = The solutions are { $x } and all numbers that differ from it by a multiple of { $m }.

## Scrap paper

crt-scrap-gcd = The factor that the two moduli share.
crt-scrap-cycle = So many steps of { $m } add up to a multiple of { $n } for the first time.
crt-scrap-move = Take { $x } from both sides.
crt-scrap-cancel = Divide both sides and the modulus by { $gcd }.
crt-scrap-reduce = Only remainders matter, so reduce it modulo { $cycle }.
crt-scrap-inverse = { $inverse } is the inverse of { $factor }: their product leaves 1 modulo { $cycle }. Euclid finds it.
crt-scrap-multiply = Multiply both sides by { $inverse }. On the left only k remains.

## The reason

crt-why-steps = The numbers with { $old } are { $m } apart.
    .why = So in steps of { $m } we keep the first condition and miss no number that has it.
crt-why-line-steps = candidates: { $x } + k · { $m }
crt-why-repeat = Two candidates leave the same remainder only if { $n } divides their distance.
    .why = That distance is a multiple of { $m } too, so at least { $lcm }: { $cycle } steps.
crt-why-line-cycle = the first { $cycle } leave different remainders modulo { $n }
crt-why-all = { $n } different remainders are all that there are.
    .why = So { $r } is among them, exactly once.
crt-why-some = Both moduli are multiples of { $gcd }, so every candidate leaves { $left } modulo { $gcd }.
    .why = Exactly those remainders come up. The wanted one, { $r }, leaves { $other } modulo { $gcd }.
crt-why-once = So one number in every { $lcm } fits both: { $both }.
    .why = Two conditions have become one, which is merged with the next in the same way.
crt-why-ask = Why is x only ever changed in steps of { $m }?
    .idea = What does adding { $m } do to the remainder on division by { $m }?
    .right = Then the first condition stays true.
    .right-why = So only the second one is left to test.
    .wrong = Then the remainder modulo { $n } stays the same.
    .wrong-why = That one has to change, or the search would find nothing new.
    .other = Because the solution is a multiple of { $m }.
    .other-why = It need not be. It only differs from the start by a multiple of { $m }.
crt-method-search = by searching
crt-method-solve = by substituting
crt-method-formula = by the formula
crt-example-solve = Substituting, as in a textbook
crt-example-formula = The formula
crt-example-factors = With factors before x
crt-not-coprime = Two of the moduli share a factor, so the formula does not apply. Substituting always works.
crt-scrap-reduced = This has the same solutions k, in smaller numbers.
crt-scrap-put-back = Put k into the form of all numbers that fit the earlier conditions.
crt-scrap-term = The remainder that is wanted, times the number that leaves 1.

## Substituting

crt-take-substituting = So far x = { $form } for some whole k. Put that into { $new }.
    .why = Every k keeps the earlier conditions true, so only k is left to find.
crt-move = Take { $x } from both sides: { $moved }.
crt-move-reduce = Replace both numbers by their remainders modulo { $n }: { $reduced }.
crt-move-cancel = Divide both sides and the modulus by their gcd { $gcd }, and reduce: { $reduced }.
crt-invert = Multiply both sides by { $inverse }, the inverse of { $factor }. That leaves k ≡ { $k }.
    .why = Try multiples of { $factor }, or use Euclid: { $inverse } · { $factor } ≡ 1 (mod { $cycle }), so only k remains.
crt-any-k = Modulo 1 every k will do, so take k = 0.
    .why = The new condition follows from the earlier ones.
crt-no-factor = The factor before k is 1, so k ≡ { $k } can be read off.
    .why = Any other factor would have to be undone by its inverse.
crt-move-done = Both numbers are remainders already, so there is nothing to simplify.
crt-put-back = Put k back: { $found }.
crt-ask-reduce = Simplify { $condition }.
    .idea = Bring the number to the right, cancel the gcd of the moduli, and take remainders.
    .setup = Start from { $moved }.
crt-slip-added = { $x } changes its sign when it goes to the other side.
crt-ask-steps = Solve { $reduced }.
    .idea = You cannot divide by { $factor }. Multiply by its inverse modulo { $cycle }.
    .setup = The inverse is { $inverse }. Reduce { $target } · { $inverse } modulo { $cycle }.
crt-slip-inverse = That is the inverse. It still has to be multiplied by { $target }.
crt-slip-factor = Multiply by the inverse of { $factor }, not by { $factor } itself.
crt-line-reduce = simplify x + k·m ≡ r (mod n)
    .note = { $factor }k ≡ { $target } (mod { $c })
    .why = Subtract x, divide everything by g, and take remainders modulo c.
crt-line-invert = k ← solve it by the inverse
    .note = k = { $k }
    .why = After cancelling, the factor before k shares nothing with c. So it has an inverse.

## The formula

crt-wanted = wanted
crt-sum = sum { $sum }
crt-product = No two of the moduli share a factor. Multiply them: { $product }.
    .why = Each condition gets a term that meets it, and leaves 0 for all the other moduli.
crt-others = { $quotient } is a multiple of the other moduli. Modulo { $m } it leaves { $small }.
    .why = Try multiples of { $small } until one leaves 1: { $check }. So its inverse is { $y }.
crt-term = The term is { $product } = { $term }. It leaves { $r } modulo { $m }, as wanted.
    .why = It is still a multiple of all the other moduli, so it does not disturb them.
crt-formula-end = The terms add up to { $sum }, so { $both }.
    .why = Taking multiples of { $product } away changes none of the remainders.
crt-ask-inverse = For the modulus { $m }: what is the product Mᵢ of the other moduli, and its inverse yᵢ?
    .idea = Divide M by { $m }. Then find what it must be multiplied by to leave 1 modulo { $m }.
    .setup = Mᵢ is { $others }, which leaves { $small }. Which multiple of { $small } leaves 1?
crt-slip-remainder = That is the remainder of { $others }. Its inverse is wanted.
crt-ask-sum = Put the terms together. What is x?
    .idea = Add them, and reduce the sum modulo { $product }.
    .setup = The sum is { $sum }.
crt-line-product = M ← m₁ · m₂ · …;  x ← 0
    .note = M = { $M }
    .why = M is the product of all moduli, and x collects the terms.
crt-line-each = for each condition rᵢ, mᵢ:
    .yes = { $r_i } modulo { $m_i }
    .no = none is left
    .why = The conditions do not depend on each other, so their order does not matter.
crt-line-others = Mᵢ ← M ÷ mᵢ
    .note = { $M } ÷ { $m_i } = { $M_i }
    .why = That is the product of all the other moduli.
crt-line-inverse = yᵢ ← inverse of Mᵢ mod mᵢ
    .note = yᵢ = { $y_i }
    .why = There is one, since mᵢ shares no factor with the other moduli.
crt-line-add = x ← x + rᵢ·Mᵢ·yᵢ
    .note = { $was } + { $term } = { $x }
    .why = Modulo mᵢ this adds rᵢ, and modulo the others nothing.
crt-line-reduce-sum = return x mod M
    .note = { $x } mod { $M } = { $least }
    .why = The sum is a solution already. This is the least one.
crt-why-others = { $others } is the product of all moduli but { $m }, so they all see 0 in it.
    .why = They see 0 in each of its multiples too. So we are free to choose one.
crt-why-unit = It shares no factor with { $m }, so one of its multiples leaves 1 modulo { $m }.
    .why = { $r } times that multiple leaves { $r }. This is the first term.
crt-why-line-term = each term: rᵢ in its own column, 0 in the others
crt-why-sum = Remainders add up, and each column has only one term that counts.
    .why = So the sum has all the wanted remainders at once.
crt-why-unique = Two solutions differ by a multiple of every modulus.
    .why = No two of them share a factor, so that is a multiple of their product { $product }.
crt-why-ask-formula = Why must the moduli be coprime for this formula?
    .idea = Which of its numbers could fail to exist?
    .right = Otherwise some Mᵢ has no inverse.
    .right-why = It would share a factor with mᵢ, so none of its multiples leaves 1.
    .wrong = Otherwise there is never a solution.
    .wrong-why = There can be one: 11 leaves 3 modulo 4 and 5 modulo 6.
    .other = Otherwise M ÷ mᵢ is not whole.
    .other-why = M is the product of the moduli, so each of them divides it.
