lesson-congruence = Lineare Kongruenzen
    .summary = Löse ax ≡ b auf der Uhr: Wie viele gleich lange Sprünge landen auf einem bestimmten Feld?
    .cost = Jedes x zu probieren dauert m Schritte. Den ggT und das Inverse liefert Euklids Algorithmus, und der braucht höchstens fünf Divisionen je Stelle von m.
    .history = Aryabhata löste solche Aufgaben um 499 mit dem „Zerkleinerer“, um Begegnungen von Planeten zu berechnen. Gauß gab ihnen 1801 das Zeichen ≡ und zeigte, dass es so viele Lösungen gibt, wie der ggT angibt, oder keine.
congruence-example-one = Eine Lösung
congruence-example-several = Drei Lösungen
congruence-example-none = Keine Lösung
congruence-example-sides = x auf beiden Seiten
congruence-example-large = Zu viele Felder zum Probieren
congruence-several = Hier wird eine Kongruenz gelöst. Für mehrere zugleich gibt es crt.
congruence-collected = Bringe zuerst { $unknown } nach links und die Zahlen nach rechts, wie bei einer Gleichung.
congruence-answer-none = keine Lösung, denn der ggT { $gcd } teilt { $b } nicht
congruence-spaced = eine Lösung in jedem Abschnitt
clock-every-place = jedes Feld
clock-is-reached = wird erreicht

## Erklärungen

congruence-intro = Für welche { $x } lässt { $a } · { $x } beim Teilen durch { $m } denselben Rest wie { $b }?
    .why = Das besagt „≡“. Auf einer Uhr mit { $m } Feldern führen { $x } Sprünge um { $a } auf { $b }.
congruence-reduce = Ersetze beide Zahlen durch ihre Reste: { $reduced }.
    .why = Volle Runden zu je { $m } ändern nicht, wo ein Sprung landet.
congruence-coprime = { $found }, also gibt es auf der Uhr genau eine Lösung.
    .why = Die Sprünge treffen dann jedes Feld einmal, bevor sie zur 0 zurückkehren.
congruence-gcd = { $found }, also erreichen die Sprünge nur Vielfache von { $g }.
    .why = Ist { $b } eines, gibt es { $g } Lösungen, sonst keine.
congruence-none = { $g } teilt { $b } nicht, also gibt es keine Lösung.
    .why = { $division }: Das liegt zwischen zwei erreichbaren Feldern.
congruence-cancel = Teile alle drei Zahlen durch { $g }, auch den Modul: { $cancelled }.
    .why = So bleiben genau die erreichbaren Felder übrig, neu nummeriert.
congruence-any = Modulo 1 passt jede Zahl, also genügt 0 als Inverses.
    .why = Diese Uhr hat nur ein Feld.
congruence-all = Jede ganze Zahl ist eine Lösung, und 0 ist die kleinste.
    .why = Beide Seiten sind immer Vielfache des Moduls.
congruence-invert = Um { $a } loszuwerden, suche das Inverse, durch Probieren oder mit Euklids Tabelle: { $k }.
    .why = { $check }.
congruence-solve = Multipliziere beide Seiten mit { $k }. Links wirkt { $k } · { $a } wie 1, und { $x } bleibt übrig.
    .why = Rechts ist { $division }.
congruence-end-one = Die Lösung ist { $statement }.
    .why = Probe: { $check }.
congruence-end = Addiere immer wieder { $step }. Das gibt alle { $count } Lösungen unter { $m }.
    .why = Probe: { $check }.

## Fragen

congruence-count = Lösungen: { $count }
congruence-ask-count = Wie viele Lösungen gibt es unter { $m }?
    .idea = Die Sprünge erreichen nur Vielfache eines ggT, und jedes davon gleich oft.
    .setup = Bestimme den ggT von { $a } und { $m }. Teilt er { $b }, ist er die Anzahl. Sonst ist sie 0.
congruence-slip-divides = Der ggT ist { $g }, und der teilt { $b } durchaus.
congruence-slip-one = Das gilt beim ggT 1. Hier ist er { $g }, also kommen dieselben Felder { $g }-mal an die Reihe.
congruence-slip-misses = { $g } ist der ggT, aber er teilt { $b } nicht.
congruence-ask-cancel = Kürze mit dem ggT. Was wird aus { $old }?
    .idea = Eine Kongruenz ist eine Gleichung mit einem versteckten Vielfachen des Moduls.
    .setup = Teile jede der drei Zahlen durch { $g }.
congruence-slip-modulus = Auch der Modul wird durch { $g } geteilt. Sonst gehen Lösungen verloren.
congruence-ask-inverse = Wie lautet das Inverse von { $a } modulo { $m }?
    .idea = Gesucht ist ein Vielfaches von { $a }, das um 1 größer ist als ein Vielfaches von { $m }.
    .setup = Probiere { $m } + 1, 2 · { $m } + 1 und so weiter, bis { $a } eine der Zahlen teilt. Teile sie durch { $a }.
congruence-slip-sign = Das landet auf −1. Ziehe es von { $m } ab.
congruence-ask-least = Wie lautet { $x }?
    .idea = Multipliziere beide Seiten mit dem Inversen.
    .setup = Rechne { $k } · { $b } und nimm den Rest beim Teilen durch { $m }.
congruence-slip-inverse = Das ist das Inverse. Multipliziere { $b } damit.
congruence-slip-factor = Multipliziere mit dem Inversen von { $a }, nicht mit { $a } selbst.

## Der Algorithmus

congruence-line-reduce = a, b ← a mod m, b mod m
    .note = jetzt { $a } und { $b }
    .why = Nur auf die Reste kommt es an.
congruence-line-gcd = g ← ggT(a; m)
    .note = g = { $g }
    .why = Sprünge um a und Runden zu m sind Vielfache von g, also auch jedes erreichte Feld.
congruence-line-misses = wenn b mod g ≠ 0: unlösbar
    .yes = { $g } teilt { $b } nicht
    .no = { $g } teilt { $b }
    .why = Die Sprünge erreichen alle Vielfachen von g und sonst nichts.
congruence-line-cancel = a, b, m ← a/g, b/g, m/g
    .note = jetzt { $a }, { $b } und { $m }
    .why = Danach sind a und m teilerfremd, also hat a ein Inverses.
congruence-line-invert = k ← Inverses von a mod m
    .note = k = { $k }
    .why = k · a lässt den Rest 1. Die Multiplikation mit k hebt also a auf.
congruence-line-multiply = x ← k·b mod m
    .note = x = { $x }
    .why = Führen k Sprünge auf 1, dann führen b-mal so viele auf b.
congruence-line-return = gib x, x + m, … zurück (g Stück)
    .note = { $g } Stück
    .why = m weitere Sprünge enden auf demselben Feld, und in den ersten Modul passt das g-mal.
congruence-scrap-reduce = Ziehe Vielfache von { $m } ab oder addiere sie, bis die Zahl unter { $m } liegt und nicht negativ ist.
congruence-scrap-cancel = Jede der drei Zahlen ist ein Vielfaches von { $g }.
congruence-scrap-first-rows = Damit beginnt Euklids Tabelle: 0 Sprünge landen auf dem Modul, 1 Sprung auf dem Faktor.
congruence-scrap-row = Euklid mit den Feldern: { $landing }. Dasselbe mit den Sprungzahlen: { $jumps }.
congruence-scrap-positive = { $m } weitere Sprünge enden auf demselben Feld, und die Anzahl wird positiv.
congruence-scrap-multiply = Die rechte Seite mal das Inverse. Als Nächstes gehen die vollen Runden ab.
congruence-scrap-next = Alle { $step } Sprünge kommt dasselbe Feld wieder.

## Die Begründung

congruence-reason-turns = { $x } Sprünge um { $a }, abzüglich { $turns } voller Runden zu je { $m }, müssen { $b } ergeben.
    .why = Die Kongruenz ist also eine Gleichung in ganzen Zahlen.
congruence-reason-blocks = { $a } und { $m } sind Vielfache von { $g }, also ist die linke Seite immer eines. { $b } ist keines.
    .why = Keine ganzen Zahlen machen beide Seiten gleich.
congruence-reason-multiples = { $a } und { $m } sind Vielfache von { $g }, also ist die linke Seite immer eines.
    .why = Eine Lösung kann es nur geben, weil auch { $b } eines ist.
congruence-reason-cancel = Teile die ganze Gleichung durch { $g }. Dieselben { $x } lösen sie.
    .why = Der Modul steckt in einem Summanden und wird darum auch geteilt.
congruence-reason-inverse = Beim ggT 1 findet Euklid eine Sprungzahl, die auf 1 führt. Hier ist es { $k }.
    .why = Wiederhole diese Sprünge { $b }-mal, dann landest du auf { $b }.
congruence-reason-all = Mal { $a } macht mal { $k } rückgängig. Keine Lösung ging also verloren oder kam hinzu.
    .why = Auf je { $step } Zahlen kommt eine, unter { $m } also { $g }.
congruence-reason-ask = 2x ≡ 4 (mod 10) gilt für x = 2. Für welches x unter 10 noch?
    .idea = Was geschieht beim Kürzen mit dem Modul?
    .right = 7
    .right-why = Kürzen mit 2 gibt x ≡ 2 (mod 5). Tatsächlich ist 2 · 7 = 14.
    .wrong = für keines
    .wrong-why = So scheint es, wenn der Modul 10 bleibt. Er muss auch halbiert werden.
    .other = 4
    .other-why = Die Lösungen liegen 10 : 2 = 5 auseinander, nicht 2.
