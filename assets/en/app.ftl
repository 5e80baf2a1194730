## The frame around every lesson

tagline = the oldest algorithms, step by step
too-small = More room, please: { $size }
font-advice = For the back row, enlarge the terminal's font: usually with Ctrl and +, on a Mac with Cmd and +.
digits-unit = digits
see-whole-values = … v shows the whole row
zoom = zoom
not-to-scale = not to scale
busy = Working. Esc cancels.
cancelled = Cancelled.
out-of-memory = There is not enough memory for this.

panel-working = Working
panel-algorithm = Algorithm
panel-why = Why
panel-scrap = Scrap paper
panel-argument = The argument

about-cost = What it costs
about-history = History

values-title = Whole values
values-task = Task
values-step = This step
values-variables = Variables
related-title = The same numbers in other lessons
no-related-lesson = No other lesson takes these numbers.
no-other-method = This lesson has no other method.
no-practice-here = There are no exercises to go to from here.

solution-steps = Steps
solution-answer = Answer

## The menu

topic-divisors = Divisors
topic-roots = Square roots
topic-primes = Primes
topic-programs = In a program
topic-equations = Whole-number equations
topic-quotients = What the quotients tell
topic-rings = Other kinds of number
topic-lattices = Beyond two numbers
topic-speed = Very long numbers
topic-efficiency = Doing less work

menu-examples = Example { $number } of { $total }
menu-school = School
menu-page-courses = Courses
menu-advanced = Advanced
menu-practice = Practise
    .summary = A round of mixed exercises at your level. To practise one lesson, choose it and press d.
menu-programmers = Programmers
menu-path = Start here, in this order
menu-more = More for school

## Typing

edit-advice = For example: { $example }
go-to-step = Go to step
your-move = Your move:
save-as = Save as
save-advice = The ending gives the format: .html .md .tex .txt .csv .xlsx .svg .png .gif .cast .py .c
save-replace = That file exists. Press Enter again to replace it.
saved = Saved as { $file }.

## Predicting

predict-on = Predict mode: → now asks before it shows.
predict-off = Predict mode is off.
status-predict = predict
nothing-to-ask = The next step has no question.
quiz-more-places = Right so far. Give { $places } decimals, or the fraction.
quiz-answer = Your answer:
quiz-right = ✓ Right!
quiz-try-again = Not yet. Try again, or press H for a hint.
quiz-hint = Hint: { $hint }
quiz-solution = The answer is { $line }. Enter goes on.
quiz-right-too = ✓ That is right too. This walkthrough takes another of the right answers.
score-title = How it went
score-well = Well done
score-perfect = { $clean } of { $asked } right at the first try, without a hint. Try harder numbers next.
score-mixed = { $clean } of { $asked } right at the first try. The others are worth a second look:
score-again = Step { $step }
score-slipped = This took more than one try.
score-helped = This needed a hint.

## The keys at the bottom of a screen

key-edit = your numbers
    .key = e
key-task = type a task
    .key = e
key-columns = columns
    .key = c C
key-panel = panel
    .key = Tab
key-help = more
    .key = ?
key-quit = quit
    .key = q
key-language = Deutsch
    .key = L
key-choose = choose
    .key = ↑↓
key-examples = example
    .key = ←→
key-open = open
    .key = Enter
key-scroll = scroll
    .key = ↑↓
key-close = close
    .key = Esc
key-confirm = confirm
    .key = Enter
key-cancel = cancel
    .key = Esc
key-check = check
    .key = Enter
key-hint = hint
    .key = H
key-pick = pick in the grid
    .key = ←↑↓→
key-point = move
    .key = ←↑↓→
key-practise = practise
    .key = d
key-page = page
    .key = Tab
key-slide = slide
    .key = ←→
key-present = presenter mode
    .key = P
key-undo = undo
    .key = ←
key-next = next
    .key = →
key-how = how?
    .key = o
key-why = why?
    .key = i
key-back = back
    .key = Esc
key-change = change the old numbers
    .key = ←

## The help card

help-title = Keys
help-step = One step on or back. So do l and h, Enter and Backspace.
    .keys = → ←
help-round = One round on or back. So do j and k, PgDn and PgUp.
    .keys = ↓ ↑
help-seek = First or last step. A number and Enter go to that step.
    .keys = Home End
help-play = Play or pause, faster, slower.
    .keys = Space + -
help-edit = Type your own numbers.
    .keys = e
help-example = The next example.
    .keys = x
help-method = The next method on the same numbers.
    .keys = m
help-related = Other lessons on the same numbers.
    .keys = r
help-predict = Predict mode: work out each step before you see it.
    .keys = p
help-values = Write out numbers that are shortened, like 12…(98)…34.
    .keys = v
help-save = Save as a handout, a picture or a recording.
    .keys = s
help-cursor = Point at a number in a grid: who struck it?
    .keys = w
help-columns = More or fewer columns in a grid. Try 6.
    .keys = c C
help-panel = The next panel, if not all fit. In the menu, the next page.
    .keys = Tab
help-look = Language, colours.
    .keys = L t
help-present = Presenter mode. F5 asks the class; a full stop blanks it.
    .keys = P
help-slides = The next or the previous slide of a course.
    .keys = n N
help-mouse = The wheel steps. Click on the timeline or on a number.
    .keys = Mouse
help-leave = Back to where you came from, quit.
    .keys = Esc q
help-how = How is it worked out? Opens the step, and what lies within. O opens every step.
    .keys = o O
help-why = Why does it work? The reason, on your numbers.
    .keys = i
help-hint = A hint for the question or the move.
    .keys = H
help-dialect = The algorithm as pseudocode, in Python or in C.
    .keys = a
help-practise = Practise this lesson.
    .keys = d

## Opened steps

timeline-part = part { $part }/{ $parts }
tip-inner = o opens { $task } as a lesson of its own.
tip-return = → leads back to where you were.
tip-end = That was the last step. Now try i, or e with numbers of your own.
how-at-start = Nothing has happened yet. Press → for the first step, then o to open it.
how-in-reason = o opens a step of the algorithm. Esc leads back to those.
detail-on = Every step now comes opened. O ends that.
detail-off = The steps come closed again.
dialect-none = There is no listing in Python or C here.
no-question = No question is open. In predict mode, which p turns on and off, → asks the next one.
part-holds = yes
scrap-and-so-on = The same is done { $more } more { $more-count ->
        [one] time
       *[other] times
    }.
part-fails = no
part-ask-test = Next comes “{ $code }”. Does its condition hold?
    .idea = Put the present values in place of the letters.
    .setup = The values are: { $values }.
part-ask-value = Next comes “{ $code }”. What is { $name } after it?
    .idea = An arrow ← means: work out the right side, and give that value to the letter on the left.
    .setup = The values are: { $values }.
part-ask-calculation = Work out this piece of the marked line:
    .idea = This is plain arithmetic. Do it on paper, one operation at a time.
    .setup = Work out { $expression }.
trace-step = Step
trace-line = Line
trace-note = What happens
trace-inner = In detail

## Reasons

reason-title = why it works
reason-on-example = The reason is hard to draw for { $own }, so here it is on { $example }.
    .why = Your input is too large for the pictures, or a special case that shows too little.
reason-look-back = Go back with ← and read the lines of the argument once more.
prose-page = page { $page }/{ $pages }, Tab turns it

## Programs

program-none = This lesson has no program. These have one: gcd (by division, subtraction, binary, recursive), heron and factor (without --recursive, --float or rho), and sieve with a --method from naive to segmented.
program-of-course = A program runs one lesson on one input, so it cannot be made from a course.
program-of-reason = A reason is no program. Leave out --why.
program-too-large-for-c = { $number } is too large for C's integers, which end at { $limit }. Python takes it: use -o FILE.py.
program-too-long = A program can hold numbers of up to { $limit } digits.
program-units = A program works on plain numbers. Leave the units out.
program-fractions-in-c = C has no exact fractions. Python takes them: use -o FILE.py.
program-too-slow = As a plain program this would run for a very long time. The limit is { $limit } passes of its loop.
program-too-deep = As a program this would overflow the stack. The limit is { $limit } calls.
