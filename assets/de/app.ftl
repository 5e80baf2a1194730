## Der Rahmen jeder Lektion

tagline = die ältesten Algorithmen, Schritt für Schritt
too-small = Bitte mehr Platz: { $size }
font-advice = Für die letzte Reihe die Schrift des Terminals vergrößern: meist mit Strg +, am Mac mit Cmd +.
digits-unit = Stellen
see-whole-values = … v zeigt die ganze Zeile
zoom = Lupe
not-to-scale = nicht maßstäblich
busy = Rechnung läuft. Esc bricht ab.
cancelled = Abgebrochen.
out-of-memory = Dafür reicht der Arbeitsspeicher nicht.

panel-working = Rechnung
panel-algorithm = Algorithmus
panel-why = Warum
panel-scrap = Nebenrechnung
panel-argument = Die Begründung

about-cost = Der Aufwand
about-history = Geschichte

values-title = Alle Stellen
values-task = Aufgabe
values-step = Dieser Schritt
values-variables = Variablen
related-title = Dieselben Zahlen in anderen Lektionen
no-related-lesson = Zu diesen Zahlen passt keine andere Lektion.
no-other-method = Diese Lektion hat kein weiteres Verfahren.
no-practice-here = Von hier aus geht es zu keinen Übungen.

solution-steps = Lösungsweg
solution-answer = Ergebnis

## Das Menü

topic-divisors = Teiler
topic-roots = Quadratwurzeln
topic-primes = Primzahlen
topic-programs = Im Programm
topic-equations = Ganzzahlige Gleichungen
topic-quotients = Was Quotienten verraten
topic-rings = Andere Zahlbereiche
topic-lattices = Mehr als zwei Zahlen
topic-speed = Sehr lange Zahlen
topic-efficiency = Weniger Arbeit

menu-examples = Beispiel { $number } von { $total }
menu-school = Schule
menu-page-courses = Kurse
menu-advanced = Fortgeschrittene
menu-practice = Üben
    .summary = Eine Runde gemischter Aufgaben auf deiner Stufe. Für eine einzelne Lektion: wähle sie und drücke d.
menu-programmers = Programmieren
menu-path = Fang hier an, der Reihe nach
menu-more = Mehr für die Schule

## Eingeben

edit-advice = Zum Beispiel: { $example }
go-to-step = Gehe zu Schritt
your-move = Dein Zug:
save-as = Speichern als
save-advice = Die Endung wählt das Format: .html .md .tex .txt .csv .xlsx .svg .png .gif .cast .py .c
save-replace = Die Datei gibt es schon. Noch einmal Enter ersetzt sie.
saved = Gespeichert als { $file }.

## Selbst rechnen

predict-on = Selbst rechnen: → fragt jetzt erst und zeigt dann.
predict-off = Es wird nicht mehr gefragt.
status-predict = selbst rechnen
nothing-to-ask = Zum nächsten Schritt gibt es keine Frage.
quiz-more-places = Bis hierher richtig. Gib { $places } Nachkommastellen oder den Bruch an.
quiz-answer = Deine Antwort:
quiz-right = ✓ Richtig!
quiz-try-again = Noch nicht. Versuch es noch einmal, oder drücke H für einen Tipp.
quiz-hint = Tipp: { $hint }
quiz-solution = Die Lösung: { $line }. Weiter mit Enter.
quiz-right-too = ✓ Auch das stimmt. Hier geht es mit einer anderen richtigen Antwort weiter.
score-title = So ist es gelaufen
score-well = Gut gemacht
score-perfect = { $clean } von { $asked } auf Anhieb richtig, ganz ohne Tipp. Wage dich an schwerere Zahlen.
score-mixed = { $clean } von { $asked } auf Anhieb richtig. Das hier lohnt einen zweiten Blick:
score-again = Schritt { $step }
score-slipped = Hier hast du mehrere Versuche gebraucht.
score-helped = Hier hast du einen Tipp gebraucht.

## Die Tasten am unteren Rand

key-edit = eigene Zahlen
    .key = e
key-task = Aufgabe tippen
    .key = e
key-columns = Spalten
    .key = c C
key-panel = Ansicht
    .key = Tab
key-help = mehr
    .key = ?
key-quit = Ende
    .key = q
key-language = English
    .key = L
key-choose = wählen
    .key = ↑↓
key-examples = Beispiel
    .key = ←→
key-open = öffnen
    .key = Enter
key-scroll = blättern
    .key = ↑↓
key-close = schließen
    .key = Esc
key-confirm = fertig
    .key = Enter
key-cancel = abbrechen
    .key = Esc
key-check = prüfen
    .key = Enter
key-hint = Tipp
    .key = H
key-pick = im Feld wählen
    .key = ←↑↓→
key-point = bewegen
    .key = ←↑↓→
key-practise = üben
    .key = d
key-page = Seite
    .key = Tab
key-slide = Folie
    .key = ←→
key-present = Beamer
    .key = P
key-undo = zurück
    .key = ←
key-next = weiter
    .key = →
key-how = wie?
    .key = o
key-why = warum?
    .key = i
key-back = zurück
    .key = Esc
key-change = die alten Zahlen ändern
    .key = ←

## Die Hilfe

help-title = Tasten
help-step = Ein Schritt vor oder zurück. Auch l, h, Enter, Rücktaste.
    .keys = → ←
help-round = Eine Runde vor oder zurück. Auch j, k, Bild ab, Bild auf.
    .keys = ↓ ↑
help-seek = Zum Anfang, zum Ende. Zahl und Enter: zu diesem Schritt.
    .keys = Pos1 Ende
help-play = Abspielen oder anhalten, schneller, langsamer.
    .keys = Leertaste + -
help-edit = Eigene Zahlen eingeben.
    .keys = e
help-example = Das nächste Beispiel.
    .keys = x
help-method = Das nächste Verfahren mit denselben Zahlen.
    .keys = m
help-related = Andere Lektionen mit denselben Zahlen.
    .keys = r
help-predict = Jeden Schritt erst selbst rechnen, dann ansehen.
    .keys = p
help-values = Gekürzte Zahlen wie 12…(98)…34 ganz zeigen.
    .keys = v
help-save = Als Handout, Bild oder Aufnahme speichern.
    .keys = s
help-cursor = Auf eine Zahl im Feld zeigen: Wer hat sie gestrichen?
    .keys = w
help-columns = Mehr oder weniger Spalten im Feld. Probiere 6 aus.
    .keys = c C
help-panel = Die nächste Ansicht. Im Menü die nächste Seite.
    .keys = Tab
help-look = Sprache, Farben.
    .keys = L t
help-present = Präsentieren. F5 fragt die Klasse, der Punkt blendet aus.
    .keys = P
help-slides = Die nächste oder die vorige Folie eines Kurses.
    .keys = n N
help-mouse = Das Rad blättert. Klicke auf die Zeitleiste oder eine Zahl.
    .keys = Maus
help-leave = Zurück, woher du gekommen bist; beenden.
    .keys = Esc q
help-how = Wie wird das gerechnet? Öffnet den Schritt und was darin steckt. O öffnet jeden Schritt.
    .keys = o O
help-why = Warum funktioniert das? Die Begründung, an deinen Zahlen.
    .keys = i
help-hint = Ein Tipp zur Frage oder zum Zug.
    .keys = H
help-dialect = Der Algorithmus als Pseudocode, in Python oder in C.
    .keys = a
help-practise = Diese Lektion üben.
    .keys = d

## Geöffnete Schritte

timeline-part = Teil { $part }/{ $parts }
tip-inner = o öffnet { $task } als eigene Lektion.
tip-return = → führt dorthin zurück, wo du warst.
tip-end = Das war der letzte Schritt. Probiere jetzt i, oder e mit eigenen Zahlen.
how-at-start = Noch ist nichts geschehen. → macht den ersten Schritt, dann öffnet ihn o.
how-in-reason = o öffnet einen Schritt des Algorithmus. Esc führt dorthin zurück.
detail-on = Jeder Schritt kommt jetzt geöffnet. O beendet das.
detail-off = Die Schritte kommen wieder geschlossen.
dialect-none = Hier gibt es kein Programm in Python oder C.
no-question = Gerade ist keine Frage offen. Im Vorhersagemodus (p schaltet um) stellt → die nächste.
part-holds = ja
scrap-and-so-on = Dasselbe geschieht noch { $more }-mal.
part-fails = nein
part-ask-test = Jetzt kommt „{ $code }“. Ist die Bedingung erfüllt?
    .idea = Setze die jetzigen Werte für die Buchstaben ein.
    .setup = Die Werte sind: { $values }.
part-ask-value = Jetzt kommt „{ $code }“. Was ist { $name } danach?
    .idea = Ein Pfeil ← heißt: Rechne die rechte Seite aus und gib den Wert dem Buchstaben links.
    .setup = Die Werte sind: { $values }.
part-ask-calculation = Eine Nebenrechnung zur markierten Zeile:
    .idea = Das ist reines Rechnen. Mach es schriftlich, eins nach dem anderen.
    .setup = Rechne { $expression } aus.
trace-step = Schritt
trace-line = Zeile
trace-note = Was geschieht
trace-inner = Im Einzelnen

## Begründungen

reason-title = warum es stimmt
reason-on-example = Für { $own } lässt sich die Begründung schlecht zeichnen. Hier ist sie für { $example }.
    .why = Deine Eingabe ist zu groß für die Bilder oder ein Sonderfall, der zu wenig zeigt.
reason-look-back = Geh mit ← zurück und lies die Zeilen der Begründung noch einmal.
prose-page = Seite { $page }/{ $pages }, Tab blättert

## Programme

program-none = Zu dieser Lektion gibt es kein Programm. Eines gibt es zu gcd (mit Division, Subtraktion, binär, rekursiv), zu heron und factor (ohne --recursive, --float und rho) und sieve mit einer --method von naive bis segmented.
program-of-course = Ein Programm rechnet eine Lektion mit einer Eingabe. Aus einem Kurs lässt sich keines machen.
program-of-reason = Eine Begründung ist kein Programm. Lass --why weg.
program-too-large-for-c = { $number } ist zu groß für die ganzen Zahlen von C, die bei { $limit } enden. Python kann es: -o DATEI.py.
program-too-long = Ein Programm kann Zahlen mit bis zu { $limit } Stellen enthalten.
program-units = Ein Programm rechnet mit reinen Zahlen. Lass die Einheiten weg.
program-fractions-in-c = C kennt keine exakten Brüche. Python kann es: -o DATEI.py.
program-too-slow = Als einfaches Programm liefe das sehr lange. Die Grenze sind { $limit } Schleifendurchläufe.
program-too-deep = Als Programm würde das den Stapel überlaufen lassen. Die Grenze sind { $limit } Aufrufe.
