lesson-lcm-fractions = kgV von Brüchen
    .summary = Wann enden Runden von 3/4 und 5/6 Minuten zugleich? Zähle in gleich großen Stücken.
    .cost = Zwei kgV ganzer Zahlen erledigen alles. Für gekürzte Brüche gibt es eine Abkürzung: das kgV der Zähler durch den ggT der Nenner.
    .history = Euklid nennt Längen kommensurabel, wenn ein Stück sie alle misst. Nur solche Längen haben ein gemeinsames Vielfaches. Kalender beruhen auf Beinahetreffern: 19 Jahre sind fast genau 235 Mondmonate.
lcm-fractions-example-laps = Zwei Läuferinnen
lcm-fractions-example-decimals = Dezimalzahlen
lcm-fractions-example-bells = Zwei Glocken
lcm-fractions-example-four = Vier Brüche

## Erklärungen

lcm-fractions-intro = Welches ist die kürzeste Länge, in die jede dieser Längen ganzzahlig oft passt?
    .why = Das ist ihr kgV. Schneide sie in gleich große Stücke, dann geht es nur noch um ganze Zahlen.
lcm-fractions-denominator = Der Hauptnenner ist { $found }.
    .why = Jede Länge besteht dann aus ganzen Stücken von { $piece }.
lcm-fractions-places = Mit { $d } multipliziert werden alle Dezimalzahlen ganz. Zähle also in Stücken von { $piece }.
    .why = Die Zahl mit den meisten Nachkommastellen entscheidet: für jede Stelle eine Null.
lcm-fractions-expand = { $f } besteht aus { $n } { $n-count ->
        [one] Stück
       *[other] Stücken
    } von { $piece }.
    .why = Der Nenner wird mit { $factor } multipliziert, also auch der Zähler: { $product } = { $n }.
lcm-fractions-shift = { $f } besteht aus { $n } { $n-count ->
        [one] Stück
       *[other] Stücken
    } von { $piece }.
    .why = Verschiebe das Komma: { $product } = { $n }.
lcm-fractions-multiple = In Stücken gezählt treffen sie sich zuerst bei { $found }.
    .why = Das sind ganze Zahlen. Vielfachenlisten oder Primfaktoren führen also zum Ziel.
lcm-fractions-end = Das kgV ist also { $pieces }-mal { $piece }, und das ist { $found }.
    .why = Probe: { $check }.

## Fragen

lcm-fractions-ask-denominator = Wie lautet der Hauptnenner d?
    .idea = Jeder Nenner muss hineinpassen.
    .setup = Bestimme { $task }.
lcm-fractions-slip-product = Das Produkt ist ein gemeinsamer Nenner, aber es gibt einen kleineren.
lcm-fractions-ask-expand = Wie viele Stücke von { $piece } ergeben { $f }?
    .idea = Multipliziere die Länge mit dem gemeinsamen Nenner.
    .setup = Rechne { $product }.
lcm-fractions-slip-numerator = Die Stücke sind jetzt kleiner, also sind es mehr.
lcm-fractions-ask-multiple = Nach wie vielen Stücken treffen sich die Längen zuerst?
    .idea = Das ist das kgV der Anzahlen.
    .setup = Gehe die Vielfachen der größten Anzahl durch, bis alle anderen eines teilen.
lcm-fractions-ask-end = Wie lautet das kgV der Längen selbst?
    .idea = Mache aus den Stücken wieder eine Länge.
    .setup = Teile { $pieces } durch { $d }.
lcm-fractions-slip-pieces = Das ist die Zahl der Stücke. Teile durch { $d }, um die Länge zu erhalten.

## Der Algorithmus

lcm-fractions-line-denominator = d ← ein gemeinsamer Nenner
    .note = d = { $d }
    .why = Ein Stück von 1/d passt ohne Rest in jede Länge.
lcm-fractions-line-each = für jede Länge f:
    .note = f = { $f }
    .why = Jede Länge wird mit demselben Stück gemessen.
lcm-fractions-line-expand = n ← f · d
    .note = n = { $n }
    .why = n ist der Zähler über d, also die Zahl der Stücke.
lcm-fractions-line-multiple = v ← kgV aller n
    .note = v = { $v }
    .why = Die Längen treffen sich dort, wo sich ihre Stückzahlen treffen.
lcm-fractions-line-return = gib v/d zurück
    .note = { $lcm }
    .why = v zählt Stücke von 1/d.
lcm-fractions-scrap-gcd = Der Teil, den beide Zahlen enthalten. Ihr kgV braucht ihn nur einmal.
lcm-fractions-scrap-lcm = Das Produkt durch den ggT ist das kgV von { $a } und { $b }.
lcm-fractions-scrap-factor = So viele neue Stücke ergeben ein altes.
lcm-fractions-scrap-count = Das ist die Zahl der Stücke.
lcm-fractions-scrap-cancel = Kürze: Zähler und Nenner sind Vielfache von { $shared }.

## Die Begründung

lcm-fractions-reason-pieces = Beide Längen bestehen aus ganzen Stücken von { $piece }.
    .why = Das gilt auch für alle ihre Vielfachen. Mitten in einem Stück treffen sie sich nie.
lcm-fractions-reason-count = In Stücken gezählt geht die eine in Schritten von { $m }, die andere in Schritten von { $n }.
    .why = Ganze Zahlen treffen sich zuerst bei ihrem kgV, { $pieces }.
lcm-fractions-reason-scale = Nenne jedes Stück wieder { $piece }. Kein Stab bewegt sich dabei.
    .why = Nur der Maßstab ist anders, also bleibt das erste Treffen das erste.
lcm-fractions-reason-ask = Wie lautet das kgV von 1/2 und 1/3?
    .idea = Beide müssen ganzzahlig oft hineinpassen.
    .right = 1
    .right-why = 3 Sechstel und 2 Sechstel treffen sich zuerst bei 6 Sechsteln.
    .wrong = 1/6
    .wrong-why = Das ist das Stück, das in beide passt, ihr ggT. Ein Vielfaches ist nicht kürzer.
    .other = 6
    .other-why = Das ist die Zahl der Sechstel. Sie muss noch durch 6 geteilt werden.
