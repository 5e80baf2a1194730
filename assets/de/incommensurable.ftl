lesson-incommensurable = Kein gemeinsames Maß
    .summary = Sehen, warum keine Strecke zugleich Seite und Diagonale eines Quadrats oder Fünfecks misst.
    .cost = Die Wechselwegnahme endet nie, doch eine Runde genügt, denn alle sind gleich. Zählt man, wie oft jede Strecke in die vorige passt, entsteht der Kettenbruch: 1, 2, 2, 2, … beim Quadrat und 1, 1, 1, … beim Fünfeck.
    .history = Vermutlich entdeckten die Pythagoreer solche Strecken im 5. Jahrhundert v. Chr. Spätere Autoren nennen Hippasos; welche Figur er benutzte, ist unbekannt. Eudoxos schuf dann eine Verhältnislehre, die ohne gemeinsames Maß auskommt. In den „Elementen“ (X.2) ist die endlose Wechselwegnahme das Kennzeichen.

incommensurable-example-square = Das Quadrat und √2
incommensurable-example-pentagon = Das Fünfeck und φ
incommensurable-unknown = Die Figur muss „Quadrat“ oder „Fünfeck“ sein.

incommensurable-square = Quadrat
incommensurable-pentagon = Fünfeck

## Erklärungen

incommensurable-intro = Gibt es ein gemeinsames Maß, das genau in die Seite { $s } und die Diagonale { $d } passt?
    .why = Angenommen, ja. Dann passt sie auch in jeden Rest der Wechselwegnahme.
incommensurable-square-first = Trage die Seite AB = { $s } auf der Diagonalen AC = { $d } ab. Es bleibt EC = { $first }.
    .why = Was genau in { $d } und { $s } passt, passt auch genau in ihre Differenz { $first }.
incommensurable-square-second = Errichte über EC ein Quadrat. Seine Ecke F liegt auf BC, und FC ist { $second } = { $s } − { $first }.
    .why = Denn es ist BF = EF = { $first }: Die Dreiecke ABF und AEF sind Spiegelbilder.
incommensurable-pentagon-first = Eine Diagonale von B schneidet die Diagonale AC = { $d } in E und trennt EC = { $first } ab.
    .why = Diagonalen teilen jede Ecke in Winkel von 36°. ABE hat also 72° bei B und E: AE = AB = { $s }.
incommensurable-pentagon-second = Die andere Diagonale von B schneidet in F, mit AF = { $first }. FE = { $second } ist die innere Seite.
    .why = Auch die innere Diagonale FG ist { $first }, denn das Dreieck AFG hat 36° bei A und bei G.
incommensurable-end = Die Seiten werden kürzer als jedes Maß. Ein gemeinsames Maß gibt es also nicht.
    .why = Also ist d/s = { $ratio } kein Bruch, sondern irrational. Euklids Quotienten, in eckigen Klammern notiert, wiederholen sich ewig.

## Fragen

incommensurable-ask = Nimm { $shorter } von { $longer } weg. Schreibe den Rest mit s und d der ersten Figur.
    .idea = Drücke beide Strecken durch s und d aus und subtrahiere. Negatives ist erlaubt.
    .setup = Vereinfache { $setup }.
incommensurable-slip-order = Diese Länge wäre negativ. Nimm die kürzere Strecke von der längeren weg.
incommensurable-slip-bracket = Ein Minus vor der Klammer dreht beide Vorzeichen darin um.
incommensurable-zoom = Vergrößert: wieder dieselbe Figur, mit der Seite { $s } und der Diagonalen { $d }.
    .why = Neue Seite und neue Diagonale ergeben zusammen die alte Seite: Sie ist mehr als halbiert.

## Der Algorithmus

incommensurable-line-start = n, s₀, d₀ ← 0, s, d
    .note = die erste Figur
    .why = sₙ und dₙ sind Seite und Diagonale der Figur Nummer n.
incommensurable-line-repeat = immer wieder:
    .note = Figur { $n }
    .why = Die Wechselwegnahme endet bei der Länge 0, aber die Seite einer Figur ist nie 0.
incommensurable-line-square-side = sₙ₊₁ ← dₙ − sₙ
    .note = { $s_next }
    .why = Das ist EC, die Seite des nächsten Quadrats.
incommensurable-line-square-diagonal = dₙ₊₁ ← sₙ − sₙ₊₁
    .note = { $d_next }
    .why = Das ist FC, die Diagonale des nächsten Quadrats.
incommensurable-line-pentagon-diagonal = dₙ₊₁ ← dₙ − sₙ
    .note = { $d_next }
    .why = Das ist EC, so lang wie die Diagonale des nächsten Fünfecks.
incommensurable-line-pentagon-side = sₙ₊₁ ← sₙ − dₙ₊₁
    .note = { $s_next }
    .why = Das ist FE, die Seite des nächsten Fünfecks.
incommensurable-line-next = n ← n + 1
    .note = n = { $n }
    .why = Die kleinere Figur tritt an die Stelle der größeren, und alles Gesagte gilt wieder.

## Nebenrechnungen

incommensurable-scrap-simplify = Drücke beide Strecken durch s und d der ersten Figur aus und subtrahiere.
incommensurable-scrap-arc = Beide sind Radien des Bogens um A.
incommensurable-scrap-half-square = Das Dreieck FEC hat 90° bei E und 45° bei C, also auch 45° bei F: ein halbes Quadrat.
incommensurable-scrap-congruent = ABF und AEF sind rechtwinklig, haben AF gemeinsam, und AB = AE. Sie sind also kongruent.
incommensurable-scrap-diagonal = Die Diagonale des kleinen Quadrats ist also die alte Seite minus die neue.
incommensurable-scrap-angles = Die Ecken des Fünfecks haben zusammen 540°, jede also 108°: drei gleiche Winkel von 36° über gleichen Seiten.
incommensurable-scrap-mirror = Das Fünfeck ist achsensymmetrisch.
incommensurable-scrap-inner-diagonal = AFG hat 36° bei A, und 36° bei G zwischen Seite und Diagonale des inneren Fünfecks.
incommensurable-scrap-inner-side = Die innere Seite ist also die alte Seite minus die innere Diagonale.

## Die Begründung

incommensurable-reason-suppose = Ein Versuch: Ein Maß u passt { $side }-mal in die Seite und { $diagonal }-mal in die Diagonale.
    .why = Das heißt dasselbe wie: d/s ist der Bruch { $diagonal }/{ $side }. Ein Lineal könnte es nicht widerlegen.
incommensurable-reason-whole = Die nächste Seite und Diagonale sind Differenzen, also wieder ganze Vielfache von u.
    .why = Und sie gehören zu einer echten Figur derselben Form.
incommensurable-reason-breaks = So kommst du zu einer Figur, deren Diagonale so lang ist wie ihre Seite.
    .why = Eine solche Figur gibt es nicht. Der Versuch war also falsch.
incommensurable-reason-any = Ein kleineres u verschiebt den Widerspruch nur: Es passt in jede neue Seite seltener.
    .why = Natürliche Zahlen können nicht ewig fallen, die Figuren aber gehen ewig weiter.
incommensurable-reason-root = Kein Bruch ist also gleich d/s. Nach Pythagoras ist d² = s² + s², also ist d/s gleich √2.
    .why = Damit ist bewiesen, dass √2 irrational ist.
incommensurable-reason-golden = Kein Bruch ist also gleich d/s. Die Ähnlichkeit ergibt d/s = (d − s)/(2s − d): den Goldenen Schnitt φ.
    .why = Damit ist bewiesen, dass φ irrational ist.
incommensurable-reason-ask = Was genau kann nicht sein, wenn es ein gemeinsames Maß gibt?
    .idea = Zähle, wie oft das Maß in die Seite jeder Figur passt.
    .right = Natürliche Zahlen, die ewig fallen.
    .right-why = Jede Seite enthielte weniger Maße als die vorige, aber mindestens eines.
    .wrong = Längen, die ewig schrumpfen.
    .wrong-why = Längen können das: 1, 1/2, 1/4 und so fort. Anzahlen nicht.
    .other = Eine Diagonale, länger als die Seite.
    .other-why = Sie ist in jeder dieser Figuren länger.
