lesson-approximate = Ein Nenner für mehrere
    .summary = Warum hat eine Oktave 12 Schritte? Finde Nenner, die zu mehreren reellen Zahlen zugleich passen.
    .cost = Alle Nenner bis zu einer Million zu probieren, kostet eine Million Versuche. Die Geodäte braucht meist nur einige Schritte je Stelle. Eine Zahl dicht bei einem einfachen Bruch lässt sie kriechen, wie das Subtrahieren bei Euklid. Mit der Anzahl der Zahlen gibt es schnell mehr Rivalen; numstep nimmt zwei oder drei.
    .history = Für eine Zahl liefern Kettenbrüche alle Rekorde. Für mehrere findet kein einfaches Verfahren sie alle. Hermite hatte um 1850 die Idee des fallenden t. Jeffrey Lagarias machte daraus 1994 mit Minkowskis Reduktion einen Algorithmus: Fällt t, folgt die Wertung einer Geodäte, einem kürzesten Weg unter allen solchen Maßen.
approximate-method-geodesic = mit der Geodäte
approximate-example-octave = Die 12 Schritte der Oktave
approximate-example-roots = Zwei Quadratwurzeln
approximate-example-fractions = Brüche führen zu einem Ende
approximate-example-three = Drei Zahlen zugleich
setting-max-denominator = Aufhören, wenn ein Nenner N überschreiten würde (10000)
approximate-one = Nenne zwei oder drei Zahlen. Für eine findet „cf { $x }“ die besten Brüche.
approximate-many = Ein gemeinsamer Nenner wird für höchstens { $limit } Zahlen gesucht.
approximate-too-large = Eine Zahl darf { $limit } Stellen vor dem Komma haben. Ihr ganzer Anteil ändert keinen Nenner.
approximate-undecided = Die Suche hält an, statt zu raten: 190 Stellen klären den nächsten Schritt nicht. „relation“ zeigt vielleicht den Grund.
approximate-too-slow = Die Suche hält nach { $limit } Schritten an. Eine Zahl liegt sehr nah an einem einfachen Bruch.
approximate-reconstruction = Diese Regel ist rekonstruiert und nicht mit den Originalarbeiten abgeglichen.
approximate-decimals = Die Dezimalzahlen galten als exakt. Sind sie gerundet, ist die Liste nur bis { $q } sicher.
approximate-decimals-none = Die Dezimalzahlen galten als exakt. Sind sie gerundet, ist kein Nenner sicher.
approximate-error = Fehler ≈
approximate-squared-error = Fehler²
approximate-score = Wertung
approximate-fifth = Quinte
approximate-third = Terz

## Erklärungen

approximate-intro = Mit welcher Anzahl q gleicher Schritte trifft man all diese Zahlen gut?
    .why = Der Fehler von q ist der Abstand ihrer q-Fachen, als ein Punkt gesehen, von ganzen Zahlen.
approximate-intro-octave = Eine Quinte ist x ≈ { $x } einer Oktave, eine Terz y ≈ { $y }. Welche Anzahl q gleicher Schritte trifft beide?
    .why = Der Fehler von q ist der Abstand des Punkts (q·x; q·y) von ganzen Zahlen.
approximate-basis = Ein Vektor (q; a; b) hat die Abweichungen q·x − a und q·y − b und die Wertung Fehler² + t·q². Niedrig ist gut.
    .why = Die Basis b₁, b₂, … ist nach Wertung geordnet und endet mit { $vector }. Nun fällt t, der Preis eines großen q.
approximate-sum = Bei t ≈ { $t } holt { $rival } den Vektor { $own } ein; er wird zu { $vector }.
    .why = Sein q ist größer, aber sein Fehler etwa { $after } statt { $before }.
approximate-swap = Bei t ≈ { $t } holt { $rival } den Vektor { $own } ein, und sie tauschen die Plätze.
    .why = Sein q ist größer, aber sein Fehler etwa { $after } statt { $before }.
approximate-record = Bei t ≈ { $t } kommt der Nenner { $q } an die Spitze: { $fractions }.
    .why = Die Gerade der Steigung −t berührt ihn. Er ist ein Rekord: Kein kleineres q hat einen Fehler von nur { $after }.
approximate-piano = Das sind die 12 Schritte des Klaviers: 7 davon ergeben eine Quinte, 4 eine Terz.
approximate-fits = Nichts weicht ab: Diese Brüche sind die Zahlen selbst.
approximate-end = Der nächste Nenner würde { $limit } überschreiten, also endet die Suche.
approximate-end-exact = Der Nenner { $q } passt exakt. Besser geht es nicht.
approximate-end-best = Der kleinste Fehler kam mit { $fractions }.

## Fragen

approximate-ask = Der nächste Nenner ist { $q }. Welche Zähler gehören dazu?
    .idea = Jeder ist die ganze Zahl, die q mal einer Zahl am nächsten liegt.
    .setup = Runde { $products }.
approximate-slip-cut = Runde zur nächsten ganzen Zahl, nicht ab.
approximate-ask-sum = Der Rivale { $rival } wird { $own } ersetzen. Welcher Vektor ist das?
    .idea = Vektoren werden Eintrag für Eintrag addiert, auch die Nenner.
    .setup = Die Vektoren stehen unter dem Algorithmus. Beginne mit den ersten Einträgen.

## Der Algorithmus

approximate-line-start = b ← Vektoren mit q = 0 und 1
    .note = die Basis
    .why = Der letzte enthält die nächsten ganzen Zahlen. Jeder Vektor ist eine Summe von Vielfachen dieser.
approximate-line-repeat = bis exakt oder q zu groß:
    .note = sieh das letzte q an
    .why = Die Suche endet beim Fehler 0, oder wenn der nächste Nenner die Grenze überschreiten würde.
approximate-line-rivals = Rivalen: bₖ₊₁; bₖ ± frühere
    .note = die mit größerem q
    .why = Das sind der nächste Vektor und er selbst plus oder minus frühere. Ist q dann negativ, kehre alle Vorzeichen um.
approximate-line-lower = senke t, bis einer gleichzieht
    .note = t ≈ { $t }
    .why = Von allen Werten t, bei denen ein Rivale gleichzieht, kommt der größte zuerst.
approximate-line-replace = er nimmt den Platz von bₖ ein
    .note = k = { $k }
    .why = Eine Summe ersetzt den Vektor, der nächste tauscht mit ihm. Es bleibt eine Basis.
approximate-line-note = wenn k = 1: notiere sein q
    .yes = q = { $q }
    .no = b₁ bleibt
    .why = b₁ hat die niedrigste Wertung aller Vektoren. Sein Nenner ist also ein Rekord.

## Nebenrechnungen

approximate-scrap-miss = Um so viel verfehlt { $q }·{ $name } seinen Zähler.
approximate-scrap-error = Der Fehler von { $vector } im Quadrat.
approximate-scrap-rival = Ein Rivale von { $name } mit größerem q und kleinerem Fehler. Bei diesem t zöge er gleich.
approximate-scrap-gain = So viel spart der Rivale am Fehlerquadrat.
approximate-scrap-growth = Dafür steigt seine Wertung um dieses Vielfache von t.
approximate-scrap-level = Bei diesem t wiegt die Ersparnis das gerade auf.

## Die Begründung

approximate-reason-score = Jedes q ist ein Punkt: q² nach rechts, das Fehlerquadrat nach oben. Seine Wertung ist Fehler² + t·q².
    .why = Punkte gleicher Wertung liegen auf einer Geraden der Steigung −t. Von unten trifft sie zuerst den besten.
approximate-reason-line-score = Wertung von { $q } ≈ { $error } + { $square }·t
approximate-reason-record = Die beste Wertung, hier die von { $p }, ist ein Rekord: Kein kleineres q hat einen kleineren Fehler.
    .why = Ein solcher Punkt läge weiter links und tiefer, also unter der Geraden.
approximate-reason-cross = Fällt t, fällt jede Wertung entlang einer Geraden. { $q } überholt { $p } bei t ≈ { $t }.
    .why = Zwei Geraden schneiden sich nur einmal, und eine Division findet die Stelle. t kann also dorthin springen.
approximate-reason-line-level = gleich bei t ≈ { $t }
approximate-reason-rivals = Niemand muss jedes q probieren, um { $q } zu finden. Es entsteht aus Summen der Basis.
    .why = Wir nutzen Minkowskis Satz: Liegt kein Rivale unter seinem Vektor, liegt nichts unter b₁.
approximate-reason-missed = Die Gerade rollt über die untersten Ecken. { $record } berührt sie nie, obwohl auch das ein Rekord ist.
    .why = Der Punkt liegt über der Kante zwischen zwei Ecken: Er gewinnt zu wenig für seine Größe.
approximate-reason-hull = Die Gerade rollt über die untersten Ecken, und diese findet das Verfahren.
    .why = Ein Rekord über der Kante zwischen zwei Ecken würde übergangen.
approximate-reason-ask = Welche Nenner findet die Geodäte?
    .idea = Welche Punkte kann eine Gerade von unten berühren?
    .right = Nur Rekorde, vielleicht nicht alle.
    .right-why = Eine beste Wertung ist ein Rekord. Aber ein Rekord über der Geraden hat nie die beste.
    .wrong = Alle Rekorde.
    .wrong-why = Für Quinte und Terz ist 31 ein Rekord und wird übergangen.
    .other = Auch Nenner ohne Rekord.
    .other-why = Ein kleineres q mit kleinerem Fehler hätte bei jedem t die bessere Wertung.
