lesson-polynomial-inverse = Inverses eines Polynoms
    .summary = Dividieren, wo ein Polynom als 0 gilt: bei komplexen Zahlen, bei Wurzeln und in der Chiffre AES.
    .cost = Der Grad fällt in jeder Zeile, also gibt es höchstens so viele Zeilen, wie der Grad von m angibt. Modulo einer Primzahl bleiben die Zahlen klein. Über Q wachsen die Brüche schnell.
    .history = Cauchy erklärte 1847 die komplexen Zahlen als Polynome modulo x² + 1. Galois hatte 1830 so endliche Körper gebaut. AES von 2001 liest ein Byte als Polynom modulo 2 und verwürfelt es mit seinem Inversen.
polynomial-inverse-example-complex = 1/(1 + i), mit x für i
polynomial-inverse-example-field = Im Körper mit 8 Elementen
polynomial-inverse-example-root = x als dritte Wurzel aus 2
polynomial-inverse-example-none = Kein Inverses
polynomial-inverse-example-aes = Ein Byte von AES
polynomial-inverse-constant = Der Modul muss mindestens den Grad 1 haben, etwa so: inverse x+1 x^2+1.
polynomial-inverse-minus = minus { $q } mal

## Erklärungen

polynomial-inverse-intro = Für welches t lässt t · a beim Teilen durch m den Rest 1? Hier ist a = { $a } und m = { $m }.
    .why = Dieses t ist das Inverse. „≡“ heißt: gleich bis auf ein Vielfaches von m.
polynomial-inverse-table = Beginne eine Tabelle, deren Zeilen t · a ≡ r besagen. Die erste hat r = m und t = 0, die zweite r = a und t = 1.
    .why = Beides stimmt offenbar. Euklids Algorithmus bringt r nun auf eine Zahl herunter.
polynomial-inverse-table-reduced = Beginne eine Tabelle, deren Zeilen t · a ≡ r besagen. Zu t = 0 nimm r = m, zu t = 1 nimm { $rest }.
    .why = Das ist der Rest von a beim Teilen durch m.
polynomial-inverse-row = Teile das vorletzte r durch das letzte: q = { $q }, Rest { $r }.
    .why = Das ist die vorletzte Zeile minus q-mal die letzte. Ebenso wird t = { $t }.
polynomial-inverse-end = r ist 1, also ist sein t das Inverse: { $found }.
    .why = Probe: Das Produkt mit a ist ein Vielfaches von m, plus 1.
polynomial-inverse-end-scaled = r ist die Zahl { $r }. Multipliziere die Zeile mit { $unit }, damit daraus 1 wird. Das Inverse ist { $found }.
    .why = Probe: Das Produkt mit a ist ein Vielfaches von m, plus 1.
polynomial-inverse-none = r ist bei 0 angekommen, also haben a und m den Faktor { $gcd } gemeinsam. Es gibt kein Inverses.
    .why = Jedes r ist ein Vielfaches dieses Faktors, die 1 nicht.

## Fragen

polynomial-inverse-ask = Schreibe die nächste Zeile: ihr t, dann ihr r.
    .idea = Teile das vorletzte r durch das letzte. Der Rest ist das neue r, und der Quotient ist { $q }.
    .setup = t = { $sum }.
polynomial-inverse-ask-end = r ist jetzt eine Zahl. Wie lautet das Inverse?
    .idea = Die rechte Seite muss 1 werden.
    .setup = Teile { $t } durch { $r }.
polynomial-inverse-slip-unscaled = Das ergibt { $r }, nicht 1. Teile es durch { $r }.

## Der Algorithmus

polynomial-inverse-line-table = r₀, t₀, r₁, t₁ ← m, 0, a mod m, 1
    .note = zwei Zeilen
    .why = Index 0 ist die vorletzte, 1 die letzte Zeile.
polynomial-inverse-line-test = solange r₁ keine Zahl ist:
    .yes = also weiter
    .no = r₁ ist { $r1 }
    .why = Der Grad von r fällt in jeder Zeile, also kommt r bei einer Zahl an.
polynomial-inverse-line-quotient = q ← Quotient von r₀ durch r₁
    .note = { $q }
    .why = Zieht man r₁ q-mal ab, bleibt ein kleinerer Grad, als r₁ ihn hat.
polynomial-inverse-line-r = r₀, r₁ ← r₁, r₀ − q·r₁
    .note = { $r1 }
    .why = Das neue r ist der Rest dieser Division.
polynomial-inverse-line-t = t₀, t₁ ← t₁, t₀ − q·t₁
    .note = { $t1 }
    .why = Was mit einer Seite von t · a ≡ r geschieht, geschieht auch mit der anderen.
polynomial-inverse-line-fail = wenn r₁ = 0: kein Inverses
    .yes = r₁ ist 0
    .no = { $r1 } ≠ 0
    .why = Beim Rest 0 ist r₀ ein gemeinsamer Faktor von a und m.
polynomial-inverse-line-return = gib t₁ : r₁ zurück
    .note = { $inverse }
    .why = Teilt man die Zeile durch r₁, steht rechts 1. Modulo p multipliziert man mit dem Inversen von r₁.

## Die Begründung

polynomial-inverse-reason-start = Die ersten beiden Zeilen stimmen: m gilt als 0, und 1 · a ist a.
    .why = Gesucht ist eine wahre Zeile, in der rechts 1 steht.
polynomial-inverse-reason-rows = Eine wahre Zeile minus ein Vielfaches einer anderen ist wieder wahr.
    .why = Jede weicht nur um ein Vielfaches von m ab, also auch ihre Differenz.
polynomial-inverse-reason-falls = Als Vielfaches dient der Quotient, also wird die rechte Seite zum Rest.
    .why = Sein Grad wird jedes Mal kleiner. Das geht nicht ewig, also muss eine Zahl kommen.
polynomial-inverse-reason-number = Hier ist die Zahl nicht 0, also kann man die ganze Zeile durch sie teilen.
    .why = Dann steht rechts 1 und links das Inverse.
polynomial-inverse-reason-shared = Hier ist die Zahl 0, denn { $gcd } teilt sowohl a als auch m.
    .why = Es teilt dann jedes t · a abzüglich jedes Vielfachen von m. Nichts davon ist also 1.
polynomial-inverse-reason-ask = Welches Polynom hat modulo x² − 1 kein Inverses?
    .idea = x² − 1 = (x − 1)(x + 1).
    .right = x + 1
    .right-why = Es ist ein Faktor des Moduls, also ist jedes r ein Vielfaches davon.
    .wrong = x
    .wrong-why = x · x ist um 1 größer als der Modul, also ist x sein eigenes Inverses.
    .other = x + 2
    .other-why = Es hat mit dem Modul keinen Faktor gemeinsam, also endet die Tabelle bei einer Zahl ungleich 0.
