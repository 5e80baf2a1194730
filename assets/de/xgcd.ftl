lesson-xgcd = Erweiterter Euklid
    .summary = Den ggT zweier Zahlen als Summe aus einem Vielfachen der einen und einem der anderen schreiben.
    .cost = Dieselben Divisionen wie für den ggT, dazu je zwei Multiplikationen. Die Tabelle braucht nur ihre letzten beiden Zeilen. Das Rückwärtseinsetzen braucht alle Quotienten und etwa dreimal so viele Zeilen.
    .history = Aryabhata löste solche Gleichungen im Jahr 499 mit seinem „Zerkleinerer“, indem er die Quotienten rückwärts durchlief. In Europa veröffentlichte Bachet 1624 ein Verfahren, und in Saundersons Algebra von 1740 steht die Tabelle. Benannt ist die Gleichung nach Bézout, der sie für Polynome bewies.

xgcd-method-table = mit Tabelle
xgcd-method-backward = Rückwärtseinsetzen

xgcd-example-classic = Die Tabelle
xgcd-example-backward = Wie im Heft
xgcd-example-jugs = Ein Liter aus Krügen zu 5 und 3
xgcd-example-close = Zwei nahe Zahlen
xgcd-example-negative = Eine negative Zahl
xgcd-example-fibonacci = Fibonacci hin und zurück

xgcd-close-up = die Division dahinter, vergrößert
xgcd-same-miss = der Abstand der Enden bleibt { $gcd }
xgcd-supply = noch einzusetzen
xgcd-lines = { $count } { $count-count ->
        [one] Zeile
       *[other] Zeilen
    }

## Erklärungen

xgcd-intro = Finde ganze Zahlen s und t, für die s · { $a } + t · { $b } der ggT der beiden ist.
xgcd-idea-table = Führe Euklids Algorithmus mit den Quotienten q aus und schreibe jeden Rest r in dieser Form. Die ersten beiden Zeilen sind die Zahlen selbst.
xgcd-idea-backward = Dividiere wie Euklid bis zum ggT. Setze dann die Zeilen rückwärts ein.
xgcd-why-signs = Rechne ohne Vorzeichen und gib sie am Ende an s und t weiter.

xgcd-row = { $r } = { $u } − { $q } · { $v }. Nimm also die Zeile der { $u } minus { $q }-mal die Zeile der { $v }.
    .why = Rechne in jeder Spalte so: { $s } und { $t }.
xgcd-row-swap = { $v } ist größer als { $u }. Also ist q = 0, und die Zeile der { $u } wird übernommen.
    .why = Dieser Schritt vertauscht nur die Zahlen, sodass die größere vorn steht.
xgcd-row-zero = { $u } − { $q } · { $v } = 0: Es bleibt kein Rest, die Tabelle endet.
    .why = Der letzte Rest vor der 0 ist der ggT. Lies s und t in der Zeile der { $v } ab.

xgcd-down = Teile { $u } durch { $v }: Es bleibt der Rest { $r }.
    .why = Merke dir die Zeile. Der Rückweg braucht sie als { $r } = { $difference }.
xgcd-down-last = { $v } geht in { $u } auf, also ist { $v } der ggT.
    .why = Jetzt geht es zurück. Die Zeile darüber zeigt, wie { $v } entstanden ist.
xgcd-down-at-once = { $v } geht in { $u } auf, also ist { $v } der ggT.
    .why = Der ggT ist eine der beiden Zahlen. Es gibt also nichts einzusetzen.
xgcd-solve = Stelle die Zeile mit dem Rest { $gcd } nach diesem Rest um.
    .why = Nun besteht { $gcd } aus { $u } und { $v }. Jede Zeile darüber bringt eine größere Zahl.
xgcd-substitute = Setze { $difference } für { $r } ein.
    .why = Beides ist dieselbe Zahl, der Wert bleibt also { $gcd }.
xgcd-collect = Löse die Klammer auf und zähle, wie oft { $v } vorkommt: { $count }.
    .why = Rechne die Produkte nicht aus, damit { $u } und { $v } sichtbar bleiben.

xgcd-end = Der ggT ist { $statement }.
    .why = Probe: { $check }.
xgcd-end-signs = Mit den Vorzeichen ist der ggT { $statement }.
    .why = Probe: { $check }.
xgcd-end-zero = Der ggT ist { $statement }.
    .why = Alle Vielfachen von 0 sind 0. Sie verfehlen sich nie, s und t sind beliebig.

## Fragen

xgcd-ask-row = Schreibe die nächste Zeile: ihren Rest r, dann ihr s und t.
    .idea = Der Quotient von { $u } und { $v } ist { $q }. Nimm die vorletzte Zeile minus { $q }-mal die letzte.
    .setup = r = { $u } − { $q } · { $v }, s = { $s } und t = { $t }.
xgcd-slip-added = Die letzte Zeile wird abgezogen, nicht addiert. Minus mal minus ergibt plus.
xgcd-slip-once = Die letzte Zeile wird { $q }-mal abgezogen, nicht nur einmal.
xgcd-slip-rows = Die Zeilen sind vertauscht: Ziehe die Zeile der { $v } von der Zeile der { $u } ab.
xgcd-slip-order = Die Zahlen stimmen, aber der Faktor vor { $a } kommt zuerst.
xgcd-ask-collect = Löse die Klammer auf. Wie oft kommen { $u } und { $v } vor?
    .idea = Der Faktor vor der Klammer gilt samt Vorzeichen für beide Glieder darin.
    .setup = Die Klammer gibt { $s }-mal { $u } und { $inside }-mal { $v }. Davor steht noch { $outside }-mal { $v }.
xgcd-slip-outside = Das ist nur die Klammer. Davor steht noch { $outside } · { $v }.
xgcd-slip-bracket = Achte auf das Minus in der Klammer: Es dreht das Vorzeichen des zweiten Produkts um.

## Der Algorithmus der Tabelle

xgcd-line-first = r₀, s₀, t₀ ← a, 1, 0
    .note = die Zeile der { $r0 }
    .why = Jede Zeile besagt r = s · a + t · b. Der Index 0 steht für die vorletzte, 1 für die letzte.
xgcd-line-second = r₁, s₁, t₁ ← b, 0, 1
    .note = die Zeile der { $r1 }
    .why = b ist 0-mal a plus 1-mal b.
xgcd-line-test = solange r₁ ≠ 0:
    .yes = { $r1 } ≠ 0, also weiter
    .no = r₁ ist 0, also Schluss
    .why = Die Spalte r ist Euklids Algorithmus, und der endet beim Rest 0.
xgcd-line-quotient = q ← r₀ div r₁
    .note = q = { $q }
    .why = „div“ ist der Quotient einer Division mit Rest.
xgcd-line-r = r₀, r₁ ← r₁, r₀ − q·r₁
    .note = { $old } − { $q } · { $r0 } = { $r1 }
    .why = Der neue Rest kommt nach r₁, und das alte r₁ rückt zu r₀ auf.
xgcd-line-s = s₀, s₁ ← s₁, s₀ − q·s₁
    .note = { $old } − { $q } · { $s0 } = { $s1 }
    .why = In der Spalte s wird genauso gerechnet wie in der Spalte r.
xgcd-line-t = t₀, t₁ ← t₁, t₀ − q·t₁
    .note = { $old } − { $q } · { $t0 } = { $t1 }
    .why = In der Spalte t auch. So ist die neue Zeile wieder eine wahre Gleichung.
xgcd-line-return = gib r₀, s₀, t₀ zurück
    .note = der ggT ist { $r0 }
    .why = In der Zeile vor dem Rest 0 steht der ggT, mit s = { $s0 } und t = { $t0 }.

## Der Algorithmus des Einsetzens

xgcd-line-down = solange v ≠ 0:
    .yes = { $v } ≠ 0, also weiter
    .no = v ist 0, also zurück
    .why = Auf dem Hinweg ist u die größere Zahl des Paars und v die kleinere.
xgcd-line-write = notiere u = q·v + r
    .note = { $u } = { $q } · { $v } + { $r }
    .why = Der Rückweg braucht jede Zeile, also wird keine weggeworfen.
xgcd-line-move = u, v ← v, r
    .note = weiter mit { $u } und { $v }
    .why = Als Nächstes wird der Divisor durch den Rest geteilt.
xgcd-line-solve = löse nach letztem r ≠ 0 auf
    .yes = g = { $g }
    .no = es gibt keines
    .why = Das gibt den ggT g als s · u + t · v: { $g } = { $s } · { $u } + { $t } · { $v }.
xgcd-line-up = für jede Zeile darüber:
    .yes = { $u } = { $q } · { $v } + { $r }
    .no = keine ist übrig
    .why = Jede Zeile tauscht die kleinere Zahl der Kombination gegen eine größere.
xgcd-line-replace = setze u − q·v für r ein
    .note = { $r } = { $u } − { $q } · { $v }
    .why = Beides ist dieselbe Zahl, also bleibt die Gleichung wahr.
xgcd-line-collect = s, t ← t, s − q·t
    .note = s = { $s }, t = { $t }
    .why = Genau das tut das Ausmultiplizieren: s · v + t · (u − q · v) = t · u + (s − q · t) · v.
xgcd-line-read-off = gib g, s, t zurück
    .note = der ggT ist { $g }
    .why = Jetzt sind u und v die beiden gegebenen Zahlen, die größere zuerst.

## Nebenrechnungen

xgcd-scrap-multiply = Der Quotient mal den letzten Eintrag.
xgcd-scrap-subtract = Zieh das vom vorletzten Eintrag ab.
xgcd-scrap-minus = Zieh das vom vorletzten Eintrag ab. Wer eine negative Zahl abzieht, addiert.
xgcd-scrap-inside = Der Faktor vor der Klammer mal die Anzahl der { $v } darin.
xgcd-scrap-outside = Dazu kommt die Anzahl der { $v } außerhalb der Klammer.

## Die Begründung

xgcd-reason-start = Eine Zahl heißt Kombination, wenn sie s · { $a } + t · { $b } mit ganzen s und t ist.
    .why = Die beiden Zahlen selbst sind Kombinationen. Euklid beginnt also mit zweien.
xgcd-reason-subtract = Eine Kombination minus ein Vielfaches einer anderen ist wieder eine.
    .why = So bildet Euklid jeden Rest, etwa { $u } − { $q } · { $v }. Das Rückwärtseinsetzen rechnet dieselben Summen nur in umgekehrter Reihenfolge aus.
xgcd-reason-times = { $q } × die Zeile der { $v }
xgcd-reason-line-kept = Kombination − q · Kombination = Kombination
xgcd-reason-last = Also ist jeder Rest eine Kombination, auch der letzte, der ggT { $g }.
    .why = Mit Stäben: Die eine Reihe verfehlt die andere um genau { $g }.
xgcd-reason-least = Knapper geht es nicht: { $a } und { $b } bestehen beide aus Blöcken der Länge { $g }.
    .why = Reihen aus solchen Stäben unterscheiden sich immer um ganze Blöcke.
xgcd-reason-least-one = Knapper geht es nicht, denn ganze Längen unterscheiden sich um mindestens 1.
    .why = Nimmt man alle Stäbe n-mal, ist der Abstand n. Jede ganze Zahl ist also eine Kombination.
xgcd-reason-line-least = die Kombinationen sind genau die Vielfachen von { $g }
xgcd-reason-ask = Warum darf man mit s und t wie mit den Resten rechnen?
    .idea = Was besagt jede Zeile der Rechnung?
    .right = Jede Zeile ist eine Gleichung, und Gleichungen darf man subtrahieren.
    .right-why = Die linken Seiten ergeben den nächsten Rest, die rechten sein s und t.
    .wrong = Auch s und t sind Reste.
    .wrong-why = Sie zählen, wie oft a und b vorkommen. Sie wachsen und können negativ sein.
    .other = s und t haben denselben ggT wie a und b.
    .other-why = Der ggT von s und t ist immer 1, gleich welchen a und b haben.
