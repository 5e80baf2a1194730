lesson-lcm = Kleinstes gem. Vielfaches
    .summary = Zwei Takte beginnen zugleich. Wo treffen sie zum ersten Mal wieder zusammen?
    .cost = Vielfaches für Vielfaches sind es etwa (a + b) : ggT Schritte, bei großen Zahlen aussichtslos. Der euklidische Algorithmus findet den ggT mit wenigen Divisionen. Danach genügen eine Division und eine Multiplikation.
    .history = Euklid bestimmt in Buch VII der „Elemente“ die kleinste Zahl, die von zwei Zahlen gemessen wird. Kalender sind voll solcher Treffen: Die Maya-Zyklen von 260 und 365 Tagen treffen sich alle 18 980 Tage, also etwa alle 52 Jahre. Bei Brüchen ist das kgV der Nenner der Hauptnenner.

lcm-example-buses = Busse alle 12 und 20 Minuten
lcm-example-coprime = Teilerfremde Zahlen
lcm-example-multiple = Eine teilt die andere
lcm-example-three = Drei Zahlen
lcm-example-long = Langes Warten, abgekürzt

lcm-of = kgV({ $numbers })
lcm-too-long-together = Diese Zahlen sind zu lang. Alle zusammen dürfen höchstens { $limit } Stellen haben.


## Erklärungen

lcm-intro = Was ist das kleinste gemeinsame Vielfache (kgV) von { $a } und { $b }?
lcm-idea = Das ist die erste Zahl, die in beiden Reihen steht: Zwei Busse mit diesen Takten fahren dann wieder zugleich ab. V ist die Menge der Vielfachen.
lcm-why-zero = Das einzige Vielfache von 0 ist 0. Diese Reihe kommt nie vom Start weg.
lcm-why-signs = Zahl und Gegenzahl haben dieselben Vielfachen, die Vorzeichen fallen weg.
lcm-why-many = Beginne mit diesen beiden. Nimm dann ihr kgV und die nächste Zahl.

lcm-beat-behind = Das nächste Vielfache von { $period } ist { $at }, noch vor { $other }.
    .why = Der anderen Reihe fehlt die { $at }. Diese liegt noch zurück und geht weiter.
lcm-beat-passes = Das nächste Vielfache von { $period } ist { $at }, schon hinter { $other }.
    .why = { $other } steht also nicht in dieser Reihe. Jetzt muss die andere aufholen.
lcm-beat-meets = Das nächste Vielfache von { $period } ist { $at }, und das steht auch in der anderen Reihe.
    .why = Unterwegs wurde keines ausgelassen, also ist es das erste gemeinsame.
lcm-skip = Das würde dauern. Der ggT ist { $gcd }, also springe zu { $beats } · { $a } = { $at }.
    .why = Der Faktor { $gcd } von { $b } steckt schon in { $a }. Es fehlt nur { $b } : { $gcd } = { $beats }.

lcm-go-on = Bis hierher gilt { $statement }. Weiter mit { $lcm } und der nächsten Zahl, { $next }.
    .why = Die gemeinsamen Vielfachen der bisherigen Zahlen sind genau die von { $lcm }.
lcm-end = { $statement }, die erste Zahl, die in beiden Reihen steht.
    .why = Probe: { $check }.
lcm-end-zero = { $statement }.
    .why = Das einzige Vielfache von 0 ist 0. Ein anderes gemeinsames gibt es nicht.

## Fragen

lcm-ask = Welche Zahl ist als erste ein Vielfaches von { $a } und von { $b }?
    .idea = Sie kommt in beiden Einmaleinsreihen vor.
    .setup = Gehe die Vielfachen von { $larger } durch, bis eines durch { $smaller } teilbar ist.
lcm-ask-next = Eine der Reihen geht weiter. Welches Vielfache kommt als Nächstes?
    .idea = Aufholen kann nur die Reihe, die zurückliegt.
    .setup = Sie steht bei { $behind } und geht in Schritten von { $own }.
lcm-asked-next = nächstes Vielfaches: { $multiple }
lcm-slip-ahead = Diese Reihe liegt mit { $ahead } schon vorn. Die bei { $behind } muss aufholen.
lcm-slip-stride = Das ist die Schrittweite der anderen Reihe. Diese geht in Schritten von { $own }.
lcm-slip-product = Das Produkt ist nicht das kleinste, denn beide haben den Teiler { $gcd }.
lcm-slip-later = Das ist ein gemeinsames Vielfaches, aber es gibt ein kleineres.
lcm-slip-gcd = Das ist der größte gemeinsame Teiler. Ein Vielfaches ist nicht kleiner als die Zahlen.
lcm-slip-start = Bei 0 beginnen beide Reihen. Welche Zahl haben sie als nächste gemeinsam?
lcm-method-multiples = mit Vielfachenmengen
lcm-multiples-of = V{ $index } = { "{" }{ $multiples }{ "}" }
lcm-tip-quicker = Es geht schneller: i zeigt „Produkt : ggT“, und m nimmt Primfaktoren.
lcm-slip-one-list = Das ist ein Vielfaches von { $has }, aber nicht von { $lacks }.

## Das Programm

lcm-line-zero = wenn a = 0 oder b = 0: gib 0 zurück
    .yes = eine ist 0, also 0
    .no = keine ist 0
    .why = Das einzige Vielfache von 0 ist 0.
lcm-line-start = x ← a;  y ← b
    .note = x = { $x }, y = { $y }
    .why = x durchläuft die Vielfachen von a, und y die von b.
lcm-line-test = solange x ≠ y:
    .yes = { $x } ≠ { $y }, also weiter
    .no = beide sind { $x }: Schluss
    .why = Die eingerückten Zeilen werden wiederholt, bis beide Reihen gleichauf sind.
lcm-line-skip = wenn es sich zieht: springe
    .yes = zu { $x }
    .no = noch nicht
    .why = Dauert es lange, springen x und y nach ein paar Schritten zu a · b : ggT(a; b).
lcm-line-first = wenn x < y: x ← x + a
    .yes = { $was } + { $a } = { $x }
    .no = { $x } > { $y }, also nein
    .why = Liegt x zurück, geht es zum nächsten Vielfachen von a.
lcm-line-second = sonst: y ← y + b
    .note = { $was } + { $b } = { $y }
    .why = Andernfalls liegt y zurück und geht zum nächsten Vielfachen von b.
lcm-line-return = gib x zurück
    .note = das kgV ist { $x }
    .why = Es steht in beiden Reihen, und keine frühere Zahl tut das.

## Nebenrechnung

lcm-scrap-gcd = Der größte Faktor, den beide haben. Euklids Algorithmus findet ihn schnell.
lcm-scrap-missing = Diesen Teil von { $b } bringt { $a } noch nicht mit.
lcm-scrap-product = Mit diesem Faktor ist das Vielfache von { $a } auch eines von { $b }.

## Die Begründung

lcm-reason-first = Nur die Reihe, die zurückliegt, geht weiter. So wird kein Treffen übersprungen.
    .why = Was sie überholt, fehlt in ihrer Reihe. { $lcm } steht also als erstes in beiden.
lcm-reason-blocks = Um das Treffen vorherzusagen, zerlege beide in Blöcke so lang wie ihr ggT, { $g }.
    .why = Die Anzahlen der Blöcke, { $m } und { $n }, sind teilerfremd, sonst ginge es größer.
lcm-reason-missing = Wie viele Stücke der Länge { $a } ergeben ein Vielfaches von { $b }? Ihre Blöcke müssen in { $n }er-Gruppen aufgehen.
    .why = Jedes Stück bringt { $m }, und das ist teilerfremd zu { $n }. Also braucht es { $n } Stücke.
lcm-reason-product = Diese { $n } ist { $b } : { $g }. Das kgV ist also das Produkt { $product } geteilt durch den ggT.
    .why = Im Produkt steckt der gemeinsame Faktor { $g } doppelt. Einmal genügt.
lcm-reason-coprime = Das kgV von { $a } und { $b } ist also ihr ganzes Produkt: Ihr ggT ist 1.
    .why = Ein gemeinsamer Faktor steckte doppelt im Produkt und würde einmal herausgeteilt.
lcm-reason-ask = Wann ist das kgV zweier Zahlen ihr Produkt?
    .idea = Wodurch wird das Produkt geteilt?
    .right = Wenn sie außer 1 keinen gemeinsamen Teiler haben.
    .right-why = Dann ist der ggT 1, und das Teilen ändert nichts.
    .wrong = Immer.
    .wrong-why = Ein gemeinsames Vielfaches ist es immer. Aber 4 · 6 ist 24, und 12 ist auch eines.
    .other = Nur wenn beide Primzahlen sind.
    .other-why = 4 und 9 sind keine Primzahlen, und ihr kgV ist trotzdem 36.
