lesson-shadows = Euklid mit Schatten
    .summary = Die Abweichungen eines Vektors sind sein Schatten. Bilde Reste von Schatten, und sie werden kurz.
    .cost = Jede Runde halbiert die Zelle des Gitters mindestens; die Zahl der Runden wächst also nur mit den Stellen des Nenners. Ganze Vielfache werden auf einmal abgezogen, darum kriecht es nie. Es kann aber einen Rekord überspringen oder einen Nenner notieren, der keiner ist.
    .history = Entlang der Geraden zu blicken, ist die Idee von Ferguson und Forcade (1979), Just (1992) sowie Rössner und Schnorr (1996). Die Regel hier ist eine Rekonstruktion dieser Idee. Sie wurde nicht mit den Arbeiten abgeglichen und ist also nicht unbedingt einer ihrer Algorithmen.
shadows-method-shadows = mit Schatten
shadows-example-octave = Quinte und Terz
shadows-example-fractions = Ein Schatten wird zum Punkt
shadows-example-three = Drei Zahlen, von oben
shadows-shadow = Schatten ≈

## Erklärungen

shadows-basis = Ein Vektor nennt q und seine Zähler: { $vector } ist { $fractions }. Seine Abweichungen sind sein Schatten.
    .why = Ein kurzer Schatten ist ein kleiner Fehler. Die Schatten von b₁ und b₂ spannen das Punktgitter auf.
shadows-basis-space = Ein Vektor nennt q und seine Zähler. Seine drei Abweichungen sind sein Schatten, hier von oben gesehen.
    .why = Ein kurzer Schatten ist ein kleiner Fehler.
shadows-reduce = Ziehe den Gitterpunkt × vom Schatten ○ von { $own } ab: { $difference } ergibt { $vector }.
shadows-reduce-negated = Ziehe den Gitterpunkt × vom Schatten ○ von { $own } ab: { $difference } ist mit umgekehrten Vorzeichen { $vector }.
shadows-reduce-nothing = Vom Schatten von { $own } wird kein Vielfaches der früheren abgezogen. Er ist sein eigener Rest.
shadows-why-noted = Dieser Rest steht für { $fractions }. Sein Fehler ist etwa { $error }.
shadows-why-tidy = Das Gitter bleibt dasselbe, aber seine Zelle wird weniger schief.
shadows-swap = { $own } und { $earlier } tauschen die Plätze.
    .why = Der flachere Schatten, näher an der Ebene der ersten beiden, ergibt ein feineres Gitter.
shadows-swap-second = { $own } lag näher als { $earlier } an der Geraden von b₁, also tauschen sie die Plätze.
    .why = Dieser flachere Schatten ergibt ein feineres Gitter. Der andere wird damit reduziert.
shadows-swap-first = { $own } und { $earlier } tauschen die Plätze, damit der kürzere Schatten vorn steht.
    .why = Der kürzere lässt sich öfter vom längeren abziehen.

## Fragen

shadows-ask = Welcher Vektor bleibt, wenn { $own } mit den früheren reduziert wird?
    .idea = Suche nahe seinem Schatten einen Punkt ihres Gitters und ziehe diese Kombination ab.
    .setup = Rechne { $difference }, Eintrag für Eintrag.
shadows-slip-halfway = Auch die früheren Vektoren können noch hineinpassen. Mach weiter bis b₁.

## Der Algorithmus

shadows-line-start = b ← erste Basis;  k ← letzter
    .note = k = { $k }
    .why = Der letzte hat q = 1 und die nächsten ganzen Zahlen. Die anderen haben q = 0 und einen Eintrag 1.
shadows-line-reduce = reduziere bₖ mit den früheren
    .note = k = { $k }
    .why = Ziehe von jedem das nächste Vielfache ab, vom letzten an. Ist q dann negativ, kehre alle Vorzeichen um.
shadows-line-note = ist er letzter: notiere q
    .yes = q = { $q }
    .no = diesen nicht
    .why = Der Rest des letzten Vektors ist die nächste Näherung, ebenso ein Schatten auf der Geraden von b₁.
shadows-line-swap = ist er flacher: tausche; k − 1
    .yes = k = { $k }
    .no = nein
    .why = Flacher heißt kürzer als b₁, oder für b₃ näher als b₂ an der Geraden von b₁. k fällt nie unter 2.
shadows-line-advance = sonst: k ← k + 1
    .note = k = { $k }
    .why = Die Schatten bis hier sind so kurz, wie ihr Gitter es erlaubt.

## Nebenrechnungen

shadows-scrap-area = Die Fläche, die dieser Schatten mit dem von b₁ aufspannt. Punkte (a; b) und (c; d) spannen a·d − b·c auf.
shadows-scrap-cell = Dasselbe für b₂. Beide Flächen haben die Grundseite b₁, verhalten sich also wie die Höhen.
shadows-scrap-along = Das Skalarprodukt mit dem Schatten von b₁ misst, wie weit dieser an ihm entlangreicht.
shadows-scrap-length = Dasselbe für b₁ selbst: seine Länge im Quadrat.
shadows-scrap-fits = So oft passt { $name } hinein. Runde zur nächsten ganzen Zahl.
shadows-scrap-subtract = Was mit den Vektoren geschieht, geschieht auch mit ihren Schatten.

## Die Begründung

shadows-reason-add = Blicke entlang der Geraden durch (1; x; y). Von einem Vektor siehst du dann nur, wie er sie verfehlt.
    .why = Die Abweichungen einer Summe sind die Summen der Abweichungen. Jeder Punkt ist also Schatten eines ganzen Vektors.
shadows-reason-line-shadow = (q; a; b) wirft (q·x − a; q·y − b)
shadows-reason-line-before = Fläche einer Zelle ≈ { $area }
shadows-reason-remainder = Der dritte Schatten liegt in einer Zelle. Zieht man eine ihrer Ecken ab, bleibt der Schatten für q = { $q }.
    .why = Die nächste Punktreihe ist höchstens eine halbe Zelle entfernt. Der Rest ist also höchstens halb so hoch wie b₂.
shadows-reason-halve = Der Rest nimmt den Platz von b₂ ein, und das alte b₂ wird als Nächstes geteilt.
    .why = Die neue Zelle hat dieselbe Grundseite und höchstens die halbe Höhe. Ihre Fläche halbiert sich mindestens.
shadows-reason-line-after = Fläche der nächsten ≈ { $area }
shadows-reason-short = b₁ und b₂ aneinander zu reduzieren, hält die Zelle fast rechtwinklig; b₁ ist ihre kürzere Seite.
    .why = Eine kleine Fläche erzwingt also einen kurzen Schatten, einen kleinen Fehler. Ein Rekord muss das nicht sein.
shadows-reason-ask = Was schrumpft in jeder Runde sicher?
    .idea = Vergleiche die beiden Zellen.
    .right = Die Fläche einer Zelle.
    .right-why = Der Rest steht höchstens halb so hoch über b₁ wie vorher b₂.
    .wrong = Der Fehler.
    .wrong-why = Ein Rest kann flach und doch länger als der vorige sein.
    .other = Der Nenner.
    .other-why = Die Nenner wachsen meist. Das ist der Preis eines kurzen Schattens.
