lesson-lehmer = Lehmers Verfahren
    .summary = Die führenden Ziffern zweier langer Zahlen entscheiden mehrere Divisionen auf einmal.
    .cost = Ein Computer nimmt so viele führende Ziffern, wie in ein Maschinenwort passen. Jede Runde entfernt dann etwa ein halbes Wort oder mehr. Das spart einen großen konstanten Faktor. Die Zeit wächst aber weiter quadratisch: Bei zehnmal so vielen Stellen dauert es hundertmal so lange.
    .history = Derrick Henry Lehmer beschrieb das Verfahren 1938, noch vor den elektronischen Computern, in „Euclid's Algorithm for Large Numbers“. Bei Knuth heißt es Algorithmus L, und Bibliotheken für lange Zahlen nutzen es bis heute.

lehmer-method-lehmer = mit führenden Ziffern

lehmer-example-e = Die Ziffern von e
lehmer-example-fibonacci = Fibonacci-Zahlen
lehmer-example-unequal = Ungleich lange Zahlen

lehmer-numbers = Die langen Zahlen
lehmer-ratio = Das Verhältnis: { $low } bis { $high }
lehmer-lengths = Ihre Stellen
lehmer-column-row = Zeile von M
lehmer-cost = { $passes } { $passes-count ->
        [one] Durchgang
       *[other] Durchgänge
    } für { $divisions } { $divisions-count ->
        [one] Division
       *[other] Divisionen
    }
lehmer-saving = Aufwand an den ungekürzten Zahlen: { $cost }.

## Erklärungen

lehmer-idea = Lange Zahlen zu teilen dauert. Oft verraten { $digits } Ziffern schon den Quotienten.
lehmer-lead = Streiche bei beiden Zahlen die { $dropped-count ->
        [one] letzte Ziffer
       *[other] letzten { $dropped } Ziffern
    }: Es bleiben x = { $x } und y = { $y }.
    .why = Was auch gestrichen wurde, a/b liegt zwischen V = { $low } und U = { $high }.
lehmer-agree-first = { $one } und { $other } haben beide den ganzen Teil { $q }, also auch a/b.
    .why = Die Zeilen von M sagen, wie das Paar aus a und b entsteht. Die untere rückt auf, die neue ist { $sum }.
lehmer-agree = Weiter mit Divisor durch Rest: { $one } und { $other } ergeben beide { $q }.
    .why = a und b können warten. Die neue Zeile von M ist { $sum }.
lehmer-disagree = { $one } ergibt { $p }, aber { $other } ergibt { $q }.
    .why = Die Grenzen laufen auseinander. Die ersten Ziffern reichten für { $count-count ->
        [one] einen
       *[other] { $count }
    } Quotienten.
lehmer-disagree-at-once = { $one } ergibt { $p }, aber { $other } ergibt { $q }.
    .why = Die führenden Ziffern entscheiden nicht einmal den ersten Quotienten.
lehmer-apply = Jede Zeile von M, mal a und b, gibt eine neue lange Zahl: { $a } und { $b }.
    .why = Diese vier Multiplikationen, ein Durchgang, stehen für { $count-count ->
        [one] eine volle Division
       *[other] { $count } volle Divisionen
    } Euklids.
lehmer-divide-long = Teile also die langen Zahlen selbst: { $division }.
    .why = Das kommt vor, wenn der Quotient groß oder das Verhältnis fast ganzzahlig ist.
lehmer-divide-short = Teile wie gewohnt: { $division }.
    .why = Die Zahlen sind nun so kurz, dass es nichts zu streichen gibt.

## Fragen

lehmer-ask-heads = Behalte von a die ersten { $digits } Ziffern und kürze b an derselben Stelle. Was bleibt?
    .idea = Beide Zahlen verlieren gleich viele Ziffern, damit ihr Verhältnis etwa gleich bleibt.
    .setup = Decke bei jeder Zahl die { $dropped-count ->
        [one] letzte Ziffer
       *[other] letzten { $dropped } Ziffern
    } ab.
lehmer-slip-rounded = Die Ziffern werden gestrichen, es wird nicht aufgerundet.
lehmer-slip-unequal = b ist kürzer und behält weniger Ziffern. Sonst änderte sich das Verhältnis.
lehmer-ask-agree = Das wahre Verhältnis liegt zwischen { $one } und { $other }. Steht der Quotient fest?
    .idea = Er steht fest, wenn beide Grenzen denselben ganzen Teil haben.
    .setup = Bestimme die ganzen Teile von { $one } und { $other }.
lehmer-choice-certain = steht fest
lehmer-choice-open = steht nicht fest
lehmer-slip-certain = Die ganzen Teile sind verschieden, und beide kommen infrage.
lehmer-ask-row = Nenne den ganzen Teil von { $one } und { $other }, dann die neue Zeile von M.
    .idea = Die neue Zeile ist die obere Zeile von M minus q-mal die untere.
    .setup = q ist { $q }. Berechne { $upper } − { $q } · { $lower }.

## Das Programm

lehmer-line-lead = wenn a lang: U, V ← Grenzen
    .yes = aus { $x } und { $y }
    .no = nichts zu streichen
    .why = Mit den ersten Ziffern x und y ist U = (x + 1)/y und V = x/(y + 1). M beginnt neu.
lehmer-line-agree = solange ⌊U⌋ = ⌊V⌋:  q ← ⌊U⌋
    .yes = beide sind { $q }
    .no = verschieden
    .why = ⌊U⌋ ist der ganze Teil von U. Das wahre Verhältnis liegt zwischen { $U } und { $V }.
lehmer-line-note = U, V ← Divisor/Rest;  q in M
    .note = M = { $M }
    .why = Jede Grenze wird zu Divisor durch Rest. In M rückt die untere Zeile nach oben.
lehmer-line-apply = wenn ein q: (a; b) ← M·(a; b)
    .yes = a ist nun { $a }
    .no = es gab keins
    .why = Die Zeilen von M sagen, wie oft das alte a und b in den neuen stecken.
lehmer-line-divide = sonst: (a; b) ← (b; a mod b)
    .note = b ist nun { $b }
    .why = Ein gewöhnlicher Schritt Euklids, damit jede Runde vorankommt.
lehmer-scrap-cut = So { $dropped-count ->
        [one] fällt die letzte Ziffer
       *[other] fallen die letzten { $dropped } Ziffern
    } weg.
lehmer-scrap-first-row = Die beiden Produkte der ersten Zeile ergeben zusammen das neue a.
lehmer-scrap-second-row = Die der zweiten Zeile ergeben das neue b.
lehmer-scrap-product = Ein Eintrag der Matrix mal eine lange Zahl. In solchen Produkten steckt die Rechenzeit.

## Die Begründung

lehmer-reason-bounds = Die gestrichenen Ziffern sind weniger wert als 1 an der letzten Stelle davor.
    .why = 1 mehr im Zähler macht das Verhältnis also zu groß, 1 mehr im Nenner zu klein.
lehmer-reason-whole = Beide Grenzen haben den ganzen Teil { $q }, also auch alles dazwischen.
    .why = Das ist Euklids Quotient der langen Zahlen, gefunden, ohne sie zu teilen.
lehmer-reason-turn = Ziehe von allen dreien { $q } ab und bilde die Kehrwerte: Aus a/b wird b/r.
    .why = Die Reihenfolge kehrt sich um, doch die Mitte bleibt in der Mitte. So geht es weiter.
lehmer-reason-stop = Mit jedem Kehrwert laufen die Grenzen auseinander, bis eine ganze Zahl sie trennt.
    .why = Dann hängt der Quotient von den gestrichenen Ziffern ab, und die Runde endet.
lehmer-reason-matrix = Jeder Rest ist s · a + t · b, und s und t folgen allein aus den Quotienten.
    .why = Die Zeilen von M sind s und t der letzten beiden. Die übrigen braucht man nie.
lehmer-reason-ask = Warum rechnet man mit zwei kurzen Brüchen statt mit einem?
    .idea = Was weiß man über die gestrichenen Ziffern?
    .right = Sie schließen das wahre Verhältnis ein.
    .right-why = Stimmen sie überein, ist der Quotient bewiesen. Einer allein wäre nur geschätzt.
    .wrong = Einer steht für a, einer für b.
    .wrong-why = Beide stehen für a/b: Einer ist etwas zu groß, der andere zu klein.
    .other = Ihr Mittelwert ist genauer.
    .other-why = Es wird nicht gemittelt. Ein Quotient zählt nur, wenn beide ihn ergeben.
