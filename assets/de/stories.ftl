story-title = Sachaufgabe
story-count = Antworte mit { $count-count ->
        [one] einer ganzen Zahl
       *[other] { $count } ganzen Zahlen
    }.
story-sum = Das ist die Summe. Gesucht ist ein Vielfaches beider Zahlen.

## Divisors

story-tiles = Ein Boden ist { $long } cm lang und { $wide } cm breit. Er soll mit gleichen quadratischen Fliesen ausgelegt werden, ohne eine zu schneiden. Wie lang kann die Seite einer Fliese höchstens sein?
    .answer = Die Seite ist { $side } cm lang.
    .hint = Die Seite muss genau in die Länge und in die Breite passen.
story-tiles-smaller = Solche Fliesen passen, aber größere auch.
story-tiles-count = Das ist die Anzahl der Fliesen. Gefragt ist nach der Seite einer Fliese.
story-reducing = Von den { $whole } Kindern einer Schule kommen { $part } mit dem Fahrrad. Welcher Anteil ist das, vollständig gekürzt?
    .answer = Der Anteil ist { $above }/{ $below }.
    .hint = Teile beide Zahlen durch die größte Zahl, die in beiden aufgeht.
story-reducing-further = Der Wert stimmt, aber der Bruch lässt sich noch kürzen.
story-reducing-upside-down = Der Teil steht im Zähler, das Ganze im Nenner.

## Multiples

story-buses = Zwei Busse sind gerade zusammen abgefahren. Der eine fährt alle { $a } Minuten, der andere alle { $b } Minuten. Nach wie vielen Minuten fahren sie wieder zusammen ab?
    .answer = Nach { $minutes } Minuten.
    .hint = Schreibe auf, wann jeder der Busse abfährt.
story-denominator = Ein Gast möchte { $first } eines Kuchens, ein anderer { $second }. In wie viele gleiche Stücke muss man ihn mindestens schneiden, damit beide ganze Stücke bekommen?
    .answer = In { $pieces } Stücke.
    .hint = Die beiden Brüche brauchen einen gemeinsamen Nenner.
story-laps = Zwei Modellzüge starten zusammen. Der erste braucht für eine Runde { $first } Minute, der zweite { $second }. Wie viele Runden ist der erste gefahren, wenn sie wieder zusammen am Start sind?
    .answer = Runden: { $laps }
    .hint = Suche die erste Zeit, die für beide ganze Runden ergibt, und teile sie durch die Rundenzeit des ersten.
story-laps-other = Das sind die Runden des zweiten Zuges.

## Division

story-boxes = { $eggs } Eier werden in Schachteln zu je { $size } verpackt. Wie viele Schachteln werden voll, und wie viele Eier bleiben übrig?
    .answer = Volle Schachteln: { $full }, übrige Eier: { $left }
    .hint = Wie oft passt eine volle Schachtel in alle Eier?
story-cars = { $people } Personen warten auf eine Seilbahn mit { $seats } Plätzen. Wie viele Fahrten sind nötig, bis alle oben sind?
    .answer = Es sind { $cars } Fahrten.
    .hint = Dividiere mit Rest und denke an die, die übrig bleiben.
story-cars-left = Dann bliebe ein Rest von { $left } unten, und dafür ist eine weitere Fahrt nötig.

## Primes

story-rows = { $chairs } Stühle sollen in mehreren gleich langen Reihen stehen. Wie viele Reihen sind es mindestens?
    .answer = { $rows } Reihen.
    .hint = Die Zahl der Reihen muss ein Teiler der Stuhlzahl sein. Probiere die Primzahlen der Reihe nach.
story-rows-more = Das geht, aber es geht auch mit weniger Reihen.
story-rows-one = Es muss mehr als eine Reihe sein.
story-class = Ein Chor hat zwischen { $least } und { $most } Kinder. Er lässt sich nur dann in gleich große Gruppen aufteilen, wenn jedes Kind allein steht. Wie viele Kinder sind es?
    .answer = { $children } Kinder.
    .hint = Streiche in diesem Bereich alle Zahlen, die einen echten Teiler haben.

## Roots

story-garden = Ein Garten ist { $long } m lang und { $wide } m breit. Er wird gegen einen quadratischen mit gleichem Flächeninhalt getauscht. Wie lang ist dessen Seite, auf Meter gerundet?
    .answer = Etwa { $side } m.
    .hint = Berechne den Flächeninhalt und dann die Zahl, deren Quadrat ihm am nächsten kommt.
story-garden-mean = Das ist der Mittelwert der Seiten, und sein Quadrat ist zu groß. Verbessere ihn noch einmal.
story-garden-area = Das ist der Flächeninhalt. Die Seite ist die Wurzel daraus.
story-tank = Ein würfelförmiger Tank fasst { $litres } Liter. Ein Liter ist ein Würfel von 1 dm Kantenlänge. Wie lang ist die Kante des Tanks, auf dm gerundet?
    .answer = Etwa { $edge } dm.
    .hint = Kante mal Kante mal Kante muss ungefähr das Volumen ergeben.
story-tank-third = Die drei Kanten werden multipliziert, nicht addiert.
story-tank-square = Das ist die Quadratwurzel. Beim Würfel werden drei Kanten multipliziert.
