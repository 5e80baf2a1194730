command-factor = Die Primfaktoren vieler Zahlen ausgeben.
    .examples =
        numstep factor 12 17 330 --result
        numstep factor --from 2 --to 100
        numstep primes 100 | numstep factor
command-primes = Die Primzahlen eines Bereichs auflisten oder zählen.
    .examples =
        numstep primes 100
        numstep primes 1000 2000
        numstep primes 1e9 --count

setting-factor-from = Die erste Zahl eines Bereichs, der zerlegt wird (2)
setting-factor-to = Die letzte Zahl eines Bereichs, der zerlegt wird
setting-primes-count = Nur die Anzahl ausgeben
setting-primes-sieve = Zum Zählen jede Zahl sieben, statt Meissels Formel zu nutzen
setting-primes-threads = Höchstens N Threads verwenden (alle, die zugleich laufen können)

numbers-format = Diese Liste gibt es nur als text oder json.
numbers-backwards = Der Bereich läuft rückwärts. Nenne die kleinere Zahl zuerst: { $to } vor { $from }.
primes-count-too-far = Primzahlen werden bis 10¹⁸ gezählt. Darüber wird ein Bereich gesiebt und darf 10¹⁵ breit sein.
numbers-no-end = Ein Bereich braucht ein Ende, etwa --to 100.
numbers-range-and-input = Gib entweder Zahlen an oder einen Bereich mit --from und --to, nicht beides.
numbers-line = Zeile { $line }
numbers-spaces = „{ $text }“ wird als mehrere Zahlen gelesen. Soll es eine sein, lass die Leerzeichen weg.
numbers-long-line = Diese Zeile ist zu lang. Die Grenze liegt bei { $limit } Zeichen.
numbers-unreadable = Die Eingabe lässt sich nicht lesen: { $reason }.
