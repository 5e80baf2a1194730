lesson-multiply = Schriftlich multiplizieren
    .summary = Ein Produkt ist der Flächeninhalt eines Rechtecks. Zerlege es nach Stellenwerten und addiere die Stücke.
    .cost = Jede Ziffer des einen Faktors trifft jede des anderen. Zwei Zahlen mit n Stellen brauchen n² Ziffernprodukte; doppelt so viele Stellen kosten also das Vierfache. Bei einer Million Stellen sind das eine Billion Produkte.
    .history = Das Verfahren braucht Stellenwerte. Mit den indischen Ziffern kam es über arabische Bücher nach Europa, wo Fibonacci es 1202 lehrte. Bis 1960 kannte niemand einen Weg, dessen Aufwand langsamer wächst.
multiply-method-school = wie in der Schule
multiply-example-two = Je zwei Stellen
multiply-example-four = Je vier Stellen
multiply-example-zero = Nullen in der Mitte
multiply-example-negative = Ein negativer Faktor
multiply-too-long = Schritt für Schritt darf ein Faktor { $limit } Stellen haben. Mit --result gehen auch längere.
multiply-cost = { $count } { $count-count ->
        [one] Ziffernprodukt
       *[other] Ziffernprodukte
    }
multiply-carry = Übertrag { $tens }
multiply-with-carry = { $times } + Übertrag
multiply-sum = die Summe

## Erklärungen

multiply-intro = Was ist { $task }?
multiply-intro-signs = Was ist { $task }? Das Vorzeichen kommt zum Schluss.
multiply-idea = Das ist der Flächeninhalt dieses Rechtecks. Nach Stellenwerten zerlegt, genügt für jedes Stück das Einmaleins.
multiply-digit = { $sum }. Schreibe { $last }.
multiply-digit-carry = { $sum }. Schreibe { $last }, übertrage { $tens }.
multiply-why-piece = Mit ihren Stellenwerten stehen die Ziffern für das Stück { $piece }.
multiply-why-carried = Das ist das Stück { $piece }. Der Übertrag { $carry } gehört an dieselbe Stelle.
multiply-row = Ein letzter Übertrag kommt davor, und die Zeile ist fertig: { $statement }.
    .why = Die Ziffer { $d } steht für { $part }. Darum endet die Zeile mit { $zeros } { $zeros-count ->
        [one] angehängter Null
       *[other] angehängten Nullen
    }.
multiply-row-ones = Ein letzter Übertrag kommt davor, und die Zeile ist fertig: { $statement }.
    .why = Diese Ziffer zählt Einer, also wird keine Null angehängt.
multiply-row-zero = Die Zeile einer Ziffer 0 ist 0.
    .why = Ihr Streifen hat keine Höhe. Auf Papier darfst du sie weglassen.
multiply-end = Addiere die Zeilen: { $statement }.
    .why = Zusammen sind die Streifen das ganze Rechteck. Aufwand: { $cost }.
multiply-saved = Aufwand: { $cost }. Die Schulmethode braucht { $school }.
multiply-no-gain = Aufwand: { $cost }, in der Schule { $school }. Der Gewinn kommt, wenn beide Faktoren lang sind.
multiply-tip-quicker = m zeigt zwei Wege, die bei langen Zahlen schneller sind.

## Fragen

multiply-ask-digit = Was ergeben die nächsten beiden Ziffern?
    .idea = Multipliziere zuerst. Addiere dann den Übertrag, falls es einen gibt.
    .setup = Rechne { $d } · { $e } + { $carry }.
multiply-slip-carry = Der Übertrag { $carry } fehlt.
multiply-slip-early = Der Übertrag wird nach dem Multiplizieren addiert, nicht vorher.
multiply-ask-row = Wie lautet die fertige Zeile?
    .idea = Setze den letzten Übertrag vor die geschriebenen Ziffern.
    .setup = Für den Stellenwert der Ziffer: { $zeros } { $zeros-count ->
        [one] Null
       *[other] Nullen
    } anhängen.
multiply-slip-zeros = Die Nullen fehlen: Diese { $d } steht für { $part }.

## Der Algorithmus

multiply-line-rows = für jede Ziffer d von b:
    .note = d = { $d }
    .why = Die Ziffern des zweiten Faktors kommen von links an die Reihe. Jede erhält eine Zeile.
multiply-line-clear = c ← 0
    .note = noch kein Übertrag
    .why = c ist der Übertrag: die Zehner, die an der vorigen Stelle keinen Platz hatten.
multiply-line-digits = für jede Ziffer e von a:
    .note = e = { $e }
    .why = Diese kommen von rechts an die Reihe, weil ein Übertrag nach links wandert.
multiply-line-product = t ← d · e + c
    .note = { $d } · { $e } + { $c } = { $t }
    .why = Ein Produkt aus dem Einmaleins und der Übertrag.
multiply-line-write = notiere Einer; c ← Zehner
    .note = schreibe { $last }, merke { $c }
    .why = Eine Stelle fasst eine Ziffer. Zehn von dieser Stelle sind einer der nächsten.
multiply-line-row = c davor; Nullen dahinter
    .note = die Zeile ist { $row }
    .why = Die Zeile erhält eine Null für jede Ziffer, die in b auf d folgt.
multiply-line-add = addiere die Zeilen
    .note = die Summe ist { $sum }
    .why = Jede Zeile ist ein Streifen des Rechtecks.
multiply-line-sign = ungleiche Vorzeichen: minus
    .yes = es ist negativ
    .no = beide sind negativ
    .why = Ein negativer Faktor macht das Produkt negativ, ein zweiter hebt das wieder auf.

## Nebenrechnungen

multiply-scrap-table = Aus dem Einmaleins. Dazu kommt der Übertrag.
multiply-scrap-zeros = Jede Null rückt alle Ziffern um eine Stelle nach links.
multiply-scrap-add = Addiere die nächste Zeile, Einer unter Einer und Zehner unter Zehner.

## Die Begründung

multiply-reason-area = Ein Rechteck aus { $b } Reihen zu je { $a } Kästchen enthält so viele, wie das Produkt angibt.
    .why = Zerlege beide Seiten nach Stellenwerten. Dabei geht kein Kästchen verloren.
multiply-reason-piece = Jedes Stück ist Ziffer mal Ziffer, mit Nullen dahinter.
    .why = Dieses ist { $d } · { $e }, gefolgt von den { $zeros } Nullen seiner beiden Seiten.
multiply-reason-row = Eine Zeile der Rechnung addiert die Stücke eines Streifens.
    .why = Jedes Stück hat eine Null mehr als sein rechter Nachbar. Die Überträge addieren sie gleich mit.
multiply-reason-whole = Die Streifen füllen das Rechteck. Also ergeben die Zeilen zusammen das Produkt.
    .why = Jedes Stück wird einmal gezählt: eines für jedes Paar von Ziffern.
multiply-reason-ask = Beide Faktoren erhalten doppelt so viele Stellen. Wie viele Stücke gibt es dann?
    .idea = Zähle die Streifen und die Stücke in einem Streifen.
    .right = Viermal so viele.
    .right-why = Es gibt doppelt so viele Streifen, und jeder hat doppelt so viele Stücke.
    .wrong = Doppelt so viele.
    .wrong-why = Das gilt, wenn nur ein Faktor wächst.
    .other = Hundertmal so viele.
    .other-why = Die Stücke zählen Ziffernpaare, nicht Kästchen.
