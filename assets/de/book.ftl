## Reading a line

notebook-too-long = Das ist zu lang für eine Zeile.
notebook-unknown-sign = „{ $sign }“ hat in einer Rechnung keine Bedeutung.
notebook-no-line = Das ist weder eine Zeile dieses Verfahrens noch eine Gleichung.
notebook-count = Tippe { $count } Werte, für jedes ? einen, mit Leerzeichen dazwischen.
notebook-sample = Schreibe wie in diesem Beispiel:  { $line }
notebook-false = Rechne nach: { $left } ist nicht { $right }.
notebook-false-division = Das kommt bei { $a } geteilt durch { $b } nicht heraus. Mach die Probe.
notebook-not-needed = Das stimmt, bringt dich aber nicht weiter. { $hint }
notebook-remainder = Rest
notebook-gcd = ggT
notebook-lcm = kgV

## What to do

book-divide = Dividiere mit Rest.
book-gcd = Bestimme den ggT mit dem euklidischen Algorithmus.
book-gcd-subtract = Bestimme den ggT durch Wechselwegnahme.
book-lcm = Bestimme das kgV mit Vielfachenreihen.
book-gcd-factors = Bestimme den ggT mit der Primfaktorzerlegung.
book-lcm-factors = Bestimme das kgV mit der Primfaktorzerlegung.
book-lcm-fractions = Mache die Brüche gleichnamig und bestimme ihr kgV.
book-factor = Zerlege in Primfaktoren oder zeige, dass es eine Primzahl ist.
book-sieve = Streiche der Reihe nach die Vielfachen jeder Primzahl und gib die Primzahlen an.
book-heron = Verbessere den Näherungswert x mit dem Heron-Verfahren. Runde auf { $places } Nachkommastellen.
book-heron-task = { $root } ab x = { $start }, { $steps } { $steps-count ->
        [one] Schritt
       *[other] Schritte
    }
book-strikes = Vielfache von { $prime }: { $multiples }
book-primes = Primzahlen: { $primes }
book-is-prime = { $number } ist eine Primzahl.

## Hints

book-hint-multiple = Suche das größte Vielfache von { $b }, das nicht größer ist als { $a }.
book-hint-difference = Der Rest ist das, was vom Vielfachen bis zur Zahl fehlt.
book-hint-division = Erst, wie oft es hineinpasst, dann, was übrig bleibt.
book-hint-euclid = Teile { $a } mit Rest durch { $b }.
book-hint-subtract = Ziehe die kleinere der beiden Zahlen von der größeren ab.
book-hint-gcd = Es bleibt nichts übrig. Der ggT ist die letzte Zahl vor der 0.
book-hint-list = Addiere immer wieder { $number }, bis zu einer Zahl, die in allen Reihen vorkommt.
book-hint-lcm = Es ist die erste Zahl, die in jeder Reihe steht.
book-hint-primes = Schreibe die Zahl als Produkt, in dem jeder Faktor eine Primzahl ist.
book-hint-shared = Nimm jede Primzahl so oft, wie sie in allen Zahlen vorkommt.
book-hint-all = Nimm jede Primzahl so oft, wie sie in einer der Zahlen höchstens vorkommt.
book-hint-split = Probiere 2, 3, 5, 7 und so weiter, bis eine aufgeht oder ihr Quadrat zu groß ist.
book-hint-collect = Sammle die gefundenen Primzahlen. Ging keine auf, ist die Zahl selbst eine.
book-hint-strike = Nenne die Vielfachen von { $prime }, die noch stehen, ohne { $prime } selbst. Drei Punkte dürfen die Mitte ersetzen.
book-hint-left = Die Primzahlen sind alle Zahlen über 1, die nicht gestrichen sind.
book-hint-side = Mit der Seite y muss das Produkt aller Seiten wieder { $volume } sein. Dividiere also.
book-hint-mean = Das neue x ist der Mittelwert aller Seiten: erst addieren, dann teilen.
book-hint-denominator = Der Hauptnenner ist das kgV der Nenner.
book-hint-expand = Erweitere Zähler und Nenner mit derselben Zahl.
book-hint-numerators = Beide zählen jetzt dieselben Teile. Bilde das kgV der Anzahlen.
book-hint-parts = Dieses kgV zählt Teile. Schreibe es über den Nenner { $below }.

## What is no mistake, but no answer yet

book-one-number = Die Antwort ist eine einzige Zahl.
book-two-numbers = Gib Quotient und Rest an, etwa 3 R 2.
book-a-product = Gib ein Produkt an, etwa 2 * 3 * 3, oder schreibe „prim“.
book-a-list = Zähle alle Primzahlen auf, mit Leerzeichen dazwischen.
book-work-out = Rechne es aus: Die Zeile endet mit = und einer Zahl.
book-which-list = Sag, wessen Vielfache das sind: Beginne etwa mit „{ $number }:“.
book-gcd-first = Zeige erst die Rechnung, bis kein Rest mehr bleibt.
book-gcd-is-over = Es blieb kein Rest, die Rechnung ist also fertig. Gib die Antwort.
book-lists-first = Schreibe erst Vielfache auf.
book-split-first = Zerlege erst { $factor } in Primfaktoren.
book-try-first = Zeige erst eine Division, die du probiert hast, etwa 29 : 3 = 9 R 2.
book-try-too = Das zeigt es noch nicht. Probiere auch { $divisor }.
book-list-on = Setze eine Reihe fort, bis diese Zahl darin steht.
book-strike-on = So weit richtig. Schreibe in derselben Zeile weiter bis { $last }. Drei Punkte dürfen die Mitte ersetzen.
book-side-first = Das ist das nächste x. Zeige erst die Division, die die andere Seite y ergibt.
book-brackets = Das Ergebnis stimmt, aber die Summe braucht Klammern, denn sie wird ganz geteilt.
book-strike-first = Streiche erst die Vielfachen jeder Primzahl, deren Quadrat in der Liste steht.
book-iterate-first = Zeige erst die Rechnung: { $steps } { $steps-count ->
        [one] Schritt fehlt
       *[other] Schritte fehlen
    } noch.

## Diagnoses

book-slip-quotient = { $q } · { $b } ist { $product }. Gesucht ist das größte Vielfache von { $b }, das nicht größer ist als { $a }.
book-slip-on-with-quotient = Der Quotient zählt nur und wird nicht mehr gebraucht. Weiter geht es mit { $a } und { $b }.
book-slip-old-dividend = { $dividend } ist erledigt. Als Nächstes wird der letzte Divisor geteilt: { $a } durch { $b }.
book-slip-pair = Die beiden Zahlen, um die es jetzt geht, sind { $a } und { $b }.
book-slip-lcm = Das ist das kleinste gemeinsame Vielfache. Ein Teiler muss in jede Zahl hineinpassen.
book-slip-no-divisor = { $given } ist kein Teiler von { $number }.
book-slip-smaller-divisor = { $given } ist ein gemeinsamer Teiler, aber es gibt einen größeren.
book-slip-no-multiple = { $given } ist kein Vielfaches von { $number }.
book-slip-list = Nach { $before } kommt { $before } + { $number }, und das ist nicht { $given }.
book-slip-product = Mach die Probe: { $product } ergibt { $made }, nicht { $whole }.
book-slip-composite = { $factor } ist keine Primzahl: { $prime } ist ein Teiler.
book-slip-does-divide = Doch, es geht auf: { $number } ist { $divisor } · { $times }.
book-slip-rounding = Prüfe die Rundung. Mit zwei Stellen mehr ist es { $value }.
book-slip-one = Eine Primzahl hat genau zwei Teiler. Die Primzahlen beginnen also bei 2.
book-slip-beyond = { $number } steht nicht mehr in der Liste, die bei { $last } endet.
book-slip-missing = { $prime } fehlt. Keine kleinere Primzahl streicht diese Zahl.
book-slip-struck-striker = { $number } ist keine Primzahl. Nur Primzahlen streichen, denn für die anderen bleibt nichts übrig.
book-slip-left-standing = { $multiple } steht noch, obwohl es { $prime } · { $times } ist.
book-slip-sum = Das ist die Summe der Seiten. Für den Mittelwert wird sie durch { $count } geteilt.
book-slip-bracket = Nur die letzte Seite wurde durch { $count } geteilt. Erst addieren, dann teilen.
book-slip-two-sides = Das ist der Mittelwert von zwei Seiten, es sind aber { $count }. Alle bis auf eine sind x.
book-slip-upside-down = Andersherum: Geteilt wird { $volume }.
