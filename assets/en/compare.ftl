lesson-compare = Methods side by side
    .summary = Run several methods on the same input, and see which needs the least work.
    .cost = Each method counts its own basic operation, and those are not equally hard: a division takes longer than a subtraction. What matters is how the count grows with the input. Where a method measures the size of its numbers, the bars show that, and the methods go step for step.
    .history = In 1844 Gabriel Lamé proved that Euclid's algorithm needs at most five divisions for each digit of the smaller number. It is one of the first results on the cost of an algorithm.

compare-example-gcd = Subtraction against division
compare-example-ladder = The ladder of sieves
compare-example-fibonacci = When dividing gains little
compare-example-flawed = Faster, but wrong
compare-example-growth = How coefficients explode
compare-example-products = Three ways to multiply
compare-example-multipliers = Large and small multipliers
setting-compare-methods = The methods, separated by commas (all that suit the input)

compare-no-lesson = Name a lesson before the input. These have several methods: { $others }.
compare-one-method = “{ $name }” has only one method, so there is nothing to compare. These have several: { $others }.
compare-one-fits = Only the method “{ $method }” takes this input, so there is nothing to compare.
compare-none-fits = No method takes this input.
compare-needs-two = A comparison needs at least two different methods, separated by a comma.
compare-too-slow = The method “{ $method }” is too slow to compare on this input. The limit is { $steps } steps and { $seconds } seconds.

compare-logarithmic = each factor of 10 adds the same length to a bar
compare-digits = digits
compare-work = products
compare-steps = { $count } { $count-count ->
        [one] step
       *[other] steps
    }
compare-answer = { $method }: { $cost }
compare-answer-odd = { $method }: { $cost }, with a different answer


## Narration

compare-intro = { $count } methods start on { $task }. Which will finish first?
compare-pace-work = Each may do as many operations as the others, so the thriftiest wins.
compare-pace-steps = They go step for step. The bars show what each method measures on its way.
compare-left-out = Left out, as too slow for this input: { $methods }.
compare-clock-work = After { $clock } { $clock-count ->
        [one] operation
       *[other] operations
    }, { $count } { $count-count ->
        [one] method is
       *[other] methods are
    } still at work.
compare-clock-steps = After { $clock } { $clock-count ->
        [one] step
       *[other] steps
    }, { $count } { $count-count ->
        [one] method is
       *[other] methods are
    } still at work.
compare-finished = Finished: { $methods }, with { $cost }.
compare-finished-together = Finished together: { $methods }.
compare-still-running = { $count-count ->
        [0] Now every method has its answer.
        [one] The other method was allowed just as much, and still has no answer.
       *[other] { $count } methods were allowed just as much, and still have no answer.
    }
compare-odd = ≠ A different answer comes from: { $methods }. That is a fault, unless the task has several.
compare-end = Least: { $least }. Most: { $most }.
compare-growth = Twice the digits multiply the work by { $factors }.
compare-agree = Check: every method gives the same answer. Only the way there differs.
compare-agree-on = Check: every method gives { $answer }. Only the way there differs.

## Questions

compare-ask = One method is about to finish. Which?
    .idea = All were allowed just as much. Ask which has the least left to do.
    .setup = Look at the latest line of each method in the working.
compare-slip = That one has further to go. It will end with { $cost }.
compare-tip-decided = The winner is known. ↓ goes straight to the next finish.

## The listing

compare-line-start = t ← 0
    .note = all start together
    .why = t is what each method is allowed: so many operations, or so many steps.
compare-line-test = while one is unfinished:
    .yes = unfinished: { $count }
    .no = all are finished
    .why = A method that has its answer just waits for the others.
compare-line-tick = t ← t + a little
    .note = t was { $was }, now { $t }
    .why = In a long contest t grows in large strides, but it stops at every finish.
compare-line-advance = let each work up to t
    .note = each has had { $t }
    .why = Each goes on with its own lesson, for as long as its cost is within t.
compare-line-compare = compare the answers
    .note = all are checked
    .why = Each answer is held against that of the usual method.

## Scrap paper

compare-scrap-agrees = This method gives the usual answer.
compare-scrap-differs = This method gives another answer.

## The reason

compare-reason-same = A fair comparison needs the same task and the same answer. Here both hold.
    .why = So the methods differ only in the way that they take.
compare-reason-odd = A fair comparison needs the same answer, but “{ $method }” gives another.
    .why = Unless the task has several answers, it is wrong, and its speed is worth nothing.
compare-reason-work = We count operations, not seconds. “{ $first }” is done after { $least }.
    .why = The bars show that moment. A count is the same on every computer.
compare-reason-size = These methods are measured by the size of their numbers, not by their steps.
    .why = Long numbers make every operation slow, and are harder to use.
compare-reason-limits = This holds for one input. On another, the order can change.
    .why = Nor are all operations equally hard. Try larger inputs, and see how each count grows.
compare-reason-growth = Twice the digits multiply the work by { $factors }.
    .why = The flattest line wins in the end. The chart leaves out what carries add.
compare-reason-ask = One method needs less than another on this input. What does that show?
    .idea = How many inputs were tried?
    .right = Only that it needs less on this input.
    .right-why = To say more, find out how the cost of each grows with the input.
    .wrong = That it needs less on every input.
    .wrong-why = Dividing beats subtracting by far on 1071 and 1029, but hardly on 89 and 55.
    .other = That its answer is the right one.
    .other-why = The flawed sieve needs the fewest strikes, and is wrong.
