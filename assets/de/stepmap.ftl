lesson-stepmap = Euklids langsamste Paare
    .summary = Eine Karte zeigt die Divisionen jedes Paars, mit den Fibonacci-Zahlen auf dem langsamsten Strahl.
    .cost = Jede weitere Division verlangt etwa φ-mal so große Zahlen, und φ⁵ ist größer als 10. Es gibt also höchstens fünf Divisionen je Stelle der kleineren Zahl. Im Mittel sind es etwa zwei je Stelle.
    .history = Gabriel Lamé veröffentlichte diese Schranke 1844. Sie ist eine der ersten Laufzeitanalysen und eine frühe Anwendung der Fibonacci-Zahlen. Den Mittelwert bestimmte Heilbronn 1969.

stepmap-example-hundred = Alle Paare bis 100
stepmap-example-small = Klein genug zum Ablesen
stepmap-example-million = Bis zu einer Million
stepmap-not-positive = Die Karte beginnt bei 1 und braucht eine positive Grenze, etwa 100.

stepmap-caption = Divisionen je Paar
stepmap-caption-corner = Divisionen (eine Ecke der Karte)
heat-mean = Mittel

## Erklärungen

stepmap-intro = Welches Paar a > b bis { $n } beschäftigt Euklids Algorithmus am längsten?
    .why = Die Farbe zeigt die Zahl k der Divisionen. Das langsamste Paar bauen wir rückwärts.
stepmap-first = { $pair } ist das kleinste Paar mit a > b und braucht { $count } Division.
    .why = Jede Rechnung endet mit einer Division ohne Rest. Fange dort an.
stepmap-record = { $pair } ist das kleinste Paar, das { $count } Divisionen braucht.
    .why = Auf (a; b) folgt (a + b; a), denn { $division } führt zurück zu { $before }.
stepmap-fibonacci = { $pair } ist das kleinste Paar, das { $count } Divisionen braucht.
    .why = Jede Zahl ist die Summe der beiden vorigen: Das sind die Fibonacci-Zahlen.
stepmap-golden = { $pair } ist das kleinste Paar, das { $count } Divisionen braucht.
    .why = { $ratio }: Die Rekorde nähern sich dem Goldenen Schnitt φ = 1,618…
stepmap-end = Steht die größere Zahl vorn, braucht bis { $n } kein Paar mehr als { $pair }: { $count } { $count-count ->
        [one] Division
       *[other] Divisionen
    }.
    .why = Eine mehr braucht mindestens { $sum }. Steht die kleinere vorn, kommt eine zum Tauschen hinzu.
stepmap-end-none = Hier gibt es kein Paar mit a > b.
    .why = Das einzige Paar ist (1; 1), und dafür genügt eine Division.
stepmap-spot = { $pair } braucht { $count } { $count-count ->
        [one] Division
       *[other] Divisionen
    } bis zum ggT { $gcd }.
    .why = So ist es bei jedem Paar auf diesem Strahl, denn die Quotienten sind gleich.
stepmap-mirrored = { $pair } braucht { $count } { $count-count ->
        [one] Division
       *[other] Divisionen
    } bis zum ggT { $gcd }.
    .why = Die größere Zahl kommt nach vorn, deshalb ist die Karte symmetrisch.

## Fragen

stepmap-ask = Welches ist das kleinste Paar a > b, das { $count } Divisionen braucht?
    .idea = Seine erste Division muss auf { $before } führen, mit möglichst kleinem Quotienten.
    .setup = Der Divisor ist { $b }, der Rest { $rest } und der Quotient 1.
stepmap-slip-order = Die Zahlen stimmen, aber die größere steht vorn.
stepmap-slip-quotient = Das braucht ebenso lange, doch der Quotient 1 gibt ein kleineres Paar.
stepmap-slip-divisor = Das alte a wird zum Divisor und das alte b zum Rest.
stepmap-chain = seine Zahlen, vom Ende her
stepmap-at-least = mindestens

## Der Algorithmus

stepmap-line-start = a, b, k ← 2, 1, 1
    .note = das kleinste Paar
    .why = k zählt die Divisionen des Paars a, b. 2 = 2 · 1 + 0 ist eine einzige.
stepmap-line-test = solange a ≤ n:
    .yes = { $a } ≤ { $n }
    .no = { $a } > { $n }
    .why = Auf der Karte liegen nur Paare bis n.
stepmap-line-record = notiere den Rekord a, b, k
    .note = k = { $k }
    .why = Kein Paar mit kleinerem a braucht so viele Divisionen.
stepmap-line-back = a, b, k ← a + b, a, k + 1
    .note = weiter mit { $a } und { $b }
    .why = Das ist eine von Euklids Divisionen rückwärts, mit dem kleinsten Quotienten, 1.
stepmap-line-return = Ergebnis: letzter Rekord
    .note = die letzte Zeile
    .why = Der nächste liegt außerhalb der Karte.
stepmap-scrap-first = Die erste Division. Alle weiteren sind die des vorigen Rekords.

## Die Begründung

stepmap-reason-squares = Nimm irgendein Paar, etwa { $pair }. Jeder Quotient, hier eine Anzahl von Quadraten, ist mindestens 1.
    .why = Jede Zahl in Euklids Kette ist also mindestens die Summe der nächsten beiden.
stepmap-reason-line-sum = Dividend ≥ Divisor + Rest
stepmap-reason-chain = Lies die Kette vom Ende her. Der ggT ist mindestens 1, die Zahl davor mindestens 2.
    .why = Jede weitere ist mindestens die Summe von zweien, also mindestens die nächste Fibonacci-Zahl.
stepmap-reason-line-least = jede weitere Division verlangt die nächste Fibonacci-Zahl
stepmap-reason-reached = Benachbarte Fibonacci-Zahlen erreichen diese Schranke: Alle Quotienten außer dem letzten sind 1.
    .why = { $a } und { $b } sind also das kleinste Paar, das { $divisions } Divisionen braucht.
stepmap-reason-digits = Fünf Fibonacci-Zahlen weiter ist eine Zahl mehr als zehnmal so groß.
    .why = Euklid braucht also höchstens fünf Divisionen je Stelle der kleineren Zahl.
stepmap-reason-line-digits = Divisionen ≤ 5 · Stellen
stepmap-reason-ask = Was macht ein Paar langsam?
    .idea = Wann schrumpfen die Zahlen am wenigsten?
    .right = Kleine Quotienten.
    .right-why = Beim Quotienten 1 nimmt jede Division so wenig weg wie möglich.
    .wrong = Große Quotienten.
    .wrong-why = Ein großer Quotient nimmt viel auf einmal weg: 100 und 1 brauchen eine Division.
    .other = Dass beide Zahlen prim sind.
    .other-why = Die Primzahlen 97 und 2 brauchen nur zwei Divisionen.
