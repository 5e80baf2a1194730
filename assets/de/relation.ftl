lesson-relation = Ganzzahlige Relationen
    .summary = Ganzzahlige Vielfache reeller Zahlen finden, die zusammen 0 ergeben, oder kleine ausschließen.
    .cost = Für d-stellige Koeffizienten bei n Zahlen braucht man von jeder Zahl etwas mehr als n · d Stellen. Mit weniger tauchen Scheinrelationen auf. Die Zahl der Iterationen wächst polynomiell in n und d.
    .history = Ferguson und Forcade gaben 1979 das erste Verfahren für beliebig viele Zahlen an. Håstad, Just, Lagarias und Schnorr folgten 1986 mit HJLS. PSLQ von Ferguson und Bailey (1992) ist im Kern dazu äquivalent. Das Gegenstück ist ein Kettenbruch für mehrere Zahlen: gute Näherungsbrüche mit gemeinsamem Nenner. Szekeres schlug 1970 einen vor und vermutete, dass er alle besten Näherungen trifft. Für Bettina Justs Variante von HJLS wurde erstmals bewiesen, dass der Fehler mit einer höheren als der ersten Potenz des Nenners fällt. Rössner und Schnorr erreichten 1996 den bestmöglichen Exponenten, den von Dirichlet. Der geodätische Kettenbruch von Lagarias (1994) gewinnt seine Brüche aus reduzierten Gitterbasen.

relation-method-pslq = mit PSLQ
relation-method-lll = mit LLL
relation-example-square = (1 + √2)² ausmultiplizieren

relation-example-polynomial = Das Polynom von √2 + √3
relation-example-machin = Machins Formel für π
relation-example-none = Keine zwischen 1, π und e
relation-example-false = Zu wenige Stellen täuschen
relation-example-decimal = Welcher Bruch ist das?
relation-example-logarithms = Faktoren aus Logarithmen

setting-relation-digits = Mit N Stellen suchen (genug für den größten Koeffizienten)
setting-relation-max-coefficient = Koeffizienten bis zum Betrag N suchen (1000)

relation-residual = Rest
relation-bound = Schranke L
relation-candidate = Kandidat
relation-goal = Ziel der Schranke
relation-numbers = Die Zahlen
relation-triangle = H, gerundet
relation-candidates = Kandidaten und ihre Reste
relation-row-refuted = { $candidate } ist falsch
relation-row-doubtful = { $candidate } kann Zufall sein
relation-row-found = { $candidate } gilt
relation-row-none = keine bis { $excluded }

relation-answer-none = keine Relation mit Koeffizienten bis { $excluded }
relation-answer-undecided = keine Relation mit Koeffizienten bis { $excluded }; mehr geben die Stellen nicht her
relation-answer-nothing = zu wenige Stellen für eine Entscheidung
relation-answer-larger = keine innerhalb der Grenze gefunden; darüber: { $larger }

## Erklärungen

relation-intro = Finde eine Relation: ganze Faktoren bis { $limit }, nicht alle 0, mit der Summe 0.
relation-idea-pslq = Der Rest ist der Betrag einer Summe. Die Matrix H aus Schritt 1 lenkt die Suche, mit Gewichten aus γ = √1,4 ≈ { $gamma }.
relation-idea-lll = Jeder Kandidat ist eine Zeile solcher Faktoren. Sein Rest ist der Betrag der Summe.
relation-idea-decimals = Eine getippte Dezimalzahl zählt nur mit ihren Stellen, hier { $digits }. Genauer ist auch H nicht.
relation-exchange = Zeile { $upper } von H wiegt { $weight }. Tausche sie mit Zeile { $lower } und reduziere.
relation-magnify = Vergrößere die Summen um eine Stelle und reduziere: LLL tauscht { $swaps }-mal.
relation-best = Von diesen Kandidaten ist { $candidate } der beste: Seine Summe verfehlt 0 um etwa { $residual }.
relation-best-zero = Die Summe von { $candidate } ist 0, soweit die Stellen reichen.
relation-best-bound = { $candidate } verfehlt 0 um etwa { $residual }. Keine Relation ist kürzer als { $bound }.
relation-refute = { $candidate } scheint zu passen, verfehlt 0 mit { $digits } Stellen aber um { $residual }.
    .why = Bei wenigen Stellen sieht immer eine Summe wie 0 aus. Darum wird geprüft.
relation-doubt = { $candidate } passt, doch bei so kurzen Dezimalzahlen kann das Zufall sein.
    .why = Gib mehr Stellen ein oder, wenn der Wert exakt ist, einen Bruch wie 1/2.
relation-found-exact = { $equation }.
    .why = Probe: Exakt ausmultipliziert heben sich alle Terme auf. Das ist ein Beweis.
relation-found-digits = { $equation }.
    .why = Das gilt auch mit { $digits } Stellen: ein starkes Indiz, aber kein Beweis.
relation-found-typed = { $equation }.
    .why = Das passt zu allen { $digits } eingegebenen Stellen: ein Indiz, aber kein Beweis.
relation-none = Es gibt keine Relation mit Koeffizienten bis { $excluded }. Größere bleiben möglich.
    .why = Keine ist kürzer als { $bound }, also hat ein Koeffizient mindestens den Betrag { $bound } : √{ $count }.
relation-excluded = Koeffizienten bis { $excluded } scheiden aus.
relation-nothing-excluded = Nichts ist ausgeschlossen.
relation-out-of-digits = Die Stellen sind verbraucht. { $outcome }
    .why = Um bis { $limit } zu kommen, brauchst du mehr Stellen: Erhöhe --digits.
relation-short-decimals = Die eingegebenen Stellen sind verbraucht. { $outcome }
    .why = Gib mehr Stellen ein oder, wenn der Wert exakt ist, einen Bruch wie 1/2.
relation-larger = { $candidate } gilt, hat aber einen Koeffizienten über der Grenze { $limit }.
    .why = { $outcome } Erhöhe --max-coefficient, um sie zuzulassen.

## Fragen

relation-ask-complete = { $others } ≈ { $sum }. Welches Vielfache von { $name } bringt das am nächsten an 0?
    .idea = Das ist Euklids Schritt: Suche das ganze Vielfache, das am wenigsten übrig lässt.
    .setup = Teile { $sum } durch { $value }, runde und kehre das Vorzeichen um.
relation-slip-sign = So verdoppelt sich die Summe. Das Vielfache soll sie aufheben.
relation-slip-farther = Das Vielfache auf der anderen Seite kommt näher an 0.
relation-ask-row = Welche Zeile k von H hat das größte Gewicht γᵏ·|Hₖₖ|, mit γ ≈ { $gamma }?
    .idea = Multipliziere jeden Diagonaleintrag so oft mit γ, wie seine Zeilennummer sagt.
    .setup = Vergleiche { $products }.
relation-slip-unweighted = Dieser Eintrag ist der größte, doch jede spätere Zeile zählt γ-mal so viel.
relation-ask-exact = Mit exakten Wurzeln und Brüchen gerechnet ist die Summe 0. Was ist das?
    .idea = Überlege, ob irgendwo gerundet wurde.
    .setup = Beim exakten Rechnen bleibt keine Stelle unbekannt.
relation-ask-digits = Die Summe ist 0, soweit { $digits } Stellen das zeigen. Was ist das?
    .idea = Überlege, ob irgendwo gerundet wurde.
    .setup = Könnte die Summe nach Stelle { $digits } von 0 abweichen?
relation-choice-proof = ein Beweis
relation-choice-evidence = nur ein Indiz
relation-slip-proof = Die Summe könnte an einer späteren Stelle noch von 0 abweichen.
relation-slip-evidence = Hier wurde nichts gerundet, es bleibt also kein Zweifel.
relation-ask-none = Die Schranke hat { $bound } erreicht, und keine Summe ist 0. Was folgt daraus?
    .idea = Die Schranke sagt, wie lang eine Relation mindestens sein muss.
    .setup = Sagt sie etwas über Relationen, die länger als { $bound } sind?
relation-choice-never = es gibt keine Relation
relation-choice-not-small = es gibt keine kleine
relation-slip-never = Jenseits der Schranke kann es noch eine geben. Keine Suche schließt alle aus.

## Ablehnungen

relation-bad-count = Gib 2 bis { $limit } Zahlen an, etwa pi/4 "atan(1/5)" "atan(1/239)".
relation-bad-coefficient = Der größte Koeffizient muss mindestens 1 sein und darf höchstens { $limit } Stellen haben.
relation-spread = Die Zahlen sind zu verschieden groß. Die Grenze liegt bei { $limit } Zehnerpotenzen.

## Das Programm

relation-line-set-up = bilde H aus den Zahlen
    .note = erledigt
    .why = Zeile i von H ist der i-te Einheitsvektor ohne seinen Anteil längs (x₁; x₂; …).
relation-line-repeat = wiederhole:
    .note = erster Durchgang
    .why = Die ersten Kandidaten nehmen je eine Zahl einmal.
relation-line-check = wenn Summe ≈ 0, Probe gut: fertig
    .yes = eine passt: prüfe
    .no = keine passt
    .why = Verschwindet eine Summe in den Arbeitsstellen, wird mit mehr Stellen oder exakt geprüft.
relation-line-give-up = wenn L groß genug: keine
    .yes = hier ist Schluss
    .no = L = { $bound }, also weiter
    .why = n Faktoren bis { $limit } haben höchstens die Länge { $limit }·√n. Auch verbrauchte Stellen beenden die Suche.
relation-line-first-reduce = reduziere H, falls ein q ≠ 0
    .note = { $entry } : { $diagonal } → { $q }
    .why = Zeile { $i } minus { $q } mal Zeile { $j } ergibt etwa { $row }. Gegenzug: Kandidat { $j } plus { $q } mal Kandidat { $i } ergibt { $candidate }.
relation-line-choose = k ← Zeile mit größtem γᵏ·|Hₖₖ|
    .note = k = { $k }
    .why = Eine schwere Zeile steht über einer leichteren, also lohnt ein Tausch. Jedes γ² über 4/3 taugt.
relation-line-exchange = tausche Zeile k und k+1
    .note = { $k } und { $next }
    .why = Das gilt für H und für die Kandidaten. Reduziert wird H dann Zeile für Zeile, jede von rechts nach links.
relation-line-turn = drehe Spalten k, k+1 von H
    .yes = Zeile { $i }: { $after }
    .no = keine Spalte k+1
    .why = Zeile k hatte (a; b) ≈ { $corner } mit der Länge r ≈ { $length }. In jeder Zeile wird (u; v), hier { $before }, zu (au + bv; av − bu)/r.
    .no-why = H ist noch ein Dreieck, also wird nichts gedreht. Ist Hₖₖ aber negativ, wird seine Spalte negiert.
relation-line-reduce = reduziere H:  q ← runde Hᵢⱼ/Hⱼⱼ
    .note = { $entry } : { $diagonal } → { $q }
    .why = Zeile { $i } minus { $q } mal Zeile { $j } ergibt etwa { $row }. Gegenzug: Kandidat { $j } plus { $q } mal Kandidat { $i } ergibt { $candidate }.
relation-line-bound = L ← 8/9 : max |Hⱼⱼ|
    .note = L = { $bound }
    .why = L wird abgerundet, sinkt aber nie unter 1 oder ein früheres L. Keine Relation ist kürzer.
relation-line-magnify = verzehnfache die Summen
    .note = erledigt
    .why = Alle Zahlen erhalten denselben Faktor, zehnmal den letzten, und werden ganzzahlig gekürzt: { $magnified }. Der erste macht die größte zwei- oder dreistellig.
relation-line-lll = LLL mit Zeilen (32·m; Summe)
    .note = { $swaps }-mal getauscht
    .why = Jede Zeile ist ein Kandidat mit seiner Summe. Der Faktor 32 dämpft die Rundungsfehler.
relation-line-least = L ← knapp min |bⱼ*| : 32
    .note = L = { $bound }
    .why = Keine Zeile ist kürzer als die kleinste Höhe |bⱼ*|. Für die Rundung geht etwas ab.

## Nebenrechnungen

relation-scrap-tail = sⱼ ist die Länge der Zahlen ab xⱼ.
relation-scrap-diagonal = Auf der Diagonalen: Hⱼⱼ = sⱼ₊₁ : sⱼ. Darüber stehen Nullen.
relation-scrap-below = Unter der Diagonalen: Hᵢⱼ = −xᵢ · xⱼ : (sⱼ · sⱼ₊₁).
relation-scrap-weight = Das Gewicht von Zeile { $k }: γᵏ mal ihr Diagonaleintrag.
relation-scrap-bound = Der Kehrwert des größten Diagonaleintrags. Die 8/9 sind ein Abschlag für das Runden.
relation-scrap-magnified = Die vergrößerte Summe des Kandidaten { $name } = { $candidate }.
relation-scrap-sum = Die Summe des Kandidaten, hier mit sechs Nachkommastellen.

## Die Begründung

relation-reason-plane = Eine Relation m ist ganzzahlig und senkrecht zu x. Alle solchen Vektoren liegen in einer Ebene.
    .why = H enthält die Schatten von (1; 0; …), (0; 1; …), … darauf. Achse 1 folgt dem ersten, daher die Nullen.
relation-reason-whole = Auch nach Abziehen und Tauschen sind die Zeilen Schatten ganzzahliger Vektoren.
    .why = Auch m liegt in der Ebene, etwa bei (y₁; y₂; …). Sein Skalarprodukt mit jeder Zeile ist ganz.
relation-reason-line-whole = H₁₁·y₁,  H₂₁·y₁ + H₂₂·y₂,  … sind ganz
relation-reason-bound = Nimm das erste yⱼ, das nicht 0 ist. Das Produkt der Zeile j ist dann einfach Hⱼⱼ·yⱼ.
    .why = Es ist ganz, sein Betrag also mindestens 1. Ist die Diagonale klein, muss m lang sein.
relation-reason-line-bound = |m| ≥ 1 : max |Hⱼⱼ|, und dieses Maximum ist etwa { $largest }
relation-reason-shrink = Zeile k+1 ende auf (a; b). Tausch und Drehung machen √(a² + b²) zum neuen Hₖₖ.
    .why = Das ist kleiner, denn das Reduzieren hielt a unter Hₖₖ/2 und die Gewichte b unter Hₖₖ/γ.
relation-reason-line-shrink = a² + b² ≤ (1/4 + 1/γ²) · Hₖₖ² < Hₖₖ²
relation-reason-sink = Der nächste Diagonaleintrag wächst um denselben Faktor. Die Größe wandert also nach unten.
    .why = Dort geht sie verloren: Der Tausch der letzten zwei Zeilen halbiert den letzten Eintrag mindestens.
relation-reason-match = Sei tᵢ die Summe des Kandidaten i. So gewichtet ergeben die Zeilen 0, den Schatten von x.
    .why = Das bleibt so, denn jeden Zug an den Zeilen gleicht der Gegenzug an den Kandidaten aus.
relation-reason-line-match = t₁ · Zeile 1 + t₂ · Zeile 2 + … = 0
relation-reason-corner = In der letzten Spalte heben sich nur zwei Terme auf, im Betrag etwa { $upper } und { $lower }.
    .why = Würde der unterste Eintrag 0, müsste eine Summe 0 sein. Oft wird eine früher 0, darum prüft man alle.
relation-reason-magnified = Schreibe neben jeden Kandidaten seine Summe, stark vergrößert.
    .why = Eine Relation hat die Summe 0, ihre Zeile bleibt also kurz. Alle anderen wachsen.
relation-reason-line-short = Relation = eine Zeile, die kurz bleibt
relation-reason-short = Diese Zeilen bilden ein Gitter, und LLL findet fast dessen kürzesten Vektor.
    .why = Sind die Summen stark genug vergrößert, ist nur eine Relation so kurz.
relation-reason-least = Kein Gittervektor ist kürzer als die kleinste Höhe der Basis.
    .why = Diese Höhe gibt also eine Schranke: Auch keine Relation kann kürzer sein.
relation-reason-squeeze = Über viele Schritte steigt die Schranke, doch nie über die Länge einer Relation.
    .why = Die Suche endet also: Alle kleinen scheiden aus, oder vorher erreicht ein Kandidat die Summe 0.
relation-reason-evidence = Die Reste fallen auch ohne Relation, denn die Kandidaten werden länger.
    .why = Eine winzige Summe beweist also nichts. Ein Fund wird mit mehr Stellen geprüft.
relation-reason-ask = Die Schranke hat 100 überschritten, ohne Fund. Was ist sicher?
    .idea = Worüber sagt die Schranke etwas aus?
    .right = Keine Relation ist kürzer als 100.
    .right-why = Die Schranke gilt für jede Relation, auch für nie probierte.
    .wrong = Es gibt keine.
    .wrong-why = Eine längere Relation kann es noch geben.
    .other = 100 Kandidaten sind gescheitert.
    .other-why = Die Schranke ist eine Länge und zählt keine Versuche.
