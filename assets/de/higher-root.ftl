lesson-higher-root = Dritte und höhere Wurzeln
    .summary = Finde eine dritte Wurzel, indem ein Quader einem Würfel immer ähnlicher wird.
    .cost = Weit von der Wurzel entfernt verliert x je Schritt etwa ein n-tel, was bei hohem Grad lange dauert. In ihrer Nähe verdoppelt sich jedes Mal die Zahl der richtigen Stellen. Ein guter Startwert ist also wichtiger als bei Quadratwurzeln.
    .history = Das Orakel soll von den Deliern einen doppelt so großen würfelförmigen Altar verlangt haben. Dafür braucht man die dritte Wurzel aus 2, die sich mit Zirkel und Lineal nicht konstruieren lässt. Die Regel hier ist das Newton-Verfahren für xⁿ = a.
higher-root-example-cube = Die dritte Wurzel aus 5
higher-root-example-delos = Würfelverdopplung von Hand
higher-root-example-flat = Aus einem flachen Quader
higher-root-example-fifth = Eine fünfte Wurzel
higher-root-example-semitone = Zwölf Halbtöne sind eine Oktave
setting-degree = Die N-te Wurzel ziehen, bis zur 100. (2)
higher-root-negative = Eine gerade Potenz ist nie negativ. Eine negative Zahl hat also keine solche Wurzel.
higher-root-zero = Jede Wurzel aus 0 ist 0, da ist nichts zu rechnen.
higher-root-of-zero = Jede Wurzel aus 0 ist 0. Gezeigt wird das hier an der Quadratwurzel.
higher-root-too-long = Grad mal Stellen und Nachkommastellen ist zu viel. Die Grenze liegt bei { $limit }.
higher-root-poor-start = Von diesem Startwert aus sind es mehr als { $limit } Schritte. Wähle einen näheren oder lass --start weg.
higher-root-sign = Eine ungerade Potenz behält ihr Vorzeichen. Rechne also ohne das Minus und setze es am Ende wieder davor.
higher-root-mean-mark = Mittel
higher-root-sides = { $count } Kanten x

## Erklärungen

higher-root-intro-cube = Wie lang ist die Kante eines Würfels mit dem Volumen { $a }? Diese Länge ist { $root }.
    .why = Ein Quader x mal x mal y mit diesem Volumen ist leicht gefunden. Gleiche dann die Kanten an.
higher-root-intro = Welche Zahl ergibt, { $n }-mal als Faktor genommen, { $a }? Das ist { $root }.
    .why = Denk dir einen Quader mit diesem Volumen, { $count } Kanten x und einer Kante y. Gleiche sie an.
higher-root-guess = Probiere runde Zahlen, bis ihre Potenz mindestens { $a } ist. Das ergibt { $shown }.
    .why = { $below } ist zu wenig, und { $above } reicht.
higher-root-own-guess = Beginne mit dem Schätzwert { $shown }.
    .why = Jeder positive Schätzwert führt zum Ziel. Ein guter spart Schritte.
higher-root-side = Für das Volumen { $a } ist die letzte Kante { $line }.
    .why = Ist x zu lang, ist y zu kurz, und umgekehrt. { $root } liegt dazwischen.
higher-root-mean = { $name } ist das Mittel aller { $n } Kanten: { $line }.
    .why = x zählt { $count }-mal, denn so viele Kanten haben diese Länge.
higher-root-end = x und y stimmen auf { $decimals } Nachkommastellen überein, also ist { $statement }.
    .why = Die Wurzel liegt zwischen ihnen und hat darum dieselben Ziffern.
higher-root-end-cut-off = Nach { $decimals } Nachkommastellen abgeschnitten statt gerundet ist { $statement }.
    .why = Die Potenz davon übersteigt das Volumen nicht. Mit der nächsten Endziffer täte sie es.
higher-root-end-exact = Alle Kanten sind gleich lang, also ist { $statement }.
    .why = Ihr Produkt ist das Volumen.
higher-root-end-steps = Die Schritte sind getan. Das Ergebnis ist { $value }.
    .why = Die wahre Wurzel liegt zwischen { $x } und { $y }.

## Fragen

higher-root-ask-side = Wie lang ist die letzte Kante? Gib einen Bruch oder { $places } Nachkommastellen an.
    .idea = Das Produkt aller Kanten muss { $a } sein.
    .setup = Rechne { $quotient }.
higher-root-slip-once = Es gibt { $count } Kanten x, also teile { $count }-mal durch x.
higher-root-ask-mean = Wie lautet das nächste x? Gib einen Bruch oder { $places } Nachkommastellen an.
    .idea = Es ist das Mittel aller { $n } Kanten.
    .setup = Rechne { $quotient }.
higher-root-slip-two = Das ist das Mittel aus zwei Kanten. Es sind aber { $n }, und { $count } davon sind x.

## Der Algorithmus

higher-root-line-guess = x ← ein Schätzwert
    .note = x { $is } { $x }
    .why = Alle Kanten bis auf eine bekommen diese Länge.
higher-root-line-first-side = y ← a : xⁿ⁻¹
    .note = y { $is } { $y }
    .why = Die letzte Kante sorgt für das richtige Volumen.
higher-root-line-test = solange x, y gerundet ungleich:
    .yes = noch ungleich
    .no = jetzt gleich
    .why = Die Wurzel liegt zwischen x und y. Stimmen sie überein, sind ihre Ziffern bekannt.
higher-root-line-count = so oft wie verlangt:
    .yes = noch einmal
    .no = fertig
    .why = Die Zahl der Schritte war vorgegeben.
higher-root-line-mean = x ← ((n − 1)·x + y) : n
    .note = x { $is } { $x }
    .why = Manche Kanten sind zu lang, manche zu kurz. Ihr Mittel ist also eine bessere Länge.
higher-root-line-side = y ← a : xⁿ⁻¹
    .note = y { $is } { $y }
    .why = Zum neuen x muss sich die letzte Kante ändern, damit das Volumen bleibt.
higher-root-line-return = gib x zurück
    .note = x { $is } { $x }
    .why = x ist der neueste Schätzwert für die Wurzel.
higher-root-scrap-try = Multipliziere die Zahl mit sich selbst und vergleiche mit { $a }.
higher-root-scrap-floor = Das Produkt der { $count } Kanten x.
higher-root-scrap-height = Womit das multipliziert werden muss, um { $a } zu ergeben.
higher-root-scrap-sum = Alle { $n } Kanten zusammen.
higher-root-scrap-share = Gleichmäßig auf { $n } Kanten verteilt.

## Die Begründung

higher-root-reason-volume = Jeder Quader hat das Volumen { $a }, denn y wird gerade so gewählt.
    .why = Wären alle Kanten gleich, wäre jede die Wurzel.
higher-root-reason-between = { $root } liegt zwischen y und x.
    .why = Wären alle Kanten länger, wäre das Volumen größer als { $a }, wären alle kürzer, wäre es kleiner.
higher-root-reason-level = Gibt eine lange Kante einer kurzen etwas ab, wächst der Quader: 3 · 1 < 2 · 2.
    .why = Mit lauter mittleren Kanten ist er also zu groß. Das Mittel liegt nie unter { $root }.
higher-root-reason-falls = Das Mittel liegt auf 1/{ $n } des Wegs von x zu y, und y liegt jenseits der Wurzel.
    .why = x verliert also jedes Mal mindestens 1/{ $n } seines Fehlers und bleibt über der Wurzel.
higher-root-reason-ask = Ein Quader misst 3 mal 3 mal 2. Was weißt du über die dritte Wurzel aus 18?
    .idea = Das Mittel der drei Kanten ist 8/3.
    .right = sie liegt zwischen 2 und 8/3
    .right-why = Sie liegt zwischen den Kanten und unter ihrem Mittel.
    .wrong = sie ist 8/3
    .wrong-why = Das Angleichen der Kanten vergrößert den Quader. 8/3 ist also etwas zu viel.
    .other = sie liegt über 3
    .other-why = Schon ein Würfel mit der Kante 3 fasst 27.
