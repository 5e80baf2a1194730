## Predicting

quiz-choose = Tippe die Nummer deiner Wahl, von 1 bis { $last }.
quiz-count = Tippe { $count } Werte, für jedes ? einen, mit Semikolon dazwischen.
quiz-decimal = { $typed } ist eine Dezimalzahl. Tippe zwei Werte mit Semikolon dazwischen.
quiz-work-out = Das ist noch einmal die Aufgabe. Rechne sie aus.
quiz-right-last = ✓ Richtig! Das war der letzte Schritt. Weiter mit →.
score-overall = Ergebnis

## Practice

command-practice = Mit immer neuen Aufgaben üben.
    .examples =
        numstep practice
        numstep practice ggt --level 2
        numstep practice heron --seed 7
setting-practice-level = Von 1 (leicht) bis 3 (schwer); sonst die Stufe nach der letzten, die du beherrschst
setting-practice-seed = Derselbe Code und dieselbe Stufe ergeben dieselben Aufgaben
setting-practice-reset = Von vorn anfangen; der alte Lernstand bleibt unter anderem Namen erhalten

practice-unknown = Eine Lektion „{ $name }“ gibt es nicht. Aufgaben gibt es zu: { $known }.
practice-no-exercises = Zur Lektion „{ $name }“ gibt es keine Aufgaben, aber zu: { $known }.
practice-one-lesson = Nenne eine Lektion, oder keine für eine gemischte Runde: numstep practice ggt
seed-form = Ein Code besteht aus einem Buchstaben und bis zu 19 weiteren Buchstaben oder Ziffern, etwa b7.
practice-printed = Fragen stellen kann nur ein Terminal, darum wurden die Aufgaben ausgegeben. numstep worksheet mit --solutions, diesem Seed und dieser Stufe löst sie.

practice-place = Aufgabe { $number }/{ $total }
practice-begin = Jetzt rechnest du. Weiter mit →.
practice-reason = Warum funktioniert das? Tippe die Nummer deiner Antwort. ← blättert zurück.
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
key-notebook-write = schreiben
    .key = Enter
key-notebook-back = ändern
    .key = ↑
key-notebook-hint = Tipp
    .key = Tab
key-notebook-return = neuer Versuch
    .key = Enter
notebook-own = Deine Rechnung
notebook-example = Beispiel
notebook-blanks = Einsetzen
notebook-line = Nächste Zeile
notebook-advice-blanks = Tippe, was an jedes ? gehört, mit Leerzeichen dazwischen.
notebook-advice-line = Schreibe die ganze Zeile, mit * für mal. Bist du fertig, drücke Enter in der leeren Zeile.
notebook-advice-whole = Schreibe alle Zeilen. Enter in der leeren Zeile gibt sie ab.
notebook-advice-answer = Gib die Antwort. Esc führt zurück zu den Zeilen.
notebook-full = Die Seite ist voll. Drücke Enter in der leeren Zeile und gib die Antwort.
notebook-done = ✓ Richtig, und ganz allein!
notebook-done-with-help = ✓ Jetzt stimmt es.

mistake-title = Finde den Fehler
mistake-instruction = Hier wurde ein Fehler gemacht und damit weitergerechnet. In welcher Zeile?
mistake-elsewhere = ✗ Diese Zeile stimmt. Suche weiter.
mistake-earlier = ✗ Diese Zeile rechnet nur weiter. Der Fehler steckt weiter oben.
mistake-found = ✓ Gefunden: { $line }. Schreibe die Zeile jetzt richtig und rechne zu Ende.

summary-title = So ist die Runde gelaufen
summary-overall = Stufe { $level }: { $solved } von { $total } ohne Fehler und ohne Tipp gelöst.
summary-retry = { $task }, wiederholt
summary-reason = Warum es stimmt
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

command-worksheet = Ein Arbeitsblatt mit Platz zum Rechnen drucken, dazu die Lösungen.
    .examples =
        numstep worksheet ggt sieb -o blatt.html
        numstep worksheet ggt --level 2 --groups 2 -o blatt.tex --key loesung.tex
        numstep worksheet "ggt 48 18" "heron 7" --title "Klasse 6b"
setting-worksheet-count = Aufgaben je Lektion, höchstens 100 (3, mit einer Zahl als Code 4)
setting-worksheet-level = Von 1 (leicht) bis 3 (schwer) (1)
setting-worksheet-seed = Etwa b7. Derselbe Code und dieselbe Stufe ergeben dasselbe Blatt; ohne Angabe wird gelost
setting-worksheet-title = Die Überschrift
setting-worksheet-groups = So viele Blätter ohne gemeinsame Aufgabe, höchstens 8
setting-worksheet-method = Das Verfahren, in den Lektionen, die es kennen
setting-worksheet-key = Die Lösungen zusätzlich in diese Datei schreiben
setting-worksheet-solutions = Statt des Blatts die Lösungen drucken, mit --detail auch jeden Schritt

worksheet-which = Nenne die Lektionen, etwa numstep worksheet ggt sieve. Aufgaben gibt es zu: { $known }.
worksheet-too-few = Auf Stufe { $level } hat { $name } nur { $most } verschiedene Aufgaben je Gruppe. Nimm --count { $most }, weniger Gruppen oder eine andere Stufe.
worksheet-empty-group = Eigene Aufgaben werden reihum auf die Gruppen verteilt. Für { $groups } Gruppen braucht es also mindestens { $groups }.
worksheet-no-such-method = Keine dieser Aufgaben lässt sich mit „{ $method }“ lösen. Ihre Verfahren sind: { $known }
worksheet-task = In der Aufgabe „{ $task }“: { $cause }
worksheet-quotes = Setze jede eigene Aufgabe in Anführungszeichen: numstep worksheet "ggt 48 18"
worksheet-too-long = Sie braucht mehr als { $most } Schritte, zu viele für ein Blatt.
worksheet-same-file = Blatt und Lösungen brauchen zwei verschiedene Dateien.
worksheet-format = Ein Arbeitsblatt gibt es als text, markdown, latex oder html.

worksheet-title = Arbeitsblatt
worksheet-key = Lösungen
worksheet-in-full = Alle Schritte
worksheet-group = Gruppe { $name }
worksheet-origin = Stufe { $level }, Code { $seed }
worksheet-example = Beispiel:
worksheet-mistake = In dieser Rechnung zu { $task } steckt ein Fehler. Markiere ihn und rechne von dort richtig weiter.
worksheet-key-mistake = Zeile { $line }. { $diagnosis } Richtig: { $right }
worksheet-name-and-date = Name: { $name }  ·  Datum: { $date }
worksheet-given-start = Beginne mit dem Startwert { $value }.
worksheet-given-steps = Führe { $value } { $value-count ->
        [one] Iteration
       *[other] Iterationen
    } aus.
