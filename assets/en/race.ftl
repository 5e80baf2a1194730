lesson-race = A race of sieves
    .summary = Run the ladder of sieves for real on this computer, and chart their times.
    .cost = The work grows like n² for the naive sieve, n · ln n for the bounded one, n · ln ln n for Eratosthenes and n for the backward one. On the logarithmic scale, equal lengths stand for equal factors.
    .history = Published times for a 3 GHz computer stand beside yours for n = 10⁶ and n = 10⁹. For 10⁹ they are 61.6 years (naive, from 1943 s for 10⁶), 450 s (bounded), 70 s (Eratosthenes) and 18 s (backward): a factor of about 10⁸. Try race 10^9.

race-example-million = Up to a million
race-example-thousand = Up to a thousand
race-example-flawed = With the flawed sieve
setting-race-methods = The sieves that run, separated by commas (all but flawed)

race-unit-microsecond = { $amount } µs
race-unit-millisecond = { $amount } ms
race-unit-second = { $amount } s
race-unit-minute = { $amount } { $amount-count ->
        [one] minute
       *[other] minutes
    }
race-unit-hour = { $amount } { $amount-count ->
        [one] hour
       *[other] hours
    }
race-unit-day = { $amount } { $amount-count ->
        [one] day
       *[other] days
    }
race-unit-year = { $amount } { $amount-count ->
        [one] year
       *[other] years
    }

race-chart-time = time (≈ is an estimate)
race-chart-strikes = strikes
race-column-method = method
race-column-time = time
race-column-strikes = strikes
race-published = published
race-answer = { $method }: { $time }, { $strikes } strikes
race-answer-estimate = { $method }: { $time }, { $strikes } strikes (estimate)
race-answer-published = ; published: { $time }

## Narration

race-intro = How long does each sieve need for the primes up to { $last }?
    .why = They have just run on this computer. The times differ so much that the bars are logarithmic: each factor of 10 adds the same length.
race-lap = { $method }: { $time } for { $strikes }; numbers left: { $count }.
race-estimate = { $method }: it would take about { $time }.
    .why = An estimate: up to { $sample } it took { $taken }, and this is { $factor } times the work.
race-idea-naive = It strikes every product i · k, so ten times the list is 100 times the work.
race-idea-bounded = It takes each product in one order only, and none beyond the list.
race-idea-eratosthenes = It lets only primes strike, since a composite i brings nothing new.
race-idea-flawed = It passes over a struck k too soon. It is wrong: it leaves 8, 12, 20, …
race-idea-backward = It strikes each composite once, but has to look up every k for that.
race-idea-segmented = It strikes as Eratosthenes does, in pieces that fit the cache: a small memory in the processor, much faster than the main one.
race-end = Fastest: { $fastest }, { $factor } times as fast as { $slowest }.
    .why = The computer and the primes are the same. Only the ideas differ.
race-end-estimated = Fastest: { $fastest }, an estimated { $factor } times as fast as { $slowest }.
    .why = The computer and the primes are the same. Only the ideas differ.
race-end-alone = A ranking needs two correct sieves.
    .why = Name more with --methods, or leave it out to run them all.

## Questions

race-ask = Next is “{ $method }”. How many strikes will it make, against “{ $before }”?
    .idea = { $idea }
    .setup = Think which strikes of “{ $before }” it leaves out, and how many those are.
race-choice-tenth = under a tenth
race-choice-fewer = somewhat fewer
race-choice-no-fewer = no fewer
race-slip-hopeful = It does not save that much. Every composite still needs a strike.
race-slip-doubtful = It saves more than that. Think of all the wasted strikes before.
race-why-published = Grey is its published time on another PC: { $time }.

## The listing

race-line-each = for each sieve:
    .yes = the next one
    .no = none is left
    .why = They run one after the other, on the same computer.
race-line-choose = m ← n, or less if slow
    .note = m = { $m }
    .why = A sieve that would need more than a few seconds gets a shorter list.
race-line-time = t ← its time up to m
    .note = it took { $t }
    .why = The sieve really ran, as its listing says and with no other tricks.
race-line-scale = if m < n: scale t up
    .yes = t ≈ { $t }
    .no = m = n: measured
    .why = The time is multiplied by how much more work the whole list is.
race-line-return = return the fastest
    .note = the least t wins
    .why = A sieve that gives a wrong answer does not count.

## Scrap paper

race-scrap-factor = { $factor } times the work
race-scrap-growth = This sieve's work grows like { $growth }. Put in { $n } and { $m }, and divide.
race-scrap-time = So much more work takes so much longer, or more, once the list outgrows the cache.

## The reason

race-reason-linear = time, drawn to scale
race-reason-growths = how the work grows from n = { $shorter } to { $last }
race-reason-scale = “{ $slow }” takes { $factor } times as long as “{ $fast }”.
    .why = Drawn to scale, a long bar leaves no room to tell the short ones apart.
race-reason-logarithm = So the chart counts digits: ten times the time adds one fixed piece to a bar.
    .why = That is a logarithmic scale. A small step in length is a large factor in time.
race-reason-line-time = { $slow } ÷ { $fast }, in time: { $factor }
race-reason-strikes = Counting strikes gives much the same picture, without a clock.
    .why = Not quite the same: looking up a number takes time too, above all outside the cache.
race-reason-line-strikes = { $slow } ÷ { $fast }, in strikes: { $factor }
race-reason-growth = Ten times the list is { $much } times the work for “{ $slow }”, { $little } for “{ $fast }”.
    .why = These factors hold on every computer. They turn a short run into an estimate.
race-reason-ask = Would a computer 1000 times as fast let the naive sieve keep up for good?
    .idea = How does its work grow with the list?
    .right = No. On a long enough list it falls behind again.
    .right-why = Its work grows like n · n, so a better idea beats any fixed factor.
    .wrong = Yes, on every list.
    .wrong-why = Each tenfold list costs it about ten times more than it costs the others.
    .other = No. A faster computer does not help it at all.
    .other-why = It does help, by a factor of 1000. But that factor does not grow with the list.
race-other-computer = on another PC
