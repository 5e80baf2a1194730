lesson-game = Das Euklid-Spiel
    .summary = Mit zwei Haufen gegen den Computer oder zu zweit spielen und die goldene Strategie finden.
    .cost = Man braucht weder eine Suche noch Dezimalzahlen: Wegen φ² = φ + 1 liegt a/b genau dann über φ, wenn a² > a · b + b² gilt. Bei perfektem Spiel entsprechen jeder Division ein oder zwei Züge.
    .history = A. J. Cole und A. J. T. Davie veröffentlichten das Spiel samt Strategie 1969 in der Mathematical Gazette.

setting-game-players = Wie viele Personen spielen (1); bei 0 spielt der Computer allein
setting-game-moves = Die bisherigen Züge der Personen

game-example-winnable = Hier kannst du gewinnen
game-example-lost = Von Anfang an verloren
game-example-long = Eine längere Partie
game-example-two = Zu zweit
game-example-watch = Eine perfekte Partie

game-negative = Ein Haufen kann nicht negativ sein. Versuche 25 7.
game-unreadable-moves = Gib die Züge als ganze Zahlen an, etwa --moves 2,1.
game-over = Das Spiel ist schon vor dem letzten dieser Züge zu Ende.
game-impossible = { $b } lässt sich von { $a } { $most-count ->
        [one] genau einmal
       *[other] nur 1- bis { $most }-mal
    } wegnehmen.

game-task = Haufen zu { $a } und { $b }
game-no-piles = Beide Haufen sind leer.
game-zone-lost = wer zieht, verliert
game-zone-won = wer zieht, gewinnt

game-you = Du
    .turn = Du bist dran
    .takes = Du nimmst
    .wins = Du hast gewonnen!
game-computer = Computer
    .takes = Der Computer nimmt
    .wins = Der Computer gewinnt.
game-first = Spieler 1
    .turn = Spieler 1
    .takes = Spieler 1 nimmt
    .wins = Der erste Spieler gewinnt.
game-second = Spieler 2
    .turn = Spieler 2
    .takes = Spieler 2 nimmt
    .wins = Der zweite Spieler gewinnt.

## Erklärungen

game-intro = Ihr zieht abwechselnd. Nimm ein Vielfaches des kleineren Haufens vom größeren.
    .why = Wer einen Haufen leert, gewinnt. Findest du eine Regel, die immer gewinnt?
game-move = { $takes } { $times } · { $b } von { $a } weg, es { $left-count ->
        [one] bleibt
       *[other] bleiben
    } { $left }.
game-why-emptied = Der kleinere Haufen hat genau hineingepasst, der größere ist also leer.
game-why-good = Das übergibt das Verhältnis { $ratio }. Es liegt unter φ und lässt keine Wahl.
game-why-forced = Es gab nur diesen Zug. Er gibt das Verhältnis { $ratio } zurück, über φ.
game-end-above = Wer anfängt, konnte den Sieg erzwingen: { $ratio } liegt über dem Goldenen Schnitt φ ≈ 1,618. Der Sieger übergibt Verhältnisse unter φ.
game-end-below = Gegen gutes Spiel hatte der erste Spieler keine Chance: { $ratio } liegt unter dem Goldenen Schnitt φ ≈ 1,618.
game-end-equal = Bei gleich großen Haufen leert schon der erste Zug einen davon.
game-end-empty = Ein Haufen war von Anfang an leer, der erste Spieler kann also nicht ziehen.
game-end-upset = Der erste Spieler hätte gewinnen können: { $ratio } liegt über dem Goldenen Schnitt φ ≈ 1,618. Der Trick ist, Verhältnisse unter φ zu übergeben.

game-prompt = { $turn }: Wie oft nimmst du { $b } von { $a } weg? { $most-count ->
        [one] Nur 1 ist möglich.
       *[other] Wähle 1 bis { $most }.
    }
game-hint-empty = { $b } passt genau in { $a }. Mit dem Zug { $best } ist der Haufen leer.
game-hint-win = Wähle { $best }. Dann bleiben { $a } und { $b }, und dein Gegner hat keine Wahl.
game-hint-lost = Es gibt nur einen Zug: 1.

## Fragen

game-ask = Wie oft muss man { $b } von { $a } wegnehmen, um zu gewinnen?
    .idea = Leere den Haufen, wenn es geht. Sonst hinterlasse ein Verhältnis unter φ.
    .setup = { $most }-mal lässt { $rest } übrig, einmal weniger { $more }. Vergleiche beides mit { $b }.
game-slip-greedy = Dann bleibt { $b }/{ $rest }. Das liegt über φ, und dein Gegner gewinnt.
game-slip-timid = Dann liegt das Verhältnis über φ, und dein Gegner gewinnt. Nimm mehr.
game-slip-empty = Du kannst mehr nehmen und sofort gewinnen.
game-looking-back = Rückblick: die Haufen am Anfang und ihr Verhältnis
game-strategy = Wer einen Haufen leert, gewinnt. Die Strategie: Übergib ein Verhältnis zwischen 1 und dem Goldenen Schnitt φ ≈ 1,618.
game-why-options = Jetzt lässt sich { $smaller } { $most-count ->
        [one] nur einmal von { $larger } wegnehmen. Es gibt also keine Wahl
       *[other] bis zu { $most }-mal von { $larger } wegnehmen
    }.

## Der Algorithmus

game-line-test = solange kein Haufen leer ist:
    .yes = Haufen { $a } und { $b }
    .no = einer ist leer
    .why = In jedem Zug ist a der größere Haufen und b der kleinere.
game-line-choose = der Spieler wählt k
    .note = k = { $k }
    .why = k ist mindestens 1 und höchstens so groß, wie oft b in a passt.
game-line-divide = q, r ← a div b, a mod b
    .note = { $a } = { $q } · { $b } + { $r }
    .why = b lässt sich bis zu q-mal wegnehmen, und dann bleibt r.
game-line-no-choice = wenn r = 0 oder q = 1: k ← q
    .yes = k = { $k }
    .no = es gibt eine Wahl
    .why = Bei r = 0 lässt sich der Haufen leeren, und bei q = 1 gibt es nur einen Zug.
game-line-is-below = sonst, wenn b/r < φ: k ← q
    .yes = unter φ, also k = { $k }
    .no = { $b }/{ $r } liegt über φ
    .why = Wer alle q nimmt, lässt b und r übrig. Das ist richtig, wenn ihr Verhältnis unter φ liegt.
game-line-one-fewer = sonst: k ← q − 1
    .note = k = { $k }
    .why = Dann bleiben b + r und b, und deren Verhältnis liegt unter φ.
game-line-take = a ← a − k·b;  größeres zuerst
    .note = { $was } − { $k } · { $b } = { $a }
    .why = Danach ist der andere Spieler am Zug.
game-line-win = wer zuletzt zog, gewinnt
    .note = das Spiel ist aus
    .why = Dieser Zug hat den Haufen geleert.
game-scrap-ratio = Vergleiche das mit φ ≈ 1,618. Ist es zu knapp, entscheiden ganze Zahlen.
game-scrap-square = Wegen φ² = φ + 1 liegt b/r genau dann unter φ, wenn b² unter b · r + r² liegt.
game-scrap-sum = Vergleiche das mit dem Quadrat darüber.

## Die Begründung

game-reason-phi = Es zählt nur das Verhältnis a/b, und der Goldene Schnitt φ ist die Grenze.
    .why = φ ist die Zahl mit 1 + 1/φ = φ. Liegt x über φ, so liegt 1 + 1/x darunter, und umgekehrt.
game-reason-choice = Liegt das Verhältnis über φ, betrachte die zwei größten Züge: Neben { $b } bleiben { $rest } oder { $more }.
    .why = Der erste ergibt x = { $b }/{ $rest }, der zweite { $more }/{ $b } = 1 + { $rest }/{ $b }, also 1 + 1/x.
game-reason-one-below = Genau einer dieser Züge übergibt also ein Verhältnis unter φ. Mach diesen.
    .why = Liegt das Verhältnis zwischen φ und 2, lässt auch dein einziger Zug eines unter φ.
game-reason-line-choice = du wählst: { $greedy } oder { $modest }
game-reason-forced = Bei { $ratio } passt der kleinere Haufen nur einmal hinein, und nicht genau.
    .why = Dein Gegner hat also nur einen Zug, und der leert keinen Haufen.
game-reason-back = Dieser Zug macht aus dem Verhältnis 1 + 1/x wieder x. Du bist erneut über φ.
    .why = Die Haufen schrumpfen, das Spiel endet also. Dein Gegner leert nie einen, also tust du es.
game-reason-line-forced = dein Gegner muss von { $from } zu { $to }
game-reason-ask = Die Haufen sind 10 und 3. Welcher Zug gewinnt?
    .idea = Berechne für jeden Zug das Verhältnis, das er übrig lässt.
    .right = zweimal 3 nehmen
    .right-why = Dann bleibt 4/3, und das liegt unter φ.
    .wrong = dreimal
    .wrong-why = Dann bleiben 3 und 1, und dein Gegner leert sofort die 3.
    .other = einmal
    .other-why = Dann bleibt 7/3, über φ. Dein Gegner nimmt 3 und bestimmt das Spiel.
