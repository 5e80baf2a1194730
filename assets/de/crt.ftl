lesson-crt = Chinesischer Restsatz
    .summary = Eine Zahl aus ihren Resten bestimmen, indem man eine Bedingung nach der anderen hinzunimmt.
    .cost = Probieren kostet je Kongruenz bis zu n : g Versuche. Der erweiterte Algorithmus findet den richtigen Versuch direkt, mit höchstens fünf Divisionen je Stelle.
    .history = Sunzis Rechenbuch aus dem 3. bis 5. Jahrhundert fragt nach einer Anzahl von Dingen, die beim Abzählen zu je drei den Rest 2 lässt, zu je fünf 3 und zu je sieben 2. Qin Jiushao gab 1247 ein allgemeines Verfahren an, auch für Moduln mit gemeinsamen Teilern. Heute beschleunigt der Satz RSA.

crt-example-sunzi = Sunzis Rätsel
crt-example-shared = Moduln mit gemeinsamem Teiler
crt-example-conflict = Ein Widerspruch
crt-example-eggs = Der Eierkorb
crt-example-large = Zu viel zum Probieren

crt-too-many = Das sind zu viele Kongruenzen. Die Grenze liegt bei { $limit }.
crt-answer-none = keine Lösung, denn die Kongruenzen widersprechen sich

## Erklärungen

crt-intro = Welche Zahlen x lassen { $count-count ->
        [one] diesen Rest
        [2] diese beiden Reste
       *[other] alle diese { $count } Reste
    }? Jeder Streifen zeigt einen.
    .why = { $first } ist eine Kongruenz mit dem Modul { $n }. Sie besagt: x geteilt durch { $n } lässt den Rest { $r }.
crt-first = Beginne mit { $new }: Das gilt für { $numbers } und so weiter.
    .why = Wer zu einer Zahl { $n } addiert, ändert ihren Rest nicht.
crt-only = Die Lösungen von { $new } sind { $numbers } und so weiter, in beide Richtungen.
    .why = Es gibt nur diese eine Kongruenz, also ist nichts zusammenzufassen.
crt-take = Die nächste Bedingung ist { $new }.
    .why = Suche ab { $x } in Schritten von { $m }. So bleibt alles Bisherige erfüllt.
crt-reduced = { $typed } und { $r } unterscheiden sich um ein Vielfaches von { $n }: Es ist derselbe Rest.
crt-free-first = Löse zuerst jede nach x auf: Teile ihre drei Zahlen durch den ggT von Faktor und Modul, dann nimm ein Inverses.
crt-freed = Die Kongruenz wurde zuerst nach x aufgelöst: { $solving }.
crt-one-unsolvable = Diese Kongruenz ist schon für sich allein unlösbar, also auch das ganze System.
crt-scrap-undoes = { $k } ist das Inverse von { $a }: Nach der Multiplikation damit steht links nur noch x.
crt-scrap-freed = Auch die rechte Seite wird mit { $k } multipliziert.
crt-try = Probiere { $sum }: Geteilt durch { $n } bleibt { $left }, nicht { $r }.
    .why = Der untere Streifen hat bei { $x } keine Marke. Gehe also { $m } weiter.
crt-try-fits = Probiere { $sum }: Geteilt durch { $n } bleibt { $r }, wie verlangt.
    .why = Beide Streifen haben bei { $x } eine Marke.
crt-try-repeats = Probiere { $sum }: Es bleibt { $left }, genau wie beim ersten Versuch.
    .why = Von hier an wiederholen sich die Reste, und { $r } war nicht dabei.
crt-solve = Probieren kann dauern. Löse stattdessen { $condition }: k = { $k }.
    .why = Das führt auf { $reduced }. Multipliziere mit { $inverse }, dem Inversen von { $factor }.
crt-merge = Beide Streifen zusammen ergeben { $both }.
crt-conflict = Es gibt keine Lösung: Die Marken stehen nie übereinander.
    .why = { $gcd } teilt { $m } und { $n }, und modulo { $gcd } verlangt ein Streifen { $first }, der andere { $second }.
crt-end = Alle Bedingungen zusammen ergeben { $both }.

## Fragen

crt-ask-search = Welches ist das kleinste x ≥ 0 mit { $old } und { $new }?
    .idea = Gehe die Zahlen durch, die zur ersten Bedingung passen, und prüfe die zweite.
    .setup = Beginne bei { $x } und addiere { $m }, bis bei Division durch { $n } der Rest { $r } bleibt.
crt-slip-later = Das passt zu beiden, ist aber nicht die kleinste solche Zahl ab 0.
crt-slip-one-only = Das passt zu { $one }, aber nicht zu { $other }.
crt-ask-modulus = Die Marken treffen sich bei { $x }. In welchem Abstand treffen sie sich wieder?
    .idea = Ein Streifen wiederholt sich nach { $m }, der andere nach { $n }. Beides muss zugleich geschehen.
    .setup = Bestimme das kleinste gemeinsame Vielfache von { $m } und { $n }.
crt-slip-sum = Der Abstand muss ein Vielfaches von { $m } und von { $n } sein. Die Summe ist das meist nicht.
crt-example-mixed = Erst probieren, dann lösen
crt-period-coprime = { $m } und { $n } sind teilerfremd, also treffen sich die Marken nur im Abstand { $m } · { $n } = { $lcm }.
crt-period-shared = { $m } und { $n } haben den Faktor { $gcd } gemeinsam. Der Abstand ist daher { $m } · { $n } : { $gcd } = { $lcm }.
crt-slip-product = Dort treffen sie sich auch, aber schon früher: Beide haben den Faktor { $gcd }.

## Der Algorithmus

crt-line-first = x, m ← die erste Bedingung
    .note = { $x } modulo { $m }
    .why = Alle Zahlen x, x + m, x + 2m, … erfüllen, was bisher bekannt ist.
crt-line-further = für jedes weitere r, n:
    .yes = { $r } modulo { $n }
    .no = keines übrig
    .why = Die Bedingungen werden eine nach der anderen eingearbeitet.
crt-line-cycle = g ← ggT(m; n);  c ← n : g
    .note = g = { $g }, c = { $c }
    .why = In Schritten von { $m } wiederholen sich die Reste modulo { $n } nach c = { $c } Schritten.
crt-line-is-long = wenn c > 13:
    .yes = { $c } > 13, also lösen
    .no = { $c } ≤ 13, also probieren
    .why = Bei vielen Kandidaten geht Ausrechnen schneller als Probieren.
crt-line-unsolvable = wenn g ∤ r − x: unlösbar
    .yes = { $g } teilt { $gap } nicht
    .no = { $g } teilt { $gap }
    .why = Schritte von m und Vielfache von n sind Vielfache von g. Nur solche Lücken schließen sie.
crt-line-solve = löse x + k·m ≡ r (mod n)
    .note = k = { $k }
    .why = k ist die Zahl der Schritte, die das Probieren bräuchte.
crt-line-leap = x ← x + k·m
    .note = { $was } + { $k } · { $m } = { $x }
    .why = Geh alle diese Schritte auf einmal.
crt-line-misses = solange x mod n ≠ r:
    .yes = { $left } ≠ { $r }, also weiter
    .no = Rest { $r }, also Schluss
    .why = { $x } geteilt durch { $n } lässt den Rest { $left }, verlangt ist { $r }.
crt-line-repeats = nach c Schritten: unlösbar
    .yes = { $c } Schritte gemacht
    .no = { $tries } von { $c } gemacht
    .why = Nach c Schritten wiederholen sich die Reste nur noch.
crt-line-next = x ← x + m
    .note = { $was } + { $m } = { $x }
    .why = Wer { $m } addiert, erhält alle früheren Bedingungen.
crt-line-merge = m ← m · c
    .note = { $was } · { $c } = { $m }
    .why = Die nächste passende Zahl kommt c Schritte später. Das ist das kgV.
crt-line-return = gib x, m zurück
    .note = { $x }, dann alle { $m }
    .why = Lösungen sind { $x } und alle Zahlen, die sich davon um ein Vielfaches von { $m } unterscheiden.

## Nebenrechnungen

crt-scrap-gcd = Der Faktor, den beide Moduln gemeinsam haben.
crt-scrap-cycle = So viele Schritte von { $m } ergeben zum ersten Mal ein Vielfaches von { $n }.
crt-scrap-move = Zieh auf beiden Seiten { $x } ab.
crt-scrap-cancel = Teile beide Seiten und den Modul durch { $gcd }.
crt-scrap-reduce = Nur die Reste zählen. Reduziere also modulo { $cycle }.
crt-scrap-inverse = { $inverse } ist das Inverse von { $factor }: Ihr Produkt lässt modulo { $cycle } den Rest 1. Euklid findet es.
crt-scrap-multiply = Multipliziere beide Seiten mit { $inverse }. Links bleibt nur k.

## Die Begründung

crt-why-steps = Die Zahlen mit { $old } liegen jeweils { $m } auseinander.
    .why = In Schritten von { $m } bleibt die erste Bedingung erfüllt, und keine Zahl entgeht uns.
crt-why-line-steps = Kandidaten: { $x } + k · { $m }
crt-why-repeat = Zwei Kandidaten lassen nur dann denselben Rest, wenn { $n } ihren Abstand teilt.
    .why = Der ist auch ein Vielfaches von { $m }, also mindestens { $lcm }: { $cycle } Schritte.
crt-why-line-cycle = die ersten { $cycle } lassen verschiedene Reste modulo { $n }
crt-why-all = Mehr als { $n } verschiedene Reste gibt es nicht.
    .why = Also ist { $r } dabei, genau einmal.
crt-why-some = Beide Moduln sind Vielfache von { $gcd }. Jeder Kandidat lässt also { $left } modulo { $gcd }.
    .why = Genau solche Reste kommen vor. Der gesuchte, { $r }, lässt { $other } modulo { $gcd }.
crt-why-once = Unter je { $lcm } Zahlen erfüllt also eine beides: { $both }.
    .why = Aus zwei Bedingungen ist eine geworden. Mit der nächsten geht es genauso weiter.
crt-why-ask = Warum ändert man x nur in Schritten von { $m }?
    .idea = Was geschieht mit dem Rest beim Teilen durch { $m }, wenn du { $m } addierst?
    .right = So bleibt die erste Bedingung erfüllt.
    .right-why = Zu prüfen ist dann nur noch die zweite.
    .wrong = So bleibt der Rest modulo { $n } gleich.
    .wrong-why = Der muss sich ändern, sonst fände die Suche nichts Neues.
    .other = Weil die Lösung ein Vielfaches von { $m } ist.
    .other-why = Das muss sie nicht sein. Sie liegt nur um ein Vielfaches von { $m } neben dem Start.
crt-method-search = durch Suchen
crt-method-solve = durch Einsetzen
crt-method-formula = mit der Formel
crt-example-solve = Einsetzen wie im Lehrbuch
crt-example-formula = Die Formel
crt-example-factors = Mit Faktoren vor dem x
crt-not-coprime = Zwei Moduln haben einen gemeinsamen Teiler, die Formel passt also nicht. Einsetzen geht immer.
crt-scrap-reduced = Das hat dieselben Lösungen k, mit kleineren Zahlen.
crt-scrap-put-back = Setze k in die Form aller Zahlen ein, die die früheren Bedingungen erfüllen.
crt-scrap-term = Der gesuchte Rest mal die Zahl, die den Rest 1 lässt.

## Einsetzen

crt-take-substituting = Bisher ist x = { $form } mit ganzem k. Setze das in { $new } ein.
    .why = Für jedes k bleiben die bisherigen Bedingungen erfüllt. Gesucht ist nur noch k.
crt-move = Zieh auf beiden Seiten { $x } ab: { $moved }.
crt-move-reduce = Ersetze beide Zahlen durch ihre Reste modulo { $n }: { $reduced }.
crt-move-cancel = Teile beide Seiten und den Modul durch den ggT { $gcd } und reduziere: { $reduced }.
crt-invert = Multipliziere beide Seiten mit { $inverse }, dem Inversen von { $factor }. Es bleibt k ≡ { $k }.
    .why = Probieren oder Euklid liefert { $inverse } · { $factor } ≡ 1 (mod { $cycle }), links bleibt also nur k.
crt-any-k = Modulo 1 passt jedes k. Nimm also k = 0.
    .why = Die neue Bedingung folgt schon aus den früheren.
crt-no-factor = Der Faktor vor k ist 1, also lässt sich k ≡ { $k } ablesen.
    .why = Jeden anderen Faktor müsste man mit seinem Inversen aufheben.
crt-move-done = Beide Zahlen sind schon Reste, es gibt also nichts zu vereinfachen.
crt-put-back = Setze k ein: { $found }.
crt-ask-reduce = Vereinfache { $condition }.
    .idea = Bring die Zahl nach rechts, kürze mit dem ggT der Moduln und geh zu Resten über.
    .setup = Beginne mit { $moved }.
crt-slip-added = { $x } wechselt das Vorzeichen, wenn es auf die andere Seite kommt.
crt-ask-steps = Löse { $reduced }.
    .idea = Durch { $factor } teilen geht nicht. Multipliziere mit dem Inversen modulo { $cycle }.
    .setup = Das Inverse ist { $inverse }. Reduziere { $target } · { $inverse } modulo { $cycle }.
crt-slip-inverse = Das ist das Inverse. Es muss noch mit { $target } multipliziert werden.
crt-slip-factor = Multipliziere mit dem Inversen von { $factor }, nicht mit { $factor } selbst.
crt-line-reduce = vereinfache x + k·m ≡ r (mod n)
    .note = { $factor }k ≡ { $target } (mod { $c })
    .why = Zieh x ab, teile alles durch g und geh zu den Resten modulo c über.
crt-line-invert = k ← löse mit dem Inversen
    .note = k = { $k }
    .why = Nach dem Kürzen ist der Faktor vor k teilerfremd zu c. Er hat also ein Inverses.

## Die Formel

crt-wanted = gesucht
crt-sum = Summe { $sum }
crt-product = Je zwei der Moduln sind teilerfremd. Multipliziere sie: { $product }.
    .why = Jede Bedingung bekommt einen Summanden, der sie erfüllt und sonst überall den Rest 0 lässt.
crt-others = { $quotient } ist ein Vielfaches der anderen Moduln. Modulo { $m } bleibt { $small }.
    .why = Probiere Vielfache von { $small }, bis eins den Rest 1 lässt: { $check }. Das Inverse ist { $y }.
crt-term = Der Summand ist { $product } = { $term }. Modulo { $m } bleibt { $r }, wie verlangt.
    .why = Er ist weiter ein Vielfaches aller anderen Moduln und stört sie deshalb nicht.
crt-formula-end = Die Summe ist { $sum }, also { $both }.
    .why = Vielfache von { $product } abzuziehen ändert keinen der Reste.
crt-ask-inverse = Zum Modul { $m }: Wie lauten das Produkt Mᵢ der anderen Moduln und sein Inverses yᵢ?
    .idea = Teile M durch { $m }. Womit musst du das multiplizieren, damit modulo { $m } der Rest 1 bleibt?
    .setup = Mᵢ ist { $others } und lässt den Rest { $small }. Welches Vielfache von { $small } lässt den Rest 1?
crt-slip-remainder = Das ist der Rest von { $others }. Gesucht ist sein Inverses.
crt-ask-sum = Setze die Summanden zusammen. Wie lautet x?
    .idea = Addiere sie und reduziere die Summe modulo { $product }.
    .setup = Die Summe ist { $sum }.
crt-line-product = M ← m₁ · m₂ · …;  x ← 0
    .note = M = { $M }
    .why = M ist das Produkt aller Moduln, und x sammelt die Summanden.
crt-line-each = für jede Bedingung rᵢ, mᵢ:
    .yes = { $r_i } modulo { $m_i }
    .no = keine ist übrig
    .why = Die Bedingungen hängen nicht voneinander ab. Ihre Reihenfolge ist also gleich.
crt-line-others = Mᵢ ← M : mᵢ
    .note = { $M } : { $m_i } = { $M_i }
    .why = Das ist das Produkt aller anderen Moduln.
crt-line-inverse = yᵢ ← Inverses von Mᵢ mod mᵢ
    .note = yᵢ = { $y_i }
    .why = Es gibt eines, weil mᵢ zu den anderen Moduln teilerfremd ist.
crt-line-add = x ← x + rᵢ·Mᵢ·yᵢ
    .note = { $was } + { $term } = { $x }
    .why = Modulo mᵢ kommt rᵢ hinzu, modulo der anderen nichts.
crt-line-reduce-sum = gib x mod M zurück
    .note = { $x } mod { $M } = { $least }
    .why = Schon die Summe ist eine Lösung. Dies ist die kleinste.
crt-why-others = { $others } ist das Produkt aller Moduln außer { $m }, lässt bei ihnen also den Rest 0.
    .why = Für jedes Vielfache gilt dasselbe. Wir dürfen uns also eines aussuchen.
crt-why-unit = Die Zahl ist teilerfremd zu { $m }. Eines ihrer Vielfachen lässt modulo { $m } also 1.
    .why = Das { $r }-Fache davon lässt { $r }. Das ist der erste Summand.
crt-why-line-term = jeder Summand: rᵢ in seiner Spalte, 0 in den anderen
crt-why-sum = Reste addieren sich, und in jeder Spalte zählt nur ein Summand.
    .why = Die Summe hat also alle gesuchten Reste zugleich.
crt-why-unique = Zwei Lösungen unterscheiden sich um ein Vielfaches jedes Moduls.
    .why = Je zwei sind teilerfremd, also ist das ein Vielfaches ihres Produkts { $product }.
crt-why-ask-formula = Warum müssen die Moduln für diese Formel teilerfremd sein?
    .idea = Welche ihrer Zahlen könnte es sonst nicht geben?
    .right = Sonst hat ein Mᵢ kein Inverses.
    .right-why = Es hätte mit mᵢ einen Teiler gemeinsam, und kein Vielfaches ließe den Rest 1.
    .wrong = Sonst gibt es nie eine Lösung.
    .wrong-why = Es kann eine geben: 11 lässt modulo 4 den Rest 3 und modulo 6 den Rest 5.
    .other = Sonst ist M : mᵢ nicht ganz.
    .other-why = M ist das Produkt der Moduln, also teilt jeder von ihnen M.
