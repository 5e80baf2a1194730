## Reading a line

notebook-too-long = That is too long for one line.
notebook-unknown-sign = “{ $sign }” has no meaning in a line of working.
notebook-no-line = That is no line of this method, and no equation.
notebook-count = Type { $count } values, one for each ?, with spaces between them.
notebook-sample = Write as in this example:  { $line }
notebook-false = Work it out again: { $left } is not { $right }.
notebook-false-division = That is not what { $a } divided by { $b } gives. Multiply back to check.
notebook-not-needed = True, but it does not get you further. { $hint }
notebook-remainder = remainder
notebook-gcd = gcd
notebook-lcm = lcm

## What to do

book-divide = Divide with remainder.
book-gcd = Find the gcd with Euclid's algorithm.
book-gcd-subtract = Find the gcd by taking the smaller number from the greater, again and again.
book-lcm = Find the lcm from lists of multiples.
book-gcd-factors = Find the gcd from the prime factors.
book-lcm-factors = Find the lcm from the prime factors.
book-lcm-fractions = Bring the fractions to a common denominator, and find their lcm.
book-factor = Split into prime factors, or show that it is a prime.
book-sieve = Strike out the multiples of each prime in turn, and list the primes.
book-heron = Improve the estimate x by Heron's method. Round to { $places } decimals.
book-heron-task = { $root } from x = { $start }, { $steps } { $steps-count ->
        [one] step
       *[other] steps
    }
book-strikes = multiples of { $prime }: { $multiples }
book-primes = Primes: { $primes }
book-is-prime = { $number } is a prime.

## Hints

book-hint-multiple = Look for the greatest multiple of { $b } that is not above { $a }.
book-hint-difference = The remainder is what lies between that multiple and the number.
book-hint-division = First how often it fits, then what is left.
book-hint-euclid = Divide { $a } by { $b }, with remainder.
book-hint-subtract = Take the smaller of the two numbers from the greater.
book-hint-gcd = Nothing is left, so the gcd is the last number before the 0.
book-hint-list = Keep adding { $number }, until you reach a number that all the lists will have.
book-hint-lcm = It is the first number that stands in every list.
book-hint-primes = Write it as a product in which every factor is a prime.
book-hint-shared = Take each prime as often as every number has it.
book-hint-all = Take each prime as often as the number that has it most.
book-hint-split = Try 2, 3, 5, 7 and so on, until one goes in or its square is too large.
book-hint-collect = Collect the primes that you found. If none went in, the number itself is one.
book-hint-strike = List the multiples of { $prime } that still stand, after { $prime } itself. Three dots may stand for the middle.
book-hint-left = The primes are all the numbers above 1 that are not struck.
book-hint-side = The side y must make the product of all sides { $volume } again, so divide.
book-hint-mean = The new x is the mean of all the sides: add them, then divide.
book-hint-denominator = The least common denominator is the lcm of the denominators.
book-hint-expand = Multiply numerator and denominator by the same number.
book-hint-numerators = Both now count the same parts, so take the lcm of the counts.
book-hint-parts = That lcm counts parts. Put it over the denominator { $below }.

## What is no mistake, but no answer yet

book-one-number = The answer is one number.
book-two-numbers = Give the quotient and the remainder, as in 3 R 2.
book-a-product = Give a product, as in 2 * 3 * 3, or say that it is a prime.
book-a-list = List all the primes, with spaces between them.
book-work-out = Work it out: the line ends in = and a number.
book-which-list = Say whose multiples these are, by starting with “{ $number }:”.
book-gcd-first = First show the working, until nothing is left over.
book-gcd-is-over = Nothing was left over, so the working is done. Give the answer.
book-lists-first = First write down multiples.
book-split-first = First split { $factor } into primes.
book-try-first = First show a division that you tried, as in 29 : 3 = 9 R 2.
book-try-too = That does not show it yet. Try { $divisor } too.
book-list-on = Go on with a list until it reaches that number.
book-strike-on = Right so far. Go on up to { $last } in the same line. Three dots may stand for the middle.
book-side-first = That is the next x. First show the division that gives the other side, y.
book-brackets = The result is right, but the sum needs brackets, since all of it is divided.
book-strike-first = First strike the multiples of each prime whose square is in the list.
book-iterate-first = First show the working: { $steps } { $steps-count ->
        [one] step is
       *[other] steps are
    } still to do.

## Diagnoses

book-slip-quotient = { $q } · { $b } is { $product }. You need the greatest multiple of { $b } that is not above { $a }.
book-slip-on-with-quotient = The quotient only counts, and is not used again. Go on with { $a } and { $b }.
book-slip-old-dividend = { $dividend } is used up. The last divisor is divided next: { $a } by { $b }.
book-slip-pair = The two numbers to work on are now { $a } and { $b }.
book-slip-lcm = That is the least common multiple. A divisor must fit into each number.
book-slip-no-divisor = { $given } does not divide { $number }.
book-slip-smaller-divisor = { $given } is a common divisor, but there is a greater one.
book-slip-no-multiple = { $given } is not a multiple of { $number }.
book-slip-list = After { $before } comes { $before } + { $number }, and that is not { $given }.
book-slip-product = Multiply back: { $product } makes { $made }, not { $whole }.
book-slip-composite = { $factor } is not a prime: { $prime } goes into it.
book-slip-does-divide = It does go in: { $number } is { $divisor } · { $times }.
book-slip-rounding = Check the rounding. With two more places it is { $value }.
book-slip-one = A prime has exactly two divisors, so the primes start at 2.
book-slip-beyond = { $number } is beyond the list, which ends at { $last }.
book-slip-missing = { $prime } is missing. No smaller prime strikes it.
book-slip-struck-striker = { $number } is no prime. Only primes strike, since they leave nothing for the others.
book-slip-left-standing = { $multiple } is still standing, although it is { $prime } · { $times }.
book-slip-sum = That is the sum of the sides. The mean is that divided by { $count }.
book-slip-bracket = Only the last side was divided by { $count }. Add first, then divide.
book-slip-two-sides = That is the mean of two sides, but there are { $count }. All but one are x.
book-slip-upside-down = The other way round: it is { $volume } that is divided.
