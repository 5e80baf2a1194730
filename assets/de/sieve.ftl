lesson-sieve = Sieb des Eratosthenes
    .summary = Alle Primzahlen bis zu einer Grenze finden, indem man streicht, was keine sein kann.
    .cost = Das Sieb kommt ganz ohne Division aus und besucht jede Zahl nur wenige Male, insgesamt etwa n · ln ln n Besuche. Dafür braucht es Platz: eine Markierung je Zahl.
    .history = Eratosthenes leitete im 3. Jahrhundert v. Chr. die Bibliothek von Alexandria und bestimmte den Erdumfang. Die Primzahlen gehen seinem Sieb nie aus, wie Euklid gezeigt hatte: Multipliziere beliebige Primzahlen und addiere 1. Das Ergebnis lässt bei jeder von ihnen den Rest 1, seine Primfaktoren sind also neu.

sieve-method-school = von Hand

sieve-example-classic = Bis hundert
sieve-example-small = Ein kurzes Sieb
sieve-example-square = Bis zu einer Quadratzahl
sieve-example-large = Bis vierhundert

sieve-answer = Primzahlen bis { $last }: { $count }
sieve-too-long = Schritt für Schritt geht ein Sieb bis { $limit }. Für ein längeres hänge --result an.
sieve-only-counted = Dieses Sieb reicht bis { $limit }. Weiter zählt „primes { $last } --count“.
sieve-legend-prime = Primzahl
sieve-legend-struck = { " " }gestrichen
sieve-legend-free = noch frei


## Erklärungen

sieve-intro = Welche der Zahlen bis { $last } sind Primzahlen?
    .why = Eine Primzahl hat genau zwei Teiler, 1 und sich selbst. Frei ist, was weder gestrichen noch unterstrichen ist.
sieve-one = Streiche { $one }: Sie ist keine Primzahl.
    .why = Sie hat nur einen Teiler, eine Primzahl hat genau zwei.
sieve-underline = { $p } ist die erste freie Zahl. Unterstreiche sie: Sie ist eine Primzahl.
    .why = Keine kleinere Primzahl hat sie gestrichen. Ihre Teiler sind nur 1 und { $p }.
sieve-underline-enough = Unterstreiche { $p }. Zu streichen ist nichts, denn { $p }² = { $square } ist größer als { $last }.
    .why = Vielfache darunter sind schon gestrichen. Jede freie Zahl ist jetzt prim.
sieve-underline-idle = Unterstreiche { $p }.
    .why = Keine kleinere Primzahl hat sie gestrichen, und sie selbst streicht nichts.
sieve-strike = Streiche { $number } = { $p } · { $k }.
sieve-summary-one = Zuerst wird die 1 gestrichen: Sie hat nur einen Teiler und ist deshalb keine Primzahl.
sieve-summary = { $p } ist die erste freie Zahl, also eine Primzahl, und streicht ihre Vielfachen, die noch stehen: { $multiples }.
sieve-summary-enough = { $p } hat nichts mehr zu streichen, denn { $p }² = { $square } ist größer als { $last }. Alle noch freien Zahlen sind also Primzahlen.
sieve-why-multiple = Sie hat außer 1 und sich selbst den Teiler { $p } und ist daher keine Primzahl.
sieve-why-square = Beginne bei { $p } · { $p }: Kleinere Vielfache von { $p } haben einen kleineren Faktor.
sieve-why-passed = Das ist das nächste freie Vielfache von { $p }. Die { $passed } fiel schon bei der { $earlier } weg.
sieve-why-last = Das war bis { $last } das letzte Vielfache von { $p }, das noch frei war.
sieve-end = Keine Zahl ist mehr frei. Bis { $last } gibt es { $count } { $count-count ->
        [one] Primzahl
       *[other] Primzahlen
    }.
    .why = Probe: { $count } unterstrichen und { $struck } gestrichen, zusammen { $last }.
sieve-end-none = Bis { $last } gibt es keine Primzahl.
    .why = Die erste Primzahl ist 2.

## Wer hat diese Zahl gestrichen?

sieve-who-struck = { $n } wurde von der { $p } gestrichen, denn { $n } = { $p } · { $k }.
    .why = Jede Zahl wird von ihrem kleinsten Primfaktor gestrichen: Er ist zuerst dran.
sieve-who-one = Die 1 wurde gleich zu Beginn gestrichen, von keiner Primzahl.
    .why = Sie hat nur einen Teiler, eine Primzahl hat zwei.
sieve-who-prime = Niemand hat { $n } gestrichen: Sie ist eine Primzahl.
    .why = Alle kleineren Primzahlen waren an der Reihe, und keine teilt sie.
sieve-who-free = { $n } ist noch frei.
    .why = Entweder streicht eine Primzahl sie noch, oder sie kommt selbst an die Reihe.

## Fragen

sieve-ask-underline = Welche Zahl wird als Nächstes unterstrichen?
    .idea = Es ist die erste Zahl, die weder gestrichen noch unterstrichen ist.
    .setup = Gehe von { $before } aus weiter und überspringe alle gestrichenen Zahlen.
sieve-slip-one = 1 ist keine Primzahl, denn sie hat nur einen Teiler. Sie ist schon gestrichen.
sieve-slip-struck = Diese Zahl ist gestrichen. Sie ist also keine Primzahl.
sieve-ask-strike = Welches Vielfache von { $p } streichst du jetzt?
    .idea = Es ist das erste Vielfache von { $p } nach { $p } selbst, das noch frei ist.
    .setup = Zähle von { $before } aus um { $p } weiter.
sieve-strike-line = { $p } streicht { $number }
sieve-slip-prime = { $p } selbst ist eine Primzahl und bleibt. Gestrichen werden nur größere Vielfache.
sieve-slip-again = Das ist ein Vielfaches, aber schon gestrichen. Suche eines, das noch frei ist.
sieve-slip-skipped = Das ist ein Vielfaches von { $p }, aber ein kleineres ist noch frei.
sieve-row-enough = { $p }² > { $last }: fertig

cost-strikes = { $count } { $count-count ->
        [one] Streichung
       *[other] Streichungen
    }

## Der Algorithmus

sieve-line-one = streiche 1
    .note = 1 ist gestrichen
    .why = 1 hat nur einen Teiler und ist daher keine Primzahl.
sieve-line-any-free = solange eine frei ist:
    .yes = es gibt noch eine freie
    .no = keine ist frei, also Schluss
    .why = Frei ist eine Zahl, die weder gestrichen noch unterstrichen ist.
sieve-line-underline = unterstreiche sie: p
    .note = die erste freie ist { $p }
    .why = Keine kleinere Primzahl hat sie gestrichen, also ist sie prim. Sie heißt p.
sieve-line-square = m ← p · p
    .note = { $p } · { $p } = { $m }
    .why = m läuft durch die Vielfachen von p. Kleinere hat schon ein kleinerer Faktor gestrichen.
sieve-line-within = solange m ≤ n:
    .yes = { $m } ≤ { $n }, also weiter
    .no = { $m } > { $n }, also ist { $p } fertig
    .why = Die Liste endet bei n = { $n }.
sieve-line-strike = streiche m, wenn frei
    .yes = streiche { $m }
    .no = { $m } ist schon gestrichen
    .why = Sie ist ein Vielfaches von { $p }, also keine Primzahl.
sieve-line-next = m ← m + p
    .note = { $was } + { $p } = { $m }
    .why = Das nächste Vielfache von { $p } liegt { $p } weiter. Dividieren muss man nicht.
sieve-line-return = gib alle p zurück
    .note = { $count } unterstrichen
    .why = Das sind die Primzahlen bis { $n }.

## Die Begründung

sieve-reason-caption = { $number } als Produkt, von einem Faktor bis zum anderen
sieve-reason-struck = Keine Primzahl wird gestrichen, sondern nur Produkte wie { $struck } = { $p } · { $k }.
    .why = Aber könnte eine Zahl stehen bleiben, die keine Primzahl ist?
sieve-reason-line-struck = Gestrichenes ist nicht prim.
sieve-reason-pairs = Was größer als 1 und nicht prim ist, ist ein Produkt kleinerer Zahlen. Nimm { $sample }.
    .why = Wächst der eine Faktor, schrumpft der andere. Sie können nicht beide groß sein.
sieve-reason-root = Einer der beiden ist höchstens { $root }, bei jeder solchen Zahl bis { $last }.
    .why = Wären beide { $bound } oder mehr, wäre das Produkt mindestens { $bound } · { $bound } = { $square }.
sieve-reason-line-root = Jedes Produkt hat einen Faktor bis { $root }.
sieve-reason-enough = Dieser Faktor ist Vielfaches einer Primzahl bis { $root }, also einer von { $listed }.
    .why = Sie streicht die Zahl. Alles, was noch steht, ist also prim, etwa { $idle }.
sieve-reason-line-free = Was bleibt, ist also prim.
sieve-reason-square = Aus demselben Grund kann { $p } bei { $p } · { $p } = { $square } beginnen.
    .why = Bei einem kleineren Vielfachen ist der andere Faktor unter { $p }. Es ist schon weg.
sieve-reason-line-square = p beginnt bei p · p.
sieve-reason-ask = Warum ist bis { $last } nichts mehr zu streichen, wenn { $p } fertig ist?
    .idea = Wie groß kann der kleinere Faktor eines Produkts sein?
    .right = Jedes Produkt dort hat einen Primfaktor bis { $p }.
    .right-why = Das erste ohne einen solchen Faktor ist { $idle } · { $idle } = { $square }, jenseits der Liste.
    .wrong = Größere Primzahlen haben in der Liste keine Vielfachen.
    .wrong-why = Das können sie, etwa 2 · { $idle }. Aber die sind schon gestrichen.
    .other = Nach { $p } kommen nur noch Primzahlen.
    .other-why = Viele sind keine. Die hat schon eine kleinere Primzahl gestrichen.
sieve-column-prime = prim
sieve-column-struck = gestrichen
sieve-column-multiples = Vielfache
