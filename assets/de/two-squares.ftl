lesson-two-squares = Summen zweier Quadrate
    .summary = Welche Zahlen sind a² + b²? Ein ggT gaußscher Zahlen findet a und b ohne Durchprobieren.
    .cost = Das Schwere ist die Primfaktorzerlegung. Für x potenziert man eine Zahl, die modulo p kein Quadrat ist, mit (p − 1)/4, und der ggT braucht höchstens etwa 2 · log₂ p Divisionen.
    .history = Girard nannte den Satz 1625, Fermat in einem Brief zu Weihnachten 1640. Den ersten Beweis gab Euler, ein Jahrhundert später. Der Beweis mit gaußschen Zahlen stammt von Dedekind.
two-squares-example-prime = Eine Primzahl
two-squares-example-product = Zwei Primzahlen
two-squares-example-none = Es geht nicht
two-squares-example-square = Mit quadratischem Faktor
two-squares-example-large = Eine Primzahl über einer Million

two-squares-circle = Der Kreis a² + b² = { $n }
two-squares-powers = Modulo { $p }, mit { $exponent }
two-squares-factoring = Primfaktoren von { $n }

two-squares-negative = Eine Summe von Quadraten ist nie negativ. Gib eine Zahl ab 0 ein, etwa 13.
two-squares-unfactored = Das Verfahren braucht die Primfaktoren, und sie wurden innerhalb der Grenze von { $seconds } Sekunden nicht gefunden.

two-squares-intro = Ist { $n } eine Summe zweier Quadrate? Dann trifft der Kreis einen Gitterpunkt.
    .why = Der Punkt (a|b) ist die Zahl a + bi mit i² = −1. Ihre Norm ist a² + b².
two-squares-no-primes = Bei { $n } gibt es keine Primfaktoren zu behandeln.
    .why = Die Zahl ist selbst ein Quadrat, das andere Quadrat ist also 0.
two-squares-prime = { $n } ist eine Primzahl. Teile sie durch 4: { $remainders }.
    .why = Eine Primzahl ist eine Summe zweier Quadrate, wenn sie nicht den Rest 3 lässt.
two-squares-factors = Zerlege: { $n } = { $product }, und { $remainders }.
    .why = Normen multiplizieren sich, also schreibe jede Primzahl als Norm. Nur bei Rest 3 geht das nicht.
two-squares-obstacle = { $n } ist keine Summe zweier Quadrate: { $p } ≡ 3 (mod 4) hat ungeraden Exponenten.
    .why = So eine Primzahl teilt a² + b² nur, wenn sie a und b teilt, also im Quadrat.
two-squares-root = Probiere c = 2, 3, … modulo { $p }: { $power } hat das Quadrat −1. Das ist x = { $x }: { $multiple }.
two-squares-root-mirrored = Probiere c = 2, 3, … modulo { $p }: { $power } ≡ { $found } hat das Quadrat −1, ebenso das kleinere x = { $p } − { $found } = { $x }: { $multiple }.
two-squares-root-two = Für die Primzahl 2 genügt x = 1: { $multiple }.
two-squares-root-why = { $p } teilt ({ $sum })({ $difference }), aber keinen Faktor: Ein Teil davon steckt in { $sum }.
two-squares-split = Der ggT ist g = { $gcd }, also ist { $sum }.
    .why = Seine Norm teilt { $p }² und ist weder 1 noch { $p }². Ein Faktor i oder −1 ändert sie nicht.
two-squares-multiply-first = Für { $power } nimm z = { $product }.
    .why = Die Norm ist { $norm }, also liegt z auf diesem Kreis.
two-squares-multiply = Für { $power } multipliziere mit { $factor }: Nun ist z = { $product }.
    .why = Normen multiplizieren sich, also liegt z auf dem Kreis zu { $norm }.
two-squares-multiply-whole = Für { $power } multipliziere mit der Wurzel { $factor }: Nun ist z = { $product }.
    .why = { $p } ≡ 3 (mod 4) zerfällt nicht, aber die Norm einer ganzen Zahl ist ihr Quadrat.
two-squares-end = { $sum }.
    .why = Probe: { $check }.
two-squares-other-way = Drehe in einem Faktor g das Vorzeichen von i um, dann ist z = { $z }: auch { $other }.

two-squares-ask-root = Finde ein x, für das x² + 1 ein Vielfaches von { $p } ist.
    .idea = Dann ist x² ≡ −1, und x spielt modulo { $p } die Rolle von i.
    .setup = Probiere 1² + 1, 2² + 1, 3² + 1 und so weiter, bis zur Hälfte von { $p }.
two-squares-slip-plus = 1² − 1 ist ein Vielfaches von { $p }, gesucht ist aber x² + 1.
two-squares-ask-obstacle = Eine der Primzahlen schließt zwei Quadrate aus. Welche ist die kleinste?
    .idea = Primzahlen mit Rest 3 bei Division durch 4 brauchen gerade Exponenten.
    .setup = Teile jede Primzahl mit ungeradem Exponenten durch 4.

## Das Programm

two-squares-line-factor = zerlege in Potenzen pᵏ;  z ← 1
    .note = z = { $z }
    .why = z sammelt für jede Primzahl einen Faktor, bis seine Norm die gegebene Zahl ist.
two-squares-line-obstacle = p mod 4 = 3, k ungerade: Ende
    .yes = { $p } hat k = { $k }
    .no = das kommt nicht vor
    .why = Eine Primzahl mit Rest 3 bei Division durch 4 braucht einen geraden Exponenten.
two-squares-line-each = für jede Primzahlpotenz pᵏ:
    .yes = p = { $p }, k = { $k }
    .no = keine ist übrig
    .why = Jede Primzahlpotenz braucht einen Punkt, der sie als Norm hat.
two-squares-line-whole = wenn p mod 4 = 3: z ← z · √(pᵏ)
    .yes = z = { $z }
    .no = { $p } lässt nicht Rest 3
    .why = Eine solche Primzahl hat hier gerades k, die Wurzel ihrer Potenz ist also ganz.
    .no-why = Also ist { $p } selbst eine Norm, und die nächsten Zeilen finden den Punkt dazu.
two-squares-line-root = sonst: finde x² ≡ −1 (mod p)
    .note = x = { $x }
    .why = Probiere c = 2, 3, … hoch n = (p − 1) : 4. Die Hälfte aller c liefert so ein x.
two-squares-line-divide = Euklid mit p und x + i
    .note = r = { $r }
    .why = Jede Division rundet den genauen Bruch auf den nächsten Gitterpunkt.
two-squares-line-gcd = g ← der ggT, normiert
    .note = g = { $g }
    .why = Das ist der letzte Divisor mal 1, i, −1 oder −i, sodass seine Komponenten positiv sind.
two-squares-line-multiply = z ← z · gᵏ
    .note = z = { $z }
    .why = g hat die Norm p, also gewinnt die Norm von z den Faktor pᵏ.
two-squares-line-return = gib beide Teile von z zurück
    .note = z = { $z }
    .why = Die Norm von z ist die Summe ihrer Quadrate, und sie ist die gegebene Zahl.
two-squares-scrap-power = Das ist { $reached } modulo { $p }. Quadrieren verdoppelt den Exponenten.
two-squares-scrap-smaller = Modulo p ist das die Gegenzahl. Sie hat dasselbe Quadrat und ist kleiner.

## Die Begründung

two-squares-reason-norms = a² + b² ist die Norm N von a + bi, das Produkt (a + bi)(a − bi).
    .why = Normen multiplizieren sich also, und es genügt, jede Primzahl zu betrachten.
two-squares-reason-suppose = Angenommen, { $p } teilt a² + b², aber nicht b.
    .why = Dann kann man modulo { $p } durch b teilen, und x = a/b hat das Quadrat −1.
two-squares-reason-fermat = Da { $p } den Rest 3 lässt, ist ({ $p } − 1)/2 = { $half } ungerade. x hoch { $p } − 1 wäre also −1.
    .why = Nach Fermats kleinem Satz ist es 1. Also sind a und b durch { $p } teilbar, die Summe durch { $p }².
two-squares-reason-line-pairs = { $p } kommt paarweise vor
two-squares-reason-root = Fermat: Jedes c hoch { $p } − 1 lässt den Rest 1. Für x, die Potenz mit einem Viertel dieses Exponenten, gilt also x² ≡ ±1.
    .why = x² ≡ 1 ist eine Gleichung für c mit höchstens halb so vielen Lösungen. Die anderen c ergeben −1.
two-squares-reason-shared = Wären { $p } und { $sum } teilerfremd, so teilte { $p } nach Bézout den anderen Faktor { $difference }.
    .why = Doch { $p } teilt beide Komponenten seiner Vielfachen. Der ggT g ist also keine Einheit.
two-squares-reason-norm = Die Norm von g teilt { $p }². Sie ist weder 1 noch { $p }², denn { $p } teilt { $sum } nicht.
    .why = Also ist sie { $p }, und die beiden Komponenten von g liefern die Quadrate.
two-squares-reason-ask = Warum genügt es, die Primzahlen einzeln zu behandeln?
    .idea = Was ist die Norm eines Produkts?
    .right = Normen multiplizieren sich.
    .right-why = Das Produkt der Punkte für die Faktoren ist ein Punkt für die ganze Zahl.
    .wrong = Jede Primzahl ist so eine Summe.
    .wrong-why = 3, 7 und 11 sind es nicht, und keine Primzahl mit Rest 3.
    .other = Normen addieren sich.
    .other-why = 1 hat die Norm 1, aber 1 + 1 hat die Norm 4.
