## Predicting

quiz-choose = Type the number of your choice, from 1 to { $last }.
quiz-count = Type { $count } values, one for each ?, with a semicolon between them.
quiz-decimal = { $typed } is one decimal. Type two values with a semicolon between them.
quiz-work-out = That is the question again. Work it out.
quiz-right-last = ✓ Right! That was the last step. → goes on.
score-overall = Result

## Practice

command-practice = Practise with generated exercises.
    .examples =
        numstep practice
        numstep practice gcd --level 2
        numstep practice heron --seed 7
setting-practice-level = From 1 (easy) to 3 (hard); by default the one after the last that you mastered
setting-practice-seed = The same code and level give the same exercises
setting-practice-reset = Start afresh; the old progress file is kept under another name

practice-unknown = There is no lesson “{ $name }”. These have exercises: { $known }.
practice-no-exercises = The lesson “{ $name }” has no exercises. These have some: { $known }.
practice-one-lesson = Name one lesson, or none for a mixed round: numstep practice gcd
seed-form = A code is a letter and then up to 19 letters or digits, such as b7.
practice-printed = Only a terminal can ask questions, so the exercises were printed. numstep worksheet with --solutions and this seed and level solves them.

practice-place = exercise { $number }/{ $total }
practice-begin = You do the steps. → goes on.
practice-reason = Why does it work? Type the number of your answer. ← looks back.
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
key-notebook-write = write
    .key = Enter
key-notebook-back = change
    .key = ↑
key-notebook-hint = hint
    .key = Tab
key-notebook-return = try again
    .key = Enter
notebook-own = Your working
notebook-example = Example
notebook-blanks = Fill in
notebook-line = Next line
notebook-advice-blanks = Type what belongs at each ?, with spaces between.
notebook-advice-line = Write the whole line, with * for times. When you are done, press Enter on the empty line.
notebook-advice-whole = Write all the lines. Enter on the empty line hands them in.
notebook-advice-answer = Give the answer. Esc goes back to the lines.
notebook-full = The page is full. Press Enter on the empty line, and give the answer.
notebook-done = ✓ Right, all by yourself!
notebook-done-with-help = ✓ Now it is right.

mistake-title = Find the mistake
mistake-instruction = One slip was made here, and then carried on. In which line?
mistake-elsewhere = ✗ This line is right. Look again.
mistake-earlier = ✗ This line only goes on from the one before. The slip is earlier.
mistake-found = ✓ Found it: { $line }. Now write that line correctly, and finish.

summary-title = How the round went
summary-overall = Level { $level }: { $solved } of { $total } solved without a mistake or a hint.
summary-retry = { $task }, again
summary-reason = Why it works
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

command-worksheet = Print exercises with room to work, and their key.
    .examples =
        numstep worksheet gcd sieve -o sheet.html
        numstep worksheet gcd --level 2 --groups 2 -o sheet.tex --key key.tex
        numstep worksheet "gcd 48 18" "heron 7" --title "Class 6b"
setting-worksheet-count = Exercises for each lesson, at most 100 (3, or 4 with a numeric seed)
setting-worksheet-level = From 1 (easy) to 3 (hard) (1)
setting-worksheet-seed = Such as b7. The same code and level give the same sheet; without one it is drawn at random
setting-worksheet-title = The heading
setting-worksheet-groups = So many sheets that share no exercise, at most 8
setting-worksheet-method = The method to use, in the lessons that have it
setting-worksheet-key = Write the key to this file too
setting-worksheet-solutions = Print the key in place of the sheet; with --detail, every step too

worksheet-which = Name the lessons, as in numstep worksheet gcd sieve. These have exercises: { $known }.
worksheet-too-few = At level { $level }, { $name } has only { $most } different exercises for a group. Use --count { $most }, fewer groups or another level.
worksheet-empty-group = Your own exercises go to the groups in turn, so { $groups } groups need at least { $groups } of them.
worksheet-no-such-method = None of these exercises can be done by “{ $method }”. Their methods are: { $known }
worksheet-task = In the exercise “{ $task }”: { $cause }
worksheet-quotes = Put quotes around each exercise of your own: numstep worksheet "gcd 48 18"
worksheet-too-long = It takes more than { $most } steps, too many for a sheet.
worksheet-same-file = The sheet and its key need two different files.
worksheet-format = A worksheet is printed as text, markdown, latex or html.

worksheet-title = Worksheet
worksheet-key = Key
worksheet-in-full = Every step
worksheet-group = Group { $name }
worksheet-origin = level { $level }, code { $seed }
worksheet-example = Example:
worksheet-mistake = This working for { $task } has one slip. Mark it, and go on correctly from there.
worksheet-key-mistake = Line { $line }. { $diagnosis } Correctly: { $right }
worksheet-name-and-date = Name: { $name }  ·  Date: { $date }
worksheet-given-start = Start with the estimate { $value }.
worksheet-given-steps = Do { $value } { $value-count ->
        [one] iteration
       *[other] iterations
    }.
