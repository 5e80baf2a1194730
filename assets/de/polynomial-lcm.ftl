lesson-polynomial-lcm = kgV von Polynomen
    .summary = Der Hauptnenner von Bruchtermen, ohne dass man faktorisieren muss.
    .cost = Ein ggT, eine Division und ein Produkt für jedes Polynom nach dem ersten. Faktorisieren wäre viel schwerer: Ab Grad 5 gibt es keine Formel für die Nullstellen.
    .history = Euklid gewinnt das kgV von Zahlen in Buch VII aus ihrem ggT. Simon Stevin übertrug den ggT 1585 auf Polynome, um Bruchterme zu kürzen.
polynomial-lcm-example-shared = Ein gemeinsamer Faktor
polynomial-lcm-example-coprime = Nichts gemeinsam
polynomial-lcm-example-three = Drei Nenner
polynomial-lcm-example-modular = Modulo 2
polynomial-lcm-too-high = Die Grade sind zusammen zu hoch. Die Grenze liegt bei { $limit }.
ring-needs-field = Hier sind Polynome in einer Variablen nötig, über Q oder modulo einer Primzahl, etwa x^2-1.

## Erklärungen

polynomial-lcm-intro = Welches Polynom kleinsten Grades ist durch alle teilbar? Das ist ihr kgV.
    .why = Die Länge eines Stabs ist sein Grad. Das Produkt ginge, enthält aber gemeinsame Faktoren doppelt.
polynomial-lcm-gcd = a = { $a } und b = { $b } haben g = { $g } gemeinsam.
    .why = Euklids Algorithmus findet diesen ggT. Er ist der Teil von b, den a schon enthält.
polynomial-lcm-coprime = a = { $a } und b = { $b } haben nichts gemeinsam: g = 1.
    .why = Euklids Algorithmus endet bei einer bloßen Zahl. Von b fehlt also noch alles.
polynomial-lcm-divide = Teile b durch g. Übrig bleibt c = { $c }.
    .why = Das ist der Teil von b, der a fehlt. Die Division geht auf, denn g teilt b.
polynomial-lcm-multiply = Multipliziere a mit c. Das ergibt { $multiple }.
    .why = Darin stecken ganz a und ganz b, aber g nur einmal. Es ist das neue a.
polynomial-lcm-end = Kein Polynom ist übrig, also ist das kgV { $found }.
    .why = Jedes gemeinsame Vielfache ist ein Vielfaches von diesem.
polynomial-lcm-end-monic = Multipliziere mit { $unit }, damit vorn eine 1 steht. Das kgV ist { $found }.
    .why = Ein Zahlenfaktor ändert nichts daran, was ein Polynom teilt.
polynomial-lcm-zero = Eines der Polynome ist 0, also ist das kgV 0.
    .why = Das einzige Vielfache von 0 ist 0.

## Fragen

polynomial-lcm-ask-gcd = Was haben die beiden gemeinsam?
    .idea = Faktorisiere beide, wenn du siehst, wie. Sonst nimm Euklids Algorithmus.
    .setup = Teile mit Rest, bis nichts bleibt. Nimm den letzten Divisor, oder 1, wenn er eine Zahl ist.
polynomial-lcm-ask-divide = Welcher Teil von b fehlt a?
    .idea = b ist g mal dieser Teil.
    .setup = Teile die führenden Terme, multipliziere zurück, subtrahiere, und wiederhole das.
polynomial-lcm-ask-multiply = Wie lautet das gemeinsame Vielfache?
    .idea = Gib a, was ihm fehlt.
    .setup = Multipliziere jeden Term von a mit jedem von c und fasse zusammen.
polynomial-lcm-slip-product = Das ist a · b, worin der gemeinsame Faktor doppelt steckt. Multipliziere stattdessen mit c.

## Der Algorithmus

polynomial-lcm-line-first = a ← das erste Polynom
    .note = { $a }
    .why = a ist das kgV der bisherigen Polynome.
polynomial-lcm-line-each = für jedes weitere, b:
    .yes = { $b }
    .no = keines übrig
    .why = a muss der Reihe nach ein Vielfaches von jedem werden.
polynomial-lcm-line-gcd = g ← ggT(a; b)
    .note = { $g }
    .why = Der letzte Divisor in Euklids Algorithmus, geteilt durch seinen Leitkoeffizienten.
polynomial-lcm-line-divide = c ← b : g
    .note = { $c }
    .why = g steckt schon in a. Nur der übrige Teil von b fehlt.
polynomial-lcm-line-multiply = a ← a · c
    .note = { $a }
    .why = Jetzt enthält a sowohl g als auch c, also ganz b.
polynomial-lcm-line-return = gib a normiert zurück
    .note = { $lcm }
    .why = Normiert heißt, dass die höchste Potenz den Faktor 1 hat.
polynomial-lcm-scrap-divide = Euklid: Teile, und mach mit Divisor und Rest weiter, bis der Rest 0 ist.

## Die Begründung

polynomial-lcm-reason-rods = Beim Multiplizieren addieren sich die Grade, Faktoren liegen also hintereinander. a und b überlappen in { $g }.
    .why = Ihre äußeren Teile haben nichts gemeinsam, sonst wäre der ggT länger.
polynomial-lcm-reason-both = Der lange Stab beginnt mit ganz a und endet mit ganz b.
    .why = Beide teilen ihn also, obwohl er { $g } nur einmal enthält.
polynomial-lcm-reason-least = Jedes gemeinsame Vielfache ist a mal etwas und muss neben g auch { $c } enthalten.
    .why = { $own } liefert davon nichts, also muss es im Etwas stecken. Kürzer geht es nicht.
polynomial-lcm-reason-ask = Zwei Polynome vom Grad 3 haben einen ggT vom Grad 1. Welchen Grad hat ihr kgV?
    .idea = Lege die beiden Stäbe überlappend.
    .right = Grad 5
    .right-why = 3 + 3 − 1 = 5, denn die Überlappung zählt einmal.
    .wrong = Grad 6
    .wrong-why = Das ist das Produkt, das den ggT doppelt enthält.
    .other = Grad 4
    .other-why = Der ggT wird einmal gebraucht. Nur sein zweites Vorkommen entfällt.
