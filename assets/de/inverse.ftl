lesson-inverse = Modulares Inverses
    .summary = Dividieren auf der Uhr: Wie viele gleich lange Sprünge landen auf der 1?
    .cost = Das Springen kann m − 1 Schritte dauern. Die Tabelle braucht höchstens fünf Zeilen je Stelle von m und schafft so auch Moduln mit Tausenden von Stellen.
    .history = Qin Jiushao beschrieb 1247 eine Regel zum „Suchen der Eins“. Das Zeichen ≡ führte Gauß 1801 ein. In einem RSA-Schlüssel aus den Primzahlen p und q ist der private Exponent das Inverse des öffentlichen modulo (p − 1) · (q − 1). Für 61 und 53 ist dieser Modul 3120.

inverse-method-jump = Sprung für Sprung
inverse-method-euclid = mit Euklids Tabelle

inverse-example-clock = Eine Uhr mit 11 Feldern
inverse-example-none = Kein Inverses
inverse-example-letters = Geheimschrift mit 26 Buchstaben
inverse-example-negative = Eine negative Zahl
inverse-example-key = Ein kleiner RSA-Schlüssel

inverse-no-clock = Der Modul muss mindestens 1 sein, etwa so: inverse 3 11.
inverse-answer-none = kein Inverses, denn der ggT ist { $gcd }
inverse-close-up = die Felder ab 0, vergrößert
inverse-only = nur Vielfache
inverse-multiples = von { $gcd }

## Erklärungen

inverse-intro = Für welches k lässt k · { $a } beim Teilen durch { $m } den Rest 1? Es heißt Inverses.
inverse-idea = „≡“ heißt: derselbe Rest. Auf einer Uhr mit { $m } { $m-count ->
        [one] Feld
       *[other] Feldern
    } führen k Sprünge um { $stride } von 0 auf 1.
inverse-idea-reduced = „≡“ heißt: derselbe Rest. Modulo { $m } wirkt ein Sprung um { $a } wie einer um { $stride }.

inverse-jump = Sprung { $k } führt von { $from } auf { $to }.
    .why = Also ist { $k } · { $stride } ≡ { $to } (mod { $m }). Das ist nicht 1, also weiter.
inverse-jump-round = Sprung { $k } führt von { $from } über die 0 hinweg auf { $to }.
    .why = Eine volle Runde zählt nicht: { $from } + { $stride } − { $m } = { $to }.
inverse-jump-one = Sprung { $k } führt von { $from } auf { $to }, das gesuchte Feld.
    .why = Also ist { $k } · { $stride } um genau 1 größer als ein Vielfaches von { $m }.
inverse-jump-zero = Sprung { $k } endet wieder auf { $to }, und die 1 wurde nie getroffen.
    .why = Von hier an wiederholen sich immer dieselben Felder.
inverse-table = Auf dieser Uhr sind 0 und { $m } derselbe Platz: 0 Sprünge enden auf { $m }, 1 Sprung auf { $stride }.
    .why = Subtrahiere Felder und Sprungzahlen wie bei Euklid, bis 1 übrig ist.
inverse-table-instead = Bei { $m } Feldern kann das dauern. Beginne neu mit den Feldern { $m } und { $stride }.
    .why = Ihre Sprungzahlen sind 0 und 1. Subtrahiere wie Euklid, bis 1 übrig ist.
inverse-row = { $u } : { $v } ergibt q = { $q }. Auf { $landing } führen { $jumps } Sprünge.
    .why = Was mit den Feldern geschieht, geschieht auch mit den Sprungzahlen.
inverse-row-backwards = { $u } : { $v } ergibt q = { $q }. Auf { $landing } führen { $jumps } Sprünge.
    .why = Die Sprungzahlen folgen den Feldern. Negativ heißt: rückwärts springen.
inverse-row-zero = { $landing }: Die Reste haben die 1 übersprungen.
    .why = Also ist { $v } der ggT, und kein Sprung landet zwischen 0 und ihm.

inverse-end = Das Inverse von { $a } modulo { $m }, geschrieben { $a }⁻¹, ist { $k }.
    .why = Probe: { $check }.
inverse-end-backwards = { $m } weitere Sprünge ändern nichts. Das Inverse ist also { $count } + { $m } = { $k }.
    .why = Probe: { $check }.
inverse-end-one = Modulo 1 ist { $k } das Inverse von { $a }.
    .why = Diese Uhr hat nur ein Feld. 0 und 1 sind dasselbe, kein Sprung ist nötig.
inverse-none = { $a } hat modulo { $m } kein Inverses, denn beide sind Vielfache von { $gcd }.
    .why = Sprünge und volle Runden erreichen nur Vielfache von { $gcd }, und 1 ist keines.
inverse-none-zero = { $a } hat modulo { $m } kein Inverses, denn es ist ein Vielfaches von { $m }.
    .why = Jeder Sprung endet auf 0. Auch auf der Uhr kann man nicht durch 0 teilen.

## Fragen

inverse-ask-jump = Du stehst auf { $from }. Wo landet der nächste Sprung der Länge { $stride }?
    .idea = Nach { $m } Feldern beginnt die Uhr wieder bei 0.
    .setup = Rechne { $from } + { $stride } und ziehe { $m } ab, falls du so weit kommst.
inverse-slip-turn = Die Uhr hat nur die Felder 0 bis { $last }. Ziehe die vollen Runden zu je { $m } ab.
inverse-ask-row = Schreibe die nächste Zeile: ihre Sprungzahl k, dann ihr Feld r.
    .idea = { $v } geht { $q }-mal in { $u }. Nimm also die vorletzte Zeile minus { $q }-mal die letzte.
    .setup = k = { $sum } und r = { $u } − { $q } · { $v }.
inverse-ask-end = { $count } Sprünge landen auf 1. Welche Sprungzahl von 0 bis { $last } tut das auch?
    .idea = { $m } Sprünge ergeben volle Runden und enden dort, wo sie begonnen haben.
    .setup = Rechne { $count } + { $m }.
inverse-slip-sign = So viele Sprünge vorwärts landen auf −1. Lass das Minus nicht weg, sondern addiere { $m }.
inverse-slip-range = Das landet auf 1, ist aber negativ. Addiere { $m }.
inverse-example-shared = Kein Inverses, mit Tabelle
inverse-backwards = rückwärts

## Der Algorithmus

inverse-line-one-place = wenn m = 1: gib 0 zurück
    .note = m ist 1
    .why = Beim Teilen durch 1 lässt jede Zahl denselben Rest.
inverse-line-count = für k = 1, 2, 3, …:
    .note = k = { $k }
    .why = k zählt die Sprünge.
inverse-line-count-a-few = für k = 1, 2, 3:
    .note = k = { $k }
    .why = k zählt die Sprünge. Auf einer großen Uhr werden drei probiert, dann kommt die Tabelle.
inverse-line-land = r ← k·a mod m
    .note = { $product } mod { $m } = { $r }
    .why = Der Weg ohne seine vollen Runden ist das Feld auf der Uhr.
inverse-line-hits = wenn r = 1: gib k zurück
    .yes = r ist 1
    .no = { $r } ≠ 1
    .why = Die Sprungzahl, die auf 1 landet, ist das Inverse.
inverse-line-repeats = wenn r = 0: kein Inverses
    .yes = r ist 0
    .no = { $r } ≠ 0
    .why = Zurück am Start könnten sich die Sprünge nur wiederholen.
inverse-line-table = k₀, r₀, k₁, r₁ ← 0, m, 1, a
    .note = Zeilen zu { $r0 } und { $r1 }
    .why = Eine Zeile besagt: k Sprünge landen auf r. Index 0 ist die vorletzte, 1 die letzte Zeile.
inverse-line-test = solange r₁ > 1:
    .yes = { $r1 } > 1, also weiter
    .no = r₁ ist { $r1 }, also Schluss
    .why = Die Felder sind Euklids Reste. Sie fallen also bis auf 1 oder 0.
inverse-line-k = k₀, k₁ ← k₁, k₀ − q·k₁
    .note = { $old } − { $q } · { $k0 } = { $k1 }
    .why = Das Feld war das vorletzte minus q-mal das letzte. Für die Sprungzahl gilt dasselbe.
inverse-line-return = wenn r₁ = 1: gib k₁ mod m zurück
    .yes = { $k1 } mod { $m } = { $inverse }
    .no = r₁ ist 0
    .why = m Sprünge ergeben volle Runden. Zu einer negativen Sprungzahl darf man also m addieren.
inverse-line-fail = sonst: kein Inverses
    .note = der ggT ist { $r0 }
    .why = Jedes erreichte Feld ist ein Vielfaches des ggT, die 1 nicht.
inverse-scrap-way = Der ganze Weg aller Sprünge. Als Nächstes gehen die vollen Runden ab.

## Die Begründung

inverse-reason-turns = Jeder Sprung addiert { $a }, und jede volle Runde nimmt { $m } weg.
    .why = Jedes erreichte Feld ist also ein Vielfaches von { $a } minus eines von { $m }.
inverse-reason-blocks = { $a } und { $m } sind Vielfache von { $g }, also auch jedes erreichte Feld.
    .why = Die 1 ist keines. Ein Inverses gibt es nur beim ggT 1, und dann findet es Euklids Tabelle.
inverse-reason-euclid = Der ggT von { $a } und { $m } ist 1, und Euklids Reste fallen bis zum ggT.
    .why = Jeder ist eine solche Differenz, wird also erreicht. Zur 1 gehört die Sprungzahl { $count }.
inverse-reason-once = { $m } weitere Sprünge ändern nichts. Die Anzahl lässt sich also auf { $k } unter { $m } bringen.
    .why = Sie ist dort die einzige: Weniger als { $m } Sprünge führen nie auf dasselbe Feld zurück.
inverse-reason-divides = Darum heißt { $k } das Inverse: Die Multiplikation damit macht die mit { $a } rückgängig.
    .why = Auf der Uhr ersetzt das die Division durch { $a }.
inverse-reason-ask = Welche Zahlen haben ein Inverses modulo 10?
    .idea = Welchen gemeinsamen Teiler haben alle erreichten Felder?
    .right = 1, 3, 7 und 9
    .right-why = Das sind die Zahlen, deren ggT mit 10 gleich 1 ist.
    .wrong = die Primzahlen 2, 3, 5 und 7
    .wrong-why = Sprünge um 2 treffen nur gerade Felder. Und 9 ist nicht prim, aber 9 · 9 = 81.
    .other = alle außer 0
    .other-why = Das gilt für einen primen Modul. Hier erreichen Sprünge um 5 nur 5 und 0.
