lesson-lll = Gitterreduktion (LLL)
    .summary = Euklid für Vektoren: Aus einer langen, schiefen Basis wird eine kurze, fast rechtwinklige.
    .cost = Für δ unter 1 wächst die Zahl der Vertauschungen höchstens wie n² mal die Stellenzahl der Einträge. Mit δ = 3/4 ist das Längenquadrat des ersten Vektors höchstens 2ⁿ⁻¹-mal so groß wie das des kürzesten im Gitter. In der Ebene liefert δ = 1 einen kürzesten Vektor.
    .history = Arjen Lenstra, Hendrik Lenstra und László Lovász veröffentlichten das Verfahren 1982. Reduzierte Basen führen auch zu Kettenbrüchen für mehrere Zahlen zugleich. Das schlug Hermite in einem Brief an Jacobi vor. Lagarias griff es 1994 auf: Sein geodätischer Kettenbruch hält eine Basis im strengeren Sinn Minkowskis reduziert, während das Gitter in einer Richtung gestaucht wird.

lll-example-plane = In der Ebene
lll-example-space = Drei Vektoren
lll-example-two-squares = 97 als Summe zweier Quadrate
lll-example-levelling = Die Längen gleichen sich an
lll-example-strict = Ein strengeres δ

setting-lll-delta = Tauschen, wenn ein Längenquadrat so unter das D-Fache fällt (3/4)

lll-heights = Höhenquadrate, logarithmisch
lll-before = vorher
lll-stays = { $later } bleibt

## Erklärungen

lll-intro = Die { $count } Zeilen erzeugen ein Gitter. Finde eine kurze, fast rechtwinklige Basis.
    .why = Ein Schatten ist der Anteil eines Vektors längs eines anderen. bₖ* ist bₖ ohne seine Schatten auf den früheren b*: seine Höhe über ihnen.
lll-intro-pair = Die Basis b₁, b₂ erzeugt ein Gitter. Finde eine kürzere Basis dafür.
    .why = Der Schatten von b₂ reicht längs b₁ bis zum Lotfußpunkt. Ziehe das nächstgelegene Vielfache von b₁ ab und tausche, wenn es lohnt.
lll-intro-one = Ein einzelner Vektor erzeugt ein Gitter aus Punkten auf einer Geraden.
    .why = Die einzige andere Basis ist der Gegenvektor. Es gibt nichts zu reduzieren.
lll-reduce = Der Schatten von { $later } ist μ·{ $onto }, mit { $shadow }.
    .why = Runde auf { $times }: { $operation }. Als Schatten bleibt höchstens ein halbes { $onto }.
lll-idle = μ ergibt gerundet 0.
lll-swap = { $own } liegt unter { $limit }, also tauschen { $earlier } und { $later } die Plätze.
lll-keep = { $own } liegt nicht unter { $limit }, also bleibt { $later } stehen.
lll-swap-first = Wie bei Euklid wird der kürzere Rest zum nächsten Divisor.
lll-keep-first = Der Faktor δ erlaubt nur einen Tausch, der genug einbringt.
lll-swapped-height = s ist der Wert, den { $earlier } bekäme, wenn { $later } einen Platz vorrückte.
lll-end = Die Basis ist reduziert. Die Längenquadrate sind { $now } statt { $before }.
lll-check-area = Probe: Das Parallelogramm aus b₁ und b₂ hat die Fläche { $area }, die kein Schritt ändert.
lll-check-volume = Probe: Die Höhenquadrate haben das Produkt { $volume }, das kein Schritt ändert.

## Fragen

lll-slip-sign = Das Minus steht schon da. Das Vielfache hat dasselbe Vorzeichen wie μ.
lll-ask-multiple = Welches Vielfache von { $earlier } ziehst du von { $later } ab?
    .idea = Teile ihr Skalarprodukt durch das Längenquadrat von { $earlier } und runde.
    .setup = Runde { $quotient } auf die nächste ganze Zahl.
lll-ask-rounding = Der Schatten von { $later } ergibt { $mu }. Welches Vielfache von { $earlier } ziehst du ab?
    .idea = Nur ganze Vielfache bleiben im Gitter. Das nächstgelegene lässt am wenigsten übrig.
    .setup = Runde μ auf die nächste ganze Zahl.
lll-slip-farther = So bleibt mehr als die Hälfte. Runde auf die nächste ganze Zahl.
lll-slip-fraction = Das gäbe einen rechten Winkel, führt aber aus dem Gitter. Nimm eine ganze Zahl.
lll-ask-swap = Ein Tausch brächte { $height } von { $length } auf { $swapped }. Was geschieht bei δ = { $delta }?
    .idea = Ein Tausch muss diesen Wert unter sein δ-Faches drücken.
    .setup = Ist { $swapped } kleiner als { $delta } · { $length }?
lll-ask-swap-first = Von b₂ lässt sich nichts mehr abziehen. Was geschieht bei δ = { $delta }?
    .idea = Vergleiche das Längenquadrat von b₂ mit dem δ-Fachen dessen von b₁.
    .setup = { $own } und { $limit }.
lll-choice-swap = tauschen
lll-choice-keep = stehen lassen
lll-slip-swap = Der neue Wert liegt nicht unter dem δ-Fachen des alten: Der Tausch lohnt nicht.
lll-slip-keep = Der neue Wert liegt unter dem δ-Fachen des alten: Der Tausch lohnt sich.

## Ablehnungen

lll-bad-delta = δ muss größer als 1/4 und höchstens 1 sein, etwa --delta 0,99.
lll-long-delta = Der Nenner von δ ist zu lang. Die Grenze liegt bei { $limit } Stellen.
lll-no-basis = Gib Vektoren mit gleich vielen Koordinaten an, etwa 1,1,1 -1,0,2 3,5,6.
lll-too-many-vectors = Das sind zu viele Vektoren. Die Grenze liegt bei { $limit }.
lll-too-many-coordinates = Die Vektoren haben zu viele Koordinaten. Die Grenze liegt bei { $limit }.
lll-too-many-digits = Die Einträge sind zu lang. Die jeweils längsten der Vektoren dürfen zusammen { $limit } Stellen haben.
lll-zero = { $vector } ist der Nullvektor und gehört zu keiner Basis. Lass ihn weg.
lll-spare = Die Vektoren sind keine Basis, denn { $vector } = { $sum }. Lass { $vector } weg: Das Gitter bleibt dasselbe.
lll-dependent = Die Vektoren sind keine Basis, denn { $vector } = { $sum }. LLL braucht linear unabhängige Vektoren.

## Das Programm für zwei Vektoren

lll-line-pair-repeat = wiederhole:
    .note = noch ein Durchgang
    .why = Die Schleife endet, wenn sich kein Tausch mehr lohnt.
lll-line-pair-shadow = μ ← b₂·b₁ : |b₁|²
    .note = μ ist { $mu }
    .why = Der Schatten von b₂ auf der Geraden von b₁ ist μ·b₁.
lll-line-pair-subtract = q ← runde μ;  b₂ ← b₂ − q·b₁
    .note = q = { $q }
    .why = q ist die nächste ganze Zahl, im Zweifel die näher bei 0. b₂ ist nun { $vector }.
lll-line-pair-compare = wenn |b₂|² < δ·|b₁|²: tausche
    .yes = ja, also tausche
    .no = nein
    .why = Die Längenquadrate sind { $s } und { $length }, und δ ist { $delta }.
lll-line-pair-return = sonst: gib b₁, b₂ zurück
    .note = fertig
    .why = Weder Abziehen noch Tauschen bringt noch etwas.

## Das Programm für mehr

lll-line-test = solange k ≤ n:
    .yes = { $k } ≤ { $n }
    .no = { $k } > { $n }
    .why = k beginnt bei 2, und n zählt die Vektoren. Die vor bₖ sind reduziert.
lll-line-shadow = μ ← bₖ·bₖ₋₁* : |bₖ₋₁*|²
    .note = μ ist { $mu }
    .why = Der Stern steht für den Anteil eines Vektors senkrecht zu allen davor.
lll-line-subtract = q ← runde μ;  bₖ ← bₖ − q·bₖ₋₁
    .note = q = { $q }
    .why = q ist die nächste ganze Zahl, im Zweifel die näher bei 0. bₖ ist nun { $vector }.
lll-line-compare = wenn s < δ·|bₖ₋₁*|²: tausche, zurück
    .yes = tausche, und k = { $k }
    .no = nein
    .why = s ist |bₖ*|² + μ²·|bₖ₋₁*|², mit dem verbliebenen μ. Nach einem Tausch sinkt k, aber nicht unter 2.
lll-line-earlier = sonst: reduziere mit bₖ₋₂ … b₁
    .yes = j = { $j }: q = { $q }
    .no = j = { $j }: q = 0
    .why = Runde für jedes frühere bⱼ den Schatten von bₖ auf bⱼ* und ziehe so viele bⱼ ab.
lll-line-advance = k ← k + 1
    .note = k = { $k }
    .why = Ein weiterer Vektor ist reduziert.
lll-line-return = gib b₁ … bₙ zurück
    .note = fertig
    .why = Kein Schatten ist länger als ein halber Vektor, und kein Tausch lohnt sich.

## Nebenrechnungen

lll-scrap-star = Ziehe von { $name } seine ganzen Schatten auf den früheren ab. Der Rest steht senkrecht.
lll-scrap-length = Das Längenquadrat von { $name }, nach Pythagoras.
lll-scrap-dot = Das Skalarprodukt { $later }·{ $earlier }: Multipliziere die Koordinaten paarweise und addiere.
lll-scrap-mu = Das ist μ: Der Schatten ist so viele Male { $earlier }.
lll-scrap-left = Das μ, das nach dem Abziehen bleibt.
lll-scrap-swapped = s = { $own } + μ²·{ $earlier }: Einen Platz weiter vorn zählt dieser Schatten zur Höhe.
lll-scrap-limit = δ mal { $earlier }. Darunter muss ein Tausch kommen.
lll-scrap-subtract = Koordinate für Koordinate.

## Die Begründung

lll-reason-same = Das alte b₂ ist das neue plus ein ganzes Vielfaches von b₁.
    .why = Jede Basis kann also die andere bilden, und beide ergeben dasselbe Gitter.
lll-reason-half = Zieht man b₁ ab, bleibt die Höhe von b₂, und sein Schatten verliert ein b₁.
    .why = Das nächstgelegene Vielfache lässt höchstens ein halbes b₁, also das kürzeste b₂.
lll-reason-ends = Jeder Tausch bringt einen kürzeren Vektor nach vorn.
    .why = Sein Längenquadrat ist eine ganze Zahl über 0, also muss das Tauschen enden.
lll-reason-upright = Am Ende ist |b₂|² mindestens δ·|b₁|², sein Schatten hat höchstens 1/4 von |b₁|².
    .why = Für die Höhe h über b₁ gilt nach Pythagoras h² ≥ (δ − 1/4) · |b₁|², also { $share } · |b₁|².
lll-reason-short = Ein Gitterpunkt ist ein Vielfaches von b₁ oder mindestens h von der Geraden entfernt.
    .why = Kein Vektor des ganzen Gitters ist also viel kürzer als b₁.
lll-reason-more = Bei mehr Vektoren behandelt LLL je zwei Nachbarn genauso.
    .why = Nur lässt es ihre Schatten auf den früheren Vektoren weg: Dafür steht der Stern.
lll-reason-ask = Warum wird μ gerundet?
    .idea = Wo läge b₂ − μ·b₁?
    .right = Um im Gitter zu bleiben.
    .right-why = Nur ganze Vielfache von b₁ führen von einem Gitterpunkt zu einem anderen.
    .wrong = Für einen rechten Winkel.
    .wrong-why = Den gäbe das genaue μ. Das Runden opfert ihn, damit das Gitter bleibt.
    .other = Um die Masche zu verkleinern.
    .other-why = Die Fläche der Masche ändert sich nie: Grundseite und Höhe bleiben.
