lesson-gcd-binary = Binärer ggT
    .summary = Den ggT nur durch Halbieren und Subtrahieren finden, wie es ein Computer mit den Bits tut.
    .cost = Auf jede Subtraktion folgt eine Halbierung, die mindestens ein Bit entfernt. Es gibt also höchstens so viele Subtraktionen, wie beide Zahlen Bits haben. Das sind mehr Schritte als bei Euklid, aber keiner ist eine langsame Division.
    .history = Josef Stein veröffentlichte das Verfahren 1967. Schon die etwa zweitausend Jahre alten chinesischen „Neun Kapitel“ kürzen Brüche ähnlich: Halbiere, wenn es geht, sonst ziehe das Kleinere vom Größeren ab.

gcd-binary-method-binary = mit Halbieren

gcd-binary-example-twos = Gemeinsame Zweien
gcd-binary-example-classic = Der Klassiker
gcd-binary-example-powers = Eine Zweierpotenz
gcd-binary-example-three = Drei Zahlen
gcd-binary-example-long = Viele Nullen auf einmal

gcd-binary-set-aside = { $power } beiseitegelegt
gcd-binary-cost = { $count } { $count-count ->
        [one] Verschiebung oder Subtraktion
       *[other] Verschiebungen und Subtraktionen
    }


## Erklärungen

gcd-binary-idea = Computer schreiben Zahlen binär. Jede 1 steht für den Wert darunter: { $sum }. Eine gerade Zahl endet auf 0.
gcd-binary-halve-both = Beide enden binär auf { $times-count ->
        [one] eine Null
       *[other] { $times } Nullen
    }. Streiche sie und lege den Faktor { $power } beiseite.
    .why = { $power } teilt beide Zahlen, gehört also zum ggT und kommt am Ende wieder dazu.
gcd-binary-halve = { $from } endet binär auf { $times-count ->
        [one] eine Null
       *[other] { $times } Nullen
    }. Streiche sie: Es bleibt { $to }.
    .why = { $other } ist ungerade. 2 ist also kein gemeinsamer Teiler, und der ggT bleibt.
gcd-binary-subtract = Beide sind ungerade, also subtrahiere: { $from } − { $other } = { $to }.
    .why = Der ggT bleibt. Die Differenz ist gerade, du kannst also wieder halbieren.
gcd-binary-equal = Beide Zahlen sind { $other }, beim Subtrahieren bleibt also { $to }.
    .why = Der ggT von { $other } und 0 ist { $other }. Das Halbieren ist damit zu Ende.
gcd-binary-double = Hole den beiseitegelegten Faktor zurück: { $from } · { $power } = { $to }.
    .why = Im Zweiersystem hängst du dazu nur { $times-count ->
        [one] die Null
       *[other] die { $times } Nullen
    } wieder an.
gcd-binary-end = { $statement }, nur durch Halbieren und Subtrahieren gefunden.

## Fragen

gcd-binary-ask-both = Wie oft lassen sich { $a } und { $b } beide halbieren?
    .idea = Jede Null am Ende der Bits ist ein Faktor 2.
    .setup = Zähle in jeder Reihe die Nullen am Ende und nimm die kleinere Anzahl.
gcd-binary-slip-one-even = So oft geht es nur bei einer Zahl. Höre auf, sobald die andere ungerade ist.
gcd-binary-slip-power = Das ist der Faktor, der beiseitegelegt wird. Wie viele Zweien stecken darin?
gcd-binary-ask-halve = Halbiere { $from }, bis die Zahl ungerade ist. Was bleibt?
    .idea = Jedes Halbieren streicht eine Null am Ende der Bits.
    .setup = Teile { $from } durch 2, solange kein Rest bleibt.
gcd-binary-slip-still-even = Das ist noch gerade. Halbiere also weiter.
gcd-binary-ask-subtract = { $from } und { $other } sind beide ungerade. Was tritt an die Stelle von { $from }?
    .idea = Halbieren geht nicht, aber die Differenz erhält die gemeinsamen Teiler.
    .setup = Ziehe { $other } von { $from } ab.
gcd-binary-slip-remainder = Das ist der Rest einer Division. Hier wird { $other } nur einmal abgezogen.
gcd-binary-ask-double = Das Paar ist bei { $from } und 0 angekommen. Wie groß ist der gesuchte ggT?
    .idea = Am Anfang wurde etwas beiseitegelegt.
    .setup = Multipliziere { $from } mit { $power }.
gcd-binary-slip-forgot = Das ist nur der ungerade Teil. Die beiseitegelegten Zweien gehören auch zum ggT.
gcd-binary-slip-times = Verdopple { $times }-mal nacheinander. Das ist mehr als eine Multiplikation mit 2 · { $times }.

## Das Programm

gcd-binary-line-zero = wenn a · b = 0: gib a + b zurück
    .yes = eine ist 0: liefere die andere
    .no = keine ist 0
    .why = 0 ließe sich ewig halbieren. Jede Zahl teilt sie, also ist die andere der ggT.
gcd-binary-line-both = halbiere beide, solange es geht: k-mal
    .note = k = { $k }: { $a } und { $b }
    .why = k zählt die gemeinsamen Zweien, sie gehören zum ggT. In Python und C halbiert >> k genau k-mal.
gcd-binary-line-test = solange a ≠ 0 und b ≠ 0:
    .yes = keine ist 0, also weiter
    .no = eine ist 0: Schluss
    .why = Jeder Durchlauf tut genau eines der vier Dinge darunter.
gcd-binary-line-halve-a = wenn a gerade: streiche die Zweien
    .yes = a war { $was }, jetzt { $a }
    .no = { $a } ist ungerade
    .why = Mindestens eine der beiden ist jetzt ungerade. Zu ihrem ggT gehört also keine 2.
gcd-binary-line-halve-b = sonst wenn b gerade: ebenso
    .yes = b war { $was }, jetzt { $b }
    .no = { $b } ist ungerade
    .why = a ist ungerade. Zum ggT gehört also keine 2, und b darf seine verlieren.
gcd-binary-line-from-a = sonst wenn a > b: a ← a − b
    .yes = { $was } − { $b } = { $a }
    .no = { $a } ≤ { $b }, also nein
    .why = Beide sind ungerade. Ziehe die kleinere ab, und es bleibt eine gerade Zahl.
gcd-binary-line-from-b = sonst: b ← b − a
    .note = { $was } − { $a } = { $b }
    .why = Beide sind ungerade. Ziehe die kleinere ab, und es bleibt eine gerade Zahl.
gcd-binary-line-double = g ← (a + b) · 2ᵏ
    .note = k ist { $k }, also g = { $g }
    .why = Eine der beiden ist 0, also ist a + b die andere. Sie wird k-mal verdoppelt, in Python und C mit << k.
gcd-binary-line-return = gib g zurück
    .note = der ggT ist { $g }
    .why = Er hat den ungeraden Teil, der übrig blieb, und die beiseitegelegten Zweien.

## Nebenrechnung

gcd-binary-scrap-places = Im Zweiersystem bekommt jede dieser Stellen eine 1 und jede andere eine 0.
gcd-binary-scrap-halve = Die Zahl ist gerade. Beim Halbieren rückt jedes Bit eine Stelle nach rechts.
gcd-binary-scrap-zeros = Das sind { $times } Halbierungen, eine für jede gestrichene Null.

## Die Begründung

gcd-binary-reason-bits = Jede Stelle zählt doppelt so viel wie die rechts davon: { $sum }.
    .why = Halbieren schiebt also jedes Bit nach rechts, und das kann ein Computer sofort.
gcd-binary-reason-both = Haben beide den Faktor { $power }, so ändert das Teilen nur den Maßstab.
    .why = Eine Fliese, die in beide passt, passt verkleinert in die verkleinerten Zahlen.
gcd-binary-reason-one = { $other } ist ungerade und hat nur ungerade Teiler. Nur solche sind gemeinsam.
    .why = { $from } und { $to } unterscheiden sich nur um Zweien, haben also dieselben ungeraden Teiler.
gcd-binary-reason-odd = Was { $larger } und { $smaller } teilt, teilt auch ihre Differenz { $difference }.
    .why = Und was { $smaller } und { $difference } teilt, teilt ihre Summe. Die gemeinsamen Teiler bleiben.
gcd-binary-reason-ends = Zwei ungerade Zahlen enden beide auf 1, ihre Differenz also auf 0.
    .why = Auf jede Subtraktion folgt deshalb eine Halbierung, und die Bits gehen bald aus.
gcd-binary-reason-ask = Warum darf { $from } halbiert werden, während { $other } bleibt?
    .idea = Kann 2 ein gemeinsamer Teiler der beiden sein?
    .right = { $other } ist ungerade, also gehört keine 2 zum ggT.
    .right-why = Es gehen nur Zweien verloren, und die waren nicht gemeinsam.
    .wrong = Halbieren einer Zahl ändert den ggT nie.
    .wrong-why = Doch, wenn die andere gerade ist: 4 und 12 haben den ggT 4, aber 2 und 12 nur 2.
    .other = Die Zweien kommen am Ende zurück.
    .other-why = Nur die, die in beiden Zahlen steckten. Diese hier fallen für immer weg.
