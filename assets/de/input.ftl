## How many values

input-empty = Du hast noch nichts eingegeben.
input-too-few-values = Hier sind { $wanted } Werte nötig, die Eingabe enthält aber nur { $found }. Trenne sie mit Leerzeichen oder Semikolon, etwa so: { $fitting }
input-too-many-values = Hier sind höchstens { $wanted } Werte möglich, die Eingabe enthält aber { $found }. So würde es gehen: { $fitting }
input-one-value-only = Hier ist nur ein Wert möglich, etwa { $fitting }. Gliedert ein Leerzeichen nur die Ziffern, dann lass es weg.

## How a value is written

input-unexpected = „{ $text }“ passt hier nicht. Erlaubt sind Zahlen, Klammern und + - * / ^ !, etwa 2^10 - 1.
input-missing-value = Hier fehlt eine Zahl.
input-missing-operator = Hier fehlt ein Rechenzeichen. Schreibe ein Produkt als 3*4 und eine Potenz als x^2.
input-unclosed = Zu diesem { $text } fehlt das schließende Gegenstück.
input-unopened = Zu dieser Klammer { $text } fehlt die öffnende.
input-unknown-name = „{ $name }“ ist keine Zahl. Schreibe Zahlen mit Ziffern, etwa 12.
input-misspelt = „{ $name }“ ist kein bekannter Name. Meintest du { $nearest }?
input-malformed-number = { $text } lässt sich nicht als Zahl lesen. Zifferngruppen sind dreistellig wie in 1.000.000, und eine Dezimalzahl hat nur ein Komma wie in 2,5.
input-ambiguous = { $text } lässt sich auf zwei Arten lesen. Schreibe { $whole } für die ganze Zahl oder { $decimal } für die Dezimalzahl.
input-double-factorial = „!!“ lässt sich auf zwei Arten lesen. Die Fakultät einer Fakultät schreibst du so: (3!)!.

## What kind of number it is

input-letter = Hier ist eine Zahl nötig, { $name } ist aber ein Buchstabe.
input-not-whole = Hier ist eine ganze Zahl nötig, etwa 12.
input-decimal-for-whole = { $text } gilt als Dezimalzahl, hier ist aber eine ganze Zahl nötig. Soll das Zeichen Tausender trennen, lass es weg: { $whole }.
input-not-rational = Hier ist eine ganze Zahl, ein Bruch oder eine Dezimalzahl nötig, etwa 12, 22/7 oder 3,14.
input-not-natural = Für Fakultäten und Fibonacci-Zahlen ist eine ganze Zahl ab 0 nötig, etwa 5! oder fib(30).
input-division-by-zero = Hier wird durch null geteilt. Das ist nicht definiert.
input-negative-root = Diese Wurzel aus einer negativen Zahl ist keine reelle Zahl.
input-too-small = Diese Zahl ist zu klein. Sie muss mindestens { $limit } sein.
input-too-large = Diese Zahl ist zu groß. Die Grenze liegt bei { $limit }.

## Congruences, vectors and real numbers

input-not-congruence = Hier ist eine Kongruenz nötig, etwa 2 mod 3 oder x ≡ 2 (mod 3).
input-not-linear = Hier sind ganze Zahlen und Unbekannte ohne Potenzen nötig, etwa 3x + 2.
input-two-unknowns = Hier darf es nur eine Unbekannte geben, es gibt aber { $one } und { $other }.
input-term-not-positive = Nach dem ersten ist jedes Glied eines Kettenbruchs mindestens 1, etwa so: [3; 7, 15].
input-unequal-vectors = Alle Vektoren brauchen gleich viele Einträge, etwa (1, 0, 2) (3, 5, 6). Der erste hat { $wanted }, dieser hat { $found }.
input-logarithm-not-positive = Nur positive Zahlen haben einen Logarithmus, etwa log(2).
input-near-zero = Ein Divisor oder die Zahl in einer Wurzel oder einem Logarithmus lässt sich hier nicht von null unterscheiden. Vereinfache den Term zuerst.
input-imprecise = Das lässt sich nicht genau genug berechnen. Die Grenze liegt bei { $limit } Binärstellen.

## Polynomials and other rings

input-mixed-rings = { $name } und { $other } gehören zu verschiedenen Ringen. Bleibe bei einem: Polynome (x^2-1), gaußsche Zahlen (2+3i), Eisenstein-Zahlen (2+3w) oder Quaternionen (1+2i+3j).
input-not-in-chosen-ring = { $name } gehört nicht zum gewählten Ring. Gaußsche Zahlen verwenden i, Eisenstein-Zahlen w, Quaternionen i, j und k, Polynome jeden anderen Buchstaben.
input-conflicting-ring-options = --ring, --over und --mod legen jeweils einen Ring fest. Gib nur eine dieser Optionen an.
input-second-variable = { $name } ist eine zweite Variable. Über Q oder modulo einer Primzahl ist hier nur eine möglich, zwei gehen mit --over Z.
input-third-variable = { $name } ist eine dritte Variable. Möglich sind höchstens zwei, etwa x^2 - y^2.
input-degree-too-high = Der Grad dieses Polynoms ist zu hoch. Die Grenze liegt bei { $limit }.
input-exponent-of-letter = Der Exponent eines Terms mit Buchstaben muss eine ganze Zahl ab 0 sein, etwa x^2.
input-division-by-letter = Innerhalb eines Werts kannst du nur durch eine Zahl teilen, etwa (x+1)/2, nicht durch einen Term mit Buchstaben.
input-fraction-over-integers = Über Z, also auch bei zwei Variablen, müssen alle Koeffizienten ganze Zahlen sein. Multipliziere mit dem Hauptnenner oder nimm nur eine Variable und --over Q.
input-not-invertible = Ein Nenner ist hier ein Vielfaches von { $modulus }. Modulo { $modulus } ist das eine Division durch null.
input-not-lattice-point = In diesem Ring müssen beide Komponenten ganze Zahlen sein, etwa 2+3{ $name }.
input-not-hurwitz = Die vier Komponenten einer Hurwitz-Quaternion sind entweder alle ganz oder alle Hälften ungerader Zahlen, etwa 1+2i+3j oder (1+i+j+3k)/2.
input-modulus-has-factor = Der Modul muss eine Primzahl sein, etwa 7. Dieser ist ein Vielfaches von { $factor }, deshalb könnte man nicht durch { $factor } teilen.
input-modulus-not-prime = Der Modul muss eine Primzahl sein, etwa 7. Dieser ist keine, deshalb könnte man nicht durch seine Faktoren teilen.

## Limits

input-too-many-digits = Diese Zahl ist zu lang. Die Grenze liegt bei { $limit } Stellen.
input-too-deep = Der Term ist zu tief verschachtelt. Die Grenze liegt bei { $limit } Ebenen aus Klammern, Vorzeichen und Potenzen.
input-too-long = Die Eingabe ist zu lang. Die Grenze liegt bei { $limit } Zahlen und Rechenzeichen.
input-too-many-files = Die Eingabe nennt zu viele Dateien. Die Grenze liegt bei { $limit }.
input-too-much-work = Das auszurechnen würde zu lange dauern. Die Grenze für eine Eingabe liegt bei etwa einer Sekunde Rechenzeit. Nimm weniger oder kleinere Zahlen.

## Files

input-files-not-allowed = Hier lässt sich kein Wert aus einer Datei lesen. Schreibe die Zahl selbst hin.
input-file-name-missing = Nach dem @ fehlt der Name einer Datei, etwa @zahl.txt.
input-file-not-found = Die Datei „{ $path }“ gibt es nicht.
input-file-is-folder = „{ $path }“ ist ein Ordner, keine Datei.
input-file-forbidden = Dir fehlt die Berechtigung, „{ $path }“ zu lesen.
input-file-unreadable = Die Datei „{ $path }“ lässt sich nicht lesen: { $reason }
input-file-too-large = Die Datei ist zu groß. Die Grenze liegt bei { $limit } Bytes.
input-file-not-one-value = Die Datei muss genau einen Wert enthalten, sie enthält aber { $found }. Soll eine lange Zahl in der nächsten Zeile weitergehen, beende die Zeile mit \.
input-mixed-encodings = Die Datei ist in UTF-8, doch Zeile { $line } enthält ein Zeichen in anderer Kodierung. Tippe es neu und speichere noch einmal.
input-binary-file = Die Datei enthält Binärdaten, keinen Text. Speichere sie als reinen Text (UTF-8).
input-document-file = Die Datei ist ein Dokument ({ $format }), kein reiner Text. Speichere sie als reinen Text (UTF-8).

## Einheiten

input-unit-missing = Gib jeder Zahl ihre Einheit, etwa { $fitting }, oder lass alle Einheiten weg.
input-units-differ = Größen in { $one } und in { $other } lassen sich nicht vergleichen.
input-unit-not-taken = Hier wird mit reinen Zahlen gerechnet. Lass die Einheiten weg: { $fitting }

## Welche von zwei Lesarten gilt

doubt-one-number = { $typed } wird als eine Zahl gelesen. Für mehrere schreibe { $other }
doubt-decimal = { $typed } wird als Dezimalzahl gelesen. Für zwei Zahlen schreibe { $other }
doubt-not-grouped = { $typed } wird als Dezimalzahl gelesen. Gliedert das Zeichen Tausender, schreibe { $other }
doubt-not-mixed = { $typed } wird als zwei Zahlen gelesen. Für eine gemischte Zahl schreibe { $other }
doubt-calculation = { $typed } wird als Rechnung gelesen. Für eine gemischte Zahl schreibe { $other }
doubt-not-time = { $typed } wird als Division gelesen. Für eine Zeit ergänze die Einheit: { $other }
doubt-not-times = In { $typed } wird der Punkt als Dezimalpunkt gelesen. Für ein Produkt schreibe { $other }
doubt-base-ten = { $typed } wird als eine Zahl im Zehnersystem gelesen. Für die andere Basis schreibe { $other }
doubt-not-bits = { $typed } wird nicht als Bitfolge gelesen. Für ein Polynom schreibe 0x vor Hexadezimalziffern oder 0b vor Bits.
doubt-power-of-ten = In { $typed } heißt das e „mal zehn hoch“. Für die Eulersche Zahl schreibe { $other }
doubt-unit = { $unit } wird als Einheit gelesen. Für Polynome in { $unit } ergänze --over Z
doubt-bits = Modulo 2 werden die Ziffern als Koeffizienten gelesen: 1011 ist x³ + x + 1.
doubt-over-q = Über Q zählen Zahlenfaktoren nicht. Mit ihnen, wie in der Schule und über Z, ergibt sich { $answer }.
doubt-remainder = Das wird als Division mit Rest gelesen. Für das Inverse schreibe ^-1 vor mod.
doubt-whole-side = Alles auf einer Seite des Geteiltzeichens wird gelesen, als stünde es in Klammern.
doubt-cut-off = Die Glieder, für die die Punkte stehen, bleiben weg.
remark-converted = Bringe zuerst alles auf die kleinste Einheit: { $conversions }.
remark-decimal = Als Dezimalzahl: { $decimal }
