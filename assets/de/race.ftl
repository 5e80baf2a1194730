lesson-race = Wettlauf der Siebe
    .summary = Die Siebe laufen wirklich auf diesem Computer, und ein Diagramm zeigt ihre Zeiten.
    .cost = Die Arbeit wächst beim naiven Sieb wie n², beim begrenzten wie n · ln n, bei Eratosthenes wie n · ln ln n und rückwärts wie n. Auf der logarithmischen Skala stehen gleiche Längen für gleiche Faktoren.
    .history = Für n = 10⁶ und n = 10⁹ stehen veröffentlichte Zeiten eines 3-GHz-Computers neben deinen. Für 10⁹ sind es 61,6 Jahre (naiv, aus 1943 s für 10⁶), 450 s (begrenzt), 70 s (Eratosthenes) und 18 s (rückwärts): ein Faktor von etwa 10⁸. Probiere race 10^9.

race-example-million = Bis zu einer Million
race-example-thousand = Bis tausend
race-example-flawed = Mit dem fehlerhaften Sieb
setting-race-methods = Die Siebe, die antreten, durch Kommas getrennt (alle außer flawed)

race-unit-microsecond = { $amount } µs
race-unit-millisecond = { $amount } ms
race-unit-second = { $amount } s
race-unit-minute = { $amount } { $amount-count ->
        [one] Minute
       *[other] Minuten
    }
race-unit-hour = { $amount } { $amount-count ->
        [one] Stunde
       *[other] Stunden
    }
race-unit-day = { $amount } { $amount-count ->
        [one] Tag
       *[other] Tage
    }
race-unit-year = { $amount } { $amount-count ->
        [one] Jahr
       *[other] Jahre
    }

race-chart-time = Zeit (≈ ist geschätzt)
race-chart-strikes = Streichungen
race-column-method = Verfahren
race-column-time = Zeit
race-column-strikes = Streichungen
race-published = Literatur
race-answer = { $method }: { $time }, { $strikes } Streichungen
race-answer-estimate = { $method }: { $time }, { $strikes } Streichungen (geschätzt)
race-answer-published = ; Literatur: { $time }

## Erklärungen

race-intro = Wie lange braucht jedes Sieb für die Primzahlen bis { $last }?
    .why = Alle liefen gerade auf diesem Computer. Die Balken sind logarithmisch: Jeder Faktor 10 verlängert sie um dasselbe Stück.
race-lap = { $method }: { $time } für { $strikes }; übrige Zahlen: { $count }.
race-estimate = { $method }: Das würde etwa { $time } dauern.
    .why = Geschätzt: Bis { $sample } dauerte es { $taken }, und dies ist { $factor }-mal so viel Arbeit.
race-idea-naive = Es streicht jedes Produkt i · k: zehnfache Liste, hundertfache Arbeit.
race-idea-bounded = Es nimmt jedes Produkt nur in einer Reihenfolge und keines über n.
race-idea-eratosthenes = Es nimmt für i nur Primzahlen, denn ein anderes i bringt nichts Neues.
race-idea-flawed = Es überspringt ein gestrichenes k zu früh. Das ist falsch: 8, 12, 20, … bleiben.
race-idea-backward = Es streicht keine Zahl zweimal, muss dafür aber jedes k nachschlagen.
race-idea-segmented = Es streicht wie Eratosthenes, in Stücken, die in den Cache passen: einen kleinen, sehr schnellen Speicher im Prozessor.
race-end = Am schnellsten: { $fastest }, { $factor }-mal so schnell wie { $slowest }.
    .why = Der Computer und die Primzahlen sind dieselben. Nur die Ideen sind andere.
race-end-estimated = Am schnellsten: { $fastest }, geschätzt { $factor }-mal so schnell wie { $slowest }.
    .why = Der Computer und die Primzahlen sind dieselben. Nur die Ideen sind andere.
race-end-alone = Für eine Rangfolge braucht es zwei richtige Siebe.
    .why = Nenne mit --methods weitere, oder lass die Option weg.

## Fragen

race-ask = Nun kommt „{ $method }“. Wie oft streicht es, verglichen mit „{ $before }“?
    .idea = { $idea }
    .setup = Überlege, welche Streichungen von „{ $before }“ wegfallen und wie viele das sind.
race-choice-tenth = unter einem Zehntel
race-choice-fewer = etwas seltener
race-choice-no-fewer = nicht seltener
race-slip-hopeful = So viel spart es nicht. Jede zusammengesetzte Zahl muss gestrichen werden.
race-slip-doubtful = Es spart mehr. Denke an all die Streichungen, die vorher umsonst waren.
race-why-published = Grau ist seine veröffentlichte Zeit auf einem anderen PC: { $time }.

## Das Programm

race-line-each = für jedes Sieb:
    .yes = das nächste
    .no = keines mehr übrig
    .why = Sie laufen nacheinander auf demselben Computer.
race-line-choose = m ← n, notfalls weniger
    .note = m = { $m }
    .why = Ein Sieb, das mehr als ein paar Sekunden bräuchte, bekommt eine kürzere Liste.
race-line-time = t ← seine Zeit bis m
    .note = es dauerte { $t }
    .why = Das Sieb lief wirklich, so wie es im Programm steht, ohne weitere Tricks.
race-line-scale = wenn m < n: rechne t hoch
    .yes = t ≈ { $t }
    .no = m = n: gemessen
    .why = Die Zeit wird mit dem Faktor multipliziert, um den die Arbeit wächst.
race-line-return = gib das schnellste zurück
    .note = das kleinste t gewinnt
    .why = Ein Sieb mit falschem Ergebnis zählt nicht.

## Nebenrechnung

race-scrap-factor = { $factor }-mal so viel Arbeit
race-scrap-growth = Die Arbeit dieses Siebs wächst wie { $growth }. Setze { $n } und { $m } ein und teile.
race-scrap-time = So viel länger dauert es mindestens. Passt die Liste nicht in den Cache, noch länger.

## Die Begründung

race-reason-linear = Zeit, maßstabsgetreu
race-reason-growths = so wächst die Arbeit von n = { $shorter } bis { $last }
race-reason-scale = „{ $slow }“ braucht { $factor }-mal so lange wie „{ $fast }“.
    .why = Maßstabsgetreu lassen sich neben einem langen Balken die kurzen nicht unterscheiden.
race-reason-logarithm = Deshalb zählt das Diagramm Stellen: Zehnfache Zeit heißt ein festes Stück mehr.
    .why = Das ist eine logarithmische Skala. Wenig mehr Länge ist ein großer Faktor an Zeit.
race-reason-line-time = { $slow } : { $fast }, in der Zeit: { $factor }
race-reason-strikes = Zählt man die Streichungen, ergibt sich ohne Uhr fast dasselbe Bild.
    .why = Nicht ganz: Auch Nachschlagen kostet Zeit, vor allem außerhalb des Caches.
race-reason-line-strikes = { $slow } : { $fast }, in Streichungen: { $factor }
race-reason-growth = Zehnfache Liste heißt { $much }-fache Arbeit für „{ $slow }“, { $little }-fache für „{ $fast }“.
    .why = Diese Faktoren gelten auf jedem Computer. Mit ihnen wird hochgerechnet.
race-reason-ask = Hielte das naive Sieb auf einem 1000-mal schnelleren Computer für immer mit?
    .idea = Wie wächst seine Arbeit mit der Liste?
    .right = Nein. Ist die Liste lang genug, fällt es wieder zurück.
    .right-why = Seine Arbeit wächst wie n · n. Eine bessere Idee schlägt jeden festen Faktor.
    .wrong = Ja, bei jeder Liste.
    .wrong-why = Jede Verzehnfachung der Liste kostet es etwa zehnmal mehr als die anderen.
    .other = Nein. Ein schnellerer Computer hilft ihm gar nicht.
    .other-why = Er hilft um den Faktor 1000. Aber dieser Faktor wächst nicht mit der Liste.
race-other-computer = anderer PC
