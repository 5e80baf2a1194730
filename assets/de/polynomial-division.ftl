lesson-polynomial-division = Polynomdivision
    .summary = Schriftlich teilen mit Potenzen von x statt Zehnern: teilen, zurückmultiplizieren, abziehen.
    .cost = Bei den Graden n und m sind es höchstens n − m + 1 Runden mit je m + 1 Multiplikationen.
    .history = As-Samawal teilte Polynome im 12. Jahrhundert in einer Tabelle mit einer Spalte für jede Potenz. Heute liefert dieselbe Division modulo 2 die Prüfsummen (CRC) von Netzwerkpaketen.
polynomial-division-example-small = Zwei Runden
polynomial-division-example-classic = Fehlende Potenzen
polynomial-division-example-root = Eine Nullstelle abspalten
polynomial-division-example-fractions = Brüche tauchen auf
polynomial-division-example-stuck = Über Z geht es nicht weiter
polynomial-division-example-modular = Modulo 5
polynomial-division-example-two = Zwei Variablen

polynomial-division-answer = { $answer }, nach Multiplikation des Dividenden mit { $multiplier }

polynomial-division-intro = Teile a = { $a } durch b = { $b }, mit einer Spalte für jede Potenz.
    .why = Der Leitterm ist der Term mit der höchsten Potenz. Sein Exponent ist der Grad.
polynomial-division-intro-modular = Jeder Koeffizient zählt nur mit seinem Rest bei Division durch { $modulus }. „≡“ heißt: in diesem Sinn gleich.
polynomial-division-term = Teile die Leitterme: { $division } = { $term }.
    .why = { $term } mal der Divisor beginnt ebenfalls mit { $leading }, das fällt also gleich weg.
polynomial-division-term-modular = Teile die Leitterme: { $division } = { $term }.
    .why = Modulo { $modulus } braucht es keinen Bruch: { $product } ≡ { $leading }.
polynomial-division-product = Multipliziere zurück: { $left } = { $product }.
    .why = Dieser Teil des Dividenden ist nun erledigt, darum kommt er darunter.
polynomial-division-difference = Ziehe ab: { $leading } fällt weg, und es bleibt { $difference }.
    .why = Grad { $left } liegt noch nicht unter dem Grad { $degree } des Divisors, also geht es weiter.
polynomial-division-last-difference = Ziehe ab: { $leading } fällt weg, und es bleibt { $difference }.
    .why = Grad { $left } liegt unter dem Grad { $degree } des Divisors, er passt also nicht mehr hinein.
polynomial-division-nothing-left = Ziehe ab: Alles fällt weg.
    .why = Die Vielfachen des Divisors haben den ganzen Dividenden aufgebraucht.
polynomial-division-stuck = Hier geht es nicht weiter: { $division } bräuchte einen Bruch.
    .why = Die Koeffizienten sollen ganz bleiben, also scheitert die übliche Division.
polynomial-division-scale = Beginne von vorn und multipliziere den Dividenden mit { $multiplier }.
    .why = Jede Runde teilt einmal durch { $leading }, und es gibt { $steps-count ->
        [one] nur eine
       *[other] höchstens { $steps }
    }. Nun geht alles auf.
polynomial-division-end = Der Quotient ist { $q }, der Rest { $r }.
    .why = Probe: { $check }.
polynomial-division-end-exact = Der Quotient ist { $q }. Es bleibt kein Rest: Der Divisor ist ein Faktor.
    .why = Probe: { $check }.
polynomial-division-end-small = Der Quotient ist 0, und { $r } bleibt ganz als Rest.
    .why = Der Grad liegt von Anfang an unter dem des Divisors.
polynomial-division-end-pseudo = Der Pseudoquotient ist { $q }, der Pseudorest { $r }.
    .why = Probe: { $check }.

polynomial-division-ask-term = Wie heißt der nächste Term t des Quotienten?
    .idea = Teile den Leitterm des Rests durch den Leitterm des Divisors.
    .setup = Was mal { $by } ergibt { $leading }?
polynomial-division-ask-product = Multipliziere zurück. Was kommt darunter?
    .idea = Der neue Term wird mit jedem Term des Divisors multipliziert.
    .setup = Multipliziere jeden Term von { $b } mit { $term }.
polynomial-division-ask-difference = Ziehe ab. Was bleibt?
    .idea = Das Minus vor der Klammer dreht jedes Vorzeichen darin um.
    .setup = Addiere { $negated } zur Zeile darüber, Potenz für Potenz.
polynomial-division-slip-sign = Achte auf das Vorzeichen: t mal Divisor muss genauso beginnen wie der Rest.
polynomial-division-slip-undivided = Das ist der Leitterm selbst. Du musst ihn noch durch { $by } teilen.
polynomial-division-slip-first-only = Das ist nur der erste Term. Multipliziere den ganzen Divisor.
polynomial-division-slip-bracket = Das Minus gilt für jeden Term in der Klammer, nicht nur für den ersten.
polynomial-division-slip-added = Du hast addiert. Ziehe ab, damit der Leitterm wegfällt.
polynomial-division-line-start = r ← a;  q ← 0
    .note = r = { $r }
    .why = r ist das, was noch zu teilen ist, und q der bisherige Quotient.
polynomial-division-line-test = solange Grad r ≥ Grad b:
    .yes = b passt noch hinein
    .no = b passt nicht mehr
    .why = Der Grad ist der höchste Exponent. Hier ist r = { $r } und b = { $b }.
polynomial-division-line-stuck = wenn t ein Bruch wäre:
    .yes = so ist es
    .no = es geht auf
    .why = Über Z muss der Leitterm von b in dem von r aufgehen.
polynomial-division-line-scale = r ← m · a;  q ← 0
    .note = r = { $r }
    .why = m ist eine Potenz des Leitkoeffizienten von b, mit einem Faktor für jede Runde.
polynomial-division-line-term = t ← LT(r) : LT(b);  q ← q + t
    .note = t = { $t }
    .why = LT ist der Leitterm. Der Quotient ist bisher { $q }.
polynomial-division-line-product = p ← t · b
    .note = p = { $p }
    .why = t ist so gewählt, dass p denselben Leitterm hat wie r.
polynomial-division-line-subtract = r ← r − p
    .note = r = { $r }
    .why = Die Leitterme heben sich auf, also fällt der Grad von r.
polynomial-division-line-return = gib q, r zurück
    .note = q = { $q }
    .why = Was sich nicht teilen ließ, ist der Rest: { $r }.
polynomial-division-scrap-factor = Teile die Koeffizienten.
polynomial-division-scrap-factor-modular = Welche Zahl mal { $below } lässt den Rest { $above }? Probiere, oder nimm das Inverse.
polynomial-division-scrap-power = Um die Potenzen zu teilen, ziehe die Exponenten voneinander ab.
polynomial-division-scrap-multiply = Multipliziere die Koeffizienten und addiere die Exponenten.
polynomial-division-scrap-subtract = Ziehe in der Spalte dieser Potenz ab.
polynomial-division-scrap-scale = Der Leitkoeffizient des Divisors, einmal für jede Runde der Division.
polynomial-division-reason-start = Am Anfang ist q = 0, und r ist ganz a. Also gilt a = q · b + r.
    .why = Nur ist r für einen Rest noch zu groß.
polynomial-division-reason-moved = Eine Runde nimmt { $t } · b aus r heraus und fügt { $t } zu q hinzu.
    .why = Was r verliert, gewinnt q · b. Die Gleichung gilt also weiter.
polynomial-division-reason-degree = Jede Runde löscht den Leitterm von r, also fällt sein Grad.
    .why = Das geht nicht ewig: Am Ende ist r null oder von kleinerem Grad als b.
polynomial-division-reason-unique = Kein anderer Quotient ist möglich.
    .why = Er änderte r um ein Vielfaches von b, und r hätte mindestens den Grad von b.
polynomial-division-reason-ask = Warum teilt man nur die Leitterme?
    .idea = Was geschieht beim Abziehen mit r?
    .right = Damit der Leitterm von r wegfällt.
    .right-why = Dann fällt der Grad. Um die anderen Terme kümmert sich die Subtraktion.
    .wrong = Die anderen Terme sind zu klein.
    .wrong-why = Nichts wird vernachlässigt: Der ganze Divisor wird zurückmultipliziert.
    .other = Um Brüche zu vermeiden.
    .other-why = Brüche können trotzdem auftreten, etwa bei x² : (2x).

## Pseudoreste

lesson-pseudo-remainders = Polynome über Z
    .summary = Ein ggT ohne Brüche: Die Pseudodivision lässt die Koeffizienten explodieren, Subresultanten zähmen sie.
    .cost = Ohne Eingriff wächst die Länge der Koeffizienten mit jedem Schritt auf mehr als das Doppelte. Primitive Teile sind am kürzesten, kosten aber viele ggT. Subresultanten brauchen keinen ggT, und ihre Länge wächst nur proportional zu den Schritten. An Knuths Beispiel erreichen die drei 35, 4 und 6 Stellen.
    .history = Subresultanten, bestimmte Determinanten aus den Koeffizienten, gehen auf Sylvester zurück. George Collins machte 1967 einen Algorithmus daraus, Brown und Traub vereinfachten ihn 1971. Knuths Paar der Grade 8 und 6, eines der Beispiele hier, stammt aus „The Art of Computer Programming“.
pseudo-remainders-method-subresultant = Subresultanten
pseudo-remainders-method-pseudo = Pseudoreste
pseudo-remainders-method-primitive = primitive Teile
pseudo-remainders-example-small = Grad 3 und Grad 2
pseudo-remainders-example-knuth = Knuth: 35 Stellen
pseudo-remainders-example-tamed = Dasselbe mit Subresultanten
pseudo-remainders-example-known = Ein vorab bekannter Faktor
pseudo-remainders-example-content = Ein gemeinsamer Inhalt
pseudo-remainders-example-two = Zwei Variablen

pseudo-remainders-chart = Der längste Koeffizient jedes Polynoms

pseudo-remainders-over-a-field = Über Q oder modulo einer Primzahl gelingt jede Division, eine Pseudodivision ist also unnötig. Nimm --method divide oder --over Z.
pseudo-remainders-gave-up = Ein Koeffizient hat { $digits } Stellen erreicht, die Grenze liegt bei { $limit }. Nimm --method subresultant oder primitive; dort bleiben sie kurz.

pseudo-remainders-intro = Finde den ggT, ohne einen Bruch zu verwenden.
    .why = Eine Division kann dann scheitern, darum wird der Dividend erst vervielfacht.
pseudo-remainders-intro-fails = Die übliche Division scheitert sofort: { $division } bräuchte einen Bruch.
    .why = Darum wird jeder Dividend erst passend vervielfacht: die Pseudodivision.
pseudo-remainders-split = Die Inhalte, also die ggT der Koeffizienten, sind { $first } und { $second }.
pseudo-remainders-go-on-primitive = Merke dir ihren ggT c = { $c }. Teile a und b durch ihre Inhalte: Das sind die primitiven Teile.
pseudo-remainders-go-on-whole = Ihr ggT c = { $c } wartet bis zum Schluss. Ab jetzt schaden solche Faktoren nicht.
pseudo-remainders-swapped = Der höhere Grad steht vorn.
pseudo-remainders-divide = Der Gradunterschied ist k = { $gap }, die Polynomdivision hat also { $rounds } { $rounds-count ->
        [one] Runde
       *[other] Runden
    }. Multipliziere a mit m = { $m }.
pseudo-remainders-pseudo = Der Zusatzfaktor bleibt im Rest, und der erreicht { $digits }.
pseudo-remainders-primitive = Teile den Rest dann durch seinen Inhalt d = { $d }, damit die Zahlen kurz bleiben.
pseudo-remainders-subresultant = Frühere Faktoren kehren in diesem Rest wieder, als d = −g · hᵏ = { $known }. Teile durch d.
pseudo-remainders-subresultant-first = Anfangs setzt d = −g · hᵏ = { $known } nur das Vorzeichen. Fällt der Grad später um 1, ist d das vorige m.
pseudo-remainders-exact = Es bleibt kein Rest: Der Divisor ist der ggT, bis auf einen konstanten Faktor.
pseudo-remainders-too-long = Ein Koeffizient hat { $digits } Stellen, die Grenze liegt bei { $limit }. Hier ist Schluss.
    .why = Nur bei diesem Verfahren wächst die Länge je Schritt auf über das Doppelte.
pseudo-remainders-go-on = Bisher ist der ggT { $gcd }. Weiter geht es damit und mit dem nächsten Polynom.
    .why = Ein Teiler von allen muss diese beiden teilen.
pseudo-remainders-end = Der ggT ist { $gcd }.
    .why = Das ist c = { $common } mal { $part }, der primitive Teil des letzten Divisors.

pseudo-remainders-ask = Pseudodivision von { $a } durch { $b }. Gesucht: Faktor; Rest.
    .idea = Jede Runde der Polynomdivision teilt einmal durch den Leitkoeffizienten.
    .setup = m ist { $leading } hoch { $rounds }. Teile m · a durch b.
pseudo-remainders-slip-short = Ein Faktor fehlt: Es gibt eine Runde mehr als die Differenz der Grade.
pseudo-remainders-ask-gcd = Der letzte Divisor ist { $last }. Was ist der ggT?
    .idea = Entferne den eingeschleppten Faktor und nimm den gemeinsamen Inhalt wieder dazu.
    .setup = Teile durch den Inhalt, mach den Leitterm positiv und multipliziere mit { $common }.
pseudo-remainders-slip-content = Der gemeinsame Inhalt c aus dem ersten Schritt gehört auch zum ggT.
pseudo-remainders-slip-last = Nimm nur seinen primitiven Teil und multipliziere ihn mit c.
pseudo-remainders-line-contents = c ← ggT der Inhalte
    .note = c = { $c }
    .why = Der Inhalt eines Polynoms ist der ggT seiner Koeffizienten.
pseudo-remainders-line-parts = a, b ← ihre primitiven Teile
    .note = Inhalte herausgeteilt
    .why = Ein Polynom, geteilt durch seinen Inhalt, ist sein primitiver Teil.
pseudo-remainders-line-first-factors = g ← 1;  h ← −1
    .note = g = { $g }, h = { $h }
    .why = g und h führen Buch über die Faktoren, die durch m hereinkommen. Noch gibt es keine; die −1 regelt nur Vorzeichen.
pseudo-remainders-line-test = solange b ≠ 0:
    .yes = weiter
    .no = b ist 0, also Schluss
    .why = Das ist Euklids Schleife. Hier ist b = { $b }.
pseudo-remainders-line-multiplier = m ← LK(b)ᵏ⁺¹
    .note = k = { $k }, m = { $m }
    .why = k ist der Grad von a minus der von b, und LK der Leitkoeffizient.
pseudo-remainders-line-remainder = r ← (m · a) mod b
    .note = r = { $r }
    .why = Dank m kommt jede Runde dieser Division ohne Bruch aus.
pseudo-remainders-line-content = d ← Inhalt von r
    .note = d = { $d }
    .why = Das ist der größte Faktor, der sich herausteilen lässt. Er kostet aber einen ggT.
pseudo-remainders-line-known = d ← −g · hᵏ
    .note = d = { $d }
    .why = Nach dem Subresultantensatz teilt d jeden Koeffizienten von r, ganz ohne ggT.
pseudo-remainders-line-next-factors = g ← LK(b);  h ← h·(−g/h)ᵏ
    .note = g = { $g }, h = { $h }
    .why = Aus diesen beiden folgt das d der nächsten Division.
pseudo-remainders-line-move = a, b ← b, r
    .note = b = { $b }
    .why = Als Nächstes wird der Divisor durch den Rest geteilt.
pseudo-remainders-line-move-reduced = a, b ← b, r : d
    .note = b = { $b }
    .why = Als Nächstes wird der Divisor geteilt, und zwar durch den gekürzten Rest.
pseudo-remainders-line-return = gib c · primitiv(a) zurück
    .note = der ggT ist { $gcd }
    .why = Der Inhalt von a kam unterwegs herein und fällt weg. Gemeinsam ist nur c.
pseudo-remainders-scrap-content = Der Inhalt: der ggT aller Koeffizienten.
pseudo-remainders-scrap-d = −g · hᵏ, mit dem g und dem h aus der Division davor.
pseudo-remainders-scrap-h = Das neue h, aus dem alten und dem neuen g = { $g }.
pseudo-remainders-reason-split = Jedes Polynom ist sein Inhalt mal ein primitiver Teil mit dem Inhalt 1.
    .why = Ein Produkt primitiver Polynome ist primitiv (Gauß). Beide Teile lassen sich also getrennt behandeln.
pseudo-remainders-reason-line-split = ggT = ggT der Inhalte · ggT der primitiven Teile
pseudo-remainders-reason-multiply = Der Faktor m = { $m } ändert an a nur den Inhalt.
    .why = Ein primitives Polynom teilt m · a genau dann, wenn es a teilt.
pseudo-remainders-reason-kept = Wie bei Euklid haben m · a und b dieselben gemeinsamen Teiler wie b und r.
    .why = Auch r darf man durch eine Konstante kürzen: Die primitiven Teiler bleiben.
pseudo-remainders-reason-line-kept = a und b haben dieselben primitiven Teiler gemeinsam wie b und { $r }
pseudo-remainders-reason-last = Der primitive Teil des letzten Divisors ist also der ggT der primitiven Teile.
    .why = Der ggT der Inhalte, c = { $c }, lag bereit und kommt nun wieder dazu.
pseudo-remainders-reason-growth = Die Verfahren kürzen r nur verschieden: gar nicht, um den Inhalt oder um einen bekannten Faktor.
    .why = Alle drei finden also denselben ggT, unterwegs mit verschieden langen Zahlen.
pseudo-remainders-reason-known = Subresultanten nutzen, dass die Faktoren m in späteren Resten wiederkehren.
    .why = Solange die Grade um 1 fallen, ist d genau das letzte m. Dass d stets r teilt, ist ein Satz über Determinanten, hier ohne Beweis.
pseudo-remainders-reason-ask = Warum darf man a mit m multiplizieren?
    .idea = Was ändert ein konstanter Faktor, und was lässt er, wie es ist?
    .right = Nur der Inhalt ändert sich.
    .right-why = Die primitiven gemeinsamen Teiler bleiben, und der Inhalt ist schon erledigt.
    .wrong = Der ggT ändert sich nie.
    .wrong-why = Doch: x und 2 haben den ggT 1, aber 2x und 2 den ggT 2.
    .other = b wird auch mit m multipliziert.
    .other-why = b bleibt, wie es ist. Nur der Dividend wird multipliziert.
