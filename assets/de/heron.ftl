lesson-heron = Heron-Verfahren
    .summary = Eine Quadratwurzel finden, indem ein Rechteck einem Quadrat immer ähnlicher wird.
    .cost = Weit weg von der Wurzel halbiert sich x nur. In ihrer Nähe verdoppelt jede Iteration die Zahl der richtigen Stellen: Etwa zwanzig Iterationen liefern eine Million Stellen von √2. Ein guter Startwert erspart den langsamen Anfang.
    .history = Eine babylonische Tontafel aus der Zeit um 1700 v. Chr. nennt √2 auf etwa sechs Stellen genau. Heron von Alexandria erklärte das Verfahren im 1. Jahrhundert n. Chr. an √720. Es ist ein Sonderfall des Newton-Verfahrens, mit dem Computer noch heute Wurzeln ziehen.

heron-example-classic = Die Wurzel aus 2
heron-example-square = Eine Quadratzahl
heron-example-guess = Mit gutem Startwert
heron-example-small = Kleiner als 1
heron-example-hairline = Ein sehr schlechter Start
heron-example-digits = Hundert Stellen

setting-epsilon = Aufhören, sobald |x² − a| kleiner als E ist (1e-8)
setting-start = Der Startwert (A selbst)
setting-steps = N Iterationen ausführen
setting-heron-digits = Die wahre Wurzel, nach N Nachkommastellen abgeschnitten

heron-area = Fläche { $area }
heron-column-correct = richtig
heron-too-many-steps = Bei so vielen Stellen sind höchstens { $limit } Schritte möglich.
heron-epsilon-limit = ε muss zwischen 1e-{ $limit } und 1e{ $limit } liegen. Für mehr Nachkommastellen nimm --digits.
heron-only-rough = Das ist nur ein grober Wert: Für eine so kleine Fläche ist ε zu groß. Nimm --digits oder ein kleineres --epsilon.
heron-negative = Kein Quadrat hat einen negativen Flächeninhalt. Eine negative Zahl hat also keine reelle Wurzel.


## Erklärungen

heron-intro = Wie lang ist die Seite eines Quadrats mit dem Flächeninhalt { $area }? Sie heißt { $root }.
    .why = Ein Rechteck mit diesem Inhalt ist leicht gefunden. Mach es dann einem Quadrat immer ähnlicher.
heron-first = Beginne mit dem einfachsten Rechteck vom Inhalt { $area }: x₀ = { $x } und y₀ = { $y }.
    .why = Wenn es kein Quadrat ist, ist eine Seite zu lang und die andere zu kurz.
heron-guess = Beginne mit dem Startwert x₀ = { $x }. Die andere Seite ist dann { $area } : { $x } { $is } { $y }.
    .why = Ist eine Seite zu kurz, so ist die andere zu lang: { $root } liegt dazwischen.
heron-zero = Bei der Fläche 0 ist nichts zu tun: Die Seite ist { $x }.
    .why = 0 · 0 = 0, und beim Weiterrechnen müsste man durch 0 teilen.
heron-average = { $name } ist der Mittelwert: ({ $x } + { $y }) : 2 { $is } { $mean }.
heron-halve = Die nächsten { $times } Iterationen halbieren x nur, bis auf etwa { $mean }.
    .why = Die andere Seite ist so kurz, dass sie am Mittelwert nichts ändert.
heron-end = Nach { $iterations } { $iterations-count ->
        [one] Iteration
       *[other] Iterationen
    } ist { $root } ≈ { $value }.
    .why = Probe: x² weicht um { $error } von { $area } ab, weniger als die Toleranz ε = { $epsilon }.
heron-end-rough = Das Verfahren bricht bei { $value } ab, doch das ist erst ein grober Wert für { $root }.
    .why = Für eine so kleine Fläche ist ε = { $epsilon } zu grob. Nimm --digits oder ein kleineres ε.
heron-end-steps = Nach { $iterations } { $iterations-count ->
        [one] Iteration
       *[other] Iterationen
    } ist { $root } ≈ { $value }.
    .why = Probe: x² weicht von { $area } um { $error } ab.
heron-end-digits = Nach { $iterations } { $iterations-count ->
        [one] Iteration
       *[other] Iterationen
    } ist { $root } = { $value }…
    .why = Die Wurzel liegt zwischen x und y, und Quadrieren bestätigt die letzte Stelle.
heron-end-short = Das Verfahren endet bei { $x }, bevor alle verlangten Stellen stimmen.
    .why = Weitere Iterationen ergäben { $root } = { $value }…
heron-end-exact = Das Rechteck ist ein Quadrat, also ist { $root } genau { $x }.
    .why = Probe: { $x } · { $x } = { $area }.

## Fragen

heron-ask-average = Wie lang ist die neue Seite x? Als Bruch oder auf { $places } Nachkommastellen.
    .idea = Die neue Seite liegt in der Mitte zwischen den beiden alten.
    .setup = Addiere { $x } und { $y } und halbiere die Summe.
heron-slip-sum = Das ist die Summe der Seiten. Der Mittelwert ist die Hälfte davon.
heron-slip-bracket = Du hast nur die zweite Seite halbiert. Erst addieren, dann halbieren.
heron-ask-side = Wie lang ist die neue Seite y? Als Bruch oder auf { $places } Nachkommastellen.
    .idea = Die Fläche muss wieder { $area } sein.
    .setup = Teile { $area } durch das neue x, also durch { $x }.
heron-slip-old = Das gehört zum alten x, so ginge Fläche verloren. Nimm das neue x, { $x }.
heron-slip-inverse = Andersherum: Teile die Fläche durch x.
heron-example-steps = Zwei Schritte von Hand
heron-under = unter { $bound }
heron-program-comma = .replace(".", ",")
heron-program-short = Mit diesen Optionen endet das Verfahren, bevor alle Stellen stimmen. Kein Programm dazu gibt sie aus. Lass --steps oder --epsilon weg.
heron-program-doubles = Ein double in C hat etwa 16 Stellen, zu wenige für diese Eingabe. Python kann es: -o DATEI.py.
heron-why-between = { $root } liegt zwischen den beiden Seiten, also probieren wir die Mitte.
heron-why-formula = Jede solche Runde ist eine Iteration. Als Formel: xₙ₊₁ = (xₙ + a : xₙ) : 2.
heron-why-decimals = Die Brüche werden lang, daher stehen ab hier Dezimalzahlen.
heron-other-side = Der Flächeninhalt soll gleich bleiben: { $name } ist { $area } : { $x } { $is } { $y }.
heron-why-closer = Die Seiten rücken zusammen, und { $root } liegt weiter dazwischen.
heron-why-digits = Jetzt hat x { $digits } richtige Stellen. Jedes Mal werden es etwa doppelt so viele.
heron-why-all-correct = Jetzt stimmt x in allen verlangten Stellen.

cost-iterations = { $count } { $count-count ->
        [one] Iteration
       *[other] Iterationen
    }

## Der Algorithmus

heron-line-start = x ← a;  y ← 1
    .note = { $x } mal { $y }
    .why = x und y sind die Seiten eines Rechtecks, a ist sein Flächeninhalt.
heron-line-guess = y ← a : x
    .note = { $a } : { $x } { $is } { $y }
    .why = x ist der Startwert. Mit dieser zweiten Seite hat das Rechteck die Fläche a.
heron-line-zero = wenn a = 0: gib 0 zurück
    .yes = a ist 0, die Wurzel auch
    .no = a ist nicht 0
    .why = Weiterzurechnen hieße, durch 0 zu teilen.
heron-line-error = solange |x² − a| ≥ ε:
    .yes = { $error } ≥ ε, also weiter
    .no = { $error }: kleiner als ε, also Schluss
    .why = ε = { $epsilon } ist die Toleranz: So weit darf x² neben a liegen. | | ist der Betrag.
heron-line-gap = solange |x − y| ≥ δ:
    .yes = { $gap } ≥ δ, also weiter
    .no = { $gap }: kleiner als δ, also Schluss
    .why = Die Wurzel liegt zwischen x und y. Sind sie näher als δ = { $delta }, kennen wir sie so genau.
heron-line-steps = solange n < N und x ≠ y:
    .yes = { $n } < { $steps }, also weiter
    .no = Schluss bei n = { $n }
    .why = Verlangt sind N = { $steps } Iterationen. Bei x = y ist das Rechteck schon ein Quadrat.
heron-line-error-and-steps = solange |x² − a| ≥ ε und n < N:
    .yes = { $error } ≥ ε und { $n } < { $steps }
    .no = Schluss bei n = { $n }
    .why = Es endet, wenn x² um weniger als ε = { $epsilon } neben a liegt, oder nach N = { $steps } Iterationen.
heron-line-error-and-gap = solange |x² − a| ≥ ε und |x − y| ≥ δ:
    .yes = { $error } ≥ ε und { $gap } ≥ δ
    .no = eines ist klein genug
    .why = Es endet, wenn x² um weniger als ε = { $epsilon } neben a liegt oder die Seiten näher als δ = { $delta } sind.
heron-line-count = n ← n + 1
    .note = n war { $was }, jetzt { $n }
    .why = n zählt die Iterationen.
heron-line-mean = x ← (x + y) : 2
    .note = { $times-count ->
        [one] ({ $was } + { $y }) : 2 { $is } { $x }
       *[other] { $times }-mal: x { $is } { $x }
    }
    .why = Der Mittelwert liegt genau zwischen der langen und der kurzen Seite.
heron-line-other-side = y ← a : x
    .note = { $a } : { $x } { $is } { $y }
    .why = Hier zählt das neue x, damit x · y wieder a ist.
heron-line-return = gib x zurück
    .note = x { $is } { $x }
    .why = Das Rechteck ist so gut wie ein Quadrat. Seine Seite ist das Ergebnis.

## Nebenrechnungen

heron-scrap-common = Bringe die Brüche zum Addieren auf den Hauptnenner { $common }.
heron-scrap-add = Addiere die beiden Seiten.
heron-scrap-halve = Die Hälfte der Summe ist der Mittelwert.
heron-scrap-reciprocal = Durch einen Bruch teilt man, indem man mit seinem Kehrwert multipliziert.
heron-scrap-multiply = Zähler mal Zähler, Nenner mal Nenner, dann kürzen.
heron-scrap-divide = Der Flächeninhalt ist Seite mal Seite. Teile also { $area } durch die bekannte Seite.
heron-scrap-square = Diese Fläche hätte ein Quadrat mit der Seite x.
heron-scrap-error = So weit liegt sie neben { $area }.
heron-scrap-all-digits = Quadriere x mit allen Stellen, auch den nicht gezeigten, und vergleiche.

## Die Begründung

heron-reason-area = Jedes Rechteck des Verfahrens hat denselben Flächeninhalt, { $area }.
    .why = Was x auch ist, die andere Seite wird y = { $area } : x.
heron-reason-between = Also liegt { $root }, die Seite des gestrichelten Quadrats, zwischen x und y.
    .why = Wären beide Seiten länger als { $root }, wäre die Fläche über { $area }; beide kürzer, darunter.
heron-reason-mean = Der Mittelwert { $mean } ist kürzer als { $long }, also ist { $other } länger als { $short }.
    .why = Beide neuen Seiten liegen zwischen den alten, und die Wurzel wieder dazwischen.
heron-reason-half = { $mean } ist die Mitte des alten Intervalls. Das neue passt also in eine Hälfte.
    .why = Der Abstand halbiert sich jedes Mal mindestens. So rückt x an die Wurzel heran.
heron-reason-middle = Mitte
heron-reason-gaps = Abstand: etwa { $gaps }
heron-reason-ask = Warum liegt { $root } immer zwischen x und y?
    .idea = Was haben alle Rechtecke gemeinsam?
    .right = Weil x · y = { $area } ist: Ist eine Seite zu lang, ist die andere zu kurz.
    .right-why = Die Seiten schließen die Wurzel ein. Ihr Abstand sagt, wie genau wir sie kennen.
    .wrong = Weil { $root } der Mittelwert von x und y ist.
    .wrong-why = Dann genügte ein Schritt. Der Mittelwert ist immer etwas zu lang.
    .other = Weil x + y gleich bleibt.
    .other-why = Die Summe wird kleiner. Gleich bleibt das Produkt.
heron-one-area = Gib eine Zahl ein, den Flächeninhalt. Ein Startwert folgt auf --start, etwa: 11 --start 3. Eine Zahl mit Leerzeichen braucht Anführungszeichen.
heron-goal = Wir hören auf, wenn x² um weniger als ε = { $epsilon } von { $area } abweicht.
