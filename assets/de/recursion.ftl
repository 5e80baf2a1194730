setting-recursive = Als Funktion, die sich selbst aufruft, mit ihrem Aufrufstapel

recursion-stack = Aufrufstapel
recursion-buried = noch { $count } darunter
recursion-passes = { $call } erhält { $value } von { $inner } und gibt den Wert weiter.
    .why = Jener Aufruf hat den Stapel verlassen. Dieser ist nun auch fertig.
recursion-adds = { $call } macht weiter, wo er wartete, und gibt { $value } zurück.
    .why = Der Aufruf hat sich seinen Faktor gemerkt und setzt ihn vor das Erhaltene.
recursion-unwound = Alle { $times } wartenden Aufrufe kehren zurück. { $conclusion }
recursion-cost = { $count } { $count-count ->
        [one] Aufruf
       *[other] Aufrufe
    }

## Euklid

lesson-recursive-gcd = Euklid, rekursiv
    .summary = Eine Funktion, die sich selbst mit einem kleineren Paar aufruft, und der Stapel wartender Aufrufe.
    .cost = Jedem Schleifendurchlauf entspricht ein Aufruf, und jeder belegt Platz auf dem Stapel. Beim Dividieren sind es wenige. Beim Subtrahieren braucht das Paar (10⁶; 1) eine Million Aufrufe; in vielen Sprachen läuft der Stapel dann über. Da nach dem Selbstaufruf nichts mehr zu tun ist, kann ein Compiler daraus die Schleife machen.
    .history = Euklid beschrieb eine Wiederholung, keine Funktion. Programmiersprachen lernten die Rekursion um 1960, mit Lisp und Algol 60. Friedrich L. Bauer und Klaus Samelson hatten das Kellerprinzip 1957 zum Patent angemeldet.

recursive-gcd-method-divide = mit Division
recursive-gcd-method-subtract = Wechselwegnahme
recursive-gcd-example-classic = Vier Aufrufe
recursive-gcd-example-subtracting = Mit Subtraktion
recursive-gcd-example-three = Drei Zahlen
recursive-gcd-example-deep = Eine Million Aufrufe tief


recursive-gcd-idea = Die Funktion gibt ein kleineres Paar an sich selbst weiter und wartet. Die wartenden Aufrufe liegen auf einem Stapel, der jüngste oben.
recursion-anew = Der Stapel ist wieder leer. Rufe { $call } auf.
    .why = Der bisherige ggT vertritt alle Zahlen, die schon erledigt sind.
recursive-gcd-divide = { $a } : { $b } lässt den Rest { $r }. Rufe also { $call } auf und warte.
    .why = Das neue Paar hat dieselben gemeinsamen Teiler, also auch denselben ggT.
recursive-gcd-swap = { $a } : { $b } lässt den Rest { $r }. Rufe also { $call } auf und warte.
    .why = Dieser Aufruf vertauscht nur die Zahlen, damit die größere vorn steht.
recursive-gcd-subtract = { $from } − { $amount } = { $difference }. Rufe also { $call } auf und warte.
    .why = Das neue Paar hat dieselben gemeinsamen Teiler, also auch denselben ggT.
recursive-gcd-folded = { $times } Aufrufe ziehen jeweils { $amount } ab. Der letzte ist { $call }.
    .why = Alle warten auf dem Stapel. Bei zu vielen läuft ein echter Stapel über.
recursive-gcd-base = { $call } enthält eine 0 und liefert ohne weiteren Aufruf { $gcd }.
    .why = Das ist der Basisfall. Ohne ihn nähmen die Aufrufe kein Ende.

recursive-gcd-ask-divide = Was ruft { $call } auf?
    .idea = Die zweite Zahl rückt nach vorn, dahinter kommt der Rest.
    .setup = Teile { $a } durch { $b } und nimm den Rest.
recursive-gcd-ask-subtract = Was ruft { $call } auf?
    .idea = Die kleinere Zahl wird von der größeren abgezogen. Beide behalten ihren Platz.
    .setup = Berechne die Differenz von { $a } und { $b }.
recursive-gcd-slip-order = Die Zahlen stimmen, aber das Programm übergibt sie andersherum.
recursive-gcd-slip-quotient = Das ist der Quotient. Der nächste Aufruf bekommt den Rest.

## Heron

lesson-recursive-heron = Heron, rekursiv
    .summary = Jeder Aufruf verbessert den Näherungswert und reicht ihn weiter, bis er genau genug ist.
    .cost = Es gibt einen Aufruf mehr, als die Schleife Durchläufe hat: fünf für √2 mit ε = 10⁻⁸. Der Stapel bleibt niedrig, außer der Startwert ist sehr schlecht, denn dann wird er nur jedes Mal halbiert.
    .history = Schon Heron riet, dieselben Schritte mit dem neuen Wert zu wiederholen, wenn man es genauer braucht. Das Lehrbuch „Structure and Interpretation of Computer Programs“ (1985) machte diese Rekursion zu einem seiner ersten Beispiele.

recursive-heron-example-classic = Die Wurzel aus 2
recursive-heron-example-guess = Mit gutem Startwert
recursive-heron-example-deep = Schlechter Start, hoher Stapel

recursive-heron-call = besser({ $arguments })

recursive-heron-intro = Wie groß ist { $root }? Rufe { $call } auf, mit { $x } als Startwert.
    .why = Ist der Wert nicht genau genug, erhält der nächste Aufruf einen besseren.
recursive-heron-side = Dieser Aufruf berechnet die andere Seite: y = { $area } : { $x } { $is } { $y }.
    .why = Jeder Aufruf hat sein eigenes x und y. Die der wartenden bleiben erhalten.
recursive-heron-mean = { $x } ist nicht genau genug. Rufe also { $call } auf und warte.
    .why = Das ist der Mittelwert von { $x } und { $y }, und dazwischen liegt { $root }.
recursive-heron-folded = { $times } Aufrufe halbieren x nur. Der letzte ist { $call }.
    .why = Die andere Seite ist so kurz, dass sie am Mittelwert nichts ändert.
recursive-heron-base = { $x } besteht den Test, also gibt dieser Aufruf den Wert zurück.
    .why = Das ist der Basisfall. Ohne ihn nähmen die Aufrufe kein Ende.


## Primfaktoren

lesson-recursive-factor = Primfaktoren, rekursiv
    .summary = Der erste Faktor, dann die Faktoren des Quotienten: Die Antwort wächst auf dem Rückweg.
    .cost = Die Divisionen sind dieselben wie in der Schleife. Zu jedem Primfaktor gehört ein Aufruf, und jeder halbiert n mindestens; eine Zahl unter 2⁶⁴ braucht also weniger als 64. Hier wird der Stapel wirklich gebraucht: Er bewahrt die Faktoren auf.
    .history = Euklid zeigte, dass jede zusammengesetzte Zahl einen Primteiler hat, indem er zu immer kleineren Teilern überging (Elemente VII.31). Ein solcher Abstieg kann nicht ewig dauern, und aus demselben Grund endet eine Rekursion.

recursive-factor-method-odd = mit 2 und ungeraden Teilern
recursive-factor-method-primes = mit Primteilern
recursive-factor-example-classic = Vier verschiedene Primzahlen
recursive-factor-example-repeats = Mehrfache Faktoren
recursive-factor-example-prime = Eine Primzahl: nur ein Aufruf

recursive-factor-call = zerlege({ $arguments })

recursive-factor-idea = { $call } sucht ab d = 2 die kleinste. Die übrigen findet ein weiterer Aufruf.
recursive-factor-waits = Dieser Aufruf merkt sich die { $factor } und wartet auf { $call }.
recursive-factor-base = Das ist der Basisfall: Eine Primzahl liefert sich selbst zurück.
recursive-factor-example-negative = Eine negative Zahl

## Die Programme

recursion-line-return = gib v zurück
    .note = { $v } kam zurück
    .why = Der innere Aufruf ist fertig. Dieser macht mit seinen eigenen Variablen weiter.
recursive-gcd-line-head = ggT(a; b):
    .note = a = { $a }, b = { $b }
    .why = Hier beginnt ein neuer Aufruf, mit eigenem a und eigenem b.
recursive-gcd-line-base = wenn b = 0: gib a zurück
    .yes = b ist 0: liefere { $a }
    .no = { $b } ≠ 0, also weiter
    .why = Eine Aufgabe ohne weiteren Aufruf heißt Basisfall. Beim ggT ist das b = 0.
recursive-gcd-line-call = v ← ggT(b; r)
    .note = Aufruf mit { $b } und { $r }
    .why = Dieser Aufruf wartet hier. Der Wert, der zurückkommt, landet in v.
recursive-gcd-line-zero = wenn a · b = 0: gib a + b zurück
    .yes = eine ist 0: liefere die andere
    .no = keine ist 0
    .why = Das prüft auf den Basisfall, der keinen Aufruf braucht. Ist eine 0, so ist die Summe die andere.
recursive-gcd-line-from-a = wenn a > b: v ← ggT(a − b; b)
    .yes = { $times-count ->
        [one] { $a } − { $b } = { $difference }
       *[other] { $times } Aufrufe: { $difference }
    }
    .no = { $a } ≤ { $b }, also nein
    .why = Die kleinere Zahl wird von der größeren abgezogen. Dieser Aufruf wartet auf v.
recursive-gcd-line-from-b = sonst: v ← ggT(a; b − a)
    .note = { $times-count ->
        [one] { $b } − { $a } = { $difference }
       *[other] { $times } Aufrufe: { $difference }
    }
    .why = Die kleinere Zahl wird von der größeren abgezogen. Dieser Aufruf wartet auf v.
recursive-heron-line-head = besser(x):
    .note = x { $is } { $x }
    .why = Hier beginnt ein neuer Aufruf mit eigenem Näherungswert x. Die Fläche a bleibt.
recursive-heron-line-head-counting = besser(x; n):
    .note = x { $is } { $x }, n = { $n }
    .why = Hier beginnt ein neuer Aufruf mit eigenem x. n zählt die Verbesserungen.
recursive-heron-line-error = wenn |x² − a| < ε: gib x zurück
    .yes = { $error }: unter ε
    .no = { $error } ≥ ε, also weiter
    .why = Geprüft wird der Basisfall: x² weicht um weniger als die Toleranz ε = { $epsilon } von a ab.
recursive-heron-line-gap = wenn |x − y| < δ: gib x zurück
    .yes = { $gap }: unter δ
    .no = { $gap } ≥ δ, also weiter
    .why = Geprüft wird der Basisfall: x und y schließen die Wurzel enger als δ = { $delta } ein.
recursive-heron-line-steps = wenn n = N oder x = y: gib x zurück
    .yes = Schluss bei n = { $n }
    .no = { $n } < { $steps }, also weiter
    .why = Geprüft wird der Basisfall: Es gab N = { $steps } Verbesserungen, oder x ist die Wurzel.
recursive-heron-line-error-or-steps = wenn |x² − a| < ε oder n = N: gib x zurück
    .yes = Schluss bei n = { $n }
    .no = weder noch, also weiter
    .why = Geprüft wird der Basisfall: x² verfehlt a um weniger als { $epsilon }, oder n ist { $steps }.
recursive-heron-line-error-or-gap = wenn |x² − a| < ε oder |x − y| < δ: gib x zurück
    .yes = eines ist klein genug
    .no = weder noch, also weiter
    .why = Basisfall: x² verfehlt a um weniger als { $epsilon }, oder y das x um weniger als { $delta }.
recursive-heron-line-call = v ← besser((x + y) : 2)
    .note = Aufruf mit { $mean }
    .why = Dieser Aufruf wartet hier. Der Wert, der zurückkommt, landet in v.
recursive-heron-line-call-counting = v ← besser((x + y) : 2; n + 1)
    .note = Aufruf mit { $mean }
    .why = Dieser Aufruf wartet hier. Der Wert, der zurückkommt, landet in v.
recursive-factor-line-head = zerlege(n; d):
    .note = n = { $n }, d = { $d }
    .why = Hier beginnt ein neuer Aufruf. Er erfährt d, denn Kleineres teilt sein n nicht.
recursive-factor-line-sign = wenn n < 0: v ← zerlege(−n; d)
    .note = Aufruf mit { $size }
    .why = Primzahlen sind positiv. Dieser Aufruf merkt sich das Vorzeichen und wartet.
recursive-factor-line-signed = gib [−1] + v zurück
    .note = { $value }
    .why = Der innere Aufruf ist fertig, und dieser setzt das Vorzeichen vor dessen Wert.
recursive-factor-line-call = v ← zerlege(n : d; d)
    .note = { $times-count ->
        [one] Aufruf mit { $quotient }
       *[other] { $times } Aufrufe: { $quotient }
    }
    .why = Dieser Aufruf wartet hier. Der nächste beginnt beim selben d, es kann wieder aufgehen.
recursive-factor-line-product = gib [d] + v zurück
    .note = { $value }
    .why = Der innere Aufruf ist fertig. Dieser hat wieder sein d = { $d } und setzt es vor die Liste v.
recursive-factor-line-base = gib [n] zurück, [] bei 1
    .note = { $n } bleibt übrig
    .why = Das ist der Basisfall: Kein Teiler wurde gefunden, also folgt kein Aufruf mehr.

## Die Begründungen

recursion-reason-line-ends = Die Aufrufe enden.
recursion-reason-all = Dasselbe gilt der Reihe nach für jeden Aufruf darunter.
    .why = Also stimmt auch der erste, { $call }. Diese Schlussweise heißt Induktion.
recursion-reason-ask = Eine Funktion ruft sich selbst auf. Warum dreht sie sich nicht im Kreis?
    .idea = Vergleiche jeden Aufruf auf dem Stapel mit dem darunter.
    .right = Jede Aufgabe ist leichter, und die leichteste braucht keinen Aufruf.
    .right-why = So wird der Basisfall erreicht, und von dort kommen die Antworten zurück.
    .wrong = Der Computer bricht nach einer Weile ab.
    .wrong-why = Das wäre ein Stapelüberlauf ohne Antwort. Die Funktion hört von selbst auf.
    .other = Der innere Aufruf bekommt dieselben Zahlen und kennt die Antwort.
    .other-why = Mit denselben Zahlen riefe er sich ewig auf. Sieh dir den Stapel an.
recursive-gcd-reason-remainders = Erstens enden die Aufrufe. Jedes neue b ist ein Rest, also kleiner als das alte.
    .why = Es kann nicht ewig fallen und erreicht die 0. Dort folgt kein Aufruf mehr.
recursive-gcd-reason-sums = Erstens enden die Aufrufe. Jede Subtraktion verkleinert die Summe a + b.
    .why = Sie kann nicht ewig fallen. Eine Zahl wird 0, und dort folgt kein Aufruf mehr.
recursive-gcd-reason-base = Zweitens stimmt der Basisfall: { $call } ist { $gcd }.
    .why = Jede Zahl teilt 0, und der größte Teiler von { $gcd } ist { $gcd } selbst.
recursive-gcd-reason-step = Drittens stimmt { $caller }, wenn { $call } stimmt, und das wissen wir.
    .why = Zieht man eine Zahl von der anderen ab, bleiben die gemeinsamen Teiler gleich.
recursive-heron-reason-end = Erstens enden die Aufrufe. Neben jedem steht der Abstand von x und y.
    .why = Er halbiert sich mindestens, mit { $root } darin. Irgendwann gelingt also der Test.
recursive-heron-reason-base = Zweitens stimmt der Basisfall: { $x } hat den Test bestanden.
    .why = Der Wert liegt also so nah an { $root } wie verlangt.
recursive-heron-reason-step = Drittens gibt der Aufruf darunter unverändert zurück, was er erhält.
    .why = Auch sein Wert ist also gut, obwohl sein eigenes x es nicht war.
recursive-factor-reason-end = Erstens enden die Aufrufe. Jeder teilt n mindestens durch 2.
    .why = n kann nicht ewig fallen. Zuletzt gibt es keinen Teiler und keinen Aufruf mehr.
recursive-factor-reason-base = Zweitens stimmt der Basisfall: { $prime } hat keinen Teiler bis zur Wurzel.
    .why = Die Zahl ist also prim und ihre eigene Zerlegung.
recursive-factor-reason-step = Drittens stimmt der Aufruf für { $n }, wenn der für { $prime } stimmt: { $n } = { $d } · { $prime }.
    .why = Der kleinste Teiler ist prim. Vor die übrigen gesetzt, macht er sie vollständig.
