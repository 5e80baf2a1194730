lesson-karatsuba = Karatsuba-Multiplikation
    .summary = Zerlege beide Faktoren in Hälften und komm mit drei kleineren Produkten aus statt mit vier.
    .cost = Doppelt so viele Stellen kosten dreimal so viele Ziffernprodukte, nicht viermal. Bei 1024 Stellen sind das 59 049 statt 1 048 576, und etwas mehr, wo eine Summe der Hälften eine Stelle länger ist. Bei kurzen Zahlen zehren die zusätzlichen Additionen den Gewinn auf; unter einigen hundert Stellen rechnen Programme deshalb wie in der Schule.
    .history = In einem Moskauer Seminar vermutete Andrei Kolmogorow 1960, kein Verfahren unterbiete das n² der schriftlichen Multiplikation. Anatoli Karatsuba, ein Student von 23 Jahren, fand binnen einer Woche dieses. Es erschien 1962.
karatsuba-method-karatsuba = mit drei Produkten
karatsuba-example-two = Drei Produkte statt vier
karatsuba-example-four = Der Kniff im Kniff
karatsuba-example-uneven = Ungleiche Längen mit Vorzeichen
karatsuba-digits = { $count } Stellen
karatsuba-saving = Schule, darunter Karatsuba

## Erklärungen

karatsuba-idea = Zerlege beide in zwei Hälften. Zwei der vier Produkte von Hälften braucht man nur als Summe.
karatsuba-split = Trenne für { $task } hinten { $places } { $places-count ->
        [one] Stelle
       *[other] Stellen
    } ab: { $x } und { $y }.
    .why = Lege die Hälften jedes Faktors aneinander. Dieses Rechteck enthält alle vier Produkte.
karatsuba-direct = Ein Faktor ist einstellig, also rechne direkt: { $statement }.
karatsuba-why-high = H ist das Produkt der hohen, also der vorderen Hälften.
karatsuba-why-low = L ist das Produkt der letzten, also der hinteren Hälften.
karatsuba-why-sums = S ist das Produkt aus den Summen der Hälften: das ganze Rechteck.
karatsuba-why-short = Eine Ziffer lässt sich nicht halbieren, also gibt es nichts zu sparen.
karatsuba-combine = { $middle }. Das Produkt ist also { $sum } = { $product }.
    .why = Ohne H und L bleiben die beiden gemischten Produkte. Keines wurde berechnet.
karatsuba-end = Also ist { $statement }.

## Fragen

karatsuba-ask-split = In welche Hälften werden { $x } und { $y } zerlegt?
    .idea = Beide werden an derselben Stelle getrennt: bei der abgerundeten halben Länge der längeren.
    .setup = x₀ und y₀ sind die Enden mit { $places } { $places-count ->
        [one] Stelle
       *[other] Stellen
    }. x₁ und y₁ stehen davor.
karatsuba-ask-sums = Welche beiden Zahlen werden für das dritte Produkt multipliziert?
    .idea = Es sind die Seiten des ganzen Rechtecks.
    .setup = Rechne { $x } und { $y }.
karatsuba-slip-across = Addiere die beiden Hälften eines Faktors, nicht Hälften verschiedener Faktoren.
karatsuba-ask-middle = Was ergeben die beiden gemischten Produkte zusammen?
    .idea = Sie sind das, was H und L vom ganzen Rechteck übrig lassen.
    .setup = Rechne { $difference }.
karatsuba-slip-whole = Das ist S, das ganze Rechteck. H und L stecken noch darin.
karatsuba-slip-one = Ziehe sowohl H als auch L ab.

## Der Algorithmus

karatsuba-line-function = K(x; y):
    .note = mit { $x }; { $y }
    .why = Jeder Aufruf hat sein eigenes x und y und gibt ihr Produkt zurück.
karatsuba-line-direct = einstellig: gib x·y zurück
    .yes = das ist { $product }
    .no = beide sind länger
    .why = Ist ein Faktor einstellig, erledigt das Einmaleins den Rest.
karatsuba-line-split = trenne: x₁|x₀; y₁|y₀
    .note = m = { $m }
    .why = Die hinteren Hälften x₀ und y₀ haben m Stellen: halb so viele wie der längere Faktor, abgerundet.
karatsuba-line-high = H ← K(x₁; y₁)
    .note = K({ $u }; { $v })
    .why = Die vorderen Hälften werden nach demselben Verfahren multipliziert.
karatsuba-line-low = L ← K(x₀; y₀)
    .note = K({ $u }; { $v })
    .why = Die hinteren Hälften werden nach demselben Verfahren multipliziert.
karatsuba-line-sums = S ← K(x₁+x₀; y₁+y₀)
    .note = K({ $u }; { $v })
    .why = Die Summen sind kaum länger als die Hälften, und ihr Produkt enthält alle vier.
karatsuba-line-middle = M ← S − H − L
    .note = M = { $M }
    .why = Übrig bleibt x₁·y₀ + x₀·y₁, die Mitte des Produkts.
karatsuba-line-return = gib H·100ᵐ + M·10ᵐ + L zurück
    .note = { $product }
    .why = Eine vordere Hälfte steht m Stellen höher. H hat zwei solche Faktoren, jeder Teil von M einen.

## Nebenrechnungen

karatsuba-scrap-cut = Die vordere Hälfte steht { $places } { $places-count ->
        [one] Stelle
       *[other] Stellen
    } höher, als sie für sich gelesen wird.
karatsuba-scrap-sum = Eine Seite des ganzen Rechtecks: die beiden Hälften eines Faktors, addiert.
karatsuba-scrap-known = So viel vom Rechteck ist schon bekannt. Das wird von S abgezogen.
karatsuba-scrap-high = H erhält die Nullen beider vorderen Hälften. Das kostet kein Ziffernprodukt.
karatsuba-scrap-middle = M erhält die Nullen einer vorderen Hälfte.
karatsuba-scrap-add = Die drei Teile überlappen sich in ihren Stellen und werden deshalb addiert.

## Die Begründung

karatsuba-reason-four = Die Schnitte ergeben vier Stücke: ein großes H, zwei gemischte Streifen und ein kleines L.
    .why = Beide gemischten Stücke haben dieselben Nullen, die von { $once }. Es zählt also nur ihre Summe M.
karatsuba-reason-sums = Ohne die Nullen bilden dieselben vier Produkte ein Rechteck von { $x } mal { $y }.
    .why = Seine Seiten sind etwa so kurz wie die Hälften. Sein Flächeninhalt S ist also ein kleines Produkt.
karatsuba-reason-rest = H und L braucht man ohnehin. Zieht man sie von S ab, bleibt M.
    .why = Subtrahieren hat eine Multiplikation ersetzt: Drei Produkte leisten, was vier tun.
karatsuba-reason-again = Jedes der drei entsteht auf dieselbe Weise. So vervielfacht sich die Ersparnis.
    .why = Mit jeder Verdopplung der Stellen wächst der Aufwand auf das 3-Fache, in der Schule auf das 4-Fache.
karatsuba-reason-ask = Warum genügt ein Produkt für die beiden gemischten?
    .idea = Sieh dir an, welche Nullen ihnen folgen.
    .right = Nur ihre Summe wird gebraucht.
    .right-why = Sie stehen an derselben Stelle, und S − H − L ist diese Summe.
    .wrong = Sie sind gleich.
    .wrong-why = Bei 43 · 25 sind es 4 · 5 und 3 · 2.
    .other = Eines ist zu klein, um zu zählen.
    .other-why = Nichts wird gerundet. Das Produkt ist exakt.
