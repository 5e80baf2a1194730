lesson-multipliers = Kleine Koeffizienten
    .summary = Den ggT von drei oder mehr Zahlen als Vielfachensumme schreiben, mit möglichst kleinen Koeffizienten.
    .cost = Die Kette ist schnell, aber ihre Koeffizienten können fast so viele Stellen haben wie alle Zahlen zusammen. LLL braucht polynomielle Zeit und bleibt nah am Optimum. Die Suche findet sicher die kleinste Quadratsumme, doch ihr Aufwand wächst mindestens exponentiell mit der Anzahl. Sie nimmt deshalb höchstens 12 Zahlen.
    .history = George Havas, Bohdan Majewski und Keith Matthews veröffentlichten diese Anwendung von LLL 1998. Schon bei drei Zahlen kann sie die kürzeste Lösung verfehlen. --method shortest hängt eine Suche an, die sie findet.

multipliers-method-lll = mit LLL
multipliers-method-shortest = die kürzesten
multipliers-method-table = verkettet
multipliers-method-backward = verkettet

multipliers-example-small = Drei kleine Zahlen
multipliers-example-pairs = Je zwei haben einen Teiler
multipliers-example-thousands = Vierstellige Zahlen
multipliers-example-exploding = Die Kette explodiert
multipliers-example-search = Die Suche schlägt LLL

multipliers-cost = Quadratsumme { $norm }
multipliers-value = v
multipliers-makes = ergibt { $value }
multipliers-none-shorter = keine ist kürzer
multipliers-matrix = Koeffizienten der Zahlen
multipliers-values = Werte, logarithmisch
multipliers-find = Fund { $number }
multipliers-records = Quadratsumme
multipliers-sizes = Koeffizienten, logarithmisch
multipliers-given = Die Zahlen, gleicher Maßstab
multipliers-chained = Verkettet, gleicher Maßstab

## Erklärungen

multipliers-intro = Schreibe den ggT dieser { $count } Zahlen als Summe ihrer Vielfachen.
multipliers-idea-chain = Für zwei Zahlen leistet das Bézout. Nimm eine Zahl nach der anderen hinzu.
multipliers-idea-stand-in = Für LLL sind sie zu viele oder zu lang, also werden Bézout-Schritte verkettet.
multipliers-idea-lll = Eine Zeile b ergibt den Wert v. Wende Euklid auf die Werte an. Nullzeilen verkürzen die anderen, wie in der Lektion zu LLL.
multipliers-link-first = Der erweiterte euklidische Algorithmus liefert { $identity }.
    .why = Das sind die ersten zwei Koeffizienten. Der ggT vertritt nun beide Zahlen.
multipliers-link = Nimm { $number } hinzu: { $identity }.
    .why = Der alte ggT ist eine Summe. Jeder Koeffizient darin erhält den Faktor { $s }.
multipliers-link-idle = Nimm { $number } hinzu: { $identity }.
    .why = Der bisherige ggT teilt auch diese Zahl, ihr Koeffizient ist also 0.
multipliers-divide = { $operation } bringt den Wert am nächsten an 0: { $division }.
    .why = Das ist Euklids Division mit dem kleinsten Rest. Der ggT der Werte bleibt.
multipliers-tie = Hier sind zwei Vielfache gleich nah. Beide taugen; nimm das q, das näher bei 0 liegt.
multipliers-divide-exact = { $operation } macht den Wert zu 0: { $division }.
    .why = Eine Zeile mit dem Wert 0 darf man zu anderen addieren, um sie zu verkürzen.
multipliers-shorten = Der Schatten von { $later } auf { $onto } ergibt { $mu }. Runde: { $operation }.
multipliers-shorten-long = Ziehe von { $later } seinen gerundeten Schatten auf { $onto } ab: { $operation }.
multipliers-shorten-why = { $earlier } ergibt 0, der Wert bleibt also { $value }. Die Quadratsumme der Zeile ist nun { $norm }.
multipliers-swap-values = Tausche { $upper } und { $lower }: Der Wert { $value } rückt nach oben.
    .why = Wie bei Euklid wechseln Rest und Divisor die Plätze.
multipliers-swap-zero = Tausche { $upper } und { $lower }: Die Zeile mit dem Wert 0 rückt nach oben.
    .why = Solche Zeilen sammeln sich oben und dienen nur dazu, die unteren zu verkürzen.
multipliers-swap-lengths = Tausche { $upper } und { $lower }, die beide 0 ergeben.
    .why = Wie bei LLL kommt die Zeile mit dem geringeren Abstand von den oberen zuerst.
multipliers-swap-shorter = Tausche b₁ und b₂, die beide 0 ergeben: Die kürzere Zeile kommt zuerst.
    .why = Ihre Quadratsummen sind { $first } und { $second }.
multipliers-search = LLL ist fertig, mit der Quadratsumme { $norm }. Gibt es eine kürzere Lösung?
    .why = Jede Lösung ist diese plus Vielfache der Nullzeilen. Probiere sie von der untersten Zeile an, jeweils zuerst das Vielfache, das den kleinsten Schatten lässt.
multipliers-better = Addiere { $sum } zur Lösung von LLL: Die Quadratsumme sinkt auf { $norm }.
    .why = Diese Zeilen ergeben 0, es bleibt also eine Lösung. Nun zählen nur noch kürzere.
multipliers-exhausted = Nach { $tried-count ->
        [one] einem weiteren Versuch
       *[other] { $tried } weiteren Versuchen
    } steht fest: { $norm } ist die kleinste Quadratsumme.
    .why = Ein Versuch endet, sobald schon die gewählten Zeilen die Summe so groß machen wie die beste.
multipliers-end = Der ggT ist { $gcd }, mit den Koeffizienten { $multipliers }.
    .why = Probe: { $identity }.
multipliers-end-many = Der ggT ist { $gcd }, und seine Koeffizienten haben die Quadratsumme { $norm }.
    .why = Multipliziere zur Probe jede Zahl mit ihrem Koeffizienten und addiere.
multipliers-end-zero = Alle Zahlen sind 0. Man legt fest: Ihr ggT ist { $gcd }.
    .why = Mit beliebigen Koeffizienten ergeben sie 0.

## Fragen

multipliers-ask-link = Nun gilt { $identity }. Bisher war x₁ = { $before }. Und jetzt?
    .idea = Setze für { $previous } die Summe ein, die { $previous } ergibt.
    .setup = Berechne { $s } · { $before }.
multipliers-slip-unchanged = { $previous } wird nun { $s }-mal genommen, also auch jeder Summand darin.
multipliers-slip-other-factor = Dieser Faktor gehört zur neuen Zahl. Der Faktor von { $previous } ist { $s }.
multipliers-ask-divide = Teile { $before } so durch { $divisor }, dass der Rest möglichst nah bei 0 liegt.
    .idea = Der Rest darf negativ sein. Nimm das nächstgelegene Vielfache, auch darüber.
    .setup = Runde { $before } : { $divisor } auf die nächste ganze Zahl und bestimme dann den Rest.
multipliers-slip-farther = Die Gleichung stimmt, aber das Vielfache auf der anderen Seite liegt näher.
multipliers-slip-sign = Das Vielfache stimmt. Der Rest ist Zahl minus Vielfaches: Achte aufs Vorzeichen.

## Ablehnungen

multipliers-too-few = Gib mindestens zwei Zahlen an, etwa 4 6 9.
multipliers-too-many = Dieses Verfahren nimmt höchstens { $limit } Zahlen. Mit --method table liegt die Grenze bei { $chain }.
multipliers-too-long = Dieses Verfahren nimmt zusammen höchstens { $limit } Stellen. Die höchste Grenze, { $chain }, hat --method table.

## Das Programm der Kette

multipliers-line-first = g ← a₁;  x ← (1)
    .note = g = { $g }
    .why = g ist der bisherige ggT, und x enthält die Koeffizienten, die ihn ergeben.
multipliers-line-further = für jedes weitere a:
    .yes = a = { $a }
    .no = keins ist übrig
    .why = Die Zahlen kommen einzeln hinzu.
multipliers-line-bezout = finde s·g + t·a = ggT(g; a)
    .note = s = { $s }, t = { $t }
    .why = Der erweiterte euklidische Algorithmus findet s und t.
multipliers-line-substitute = x ← (s·x; t);  g ← dieser ggT
    .note = g = { $g }
    .why = Jeder frühere Koeffizient wird s-mal genommen, und t gehört zur neuen Zahl.
multipliers-line-return = gib g, x zurück
    .note = der ggT ist { $g }
    .why = Die Zahlen, jede mal ihr Koeffizient, ergeben zusammen g.

## Das Programm der Reduktion

multipliers-line-test = solange k ≤ n:
    .yes = { $k } ≤ { $n }
    .no = { $k } > { $n }
    .why = k beginnt bei 2, und n zählt die Zeilen. Die Zeile bₖ ergibt den Wert vₖ.
multipliers-line-divide = wenn vₖ₋₁ ≠ 0: q ← runde vₖ/vₖ₋₁
    .yes = q = { $q }
    .no = es ist 0
    .why = Das nächste Vielfache lässt am wenigsten. Im Zweifel gilt das q näher bei 0.
    .no-why = Durch 0 lässt sich nicht teilen. Jene Zeile kann diese nur verkürzen.
multipliers-line-shadow = sonst: q ← runde μ
    .note = q = { $q }
    .why = μ = bₖ·bₖ₋₁* : |bₖ₋₁*|², wobei der Stern den Anteil senkrecht zu den Zeilen darüber bezeichnet.
multipliers-line-subtract = bₖ ← bₖ − q·bₖ₋₁
    .note = ergibt { $value }
    .why = Der Wert der Zeile ändert sich genauso wie ihre Einträge.
multipliers-line-swap-values = wenn vₖ₋₁ ≠ 0: tausche, zurück
    .yes = tausche, und k = { $k }
    .no = es ist 0
    .why = Der kleinere Wert rückt nach oben, und k geht mit, aber nicht unter 2.
    .no-why = Die Zeile davor ergibt 0, also hat Euklid nichts zu tauschen.
multipliers-line-swap-lengths = vₖ = 0, s < |bₖ₋₁*|²: tausche auch
    .yes = tausche, und k = { $k }
    .no = kein Tausch
    .why = s ist das Höhenquadrat, das bₖ einen Platz weiter vorn hätte. Für k = 2 ist das |b₂|².
multipliers-line-earlier = sonst: reduziere mit bₖ₋₂ … b₁
    .yes = j = { $j }: q = { $q }
    .no = j = { $j }: q = 0
    .why = Runde für jedes frühere bⱼ den Schatten von bₖ auf bⱼ* und ziehe so viele bⱼ ab.
multipliers-line-last-row = g, x ← ±vₙ, ±bₙ
    .note = g = { $g }
    .why = Nur die letzte Zeile hat noch einen Wert. Ist er negativ, dreht man alle Vorzeichen.
multipliers-line-try = für j ← n−1 … 1: teste x + c·bⱼ
    .yes = j = { $j }, c = { $c }: weiter
    .no = j = { $j }, c = { $c }: zu lang
    .why = Zeilen darüber ändern die Schatten ab bⱼ* nicht mehr. Deren Quadrate ergeben etwa { $least }, weniger als { $best }.
    .no-why = Die Schatten ab bⱼ* ergeben schon etwa { $least }, gegenüber { $best }. Also zurück zur Zeile darunter.
multipliers-line-record = alle gewählt: neues bestes x
    .note = x = { $x }
    .why = Jede Zeile hat ihr Vielfaches, und die Quadratsumme liegt unter der bisher besten.
multipliers-scrap-scale = Das neue { $name } ist s mal das alte.
multipliers-scrap-round = Runde das auf die nächste ganze Zahl.

## Die Begründung

multipliers-reason-pair = Die ersten beiden Zahlen haben den ggT { $g }, und Bézout schreibt ihn als Summe.
    .why = Eine Zahl teilt beide genau dann, wenn sie { $g } teilt. Also kann { $g } sie vertreten.
multipliers-reason-next = Der ggT der ersten drei ist also der von { $g } und { $number }.
    .why = Das sind wieder zwei Zahlen, und Bézout greift erneut.
multipliers-reason-substitute = Setze für { $g } die erste Summe ein und multipliziere aus.
    .why = Jeder ihrer Koeffizienten erhält den Faktor { $s }. Es bleiben nur gegebene Zahlen.
multipliers-reason-swell = Jedes Glied multipliziert alle früheren Koeffizienten: Die ersten können anschwellen.
    .why = Sie stimmen, sind aber selten die kleinsten. --method lll hält sie klein.
multipliers-reason-rows = Jede Zeile sagt, wie ihr Wert aus den Zahlen oben entsteht.
    .why = Anfangs nimmt jede Zeile eine Zahl einmal, die Werte sind also die Zahlen selbst.
multipliers-reason-subtract = Zieht man Zeilen ab, so auch ihre Werte. Jede Zeile bleibt also wahr.
    .why = Und wie bei Euklid behalten die Werte ihre gemeinsamen Teiler und schrumpfen.
multipliers-reason-gcd = Am Ende sind alle Werte bis auf einen 0. Der ist bis aufs Vorzeichen der ggT { $gcd }.
    .why = In seiner Zeile stehen die Koeffizienten.
multipliers-reason-zeros = Die anderen Zeilen ergeben 0: Addiert man sie zu einer Lösung, entsteht eine neue.
    .why = So entsteht jede Lösung, denn alle Schritte lassen sich umkehren.
multipliers-reason-short = Diese Freiheit nutzt man, um der letzten Zeile ihre Schatten auf den anderen zu nehmen.
    .why = LLL hält diese kurz, also bleibt wenig übrig. Eine Kette wählt dagegen nicht.
multipliers-reason-ask = Warum lässt sich derselbe ggT mit verschiedenen Koeffizienten bilden?
    .idea = Was kann man zu einer Summe addieren, ohne sie zu ändern?
    .right = Manche Koeffizienten ergeben 0.
    .right-why = Man darf sie zu jeder Lösung addieren, so oft man will.
    .wrong = Der ggT ist nicht eindeutig.
    .wrong-why = Es gibt nur einen ggT. Verschieden sind die Arten, ihn zu schreiben.
    .other = Die Quotienten sind gerundet.
    .other-why = Das Runden wählt nur ein Vielfaches aus. Jede Zeile ist exakt.
