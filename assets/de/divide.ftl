lesson-divide = Division mit Rest
    .summary = Wie oft passt eine Zahl in eine andere, und was bleibt übrig?
    .cost = Sprung für Sprung sind es q Schritte. Die schriftliche Division ist viel schneller, weil sie Tausende, Hunderte und Zehner von Sprüngen auf einmal macht.
    .history = Ägyptische Schreiber dividierten, indem sie den Divisor immer wieder verdoppelten. Euklid trug die kürzere Strecke auf der längeren ab und machte mit dem Rest weiter. Bis heute sind sich Programmiersprachen nicht einig, welchen Rest eine negative Zahl lässt.
divide-method-jump = in Sprüngen
divide-cost = { $count } { $count-count ->
        [one] Sprung
       *[other] Sprünge
    }

divide-example-classic = Der Klassiker
divide-example-exact = Ohne Rest
divide-example-negative = Eine negative Zahl
divide-example-small = Es passt gar nicht
divide-example-far = Ein weiter Weg

divide-answer = { $q } Rest { $r }
divide-by-zero = Durch 0 kann man nicht teilen: Mit Sprüngen der Länge 0 kommt man nicht voran.


## Erklärungen

divide-intro = Wie oft passt { $b } in { $a }, und was bleibt übrig?
    .why = Springe von 0 aus immer um { $b } weiter, solange du { $a } nicht überschreitest.
divide-intro-negative = Teile { $a } durch { $b }. Der Rest darf nicht negativ sein.
    .why = Springe deshalb von 0 aus nach links, bis du { $a } erreichst oder überholst.
divide-intro-negative-divisor = Teile { $a } durch { $b }. Der Rest darf nicht negativ sein.
    .why = Springe wie sonst um { $size }. Das Minuszeichen kommt am Ende zum Quotienten.
divide-jump = { $times-count ->
        [one] Ein Sprung um { $size } führt
       *[other] { $times } Sprünge um { $size } führen
    } zu { $reached }. Es bleibt ein Abstand von { $left }.
    .why = Das ist mindestens { $size }, also passt noch ein Sprung.
divide-jump-last = Ein Sprung um { $size } führt zu { $reached }. Es bleibt ein Abstand von { $left }.
    .why = Das ist weniger als { $size }: Der nächste Sprung ginge über { $a } hinaus.
divide-jump-left = { $times-count ->
        [one] Ein Sprung um { $size } nach links führt
       *[other] { $times } Sprünge um { $size } nach links führen
    } zu { $reached }.
    .why = Der Rest wäre { $left }, darf aber nicht negativ sein. Also weiter.
divide-jump-past = Ein Sprung um { $size } nach links führt zu { $reached }.
    .why = Von hier geht es um { $left } vorwärts bis { $a }: Der Rest ist nicht mehr negativ.
divide-end = Der Quotient ist { $q }, der Rest ist { $r }.
    .why = Probe: { $q } · { $b } + { $r } = { $a }, und { $r } ist kleiner als { $size }.
divide-end-exact = Der Quotient ist { $q }, der Rest ist { $r }: Die Division geht auf.
    .why = Probe: { $q } · { $b } = { $a }. Also ist { $b } ein Teiler von { $a }.

## Fragen

divide-ask = Teile { $a } durch { $b }. Wie lauten Quotient und Rest?
    .idea = Suche das größte Vielfache von { $size }, das nicht über { $a } liegt.
    .setup = Schreibe es als Quotient mal Divisor. Was dann bis { $a } noch fehlt, ist der Rest.
divide-ask-rest = Noch ein Sprung von { $size }: Wie viel fehlt dann noch?
    .idea = Jeder Sprung legt { $size } von der Strecke zurück.
    .setup = Vor dem Sprung sind es { $before }.
divide-asked-rest = es fehlen noch: { $left }
divide-slip-reached = So weit reichen die Sprünge. Wie viel fehlt von dort noch?
divide-slip-swapped = Andersherum: zuerst, wie oft { $b } passt, dann der Rest.
divide-slip-large = Die Rechnung stimmt, aber der Rest muss kleiner als { $size } sein: { $size } passt noch einmal hinein.
divide-slip-negative = Die Rechnung stimmt, aber ein Rest ist nie negativ. Dein Vielfaches liegt über { $a }.
divide-slip-remainder = Der Quotient stimmt. Der Rest ist { $a } − { $product }.
divide-example-negative-divisor = Ein negativer Divisor
divide-statement = { $task } = { $q } Rest { $r }

## Der Algorithmus

divide-line-drop-sign = b ← −b
    .note = b war { $was }, jetzt { $b }
    .why = Ein Sprung hat eine positive Länge. Das Vorzeichen kommt am Ende zurück.
divide-line-start = r ← a;  q ← 0
    .note = es fehlen noch { $r }
    .why = r ist der Weg, der noch fehlt, und q zählt die Sprünge. Noch gab es keinen.
divide-line-fits = solange r ≥ b:
    .yes = { $r } ≥ { $b }, also spring
    .no = { $r } < { $b }, also Schluss
    .why = Ein weiterer Sprung passt, solange noch mindestens { $b } fehlt.
divide-line-take-away = r ← r − b
    .note = { $was } − { $times-count ->
        [one] { $b }
       *[other] { $times } · { $b }
    } = { $r }
    .why = Jeder Sprung verkürzt den restlichen Weg um { $b }.
divide-line-count-up = q ← q + 1
    .note = { $was } + { $times } = { $q }
    .why = q zählt die Sprünge.
divide-line-is-negative = solange r < 0:
    .yes = { $r } < 0, also spring
    .no = { $r } ≥ 0, also Schluss
    .why = Ein Rest darf nicht negativ sein.
divide-line-add = r ← r + b
    .note = { $was } + { $times-count ->
        [one] { $b }
       *[other] { $times } · { $b }
    } = { $r }
    .why = Jeder Sprung nach links macht den Weg vorwärts bis { $a } um { $b } länger.
divide-line-count-down = q ← q − 1
    .note = { $was } − { $times } = { $q }
    .why = Sprünge nach links zählen negativ.
divide-line-return = gib q, r zurück
    .note = { $q } Rest { $r }
    .why = Die Zahl der Sprünge ist der Quotient, und was übrig bleibt, ist der Rest.
divide-line-return-negated = gib −q, r zurück
    .note = { $quotient } Rest { $r }
    .why = Der Divisor war negativ, also wechselt der Quotient sein Vorzeichen. Das Produkt bleibt.

## Nebenrechnungen

divide-scrap-fits = Geh die Vielfachen von { $b } durch: Dieses ist nicht größer als { $a }.
divide-scrap-too-much = Das nächste ist schon größer als { $a }. Der Quotient ist also { $q }.
divide-scrap-remainder = Zieh das passende Vielfache ab. Was übrig bleibt, ist der Rest.
divide-scrap-chunk = Stelle für Stelle: { $b } passt { $chunk }-mal in { $left }, aber nicht { $too_many }-mal.
divide-scrap-left = Zieh das ab und sieh, was übrig bleibt.
divide-scrap-total = So oft passt { $b } insgesamt hinein, und { $left } bleibt übrig.
divide-scrap-run = Mach { $times } dieser Sprünge auf einmal und die letzten einzeln.

## Die Begründung

divide-why-pieces = Die Vielfachen von { $b } teilen den Zahlenstrahl in gleich lange Stücke.
    .why = { $a } liegt in genau einem davon: in dem von { $below } bis kurz vor { $above }.
divide-why-fewer = Könnten wir einen Sprung weiter links aufhören? Dann bliebe { $left } übrig.
    .why = Das ist mindestens { $b }, also kein Rest: Es passt noch ein Sprung hinein.
divide-why-more = Könnten wir einen Sprung weiter rechts aufhören? Dann wären wir an { $a } vorbei.
    .why = Übrig bliebe { $left }, und ein Rest ist nie negativ.
divide-why-one = Nur bei { $q } Sprüngen ist der Rest, { $r }, mindestens 0 und kleiner als { $b }.
    .why = Deshalb kommen alle beim Teilen auf denselben Quotienten und denselben Rest.
divide-why-ask = Warum ist ein Rest immer kleiner als { $b }?
    .idea = Überlege, was du mit einem größeren tun könntest.
    .right = Sonst würde { $b } noch einmal hineinpassen.
    .right-why = Die Sprünge hören erst auf, wenn kein weiterer passt.
    .wrong = Weil er kleiner als der Quotient ist.
    .wrong-why = Das muss er nicht sein: 9 : 5 ist 1 Rest 4.
    .other = Weil der Dividend größer ist.
    .other-why = Sie muss nicht größer sein: 3 : 7 ist 0 Rest 3.
