lesson-cf-fold = Vom Kettenbruch zum Bruch
    .summary = Welcher Bruch ist [1; 2, 2, 2]? Falte ihn von innen her zusammen.
    .cost = Jedes Glied kostet eine Multiplikation und eine Addition, und zu kürzen ist nie etwas. Kommt am Ende ein Glied hinzu, beginnt aber alles von vorn. Die Tabelle für p und q arbeitet von außen und vermeidet das.
    .history = Um 1682 brach Christiaan Huygens einen Kettenbruch ab und rechnete ihn aus, um die Zahnräder eines Planetariums zu wählen: 206 und 7 Zähne ergeben das Saturnjahr.
cf-fold-example-root = Nahe bei √2
cf-fold-example-pi = Nahe bei π
cf-fold-example-ones = Lauter Einsen
cf-fold-example-negative = Eine negative Zahl
cf-fold-too-many = Die Grenze liegt bei { $limit } Gliedern.

## Erklärungen

cf-fold-intro = Welcher Bruch ist { $task }? Die Klammern sind eine Kurzschreibweise für das Bild.
    .why = Auf jedes Glied folgt 1 durch alles, was danach kommt.
cf-fold-innermost = Beginne ganz unten, mit dem letzten Glied: { $found }.
    .why = Nur dieser Teil wartet auf nichts, was unter ihm steht.
cf-fold-fold = 1 durch { $inner } ist { $turned }. Addiere das Glied davor, { $a }.
    .why = { $sum }.
cf-fold-end = Kein Glied ist übrig, also ist { $statement }.
    .why = Der Bruch ist gekürzt: Weder der Kehrwert noch eine addierte ganze Zahl bringt einen gemeinsamen Faktor.

## Fragen

cf-fold-ask = Wie lautet { $x } als ein Bruch?
    .idea = 1 durch { $inner } ist der Kehrwert dieses Bruchs.
    .setup = Addiere { $a } und { $turned }.
cf-fold-slip-unturned = Bilde vor dem Addieren den Kehrwert von { $inner }.
cf-fold-slip-numerator = Bringe { $a } erst auf den Nenner { $p }: Multipliziere es mit { $p }.

## Der Algorithmus

cf-fold-line-innermost = p, q ← letztes Glied, 1
    .note = { $p }/{ $q }
    .why = p/q ist der Wert der bisherigen Glieder.
cf-fold-line-each = für jedes Glied a davor, rückwärts:
    .yes = a = { $a }
    .no = kein Glied übrig
    .why = Eine Ebene lässt sich erst ausrechnen, wenn alles darunter ein Bruch ist.
cf-fold-line-turn = p, q ← q, p
    .note = { $p }/{ $q }
    .why = 1 durch einen Bruch ist sein Kehrwert, denn das Produkt der beiden ist 1.
cf-fold-line-add = p ← a·q + p
    .note = { $a } · { $q } + { $old } = { $p }
    .why = Über dem Nenner q hat die ganze Zahl a den Zähler a · q.
cf-fold-line-return = gib p/q zurück
    .note = { $p }/{ $q }
    .why = Jetzt stecken alle Glieder darin.
cf-fold-scrap-whole = Der Zähler von { $a } über dem Nenner { $p }.
cf-fold-scrap-add = Beide haben jetzt denselben Nenner, also addiere die Zähler.

## Die Begründung

cf-fold-reason-row = Lege das letzte Glied, { $third }, als Reihe aus so vielen Quadraten.
    .why = Ein Bruch ist die Form eines Rechtecks: Länge durch Breite. Hier ist das { $third }/1.
cf-fold-reason-turn = Stelle die Reihe hochkant und lege { $second } Quadrate der Seite { $third } daneben.
    .why = Drehen vertauscht Länge und Breite, das ist „1 durch“. Jedes Quadrat addiert 1 zur Form.
cf-fold-reason-again = Drehe wieder und füge { $first } Quadrate der Seite { $q } an.
    .why = Die alte Länge ist die neue Breite, und die neue Länge ist { $first } · { $q } + { $third } = { $p }.
cf-fold-reason-euclid = Das ist Euklids Algorithmus für { $p } und { $q }, rückwärts. Die Quotienten sind die Glieder.
    .why = Er endet mit Quadraten der Seite 1. Der ggT ist also 1, und nichts kürzt sich.
cf-fold-reason-ask = [2; 3] ist 7/3. Was ist [1; 2, 3]?
    .idea = Das neue Glied steht vor 1 durch den alten Wert.
    .right = 10/7
    .right-why = 1 + 3/7 = 10/7.
    .wrong = 10/3
    .wrong-why = Das ist 1 + 7/3. Vom alten Wert braucht man erst den Kehrwert.
    .other = 3/10
    .other-why = Erst kommt der Kehrwert, dann das Addieren.
