lesson-float-heron = Heron mit Gleitkommazahlen
    .summary = Dieselbe Schleife mit den gerundeten Zahlen des Computers: Manchmal endet sie nie.
    .cost = Etwa ab 10⁸ sind die Lücken breiter als ε = 10⁻⁸, und ob die Schleife endet, ist Glückssache. Abhilfe: Miss den Fehler an der Größe von a, etwa mit |x · x − a| < ε · a, oder höre auf, sobald x nicht mehr kleiner wird.
    .history = Konrad Zuses Z3 rechnete 1941 mit binären Gleitkommazahlen. Die Norm IEEE 754 von 1985, geprägt von William Kahan, legte fest, wie gerundet wird. Deshalb hängt diese Schleife auf fast jedem Computer bei denselben Eingaben.

float-heron-example-endless = Eine Endlosschleife
float-heron-example-harmless = Mit 2 geht alles gut
float-heron-example-strict = Zu viel verlangt
float-heron-example-lucky = Ein Glückstreffer
float-heron-example-overflow = Überlauf

setting-heron-float = Mit 64-Bit-Gleitkommazahlen rechnen; die Schleife endet dann nicht immer

float-heron-gap = Lücke bei a
float-heron-scale = jeder Faktor 10 verlängert einen Balken um dasselbe Stück
float-heron-target = a ± ε
float-heron-floats = Zahlen
float-heron-never = { $value } (die Schleife endet nie)
float-heron-range = Das passt in keine 64-Bit-Gleitkommazahl. Solche Zahlen reichen etwa von 5·10⁻³²⁴ bis 1,8·10³⁰⁸.

## Erzählung

float-heron-intro = Endet Herons Schleife für a = { $area } auch mit Gleitkommazahlen?
    .why = Sie fassen etwa 16 Stellen, zwischen zweien klafft also eine Lücke: bei a { $gap }. Der Fehler soll unter { $epsilon } sein.
float-heron-start = Beginne mit x = { $x }. Das Quadrat verfehlt a um { $error }.
    .why = Die Schleife läuft, solange dieser Fehler mindestens ε = { $epsilon } ist.
float-heron-step = Der Mittelwert ist { $x }; sein Quadrat verfehlt a um { $error }.
    .why = Der Fehler ist noch viele Lücken breit, das Runden fällt kaum ins Gewicht.
float-heron-overflow = x = { $x }, und x · x läuft über: Das Ergebnis ist ∞.
    .why = Bei 1,8·10³⁰⁸ enden die Zahlen. ∞ ist nicht kleiner als ε, also geht es weiter.
float-heron-folded = Die nächsten { $times } Iterationen halbieren x nur, bis auf { $x }.
    .why = y ist so viel kleiner als x, dass x + y auf x gerundet wird.
float-heron-close = Der Mittelwert ist { $x }; sein Quadrat verfehlt a um { $error }.
    .why = Auch x · x wird gerundet. Der Fehler ist also 0 oder mindestens { $gap }.
float-heron-same = Der Mittelwert ist wieder { $x }: x ändert sich nicht.
    .why = Der wahre Mittelwert wird auf die nächste Zahl gerundet, und das ist x selbst.
float-heron-end = Die Schleife endet mit x = { $x }.
    .why = Probe: Der Fehler { $error } ist kleiner als ε = { $epsilon }.
float-heron-lucky = Die Schleife endet mit x = { $x }, denn x · x ergibt genau a.
    .why = Glück gehabt: Schon die Nachbarzahl liegt um { $gap } daneben, ε ist { $epsilon }.
float-heron-endless-gap = Die Schleife endet nie: x steckt fest, der Fehler bleibt { $error }.
    .why = Die Lücken bei a sind { $gap } breit; ε = { $epsilon } lässt nur Volltreffer zu.
float-heron-endless = Die Schleife endet nie: x steckt fest, der Fehler bleibt { $error }.
    .why = Runden kann mehr als eine Lücke von { $gap } kosten, und ε ist nur { $epsilon }.
float-heron-endless-flip = Die Schleife endet nie: x pendelt zwischen { $before } und { $x }.
    .why = Jeder Wert führt zum anderen, und keiner hat einen Fehler unter { $epsilon }.
float-heron-endless-overflow = Die Schleife endet nie: x ist übergelaufen und bleibt ∞.
    .why = a : ∞ ist 0, und der Mittelwert von ∞ und 0 ist wieder ∞.

## Fragen

float-heron-ask = Der Fehler beträgt { $error }. Was geschieht als Nächstes?
    .idea = Zuerst kommt der Test. Scheitert er, wird x nur besser, wenn es eine bessere Zahl gibt.
    .setup = Vergleiche { $error } mit ε = { $epsilon } und dann mit der Lücke { $gap }.
float-heron-choice-changes = x ändert sich
float-heron-choice-stays = x bleibt gleich
float-heron-choice-ends = die Schleife endet
float-heron-slip-above = { $error } ist nicht kleiner als ε = { $epsilon }, also läuft die Schleife weiter.
float-heron-slip-below = { $error } ist kleiner als ε = { $epsilon }, also folgt keine Iteration mehr.
float-heron-slip-room = Der Mittelwert von x und y liegt noch näher an einer anderen Zahl als an x.
float-heron-slip-nearest = Bei exakter Rechnung schon. Hier wird der Mittelwert wieder auf x gerundet.

## Das Programm

float-heron-line-guess = y ← a : x
    .note = y = { $y }
    .why = x ist der Startwert. Der Quotient wird auf eine Gleitkommazahl gerundet.
float-heron-line-test = solange |x · x − a| ≥ ε:
    .yes = { $error } ≥ ε, also weiter
    .no = { $error } < ε: Schluss
    .why = Der Test sieht nur das gerundete Quadrat, nie das wahre.
float-heron-line-mean = x ← (x + y) : 2
    .note = { $times-count ->
        [one] x = { $x }
       *[other] { $times }-mal: x = { $x }
    }
    .why = Die Summe wird gerundet. Beim Halbieren geht nichts weiter verloren.
float-heron-line-other-side = y ← a : x
    .note = y = { $y }
    .why = Auch der Quotient wird gerundet. x · y ist also nicht mehr genau a.

## Nebenrechnung

float-heron-scrap-fits = Dieses Ergebnis hat so wenige Stellen, dass es in eine Gleitkommazahl passt.
float-heron-scrap-exact = Das ist das wahre Ergebnis. Es hat mehr Stellen, als der Computer behält.
float-heron-scrap-stored = gespeichert: { $value }
float-heron-scrap-nearest = Der Computer rechnet mit der nächstgelegenen Gleitkommazahl weiter.
float-heron-scrap-error = Diesen Fehler vergleicht der Test mit ε.

## Die Begründung

float-heron-reason-toy = alle Gleitkommazahlen von 1 bis 16 bei nur 3 Binärstellen
float-heron-reason-digits = Eine Gleitkommazahl hat eine feste Stellenzahl, wo immer das Komma steht.
    .why = Von jeder Zweierpotenz zur nächsten gibt es gleich viele. Die Lücken verdoppeln sich.
float-heron-reason-gap = In Wirklichkeit sind es 53 Binärstellen, und a liegt zwischen { $low } und { $high }.
    .why = Diese Strecke zerfällt in { $count } gleiche Lücken. Jede ist also { $gap } breit.
float-heron-reason-line-gap = Lücke bei a: { $low } : { $count } ≈ { $gap }
float-heron-reason-wider = x · x wird gerundet. Es ist also a selbst oder verfehlt a um mindestens { $gap }.
    .why = ε = { $epsilon } ist schmaler als eine Lücke. Nur ein Volltreffer besteht den Test.
float-heron-reason-narrower = x · x wird auf eine Gleitkommazahl gerundet. Bei a haben sie den Abstand { $gap }.
    .why = ε = { $epsilon } ist breiter, knapp daneben genügt also. Bei großem a ist das anders.
float-heron-reason-endless = Auch x ist gerundet. Hier steht das letzte, das durchfällt, mit Nachbarn.
    .why = Das nächste x hängt nur von diesem ab. Kehrt ein Wert wieder, wiederholt sich alles.
float-heron-reason-ends = Auch x ist eine Gleitkommazahl. Hier steht das letzte mit seinen Nachbarn.
    .why = Das Runden kostet höchstens ein paar Lücken. Ist ε breiter, muss die Schleife enden.
float-heron-reason-cure = Abhilfe: Miss den Fehler an der Größe von a, mit |x · x − a| < ε · a.
    .why = Die Lücken wachsen mit a, und so wächst die Toleranz mit.
float-heron-reason-line-cure = ε · a ≈ { $allowed }
float-heron-reason-ask = Warum kann die Schleife bei großem a hängen, bei kleinem aber nicht?
    .idea = Was wächst mit a, und was bleibt gleich?
    .right = Die Lücken zwischen den Zahlen wachsen mit a, ε aber nicht.
    .right-why = Ist eine Lücke breiter als ε, besteht nur ein Volltreffer den Test.
    .wrong = Sie braucht mehr Iterationen, als ein Computer schafft.
    .wrong-why = Nach ein paar Dutzend ist x so gut, wie es sein kann. Mehr helfen nicht.
    .other = Das Heron-Verfahren ist für große Zahlen falsch.
    .other-why = Mit exakten Brüchen endet es für jedes a. Es liegt am Runden.
float-heron-reason-lucky = Auch x ist eine Gleitkommazahl. Hier steht das letzte mit seinen Nachbarn.
    .why = Die Schleife ist auf einem gelandet, das besteht. Bei so kleinem ε ist das Glück.
float-heron-end-rough = Der Test beendet die Schleife bei x = { $x }, doch das ist ein schlechter Wert.
    .why = ε = { $epsilon } ist nicht klein gegen a. Auch ein weit entferntes Quadrat besteht.
