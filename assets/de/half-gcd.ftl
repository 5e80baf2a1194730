lesson-half-gcd = Der Halb-ggT
    .summary = Die obere Hälfte der Ziffern liefert viele Divisionen, und diese findet man auf dieselbe Weise.
    .cost = Bei sehr langen Zahlen braucht ein Aufruf mit n Stellen etwa zwei Aufrufe mit n/2 Stellen und einige Multiplikationen; bei kurzen folgen noch ein paar kleine. Dauert eine davon M(n), sind es insgesamt etwa M(n) · log n. Mit schneller Multiplikation liegt das weit unter n², lohnt sich aber erst bei Tausenden von Stellen. Die Produkte einer Matrix lassen sich parallel berechnen.
    .history = Arnold Schönhage veröffentlichte das Verfahren 1971 in „Schnelle Berechnung von Kettenbruchentwicklungen“ und verbesserte damit eines von Donald Knuth. Es überträgt Lehmers Idee von 1938 auf jede Größenordnung.

half-gcd-method-half = mit oberen Hälften

half-gcd-example-constants = Die Ziffern von π und e
half-gcd-example-short = Eine Ebene von Aufrufen

half-gcd-calls = Aufrufe mit ihrer Stellenzahl
half-gcd-stack = Das Paar in jeder Tiefe
half-gcd-row-call = halb({ $pair })

## Erklärungen

half-gcd-idea = Euklids erste Quotienten stehen schon in den oberen Ziffern, wie bei Lehmer. Ab 9 Stellen liest ein Aufruf sie dort ab.
half-gcd-enter = Ein neuer Aufruf erhält die oberen { $digits } Ziffern: { $a } und { $b }.
    .why = Eine Division ist sicher, solange der Rest r und b − r mehr als { $floor } Stellen haben.
half-gcd-divide = Teile: { $division }.
    .why = Die gestrichenen Ziffern ändern den Quotienten { $q } nicht: Er gilt auch ungekürzt.
half-gcd-divide-whole = Teile die ungekürzten Zahlen: { $division }.
    .why = Hier ist nichts gestrichen. Dieser Schritt ist immer sicher und führt weiter.
half-gcd-return = Der Aufruf endet und gibt { $count } { $count-count ->
        [one] Division
       *[other] Divisionen
    } als eine Matrix zurück. Der Aufrufer nennt sie N.
half-gcd-return-nothing = Der Aufruf endet ohne eine sichere Division.
half-gcd-stop-small = Der nächste Rest, { $number }, hat höchstens { $floor } Stellen und ist damit unsicher.
half-gcd-stop-close = Der nächste Rest ist { $rest }, und b − r = { $number } hat höchstens { $floor } Stellen: Der Quotient ist unsicher.
half-gcd-stop-zero = Von b ist in diesen Ziffern nichts übrig. Sie verraten den Quotienten nicht.
half-gcd-apply = Der Aufrufer wendet N auf sein längeres Paar an: Aus { $before } Stellen werden { $after }.
    .why = Vier Multiplikationen stehen für { $count } { $count-count ->
        [one] Division
       *[other] Divisionen
    } dieser Länge.

## Der Algorithmus

half-gcd-line-whole-call = wenn a lang: N ← halb(Kopf)
    .yes = die oberen { $top } Ziffern
    .no = kein Aufruf
    .why = Der Kopf ist die obere Hälfte der Ziffern von a, aufgerundet. Nötig sind mindestens 5 und a ≥ b > 0.
half-gcd-line-whole-apply = (a; b) ← N · (a; b)
    .note = a ist jetzt { $a }
    .why = N steht für alle Divisionen, die der Aufruf gefunden hat.
half-gcd-line-whole-divide = (a; b) ← (b; a mod b)
    .note = der Quotient ist { $q }
    .why = Ein gewöhnlicher Schritt nach Euklid. Er ist immer sicher.
half-gcd-line-half = halb(a; b):
    .note = mit { $a }; { $b }
    .why = Der Aufruf hat sein eigenes a und b: die oberen Ziffern beim Aufrufer.
half-gcd-line-floor = f ← ⌊Stellen/2⌋ + 1;  M ← I
    .note = f = { $f }
    .why = f ist die Schwelle: Nur ein Rest mit mehr Stellen ist sicher. Die Matrix M notiert die Divisionen, und I heißt: noch keine.
half-gcd-line-repeat = wiederhole:
    .note = ein weiterer Durchlauf
    .why = Die Schleife endet nur durch eine Rückgabe.
half-gcd-line-call = wenn a lang: N ← halb(Kopf)
    .yes = die oberen { $top } Ziffern
    .no = nur { $top } zum Weitergeben
    .why = Ein Aufruf halbiert seine Stellen etwa. Er bekommt also doppelt so viele, wie a über f hat, höchstens die halbe Anfangslänge.
    .no-why = Ein weiterer Aufruf lohnt erst ab 5 Stellen. Also wird direkt geteilt.
half-gcd-line-apply = (a; b) ← N·(a; b);  M ← N·M
    .note = a ist jetzt { $a }
    .why = N bildet das neue a und b aus Vielfachen der alten. N·M fügt seine Divisionen zu denen dieses Aufrufs hinzu.
half-gcd-line-no-divisor = wenn b = 0: gib M zurück
    .yes = b ist 0
    .no = { $b } ≠ 0
    .why = Durch 0 lässt sich nicht teilen.
half-gcd-line-divide = q, r ← a : b
    .note = { $q } Rest { $r }
    .why = Eine Division auf Probe. Sie zählt nur, wenn der nächste Test es zulässt.
half-gcd-line-doubt = r oder b−r ≤ f Stellen: gib M zurück
    .yes = zu knapp, also zurück
    .no = beide über { $f } Stellen
    .why = r = { $r } und b − r = { $rest }. Bei höchstens { $f } Stellen könnte der Schnitt den Quotienten ändern.
half-gcd-line-move = (a; b) ← (b; r);  merke q in M
    .note = M = { $M }
    .why = Die zwei Zeilen von M sagen, wie a und b aus dem Anfangspaar des Aufrufs entstehen.

## Nebenrechnungen

half-gcd-scrap-count = a hat { $length } Stellen, { $digits } werden weitergegeben. So viele fallen weg.
half-gcd-scrap-cut = Lass die letzten { $dropped } Ziffern von a weg und ebenso viele von b.
half-gcd-scrap-rows = M ändert sich wie das Paar: Zeile 2 rückt auf, die neue Zeile 2 ist Zeile 1 − { $q } · Zeile 2.

## Die Begründung

half-gcd-why-top = Quotienten der Köpfe:
half-gcd-why-whole = der vollen Zahlen:
half-gcd-why-ratio = Euklids Quotienten hängen nur vom Verhältnis von a zu b ab.
    .why = Die unterstrichenen Köpfe haben fast dasselbe Verhältnis wie die vollständigen Zahlen.
half-gcd-why-quotients = Beide Paare beginnen also mit denselben Quotienten. Der Aufruf traut { $count } davon.
    .why = Später können sie abweichen. Vorher muss er aufhören, ohne die übrigen Ziffern zu sehen.
half-gcd-why-line-quotients = verlässliche Quotienten: { $count }
half-gcd-why-matrix = Jeder Rest ist ein Vielfaches von a plus ein Vielfaches von b.
    .why = N enthält diese Faktoren. Jeder mal dem jetzigen a ist höchstens das erste a. Solange a über die Hälfte der Stellen hat, sind sie kürzer als a.
half-gcd-why-error = Bei den vollständigen Zahlen liefert N die kurzen Reste, verschoben, plus einen Fehler.
    .why = Der Fehler ist N mal das Abgeschnittene. Nach links geschoben ist ein Rest mit über { $floor } Stellen größer.
half-gcd-why-same = Die Ergebnisse sind also positiv und fallend: Es sind Euklids eigene Reste.
    .why = Ein langes r bleibt über 0, ein langes b − r hält r unter b. N erledigt alle Divisionen auf einmal.
half-gcd-why-ask = Warum endet der Aufruf, wenn ein Rest höchstens { $floor } Stellen hat?
    .idea = Was weiß der Aufruf nicht über die Zahlen?
    .right = Die weggelassenen Ziffern könnten dann den Quotienten ändern.
    .right-why = Bis dahin ist der Rest größer als alles, was sie hinzufügen oder wegnehmen.
    .wrong = Dann ist der ggT gefunden.
    .wrong-why = Der Aufruf sieht nur die Köpfe. Ihr ggT sagt nichts über die ganzen Zahlen.
    .other = Kürzere Zahlen lassen sich nicht teilen.
    .other-why = Doch. Aber der Quotient wäre vielleicht nicht der der ganzen Zahlen.
