lesson-factor = Prime factors
    .summary = Take a number apart into primes by trying one divisor after another.
    .cost = At worst there are about √n / 2 trials, so two more digits mean ten times the work. A prime of 20 digits takes billions. Trying primes alone saves most of them, but needs a list of primes. Multiplying is easy and factoring is hard, and RSA encryption relies on that.
    .history = Euclid proved the lemma about 300 BC (Elements VII.30). Fibonacci stopped at the square root in his Liber Abaci of 1202. Gauss stated and proved in 1801 that the factors are unique. In 1732 Euler found that 641 divides 2³² + 1, which Fermat had taken for a prime.

factor-method-odd = by 2 and odd divisors
factor-method-primes = by prime divisors

factor-example-classic = Four different primes
factor-example-repeats = Repeated factors
factor-example-prime = A prime
factor-example-primes = Trying primes alone
factor-example-euler = Fermat's mistake
factor-example-word = The largest 64-bit number

setting-factor-timeout = Stop the search after so many seconds and give what was found (10)

factor-tree = factor tree
factor-ladder = ladder
factor-to-try = to try
factor-spared = no need
factor-column-remainder = remainder
factor-row-skip = … none up to { $to }
factor-row-prime = { $prime } is prime
factor-row-probable = { $prime } is probably prime
factor-row-rest = { $rest } is left
factor-only-probable = { $probable } is probably prime: it passed a test, but that is no proof.
factor-mark-composite = composite
factor-mark-untested = untested
factor-cost-estimated = about { $count } divisions


## Narration

factor-intro = Which primes multiply to { $number }?
factor-idea = A prime has exactly two divisors, 1 and itself. Try the divisors from 2 upwards, and split off each one that goes in.
factor-idea-stopped = The search was stopped, so only the divisions that it found are shown.
factor-sign = Split off the factor −1 and go on with { $rest }.
    .why = Primes are positive, so the sign needs a factor of its own.
factor-divides-two = { $n } is even: { $n } ÷ { $d } = { $rest }. Note the { $d }.
    .why = Go on with { $rest }. If that is a product, one factor is at most { $bound }, as { $beyond }.
factor-divides = { $d } goes in: { $n } ÷ { $d } = { $rest }. Note the { $d }.
    .why = { $d } must be prime, because every smaller prime is already gone.
factor-divides-again = { $d } goes in once more: { $n } ÷ { $d } = { $rest }.
    .why = A prime can occur several times, so it is tried until it fails.
factor-divides-stopped = { $d } goes in, and { $rest } is left.
    .why = The search found this factor before it was stopped.
factor-power = { $d } goes in { $times } times in a row, and { $rest } is left.
    .why = These divisions are all alike, so they are shown as one.
factor-fails-two = { $d } does not divide { $rest }: the remainder is { $r }.
    .why = An odd number has no even divisor, so 4, 6, 8 and so on are left out.
factor-fails-used-up = { $d } does not divide { $rest }: the remainder is { $r }.
    .why = Every { $d } has been split off, so it need never be tried again.
factor-fails = { $d } does not divide { $rest }: the remainder is { $r }.
    .why = A larger divisor still might. It is enough to try up to { $bound }, as { $beyond }.
factor-fails-composite = { $d } does not divide { $rest }: the remainder is { $r }.
    .why = It never could: { $d } contains the factor { $part }, and no { $part } is left.
factor-skip-odd = None of the { $count } odd numbers from { $from } to { $to } goes in.
    .why = Each would cost a division. A faster method told us where this run ends.
factor-skip-primes = None of the { $count } primes between { $from } and { $to } goes in.
    .why = Each would cost a division. A faster method told us where this run ends.
factor-skip-estimated = None of an estimated { $count } primes from { $from } to { $to } goes in.
    .why = Each would cost a division. A faster method told us where this run ends.
factor-prime = No divisor up to { $bound } is left to try, so { $prime } itself is a prime.
    .why = Two larger factors would make too much: { $beyond }.
factor-probable = { $prime } passes a primality test.
    .why = So it is probably prime: that is no proof, but no exception is known.
factor-give-up = The search was stopped before it could split { $rest }.
    .why = Large factors take long to find. A greater --timeout may find more.

factor-end = { $statement }.
    .why = Check: { $check }.
factor-end-prime = { $number } is prime: its only prime factor is itself.
    .why = It has no divisor but 1 and itself.
factor-end-one = { $number } has no prime factors.
    .why = 1 is not prime, or 6 = 2 · 3 = 1 · 2 · 3 would have many factorisations.
factor-end-probable = { $statement }.
    .why = { $probable } is probably prime: it passed a test, but that is no proof.
factor-end-composite = So far, { $statement }.
    .why = { $rest } is composite, but its factors were not found in time.
factor-end-untested = So far, { $statement }.
    .why = There was no time to test whether { $rest } is prime.

## Questions

factor-ask = Which is the smallest prime that divides { $n }, and what is left?
    .idea = Try the primes in order. A number that none divides up to its root is itself prime.
    .setup = Divide { $n } by { $from }, then by the next primes, until nothing remains.
factor-slip-one = 1 is not a prime, and splitting it off would never end.
factor-slip-composite = That divides it, but it is not a prime: it can be split itself.
factor-slip-repeat = { $d } goes into { $n } once more. Try a prime again until it fails.
factor-slip-larger = That divides { $n }, but a smaller prime does too. The prime comes first.
factor-slip-rest = { $d } is right. Check your division of { $n } by { $d }.
factor-ask-remainder = Try { $d }: what remainder does { $n } leave?
    .idea = A divisor goes in only if the remainder is 0.
    .setup = Find the greatest multiple of { $d } up to { $n }, and take it away.
factor-asked-remainder = { $n } ÷ { $d } leaves { $r }
factor-slip-even = It does not go in exactly: { $q } · { $d } is only { $product }.
factor-slip-quotient = That is how often it fits. The remainder is what is left over.

## Refusals

factor-zero = Every prime divides 0, so it has no prime factorisation.
factor-several = The lesson takes one number. With --result, several are factored at once.
factor-timeout-range = Give a time above 0 and up to { $most } seconds.
factor-stopped = The search was stopped, and a part of { $digits } digits is not factored. A greater --timeout may find more.
factor-example-negative = A negative number

## The listing

factor-line-sign = if n < 0: note −1;  n ← −n
    .note = n was { $was }, now { $n }
    .why = Primes are positive, so the sign is a factor of its own.
factor-line-start = d ← 2
    .note = start with 2
    .why = d is the divisor that is tried, and n is what is still to be split.
factor-line-test = while d · d ≤ n:
    .yes = { $d } · { $d } = { $square } ≤ { $n }
    .no = { $d } · { $d } = { $square } > { $n }
    .why = If n is a product, one factor is so small that its square is at most n.
factor-line-stopped = if out of time: give up
    .yes = { $n } is left
    .no = not yet
    .why = The search was stopped. Only the divisors that it found are tried here.
factor-line-divides = if n mod d = 0:
    .yes = { $n } = { $q } · { $d }, so yes
    .no = { $r } is left, so no
    .why = “n mod d” is the remainder of n ÷ d. If it is 0, then d divides n.
factor-line-split = note d;  n ← n ÷ d
    .note = { $times-count ->
        [one] { $was } ÷ { $d } = { $n }
       *[other] { $times } times: n = { $n }
    }
    .why = { $d } is a prime factor. d stays as it is, since it may go in again.
factor-line-next-odd = else: d ← next odd
    .note = { $times-count ->
        [one] d was { $was }, now { $d }
       *[other] all fail until { $d }
    }
    .why = Once the twos are gone, no even number can divide n.
factor-line-next-prime = else: d ← next prime
    .note = { $times-count ->
        [one] d was { $was }, now { $d }
       *[other] all fail until { $d }
    }
    .why = Other numbers need no trial: their own prime factors are gone from n.
factor-line-last = if n > 1: note n
    .yes = { $n } is the last factor
    .no = 1 is not noted
    .why = What is left has no divisor up to its root, so it is a prime, unless it is 1.
factor-line-return = return the notes
    .note = all are noted
    .why = Each division kept the product, so the notes multiply to the number.

## Scrap paper

factor-scrap-last-digit = { $number } ends in { $digit }
factor-scrap-two = A quick test: 2 divides a number if it ends in 0, 2, 4, 6 or 8.
factor-scrap-five = A quick test: 5 divides a number if it ends in 0 or 5.
factor-scrap-three = A quick test: 3 divides a number if it divides the sum of its digits.

## The reason

factor-reason-product = Each number in the tree is the product of the two below it.
    .why = So nothing is lost on the way down, and the leaves multiply to { $number }.
factor-reason-prime = Why is every leaf a prime? Take { $d }, the least divisor of { $rest } above 1.
    .why = A smaller divisor of { $d } would divide { $rest } too, and would have been found first.
factor-reason-line-prime = The least divisor is always a prime.
factor-reason-caption = d and its partner { $prime } ÷ d
factor-reason-partner = Why is { $p } a prime, after so few trials? A divisor has a partner.
    .why = Their product is { $p }. So while d grows, its partner shrinks.
factor-reason-root = From d = { $beyond } on, the partner is the smaller of the two.
    .why = If it were whole, it would have been found as a divisor before. So stop there.
factor-reason-unique = Begin another way, with { $first } · { $second }, and the same leaves come out.
    .why = That is always so. The proof, Euclid's lemma, needs more than these pictures.
factor-reason-line-unique = Every tree has the same leaves.
factor-reason-ask = Why may the search stop once d · d is greater than n?
    .idea = Think of the partner of a large divisor.
    .right = A larger divisor has a smaller partner, which was tried.
    .right-why = No small divisor went in, so there is no large one but n itself.
    .wrong = No number has a divisor above its root.
    .wrong-why = 12 has the divisor 6. But its partner 2 is found first.
    .other = The larger divisors are not primes.
    .other-why = 14 has the prime divisor 7, above its root. It is what remains after the 2.
factor-tried = tried { $d }
