export-grid-excerpt = Ein Ausschnitt: Ganz gezeichnet werden höchstens { $most } Zahlen.
export-rounds-only = Gekürzt: Von { $steps } Schritten stehen hier nur die, die eine Runde abschließen.
export-no-minor = Gekürzt: Von { $steps } Schritten fehlen die kleinen, die sich wiederholen.
export-condensed = gekürzt
export-no-working = Die Rechnung hat { $rows } Zeilen, zu viele zum Drucken. Mit --format csv bekommst du alle.
export-round = Runde { $round }
export-too-many-rounds = Dieser Lösungsweg hat mehr als { $most } Runden, zu viele für dieses Format. Nimm kleinere Zahlen oder --format text, csv oder json: Dort gibt es keine Grenze.
export-too-many-steps = Dieser Lösungsweg hat mehr als { $most } Schritte, zu viele für dieses Format. Nimm kleinere Zahlen oder --format text, csv oder json: Dort gibt es keine Grenze.
export-long-slide = Folie { $slide } hat mehr als { $most } Zeichen, zu viele für eine Aufnahme. Verteile den Text auf mehrere Folien.
export-too-many-rows = Die Tabelle hat mehr als { $most } Zeilen, zu viele für eine Arbeitsmappe. --format csv hat keine Grenze.
export-long-cell = Eine Zelle ist länger, als eine Tabellenkalkulation erlaubt. --format csv hat keine Grenze.

## The web page

export-player-step = Schritt { $step } von { $last }
export-player-back = Zurück
export-player-on = Weiter
export-player-steps = Schritte
export-player-whole = Musterlösung
export-player-print = Drucken
export-player-keys = Tasten: ← → ein Schritt, ↑ ↓ eine Runde, Pos1 und Ende zum ersten und letzten Schritt.
export-player-how = Wie?
export-player-parts = So wird dieser Schritt gerechnet
export-player-contents = Inhalt
export-player-check = Prüfen
export-player-hint = Tipp
export-player-unreadable = Trage in jedes Feld eine Zahl, eine Dezimalzahl oder einen Bruch ein.
export-player-places = Bis hierher richtig. Gib mehr Nachkommastellen oder den Bruch an.
export-field = Lücke { $number } von { $count }
export-right = ✓ Richtig!
export-wrong = Noch nicht. Versuch es noch einmal oder nimm einen Tipp.
export-unknown = Diese Antwort kennt die Seite nicht, sie kann trotzdem stimmen. Der letzte Tipp zeigt eine richtige.
export-solution = Lösung: { $line }

## For screen readers

spoken-power = hoch
spoken-over = durch
spoken-root = Wurzel aus
spoken-degree = Wurzel vom Grad
spoken-of = aus
spoken-end-of-root = Ende der Wurzel
picture-bars = Balken. { $bars }.
picture-board = Angeschrieben: { $lines }.
picture-plane = Eine Ebene mit den Achsen { $x } und { $y }. { $labels }
picture-figure = Eine Zeichnung. { $labels }
picture-heat = { $caption }, als Farbkarte für die Zahlen bis { $last }. Der Höchstwert ist { $most }.
picture-lane = Ein Streifen aus { $count } { $count-count ->
        [one] Stück
       *[other] Stücken
    }{ $about }.
picture-ticks = Auf der Zahlengeraden markiert: { $ticks }.
picture-paving = Quadratische Fliesen der Seite { $tile } passen genau in: { $lengths }.
picture-rectangle = Ein Rechteck mit den Seiten { $width } und { $height }, { $area }.
picture-stack = Ein Stapel von Aufrufen, von oben: { $calls }.
picture-uncut = Ein Rechteck von { $length } mal { $side }.
picture-squares = Von einem Rechteck von { $length } mal { $side } werden Quadrate der Seite { $side } abgeschnitten. Platz ist für { $count }, und { $rest } bleibt übrig.
picture-squares-exactly = Von einem Rechteck von { $length } mal { $side } werden Quadrate der Seite { $side } abgeschnitten. Platz ist für genau { $count }.
picture-grid = Die Zahlen bis { $last } in Reihen. Nicht gestrichen: { $standing }.
picture-tree = Ein Baum, der bei { $root } beginnt.
picture-branch = { $parent } verzweigt sich in { $children }.
