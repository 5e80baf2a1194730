setting-recursive = As a function that calls itself, with its call stack

recursion-stack = call stack
recursion-buried = { $count } more below
recursion-passes = { $call } gets { $value } back from { $inner } and returns it.
    .why = That call has left the stack. This one is done too, and leaves next.
recursion-adds = { $call } goes on where it waited, and returns { $value }.
    .why = It kept its own factor, and puts that before what came back.
recursion-unwound = All { $times } waiting calls return. { $conclusion }
recursion-cost = { $count } { $count-count ->
        [one] call
       *[other] calls
    }

## Euclid

lesson-recursive-gcd = Euclid, recursively
    .summary = A function that calls itself on a smaller pair, and the stack of calls that wait.
    .cost = There is one call for each pass of the loop, and each takes room on the stack. Division needs few. Subtraction needs a million for the pair (10⁶, 1), which overflows the stack in many languages. Since no call has work left after its own call, a compiler may turn this recursion into the loop.
    .history = Euclid described a repetition, not a function. Programming languages learnt recursion around 1960, with Lisp and Algol 60. Friedrich L. Bauer and Klaus Samelson had applied for a patent on the stack principle in 1957.

recursive-gcd-method-divide = by division
recursive-gcd-method-subtract = by subtraction
recursive-gcd-example-classic = Four calls
recursive-gcd-example-subtracting = By subtraction
recursive-gcd-example-three = Three numbers
recursive-gcd-example-deep = A million calls deep


recursive-gcd-idea = The function hands a smaller pair to itself and waits for the answer. The calls that wait lie on a stack, the latest on top.
recursion-anew = The stack is empty again. Call { $call }.
    .why = The gcd so far stands in for all the numbers that are done.
recursive-gcd-divide = { $a } ÷ { $b } leaves { $r }, so call { $call } and wait.
    .why = The new pair has the same common divisors, so its answer is ours too.
recursive-gcd-swap = { $a } ÷ { $b } leaves { $r }, so call { $call } and wait.
    .why = This call only swaps the two, so that the larger one comes first.
recursive-gcd-subtract = { $from } − { $amount } = { $difference }, so call { $call } and wait.
    .why = The new pair has the same common divisors, so its answer is ours too.
recursive-gcd-folded = { $times } calls in a row each subtract { $amount }. The last is { $call }.
    .why = All of them wait on the stack. A real one overflows if there are too many.
recursive-gcd-base = { $call } contains a 0, so it returns { $gcd } without another call.
    .why = This is the base case. Without one, the calls would never end.

recursive-gcd-ask-divide = Which call does { $call } make?
    .idea = The second number moves to the front, and the remainder follows it.
    .setup = Divide { $a } by { $b } and take the remainder.
recursive-gcd-ask-subtract = Which call does { $call } make?
    .idea = The smaller number is taken from the larger. Both keep their places.
    .setup = Work out the difference of { $a } and { $b }.
recursive-gcd-slip-order = The numbers are right, but the code passes them in the other order.
recursive-gcd-slip-quotient = That is the quotient. The next call gets the remainder.

## Heron

lesson-recursive-heron = Heron, recursively
    .summary = Each call improves the estimate and hands it on, until one finds it good enough.
    .cost = There is one call more than the loop has iterations: five for √2 with ε = 10⁻⁸. The stack stays low unless the first estimate is very poor, since each call then only halves it.
    .history = Heron himself said to repeat the same steps with the new value if more precision is wanted. The textbook Structure and Interpretation of Computer Programs (1985) made this recursion one of its first examples.

recursive-heron-example-classic = The root of 2
recursive-heron-example-guess = From a good guess
recursive-heron-example-deep = A poor start, a tall stack

recursive-heron-call = improve({ $arguments })

recursive-heron-intro = What is { $root }? Call { $call }, with { $x } as the first estimate.
    .why = Each call either accepts its estimate or hands a better one to itself.
recursive-heron-side = This call works out its other side: y = { $area } ÷ { $x } { $is } { $y }.
    .why = Every call has its own x and y. Those of the waiting calls stay as they are.
recursive-heron-mean = { $x } is not good enough, so call { $call } and wait.
    .why = That is the mean of { $x } and { $y }, and { $root } lies between those two.
recursive-heron-folded = { $times } calls in a row only halve x. The last is { $call }.
    .why = The other side is so short that it makes no difference to the mean.
recursive-heron-base = { $x } passes the test, so this call returns it.
    .why = This is the base case. Without one, the calls would never end.


## Prime factors

lesson-recursive-factor = Factors, recursively
    .summary = The first factor, then the factors of the quotient: the answer grows on the way back.
    .cost = The divisions are the same as in the loop. There is one call for each prime factor, and each at least halves n, so a number below 2⁶⁴ needs fewer than 64. Here the stack is really used: it holds the factors.
    .history = Euclid showed that every composite number has a prime divisor by passing to ever smaller divisors (Elements VII.31). Such a descent cannot go on for ever, and for the same reason a recursion ends.

recursive-factor-method-odd = by 2 and odd divisors
recursive-factor-method-primes = by prime divisors
recursive-factor-example-classic = Four different primes
recursive-factor-example-repeats = Repeated factors
recursive-factor-example-prime = A prime: a single call

recursive-factor-call = factors({ $arguments })

recursive-factor-idea = { $call } looks for the least one from d = 2 on, and leaves the others to another call.
recursive-factor-waits = This call keeps the { $factor } and waits for { $call }.
recursive-factor-base = This is the base case: a prime returns itself, without another call.
recursive-factor-example-negative = A negative number

## The listings

recursion-line-return = return v
    .note = got { $v } back
    .why = The inner call is done, and this one goes on where it waited, with its own variables.
recursive-gcd-line-head = gcd(a, b):
    .note = a = { $a }, b = { $b }
    .why = A new call starts here, with an a and a b of its own.
recursive-gcd-line-base = if b = 0: return a
    .yes = b is 0: return { $a }
    .no = { $b } ≠ 0, so go on
    .why = A task that needs no further call is named the base case. For gcd that is b = 0.
recursive-gcd-line-call = v ← gcd(b, r)
    .note = call with { $b } and { $r }
    .why = This call waits here. The value that comes back will go into v.
recursive-gcd-line-zero = if a · b = 0: return a + b
    .yes = one is 0: return the other
    .no = neither is 0
    .why = This tests for the base case, which needs no call. If one is 0, their sum is the other one.
recursive-gcd-line-from-a = if a > b: v ← gcd(a − b, b)
    .yes = { $times-count ->
        [one] { $a } − { $b } = { $difference }
       *[other] { $times } calls: { $difference }
    }
    .no = { $a } ≤ { $b }, so no
    .why = The smaller is taken from the larger, and this call waits for the value v.
recursive-gcd-line-from-b = else: v ← gcd(a, b − a)
    .note = { $times-count ->
        [one] { $b } − { $a } = { $difference }
       *[other] { $times } calls: { $difference }
    }
    .why = The smaller is taken from the larger, and this call waits for the value v.
recursive-heron-line-head = improve(x):
    .note = x { $is } { $x }
    .why = A new call starts here, with an estimate x of its own. The area a is the same in all.
recursive-heron-line-head-counting = improve(x, n):
    .note = x { $is } { $x }, n = { $n }
    .why = A new call starts here, with an estimate x of its own. n counts the improvements.
recursive-heron-line-error = if |x² − a| < ε: return x
    .yes = { $error }: less than ε
    .no = { $error } ≥ ε, so go on
    .why = No further call is needed once x² misses a by less than the tolerance ε = { $epsilon }.
recursive-heron-line-gap = if |x − y| < δ: return x
    .yes = { $gap }: less than δ
    .no = { $gap } ≥ δ, so go on
    .why = No further call is needed once the root lies between x and y, less than δ = { $delta } apart.
recursive-heron-line-steps = if n = N or x = y: return x
    .yes = stop at n = { $n }
    .no = { $n } < { $steps }, so go on
    .why = No further call is needed once N = { $steps } improvements are made, or x is the root itself.
recursive-heron-line-error-or-steps = if |x² − a| < ε or n = N: return x
    .yes = stop at n = { $n }
    .no = neither, so go on
    .why = No further call is needed once x² misses a by less than { $epsilon }, or n has reached { $steps }.
recursive-heron-line-error-or-gap = if |x² − a| < ε or |x − y| < δ: return x
    .yes = one is small enough
    .no = neither, so go on
    .why = No further call is needed once x² misses a by less than { $epsilon }, or y misses x by less than { $delta }.
recursive-heron-line-call = v ← improve((x + y) ÷ 2)
    .note = call with { $mean }
    .why = This call waits here. The value that comes back will go into v.
recursive-heron-line-call-counting = v ← improve((x + y) ÷ 2, n + 1)
    .note = call with { $mean }
    .why = This call waits here. The value that comes back will go into v.
recursive-factor-line-head = factors(n, d):
    .note = n = { $n }, d = { $d }
    .why = A new call starts here. It is told d, because no smaller number divides its n.
recursive-factor-line-sign = if n < 0: v ← factors(−n, d)
    .note = call with { $size }
    .why = Primes are positive. This call keeps the sign and waits.
recursive-factor-line-signed = return [−1] + v
    .note = { $value }
    .why = The inner call is done, and this one puts the sign before its value.
recursive-factor-line-call = v ← factors(n ÷ d, d)
    .note = { $times-count ->
        [one] call with { $quotient }
       *[other] { $times } calls: { $quotient }
    }
    .why = This call waits here and keeps its d. The next starts at the same d, which may go in again.
recursive-factor-line-product = return [d] + v
    .note = { $value }
    .why = The inner call is done. This one has its own d = { $d } again, and puts it before the list v.
recursive-factor-line-base = return [n], or [] for 1
    .note = { $n } is left
    .why = This is the base case: no divisor was found, so no further call is made.

## The reasons

recursion-reason-line-ends = The calls end.
recursion-reason-all = The same holds for each call below it, one after the other.
    .why = So the first call, { $call }, is right too. This way of arguing is induction.
recursion-reason-ask = A function that calls itself seems to go round in a circle. Why does it not?
    .idea = Compare each call on the stack with the one below it.
    .right = Each call gets an easier task, and the easiest needs no call.
    .right-why = So the base case is reached, and the answers come back from there.
    .wrong = The computer stops it after a while.
    .wrong-why = That would be a stack overflow, and give no answer. The function stops itself.
    .other = The inner call gets the same numbers and remembers the answer.
    .other-why = With the same numbers it would call itself for ever. Look at the stack.
recursive-gcd-reason-remainders = First, the calls end. Each new b is a remainder, so it is less than the old b.
    .why = It cannot fall for ever, so it reaches 0, and there no call is made.
recursive-gcd-reason-sums = First, the calls end. Each subtraction makes the sum a + b smaller.
    .why = It cannot fall for ever, so one number reaches 0, and there no call is made.
recursive-gcd-reason-base = Second, the base case is right: { $call } is { $gcd }.
    .why = Every number divides 0, and the greatest divisor of { $gcd } is { $gcd } itself.
recursive-gcd-reason-step = Third, { $caller } is right if { $call } is, which we have just seen.
    .why = Taking one number from the other loses no common divisor and adds none.
recursive-heron-reason-end = First, the calls end. Beside each stands the gap between its x and y.
    .why = It at least halves each time, with { $root } inside, so the test is passed at last.
recursive-heron-reason-base = Second, the base case is right: { $x } has passed the test.
    .why = So it is as near to { $root } as was asked for.
recursive-heron-reason-step = Third, the call below returns what it gets, unchanged.
    .why = So its value is a good one too, although its own x was not.
recursive-factor-reason-end = First, the calls end. Each divides n by at least 2.
    .why = n cannot fall for ever. At last no divisor is left, and no call is made.
recursive-factor-reason-base = Second, the base case is right: { $prime } has no divisor up to its root.
    .why = So it is a prime, and its own factorisation.
recursive-factor-reason-step = Third, the call on { $n } is right if the call on { $prime } is: { $n } = { $d } · { $prime }.
    .why = The least divisor is a prime. Put before the others, it completes them.
