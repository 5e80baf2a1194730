lesson-factor = Primfaktorzerlegung
    .summary = Eine Zahl in Primzahlen zerlegen, indem man einen Divisor nach dem anderen probiert.
    .cost = Im schlimmsten Fall sind es etwa √n : 2 Probedivisionen; zwei Stellen mehr bedeuten also zehnmal so viel Arbeit. Eine Primzahl mit 20 Stellen braucht Milliarden. Wer nur Primzahlen probiert, spart die meisten davon, braucht aber eine Primzahlliste. Multiplizieren ist leicht, Zerlegen ist schwer: Darauf beruht die RSA-Verschlüsselung.
    .history = Euklid bewies das Lemma um 300 v. Chr. (Elemente VII.30). Fibonacci hörte 1202 im „Liber Abaci“ bei der Quadratwurzel auf. Gauß formulierte und bewies 1801 die Eindeutigkeit. Euler fand 1732, dass 641 die Zahl 2³² + 1 teilt, die Fermat für eine Primzahl gehalten hatte.

factor-method-odd = mit 2 und ungeraden Teilern
factor-method-primes = mit Primteilern

factor-example-classic = Vier verschiedene Primzahlen
factor-example-repeats = Mehrfache Faktoren
factor-example-prime = Eine Primzahl
factor-example-primes = Nur Primzahlen probieren
factor-example-euler = Fermats Irrtum
factor-example-word = Die größte 64-Bit-Zahl

setting-factor-timeout = Die Suche nach so vielen Sekunden beenden und das Gefundene ausgeben (10)

factor-tree = Faktorbaum
factor-ladder = Zerlegung
factor-to-try = offen
factor-spared = unnötig
factor-column-remainder = Rest
factor-row-skip = … keiner bis { $to }
factor-row-prime = { $prime } ist prim
factor-row-probable = { $prime } ist wohl prim
factor-row-rest = { $rest } bleibt übrig
factor-only-probable = { $probable } ist wahrscheinlich prim: Ein bestandener Test ist kein Beweis.
factor-mark-composite = zusammengesetzt
factor-mark-untested = ungeprüft
factor-cost-estimated = etwa { $count } Divisionen


## Erzählung

factor-intro = Welche Primzahlen ergeben multipliziert { $number }?
factor-idea = Eine Primzahl hat genau zwei Teiler, 1 und sich selbst. Probiere die Zahlen ab 2 der Reihe nach und spalte jeden Teiler ab.
factor-idea-stopped = Die Suche wurde abgebrochen. Du siehst nur, was sie bis dahin fand.
factor-sign = Spalte den Faktor −1 ab und rechne mit { $rest } weiter.
    .why = Primzahlen sind positiv, das Vorzeichen braucht also einen eigenen Faktor.
factor-divides-two = { $n } ist gerade: { $n } : { $d } = { $rest }. Notiere die { $d }.
    .why = Weiter mit { $rest }. Ist das ein Produkt, ist ein Faktor höchstens { $bound }, denn { $beyond }.
factor-divides = Mit { $d } geht es auf: { $n } : { $d } = { $rest }. Notiere die { $d }.
    .why = { $d } muss prim sein, denn alle kleineren Primzahlen sind schon abgespalten.
factor-divides-again = Mit { $d } geht es noch einmal auf: { $n } : { $d } = { $rest }.
    .why = Ein Primfaktor kann mehrfach vorkommen. Probiere ihn, bis ein Rest bleibt.
factor-divides-stopped = Mit { $d } geht es auf, und { $rest } bleibt übrig.
    .why = Diesen Faktor hat die Suche vor dem Abbruch gefunden.
factor-power = Mit { $d } geht es { $times }-mal hintereinander auf, und { $rest } bleibt übrig.
    .why = Diese Divisionen gleichen einander, deshalb sind sie zusammengefasst.
factor-fails-two = { $d } ist kein Teiler von { $rest }: Es bleibt der Rest { $r }.
    .why = Eine ungerade Zahl hat keine geraden Teiler; 4, 6, 8 usw. fallen also weg.
factor-fails-used-up = { $d } ist kein Teiler von { $rest }: Es bleibt der Rest { $r }.
    .why = Jede { $d } ist abgespalten. Du musst sie nie wieder probieren.
factor-fails = { $d } ist kein Teiler von { $rest }: Es bleibt der Rest { $r }.
    .why = Ein größerer Teiler ist noch möglich. Es genügt, bis { $bound } zu probieren: { $beyond }.
factor-fails-composite = { $d } ist kein Teiler von { $rest }: Es bleibt der Rest { $r }.
    .why = Das war klar: In { $d } steckt der Faktor { $part }, und keine { $part } ist mehr übrig.
factor-skip-odd = Keine der { $count } ungeraden Zahlen von { $from } bis { $to } ist ein Teiler.
    .why = Jede kostet eine Division. Ein schnelleres Verfahren kürzt das hier ab.
factor-skip-primes = Keine der { $count } Primzahlen zwischen { $from } und { $to } ist ein Teiler.
    .why = Jede kostet eine Division. Ein schnelleres Verfahren kürzt das hier ab.
factor-skip-estimated = Keine der geschätzt { $count } Primzahlen von { $from } bis { $to } ist ein Teiler.
    .why = Jede kostet eine Division. Ein schnelleres Verfahren kürzt das hier ab.
factor-prime = Bis { $bound } bleibt nichts mehr zu probieren, also ist { $prime } selbst prim.
    .why = Zwei größere Faktoren ergäben zu viel: { $beyond }.
factor-probable = { $prime } besteht einen Primzahltest.
    .why = Die Zahl ist wohl prim. Das ist kein Beweis, doch man kennt keine Ausnahme.
factor-give-up = Die Suche wurde abgebrochen, bevor sie { $rest } zerlegen konnte.
    .why = Große Faktoren zu finden dauert. Vielleicht hilft ein größeres --timeout.

factor-end = { $statement }.
    .why = Probe: { $check }.
factor-end-prime = { $number } ist eine Primzahl und damit ihr einziger Primfaktor.
    .why = Sie hat keine Teiler außer 1 und sich selbst.
factor-end-one = { $number } hat keine Primfaktoren.
    .why = 1 ist keine Primzahl, sonst hätte 6 = 2 · 3 = 1 · 2 · 3 viele Zerlegungen.
factor-end-probable = { $statement }.
    .why = { $probable } ist wahrscheinlich prim: Ein bestandener Test ist kein Beweis.
factor-end-composite = Bisher ist { $statement }.
    .why = { $rest } ist zusammengesetzt, doch für die Zerlegung fehlte die Zeit.
factor-end-untested = Bisher ist { $statement }.
    .why = Es blieb keine Zeit zu prüfen, ob { $rest } prim ist.

## Fragen

factor-ask = Welches ist der kleinste Primfaktor von { $n }, und was bleibt übrig?
    .idea = Probiere die Primzahlen der Reihe nach. Geht bis zur Wurzel keine auf, ist die Zahl selbst prim.
    .setup = Teile { $n } durch { $from }, dann durch die nächsten Primzahlen, bis kein Rest bleibt.
factor-slip-one = 1 ist keine Primzahl, und mit dem Abspalten wärst du nie fertig.
factor-slip-composite = Das ist ein Teiler, aber keine Primzahl: Die Zahl lässt sich selbst noch zerlegen.
factor-slip-repeat = { $d } steckt noch einmal in { $n }. Probiere eine Primzahl, bis ein Rest bleibt.
factor-slip-larger = Das teilt { $n }, aber eine kleinere Primzahl auch. Nenne sie zuerst.
factor-slip-rest = { $d } stimmt. Rechne { $n } : { $d } noch einmal nach.
factor-ask-remainder = Probiere { $d }: Welchen Rest lässt { $n }?
    .idea = Eine Division geht nur auf, wenn der Rest 0 ist.
    .setup = Suche das größte Vielfache von { $d } bis { $n } und ziehe es ab.
factor-asked-remainder = { $n } : { $d } lässt den Rest { $r }
factor-slip-even = Es geht nicht auf: { $q } · { $d } ist nur { $product }.
factor-slip-quotient = So oft passt der Divisor hinein. Der Rest ist das, was übrig bleibt.

## Ablehnungen

factor-zero = Jede Primzahl teilt 0, deshalb hat 0 keine Primfaktorzerlegung.
factor-several = Die Lektion nimmt nur eine Zahl. Mit --result werden mehrere auf einmal zerlegt.
factor-timeout-range = Gib eine Zeit über 0 und bis { $most } Sekunden an.
factor-stopped = Die Suche wurde abgebrochen; ein Teil mit { $digits } Stellen ist nicht zerlegt. Vielleicht hilft ein größeres --timeout.
factor-example-negative = Eine negative Zahl

## Das Programm

factor-line-sign = wenn n < 0: notiere −1; n ← −n
    .note = n war { $was }, jetzt { $n }
    .why = Primzahlen sind positiv, das Vorzeichen ist also ein eigener Faktor.
factor-line-start = d ← 2
    .note = beginne mit 2
    .why = d ist die Zahl, die probiert wird, und n das, was noch zu zerlegen ist.
factor-line-test = solange d · d ≤ n:
    .yes = { $d } · { $d } = { $square } ≤ { $n }
    .no = { $d } · { $d } = { $square } > { $n }
    .why = Ist n ein Produkt, so ist ein Faktor so klein, dass sein Quadrat höchstens n ist.
factor-line-stopped = wenn die Zeit um ist: Ende
    .yes = { $n } bleibt übrig
    .no = noch nicht
    .why = Die Suche wurde abgebrochen. Hier stehen nur die Teiler, die sie fand.
factor-line-divides = wenn n mod d = 0:
    .yes = { $n } = { $q } · { $d }, also ja
    .no = Rest { $r }, also nein
    .why = „n mod d“ ist der Rest von n : d. Ist er 0, dann ist d ein Teiler von n.
factor-line-split = notiere d;  n ← n : d
    .note = { $times-count ->
        [one] { $was } : { $d } = { $n }
       *[other] { $times }-mal: n = { $n }
    }
    .why = { $d } ist ein Primfaktor. d bleibt, denn es kann noch einmal aufgehen.
factor-line-next-odd = sonst: d ← nächste ungerade Zahl
    .note = { $times-count ->
        [one] d war { $was }, jetzt { $d }
       *[other] keine passt bis { $d }
    }
    .why = Sind die Zweien abgespalten, kann keine gerade Zahl mehr Teiler sein.
factor-line-next-prime = sonst: d ← nächste Primzahl
    .note = { $times-count ->
        [one] d war { $was }, jetzt { $d }
       *[other] keine passt bis { $d }
    }
    .why = Andere Zahlen braucht man nicht zu probieren: Ihre Primfaktoren sind schon abgespalten.
factor-line-last = wenn n > 1: notiere n
    .yes = { $n } ist der letzte Faktor
    .no = 1 wird nicht notiert
    .why = Der Rest hat keinen Teiler bis zu seiner Wurzel. Er ist also prim oder 1.
factor-line-return = gib das Notierte zurück
    .note = alle sind notiert
    .why = Jede Division erhält das Produkt. Das Notierte ergibt also wieder die Zahl.

## Nebenrechnung

factor-scrap-last-digit = { $number } endet auf { $digit }
factor-scrap-two = Endziffernregel: Durch 2 teilbar ist, was auf 0, 2, 4, 6 oder 8 endet.
factor-scrap-five = Endziffernregel: Durch 5 teilbar ist, was auf 0 oder 5 endet.
factor-scrap-three = Quersummenregel: Eine Zahl ist durch 3 teilbar, wenn ihre Quersumme es ist.

## Die Begründung

factor-reason-product = Jede Zahl im Baum ist das Produkt der beiden darunter.
    .why = Nach unten geht also nichts verloren, und die Blätter ergeben multipliziert { $number }.
factor-reason-prime = Warum ist jedes Blatt prim? Nimm { $d }, den kleinsten Teiler von { $rest } außer 1.
    .why = Ein kleinerer Teiler von { $d } teilte auch { $rest } und wäre vorher gefunden worden.
factor-reason-line-prime = Der kleinste Teiler ist immer prim.
factor-reason-caption = d und sein Partner { $prime } : d
factor-reason-partner = Warum ist { $p } nach so wenigen Versuchen prim? Jeder Teiler hat einen Partner.
    .why = Ihr Produkt ist { $p }. Wächst d, so schrumpft also sein Partner.
factor-reason-root = Ab d = { $beyond } ist der Partner der kleinere von beiden.
    .why = Wäre er ganz, hätten wir ihn schon als Teiler gefunden. Hier ist also Schluss.
factor-reason-unique = Beginne anders, mit { $first } · { $second }, und es kommen dieselben Blätter heraus.
    .why = Das ist immer so. Der Beweis, das Lemma von Euklid, braucht mehr als diese Bilder.
factor-reason-line-unique = Jeder Baum hat dieselben Blätter.
factor-reason-ask = Warum darf die Suche enden, sobald d · d größer als n ist?
    .idea = Denke an den Partner eines großen Teilers.
    .right = Ein größerer Teiler hat einen kleineren Partner, der schon dran war.
    .right-why = Kein kleiner Teiler ging auf, also gibt es außer n auch keinen großen.
    .wrong = Keine Zahl hat einen Teiler über ihrer Wurzel.
    .wrong-why = 12 hat den Teiler 6. Aber sein Partner 2 wird vorher gefunden.
    .other = Die größeren Teiler sind keine Primzahlen.
    .other-why = 14 hat den Primteiler 7, über der Wurzel. Er bleibt nach der 2 übrig.
factor-tried = bis { $d }
