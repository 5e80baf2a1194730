## Predicting

quiz-choose = Type the number of your choice, from 1 to { $last }.
quiz-count = Type { $count } values, one for each ?, with a semicolon between them.
quiz-decimal = { $typed } is one decimal. Type two values with a semicolon between them.
quiz-right-last = ✓ Right! That was the last step. → goes on.
score-overall = Result

## Practice

command-practice = Practise with generated exercises.
    .examples =
        numstep practice
        numstep practice gcd --level 2
        numstep practice heron --seed 7
setting-practice-level = From 1 (easy) to 3 (hard); by default the one after the last that you mastered
setting-practice-seed = The same seed and level give the same exercises
setting-practice-reset = Start afresh; the old progress file is kept under another name

practice-unknown = There is no lesson “{ $name }”. These have exercises: { $known }.
practice-no-exercises = The lesson “{ $name }” has no exercises. These have some: { $known }.
practice-one-lesson = Name one lesson, or none for a mixed round: numstep practice gcd
practice-printed = Only a terminal can ask questions, so the exercises were printed. numstep worksheet with --solutions and this seed and level solves them.

practice-place = exercise { $number }/{ $total }
practice-begin = You do the steps. → goes on.
practice-again = Once more: this one tripped you up.
practice-locked = No shortcuts in practice. → goes on.

key-practice-on = go on
    .key = →
key-practice-back = look back
    .key = ←
key-practice-stop = stop
    .key = Esc
key-practice-new = new round
    .key = n
key-practice-menu = menu
    .key = Esc

mistake-title = Find the mistake
mistake-instruction = { $lesson }: one of these lines is wrong. Which?
mistake-elsewhere = ✗ This line is right. Look again.
mistake-found = ✓ Found it!
mistake-corrected = It should read: { $line }

summary-title = How the round went
summary-overall = Level { $level }: { $solved } of { $total } solved without a mistake or a hint.
summary-count = ({ $clean } of { $asked })
summary-retry = { $task }, again
summary-review = Look again
summary-progress = Progress
summary-next = Next
summary-next-round =
    n starts a new round at level { $level }. To repeat this one:
    { $command }

## Progress

progress-damaged = Progress is not saved: { $file } is damaged. It stays as it is; numstep practice --reset sets it aside.
progress-newer = Progress is not saved: { $file } is from a newer numstep. It stays as it is.
progress-unreadable = Progress is not saved: { $file } cannot be read.
progress-unwritable = Progress is not saved: { $file } cannot be written.
progress-no-home = Progress is not saved: there is no home folder.
progress-reset = You start afresh. The old progress is kept in { $file }; rename that to progress.json to get it back.
progress-none = There is no progress to reset.
progress-not-reset = Nothing was reset: { $file } cannot be renamed.
progress-reset-alone = --reset clears the progress of all lessons, so it stands alone: numstep practice --reset

## Worksheets

command-worksheet = Print exercises with room to work, or their solutions.
    .examples =
        numstep worksheet gcd sieve -o sheet.html
        numstep worksheet gcd --count 6 --level 2 --seed 1 -o group-a.tex
        numstep worksheet gcd --count 6 --level 2 --seed 1 --solutions
setting-worksheet-count = Exercises for each lesson, at most 100 (4)
setting-worksheet-level = From 1 (easy) to 3 (hard) (1)
setting-worksheet-seed = The same seed and level give the same sheet; without one it is drawn at random
setting-worksheet-solutions = Print the full working; give the seed and level of the sheet

worksheet-which = Name the lessons, as in numstep worksheet gcd sieve. These have exercises: { $known }.
worksheet-too-few = At level { $level }, { $name } has only { $most } different exercises. Use --count { $most } or another level.
worksheet-format = A worksheet is printed as text, markdown, latex or html.

worksheet-title = Worksheet (level { $level }, seed { $seed })
worksheet-solutions = Solutions (level { $level }, seed { $seed })
worksheet-name-and-date = Name: { $name }  ·  Date: { $date }
worksheet-answer = Answer: { $answer }
worksheet-answers = The answers at a glance
worksheet-given-start = Start with the estimate { $value }.
worksheet-given-steps = Do { $value } { $value-count ->
        [one] iteration
       *[other] iterations
    }.
