command-course = Eine vorbereitete Folge von Folien und Lektionen durchgehen.
    .examples =
        numstep course tour
        numstep course historical --present
        numstep course euclid -o euklid.html
        numstep course tour -o eigener.toml
setting-check = Die Datei nur prüfen
setting-slide = Bei dieser Folie beginnen

menu-courses = Kurse
course-tour = Rundgang in fünf Minuten
    .summary = Drei alte Algorithmen und die Tasten, die du dafür brauchst. Der richtige Einstieg, wenn du neu hier bist.
course-historical = Historische Algorithmen
    .summary = Das Schulkapitel: Heron, Euklid, das Sieb, Primfaktoren, und wie ein Sieb hundert Millionen Mal so schnell wird.
course-euclid = Alles über Euklid
    .summary = Von den Pythagoreern bis zu Gittern: ein Algorithmus durch zweieinhalb Jahrtausende.

course-slide = Folie { $number }/{ $total }
course-answer = Antwort: { $answer }
course-quit = Kurs beenden? Noch einmal q drücken.
course-end = Ende
    .text = Das war die letzte Folie. ← führt zurück, q beendet.
course-place = { $file }, Zeile { $line }
course-is-fine = { $file } ist in Ordnung: { $slides } { $slides-count ->
        [one] Folie
       *[other] Folien
    }.

course-which = Nenne eine Kursdatei oder einen dieser Kurse: { $known }.
course-unknown = Es gibt weder einen Kurs noch eine Datei „{ $name }“. Versuche es mit: { $known }.
course-syntax = Das ist kein gültiges TOML ({ $reason }). Eine Zeile sieht so aus: title = "Euklid"
course-unclosed = Einem Anführungszeichen fehlt in dieser Zeile das Gegenstück. Mehrzeiliger Text steht zwischen je dreien: """
course-twice = Das steht zweimal da. Fehlt davor ein [[slide]]?
course-backslash = Diese Zeile ist nicht lesbar. In doppelten Anführungszeichen muss ein Backslash zweimal stehen, in einfachen genügt einer.
course-curly-quotes = Die typografischen Anführungszeichen dieser Zeile passen nicht zusammen. Verwende stattdessen gerade: title = "Euklid"
course-version = Dieses numstep liest Kurse mit version = { $version }. Eine spätere Version braucht ein neueres numstep.
course-version-no-number = Die Version ist eine ganze Zahl ohne Anführungszeichen. Schreibe: version = { $version }
course-no-slides = Ein Kurs braucht Folien, und jede beginnt mit der Zeile [[slide]], in doppelten Klammern.
course-too-many-slides = Ein Kurs darf höchstens { $limit } Folien haben.
course-misspelt-key = Den Schlüssel „{ $key }“ gibt es nicht. Meintest du { $nearest }?
course-unknown-key = Den Schlüssel „{ $key }“ gibt es nicht. Möglich sind hier: { $known }.
course-key-of-slide = { $key } gehört zu einer Folie. Setze die Zeile [[slide]] davor.
course-key-of-course = { $key } gilt für den ganzen Kurs und gehört vor das erste [[slide]].
course-not-text = Hier muss ein Text in Anführungszeichen stehen, etwa "Euklid".
course-not-a-flag = Hier muss true oder false stehen, ohne Anführungszeichen.
course-answer-alone = Zu einer Antwort gehört eine Frage auf derselben Folie: question = "Welche Fliese passt?"
course-language = Die Sprache muss "de" oder "en" sein.
course-empty-run = run ist leer. Nenne eine Lektion und ihre Eingabe: run = "ggt 44 12"
course-forbidden-setting = --{ $setting } ist auf einer Folie nicht möglich. Gib es beim Start des Kurses an.

course-source-advice =
    Ein Kurs für numstep, zum Anpassen. So wird er gezeigt: numstep course DATEI --present
    Jede Folie [[slide]] kann title, text, question mit answer und eine Lektion (run) haben.
    predict = true fragt vor jedem Schritt, reason = false lässt die Begründung aus.
