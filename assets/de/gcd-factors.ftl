lesson-gcd-factors = ggT mit Primfaktoren
    .summary = Die Zahlen in Primfaktoren zerlegen und behalten, was in allen steckt.
    .cost = Das Vergleichen geht schnell, das Zerlegen nicht. Probedivision kann etwa √n : 2 Divisionen brauchen, und das Produkt zweier zufälliger 300-stelliger Primzahlen kann heute niemand zerlegen. Euklid findet den ggT solcher Zahlen mit etwa tausend Divisionen, ohne einen Primfaktor zu kennen.
    .history = Buch VII von Euklids „Elementen“ zeigt: Teilt eine Primzahl ein Produkt, so teilt sie einen der Faktoren. Gauß bewies 1801, dass die Zerlegung eindeutig ist. Weil das Zerlegen langsam ist und der ggT schnell, sind RSA-Schlüssel schwer zu knacken und leicht zu erzeugen.

gcd-factors-method-factors = gemeinsame Primfaktoren

gcd-factors-example-school = Wie in der Schule
gcd-factors-example-coprime = Kein gemeinsamer Primfaktor
gcd-factors-example-three = Drei Zahlen
gcd-factors-example-powers = Hohe Potenzen
gcd-factors-example-hidden = Gut versteckte Primfaktoren

primes-gcd = ggT
primes-cost = etwa { $count } { $count-count ->
        [one] Probedivision
       *[other] Probedivisionen
    }


## Erklärungen

primes-factor = Zerlege { $number } in Primfaktoren: { $product }.
    .why = Jeder Baustein ist ein Primfaktor. Die Hochzahl, der Exponent, zählt sie.
primes-prime = { $product } ist eine Primzahl, also ein einziger Baustein.
    .why = Ihre einzigen Teiler sind 1 und { $number }.
primes-one = Die 1 hat keine Primfaktoren, ihre Reihe bleibt also leer.
    .why = Ihr einziger Teiler ist 1.
primes-zero = 0 lässt sich nicht in Primfaktoren zerlegen, und das ist auch nicht nötig.
    .why = Jede Zahl teilt 0, und ihr einziges Vielfaches ist 0.
primes-stuck = { $seconds } Sekunden haben nicht gereicht, um { $rest } zu zerlegen.
    .why = Ohne alle Primfaktoren geht es nicht weiter. Niemand kennt einen schnellen Weg.
primes-shared = Die { $prime } steckt in jeder Zahl mindestens { $count-count ->
        [one] einmal
       *[other] { $count }-mal
    }, also enthält der ggT den Faktor { $taken }.
    .why = Mehr geht nicht, denn { $more } ist kein Teiler von { $number }.
primes-unshared = Der Primfaktor { $prime } fehlt in { $number }, also bekommt ihn der ggT nicht.
    .why = Ein gemeinsamer Teiler hat nur Primfaktoren, die in jeder Zahl stecken.
primes-end = Multipliziere diese Faktoren: { $product }. Also ist { $statement }.
    .why = Probe: { $check }.
primes-end-coprime = { $statement }: Die Zahlen sind teilerfremd.
    .why = Sie haben keinen gemeinsamen Primfaktor, ihr einziger gemeinsamer Teiler ist 1.
primes-end-euclid = Der euklidische Algorithmus antwortet sofort: { $statement }.
    .why = Er muss die Primfaktoren gar nicht kennen. Deshalb gewinnt Euklid.

## Fragen

primes-slip-most = Der größte Exponent gehört zum kgV. Ein Teiler muss in jede Zahl passen.
primes-slip-sum = Die Summe der Exponenten gehört zum Produkt der Zahlen. Nimm nur einen von ihnen.
primes-ask-end = Alle Primfaktoren sind verglichen. Was ist das Ergebnis?
    .idea = Multipliziere die Bausteine der letzten Reihe. Gibt es keine, ist das Produkt 1.
    .setup = Rechne { $product } aus.
primes-slip-once = Jeder Primfaktor zählt so oft, wie er genommen wurde, nicht nur einmal.
primes-slip-times = Ein Exponent ist kein Faktor: 2³ ist 2 · 2 · 2, nicht 2 · 3.
primes-slip-zero = Ein Produkt von Primzahlen ist nie 0. Ganz ohne Faktor ist es 1.
primes-lcm = kgV
primes-intro-gcd = Was ist { $task }, die größte Zahl, die alle teilt?
    .why = Zerlege die Zahlen. Ein gemeinsamer Teiler hat nur gemeinsame Primfaktoren.
primes-intro-lcm = Was ist { $task }, die kleinste Zahl, die durch alle teilbar ist?
    .why = Zerlege die Zahlen. Ein gemeinsames Vielfaches braucht die Primfaktoren jeder Zahl.
primes-needed = Die { $prime } steckt in { $number } { $count-count ->
        [one] einmal
       *[other] { $count }-mal
    } und nirgends öfter, also enthält das kgV den Faktor { $taken }.
    .why = Mit weniger wäre es kein Vielfaches von { $number }, und mehr ist nicht nötig.
primes-ask-least = Wie oft steckt der Primfaktor { $prime } im ggT?
    .idea = Der ggT muss jede Zahl teilen. Wo kommt der Faktor am seltensten vor?
    .setup = Die Exponenten der { $prime } sind { $counts }. Nimm den kleinsten.
primes-ask-greatest = Wie oft steckt der Primfaktor { $prime } im kgV?
    .idea = Jede Zahl muss das kgV teilen. Wo kommt der Faktor am häufigsten vor?
    .setup = Die Exponenten der { $prime } sind { $counts }. Nimm den größten.
primes-slip-least = Der kleinste Exponent gehört zum ggT. Ein Vielfaches muss jede Zahl ganz enthalten.

## Das kgV

lesson-lcm-factors = kgV mit Primfaktoren
    .summary = Die Zahlen zerlegen und jeden Primfaktor so oft nehmen, wie er höchstens vorkommt.
    .cost = Das Vergleichen geht schnell, und bei den Nennern einer Bruchaufgabe auch das Zerlegen. Bei großen Zahlen nicht: Probedivision kann etwa √n : 2 Divisionen brauchen. Dann ist Produkt durch ggT viel schneller, denn Euklids Algorithmus braucht keine Primfaktoren.
    .history = Euklid bestimmt das kleinste gemeinsame Vielfache in Buch VII der „Elemente“ über den ggT. Der Weg über die Primfaktoren beruht auf ihrer Eindeutigkeit, die Gauß 1801 bewies. In der Schule findet man so den Hauptnenner.

lcm-factors-method-factors = mit Primfaktoren
lcm-factors-example-school = Busse alle 12 und 20 Minuten
lcm-factors-example-larger = Größere Zahlen
lcm-factors-example-coprime = Kein gemeinsamer Primfaktor
lcm-factors-example-three = Drei Zahlen

## Das Programm

primes-line-factor = zerlege jede Zahl
    .note = jetzt { $n }
    .why = Teile immer wieder durch die kleinste Primzahl, die aufgeht, bis 1 übrig ist.
primes-line-stuck = wenn das scheitert: nimm Euklid
    .note = er liefert { $m }
    .why = Der euklidische Algorithmus braucht keine Primfaktoren.
primes-line-zero = wenn 0 entscheidet: gib 0 zurück
    .note = das Ergebnis ist 0
    .why = Der ggT ist 0, wenn alle Zahlen 0 sind, und das kgV, wenn eine es ist.
primes-line-start = m ← 1
    .note = noch nichts genommen
    .why = m ist das Produkt des Gesammelten. Der Startwert 1 ändert kein Produkt.
primes-line-each = für jede Primzahl p:
    .yes = jetzt die { $p }
    .no = keine mehr übrig
    .why = Die eingerückten Zeilen laufen einmal für jeden Primfaktor, der vorkommt.
primes-line-least = e ← kleinster Exponent
    .note = kleinster von { $exponents }: { $e }
    .why = Zähle in jeder Reihe die Bausteine { $p }. Eine Reihe ohne hat den Exponenten 0.
primes-line-greatest = e ← größter Exponent
    .note = größter von { $exponents }: { $e }
    .why = Zähle in jeder Reihe die Bausteine { $p }. Eine Reihe ohne hat den Exponenten 0.
primes-line-multiply = m ← m · p^e
    .note = { $was } · { $power } = { $m }
    .why = p^e ist das Produkt aus e Faktoren p, und 1, wenn es keine sind.
primes-line-return = gib m zurück
    .note = das ist { $m }
    .why = m ist das Produkt aller Bausteine der letzten Reihe.

## Nebenrechnung

primes-scrap-divide = { $prime } ist die kleinste Primzahl, die { $left } teilt. Notiere sie und rechne weiter.
primes-scrap-power = Der Exponent sagt, wie viele Faktoren { $prime } es sind.

## Die Begründung

primes-reason-divisors = Ein Teiler von { $number } besteht aus einigen der Bausteine { $factors }, aus keinen anderen.
    .why = Zusammen mit den Primfaktoren des Partnerteilers ergeben sie { $number }, und { $number } hat nur eine Zerlegung.
primes-reason-multiples = Ein Vielfaches von { $number } hat alle Bausteine { $factors } und vielleicht mehr.
    .why = Beim Multiplizieren geht keiner verloren, und jede Zahl hat nur eine Zerlegung.
primes-reason-fits = Jede Reihe hat die Bausteine { $tiles }, also teilt { $gcd } jede der Zahlen.
    .why = Die blassen Bausteine bleiben übrig, wenn du durch { $gcd } teilst.
primes-reason-too-many = Ein Baustein mehr, etwa eine { $prime }, ergibt { $more }. Aber { $number } hat keine { $prime } mehr übrig.
    .why = So ist es bei jeder Primzahl. Einen größeren gemeinsamen Teiler gibt es nicht.
primes-reason-holds = { $tiles } enthält die Bausteine jeder Reihe. { $lcm } ist also ein Vielfaches von allen.
    .why = Die blassen brauchen keinen eigenen Platz: Ein Baustein dient mehreren Reihen.
primes-reason-too-few = Ein Baustein weniger, etwa eine { $prime }, ergibt { $less }. Aber { $number } braucht diese { $prime }.
    .why = So ist es bei jedem Baustein. Ein kleineres gemeinsames Vielfaches gibt es nicht.
primes-reason-no-divisor = { $part } ist kein Teiler von { $whole }
primes-reason-ask-gcd = Warum bekommt der ggT von jeder Primzahl den kleinsten Exponenten?
    .idea = Was ging mit einem Baustein mehr schief?
    .right = Mit einem Baustein mehr war es kein Teiler beider Zahlen mehr.
    .right-why = Und mit weniger wäre er nicht der größte.
    .wrong = Weil die kleinere Zahl immer die kleinsten Exponenten hat.
    .wrong-why = 8 ist kleiner als 12 und hat mehr Zweien. Jede Primzahl zählt für sich.
    .other = Weil ein Teiler jede Primzahl nur einmal haben darf.
    .other-why = 4 = 2 · 2 teilt 12. Er darf sie so oft haben wie die Zahl selbst.
primes-reason-ask-lcm = Warum bekommt das kgV von jeder Primzahl den größten Exponenten?
    .idea = Was ging mit einem Baustein weniger schief?
    .right = Mit einem Baustein weniger wäre eine der Zahlen kein Teiler.
    .right-why = Und mit mehr wäre es nicht das kleinste.
    .wrong = Weil die größere Zahl immer die größten Exponenten hat.
    .wrong-why = 12 ist größer als 8 und hat weniger Zweien. Jede Primzahl zählt für sich.
    .other = Weil es die Bausteine aller Reihen hintereinander braucht.
    .other-why = Das wäre das Produkt. Ein Baustein kann mehreren Reihen dienen.
