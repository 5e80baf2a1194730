lesson-rho = Pollards Rho-Verfahren
    .summary = Einen Faktor ohne Probieren finden: laufen, bis man sich selbst begegnet, und den ggT fragen.
    .cost = Unter 23 Menschen haben wahrscheinlich zwei am selben Tag Geburtstag. Ebenso wiederholt sich ein zufälliger Weg auf p Plätzen nach etwa √p Schritten; die Probedivision braucht etwa p : 2. Dass sich dieser Weg wie ein zufälliger verhält, zeigt die Erfahrung, bewiesen ist es nicht. Faktoren bis etwa 20 Stellen sind erreichbar.
    .history = John Pollard veröffentlichte das Verfahren 1975; die Suche nach dem Zyklus wird Robert Floyd zugeschrieben. 1980 zerlegten Richard Brent und Pollard mit einer schnelleren Form die Zahl 2²⁵⁶ + 1, die einen Faktor mit 16 Stellen hat.

rho-method-rho = Hase und Igel

rho-example-classic = Langer Anlauf und ein Zyklus
rho-example-short = Drei Runden
rho-example-again = Ein zweiter Versuch
rho-example-fermat = Eine Fermat-Zahl

rho-unseen = seine Form modulo eines Faktors
rho-seen = modulo { $p }: Anlauf { $tail }, Zyklus { $cycle }
rho-unmeasured = Weg zu lang zum Zeichnen
rho-cost = { $count } { $count-count ->
        [one] Runde
       *[other] Runden
    }


## Erzählung

rho-intro = Welche Primzahlen ergeben { $n }? Diesmal ganz ohne Probedivision.
    .why = Wir springen zwischen den Resten der Division durch n umher („modulo n“) und lassen einen ggT nach einem Faktor suchen.
rho-walk = Ein schneller Test sagt: { $n } ist ein Produkt, aber nicht wovon. Igel x und Hase y laufen ab 2 mit x² + { $c }.
    .why = Modulo eines Faktors gibt es wenige Plätze; bald schließt sich ein Zyklus.
rho-walk-again = Beginne wieder bei 2, diesmal mit x² + { $c }.
    .why = Eine andere Konstante ergibt einen anderen Weg mit anderen Zyklen.
rho-round-first = Der Igel macht einen Schritt zur { $x }, der Hase zwei zur { $y }.
    .why = ggT({ $difference }; { $n }) = 1: Sie haben sich modulo keines Faktors getroffen.
rho-round-second = Der Igel steht auf { $x }, der Hase auf { $y }. Der ggT ist wieder 1.
    .why = Die Form im Bild, wie der griechische Buchstabe ρ (Rho), bleibt dem Verfahren verborgen. Es kennt nur x und y.
rho-round = Der Igel steht auf { $x }, der Hase auf { $y }: ggT({ $difference }; { $n }) = 1.
    .why = Sind beide im Zyklus, holt der Hase in jeder Runde einen Platz auf.
rho-round-folded = In den nächsten { $times } Runden bleibt der ggT 1.
    .why = Ein Faktor p kostet etwa √p Runden, bei der Probedivision wären es p : 2.
rho-round-hit = { $x } und { $y } haben den Abstand { $difference }, und ggT({ $difference }; { $n }) = { $gcd }.
    .why = Sie treffen sich modulo { $gcd }, aber nicht modulo { $n }. Das verrät den Faktor.
rho-round-all = Beide stehen auf { $x }, der ggT ist also { $n } selbst.
    .why = Sie treffen sich modulo aller Faktoren zugleich, und das verrät nichts.
rho-split = Also ist { $n } = { $d } · { $q }.
    .why = Die beiden Teile müssen nicht prim sein, deshalb wird jeder geprüft.
rho-twos = { $n } ist gerade, also zuerst die Zweien: { $n } = { $d } · { $q }.
    .why = Halbieren geht schneller als jeder Weg, und kein Weg zerlegt die 4.
rho-power = Dieser Teil ist { $prime }.
    .why = Wiederholtes Halbieren endet bei 1, er enthält also keine andere Primzahl.
rho-prime = { $prime } besteht einen Primzahltest und ist damit ein Primfaktor.
    .why = Rho kann Zahlen nur spalten. Unter 2⁶⁴ irrt sich dieser Test nie.

## Fragen

rho-ask-step = Der Igel steht auf { $x }. Wohin führt sein nächster Schritt?
    .idea = Quadriere, addiere die Konstante und nimm den Rest modulo n.
    .setup = Berechne { $x } · { $x } + { $c } und teile dann durch { $n }.
rho-slip-mod = Bis hierher stimmt es. Nimm jetzt den Rest modulo { $n }.
rho-slip-constant = Addiere nach dem Quadrieren noch { $c }.
rho-slip-hare = Dort landet der Hase. Der Igel macht nur einen Schritt.
rho-ask-gcd = Nun ist x = { $x } und y = { $y }. Wie groß ist der ggT von x − y und n?
    .idea = Der euklidische Algorithmus findet ihn, ohne einen Faktor zu kennen.
    .setup = Teile { $n } durch { $difference } und rechne mit den Resten weiter.
rho-slip-one = Diesmal nicht. Führe den euklidischen Algorithmus zu Ende.

## Das Programm

rho-line-each = für jeden Teil n:  c ← 1
    .yes = jetzt { $n }
    .no = keiner mehr übrig
    .why = Der erste Teil ist die Zahl selbst. Jede Zerlegung liefert zwei weitere.
rho-line-easy = wenn prim oder gerade: kein Weg
    .yes = { $n } braucht keinen Weg
    .no = { $n } braucht einen Weg
    .why = Ein schneller Test erkennt Primzahlen, nennt aber keinen Faktor. Zweien und Vorzeichen gehen sofort ab.
rho-line-start = x ← 2;  y ← 2;  g ← 1
    .note = beide auf 2, c = { $c }
    .why = Der Igel x und der Hase y starten gemeinsam. Der erste Weg hat c = 1.
rho-line-test = solange g = 1:
    .yes = noch kein Faktor
    .no = g ist { $g }: Schluss
    .why = Sie laufen weiter, bis der ggT etwas findet.
rho-line-tortoise = x ← (x² + c) mod n
    .note = { $times-count ->
        [one] x war { $was }, jetzt { $x }
       *[other] { $times }-mal: { $x }
    }
    .why = Ein Schritt: quadrieren, c addieren und den Rest der Division durch n behalten.
rho-line-hare = y ← zwei solche Schritte
    .note = y war { $was }, jetzt { $y }
    .why = Der Hase läuft denselben Weg wie der Igel, nur doppelt so schnell.
rho-line-gcd = g ← ggT(|x − y|; n)
    .note = ggT({ $difference }; { $n }) = { $g }
    .why = Lassen x und y bei einem Faktor von n denselben Rest, so teilt er x − y.
rho-line-again = wenn g = n: neu, c ← c + 1
    .yes = jetzt ist c = { $c }
    .no = { $g } < { $n }, also nein
    .why = n selbst nützt als Faktor nichts. Ein anderes c ergibt einen anderen Weg.
rho-line-split = sonst: zerlege in g und n : g
    .note = { $n } = { $g } · { $quotient }
    .why = g teilt n und ist weder 1 noch n. Beide Faktoren werden zu Teilen.

## Nebenrechnung

rho-scrap-square = Quadriere und addiere c.
rho-scrap-remainder = Ziehe { $n } so oft ab, wie es hineinpasst, und behalte den Rest.
rho-scrap-difference = Für den ggT ist das Vorzeichen egal. Ziehe also die kleinere Zahl ab.

## Die Begründung

rho-reason-hidden = Angenommen, wir kennen den Faktor { $p }. Neben dem Weg stehen die Reste modulo { $p }.
    .why = { $n } abzuziehen ändert sie nie. Also folgt jeder Rest aus dem vorigen.
rho-reason-loop = Es gibt nur { $p } Reste, also kehrt einer wieder: hier im Schritt { $steps }.
    .why = Ab da laufen sie in einem Zyklus der Länge { $cycle }. Mit dem Anlauf ergibt das ein ρ.
rho-reason-meet = Im Zyklus holt der Hase je Runde einen Platz auf, überspringt den Igel also nie.
    .why = In Runde { $rounds } lassen beide den Rest { $rest }, obwohl x und y verschieden sind.
rho-reason-gcd = Beim Subtrahieren heben sich die Reste auf: { $p } teilt die Differenz { $difference }.
    .why = { $p } teilt auch { $n }, also findet Euklid den Faktor. Kennen mussten wir ihn nie.
rho-reason-ask = Wie bemerkt das Verfahren ein Treffen modulo { $p }, ohne { $p } zu kennen?
    .idea = Was haben x − y und { $n } dann gemeinsam?
    .right = { $p } teilt dann x − y und { $n }, also auch ihren ggT.
    .right-why = Ein einziger ggT prüft alle Faktoren zugleich.
    .wrong = x und y sind dann dieselbe Zahl.
    .wrong-why = Nur ihre Reste modulo { $p } sind gleich. Sonst wäre der ggT { $n }.
    .other = x oder y ist dann der Faktor { $p }.
    .other-why = Das muss keines sein. { $p } teilt ihre Differenz.
