## How many values

input-empty = Nothing has been entered yet.
input-too-few-values = This needs { $wanted } values, but the input has only { $found }. Put a space or a semicolon between them, as in: { $fitting }
input-too-many-values = This takes no more than { $wanted } values, but the input has { $found }. This would work: { $fitting }
input-one-value-only = This takes only one value, such as { $fitting }. If a space only groups digits, leave it out.

## How a value is written

input-unexpected = “{ $text }” does not fit here. You can use numbers, brackets and + - * / ^ !, as in 2^10 - 1.
input-missing-value = A number is missing here.
input-missing-operator = An operator is missing here. Write a product as 3*4 and a power as x^2.
input-unclosed = This { $text } is never closed.
input-unopened = This { $text } closes a bracket that was never opened.
input-unknown-name = “{ $name }” is not a number. Write numbers in digits, such as 12.
input-misspelt = “{ $name }” is not a known name. Did you mean { $nearest }?
input-malformed-number = { $text } cannot be read as a number. Groups have three digits, as in 1,000,000, and a decimal has one point, as in 2.5.
input-ambiguous = { $text } can be read in two ways. Write { $whole } for the whole number or { $decimal } for the decimal.
input-double-factorial = “!!” can be read in two ways. For the factorial of a factorial, write (3!)!.

## What kind of number it is

input-letter = This needs a number, but { $name } is a letter.
input-not-whole = This needs a whole number, such as 12.
input-decimal-for-whole = { $text } reads as a decimal, but this needs a whole number. If the mark groups thousands, leave it out: { $whole }.
input-not-rational = This needs a whole number, a fraction or a decimal, such as 12, 22/7 or 3.14.
input-not-natural = Factorials and Fibonacci numbers need a whole number from 0 up, as in 5! or fib(30).
input-division-by-zero = This divides by zero, which has no result.
input-negative-root = This root of a negative number is not a real number.
input-too-small = This number is too small. It must be at least { $limit }.
input-too-large = This number is too large. The limit is { $limit }.

## Congruences, vectors and real numbers

input-not-congruence = This needs a congruence, such as 2 mod 3 or x ≡ 2 (mod 3).
input-not-linear = This needs whole numbers and unknowns without powers, as in 3x + 2.
input-two-unknowns = There can be only one unknown here, but there are { $one } and { $other }.
input-term-not-positive = After the first, each term of a continued fraction is at least 1, as in [3; 7, 15].
input-unequal-vectors = All vectors need the same number of entries, as in (1, 0, 2) (3, 5, 6). The first has { $wanted } and this one has { $found }.
input-logarithm-not-positive = Only a positive number has a logarithm, as in log(2).
input-near-zero = A divisor, or the number in a root or a logarithm, cannot be told from zero here. Simplify the expression first.
input-imprecise = This cannot be worked out precisely enough. The limit is { $limit } binary digits.

## Polynomials and other rings

input-mixed-rings = { $name } and { $other } belong to different rings. Use one of them: polynomials (x^2-1), Gaussian integers (2+3i), Eisenstein integers (2+3w) or quaternions (1+2i+3j).
input-not-in-chosen-ring = { $name } does not belong to the chosen ring. Gaussian integers use i, Eisenstein integers w, quaternions i, j and k, and polynomials any other letter.
input-conflicting-ring-options = --ring, --over and --mod each choose a ring. Give only one of them.
input-second-variable = { $name } is a second variable, but over Q or modulo a prime a polynomial can have only one here. Two variables work with --over Z.
input-third-variable = { $name } is a third variable. The limit is two, as in x^2 - y^2.
input-degree-too-high = The degree of this polynomial is too high. The limit is { $limit }.
input-exponent-of-letter = The exponent of a term with a letter must be a whole number from 0 up, as in x^2.
input-division-by-letter = Within a value you can divide only by a number, as in (x+1)/2, not by a term with a letter.
input-fraction-over-integers = Over Z, and so with two variables, every coefficient must be a whole number. Multiply by the common denominator, or use one variable with --over Q.
input-not-invertible = A denominator here is a multiple of { $modulus }. Modulo { $modulus } that is a division by zero.
input-not-lattice-point = In this ring both parts must be whole numbers, as in 2+3{ $name }.
input-not-hurwitz = The four parts of a Hurwitz quaternion are all whole numbers or all halves of odd numbers, as in 1+2i+3j or (1+i+j+3k)/2.
input-modulus-has-factor = The modulus must be a prime, such as 7. This one is a multiple of { $factor }, so there would be no way to divide by { $factor }.
input-modulus-not-prime = The modulus must be a prime, such as 7. This one is not, so there would be no way to divide by its factors.

## Limits

input-too-many-digits = This number is too long. The limit is { $limit } digits.
input-too-deep = This is nested too deeply. The limit is { $limit } levels of brackets, signs and powers.
input-too-long = This input is too long. The limit is { $limit } numbers and symbols.
input-too-many-files = This input names too many files. The limit is { $limit }.
input-too-much-work = Working this out would take too long. The limit for one input is about a second of arithmetic, so use fewer or smaller numbers.

## Files

input-files-not-allowed = A value cannot be read from a file here. Write the number itself.
input-file-name-missing = The name of a file must follow the @, as in @number.txt.
input-file-not-found = There is no file “{ $path }”.
input-file-is-folder = “{ $path }” is a folder, not a file.
input-file-forbidden = You do not have permission to read “{ $path }”.
input-file-unreadable = The file “{ $path }” cannot be read: { $reason }
input-file-too-large = The file is too large. The limit is { $limit } bytes.
input-file-not-one-value = The file must hold exactly one value, but it holds { $found }. To continue a long number on the next line, end the line with \.
input-mixed-encodings = The file is UTF-8, but line { $line } has a character in another encoding. Retype it and save the file again.
input-binary-file = The file holds binary data, not text. Save it as plain text (UTF-8).
input-document-file = The file is a document ({ $format }), not plain text. Save it as plain text (UTF-8).

## Units

input-unit-missing = Give every number its unit, as in { $fitting }, or leave all units out.
input-units-differ = Amounts in { $one } and in { $other } cannot be compared.
input-unit-not-taken = This works on plain numbers. Leave the units out: { $fitting }

## Which of two readings was taken

doubt-one-number = { $typed } is read as one number. For several, write { $other }
doubt-decimal = { $typed } is read as a decimal. For two numbers, write { $other }
doubt-not-grouped = { $typed } is read as a decimal. If the mark groups thousands, write { $other }
doubt-not-mixed = { $typed } is read as two numbers. For a mixed number, write { $other }
doubt-calculation = { $typed } is read as a calculation. For a mixed number, write { $other }
doubt-not-time = { $typed } is read as a division. For a time, add its unit: { $other }
doubt-not-times = In { $typed } the dot is read as a decimal point. For a product, write { $other }
doubt-base-ten = { $typed } is read as one number in base ten. For the other base, write { $other }
doubt-not-bits = { $typed } is not read as bits. For a polynomial, write 0x before hexadecimal digits or 0b before bits.
doubt-power-of-ten = In { $typed } the e is read as “times ten to the power”. For Euler's number, write { $other }
doubt-unit = { $unit } is read as a unit. For polynomials in { $unit }, add --over Z
doubt-bits = Modulo 2 the digits are read as coefficients: 1011 is x³ + x + 1.
doubt-over-q = Over Q, number factors do not count. With them, as at school and over Z, the answer is { $answer }.
doubt-remainder = This is read as a division with remainder. For the inverse, write ^-1 before mod.
doubt-whole-side = All that stands on one side of the division sign is read as if in brackets.
doubt-cut-off = The terms that the dots stand for are left out.
remark-converted = First bring all to the smallest unit: { $conversions }.
remark-decimal = As a decimal: { $decimal }
