lesson-game = The game of Euclid
    .summary = Take turns with two piles, against the computer or a friend, and find the golden strategy.
    .cost = No search is needed, and no decimals: as φ² = φ + 1, the ratio a/b is above φ exactly when a² > a · b + b². With perfect play each of Euclid's divisions takes one or two moves.
    .history = A. J. Cole and A. J. T. Davie published the game and its strategy in The Mathematical Gazette in 1969.

setting-game-players = How many people play (1); with 0 the computer plays itself
setting-game-moves = The moves that people have made so far

game-example-winnable = You can win this one
game-example-lost = Lost from the start
game-example-long = A longer game
game-example-two = For two players
game-example-watch = Watch perfect play

game-negative = A pile cannot be negative. Try 25 7.
game-unreadable-moves = Give the moves as whole numbers, as in --moves 2,1.
game-over = The game is over before the last of these moves.
game-impossible = { $b } can be taken from { $a } { $most-count ->
        [one] exactly once
       *[other] only 1 to { $most } times
    }.

game-task = piles of { $a } and { $b }
game-no-piles = Both piles are empty.
game-zone-lost = the mover loses
game-zone-won = the mover wins

game-you = You
    .turn = Your turn
    .takes = You take
    .wins = You win!
game-computer = Computer
    .takes = The computer takes
    .wins = The computer wins.
game-first = Player 1
    .turn = Player 1
    .takes = Player 1 takes
    .wins = The first player wins.
game-second = Player 2
    .turn = Player 2
    .takes = Player 2 takes
    .wins = The second player wins.

## Narration

game-intro = Two players take turns. Take a multiple of the smaller pile from the larger.
    .why = Whoever empties a pile wins. Can you find a rule that always wins?
game-move = { $takes } { $times } · { $b } from { $a }, which leaves { $left }.
game-why-emptied = The smaller pile fitted exactly, so the larger one is empty.
game-why-good = That hands over the ratio { $ratio }, below φ, which leaves no choice.
game-why-forced = There was only this move, and it hands back the ratio { $ratio }, above φ.
game-end-above = The first player could force a win: { $ratio } is above the golden ratio φ ≈ 1.618. The winner hands over ratios below φ.
game-end-below = The first player had no chance against good play: { $ratio } is below the golden ratio φ ≈ 1.618.
game-end-equal = With equal piles, the first move empties one of them.
game-end-empty = A pile was empty from the start, so the first player has no move.
game-end-upset = The first player could have won, as { $ratio } is above the golden ratio φ ≈ 1.618. The trick is to hand over ratios below φ.

game-prompt = { $turn }: how many times do you take { $b } from { $a }? { $most-count ->
        [one] Only 1 is possible.
       *[other] Choose from 1 to { $most }.
    }
game-hint-empty = { $b } fits exactly into { $a }. The move { $best } empties the pile.
game-hint-win = Play { $best }. That leaves { $a } and { $b }, where your opponent has no choice.
game-hint-lost = There is only one move: 1.

## Questions

game-ask = How many times should { $b } be taken from { $a } to win?
    .idea = Empty the pile if you can. Otherwise leave a ratio below φ = 1.618…
    .setup = Taking it { $most } times leaves { $rest }, and once fewer { $more }. Compare each with { $b }.
game-slip-greedy = That leaves { $b }/{ $rest }, which is above φ, so your opponent would win.
game-slip-timid = That leaves a ratio above φ, so your opponent would win. Take more.
game-slip-empty = You can take more, and win at once.
game-looking-back = Looking back: the piles at the start, and their ratio
game-strategy = Whoever empties a pile wins. The strategy: hand over piles whose ratio is between 1 and the golden ratio φ ≈ 1.618.
game-why-options = Now { $smaller } can be taken from { $larger } { $most-count ->
        [one] only once, so there is no choice
       *[other] up to { $most } times
    }.

## The listing

game-line-test = while no pile is empty:
    .yes = piles of { $a } and { $b }
    .no = one is empty
    .why = At each turn, a is the larger pile and b the smaller.
game-line-choose = the player chooses k
    .note = k = { $k }
    .why = k is at least 1, and at most as often as b goes into a.
game-line-divide = q, r ← a div b, a mod b
    .note = { $a } = { $q } · { $b } + { $r }
    .why = b can be taken up to q times, and then r is left.
game-line-no-choice = if r = 0 or q = 1: k ← q
    .yes = k = { $k }
    .no = there is a choice
    .why = With r = 0 the pile can be emptied, and with q = 1 there is only one move.
game-line-is-below = else if b/r < φ: k ← q
    .yes = below φ, so k = { $k }
    .no = { $b }/{ $r } is above φ
    .why = Taking all q leaves the piles b and r. That is right if their ratio is below φ.
game-line-one-fewer = else: k ← q − 1
    .note = k = { $k }
    .why = That leaves b + r and b, and their ratio is below φ.
game-line-take = a ← a − k·b;  larger first
    .note = { $was } − { $k } · { $b } = { $a }
    .why = Then it is the other player's turn.
game-line-win = who moved last wins
    .note = the game is over
    .why = That move emptied the pile.
game-scrap-ratio = Compare this with φ ≈ 1.618. Where that is too close to call, whole numbers decide.
game-scrap-square = Since φ² = φ + 1, the ratio b/r is below φ exactly if b² is below b · r + r².
game-scrap-sum = Compare this with the square above it.

## The reason

game-reason-phi = Only the ratio a/b matters, and the golden ratio φ is the border.
    .why = φ is the number for which 1 + 1/φ = φ. If x is above φ, then 1 + 1/x is below, and the reverse.
game-reason-choice = With a ratio above φ, look at the two largest moves: they leave { $rest } or { $more } beside { $b }.
    .why = The first gives x = { $b }/{ $rest }, and the second { $more }/{ $b } = 1 + { $rest }/{ $b }, which is 1 + 1/x.
game-reason-one-below = So exactly one of these two moves hands over a ratio below φ. Make that one.
    .why = If the ratio is between φ and 2, your only move also leaves one below φ.
game-reason-line-choice = you choose: { $greedy } or { $modest }
game-reason-forced = At { $ratio } the smaller pile fits only once, and not exactly.
    .why = So your opponent has just one move, and it cannot empty a pile.
game-reason-back = That move turns the ratio 1 + 1/x into x, so you get one above φ again.
    .why = The piles shrink, so the game ends. Your opponent never empties a pile, so you do.
game-reason-line-forced = your opponent must go from { $from } to { $to }
game-reason-ask = The piles are 10 and 3. Which move wins?
    .idea = Work out the ratio that each move leaves.
    .right = take 3 twice
    .right-why = That leaves 4/3, which is below φ.
    .wrong = three times
    .wrong-why = That leaves 3 and 1, and your opponent empties the 3 at once.
    .other = once
    .other-why = That leaves 7/3, which is above φ. Your opponent takes 3 and is in control.
