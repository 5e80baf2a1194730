lesson-jacobi = Das Jacobi-Symbol
    .summary = (a/n) mit dem Reziprozitätsgesetz berechnen. Für primes n sagt es, ob a ein Quadrat modulo n ist.
    .cost = Auf jedes Umdrehen folgt eine von Euklids Divisionen. Die Zahl der Schritte wächst also nur mit der Zahl der Stellen. Jedes Vorzeichen steht in den letzten drei Bits.
    .history = Euler und Legendre formulierten das quadratische Reziprozitätsgesetz, Gauß bewies es 1796 als Erster. Das Abzählen der Punkte stammt von Eisenstein, 1844. Jacobi dehnte das Symbol 1837 auf zusammengesetzte Zahlen aus. Der Primzahltest von Solovay und Strassen (1977) beruht darauf.

jacobi-example-square = Ein Quadrat modulo 83
jacobi-example-classic = Ganz ohne Faktoren
jacobi-example-trap = Die Falle: 1, doch kein Quadrat
jacobi-example-negative = Eine negative Zahl
jacobi-example-shared = Ein gemeinsamer Teiler

jacobi-not-odd = Die zweite Zahl muss ungerade und positiv sein, wie in 30 83.
jacobi-too-long = Eine der beiden Zahlen darf höchstens { $limit } Stellen haben.
jacobi-legend = unterstrichen: die Quadrate modulo { $n }
jacobi-meaning =
    (a/n) ist kein Bruch. Für primes n ist es
    +1,  wenn ein Quadrat den Rest a lässt,
    −1,  wenn keines das tut,
    { " " }0,  wenn n ein Teiler von a ist.

    Sonst: das Produkt über
    die Primfaktoren von n.

## Die Regeln

jacobi-intro = Was ist das Jacobi-Symbol { $symbol }?
    .why = Für primes n ist (a/n) gleich 1, wenn a modulo n ein Quadrat ist, sonst −1. Regeln verkleinern es; s hält das Vorzeichen.
jacobi-minus = Erster Ergänzungssatz: Ziehe den Faktor −1 aus { $a } heraus.
    .name = 1. Ergänzungssatz
    .caption = (−1/n), je nach n modulo 4
    .changes = { $n } lässt modulo 4 den Rest { $n4 }, also ist (−1/{ $n }) = −1: Vorzeichenwechsel.
    .stays = { $n } lässt modulo 4 den Rest { $n4 }, also ist (−1/{ $n }) = 1. Das Vorzeichen bleibt.
jacobi-reduce = Reduzieren: { $a } lässt bei Division durch { $n } den Rest { $next }.
    .name = reduzieren
    .caption = Nur der Rest zählt
    .why = Modulo { $n } sind beide dieselbe Zahl, also haben sie dasselbe Symbol.
jacobi-twos = Zweiter Ergänzungssatz: Ziehe die Zweien aus { $a } = { $power } · { $next } heraus.
    .name = 2. Ergänzungssatz
    .caption = Das gibt jede 2, je nach n modulo 8
    .paired = Die { $twos } Zweien bilden ein Quadrat, das Vorzeichen bleibt also in jedem Fall.
    .changes = Jede 2 gibt −1, wenn n modulo 8 den Rest 3 oder 5 lässt. { $n } lässt { $n8 }: Das Vorzeichen wechselt.
    .stays = Jede 2 gibt +1, wenn n modulo 8 den Rest 1 oder 7 lässt. { $n } lässt { $n8 }: Das Vorzeichen bleibt.
jacobi-flip = Reziprozität: { $a } und { $n } sind ungerade, also drehe das Symbol um zu { $after }.
    .name = Reziprozität
    .caption = Vorzeichen beim Umdrehen, modulo 4
    .changes = Beide lassen modulo 4 den Rest 3. Nur in diesem Fall wechselt das Vorzeichen.
    .stays = Modulo 4 bleiben die Reste { $a4 } und { $n4 }. Nur 3 und 3 ändern das Vorzeichen.

jacobi-end-one = Man legt fest: { $statement }.
    .why = 1 hat keine Primfaktoren, und das leere Produkt ist 1.
jacobi-end-zero = { $statement }: Die Zahlen haben den gemeinsamen Teiler { $gcd }.
    .why = Nebenbei lief der euklidische Algorithmus, und er endete bei { $gcd } statt bei 1.
jacobi-end-minus = { $statement }, also ist { $a } kein Quadrat modulo { $n }.
    .why = Das ist sicher: Ein Quadrat gäbe +1 für jeden Primfaktor von { $n }.
jacobi-end-square = { $statement }, und { $a } ist tatsächlich ein Quadrat modulo { $n }.
    .why = Eine Suche findet { $check }. Nur bei einer Primzahl n verspricht die 1 ein Quadrat.
jacobi-end-trap = { $statement }, und doch ist { $a } kein Quadrat modulo { $n }.
    .why = { $n } ist nicht prim, und je zwei Faktoren −1 heben sich auf. Nur −1 ist sicher.
jacobi-end-plus = { $statement }. Ist { $n } prim, so ist { $a } ein Quadrat modulo dieser Zahl.
    .why = Sonst nicht unbedingt: (2/15) = 1, doch 2 ist kein Quadrat modulo 15.
jacobi-spot-square = { $a } ist ein Quadrat modulo { $n }.
    .why = Probe: { $check }.
jacobi-spot-other = { $a } ist kein Quadrat modulo { $n }.
    .why = Keine Quadratzahl lässt diesen Rest. Öffne ihn: Erkennt das Symbol das auch?

## Fragen

jacobi-minus-ask = Ziehe das Minus aus { $a } heraus. Welchen Faktor gibt das, 1 oder −1?
    .idea = (−1/n) hängt von n modulo 4 ab.
    .setup = Es ist genau dann −1, wenn { $n } bei Division durch 4 den Rest 3 lässt.
    .slip = (−1/n) ist 1, wenn n modulo 4 den Rest 1 lässt, und −1 beim Rest 3.
jacobi-reduce-ask = Welche kleinste Zahl ab 0 kann { $a } modulo { $n } ersetzen?
    .idea = Das Symbol hängt nur vom Rest der oberen Zahl ab.
    .setup = Teile { $a } durch { $n } und behalte den Rest.
    .slip = Das ist der Quotient. Das Symbol braucht den Rest.
jacobi-twos-ask = Ziehe alle Zweien aus { $a } heraus. Welchen Faktor geben sie, 1 oder −1?
    .idea = Jede 2 gibt −1, wenn n modulo 8 den Rest 3 oder 5 lässt, und sonst 1.
    .setup = { $n } ≡ { $n8 } modulo 8. Zähle die Halbierungen von { $a } bis { $next }.
    .slip = Für −1 braucht es eine ungerade Anzahl Zweien und n ≡ 3 oder 5 (mod 8).
jacobi-flip-ask = Vertausche { $a } und { $n }. Welchen Faktor gibt das, 1 oder −1?
    .idea = Das Vorzeichen wechselt nur, wenn beide modulo 4 den Rest 3 lassen.
    .setup = Teile { $a } und { $n } durch 4 und betrachte beide Reste.
    .slip = Das Vorzeichen wechselt genau dann, wenn beide modulo 4 den Rest 3 lassen.
jacobi-ask = Wie groß ist { $last }?
    .idea = Ein Symbol mit einer 1 darin ist 1. Sonst ist es 0, wenn oben 0 steht.
    .setup = Lies den Wert an { $last } ab und achte auf das Vorzeichen davor.
jacobi-slip-zero = Eine 0 oben bedeutet einen gemeinsamen Teiler, und dann ist das Symbol 0.
jacobi-slip-sign = Das letzte Symbol selbst ist 1. Das Vorzeichen davor entscheidet.
jacobi-example-small = Ist 10 ein Quadrat modulo 13?
jacobi-nearest = nahe bei 0

## Der Algorithmus

jacobi-line-test = bis a = 0, a = 1 oder n = 1:
    .yes = noch nicht, also weiter
    .no = der Wert ist klar
    .why = Jeder Durchlauf nimmt die erste Regel, die passt. s · (a/n) behält dabei seinen Wert.
jacobi-line-minus = wenn a < 0: (−1/n) nach s
    .yes = a = { $a }, s = { $s }
    .no = a ist positiv
    .why = Das Vorzeichen s wechselt, wenn n modulo 4 den Rest 3 lässt.
jacobi-line-reduce = wenn a ≥ n: a ← a mod n
    .yes = { $was } mod { $n } = { $a }
    .no = { $a } < { $n }
    .why = Zahlen mit demselben Rest haben dasselbe Symbol.
jacobi-line-twos = sonst wenn a gerade: (2/n) nach s
    .yes = a = { $a }, s = { $s }
    .no = { $a } ist ungerade
    .why = Wegen (a·b/n) = (a/n)·(b/n) lässt sich jede 2 abspalten. Sie ändert s, wenn n modulo 8 Rest 3 oder 5 lässt.
jacobi-line-flip = sonst: tausche a, n;  passe s an
    .note = a = { $a }, s = { $s }
    .why = Das Vorzeichen s wechselt, wenn beide modulo 4 den Rest 3 lassen.
jacobi-line-shared = wenn a = 0, n > 1: gib 0 zurück
    .yes = der ggT ist { $n }
    .no = der ggT ist 1
    .why = Eine Primzahl, die beide Zahlen teilt, gibt den Faktor 0.
jacobi-line-return = gib s zurück
    .note = es ist { $s }
    .why = Ein Symbol mit einer 1 darin ist 1. Es bleibt also nur das Vorzeichen.
jacobi-scrap-left = Über das Vorzeichen entscheidet nur der Rest modulo { $modulus }.
jacobi-scrap-halve = Halbiere, bis die Zahl ungerade ist, und zähle mit.

## Die Begründung

jacobi-reason-gauss = Die Regeln führen zum Symbol von { $a } und { $n }. Nimm die Hälfte der Vielfachen von { $a } modulo { $n }: { $half }.
    .why = Schreibe jedes so nah wie möglich bei 0. { $count } werden negativ. Wir zeigen: Jedes gibt einen Faktor −1.
jacobi-reason-permuted = Bis auf die Vorzeichen stehen in der letzten Zeile wieder 1 bis { $half }, jede einmal.
    .why = Bei zwei gleich großen müsste die Primzahl Summe oder Differenz ihrer k teilen.
jacobi-reason-product = Multipliziere jede Zeile aus. Beide Produkte enthalten 1 · 2 · … · { $half }: Kürze das.
    .why = Übrig bleiben im einen { $a } hoch { $half } und im anderen die Vorzeichen.
jacobi-reason-euler = Modulo einer Primzahl ist { $a } hoch { $half } das Symbol: 1 für Quadrate, sonst −1.
    .why = Das ist Eulers Kriterium, hier ohne Beweis. Wie Potenzen multiplizieren sich Symbole.
jacobi-reason-supplements = Beim Faktor −1 sind alle { $half } negativ, beim Faktor 2 die letzten { $count }.
    .why = Wächst { $n } um 4 oder 8, wachsen diese Anzahlen um 2. Es zählt also nur n modulo 4 und 8.
jacobi-reason-points = Spalte k hat so viele Punkte unter der Geraden, wie oft { $n } in k · { $a } passt.
    .why = Das sind { $below } Punkte. Über der Geraden tauschen { $a } und { $n } die Rollen.
jacobi-reason-parity = Jedes k · { $a } ist so oft { $n } plus sein Eintrag der letzten Zeile, bei negativem noch ein { $n } mehr.
    .why = Addiere alles. Da { $a } und { $n } ungerade sind, ist die Zahl der Punkte plus die der Negativen gerade.
jacobi-reason-rectangle = Zusammen füllen sie das Rechteck. Nur bei ungerader Anzahl sind die Zeichen verschieden.
    .why = Dazu müssen beide Seiten ungerade sein, beide Zahlen also 3 modulo 4. Das ist die Reziprozität.
jacobi-reason-composite = Ist n keine Primzahl, so ist das Symbol das Produkt über seine Primfaktoren.
    .why = Die Vorzeichen aller drei Regeln multiplizieren sich ebenso. Man muss also nichts zerlegen.
jacobi-reason-ask = Das Symbol (2/15) ist 1. Ist 2 ein Quadrat modulo 15?
    .idea = Es ist das Produkt von (2/3) und (2/5).
    .right = Das folgt daraus nicht.
    .right-why = (2/3) und (2/5) sind beide −1 und heben sich auf. Tatsächlich ist 2 kein Quadrat modulo 15.
    .wrong = Ja, denn das Symbol ist 1.
    .wrong-why = Das gilt nur für Primzahlen. Ein Quadrat modulo 15 wäre auch eines modulo 3.
    .other = Nein, denn 15 ist nicht prim.
    .other-why = 4 ist trotzdem ein Quadrat modulo 15. Das Symbol allein verrät es nicht.
