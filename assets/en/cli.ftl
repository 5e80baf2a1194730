## Help

about-numstep = A tutor for the oldest algorithms: Euclid, Heron and Eratosthenes, step by step.
help-usage = Usage
help-usage-line = numstep [COMMAND] [INPUT…] [OPTIONS]
help-commands = Commands
help-options = Options
help-examples = Examples
help-common-options = numstep --help lists the options that every command has.

command-numstep =
    .examples =
        numstep
        numstep gcd 1071 1029
        numstep "56x + 72y = 40"
        numstep heron 2 --digits 50 --result
        numstep sieve 100 -o sieve.html
command-list = List the lessons.
    .examples = numstep list
command-completions = Print the completions for a shell.
    .examples = numstep completions bash
command-man = Print the manual page.
    .examples = numstep man
command-help = Explain a command.
    .examples = numstep help gcd

setting-method = The method; the first is the default
setting-result = Print the answer alone, by the fastest route
setting-format = Print the walkthrough in this format
setting-output = Write to a file; its ending gives the format
setting-force = Replace the file if it exists
setting-lang = The language
setting-theme = The colours
setting-ascii = Use ASCII characters only
setting-graphics = How pictures reach the terminal (auto, or NUMSTEP_GRAPHICS)
setting-no-animation = Show each step at once
setting-step = Start at this step, or export it as a still
setting-play = Play the steps by themselves
setting-speed = How fast they play (1)
setting-present = A blackboard for the projector
setting-predict = Ask before each step is shown
setting-size = The size of a recording or still, such as 100x30
setting-figure = In a recording or still, the picture alone
setting-help = Show this help
setting-version = Show the version

## Refusals

for-example = For example: { $example }
unknown-command = There is no command “{ $name }”. numstep --help lists them.
misspelt-command = There is no command “{ $name }”. Did you mean { $nearest }?
unknown-lesson = There is no lesson “{ $name }”. numstep list shows them all.
task-unknown = No lesson fits this task. Tasks look like gcd(48, 18), 17 : 5, √7, 56x + 72y = 40 or 17x = 3 mod 210.
task-only-numbers = Say what is to be done with the numbers, as in gcd { $numbers } or lcm { $numbers }.
task-of-another = { $task } is a task for the lesson { $other }.
menu-task = Task
menu-task-advice = As it stands in the book: gcd(48, 18), 17 : 5, √7, 56x + 72y = 40
misspelt-lesson = There is no lesson “{ $name }”. Did you mean { $nearest }?
unknown-setting = There is no option --{ $setting } here.
misspelt-setting = There is no option --{ $setting }. Did you mean --{ $nearest }?
setting-needs-value = --{ $setting } needs a value after it.
setting-takes-nothing = --{ $setting } takes no value.
setting-does-not-apply = --{ $setting } does not go with this method or input.
setting-detail = Open every step: its lines, their values and the scrap paper
setting-why = Show why the method works, on this input
setting-code = The language of the listing
unknown-choice = --{ $setting } cannot be “{ $value }”. Choose one of: { $known }.
unknown-method = The method “{ $method }” is not one for this input. Choose one of: { $known }.
no-methods-here = There is no choice of method for this input.
unclosed-quote = A quotation mark is opened but never closed.
must-be-positive = This must be greater than 0.
speed-range = The speed must be between { $least } and { $most }, such as 2.
size-range = --size takes columns and rows, from { $least } to { $most }, such as 100x30.
unknown-shell = Name a shell: { $known }.
unknown-extension = The ending of “{ $file }” names no format. Use .txt, .md, .tex, .csv, .xlsx, .html, .svg, .png, .cast, .gif or .json.
result-format = --result is printed as text or json only.
binary-on-terminal = This format cannot be shown here. Write it to a file: -o numstep.{ $format }
figure-format = --figure is for a still or a recording. Add -o with a file that ends in .png, .svg, .gif or .cast.
graphics-variable = NUMSTEP_GRAPHICS cannot be “{ $value }”. Choose one of: { $known }.

## Failures

busy-in-shell = Working. Ctrl-C cancels.
file-exists = { $file } exists already. Add --force to replace it.
disk-full = { $file } cannot be written: the disk is full.
no-such-folder = { $file } cannot be written: there is no such folder.
no-permission = { $file } cannot be written: writing is not allowed there.
cannot-write = { $file } cannot be written: { $reason }.
terminal-failed = The terminal cannot be used: { $reason }. Try --format text.
