command-course = Go through a prepared sequence of slides and lessons.
    .examples =
        numstep course tour
        numstep course historical --present
        numstep course euclid -o euclid.html
        numstep course tour -o mine.toml
setting-check = Only check the file
setting-slide = Start at this slide

menu-courses = Courses
course-tour = A five-minute tour
    .summary = Three old algorithms and the keys that you need for them. Start here if you are new.
course-historical = Historical algorithms
    .summary = The school chapter: Heron, Euclid, the sieve, prime factors, and how a sieve gets a hundred million times faster.
course-euclid = All about Euclid
    .summary = From the Pythagoreans to lattices: one algorithm through two and a half thousand years.

course-slide = slide { $number }/{ $total }
course-answer = Answer: { $answer }
course-quit = End the course? Press q again.
course-end = The end
    .text = That was the last slide. ← goes back, and q quits.
course-place = { $file }, line { $line }
course-is-fine = { $file } is fine: { $slides } { $slides-count ->
        [one] slide
       *[other] slides
    }.

course-which = Name one course file, or one of these courses: { $known }.
course-unknown = There is no course or file “{ $name }”. Try: { $known }.
course-syntax = This is not valid TOML ({ $reason }). A line reads like: title = "Euclid"
course-unclosed = A quotation mark has no partner on this line. A text of several lines goes between three of them: """
course-twice = This appears twice. Is a [[slide]] missing before it?
course-backslash = This line cannot be read. In double quotes a backslash must be written twice; in single quotes once is enough.
course-curly-quotes = This line has curly quotes that do not pair up. Put straight ones around the text: title = "Euclid"
course-version = This numstep reads courses that say version = { $version }. A later version needs a newer numstep.
course-version-no-number = The version is a whole number without quotes. Write: version = { $version }
course-no-slides = A course needs slides, and each begins with the line [[slide]], in double brackets.
course-too-many-slides = A course can have at most { $limit } slides.
course-misspelt-key = There is no key “{ $key }”. Did you mean { $nearest }?
course-unknown-key = There is no key “{ $key }”. The keys here are: { $known }.
course-key-of-slide = { $key } belongs to a slide. Put the line [[slide]] before it.
course-key-of-course = { $key } belongs to the whole course. Move it above the first [[slide]].
course-not-text = This must be a text in quotes, like "Euclid".
course-not-a-flag = This must be true or false, without quotes.
course-answer-alone = An answer needs a question on its slide: question = "Which tile fits?"
course-language = The language must be "en" or "de".
course-empty-run = run is empty. Name a lesson and its input: run = "gcd 44 12"
course-forbidden-setting = A slide cannot use --{ $setting }. Give it when the course is started.

course-source-advice =
    A course for numstep, to be adapted. Show it with: numstep course FILE --present
    Each [[slide]] may have a title, a text, a question with its answer, and a lesson to run.
    predict = true asks before each step, and reason = false leaves the reason out.
