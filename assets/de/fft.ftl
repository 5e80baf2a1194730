lesson-fft = Fourier-Multiplikation
    .summary = Verwandle die Ziffern in Werte, multipliziere diese einzeln und verwandle sie zurück.
    .cost = Bei N Punkten hat jede der drei Transformationen log₂ N Ebenen mit N/2 Produkten; N weitere multiplizieren die Werte. Halbieren braucht keines. Doppelt so viele Stellen kosten also kaum mehr als das Doppelte. Multipliziert werden Zahlen unter p, keine Ziffern. Schon nach der Anzahl überholt das Verfahren Karatsuba erst bei einigen hundert Stellen.
    .history = Gauß halbierte um 1805 eine Fourier-Transformation; Cooley und Tukey fanden die Idee 1965 wieder. 1971 multiplizierten Schönhage und Strassen damit, und Pollard zeigte, wie es modulo einer Primzahl geht. Auch numstep multipliziert bei --result lange Zahlen so.
fft-method-fft = mit Transformationen
fft-example-two = Vier Punkte, von Hand
fft-example-four = Acht Punkte
fft-example-negative = Neunen: eine größere Primzahl
fft-cost = { $count } Produkte mod p
fft-points = Die Punkte x, mod { $p }
fft-product = Das Produkt c
fft-digits = Ziffern
fft-columns = Spaltensummen
fft-values = Werte
fft-at = bei x

## Erklärungen

fft-idea = Schreibe x für 10. Werte beide an einigen Punkten x aus, multipliziere die Werte und rechne zurück.
fft-choose = Rechne nur mit Resten bei Division durch die Primzahl { $p } („mod { $p }“). Die Punkte x sind die Potenzen von ω = { $root }.
    .why = Nach { $length } davon kehrt 1 wieder. Die Ziffern, Einer zuerst und auf { $length } aufgefüllt, sind der erste Block.
fft-split = Der Block ist L + { $power }·H. Setze ±{ $w } für { $power } ein: Das ergibt { $plus } und { $minus }.
    .why = An seinen Punkten ist { $whole } gleich { $square }, wie { $w }². Also ist { $power } gleich { $w } bei ● und −{ $w } bei ○.
fft-split-last = Hier ist x² gleich { $square }, also ist x gleich ±{ $w }. Damit ergibt { $sum } die Werte { $plus } und { $minus }.
    .why = Das sind die Werte von { $name } bei x = { $w } und bei { $opposite }, das als −{ $w } zählt.
fft-multiply = Multipliziere die Werte Punkt für Punkt: { $products }.
    .why = Das sind die Werte des Produkts c. Dafür genügten { $count } Multiplikationen.
fft-join = Mache die Teilung mit w = { $w } rückgängig: { $plus } und { $minus } stammen von { $low } und { $high }.
    .why = Teile ihre Summe durch 2 und ihre Differenz durch { $twice }; addiere vorher { $p }, bis es aufgeht.
fft-end = Übertrage die Spaltensummen { $columns }, Einer zuerst: { $statement }.

## Fragen

fft-ask-split = Was wird aus den ersten Einträgen der beiden Hälften, modulo { $p }?
    .idea = Ein Produkt dient zweimal: Es wird addiert und subtrahiert.
    .setup = Rechne { $low } + { $w } · { $high } und { $low } − { $w } · { $high }. Addiere oder subtrahiere { $p } nach Bedarf.
fft-ask-root = An den Punkten des nächsten Blocks ist { $whole } gleich { $square }. Mit welchem w wird er geteilt?
    .idea = w ist ein Punkt, dessen Quadrat modulo { $p } das ergibt.
    .setup = Suche { $square } auf dem Kreis. Von 1 aus halb so weit herum liegt w.
fft-ask-prime = Es wird { $length } Punkte geben, und keine Spaltensumme übersteigt { $bound }. Welche ist die kleinste passende Primzahl?
    .idea = Sie muss größer als { $bound } sein und um 1 größer als ein Vielfaches von { $length }.
    .setup = Geh die Vielfachen von { $length } ab { $bound } durch und addiere jeweils 1.
fft-slip-prime = Für { $length } Punkte muss die Primzahl um 1 größer sein als ein Vielfaches von { $length }.
fft-slip-order = Zuerst kommt die Summe, dann die Differenz.
fft-ask-value = Bei x = { $x } hat a den Wert { $a } und b den Wert { $b }. Welchen Wert hat das Produkt, modulo { $p }?
    .idea = An einem Punkt sind beide einfach Zahlen.
    .setup = Bestimme den Rest von { $a } · { $b }.
fft-slip-sum = Die Werte werden multipliziert, nicht addiert.
fft-ask-join = L + w·H beginnt mit { $plus }, L − w·H mit { $minus }. Womit beginnt L, modulo { $p }?
    .idea = In der Summe der beiden hebt sich w·H weg.
    .setup = Halbiere { $plus } + { $minus }. Ist das ungerade, addiere vorher { $p }.
fft-slip-twice = Die Summe ist das Doppelte von L. Halbiere sie.

## Der Algorithmus

fft-line-choose = wähle N, eine Primzahl p und ω
    .note = { $length } Punkte mod { $p }
    .why = Die Ziffern werden mit Nullen auf N Einträge aufgefüllt. Jede Liste ist anfangs ein Block.
fft-line-each-split = für jeden Block L|H von a und b:
    .note = w = { $w }
    .why = Der erste Block hat w = 1. Nach einer Teilung mit w nimmt U einen Punkt mit dem Quadrat w, V einen mit −w.
fft-line-split = U; V ← L + w·H; L − w·H
    .note = { $U } | { $V }
    .why = U und V sind die nächsten beiden Blöcke. Ein Block mit einem Eintrag ist ein Wert.
fft-line-multiply = c ← a · b an jedem Punkt
    .note = { $length } Produkte
    .why = Der Wert eines Produkts ist das Produkt der Werte.
fft-line-each-join = für jedes Paar U; V von c:
    .note = w = { $w }
    .why = Die Teilungen werden von den kürzesten Blöcken an aufgehoben, jede mit ihrem w.
fft-line-join = L; H ← (U+V)/2; (U−V)/(2w)
    .note = { $L } | { $H }
    .why = Modulo p teilt man, indem man mit der Zahl multipliziert, die den Divisor zu 1 macht.
fft-line-carry = übertrage die Spaltensummen
    .note = { $size }
    .why = Damit steht wieder 10 für x.

## Nebenrechnungen

fft-scrap-length = So viele Spalten hat das Produkt. N = { $length } ist die erste der Zahlen 2, 4, 8, …, die sie fasst.
fft-scrap-bound = Keine Spaltensumme übersteigt die Quersumme eines Faktors mal die größte Ziffer des anderen. Nimm die kleinere Variante.
fft-scrap-prime = p ist die erste Primzahl über { $bound }, die um 1 größer ist als ein Vielfaches von { $length }.
fft-scrap-root = ≡ heißt: gleiche Reste. Suche unter 2, 3, 4, … ein ω, dessen Potenz { $half } den Rest { $last } lässt; er zählt als −1.
fft-scrap-point = Mal { $root } führt zum nächsten Punkt auf dem Kreis.
fft-scrap-block = Dafür steht der Block. Seine zweite Hälfte H trägt den Faktor { $power }.
fft-scrap-twiddle = Diesen Wert hat { $whole } an den Punkten dieses Blocks. Also ist { $power } dort w oder −w.
fft-scrap-turn = w mal ein Eintrag von H. Dieses eine Produkt wird zweimal gebraucht.
fft-scrap-plus = Zum Eintrag von L addiert, ergibt das den von U.
fft-scrap-minus = Subtrahiert, ergibt es den von V.
fft-scrap-value = Die Werte von a und b am Punkt { $x }.
fft-scrap-inverse = Addiere p zu 1, bis { $divisor } aufgeht. Statt durch { $divisor } zu teilen, multipliziert man also mit { $inverse }.
fft-scrap-low = Die halbe Summe ist der Eintrag von L.
fft-scrap-high = Die Differenz, geteilt durch 2w, ist der Eintrag von H.
fft-scrap-carry = Die nächste Spalte und der Übertrag. Schreibe { $last }, übertrage { $carry }.

## Die Begründung

fft-reason-columns = Multipliziere schriftlich, aber ohne Übertrag. Jede Spalte gehört zu einer Potenz von x.
    .why = Die Spaltensummen sind also die Koeffizienten von a(x) · b(x): die Zahlen vor seinen Potenzen von x.
fft-reason-line-columns = c, Einer zuerst: { $columns }
fft-reason-values = An einem einzelnen Punkt x kostet der Wert von c(x) = a(x) · b(x) nur eine Multiplikation.
    .why = Das ist billig. Nun muss man nur noch schnell zu den Werten und zurück kommen.
fft-reason-split = An jedem zweiten Punkt ist { $power } gleich 1, an den übrigen −1. Setze das dafür ein.
    .why = Es bleiben zwei halb so lange Listen, jede für die Hälfte der Punkte. Sie teilen sich ebenso.
fft-reason-join = Eine Teilung verliert nichts: Die Summe von U und V liefert L zurück, ihre Differenz H.
    .why = Nur eine Liste mit N Einträgen hat also diese Werte. Die Spaltensummen haben sie, sind also diese Liste.
fft-reason-prime = All das liefert nur die Reste der Spaltensummen bei Division durch { $p }.
    .why = Aber keine Summe ist größer als { $bound }. Jede ist also ihr eigener Rest.
fft-reason-ask = Was geht schief, wenn die Primzahl nicht über jeder Spaltensumme liegt?
    .idea = Was bleibt von 20 modulo 17?
    .right = Eine Summe fällt zu klein aus.
    .right-why = Sie kommt als ihr Rest zurück, und nichts verrät, wie oft p fehlt.
    .wrong = Nichts.
    .wrong-why = Modulo 17 ist eine Spaltensumme 20 von 3 nicht zu unterscheiden.
    .other = Eine Teilung ist nicht umkehrbar.
    .other-why = Das geht modulo jeder ungeraden Primzahl. Es liefert aber nur Reste.
