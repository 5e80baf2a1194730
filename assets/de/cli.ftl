## Hilfe

about-numstep = Ein Lernprogramm für die ältesten Algorithmen: Euklid, Heron und Eratosthenes, Schritt für Schritt.
help-usage = Aufruf
help-usage-line = numstep [BEFEHL] [EINGABE…] [OPTIONEN]
help-commands = Befehle
help-options = Optionen
help-examples = Beispiele
help-common-options = numstep --help nennt die Optionen, die für alle Befehle gelten.

command-numstep =
    .examples =
        numstep
        numstep ggt 1071 1029
        numstep "56x + 72y = 40"
        numstep heron 2 --digits 50 --result
        numstep sieve 100 -o sieb.html
command-list = Die Lektionen auflisten.
    .examples = numstep list
command-completions = Die Vervollständigung für eine Shell ausgeben.
    .examples = numstep completions bash
command-man = Die Handbuchseite ausgeben.
    .examples = numstep man
command-help = Einen Befehl erklären.
    .examples = numstep help ggt

setting-method = Das Verfahren; das erste ist voreingestellt
setting-result = Nur das Ergebnis ausgeben, auf dem schnellsten Weg
setting-format = Den Lösungsweg in diesem Format ausgeben
setting-output = In eine Datei schreiben; die Endung bestimmt das Format
setting-force = Eine vorhandene Datei ersetzen
setting-lang = Die Sprache
setting-theme = Die Farben
setting-ascii = Nur ASCII-Zeichen verwenden
setting-graphics = Wie Bilder ins Terminal kommen (auto oder NUMSTEP_GRAPHICS)
setting-no-animation = Jeden Schritt sofort zeigen
setting-step = Bei diesem Schritt beginnen oder ihn als Bild ausgeben
setting-play = Die Schritte von selbst abspielen
setting-speed = Wie schnell sie ablaufen (1)
setting-present = Ein Tafelbild für den Beamer
setting-predict = Vor jedem Schritt fragen
setting-size = Die Größe einer Aufnahme oder eines Bildes, etwa 100x30
setting-figure = In einer Aufnahme oder einem Standbild nur die Zeichnung
setting-help = Diese Hilfe zeigen
setting-version = Die Version zeigen

## Fehler in der Eingabe

for-example = Zum Beispiel: { $example }
unknown-command = Den Befehl „{ $name }“ gibt es nicht. numstep --help nennt alle Befehle.
misspelt-command = Den Befehl „{ $name }“ gibt es nicht. Meintest du { $nearest }?
unknown-lesson = Die Lektion „{ $name }“ gibt es nicht. numstep list nennt alle Lektionen.
task-unknown = Zu dieser Aufgabe passt keine Lektion. Aufgaben sehen so aus: ggT(48; 18), 17 : 5, √7, 56x + 72y = 40 oder 17x = 3 mod 210.
task-only-numbers = Sag dazu, was mit den Zahlen geschehen soll, etwa ggT { $numbers } oder kgV { $numbers }.
task-of-another = { $task } ist eine Aufgabe für die Lektion { $other }.
menu-task = Aufgabe
menu-task-advice = So, wie sie im Buch steht: ggT(48; 18), 17 : 5, √7, 56x + 72y = 40
misspelt-lesson = Die Lektion „{ $name }“ gibt es nicht. Meintest du { $nearest }?
unknown-setting = Die Option --{ $setting } gibt es hier nicht.
misspelt-setting = Die Option --{ $setting } gibt es nicht. Meintest du --{ $nearest }?
setting-needs-value = Nach --{ $setting } fehlt ein Wert.
setting-takes-nothing = --{ $setting } steht ohne Wert.
setting-does-not-apply = --{ $setting } passt nicht zu diesem Verfahren oder dieser Eingabe.
setting-detail = Jeden Schritt öffnen: seine Zeilen, ihre Werte und die Nebenrechnung
setting-why = Zeigen, warum das Verfahren stimmt, an dieser Eingabe
setting-code = Die Sprache des Algorithmus
unknown-choice = „{ $value }“ ist bei --{ $setting } nicht möglich. Zur Wahl stehen: { $known }.
unknown-method = Das Verfahren „{ $method }“ gibt es für diese Eingabe nicht. Zur Wahl stehen: { $known }.
no-methods-here = Für diese Eingabe steht kein Verfahren zur Wahl.
unclosed-quote = Ein Anführungszeichen wird geöffnet, aber nicht geschlossen.
must-be-positive = Dieser Wert muss größer als 0 sein.
speed-range = Das Tempo muss zwischen { $least } und { $most } liegen, etwa 2.
size-range = --size erwartet Spalten und Zeilen von { $least } bis { $most }, etwa 100x30.
unknown-shell = Nenne eine Shell: { $known }.
unknown-extension = Die Endung von „{ $file }“ gehört zu keinem Format. Möglich sind .txt, .md, .tex, .csv, .xlsx, .html, .svg, .png, .cast, .gif und .json.
result-format = --result gibt es nur als text oder json.
binary-on-terminal = Dieses Format lässt sich hier nicht anzeigen. Schreibe es in eine Datei: -o numstep.{ $format }
figure-format = --figure gilt für Standbilder und Aufnahmen. Gib mit -o eine Datei an, die auf .png, .svg, .gif oder .cast endet.
graphics-variable = NUMSTEP_GRAPHICS kann nicht „{ $value }“ sein. Zur Wahl stehen: { $known }.

## Andere Fehler

busy-in-shell = Rechnung läuft. Strg-C bricht ab.
file-exists = { $file } gibt es schon. Mit --force wird die Datei ersetzt.
disk-full = { $file } lässt sich nicht schreiben: Der Datenträger ist voll.
no-such-folder = { $file } lässt sich nicht schreiben: Diesen Ordner gibt es nicht.
no-permission = { $file } lässt sich nicht schreiben: Dort fehlt die Berechtigung.
cannot-write = { $file } lässt sich nicht schreiben ({ $reason }).
terminal-failed = Das Terminal lässt sich nicht verwenden: { $reason }. Versuche es mit --format text.
