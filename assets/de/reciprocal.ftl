lesson-reciprocal = Division nach Newton
    .summary = Teile nur mit Multiplikationen: Verbessere einen Näherungswert für 1/b, bis a mal er der Quotient ist.
    .cost = Ein Durchlauf braucht zwei Multiplikationen und verdoppelt die richtigen Stellen; für eine Million Stellen genügen etwa 20. Nur der letzte rechnet mit voller Länge, der vorletzte mit halber und so fort. Kürzt man auch b entsprechend, kosten alle zusammen etwa doppelt so viel wie der letzte. Teilen dauert also nur wenige Male so lang wie Multiplizieren.
    .history = Es ist Newtons Verfahren für die Gleichung 1/x = b, so wie Herons für x² = a. Frühe Rechner ohne Divisionswerk benutzten es. Mit schneller Multiplikation und dem Halb-ggT senkt es den Aufwand für den ggT zweier n-stelliger Zahlen auf etwa n · log² n Schritte.
reciprocal-method-newton = mit dem Kehrwert
reciprocal-example-seventh = Die Stellen von 1/7
reciprocal-example-exact = Um eins daneben
reciprocal-example-long = Ein langer Quotient
reciprocal-example-negative = Eine negative Zahl
reciprocal-pieces = Beide werden in Stücken von { $piece } gezählt.
reciprocal-cost = { $count } { $count-count ->
        [one] Multiplikation
       *[other] Multiplikationen
    }
reciprocal-whole = die Fläche 1
reciprocal-zoomed = Zoom: die Ecke mit Seite { $side }
reciprocal-zeros = Nullen nach dem Komma

## Erklärungen

reciprocal-intro = Was ist { $task }? Mit a = { $a } und b = { $b }: Finde zuerst den Kehrwert 1/{ $b }, ohne zu teilen.
    .why = Das ist das x, für das { $b } · x gleich 1 ist: dieses ganze Quadrat.
reciprocal-guess = Schätze eine Ziffer von 1/{ $b }, von unten: { $x }.
    .why = Was von { $b } · x bis 1 fehlt, ist der Fehler: { $e }.
reciprocal-improve = Multipliziere x mit 2 − b·x, also mit 1 + e: { $line }.
    .why = Das füllt die Lücke bis auf eine Ecke. Der Fehler wird quadriert: von { $old } auf { $new }.
reciprocal-why-cut = Der Fehler { $old } wird quadriert. Es wird etwas mehr, { $new }, weil x auf { $places } Stellen gekürzt wird.
reciprocal-improve-long = Multipliziere x mit 2 − b·x und behalte { $places } Nachkommastellen.
    .why = Der Fehler wird quadriert: Seine Nullen nach dem Komma wachsen von { $old } auf { $new }.
reciprocal-estimate = x ist genau genug. { $a } · x ist abgerundet { $q }.
    .why = Das kann um 1 zu klein sein. Prüfe den Rest: { $check }.
reciprocal-correct = { $b } passt noch einmal hinein. Der Quotient ist { $q }, und es bleibt { $line }.
    .why = x liegt etwas unter 1/{ $b }. Darum blieb a · x knapp unter einer ganzen Zahl.
reciprocal-end = Also ist { $statement }.
    .why = Der Rest ist kleiner als { $b }, also stimmt der Quotient. Geteilt wurde unterwegs nie.
reciprocal-end-negative = Mit den Vorzeichen ist { $statement }.
    .why = Unter 0 wird der Teiler einmal mehr genommen, damit der Rest nicht negativ ist.

## Fragen

reciprocal-ask = Wie lautet der nächste Näherungswert für 1/{ $b }?
    .idea = Rechne zuerst die Klammer aus. Sie ist etwas größer als 1.
    .setup = Rechne { $x } · { $factor }.
reciprocal-slip-factor = Das ist die Klammer. Multipliziere sie noch mit x.
reciprocal-slip-gain = Das ist nur der Zuwachs von x. Die Klammer beginnt mit 2, nicht mit 1.
reciprocal-ask-quotient = x ist genau genug. Welchen Quotienten legt es nahe?
    .idea = Durch b teilen heißt mit 1/b multiplizieren.
    .setup = Rechne { $a } · { $x } und lass die Nachkommastellen weg.
reciprocal-slip-up = Runde ab, auch wenn es knapp ist. Der Rest zeigt dann, ob 1 fehlt.

## Der Algorithmus

reciprocal-line-guess = x ← Schätzung;  e ← 1 − b·x
    .note = x { $is } { $x }
    .why = Eine Ziffer genügt. Dann liegt der Fehler e unter 1/2 und schrumpft beim Quadrieren.
reciprocal-line-test = solange a·e ≥ b:
    .yes = ja, also weiter
    .no = nein, also Schluss
    .why = a·x bleibt um a·e/b unter a/b. Das muss weniger als 1 sein.
reciprocal-line-improve = x ← x · (2 − b·x)
    .note = x { $is } { $x }
    .why = Spätere Stellen können noch nicht stimmen. x behält so viele, wie b hat, plus zweimal die Nullen von e, plus 3.
reciprocal-line-error = e ← 1 − b·x
    .note = e { $is } { $e }
    .why = Das ist das Quadrat des vorigen Fehlers, und etwas mehr, wenn x gekürzt wurde.
reciprocal-line-estimate = q ← ⌊a·x⌋;  r ← a − q·b
    .note = q = { $q }
    .why = ⌊ ⌋ rundet ab. q ist also der Quotient oder um 1 kleiner.
reciprocal-line-correct = wenn r ≥ b: q ← q+1; r ← r−b
    .yes = q ist jetzt { $q }
    .no = { $r } < { $b }
    .why = Ein Rest muss kleiner als b sein. Eine Korrektur genügt immer.
reciprocal-line-signs = setze die Vorzeichen wieder
    .note = q = { $q }
    .why = Ist a negativ und r nicht 0, wächst q um 1, und r wird b − r. Ungleiche Vorzeichen machen q negativ.
reciprocal-line-return = gib q; r zurück
    .note = r = { $r }
    .why = Nun ist a = q·b + r mit einem Rest r, der kleiner als b ist.

## Nebenrechnungen

reciprocal-scrap-fits = So oft passt b in { $power }, die erste Zehnerpotenz darüber.
reciprocal-scrap-too-much = Einmal mehr übersteigt { $power }. Die Schätzung ist also { $digit }/{ $power }.
reciprocal-scrap-covered = Wäre x genau 1/b, käme hier 1 heraus.
reciprocal-scrap-error = Was fehlt, ist der Fehler e.
reciprocal-scrap-test = Das ist a·e. Es wird mit { $b } verglichen.
reciprocal-scrap-factor = Das ist 1 + e: x wächst um sein e-Faches.
reciprocal-scrap-new = Das ist das neue x.
reciprocal-scrap-cut = Die ersten { $places } Nachkommastellen sind das neue x. Spätere können noch nicht stimmen.
reciprocal-scrap-quotient = a mal fast 1/b ist fast a/b. Der ganze Anteil davon ist q.
reciprocal-scrap-back = Multipliziere zurück: So viel von a ist verbraucht.

## Die Begründung

reciprocal-reason-gap = { $b } · x soll 1 sein. Es fehlt der Anteil e = { $e }.
    .why = x durch 1 − e zu teilen, würde das beheben. Mit 1 + e zu multiplizieren, leistet fast dasselbe.
reciprocal-reason-square = Das fügt { $e } des Bedeckten hinzu. In die Lücke gelegt, lässt es nur eine Ecke frei.
    .why = Die Ecke ist e breit und e hoch. Der neue Fehler ist also e², und x bleibt unter 1/b.
reciprocal-reason-double = Quadrieren verdoppelt bei einer kleinen Zahl mindestens die Nullen nach dem Komma.
    .why = Die richtigen Stellen von x verdoppeln sich also etwa mit jedem Durchlauf, wie die einer Wurzel bei Heron.
reciprocal-reason-stop = x bleibt um e/b unter 1/b, also a·x um a·e/b unter a/b.
    .why = Sobald a·e unter b liegt, ist das weniger als 1. Abgerundet fehlt dann höchstens 1.
reciprocal-reason-ask = Der Fehler ist 0,001. Wie groß ist er nach dem nächsten Durchlauf?
    .idea = Wie breit und wie hoch ist die Ecke, die frei bleibt?
    .right = 0,000001
    .right-why = Der neue Fehler ist das Quadrat des alten.
    .wrong = 0,0005
    .wrong-why = Der Fehler wird nicht halbiert. Die Stellen verdoppeln sich.
    .other = 0,0001
    .other-why = Eine Stelle je Schritt gewinnt das schriftliche Dividieren.
