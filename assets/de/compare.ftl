lesson-compare = Verfahren im Vergleich
    .summary = Mehrere Verfahren erhalten dieselbe Eingabe. Welches kommt mit der wenigsten Arbeit aus?
    .cost = Jedes Verfahren zählt seine eigene Grundoperation, und die sind nicht gleich schwer: Eine Division dauert länger als eine Subtraktion. Entscheidend ist, wie die Anzahl mit der Eingabe wächst. Misst ein Verfahren die Größe seiner Zahlen, zeigen die Balken diese, und alle gehen im Gleichschritt.
    .history = 1844 bewies Gabriel Lamé, dass der euklidische Algorithmus höchstens fünf Divisionen je Stelle der kleineren Zahl braucht. Das ist eines der ersten Ergebnisse über den Aufwand eines Algorithmus.

compare-example-gcd = Subtraktion gegen Division
compare-example-ladder = Alle Stufen des Siebs
compare-example-fibonacci = Wenn Dividieren wenig bringt
compare-example-flawed = Schneller, aber falsch
compare-example-growth = Wie Koeffizienten explodieren
compare-example-products = Drei Arten zu multiplizieren
compare-example-multipliers = Große und kleine Koeffizienten
setting-compare-methods = Die Verfahren, durch Kommas getrennt (alle, die zur Eingabe passen)

compare-no-lesson = Nenne vor der Eingabe eine Lektion. Mehrere Verfahren haben: { $others }.
compare-one-method = „{ $name }“ hat nur ein Verfahren, es gibt also nichts zu vergleichen. Mehrere haben: { $others }.
compare-one-fits = Zu dieser Eingabe passt nur das Verfahren „{ $method }“, es gibt also nichts zu vergleichen.
compare-none-fits = Zu dieser Eingabe passt kein Verfahren.
compare-needs-two = Ein Vergleich braucht mindestens zwei verschiedene Verfahren, durch Komma getrennt.
compare-too-slow = Das Verfahren „{ $method }“ dauert bei dieser Eingabe zu lange für einen Vergleich. Die Grenze liegt bei { $steps } Schritten und { $seconds } Sekunden.

compare-logarithmic = jeder Faktor 10 verlängert einen Balken um dasselbe Stück
compare-digits = Stellen
compare-work = Produkte
compare-steps = { $count } { $count-count ->
        [one] Schritt
       *[other] Schritte
    }
compare-answer = { $method }: { $cost }
compare-answer-odd = { $method }: { $cost }, mit einem anderen Ergebnis


## Erklärungen

compare-intro = { $count } Verfahren starten mit { $task }. Welches ist zuerst fertig?
compare-pace-work = Alle dürfen gleich viele Operationen ausführen, also gewinnt das sparsamste.
compare-pace-steps = Sie gehen im Gleichschritt. Die Balken zeigen, was jedes unterwegs misst.
compare-left-out = Nicht dabei, weil zu langsam für diese Eingabe: { $methods }.
compare-clock-work = Nach { $clock } { $clock-count ->
        [one] Operation
       *[other] Operationen
    } { $count-count ->
        [one] arbeitet
       *[other] arbeiten
    } noch { $count } Verfahren.
compare-clock-steps = Nach { $clock } { $clock-count ->
        [one] Schritt
       *[other] Schritten
    } { $count-count ->
        [one] arbeitet
       *[other] arbeiten
    } noch { $count } Verfahren.
compare-finished = Fertig: { $methods } ({ $cost }).
compare-finished-together = Gleichzeitig fertig: { $methods }.
compare-still-running = { $count-count ->
        [0] Jetzt hat jedes Verfahren sein Ergebnis.
        [one] Das andere Verfahren durfte genauso viel tun und hat noch kein Ergebnis.
       *[other] { $count } Verfahren durften genauso viel tun und haben noch kein Ergebnis.
    }
compare-odd = ≠ Eine andere Antwort kommt von: { $methods }. Das ist ein Fehler, außer die Aufgabe hat mehrere.
compare-end = Am wenigsten: { $least }. Am meisten: { $most }.
compare-growth = Doppelte Stellenzahl: Aufwand mal { $factors }.
compare-agree = Probe: Alle Verfahren liefern dasselbe. Nur der Weg ist verschieden.
compare-agree-on = Probe: Alle Verfahren liefern { $answer }. Nur der Weg ist verschieden.

## Fragen

compare-ask = Gleich ist ein Verfahren fertig. Welches?
    .idea = Alle durften gleich viel tun. Überlege, welchem am wenigsten fehlt.
    .setup = Sieh dir in der Rechnung die letzte Zeile jedes Verfahrens an.
compare-slip = Dieses braucht noch länger. Sein Endstand: { $cost }.
compare-tip-decided = Der Sieger steht fest. ↓ springt zum nächsten Zieleinlauf.

## Das Programm

compare-line-start = t ← 0
    .note = alle starten zugleich
    .why = t ist, was jedes Verfahren tun darf: so viele Operationen oder Schritte.
compare-line-test = solange eines noch läuft:
    .yes = noch nicht fertig: { $count }
    .no = alle sind fertig
    .why = Wer sein Ergebnis hat, wartet nur noch auf die anderen.
compare-line-tick = t ← t + ein wenig
    .note = t war { $was }, jetzt { $t }
    .why = Dauert es lange, wächst t in großen Schritten, hält aber an jedem Ziel.
compare-line-advance = lass jedes bis t arbeiten
    .note = jedes durfte { $t }
    .why = Jedes macht in seiner eigenen Lektion weiter, solange sein Aufwand höchstens t ist.
compare-line-compare = vergleiche die Ergebnisse
    .note = alle sind geprüft
    .why = Jedes Ergebnis wird mit dem des üblichen Verfahrens verglichen.

## Nebenrechnung

compare-scrap-agrees = Dieses Verfahren liefert das übliche Ergebnis.
compare-scrap-differs = Dieses Verfahren liefert ein anderes Ergebnis.

## Die Begründung

compare-reason-same = Ein fairer Vergleich braucht dieselbe Aufgabe und dasselbe Ergebnis. So ist es hier.
    .why = Die Verfahren unterscheiden sich also nur im Weg.
compare-reason-odd = Ein fairer Vergleich braucht dasselbe Ergebnis, doch „{ $method }“ liefert ein anderes.
    .why = Hat die Aufgabe nur eine Lösung, ist es falsch, und sein Tempo nützt nichts.
compare-reason-work = Wir zählen Operationen, nicht Sekunden. „{ $first }“ ist fertig: { $least }.
    .why = Die Balken zeigen diesen Moment. Eine Anzahl ist auf jedem Computer dieselbe.
compare-reason-size = Diese Verfahren werden an der Größe ihrer Zahlen gemessen, nicht an den Schritten.
    .why = Lange Zahlen machen jede Operation langsam und sind unhandlich.
compare-reason-limits = Das gilt für eine Eingabe. Bei einer anderen kann die Reihenfolge wechseln.
    .why = Auch sind Operationen verschieden schwer. Sieh, wie jede Anzahl mit der Eingabe wächst.
compare-reason-growth = Doppelte Stellenzahl: Aufwand mal { $factors }.
    .why = Die flachste Linie gewinnt am Ende. Was Überträge hinzufügen, zeigt das Bild nicht.
compare-reason-ask = Ein Verfahren braucht bei dieser Eingabe weniger als ein anderes. Was folgt daraus?
    .idea = Wie viele Eingaben wurden probiert?
    .right = Nur, dass es bei dieser Eingabe weniger braucht.
    .right-why = Für mehr muss man wissen, wie der Aufwand mit der Eingabe wächst.
    .wrong = Dass es bei jeder Eingabe weniger braucht.
    .wrong-why = Dividieren gewinnt bei 1071 und 1029 weit, bei 89 und 55 aber kaum.
    .other = Dass sein Ergebnis das richtige ist.
    .other-why = Das fehlerhafte Sieb streicht am seltensten und ist falsch.
