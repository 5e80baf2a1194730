lesson-cf = Kettenbrüche
    .summary = Eine Zahl als Bruch im Bruch schreiben und die besten Näherungsbrüche finden.
    .cost = Jedes Glied kostet eine Division. Die Nenner wachsen mindestens so schnell wie die Fibonacci-Zahlen, und bei den meisten Zahlen bringt jedes Glied etwa eine Stelle. Die Periode steht in runden Klammern; die von √n kann mehr als √n Glieder haben.
    .history = Bombelli berechnete 1572 mit solchen Brüchen Wurzeln, Huygens wählte mit ihnen die Zahnräder eines Planetariums. Euler fand 1737 die Glieder von e, und Lagrange bewies 1770, dass quadratische Irrationalzahlen eine Periode haben. Zu Chongzhi kannte 355/113 für π schon im 5. Jahrhundert.

setting-cf-terms = Höchstens N Glieder (12, wenn sie weder enden noch periodisch sind)

cf-example-fraction = Ein Bruch
cf-example-pi = π: 22/7 und 355/113
cf-example-year = Schaltjahre
cf-example-root = Eine Wurzel mit Periode
cf-example-golden = Der Goldene Schnitt
cf-example-e = Das Muster in e
cf-example-negative = Eine negative Zahl

cf-error = Fehler etwa

cf-too-many-terms = Bis zur Grenze von { $limit } Gliedern für eine Zahl dieser Länge kommt weder ein Ende noch eine volle Periode. Verlange nur die ersten, etwa mit --terms 20.
cf-too-many-inexact = Bei einer Zahl, von der man nur Stellen kennt, darf --terms höchstens { $limit } sein.
cf-unsettled = Auch Tausende von Stellen legen das nächste Glied nicht fest. Vielleicht ist die Zahl genau ein Bruch, doch das können Stellen nicht beweisen.
cf-from-period = Der periodische Teil y enthält sich selbst. Ausgerechnet gibt das { $equation } und so diese Wurzel.

## Erklärungen

cf-intro-fraction = Schreibe x = { $x } als Bruch im Bruch, mit 1 in jedem Zähler.
cf-intro-real = Welche einfachen Brüche kommen x = { $x } am nächsten?
cf-intro-year = Ein Jahr hat { $days } Tage. Jeder Bruch nahe daran ist eine Schaltregel.

cf-term = { $split }. Der Kehrwert des Rests ist { $next }.
cf-last-term = { $name } = { $a } ist eine ganze Zahl, es bleibt also kein Rest.
cf-why-below = Der Näherungsbruch ist p/q = { $convergent }, etwa { $error } zu klein.
cf-why-above = Der Näherungsbruch ist p/q = { $convergent }, etwa { $error } zu groß.
cf-why-floor = Runde ab, nicht zur 0 hin: So sind der Rest und alle weiteren Glieder positiv.
cf-why-leap = { $leaps-count ->
        [0] Ganz ohne Schalttage
        [one] Mit { $leaps } Schalttag in { $years } Jahren, wie bei Cäsar,
       *[other] Mit { $leaps } Schalttagen in { $years } Jahren
    } liegt man nach { $drift } Jahren 1 Tag daneben.

cf-end-exact = { $statement }. Das ist die Kurzform für den Bruch im Bild.
    .why = Bei jedem Bruch enden die Glieder, denn sie sind die Quotienten bei Euklid.
cf-end-year = { $statement }: Jedes p/q ist eine Schaltregel.
    .why = Unsere 97 Schalttage in 400 Jahren sind bequem, doch 8 in 33 wären genauer.
cf-end-periodic = { $end } ist wieder { $start }. Die Glieder in Klammern kehren ewig wieder: { $statement }.
    .why = Sie enden nie, also ist x kein Bruch. Die Tabelle lässt sich mit ihnen beliebig fortsetzen.
cf-end-enough = { $statement }, und jedes Glied ist sicher.
    .why = Probe: { $check } liegt etwa { $error } daneben.
cf-end-unsettled = { $statement }: Auch Tausende von Stellen legen das nächste Glied nicht fest.
    .why = Vielleicht ist x genau ein Bruch, doch das können Stellen nicht beweisen.

## Fragen

cf-slip-rounded = Dieses a liegt über der Zahl. Hier wird immer abgerundet.
cf-slip-truncated = Dieses a liegt über der Zahl. Unter 0 führt Abrunden von der 0 weg.
cf-slip-no-term = Multipliziere den letzten Zähler und Nenner erst mit dem Glied.
cf-slip-order = Das Glied ist Faktor beim letzten Bruch, nicht beim vorletzten.
cf-rationalise = Ganzer Teil, Rest und Kehrwert
cf-gap = Lücke
cf-miss = Fehler
cf-idea = Spalte den ganzen Teil a ab, bilde den Kehrwert des Rests und wiederhole. Wer früher aufhört, erhält einen Näherungsbruch p/q.
cf-why-first = Neues p = a · letztes p + vorletztes p, und q ebenso: { $convergent }.
cf-why-last = Das letzte p/q ist x selbst: { $convergent }.
cf-ask-row = Schreibe die Zeile zu { $name } = { $x }: den ganzen Teil a, dann p und q.
    .idea = Runde für a ab. Dann ist p gleich a mal letztes p plus vorletztes, und q ebenso.
    .setup = a = { $a }, p = { $p } und q = { $q }.
cf-ask-rest = Spalte von { $name } = { $x } den ganzen Teil a ab und bilde den Kehrwert des Rests.
    .idea = Mach den Nenner rational: Erweitere mit derselben Summe mit anderem Vorzeichen.
    .setup = { $name } = { $near }, der Rest ist also { $rest }. Umdrehen, erweitern, kürzen.
cf-slip-conjugate = Die Summe, mit der du erweiterst, hat das andere Vorzeichen, und sie landet im Zähler.

## Der Algorithmus

cf-line-start = p′, q′, p, q ← 0, 1, 1, 0
    .note = die ersten zwei Zeilen
    .why = p/q ist der letzte Bruch und p′/q′ der vorletzte. Mit diesen Werten wird der erste a/1.
cf-line-test = bis x wiederkehrt oder genügt:
    .yes = weiter
    .no = Schluss
    .why = Kehrt ein Wert von x wieder, dann auch alles, was auf ihn folgte.
cf-line-term = a ← ganzer Teil von x
    .note = a = { $a }
    .why = Das ist die größte ganze Zahl, die nicht über x liegt. Sie heißt Glied.
cf-line-numerator = p, p′ ← a·p + p′, p
    .note = { $a } · { $p_prime } + { $old } = { $p }
    .why = Der neue Zähler entsteht aus den letzten beiden. Der letzte rückt nach p′.
cf-line-denominator = q, q′ ← a·q + q′, q
    .note = { $a } · { $q_prime } + { $old } = { $q }
    .why = Dasselbe für den Nenner. p/q heißt Näherungsbruch.
cf-line-is-whole = wenn x = a: fertig
    .yes = kein Rest bleibt
    .no = ein Rest bleibt
    .why = Der Rest 0 hat keinen Kehrwert.
cf-line-turn = x ← 1/(x − a)
    .note = x = { $x }
    .why = Der Rest liegt zwischen 0 und 1. Sein Kehrwert liegt über 1 und hat wieder einen ganzen Teil.
cf-line-return = gib alle Glieder a zurück
    .note = die Spalte a
    .why = Man schreibt sie als Liste, mit einem Semikolon nach dem ganzen Teil.

## Nebenrechnungen

cf-scrap-estimate = Ein paar Stellen der Wurzel genügen, um den ganzen Teil zu sehen.
cf-scrap-p = Das Glied mal letztes p plus vorletztes p.
cf-scrap-q = Das Glied mal letztes q plus vorletztes q.
cf-scrap-rest = Zieh den ganzen Teil ab.
cf-scrap-swap = Für den Kehrwert tauschen Zähler und Nenner die Plätze.
cf-scrap-digits = Gerechnet wird mit viel mehr Stellen, als zu sehen sind. Kein Glied ist also geraten.
cf-scrap-conjugate = Der Nenner mal { $conjugate } hat keine Wurzel mehr, denn (u − v)(u + v) = u² − v².
cf-scrap-widen = Erweitere also mit { $conjugate } und kürze.

## Die Begründung

cf-reason-exact = Jeder Schritt ist eine exakte Gleichung: { $first } und { $second }.
    .why = Setze ein und vereinfache. Oben stehen dann die letzten beiden p, unten die letzten beiden q.
cf-reason-rule = Setze nun { $third } ein und erweitere mit x₃.
    .why = x₃ bekommt die Faktoren { $p } und { $q }. Das ist die Regel für p und q.
cf-reason-cut = Wer abbricht, lässt 1/{ $rest } weg, als wäre { $rest } unendlich groß.
    .why = Dann zählen in der letzten Zeile nur die Faktoren von { $rest }, und die ergeben { $last }.
cf-reason-between = Ohne den Rest wird sein Nenner kleiner, der darüber also größer, und so weiter.
    .why = Die Brüche liegen also abwechselnd unter und über x. Es liegt zwischen { $last } und { $before }.
cf-reason-close = p·q′ − p′·q ist anfangs ±1. Die Regel addiert a·p·q zu beiden Produkten: Es bleibt ±1.
    .why = Nachbarn unterscheiden sich also um 1/(q·q′), und { $last } weicht um weniger als { $gap } ab.
cf-reason-ask = Das nächste Glied ist sehr groß. Was heißt das für das letzte p/q?
    .idea = Wie groß ist dann der nächste Nenner, und wie groß die Lücke?
    .right = Es liegt sehr nahe bei x.
    .right-why = Das nächste q ist groß, die Lücke also winzig. Bei π folgt auf 355/113 das Glied 292.
    .wrong = Es liegt weit weg von x.
    .wrong-why = Ein großes Glied ist der Kehrwert eines winzigen Rests. Es fiel also wenig weg.
    .other = Gar nichts.
    .other-why = Der Fehler liegt unter 1 durch q mal nächstes q, und das wächst mit dem Glied.
