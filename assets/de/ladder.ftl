lesson-ladder = Das Sieb, Stufe um Stufe
    .summary = Idee für Idee wird aus einem hoffnungslosen Sieb eines, das hundert Millionen Mal so schnell ist.
    .cost = Bis zu einer Million streicht das naive Sieb fast 10¹²-mal, das begrenzte 5 985 517-mal, das des Eratosthenes 2 122 048-mal und das rückwärts laufende 921 501-mal. Das segmentierte streicht so oft wie das des Eratosthenes, aber im schnellen Cache des Prozessors. Die Moral: Einfach heißt nicht effizient. Tempo kommt vom Verstehen. Meist gibt es mehr als eine Verbesserung. Und eine mathematische Idee trägt weit.
    .history = Das Sieb ist nach Eratosthenes benannt (3. Jahrhundert v. Chr.). Mit einem Sieb, das jede Zahl nur einmal streicht, verwandelte Euler die Summe 1 + 1/4 + 1/9 + … und ihre Verwandten in Produkte über die Primzahlen. Die schnellsten Programme von heute sieben abschnittsweise, wie es Bays und Hudson 1977 beschrieben haben.

ladder-method-naive = naiv
ladder-method-bounded = begrenzt
ladder-method-eratosthenes = Eratosthenes
ladder-method-flawed = fehlerhaft
ladder-method-backward = rückwärts
ladder-method-segmented = segmentiert

ladder-example-naive = 1. Alle Produkte streichen
ladder-example-bounded = 2. In der Liste bleiben
ladder-example-eratosthenes = 3. Nur ein i, das noch steht
ladder-example-flawed = 4. Ein verlockender Fehler
ladder-example-backward = 5. Jede Zahl nur einmal
ladder-example-segmented = 6. Abschnitt für Abschnitt

ladder-naive-limit = Das naive Sieb läuft höchstens bis { $limit }. Für eine längere Liste schätzt „race“ seine Laufzeit.
ladder-answer-left = Übrige Zahlen bis { $last }: { $count }
ladder-warning = Dieses Verfahren ist absichtlich falsch: Zum Beispiel bleibt die 8 stehen, obwohl sie keine Primzahl ist.

ladder-useful = nützlich
ladder-column-useful = neu
ladder-repeated = wiederholt
ladder-column-repeated = erneut
ladder-beyond = außerhalb
ladder-column-beyond = außen
ladder-legend-once = einmal gestrichen
ladder-legend-again = mehrmals
ladder-legend-wrong = falsche Primzahl

## Erklärungen

ladder-intro-naive = Welche Zahlen bis { $last } sind prim? Streiche jedes Produkt i · k aus der Liste.
    .why = Was keine Primzahl ist, ist ein Produkt. Übrig bleiben also nur Primzahlen.
ladder-intro-bounded = Neu: i endet bei √{ $last }, und k läuft nur von i bis { $last } : i.
    .why = Wegen i · k = k · i genügt eine Reihenfolge. Und was über { $last } liegt, ist egal.
ladder-intro-eratosthenes = Neu: Ein i, das schon gestrichen ist, wird übersprungen.
    .why = Es bringt nichts Neues: Alle Vielfachen von 4 sind Vielfache von 2.
ladder-intro-flawed = Neu: Auch ein gestrichenes k wird übersprungen. Vorsicht, das ist falsch!
    .why = Bei i hat es geklappt, also liegt es nahe. Achte darauf, was aus der 8 wird.
ladder-intro-backward = Neu: k läuft abwärts. Ein gestrichenes k wird weiterhin übersprungen.
    .why = Säge nicht am eigenen Ast: Nun wird jedes k benutzt, bevor i es streicht.
ladder-intro-segmented = Neu: Die Liste wird Abschnitt für Abschnitt nach Eratosthenes gesiebt.
    .why = Das spart keine Streichung. Aber ein Abschnitt passt in den Cache, einen kleinen, schnellen Speicher im Prozessor.

ladder-strike = Streiche { $product }.
    .why = Die { $number } stand noch, das war also nützlich: Ein Produkt ist keine Primzahl.
ladder-strike-square = Streiche { $product }.
    .why = k beginnt bei { $i }: Die Produkte mit kleinerem k waren schon an der Reihe.
ladder-strike-down = Streiche { $product }.
    .why = { $k } steht noch, also hat { $number } keinen Faktor unter { $i } und wurde nie gestrichen.
ladder-again = Streiche { $product } noch einmal.
ladder-again-swapped = Umsonst: { $k } · { $i } ist dasselbe Produkt und kam schon vorher dran.
ladder-again-i = Umsonst: { $i } ist ein Vielfaches von { $p }, und { $p } hat das alles schon gestrichen.
ladder-again-k = Umsonst: { $k } hat einen Faktor unter { $i }, und der hat die { $number } schon gestrichen.
ladder-overshoot = Ab { $product } trifft i = { $i } die Liste nicht mehr: { $times }-mal außerhalb.
    .why = Die Schleife läuft trotzdem bis k = { $last }. Sie merkt nicht, dass sie nichts tut.
ladder-overshoot-all = Ab i = { $i } ist jedes Produkt größer als { $last }: { $times }-mal außerhalb.
    .why = Schon das kleinste, { $product }, steht nicht in der Liste.
ladder-skip-i = Überspringe i = { $i }: Die Zahl ist gestrichen.
    .why = Jedes Vielfache von { $i } ist eines von { $p }, und { $p } war schon an der Reihe.
ladder-skip-k = Überspringe k = { $k }: Die Zahl ist gestrichen.
    .why = { $product } ist es auch. Das spart eine wiederholte Streichung.
ladder-escape-first = Halt! k = { $k } ist gestrichen und wird übersprungen: { $product } entkommt.
    .why = Die { $i } hat die { $k } zu früh gestrichen. Kein anderes Produkt trifft die { $number }.
ladder-escape = Überspringe k = { $k }, und { $number } bleibt stehen.
    .why = { $product } ist nicht prim. Trifft kein späteres i die Zahl, entkommt sie.
ladder-segment-first = Der erste Abschnitt reicht von { $from } bis { $to }.
    .why = Er enthält alle Primzahlen, die für die späteren Abschnitte nötig sind.
ladder-segment = Der nächste Abschnitt reicht von { $from } bis { $to }.
    .why = Streiche darin die Vielfachen der Primzahlen bis { $root }. Davor ist alles fertig.
ladder-end = Übrig { $count-count ->
        [one] ist { $count } Primzahl
       *[other] sind { $count } Primzahlen
    }. Das kostete { $strikes }, davon { $wasted-count ->
        [0] keine
       *[other] { $wasted }
    } umsonst.
    .why = Probe: { $listed } notiert − { $useful } gestrichen = { $count }.
ladder-end-wrong = Falsch! Von den { $count } übrigen Zahlen { $wrong-count ->
        [one] ist
       *[other] sind
    } { $wrong } nicht prim, markiert mit „!“.
    .why = Nur { $strikes }, aber ein falsches Ergebnis. Versuche es rückwärts.
ladder-end-lucky = Übrig { $count-count ->
        [one] ist { $count } Primzahl
       *[other] sind { $count } Primzahlen
    }, aber nur mit Glück.
    .why = Das Verfahren ist falsch. Das zeigt sich, sobald die Liste bis 8 reicht.

## Was wurde aus dieser Zahl?

ladder-who-one = Die 1 steht nicht in der Liste.
    .why = Sie ist weder eine Primzahl noch zusammengesetzt.
ladder-who-once = { $n } = { $p } · { $k } wurde einmal gestrichen.
    .why = Mehr als eine Streichung ist nicht nötig.
ladder-who-again = { $n } = { $p } · { $k } wurde mehrmals gestrichen.
    .why = Sie ist auf mehrere Arten ein Produkt. Nur die erste Streichung war nötig.
ladder-who-wrong = { $n } = { $p } · { $k } ist keine Primzahl, aber entkommen.
    .why = Die { $k } wurde gestrichen, bevor k sie erreichte.
ladder-who-prime = Niemand hat { $n } gestrichen: Sie ist eine Primzahl.
    .why = Sie ist kein Produkt zweier kleinerer Zahlen.
ladder-who-listed = { $n } steht noch.
    .why = Sie bleibt stehen, wenn kein Produkt i · k sie trifft.

## Fragen

ladder-ask-naive = Jetzt ist i = { $i } an der Reihe. Welche Zahl wird zuerst gestrichen?
    .idea = Sieh nach, wo die Schleife für k beginnt. Was gestrichen ist, kümmert sie nicht.
    .setup = Berechne { $i } · 2.
ladder-ask-square = Jetzt ist i = { $i } an der Reihe. Welche Zahl wird zuerst gestrichen?
    .idea = Sieh nach, wo die Schleife für k beginnt.
    .setup = Berechne { $i } · { $i }.
ladder-ask-down = Jetzt ist i = { $i } an der Reihe. Welche Zahl wird zuerst gestrichen?
    .idea = k läuft abwärts und muss noch stehen.
    .setup = Suche das größte k mit { $i } · k ≤ { $last }, das noch steht, und multipliziere.
ladder-ask-segment = Welche Zahl wird hier für i = { $i } zuerst gestrichen?
    .idea = Es ist das erste Vielfache im Abschnitt, aber mindestens das Quadrat.
    .setup = Zähle von { $from } bis zu einem Vielfachen von { $i } weiter, das nicht { $i } selbst ist.
ladder-slip-itself = { $i } selbst wäre { $i } · 1, aber k ist nie 1.
ladder-slip-k = Das ist k. Gestrichen wird i · k.
ladder-slip-clever = Das wäre klüger, aber die naive Schleife beginnt immer bei k = 2.
ladder-slip-double = Hier beginnt k bei { $i }. Produkte mit kleinerem k sind schon gestrichen.
ladder-slip-upwards = Diese Zahl kommt zuletzt: k läuft abwärts.
ladder-slip-struck-k = Dazu gehört k = { $k }. Das ist gestrichen und wird übersprungen.
ladder-slip-segment = Diese Zahl liegt vor dem Abschnitt. Er beginnt bei { $from }.
ladder-ask-escape = Als Nächstes kommt k = 4. Was wird aus 2 · 4 = 8?
    .idea = Dieses Verfahren sieht sich k an, bevor es streicht.
    .setup = Steht die 4 noch?
ladder-choice-struck = sie wird gestrichen
ladder-choice-stays = sie bleibt stehen
ladder-slip-escape = So sollte es sein. Aber die 4 ist gestrichen und wird übersprungen.
ladder-tip-next = m führt zur nächsten Stufe: „{ $rung }“.
ladder-tip-race = Das ist die oberste Stufe. r führt zum Wettlauf, der alle misst.

## Das Programm

ladder-line-list = notiere 2 … n
    .note = bis { $n }
    .why = Jede Zahl steht in der Liste, bis sie gestrichen wird.
ladder-line-segment = für Abschnitte s … e:
    .yes = { $s } … { $e }
    .no = keiner mehr übrig
    .why = Die Liste zerfällt in gleich lange Stücke. Jedes wird vor dem nächsten fertig.
ladder-line-every-i = für i ← 2 … n:
    .yes = i ist { $i }
    .no = i ist durch
    .why = Die eingerückten Zeilen laufen der Reihe nach für jedes i.
ladder-line-i = für i ← 2 … √n:
    .yes = i ist { $i }
    .no = i ist durch
    .why = i ist der kleinere Faktor. Es läuft also nur, solange i · i höchstens { $n } ist.
ladder-line-i-within = für i ← 2 … √e:
    .yes = i ist { $i }
    .no = i ist durch
    .why = i ist der kleinere Faktor. Es läuft also nur, solange i · i höchstens { $e } ist.
ladder-line-if-i = wenn i steht:
    .yes = { $i } steht noch
    .no = { $i } ist gestrichen
    .why = Ein gestrichenes i ist Vielfaches eines kleineren, das schon alles erledigt hat.
ladder-line-every-k = für k ← 2 … n:
    .yes = k ist { $k }
    .no = k ist durch
    .why = Für jedes i durchläuft k die ganze Liste.
ladder-line-k = für k ← i … n/i:
    .yes = k ist { $k }
    .no = k ist durch
    .why = k ist der größere Faktor. Es endet, bevor { $i } · k größer als { $n } würde.
ladder-line-k-down = für k ← n/i … i ↓:
    .yes = k ist { $k }
    .no = k ist durch
    .why = k beginnt beim größten Wert, für den { $i } · k höchstens { $n } ist, und fällt.
ladder-line-k-within = für passende k:
    .yes = k ist { $k }
    .no = k ist durch
    .why = k nimmt die Werte ab { $i } an, für die { $i } · k zwischen { $s } und { $e } liegt.
ladder-line-if-k = wenn k steht:
    .yes = { $k } steht noch
    .no = { $k } ist gestrichen
    .why = Die Hoffnung: Die Vielfachen eines gestrichenen k sind schon gestrichen.
ladder-line-strike = streiche i·k
    .note = { $i } · { $k } = { $product }
    .why = Ein Produkt zweier Zahlen über 1 ist keine Primzahl.
ladder-line-return = gib die übrigen zurück
    .note = übrig: { $count }
    .why = Diese Zahlen hat kein Produkt getroffen.

## Die Begründung

ladder-reason-caption = { $rung } streicht: { $useful }, { $repeated }; der Rest entfällt
ladder-reason-table = Unter den Produkten i · k ist jede zusammengesetzte Zahl, etwa { $composite } = { $p } · { $k }.
    .why = Ein Sieb ist richtig, wenn es jede irgendwo streicht. So macht es „{ $rung }“.
ladder-reason-primes-stay = Das naive Sieb geht jede Stelle der Tafel durch und übersieht also keine.
    .why = Und keine Primzahl steht in der Tafel: Sie ist kein Produkt kleinerer Zahlen.
ladder-reason-waste = Nötig waren aber nur die unterstrichenen. Die Punkte liegen jenseits von { $last }.
    .why = Die Tafel hat für jede Zahl eine Zeile und eine Spalte, wächst also wie n · n.
ladder-reason-mirror = { $k } · { $p } ist dasselbe wie { $p } · { $k }: Die Tafel ist spiegelgleich.
    .why = Die Hälfte mit k ≥ i enthält also jedes Produkt. Die andere kann entfallen.
ladder-reason-root = In dieser Hälfte begänne Zeile { $next } mit { $next } · { $next } = { $square }, jenseits von { $last }.
    .why = Es genügen also die Zeilen bis { $root }, jede nur bis { $last }.
ladder-reason-rows = Zeile 4 kann entfallen: 4 · k ist 2 · 2k, steht also schon in Zeile 2.
    .why = Das gilt für jedes gestrichene i. Nur die Zeilen der Primzahlen bleiben.
ladder-reason-least = Nichts wird übersehen, denn der kleinste Faktor eines Produkts ist prim.
    .why = Bei { $composite } ist es { $p }. Eine Primzahl wird nie gestrichen, ihre Zeile kommt also dran.
ladder-reason-tempting = Hat eine kleinere Primzahl k gestrichen, dann auch i · k. Also k überspringen?
    .why = Der Schluss gilt nur, wenn k gestrichen wurde, bevor i an die Reihe kam.
ladder-reason-flaw = Aber die 2 streicht selbst die 4 und überspringt dann k = 4. Die 8 bleibt stehen: ✗.
    .why = 8 = 2 · 4 steht in dieser Hälfte der Tafel nur hier und wird nie gestrichen.
ladder-reason-down = Abwärts ist i · k größer als jedes k, das noch kommt.
    .why = i streicht also kein k, bevor es dran war. Das tun nur kleinere Primzahlen.
ladder-reason-once = i streicht i · k genau dann, wenn i der kleinste Primfaktor ist: { $composite } = { $p } · { $k }.
    .why = Jedes Produkt hat nur einen kleinsten Primfaktor, wird also genau einmal gestrichen.
ladder-reason-order = Es sind genau dieselben Streichungen, sortiert in Abschnitte zu { $length } Zahlen.
    .why = Jedes i liegt vor seinen Produkten. Ob es steht, ist also rechtzeitig klar.
ladder-reason-cache = Eine lange Liste liegt im Hauptspeicher, und jedes i liefe ganz hindurch.
    .why = Ein Abschnitt passt in den Cache, und dort geht das Streichen mehrfach schneller.
ladder-reason-ask-order = Warum genügt es, i · k nur für k ≥ i zu streichen?
    .idea = Suche jedes Produkt in beiden Hälften der Tafel.
    .right = Jedes Produkt kommt auch mit vertauschten Faktoren vor.
    .right-why = An einer der beiden Stellen ist also k ≥ i.
    .wrong = Die anderen Produkte sind Primzahlen.
    .wrong-why = Kein Produkt ist prim. 3 · 2 entfällt, weil es 2 · 3 gibt.
    .other = Die anderen Produkte liegen jenseits der Liste.
    .other-why = 3 · 2 liegt mitten darin. Es entfällt, weil es 2 · 3 gibt.
ladder-reason-ask-i = Warum darf ein gestrichenes i übersprungen werden?
    .idea = Vergleiche Zeile 4 mit Zeile 2.
    .right = Seine Vielfachen sind auch Vielfache einer kleineren Primzahl.
    .right-why = Diese Primzahl streicht sie alle.
    .wrong = Seine Vielfachen sind Primzahlen.
    .wrong-why = Kein Vielfaches einer gestrichenen Zahl ist prim. Eine andere Zeile streicht sie.
    .other = Es hat keine Vielfachen in der Liste.
    .other-why = 4 hat die 16. Aber 16 steht auch in Zeile 2.
ladder-reason-ask-k = Warum darf man ein gestrichenes k abwärts überspringen, aufwärts nicht?
    .idea = Wer hat die 4 gestrichen, wegen der die 8 stehen blieb?
    .right = Aufwärts kann i dieses k selbst gestrichen haben.
    .right-why = Dann hat keine kleinere Primzahl i · k gestrichen, und es bleibt stehen.
    .wrong = Abwärts ist nie ein k gestrichen.
    .wrong-why = Bei i = 3 ist es jedes gerade k. Die hat aber die 2 gestrichen, samt Vielfachen.
    .other = Abwärts gibt es weniger Werte für k.
    .other-why = Es sind dieselben Werte, nur in anderer Reihenfolge.
