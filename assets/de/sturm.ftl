lesson-sturm = Sturm: Nullstellen zählen
    .summary = Der euklidische Algorithmus für f und f′ sagt genau, wie viele reelle Nullstellen in einem Intervall liegen.
    .cost = Die Kette wird einmal berechnet und hat bei Grad n höchstens n + 1 Glieder. Jedes Halbieren wertet sie an einer Stelle aus. Alles ist exakt, darum geht keine Nullstelle verloren, so nah zwei auch beieinanderliegen.
    .history = Die Vorzeichenregel von Descartes (1637) und die Sätze von Budan und Fourier geben nur obere Schranken. Charles Sturm fand 1829 die genaue Anzahl. Tarski baute darauf sein Verfahren, jede Aussage der elementaren Algebra und Geometrie zu entscheiden.
sturm-example-two = Die Wurzeln aus 2
sturm-example-three = Drei Nullstellen
sturm-example-classic = Zwei von vier sind reell
sturm-example-close = Zwei Nullstellen dicht beisammen
sturm-example-repeated = Doppelte Nullstelle am Rand
sturm-example-none = Keine reelle Nullstelle

setting-sturm-from = Nullstellen ab A zählen, A eingeschlossen
setting-sturm-to = Nullstellen bis B zählen, B eingeschlossen

sturm-graph = f, senkrecht gestaucht
sturm-chain = Die Kette
sturm-chain-at = Die Kette bei { $at }
sturm-roots = { $count } { $count-count ->
        [one] Nullstelle
       *[other] Nullstellen
    }
sturm-answer = { $count-count ->
        [0] Keine reelle Nullstelle
        [one] { $count } reelle Nullstelle: { $places }
       *[other] { $count } reelle Nullstellen: { $places }
    }
sturm-row-repeated = alle geteilt durch { $factor }
sturm-row-root = Nullstelle: { $place }

sturm-not-real = Das Verfahren von Sturm braucht ein Polynom in einer Variablen mit reellen Koeffizienten, etwa x^3-3x+1.
sturm-zero = Jede Zahl ist Nullstelle des Polynoms 0, es gibt also nichts zu zählen.
sturm-reversed = --to darf nicht kleiner sein als --from.

sturm-intro = Wie viele reelle Nullstellen hat f = { $f }, und wo liegen sie?
    .why = Ein Graph kann zwei nahe Nullstellen verbergen. Euklid zählt sie exakt.
sturm-intro-range = Wie viele Nullstellen hat f = { $f } mit { $range }, und wo?
    .why = Ein Graph kann zwei nahe Nullstellen verbergen. Euklid zählt sie exakt.
sturm-constant = f ist konstant, die Ableitung ist 0, und die Kette besteht nur aus f.
    .why = Ein einzelnes Vorzeichen wechselt nie, so wie f nie 0 wird.
sturm-derive = Die Kette beginnt mit f als p₀ und der Ableitung { $line }.
    .why = Kurz vor einer Nullstelle sind ihre Vorzeichen verschieden, danach gleich.
sturm-divide = { $a } : { $b } lässt den Rest { $r }. Sein Negatives ist { $new }.
    .why = Damit gilt { $a } = q · { $b } − { $new }. Wo { $b } null ist, ist { $new } also das Negative von { $a }.
sturm-complete = { $a } : { $b } geht auf, die Kette ist also vollständig.
    .why = Bis auf die Vorzeichen war das Euklid: { $b } ist ein ggT von f und f′.
sturm-repeated = f und f′ haben den Faktor { $factor } gemeinsam. Teile die ganze Kette durch ihn.
    .why = An einer mehrfachen Nullstelle wären alle Glieder 0. Nun ist jede einfach.
sturm-bound = Alle Nullstellen liegen zwischen { $low } und { $high }.
    .why = Von dort an überwiegt der Leitterm alle anderen Terme zusammen.
sturm-bound-shown = Ab dort überwiegt der Leitterm alle anderen: { $comparison }.
sturm-signs = Bei { $at } hat die Kette die Vorzeichen { $signs }, also ist V = { $changes }.
sturm-signs-middle = Um die Nullstellen zu trennen, prüfe die Mitte { $at }: { $signs }, also V = { $changes }.
sturm-signs-why = V zählt die Vorzeichenwechsel und fällt an jeder Nullstelle von f um eins.
sturm-signs-zero = V zählt die Vorzeichenwechsel; eine 0 wird übersprungen.
sturm-count = V({ $from }) − V({ $to }) = { $left } − { $right }, also gibt es dort { $roots }.
    .why = Von { $from } bis { $to } geht an jeder Nullstelle ein Wechsel verloren, sonst nirgends.
sturm-count-end = V({ $from }) − V({ $to }) = { $left } − { $right }, und { $from } ist selbst eine: zusammen { $roots }.
    .why = An der Nullstelle ist ihr Wechsel schon weg, der linke Rand zählt also extra.
sturm-bisect = Halbiere { $interval } bei { $middle }: links { $left }, rechts { $right }.
    .why = Jede Hälfte enthält so viele Nullstellen, wie dort Wechsel wegfallen.
sturm-bisect-hit = Die Mitte { $middle } ist Nullstelle. Außerdem: links { $left }, rechts { $right }.
    .why = V fällt je Nullstelle um eins. Eine am rechten Rand der Hälfte wird abgezogen.
sturm-isolate = In { $place } liegt genau eine Nullstelle.
    .why = V fällt von { $from } bis { $to } um genau 1.
sturm-exact = { $place } ist exakt eine Nullstelle.
    .why = { $place } in f eingesetzt ergibt 0.
sturm-end = { $summary }.
    .why = Jedes Intervall enthält eine Nullstelle, und eine einzelne Zahl ist exakt eine.

sturm-ask-member = Teile { $a } durch { $b }. Wie heißt das nächste Glied der Kette?
    .idea = Das nächste Glied ist der Rest mit umgekehrtem Vorzeichen.
    .setup = Der Quotient ist { $q }. Multipliziere { $b } damit und ziehe { $a } ab.
sturm-slip-sign = Das ist der Rest. In die sturmsche Kette kommt sein Negatives.
sturm-ask-changes = Setze { $at } in die Kette ein. Wie oft wechselt das Vorzeichen?
    .idea = Nur die Vorzeichen der Werte zählen. Überspringe jede 0.
    .setup = Die Vorzeichen sind { $signs }.
sturm-slip-zeros = Eine 0 wird übersprungen: Vergleiche die Vorzeichen links und rechts von ihr.
sturm-slip-negative = Das ist die Anzahl der Minuszeichen. Zähle, wo Nachbarn verschieden sind.
sturm-ask-count = Wie viele Nullstellen liegen von { $from } bis { $to }, mit den Rändern?
    .idea = Jede Nullstelle kostet einen Wechsel. Eine am linken Rand zählt extra.
    .setup = V fällt von { $left } auf { $right }. Sieh auch nach, ob f bei { $from } null ist.
sturm-slip-end = Der linke Rand ist selbst eine Nullstelle, die in der Differenz fehlt.
sturm-slip-one-end = Es zählt, wie weit V fällt: Bilde die Differenz.

## Das Programm

sturm-line-start = p₀ ← f;  p₁ ← f′;  k ← 1
    .note = p₁ = { $member }
    .why = f′ ist die Ableitung von f und k die Nummer des letzten Glieds.
sturm-line-extend = hänge −(pₖ₋₁ mod pₖ) an bis 0
    .yes = es ist { $member }
    .no = es ist 0, also Schluss
    .why = Teile das vorletzte Glied durch das letzte und drehe das Vorzeichen des Rests.
sturm-line-repeated = wenn Grad pₖ > 0: kürze mit pₖ
    .yes = es ist nicht konstant
    .no = es ist konstant
    .why = Das letzte Glied ist ein ggT von f und f′ und enthält die mehrfachen Nullstellen.
sturm-line-bound = a, b ← Nullstellenschranken
    .note = von { $a } bis { $b }
    .why = Ein Rand, der nicht gegeben ist, wird so gelegt, dass dahinter keine Nullstelle liegt.
sturm-line-ends = zähle V bei x = a und x = b
    .note = V({ $x }) = { $V }
    .why = Setze x in jedes Glied ein und zähle die Vorzeichenwechsel entlang der Kette.
sturm-line-count = n ← V(a) − V(b)
    .note = n = { $n }
    .why = n ist die Anzahl der Nullstellen. Ist a selbst eine, zählt sie extra.
sturm-line-each = für jedes [a; b] mit Nullstelle:
    .yes = von { $a } bis { $b }
    .no = keins ist übrig
    .why = Ein Intervall, auf dem V nicht fällt, enthält keine Nullstelle und scheidet aus.
sturm-line-alone = wenn nur eine: gib [a; b] aus
    .yes = genau eine
    .no = noch nicht allein
    .why = Sie ist allein, wenn V um 1 fällt und kein Rand eine weitere Nullstelle ist.
sturm-line-halve = sonst: halbiere bei x, zähle V
    .note = V({ $x }) = { $V }
    .why = x ist die Mitte von a und b. Ihr V zeigt, wie sich die Nullstellen verteilen.
sturm-scrap-derive = Jeder Term wird mit seinem Exponenten multipliziert, und der sinkt um 1.
sturm-scrap-reduce = Der gemeinsame Faktor geht in jedem Glied auf.
sturm-scrap-bound = Setze 1, 2, 4, 8, … in die Terme ohne Vorzeichen ein, bis der Leitterm gewinnt.
sturm-scrap-value = Der Wert von { $name } bei { $at }. Nur sein Vorzeichen zählt.

## Die Begründung

sturm-reason-signs = Lass x von links nach rechts laufen. Das sind die Vorzeichen der Kette und V.
    .why = V kann sich nur ändern, wo ein Glied durch 0 geht.
sturm-reason-inner = Wo { $p1 } null ist, haben { $p0 } und { $p2 } nach dieser Gleichung verschiedene Vorzeichen.
    .why = Dafür wurde der Rest negiert. Dasselbe gilt für jedes innere Glied.
sturm-reason-one-change = Zwischen Plus und Minus liegt genau ein Wechsel, gleich welches Vorzeichen { $p1 } hat.
    .why = Der Wechsel wandert also nur in der Kette, und V bleibt gleich.
sturm-reason-line-inner = ein inneres Glied geht durch 0: V bleibt
sturm-reason-root = Vor einer Nullstelle läuft { $p0 } auf 0 zu: Die Steigung { $p1 } hat das andere Vorzeichen.
    .why = Danach läuft { $p0 } von 0 weg, und die Vorzeichen sind gleich. Ein Wechsel geht verloren.
sturm-reason-line-root = f geht durch 0: V fällt um 1
sturm-reason-count = V fällt also von { $first } auf { $last }: an jeder Nullstelle von f um eins, sonst nie.
    .why = Die beiden Ränder genügen, um die Nullstellen dazwischen zu zählen.
sturm-reason-ask = Warum wird jeder Rest negiert?
    .idea = Sieh dir die Nachbarn eines Glieds an, das null ist.
    .right = Damit innere Nullen V nicht ändern.
    .right-why = Die Nachbarn einer 0 haben dann verschiedene Vorzeichen, mit einem Wechsel.
    .wrong = Damit er positiv wird.
    .wrong-why = Ein Glied kann je nach x beide Vorzeichen haben.
    .other = Damit die Kette früher endet.
    .other-why = Die Grade und damit die Länge der Kette bleiben dieselben.
