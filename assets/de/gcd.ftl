lesson-gcd = Euklidischer Algorithmus
    .summary = Den größten gemeinsamen Teiler finden, indem man von einem Rechteck Quadrate abschneidet.
    .cost = Subtrahieren kann dauern: Das Paar (10⁶; 1) braucht eine Million Schritte. Beim Dividieren halbiert sich der Rest spätestens in jedem zweiten Schritt. Nie sind es mehr als fünf Divisionen je Stelle der kleineren Zahl (Lamé, 1844). Am längsten brauchen benachbarte Fibonacci-Zahlen.
    .history = Euklid beschrieb die Wechselwegnahme um 300 v. Chr. in den „Elementen“, in Buch VII für Zahlen und in Buch X für Strecken. Vermutlich ist sie noch älter. Heute läuft sie, sooft ein Computer einen Bruch kürzt oder einen RSA-Schlüssel erzeugt.

gcd-method-divide = mit Division
gcd-method-subtract = Wechselwegnahme

gcd-example-classic = Größere Zahlen
gcd-example-subtracting = Wie bei Euklid
gcd-example-coprime = Teilerfremde Zahlen
gcd-example-fibonacci = Fibonacci: der längste Weg
gcd-example-three = Drei Zahlen
gcd-example-fractions = Brüche
gcd-example-huge = Riesig und doch schnell
gcd-example-units = Meter und Zentimeter

gcd-fractions-too-long = Schritt für Schritt dürfen die Brüche zusammen höchstens { $limit } Stellen haben. Für längere nimm --result ohne --method.
gcd-of = ggT({ $numbers })
gcd-scrap-divide = Euklid: Teile, und mach mit dem Divisor und dem Rest weiter.
gcd-scrap-last = Der letzte Divisor, der keinen Rest ließ, ist der ggT.
gcd-next = weiter: { $task }
gcd-no-rectangle = { $a } × { $b } ist kein Rechteck.

## Erklärungen

gcd-intro = Was ist der größte gemeinsame Teiler (ggT) von { $a } und { $b }?
gcd-intro-fractions = Welches ist die größte Länge, die genau in { $a } und in { $b } passt?
gcd-intro-many = Welches ist die größte Zahl, die alle { $count } teilt? Beginne mit { $a } und { $b }.
gcd-idea = Das ist die größte Zahl, die beide teilt: die Seite der größten quadratischen Fliese, mit der sich dieses Rechteck lückenlos auslegen lässt.
gcd-why-zero = Jede Zahl teilt 0, also kommt es nur auf die andere Zahl an.
gcd-why-signs = Zahl und Gegenzahl haben dieselben Teiler, die Vorzeichen fallen also weg.

gcd-divide-first = { $b } passt { $q-count ->
        [one] einmal
       *[other] { $q }-mal
    } in { $a }. Der Rest r, auch „a mod b“, ist { $r }.
    .why = { $b } und { $r } haben dieselben gemeinsamen Teiler wie { $a } und { $b }. Mach mit ihnen weiter.
gcd-divide = Teile jetzt durch den Rest: { $b } passt { $q-count ->
        [one] einmal
       *[other] { $q }-mal
    } in { $a }, und { $r } bleibt übrig.
    .why = Das Paar ist kleiner, hat aber dieselben gemeinsamen Teiler, also denselben ggT.
gcd-divide-swap = { $b } passt gar nicht in { $a }, also bleibt { $r } als Rest.
    .why = Dieser Schritt vertauscht nur die Zahlen, sodass die größere vorn steht.
gcd-divide-exact = { $b } passt genau { $q-count ->
        [one] einmal
       *[other] { $q }-mal
    } in { $a }: Es bleibt kein Rest.
    .why = Also teilt { $b } beide Zahlen, und einen größeren Teiler hat { $b } nicht.

gcd-subtract = Schneide ein Quadrat mit der Seite { $amount } ab: Von { $from } bleibt { $difference }.
    .why = { $difference } und { $amount } haben dieselben gemeinsamen Teiler wie { $from } und { $amount }.
gcd-subtract-turn = Jetzt ist { $from } die längere Seite. Schneide { $amount } ab: Es bleibt { $difference }.
    .why = Nimm immer die kleinere von der größeren weg. Die gemeinsamen Teiler bleiben.
gcd-subtract-last = Übrig ist ein Quadrat mit der Seite { $amount }. Schneide es ab: Es bleibt { $difference }.
    .why = Mit diesem letzten Quadrat lassen sich alle früheren auslegen.
gcd-subtract-folded = Ziehe { $amount } gleich { $times }-mal von { $from } ab: Es bleibt { $difference }.
    .why = Eine einzige Division erledigt das auf einmal. Deshalb ist sie schneller.

gcd-go-on = Bis hierher gilt { $statement }. Weiter mit { $gcd } und der nächsten Zahl, { $next }.
    .why = Ein Teiler aller Zahlen muss sowohl { $gcd } als auch { $next } teilen.
gcd-end = { $statement }, die letzte Zahl vor der 0.
    .why = Probe: { $checks }.
gcd-end-coprime = { $statement }: Die Zahlen sind teilerfremd.
    .why = Außer 1 haben sie keinen gemeinsamen Teiler. Nur mit 1er-Fliesen geht es auf.
gcd-end-zero = Man legt fest: { $statement }.
    .why = Jede Zahl teilt 0, eine größte gibt es nicht. Mit 0 gelten alle Regeln weiter.

## Fragen

gcd-ask = Das Paar ist bei 0 angekommen. Wie groß ist { $task }?
    .idea = Jede Zahl teilt 0. Der ggT von einer Zahl und 0 ist also diese Zahl.
    .setup = Suche in der letzten Zeile die Zahl, die genau hineingepasst hat.
gcd-slip-zero = Die 0 zeigt nur, dass du fertig bist. Der ggT ist die letzte Zahl davor.
gcd-slip-quotient = So oft hat die Zahl hineingepasst. Der ggT ist aber die Zahl selbst.
gcd-ask-subtract = Die Seiten sind { $from } und { $amount }. Schneide ein Quadrat ab: Was bleibt?
    .idea = Das Quadrat ist so breit wie die kürzere Seite des Rechtecks.
    .setup = Ziehe { $amount } von { $from } ab.
gcd-slip-order = Ziehe die kleinere Zahl von der größeren ab. Eine Länge ist nie negativ.
gcd-slip-sum = Das Quadrat wird abgeschnitten, die Seite wird also kürzer.
gcd-slip-at-once = Das bleibt nach mehreren Quadraten. Hier wird { $amount } nur einmal abgezogen.
gcd-example-floor = Ein Boden zum Fliesen

cost-divisions = { $count } { $count-count ->
        [one] Division
       *[other] Divisionen
    }
cost-subtractions = { $count } { $count-count ->
        [one] Subtraktion
       *[other] Subtraktionen
    }

## Der Algorithmus

gcd-line-zero = wenn a = 0: gib b zurück
    .yes = a ist 0, also { $b }
    .no = { $a } ≠ 0, also weiter
    .why = 0 abzuziehen hörte nie auf. Jede Zahl teilt 0, also ist dann b das Ergebnis.
gcd-line-test = solange b ≠ 0:
    .yes = { $b } ≠ 0, also weiter
    .no = b ist 0, also Schluss
    .why = Die eingerückten Zeilen werden wiederholt, bis b gleich 0 ist.
gcd-line-remainder = r ← a mod b
    .note = { $a } = { $q } · { $b } + { $r }
    .why = „a mod b“ ist der Rest von a : b, hier { $r }. Der Pfeil gibt r diesen Wert.
gcd-line-move-divisor = a ← b
    .note = a war { $was }, jetzt { $a }
    .why = Der Divisor { $a } wird zu der Zahl, die als Nächstes geteilt wird.
gcd-line-move-remainder = b ← r
    .note = b war { $was }, jetzt { $b }
    .why = Der Rest { $b } wird zum nächsten Divisor.
gcd-line-from-a = wenn a > b: a ← a − b
    .yes = { $was } − { $times-count ->
        [one] { $b }
       *[other] { $times } · { $b }
    } = { $a }
    .no = { $a } ≤ { $b }, also nicht
    .why = Ist a die größere Zahl, wird b von ihr abgezogen. Der Pfeil gibt a den neuen Wert.
gcd-line-from-b = sonst: b ← b − a
    .note = { $was } − { $times-count ->
        [one] { $a }
       *[other] { $times } · { $a }
    } = { $b }
    .why = Andernfalls wird a von b abgezogen.
gcd-line-return = gib a zurück
    .note = der ggT ist { $a }
    .why = Jede Zahl teilt 0, also ist { $a } der ggT von { $a } und 0.

## Die Begründung

gcd-why-divisors-of = Teilermenge T{ $index }:
gcd-why-divisors = Die unterstrichenen Zahlen teilen { $a } und { $b }. Gesucht ist die größte.
    .why = Aufzählen dauert. Euklid verkleinert die Zahlen, und diese Teiler bleiben gleich.
gcd-why-line = d teilt { $one } und { $other }  ⇒  d teilt { $sum }
gcd-why-down = Nimm einen gemeinsamen Teiler d von { $a } und { $b }, etwa { $d }. Beide bestehen aus d-Fliesen.
    .why = Nimmst du { $taken } weg, gehen ganze Fliesen weg. Auch { $r } besteht also aus ganzen Fliesen.
gcd-why-up = Umgekehrt: Nimm irgendeinen gemeinsamen Teiler d von { $b } und { $r }.
    .why = Leg { $taken } und { $r } aneinander. Das ergibt { $a }, wieder aus ganzen Fliesen.
gcd-why-same = { $a } und { $b } haben also genau dieselben gemeinsamen Teiler wie { $b } und { $r }.
    .why = In keinem Schritt geht einer verloren oder kommt hinzu. So bleibt auch der größte.
gcd-why-last-square = Die Zahlen werden kleiner, bis nichts übrig ist. Das letzte Quadrat hat die Seite { $gcd }.
    .why = Es füllt den letzten Streifen genau: { $tiles }. Geh jetzt rückwärts.
gcd-why-earlier-square = Die Fliese geht in { $side } und in { $left } auf, legt also auch diese Quadrate aus.
    .why = Zusammen ergeben sie die nächstlängere Seite: { $tiles }.
gcd-why-whole-floor = So legt die Fliese { $gcd } jedes Quadrat aus und damit das ganze Rechteck.
    .why = Größer geht es nicht: Ein gemeinsamer Teiler bleibt bis zuletzt, teilt also { $gcd }.
gcd-why-ask = Warum dürfen wir mit { $b } und { $r } statt mit { $a } und { $b } weiterrechnen?
    .idea = Welche Zahlen bleiben in jedem Schritt dieselben?
    .right = Beide Paare haben dieselben gemeinsamen Teiler.
    .right-why = Also haben sie denselben größten, und das kleinere Paar ist leichter.
    .wrong = Weil { $r } dieselben Teiler hat wie { $a }.
    .wrong-why = Nein: { $a } selbst teilt { $r } nicht. Gleich sind nur die, die auch { $b } teilen.
    .other = Weil kleinere Zahlen denselben ggT haben.
    .other-why = Nicht beliebige. Es kommt darauf an, wie { $r } aus { $a } und { $b } entsteht.
