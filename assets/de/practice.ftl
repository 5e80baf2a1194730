## Predicting

quiz-choose = Tippe die Nummer deiner Wahl, von 1 bis { $last }.
quiz-count = Tippe { $count } Werte, für jedes ? einen, mit Semikolon dazwischen.
quiz-decimal = { $typed } ist eine Dezimalzahl. Tippe zwei Werte mit Semikolon dazwischen.
quiz-right-last = ✓ Richtig! Das war der letzte Schritt. Weiter mit →.
score-overall = Ergebnis

## Practice

command-practice = Mit immer neuen Aufgaben üben.
    .examples =
        numstep practice
        numstep practice ggt --level 2
        numstep practice heron --seed 7
setting-practice-level = Von 1 (leicht) bis 3 (schwer); sonst die Stufe nach der letzten, die du beherrschst
setting-practice-seed = Gleicher Seed und gleiche Stufe ergeben dieselben Aufgaben
setting-practice-reset = Von vorn anfangen; der alte Lernstand bleibt unter anderem Namen erhalten

practice-unknown = Eine Lektion „{ $name }“ gibt es nicht. Aufgaben gibt es zu: { $known }.
practice-no-exercises = Zur Lektion „{ $name }“ gibt es keine Aufgaben, aber zu: { $known }.
practice-one-lesson = Nenne eine Lektion, oder keine für eine gemischte Runde: numstep practice ggt
practice-printed = Fragen stellen kann nur ein Terminal, darum wurden die Aufgaben ausgegeben. numstep worksheet mit --solutions, diesem Seed und dieser Stufe löst sie.

practice-place = Aufgabe { $number }/{ $total }
practice-begin = Jetzt rechnest du. Weiter mit →.
practice-again = Noch einmal: Hier hat es gehakt.
practice-locked = Hier wird nicht abgekürzt. Weiter: →

key-practice-on = weiter
    .key = →
key-practice-back = zurückblättern
    .key = ←
key-practice-stop = aufhören
    .key = Esc
key-practice-new = neue Runde
    .key = n
key-practice-menu = Menü
    .key = Esc

mistake-title = Finde den Fehler
mistake-instruction = { $lesson }: Eine dieser Zeilen ist falsch. Welche?
mistake-elsewhere = ✗ Diese Zeile stimmt. Suche weiter.
mistake-found = ✓ Gefunden!
mistake-corrected = Richtig ist: { $line }

summary-title = So ist die Runde gelaufen
summary-overall = Stufe { $level }: { $solved } von { $total } ohne Fehler und ohne Tipp gelöst.
summary-count = ({ $clean } von { $asked })
summary-retry = { $task }, wiederholt
summary-review = Zum Nachlesen
summary-progress = Lernstand
summary-next = Und jetzt?
summary-next-round =
    n startet eine neue Runde auf Stufe { $level }.
    Dieselben Aufgaben bekommst du mit:
    { $command }

## Progress

progress-damaged = Der Lernstand wird nicht gespeichert: { $file } ist beschädigt. Die Datei bleibt, wie sie ist; numstep practice --reset legt sie beiseite.
progress-newer = Der Lernstand wird nicht gespeichert: { $file } stammt von einem neueren numstep und bleibt unverändert.
progress-unreadable = Der Lernstand wird nicht gespeichert: { $file } lässt sich nicht lesen.
progress-unwritable = Der Lernstand wird nicht gespeichert: { $file } lässt sich nicht schreiben.
progress-no-home = Der Lernstand wird nicht gespeichert: Es gibt keinen Benutzerordner.
progress-reset = Du fängst von vorn an. Der alte Lernstand liegt in { $file }; benenne die Datei in progress.json um, dann ist er wieder da.
progress-none = Es gibt keinen Lernstand, der zurückzusetzen wäre.
progress-not-reset = Nichts wurde zurückgesetzt: { $file } lässt sich nicht umbenennen.
progress-reset-alone = --reset setzt alle Lektionen zurück und steht darum allein: numstep practice --reset

## Worksheets

command-worksheet = Aufgaben mit Platz zum Rechnen ausgeben, oder ihre Lösungen.
    .examples =
        numstep worksheet ggt sieve -o blatt.html
        numstep worksheet ggt --count 6 --level 2 --seed 1 -o gruppe-a.tex
        numstep worksheet ggt --count 6 --level 2 --seed 1 --solutions
setting-worksheet-count = Aufgaben je Lektion, höchstens 100 (4)
setting-worksheet-level = Von 1 (leicht) bis 3 (schwer) (1)
setting-worksheet-seed = Gleicher Seed und gleiche Stufe ergeben dasselbe Blatt; ohne Angabe wird er ausgelost
setting-worksheet-solutions = Den ganzen Lösungsweg ausgeben; nenne Seed und Stufe des Blatts

worksheet-which = Nenne die Lektionen, etwa numstep worksheet ggt sieve. Aufgaben gibt es zu: { $known }.
worksheet-too-few = Auf Stufe { $level } hat { $name } nur { $most } verschiedene Aufgaben. Nimm --count { $most } oder eine andere Stufe.
worksheet-format = Ein Arbeitsblatt gibt es als text, markdown, latex oder html.

worksheet-title = Arbeitsblatt (Stufe { $level }, Seed { $seed })
worksheet-solutions = Lösungen (Stufe { $level }, Seed { $seed })
worksheet-name-and-date = Name: { $name }  ·  Datum: { $date }
worksheet-answer = Ergebnis: { $answer }
worksheet-answers = Die Ergebnisse im Überblick
worksheet-given-start = Beginne mit dem Startwert { $value }.
worksheet-given-steps = Führe { $value } { $value-count ->
        [one] Iteration
       *[other] Iterationen
    } aus.
