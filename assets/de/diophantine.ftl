lesson-diophantine = Diophantische Gleichungen
    .summary = a·x + b·y = c ganzzahlig lösen: Wo trifft eine Gerade die Punkte des Gitters?
    .cost = Ein Durchlauf des erweiterten Algorithmus und ein paar Multiplikationen. Wer x = 0, 1, 2, … durchprobiert, braucht bis zu b : g Versuche.
    .history = Solche Gleichungen heißen nach Diophant von Alexandria, obwohl er Brüche zuließ. Aryabhata gab 499 ein allgemeines Verfahren an, später „Zerkleinerer“ genannt, weil es die Koeffizienten immer kleiner macht. Indische Astronomen rechneten damit an den Umlaufzeiten der Planeten.

diophantine-example-coins = 7 mit Münzen zu 3 und 2 bezahlen
diophantine-example-none = Vorbei an allen Punkten
diophantine-example-shared = Ein gemeinsamer Teiler
diophantine-example-rising = Eine steigende Gerade
diophantine-example-upright = Ein Koeffizient ist 0
diophantine-example-large = Weit entfernte Lösungen

diophantine-values = { $left } an jedem Punkt
diophantine-answer-all = jedes Paar ganzer Zahlen
diophantine-answer-never = keine Lösung, denn die linke Seite ist immer 0
diophantine-answer-none = keine Lösung, denn der ggT { $gcd } teilt { $c } nicht
diophantine-renamed = Hier steht x für { $first } und y für { $second }.

## Erklärungen

diophantine-intro = Für welche ganzen Zahlen x und y ist { $left } gleich { $c }?
    .why = Das sind Gitterpunkte dieser Geraden. Zuerst findet Euklid den kleinsten positiven Wert der linken Seite.
diophantine-intro-no-line = Für welche ganzen Zahlen x und y ist { $left } gleich { $c }?
    .why = Beide Koeffizienten sind 0, die Gleichung beschreibt also keine Gerade.
diophantine-row = Euklids nächster Rest ist { $u } − { $q } · { $v } = { $r }. Zieh die Zeilen genauso ab.
    .why = x = { $x } und y = { $y }.
diophantine-gcd = Der kleinste positive Wert ist { $gcd }. Er wird bei { $point } erreicht.
    .why = Er ist der ggT von { $a } und { $b } und teilt deshalb jeden Wert von { $left }.
diophantine-gcd-zero = Der ggT von 0 und 0 ist 0.
    .why = Die linke Seite ist für alle x und y gleich 0.
diophantine-test = { $c } = { $factor } · { $gcd } ist ein Vielfaches des ggT, also gibt es Lösungen.
    .why = Kann { $left } den Wert { $gcd } annehmen, dann auch jedes Vielfache davon.
diophantine-test-fails = Es gibt keine Lösung, denn der ggT { $gcd } teilt { $c } nicht.
    .why = { $left } springt von { $below } auf { $above }. Die Gerade läuft zwischen den Punkten durch.
diophantine-test-always = Auch die rechte Seite ist { $c }.
    .why = Die Gleichung lautet also 0 = 0 und ist immer wahr.
diophantine-test-never = Es gibt keine Lösung.
    .why = Die Gleichung lautet für alle x und y: 0 = { $c }.
diophantine-scale = Multipliziere { $from } mit { $factor }: Der Punkt { $to } liegt auf der Geraden.
    .why = Für den Wert gilt derselbe Faktor: Aus { $gcd } wird { $c }.
diophantine-scale-one = Der Punkt { $to } liegt schon auf der Geraden.
    .why = Sein Wert { $gcd } ist der gesuchte. Es muss also nichts gestreckt werden.
diophantine-direction = Ändere x um den Koeffizienten von y und y um minus den von x, beide durch { $gcd } geteilt: { $step }.
    .why = Dieser Schritt führt zur nächsten Lösung: Ein Summand wächst um { $gain }, der andere sinkt um { $gain }.
diophantine-direction-free-x = Der Schritt { $step } führt von einer Lösung zur nächsten.
    .why = x wird mit 0 multipliziert und darf deshalb jede ganze Zahl sein.
diophantine-direction-free-y = Der Schritt { $step } führt von einer Lösung zur nächsten.
    .why = y wird mit 0 multipliziert und darf deshalb jede ganze Zahl sein.
diophantine-shift = Gehe { $times } { $times-count ->
        [one] Schritt
       *[other] Schritte
    } vor, zum kleinsten x ≥ 0. Jede Lösung ginge, aber diese ist üblich.
    .why = x = { $x } und y = { $y }.
diophantine-shift-back = Gehe { $times } { $times-count ->
        [one] Schritt
       *[other] Schritte
    } zurück, zum kleinsten x ≥ 0. Jede Lösung ginge, aber diese ist üblich.
    .why = x = { $x } und y = { $y }.
diophantine-end = Die Lösungen sind { $all } für jede ganze Zahl k.
    .why = Probe mit k = 0: { $sum } = { $c }.
diophantine-end-all = Jedes Paar ganzer Zahlen ist eine Lösung.
    .why = Die Lösungen füllen das ganze Gitter, nicht nur eine Gerade darin.

## Fragen

diophantine-ask-test = Wie viele ganzzahlige Lösungen hat { $left } = { $c }?
    .idea = Die Werte von { $left } sind genau die Vielfachen von { $gcd }.
    .setup = Ist { $c } durch { $gcd } teilbar?
diophantine-choice-none = keine
diophantine-choice-one = genau eine
diophantine-choice-many = unendlich viele
diophantine-slip-divides = { $gcd } teilt { $c }. Der Punkt für { $gcd } lässt sich also passend strecken.
diophantine-slip-one = Von jeder Lösung führt ein Schritt zur nächsten. Es ist also nie nur eine.
diophantine-slip-fractions = Die Gerade hat unendlich viele Punkte, aber keinen im Gitter: { $gcd } teilt { $c } nicht.
diophantine-ask-scale = { $from } ergibt { $gcd }. Finde einen Punkt, der { $c } ergibt.
    .idea = Werden x und y mit einer Zahl multipliziert, dann auch der Wert.
    .setup = Multipliziere beide Koordinaten mit { $c } : { $gcd } = { $factor }.
diophantine-slip-factor = Der Punkt ergibt { $gcd }, nicht 1. Multipliziere also mit { $c } : { $gcd }.
diophantine-slip-both = x stimmt, aber y muss sich auch ändern.
diophantine-ask-direction = Welches ist der kürzeste Gitterschritt (dx; dy), der den Wert nicht ändert?
    .idea = Was x hinzufügt, muss y wegnehmen. Nimm { $a } und { $b } über Kreuz und kürze.
    .setup = x wächst um { $size } : { $gcd }. Ändere y so, dass die Summe 0 ist.
diophantine-slip-long = Dieser Schritt erhält den Wert, überspringt aber Lösungen. Teile ihn durch { $gcd }.
diophantine-slip-sign = Die beiden Änderungen müssen sich aufheben. y geht also in die andere Richtung.
diophantine-slip-crossed = Es geht über Kreuz: Der Schritt von x kommt von { $b }, der von y von { $a }.
diophantine-ask-shift = Gehe von { $from } in Schritten um { $step }. Welche Lösung hat das kleinste x ≥ 0?
    .idea = Gehe vor oder zurück, bis x mindestens 0 und kleiner als { $dx } ist.
    .setup = Addiere { $times }-mal { $step } zu { $from }.
diophantine-slip-further = Das ist eine Lösung, aber auch einen Schritt davor ist x nicht negativ.
diophantine-slip-negative = Das ist eine Lösung, aber ihr x ist negativ. Gehe einen Schritt weiter.
diophantine-ask-row = Welche x und y ergeben Euklids nächsten Rest, { $r }?
    .idea = Nimm die vorletzte Zeile minus { $q }-mal die letzte.
    .setup = Rechne { $from } − { $q } · { $by }.

## Der Algorithmus

diophantine-line-test = solange ein Rest bleibt:
    .yes = ja, also weiter
    .no = der nächste ist 0
    .why = Jede Zeile hat einen Punkt und seinen Wert a · x + b · y. Die Werte sind Euklids Reste.
diophantine-line-row = x, y ← Euklids nächste Zeile
    .note = { $r } bei ({ $x }; { $y })
    .why = Das ist die vorletzte Zeile minus q-mal die letzte, wie im erweiterten Algorithmus.
diophantine-line-gcd = g, x, y ← die letzte Zeile
    .note = { $g } bei ({ $x }; { $y })
    .why = Der letzte Wert vor der 0 ist g, der ggT von a und b.
diophantine-line-unsolvable = wenn c mod g ≠ 0: keine Lösung
    .yes = { $g } teilt { $c } nicht
    .no = { $g } teilt { $c }
    .why = c ist die rechte Seite. Jeder Wert der linken Seite ist ein Vielfaches von g.
diophantine-line-no-line = wenn a = b = 0: alle Paare
    .note = beide sind 0
    .why = Die Gleichung lautet 0 = 0.
diophantine-line-scale = x, y ← (c:g)·x, (c:g)·y
    .note = mal { $factor }
    .why = Aus dem Wert g wird c. Also ist ({ $x }; { $y }) eine Lösung.
diophantine-line-direction = dx, dy ← ±(b:g; −a:g)
    .note = ({ $dx }; { $dy })
    .why = Das Teilen durch g macht den Schritt so kurz wie möglich. Das Vorzeichen führt nach rechts.
diophantine-line-shift = gehe zum kleinsten x ≥ 0
    .yes = nach ({ $x }; { $y })
    .no = nichts zu tun
    .why = Ganze Schritte um dx ändern x, aber nicht seinen Rest beim Teilen durch dx.
diophantine-line-return = Ergebnis: x + k·dx, y + k·dy
    .note = für jedes ganze k
    .why = Jedes k gibt eine weitere Lösung, und andere gibt es nicht.

## Nebenrechnungen

diophantine-scrap-scale = Beide Koordinaten werden mit demselben Faktor multipliziert.
diophantine-scrap-crossed = Über Kreuz und mit einem Minus heben sich die Produkte auf. Der Wert bleibt also.
diophantine-scrap-follow = Der Quotient sagt, um wie viele Schritte x zu weit rechts liegt, oder negativ: links. y folgt.

## Die Begründung

diophantine-reason-multiples = { $a } und { $b } sind Vielfache ihres ggT { $g }, also auch jeder Wert von { $left }.
    .why = Was x und y auch sind: { $g } lässt sich ausklammern.
diophantine-reason-between = { $c } ist kein Vielfaches von { $g }. Kein Gitterpunkt hat also diesen Wert.
    .why = Die Gerade läuft zwischen zwei Punktreihen. Für jedes Vielfache von { $g } fände Euklid einen.
diophantine-reason-stretch = Der erweiterte Algorithmus findet einen Punkt mit dem Wert { $g } selbst.
    .why = Mal { $factor } genommen hat er den Wert { $c }. So wird jedes Vielfache von { $g } erreicht.
diophantine-reason-cancel = Zwischen zwei Lösungen bleibt der Wert gleich. Die Änderungen heben sich also auf.
    .why = Nenne sie dx und dy und teile ihre Gleichung durch { $g }.
diophantine-reason-shortest = { $b } teilt also { $a } · dx. Weil es zu { $a } teilerfremd ist, teilt es dx.
    .why = x kann sich nur um Vielfache von { $dx } ändern. Unsere Schritte lassen keine Lösung aus.
diophantine-reason-ask = Für welche c hat 6x + 10y = c ganzzahlige Lösungen?
    .idea = Was haben alle Werte der linken Seite gemeinsam?
    .right = für jedes gerade c
    .right-why = Der ggT ist 2, und die Werte sind genau seine Vielfachen.
    .wrong = nur für c = 2
    .wrong-why = Eine Lösung für 2 ergibt verdoppelt eine für 4.
    .other = nur für Vielfache von 30
    .other-why = 30 ist das kgV. Aber 6 · 2 + 10 · (−1) = 2.
