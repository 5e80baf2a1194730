## Was die Ringe teilen

setting-ring = Die Zahlen als Elemente dieses Rings lesen
setting-over = Polynome mit Brüchen (Q) oder ganzen Zahlen (Z) als Koeffizienten lesen
setting-mod = Polynome modulo der Primzahl P lesen

ring-over-integers = { $task } über Z
ring-degree = Grad { $size }
ring-norm = Norm { $size }
ring-gcd-is = ggT = { $gcd }
ring-cost-digits = { $count } { $count-count ->
        [one] Stelle
       *[other] Stellen
    }

ring-divide-by-zero = Durch 0 kann man nicht teilen: Kein Rest wäre kleiner als der Divisor.
ring-not-euclidean = Über Z und mit zwei Variablen kann die Division scheitern: x : 2 bräuchte einen Bruch. Nimm --method subresultant, primitive oder pseudo.
ring-too-long = Die Zahlen in dieser Rechnung könnten zu lang werden. Die Grenze liegt bei { $limit } Stellen.
ring-too-much-work = Die Koeffizienten wachsen hier so schnell, dass die Schritte zu lange dauern würden. Die Grenze liegt bei etwa einer Sekunde Rechenzeit. Für einen ggT in einer Variablen nimmt --result ohne Verfahren einen schnelleren Weg.
ring-too-bulky = Dieses Polynom ist zu groß. Die Grenze liegt bei { $limit } Stellen, gezählt als Grad mal längster Koeffizient.
ring-modulus-too-long = Für einzelne Schritte darf der Grad mal die Stellenzahl des Moduls höchstens { $limit } sein. Nimm eine kürzere Primzahl oder --result.

ring-why-zero = Alles teilt 0, also kommt es nur auf das andere Element an.
ring-swap = { $b } passt gar nicht in { $a }, alles bleibt als Rest.
    .why = Dieser Schritt vertauscht nur die beiden, damit das größere vorn steht.
ring-exact = { $b } geht in { $a } auf: Es bleibt kein Rest.
    .why = Das ist also ihr größter gemeinsamer Teiler, und der jedes Paars davor.
ring-go-on = Bisher ist der ggT { $gcd }. Weiter geht es damit und mit { $next }.
    .why = Ein Teiler von allen muss diese beiden teilen.
ring-end = Der ggT ist { $gcd }, der letzte Divisor.
    .why = Probe: { $check }.
ring-end-coprime = Der ggT ist { $gcd }: Es gibt keinen gemeinsamen Faktor.
    .why = Der letzte Divisor ist eine Einheit: Wie ±1 bei ganzen Zahlen teilt er alles.
ring-end-zero = Man legt fest: Der ggT ist 0.
    .why = Alles teilt 0, also ist kein Teiler der größte.
ring-unit-end = Multipliziere den letzten Divisor mit einer Einheit, einer Zahl der Norm 1: { $product }.
    .why = Beides ist ein ggT. { $rule }
ring-line-return = gib a normiert zurück
    .note = { $unit } · { $a } = { $gcd }
    .why = Einheiten teilen alles, so wie ±1. Eine von ihnen bringt den ggT in die übliche Form.

ring-ask-gcd = Das Paar ist bei 0 angekommen. Was ist der ggT?
    .idea = Alles teilt 0, also ist der ggT das andere Element des Paars.
    .setup = Suche in der letzten Zeile den Divisor. Eine Einheit schreibst du als 1.
ring-slip-zero = Die 0 sagt nur, dass du fertig bist. Der ggT ist der letzte Divisor.
ring-slip-quotient = Das ist der Quotient. Der ggT ist der Divisor, bei dem es aufging.
ring-slip-swapped = Zuerst kommt der Quotient, dann der Rest.
ring-slip-sign = Der Quotient stimmt. Der Rest ist a − q · b, nicht q · b − a.
ring-slip-side = Du hast b · q genommen. Hier zählt die Reihenfolge: r = a − q · b.
ring-slip-large = Die Gleichung stimmt, aber der Rest braucht eine kleinere Norm als der Divisor.
ring-ask-rounding = Teile { $a } durch { $b }. Gesucht: Quotient; Rest.
    .idea = Berechne den genauen Bruch. { $rule }
    .setup = Der Bruch ist { $ratio }. Dann ist r = a − q · b.

## Polynome

lesson-polynomial-gcd = Euklid für Polynome
    .summary = Derselbe Algorithmus findet den gemeinsamen Faktor zweier Polynome. Statt der Größe fällt der Grad.
    .cost = Grad n braucht etwa n Divisionen und n² Rechenschritte mit Koeffizienten. Modulo einer Primzahl ist das alles. Über Q wachsen die Brüche: Bei Grad 100 haben sie Tausende von Stellen, auch wenn die Eingabe nur zwei hat.
    .history = Simon Stevin übertrug den Algorithmus 1585 auf Polynome. Heute kürzt er Brüche in der Computeralgebra, findet mehrfache Nullstellen als ggT(f; f′) und decodiert die Reed-Solomon-Codes von CDs und QR-Codes.
polynomial-gcd-method-divide = mit Division
polynomial-gcd-example-small = Zwei quadratische Polynome
polynomial-gcd-example-classic = Eine längere Division
polynomial-gcd-example-repeated = f und f′: mehrfache Nullstelle
polynomial-gcd-example-powers = Euklid in den Exponenten
polynomial-gcd-example-modular = Modulo 2
polynomial-gcd-example-knuth = Knuth: Die Brüche wachsen

ring-polynomial-size = Die Größe eines Polynoms ist sein Grad
ring-polynomial-product = Fasse gleiche Potenzen zusammen.
ring-polynomial-usual = Üblich ist der Leitkoeffizient 1.
ring-modular-product = Fasse gleiche Potenzen zusammen und nimm jeden Koeffizienten modulo der Primzahl.
ring-polynomial-graphs = Gibt es eine gemeinsame Nullstelle?
ring-polynomial-common-roots = ● reelle Nullstellen des ggT
ring-polynomial-intro = Welches Polynom höchsten Grades teilt { $a } und { $b }?
    .why = Teile mit Rest, genau wie bei Zahlen. Kleiner wird jetzt der Grad.
ring-polynomial-divide = Die Division durch { $b } lässt den Rest { $r }.
    .why = Die gemeinsamen Teiler bleiben dieselben, und der Grad fällt von { $before } auf { $after }.
ring-polynomial-end = Der letzte Divisor, auf den Leitkoeffizienten 1 normiert, ist der ggT: { $gcd }.
    .why = Ein konstanter Faktor ändert nichts an der Teilbarkeit. Probe: { $check }.
ring-polynomial-ask = Teile { $a } durch { $b }. Gesucht: Quotient; Rest.
    .idea = Dividiere schriftlich, bis der Rest einen kleineren Grad hat als der Divisor.
    .setup = Der Quotient beginnt mit { $start }.
ring-polynomial-slip-large = Die Gleichung stimmt, aber der Rest braucht einen kleineren Grad als der Divisor.

## Gaußsche Zahlen und Eisenstein-Zahlen

lesson-lattice-gcd = Euklid in der Ebene
    .summary = Der ggT von gaußschen Zahlen und Eisenstein-Zahlen: Jeder Rest ist der Weg vom nächsten Gitterpunkt.
    .cost = Die Norm halbiert sich jedes Mal mindestens, also gibt es höchstens log₂ N(b) + 1 Divisionen.
    .history = Gauß führte seine Zahlen 1832 ein, um vierte Potenzen zu untersuchen; Eisenstein nutzte 1844 das Dreiecksgitter für dritte. Dirichlet betonte, dass die Arithmetik solcher Zahlen auf dem euklidischen Algorithmus ruht. Wo die eindeutige Zerlegung scheitert, helfen Dedekinds Ideale von 1871.
lattice-gcd-method-divide = mit Division
lattice-gcd-example-gaussian = Gauß: ein Quadratgitter
lattice-gcd-example-eisenstein = Eisenstein: ein Dreiecksgitter
lattice-gcd-example-five = 5 ist hier keine Primzahl
lattice-gcd-example-coprime = Teilerfremde Zahlen

ring-plane-multiples = ○ die Vielfachen von { $b }
ring-plane-ratio = × der genaue Bruch z
ring-gaussian-intro = Finde den ggT von { $a } und { $b }. Es ist i² = −1, und x+yi ist der Punkt (x|y).
    .why = Ganze x und y ergeben die Gitterpunkte. Jeder Rest hat eine kleinere Norm x² + y².
ring-gaussian-definition = i² = −1. Gitterpunkte x+yi haben ganze x und y. Die Konjugierte ist x−yi, und die Norm N = x² + y² ist das Längenquadrat.
ring-gaussian-product = Setze −1 für i² ein und fasse die Terme mit i und die ohne i zusammen.
ring-gaussian-usual = Wähle 1, i, −1 oder −i so, dass in x+yi gilt: x > 0 und y ≥ 0.
ring-gaussian-rounding = Runde jede der beiden Komponenten auf die nächste ganze Zahl.
ring-gaussian-covering = Beim Runden weicht jede der beiden Komponenten um höchstens 1/2 ab.
    .why = Die Norm von z − q ist also höchstens 1/4 + 1/4 und damit kleiner als 1.
ring-eisenstein-intro = Finde den ggT von { $a } und { $b }. ω ist die um 120° gedrehte 1, und ω² = −1 − ω.
    .why = Ganze x und y ergeben die Gitterpunkte x+yω. Jeder Rest hat eine kleinere Norm x² − xy + y².
ring-eisenstein-definition = ω ist die um 120° gedrehte 1, ω² = −1 − ω. x+yω hat die Konjugierte (x−y) − yω und als Norm das Längenquadrat x² − xy + y².
ring-eisenstein-product = Setze −1 − ω für ω² ein und fasse die Terme mit ω und die ohne ω zusammen.
ring-eisenstein-usual = Wähle ±1, ±ω oder ±(1+ω) so, dass in x+yω gilt: x > y ≥ 0.
ring-eisenstein-rounding = Die Achsen stehen schief: Runde jede Komponente auf und ab. Nimm das q, dessen Rest die kleinste Norm hat.
ring-eisenstein-covering = z liegt in einem Dreieck des Gitters, und dessen Seiten haben die Länge 1.
    .why = Selbst seine Mitte ist nur √(1/3) von den Ecken entfernt: N(z − q) liegt unter 1.
ring-rounded = a : b = { $ratio }. Am nächsten liegt q = { $q }.
ring-rounded-tie = a : b = { $ratio }. Von mehreren gleich nahen Punkten taugt jeder: q = { $q }.
ring-rounded-exact = Es gab nichts zu runden, also bleibt kein Rest.
ring-rounded-rest = Es ist q · b = { $multiple }, also bleibt der Rest { $r }. Die Norm fällt von { $before } auf { $after }.
ring-trial = q = { $q }: Rest der Norm { $norm }

## Quaternionen

lesson-hurwitz = Hurwitz-Quaternionen
    .summary = Euklid in vier Dimensionen: Die Reihenfolge der Faktoren zählt, und es geht nicht ohne Halbe.
    .cost = Die Norm halbiert sich jedes Mal mindestens. Jede Division prüft zwei Kandidaten: den nächsten ganzzahligen und den nächsten halbzahligen Punkt.
    .history = Hamilton fand die Quaternionen 1843. Lipschitz untersuchte die ganzzahligen, Hurwitz nahm 1896 die halbzahligen hinzu. Sein Algorithmus beweist den Satz von Lagrange, dass jede natürliche Zahl Summe von vier Quadraten ist: Teilt eine ungerade Primzahl p die Zahl 1 + x² + y², so hat der ggT von p und 1 + xi + yj die Norm p.
hurwitz-method-divide = mit Division
hurwitz-example-seven = 7 als vier Quadrate
hurwitz-example-halves = Warum es Halbe braucht
hurwitz-example-four-squares = 23 als vier Quadrate

ring-hurwitz-table = Zeile mal Spalte: i · j = k, aber j · i = −k
ring-hurwitz-parts = × die Komponenten von a · b⁻¹
ring-hurwitz-remainders = Der Rest beim Runden auf …
ring-hurwitz-whole = Ganze
ring-hurwitz-halves = Halbe
ring-hurwitz-turned = Auf der anderen Seite ergibt er etwas anderes:
ring-hurwitz-definition = Die Komponenten sind alle ganz oder alle halbzahlig. Die Konjugierte negiert i, j und k. Die Norm ist die Quadratsumme.
ring-hurwitz-product = i² = j² = k² = −1, ij = k, jk = i und ki = j. Vertauschen dreht das Vorzeichen.
ring-hurwitz-usual = Setze jede Einheit (±1, ±i, ±j, ±k, (±1±i±j±k)/2) links davor. Nimm ganze Komponenten, vorn möglichst große.
ring-hurwitz-rounding = Runde einmal ganzzahlig, einmal halbzahlig. Nimm das q mit dem kleineren Rest.
ring-hurwitz-covering = Ganze allein könnten viermal um 1/2 abweichen; z − q hätte dann die Norm 1.
    .why = Doch Ganze weichen um t ab, Halbe um 1/2 − t. Die Quadrate ergeben zusammen höchstens 1/4, also hat ein Weg höchstens die Norm 1/2.
ring-hurwitz-squares = Die Norm des ggT: { $norm } = { $squares }
ring-hurwitz-reason-norm = Normen multiplizieren sich. Die des ggT teilt also N({ $p }) = { $square } und N({ $z }) = { $n }.
    .why = { $p } ist prim und teilt { $z } nicht. Sie ist also { $p } oder 1.
ring-hurwitz-reason-not-one = 1 ist sie nicht. Jeder Rest hat die Form u · { $p } + v · ({ $z }), also auch die 1.
    .why = Mal der Konjugierten c von { $z } gäbe das c = u · c · { $p } + v · { $n }. Doch { $p } teilt c nicht.
ring-hurwitz-reason-squares = Der ggT hat also die Norm { $p }, und eine Norm ist eine Summe von vier Quadraten.
    .why = Das gelingt mit jeder Primzahl, die die Norm einer Quaternion teilt, aber nicht diese selbst.
ring-hurwitz-intro = Finde das größte d, für das { $a } und { $b } die Form q · d haben: den Rechts-ggT.
    .why = Die vier Komponenten sind alle ganz oder alle halbzahlig. Jeder Rest hat eine kleinere Norm, ihre Quadratsumme.

## Eine Division im Gitter

lesson-lattice-division = Division im Gitter
    .summary = Gauß-, Eisenstein- oder Hurwitz-Zahlen mit Rest teilen, indem man auf den nächsten Gitterpunkt rundet.
    .cost = Zwei Multiplikationen im Ring und für jede Komponente eine Division ganzer Zahlen.
    .history = Gauß teilte so in seiner Abhandlung von 1832 über biquadratische Reste, in der er die komplexen Zahlen auch als Punkte der Ebene deutete.
lattice-division-example-gaussian = Gauß: ein Quadratgitter
lattice-division-example-eisenstein = Eisenstein: ein Dreiecksgitter
lattice-division-example-tie = Vier Punkte gleich nah
lattice-division-example-hurwitz = Quaternionen brauchen Halbe

lattice-division-intro = Welches Vielfache von b = { $b } liegt a = { $a } am nächsten, und was bleibt?
lattice-division-ratio = Erweitere mit der Konjugierten { $conjugate }: z = a/b = { $ratio }.
    .why = Der Nenner ist dann die ganze Zahl { $norm }. Teile jede Komponente durch { $norm }.
lattice-division-round = Der Gitterpunkt, der z am nächsten liegt, ist q = { $q }.
lattice-division-tie = Mehrere Gitterpunkte liegen z gleich nah, und jeder taugt. Nimm q = { $q }.
lattice-division-end = Multipliziere zurück und ziehe ab: q · b = { $multiple }, der Rest ist also { $r }.
    .why = Seine Norm { $after } ist kleiner als die Norm { $before } des Divisors, wie es sein muss.
lattice-division-exact = Der Quotient ist { $q }, und es bleibt kein Rest.
    .why = Probe: { $equation }.
lattice-division-ask-product = Multipliziere a mit der Konjugierten { $conjugate }.
    .idea = Multipliziere jeden Term des einen Faktors mit jedem des anderen.
    .setup = { $rule }
lattice-division-slip-conjugate = Das ist a · b. Multipliziere mit der Konjugierten von b.
lattice-division-line-conjugate = b′ ← Konjugierte von b
    .note = b′ = { $b_prime }
    .why = Die Konjugierte ist das Spiegelbild an der reellen Achse.
lattice-division-line-norm = n ← b · b′
    .note = { $b } · { $b_prime } = { $n }
    .why = Dieses Produkt ist immer ganzzahlig: die Norm von b, das Quadrat seiner Länge.
lattice-division-line-ratio = z ← a · b′ : n
    .note = z { $is } { $z }
    .why = Das ist a : b, erweitert mit b′.
lattice-division-line-round = q ← nächster Punkt zu z
    .note = q = { $q }
    .why = Ein Quotient muss ein Gitterpunkt sein.
lattice-division-line-remainder = r ← a − q · b
    .note = r = { $r }
    .why = Der Rest ist der Weg vom Vielfachen q · b nach a.
lattice-division-line-return = gib q, r zurück
    .note = q = { $q }, r = { $r }
    .why = Probe: { $a } = { $q } · { $b } + { $r }.
lattice-division-reason-ratio = Punkte sind nicht angeordnet: „Wie oft passt es hinein?“ hat hier keinen Sinn.
    .why = Aber auch der Bruch z = a/b ist ein Punkt. Sein Abstandsquadrat zu q ist die Norm N(z − q).
lattice-division-reason-stretch = Multipliziere das ganze Bild mit b: z wird zu a, q zu q · b und z − q zu r.
    .why = Das dreht und streckt es nur. Jede Norm wird mit N(b) = { $before } multipliziert.
lattice-division-reason-smaller = Die Norm von r ist also die von b mal ein Faktor unter 1.
    .why = Der Rest ist kleiner als der Divisor, und mehr braucht Euklid nicht.
lattice-division-reason-ask = Warum ist der Rest kleiner als der Divisor?
    .idea = Schreibe r als Produkt mit b.
    .right = q ist weniger als 1 von z entfernt.
    .right-why = r = (z − q) · b, und Normen multiplizieren sich.
    .wrong = q wird immer abgerundet.
    .wrong-why = q ist der nächste Punkt. Wer alles abrundet, kann um mehr als 1 abweichen.
    .other = a ist größer als b.
    .other-why = Die Größe von a spielt keine Rolle, nur der Abstand von z zu q.

## Bézout

lesson-ring-bezout = Bézout in anderen Ringen
    .summary = Den ggT von Polynomen oder Gitterpunkten als s · a + t · b schreiben, mit der Tabelle wie bei Zahlen.
    .cost = Die Divisionen des euklidischen Algorithmus und zu jeder zwei weitere Multiplikationen. Während r schrumpft, wachsen s und t.
    .history = Bachet kannte die Gleichung 1624 für ganze Zahlen. Sie trägt den Namen von Étienne Bézout, der im 18. Jahrhundert bei Polynomen mit ihr arbeitete.
ring-bezout-method-table = mit Tabelle
ring-bezout-example-polynomials = Zwei Polynome
ring-bezout-example-root = Kubikwurzeln im Nenner
ring-bezout-example-aes = Ein Inverses im Körper von AES
ring-bezout-example-gaussian = Gaußsche Zahlen
ring-bezout-example-hurwitz = Quaternionen

ring-bezout-over-integers = Über Z und mit zwei Variablen muss es s und t nicht geben: ggT(2; x) = 1, aber s · 2 + t · x ist nie 1. Nimm eine Variable über Q oder modulo einer Primzahl, oder berechne mit ggt nur den ggT.
ring-bezout-intro = Schreibe den ggT von a = { $a } und b = { $b } als s · a + t · b.
    .why = Für a und b selbst ist das leicht. Jeder Rest bekommt sein s und t aus den beiden davor.
ring-bezout-line = Teile die letzten beiden r: q = { $q }. Neue Zeile = vorletzte − q · letzte.
    .why = In beiden Zeilen gilt r = s · a + t · b, also auch in der neuen.
ring-bezout-zero = Mit dem Quotienten { $q } bleibt der Rest 0.
    .why = In der Zeile darüber steht also der ggT, mit seinem s und t.
ring-bezout-end = { $identity }.
    .why = Probe: Multipliziere aus, dann ergeben die beiden Produkte zusammen den ggT.
ring-bezout-end-unit = { $identity }.
    .why = Die Zeile des ggT wurde mit { $unit } multipliziert. { $rule }
ring-bezout-intro-many = Stelle den ggT als Vielfachensumme dar. Beginne mit a = { $a } und b = { $b }.
    .why = Die Tabelle schafft das für zwei. Zu deren ggT kommt dann das nächste Element.
ring-bezout-go-on = { $identity }.
    .why = Weiter geht es mit diesem ggT als a und mit b = { $next }.
ring-bezout-end-many = Der ggT ist { $gcd }, mit den Faktoren { $multipliers }.
    .why = Jede Tabelle nimmt die bisherigen Faktoren mit s mal und hängt ihr t an.
ring-bezout-ask = Der Quotient ist { $q }. Wie lauten die neuen Werte s; t?
    .idea = Mach mit s und t, was die Division mit r macht.
    .setup = s = { $s } und t = { $t }.
ring-bezout-slip-added = Das Vielfache der letzten Zeile wird abgezogen, nicht addiert.
ring-bezout-slip-swapped = Zuerst kommt s: Es gehört zu a.
ring-bezout-line-return = gib r₀, s₀, t₀ normiert zurück
    .note = { $unit } · { $r0 } = { $gcd }
    .why = Die ganze Zeile wird mit der Einheit multipliziert, die den ggT normiert.
ring-bezout-reason-start = Jede Zeile besagt r = s · a + t · b. Für die ersten beiden ist das klar.
    .why = Sie sagen nur, dass a gleich a und b gleich b ist.
ring-bezout-reason-subtract = Zieht man q-mal eine wahre Gleichung von einer anderen ab, bleibt eine wahre.
    .why = Links steht dann Euklids nächster Rest, rechts stehen sein s und sein t.
ring-bezout-reason-last = Also stimmt jede Zeile, auch die des ggT.
    .why = Gebraucht wurde nur die Division mit Rest. Es geht also in jedem solchen Ring.
ring-bezout-reason-inverse = Der ggT ist 1, also unterscheidet sich t · b von 1 um ein Vielfaches von a.
    .why = Wo a als 0 zählt, macht der Faktor t also b rückgängig: t ist sein Inverses.
ring-bezout-reason-greatest = Was a und b teilt, teilt beide Produkte und damit ihre Summe.
    .why = Die Gleichung beweist also, dass kein gemeinsamer Teiler größer ist als dieser.

## Nebenrechnungen in jedem Ring

ring-scrap-each = Multipliziere jeden Term des ersten Faktors mit jedem des zweiten.
ring-scrap-subtract = Ziehe Term für Term ab. Das Minus dreht jedes Vorzeichen in der Klammer um.
ring-scrap-leading = Teile die Leitterme. Das ist der nächste Term des Quotienten.
ring-scrap-back = Multipliziere den ganzen Divisor mit diesem Term.
ring-scrap-norm = Die Norm des Divisors, also sein Produkt mit seiner Konjugierten.
ring-scrap-ratio = a : b ist a mal die Konjugierte von b, jede Komponente geteilt durch die Norm.
ring-scrap-trial = Der Rest, der bei q = { $q } bliebe.
ring-scrap-trial-norm = Seine Norm. Die kleinste von diesen gewinnt.

## Warum Euklid in jedem Ring funktioniert

ring-reason-kept = Was a und b teilt, teilt auch r = a − q · b.
    .why = Der gemeinsame Faktor lässt sich aus der Differenz ausklammern.
ring-reason-kept-right = Jeder Rechtsteiler von a und b ist auch einer von r = a − q · b.
    .why = q steht links, also lässt sich der gemeinsame Faktor nach rechts ausklammern.
ring-reason-back = Und was b und r teilt, teilt auch a = q · b + r.
    .why = Jedes Paar hat also genau dieselben gemeinsamen Teiler wie das nächste.
ring-reason-ratio = Mit z = a/b ist der Rest r = (z − q) · b, und Normen multiplizieren sich.
    .why = r ist also kleiner als b, wenn das Abstandsquadrat N(z − q) unter 1 liegt.
ring-reason-degree = Jeder Rest hat einen kleineren Grad als sein Divisor.
    .why = Ein Grad kann nicht ewig fallen, also muss der Rest 0 kommen.
ring-reason-norm = Jeder Rest hat eine kleinere Norm als sein Divisor.
    .why = Normen sind ganze Zahlen und können nicht ewig fallen: Der Rest 0 muss kommen.
ring-reason-last = Die gemeinsamen Teiler des letzten Divisors und der 0 sind die Teiler von { $g }.
    .why = Sie blieben stets dieselben: { $g } teilt a und b, und jeder gemeinsame Teiler teilt { $g }.
ring-reason-ask = Was braucht Euklids Algorithmus von den Dingen, die er teilt?
    .idea = Warum musste die Kette enden?
    .right = Reste, die kleiner sind als der Divisor.
    .right-why = Die gemeinsamen Teiler bleiben ohnehin. Die fallende Größe beendet die Kette.
    .wrong = Bekannte Primfaktoren.
    .wrong-why = Nichts wurde zerlegt. Der ggT kam allein aus Divisionen.
    .other = Divisionen, die aufgehen.
    .other-why = Nur die letzte geht auf. Alle anderen lassen einen Rest.
