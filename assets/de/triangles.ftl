lesson-triangles = Dreiecke teilen
    .summary = Sperre einen Punkt in immer kleinere Dreiecke. Ihre Ecken sind Brüche mit einem gemeinsamen Nenner.
    .cost = Ein Schnitt kostet eine Summe von Vektoren und eine Subtraktion. Meist sind mehrere Schnitte je Stelle des Nenners nötig, für einen Punkt dicht an einer Kante sehr viele. Die Liste ist länger als die der Geodäte, und nicht jeder Eintrag ist ein Rekord.
    .history = George Szekeres schlug 1970 vor, Dreiecke an Medianten zu teilen. Welche Ecke markiert ist, welche Kante geteilt wird und was bei Gleichstand geschieht, ist hier rekonstruiert. Es wurde nicht mit seiner Arbeit abgeglichen und ist also nicht unbedingt sein Algorithmus.
triangles-method-triangles = mit Dreiecken
triangles-example-octave = Quinte und Terz
triangles-example-fractions = Eine Ecke trifft den Punkt
triangles-example-three = Drei Zahlen: ein Tetraeder
triangles-weight = Gewicht ≈

## Erklärungen

triangles-corners = Der Punkt × = (x; y) liegt in diesem Dreieck. Eine Ecke ist q mit zwei Zählern, nicht immer den nächsten.
    .why = Die Gewichte sagen, wie viel von jeder Ecke den Punkt ergibt. Die Ecke ● ist markiert.
triangles-corners-space = Der Punkt × liegt in einem Tetraeder, von oben gesehen. Eine Ecke ist q mit drei Zählern.
    .why = Die Gewichte sagen, wie viel von jeder Ecke den Punkt ergibt. Die Ecke ● ist markiert.
triangles-cut = In einer Koordinate ist { $far } am weitesten von { $marked } entfernt. Ihre Summe, die Mediante, ist { $fractions }.
    .why = { $kept } ist schwerer, bleibt also und verliert das Gewicht { $light } von { $replaced }. Die Mediante ist das neue { $replaced }.
triangles-cut-tie = Zwei Ecken sind in einer Koordinate { $gap } von { $marked } entfernt. Die frühere, { $far }, wird addiert: { $fractions }.
triangles-why-level = Beide wiegen gleich viel, also bleibt das unmarkierte { $kept }, mit Gewicht 0. Die Summe ist das neue { $replaced }.

## Fragen

triangles-ask = Welcher Vektor ist die nächste Ecke?
    .idea = Addiere die markierte Ecke und die mit der größten Lücke zu ihr in einer Koordinate. Bei Gleichstand gilt der frühere Buchstabe.
    .setup = Addiere { $marked } und { $far }. Sie stehen unter dem Algorithmus.
triangles-slip-nearer = Das benutzt { $name }. Nimm die entfernteste Ecke, bei Gleichstand die mit dem früheren Buchstaben.

## Der Algorithmus

triangles-line-start = ganze Ecken; markiere A
    .note = um den Punkt
    .why = A hat die abgerundeten Zahlen. Jede weitere Ecke rundet eine mehr auf, den größten Nachkommateil zuerst.
triangles-line-farthest = suche die entfernteste von ●
    .note = { $far }
    .why = Der Abstand ist die größte Lücke zwischen den Brüchen zweier Ecken. Bei Gleichstand gilt der frühere Buchstabe.
triangles-line-mediant = addiere beide; notiere ihr q
    .note = { $mediant }
    .why = Diese Summe ist ihre Mediante. Sie liegt auf der Kante zwischen beiden.
triangles-line-keep-marked = wenn ● schwerer: sie bleibt
    .yes = ja
    .no = nein
    .why = Der Punkt liegt auf der Seite des schwereren Endes. Die Mediante ersetzt das andere.
triangles-line-keep-far = sonst: die andere; markiere sie
    .note = die Marke wandert
    .why = Die Mediante ersetzt die markierte Ecke, und das bleibende Ende wird markiert.

## Nebenrechnungen

triangles-scrap-weight = Das Gewicht von { $name }. Geh von 1 über die Nachkommateile hinab bis 0: Die Stufen sind die Gewichte.
triangles-scrap-distance = Die größte Lücke zwischen den Brüchen von { $own } und { $other }.
triangles-scrap-mediant = Nenner und Zähler werden einfach alle addiert.
triangles-scrap-subtract = { $kept } verliert das Gewicht von { $replaced }, das die Mediante übernimmt. Das ist Euklids Subtraktion.

## Die Begründung

triangles-reason-inside = Der Punkt ist die Summe der Eckvektoren, jeder mal sein Gewicht.
    .why = Kein Gewicht ist negativ, und eben das heißt, im Dreieck zu liegen.
triangles-reason-mediant = Die Summe von { $own } und { $other } liegt auf der Kante zwischen beiden.
    .why = Jeder ihrer Brüche ist ein Mittel der beiden, in dem der größere Nenner mehr zählt.
triangles-reason-weights = Fasse { $light } von { $own } und alles von { $other } zusammen. Das ist { $light } von ihrer Summe.
    .why = { $own } war schwerer, also wird sein Gewicht nicht negativ. Der Punkt liegt weiterhin im Dreieck.
triangles-reason-simplest = Ein Schnitt lässt sich durch Subtrahieren umkehren. Jeder ganze Vektor besteht also aus ganzen Vielfachen der Ecken.
    .why = Einer im Inneren braucht jede mindestens einmal. Dort haben Brüche also kein q unter { $least }.
triangles-reason-line-least = die q der Ecken: { $denominators } = { $least }
triangles-reason-limits = Die Ecken sind also die einfachsten Brüche eines Dreiecks, das den Punkt enthält.
    .why = Der Schnitt zur fernsten Ecke soll verhindern, dass es schmal wird. Mehr beweisen wir nicht.
triangles-reason-ask = Warum bleibt das schwerere Ende der Kante?
    .idea = Sein Gewicht verliert das des anderen Endes.
    .right = Damit kein Gewicht negativ wird.
    .right-why = Mit einem negativen Gewicht läge der Punkt außerhalb des Dreiecks.
    .wrong = Es hat den kleineren Nenner.
    .wrong-why = Es kann auch den größeren haben. Die Gewichte entscheiden, nicht die Nenner.
    .other = Es ist immer markiert.
    .other-why = Es erhält die Marke, weil es bleibt, nicht umgekehrt.
