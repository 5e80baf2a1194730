export-grid-excerpt = An excerpt: only grids of up to { $most } numbers are drawn whole.
export-rounds-only = Condensed: of { $steps } steps, only those that complete a round are shown.
export-no-minor = Condensed: of { $steps } steps, the small ones that repeat are left out.
export-condensed = condensed
export-no-working = The working has { $rows } rows, too many to print. --format csv gives them all.
export-round = Round { $round }
export-too-many-rounds = This walkthrough has more than { $most } rounds, too many for this format. Try smaller numbers, or --format text, csv or json, which have no limit.
export-too-many-steps = This walkthrough has more than { $most } steps, too many for this format. Try smaller numbers, or --format text, csv or json, which have no limit.
export-long-slide = Slide { $slide } has more than { $most } characters, too many to record. Split it into several slides.
export-too-many-rows = The table has more than { $most } rows, too many for a workbook. --format csv has no limit.
export-long-cell = A cell is longer than a spreadsheet allows. --format csv has no limit.

## The web page

export-player-step = Step { $step } of { $last }
export-player-back = Back
export-player-on = Next
export-player-steps = Steps
export-player-whole = Worked solution
export-player-print = Print
export-player-keys = Keys: ← → a step, ↑ ↓ a round, Home and End the first and the last step.
export-player-how = How?
export-player-parts = How this step is worked out
export-player-contents = Contents
export-player-check = Check
export-player-hint = Hint
export-player-unreadable = Fill in each field with a number, a decimal or a fraction.
export-player-places = Right so far. Give more decimals, or the fraction.
export-field = Blank { $number } of { $count }
export-right = ✓ Right!
export-wrong = Not yet. Try again, or take a hint.
export-unknown = That is not an answer that this page knows, though it may be right. The last hint shows one that is.
export-solution = Solution: { $line }

## For screen readers

spoken-power = to the power
spoken-over = over
spoken-root = root of
spoken-degree = root of degree
spoken-of = of
spoken-end-of-root = end of root
picture-bars = Bars. { $bars }.
picture-board = Written out: { $lines }.
picture-plane = A plane with the axes { $x } and { $y }. { $labels }
picture-figure = A drawing. { $labels }
picture-heat = { $caption }, as a map of colours for the numbers up to { $last }. The most is { $most }.
picture-lane = A strip of { $count } { $count-count ->
        [one] piece
       *[other] pieces
    }{ $about }.
picture-ticks = Marked on the number line: { $ticks }.
picture-paving = Square tiles of side { $tile } fit exactly into: { $lengths }.
picture-rectangle = A rectangle with the sides { $width } and { $height }, { $area }.
picture-stack = A stack of calls, from the top: { $calls }.
picture-uncut = A rectangle of { $length } by { $side }.
picture-squares = Squares of side { $side } are cut from a rectangle of { $length } by { $side }. There is room for { $count }, and { $rest } is left.
picture-squares-exactly = Squares of side { $side } are cut from a rectangle of { $length } by { $side }. There is room for exactly { $count }.
picture-grid = The numbers up to { $last } in rows. Not struck: { $standing }.
picture-tree = A tree that hangs from { $root }.
picture-branch = { $parent } branches into { $children }.
