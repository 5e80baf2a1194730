command-factor = Print the prime factors of many numbers.
    .examples =
        numstep factor 12 17 330 --result
        numstep factor --from 2 --to 100
        numstep primes 100 | numstep factor
command-primes = List or count the primes in a range.
    .examples =
        numstep primes 100
        numstep primes 1000 2000
        numstep primes 1e9 --count

setting-factor-from = The first number of a range to factor (2)
setting-factor-to = The last number of a range to factor
setting-primes-count = Print only how many there are
setting-primes-sieve = Count by sieving every number, not by Meissel's formula
setting-primes-threads = Use at most N threads (all that can run at once)

numbers-format = This list is printed as text or json only.
numbers-backwards = The range runs backwards. Put the smaller number first: { $to } before { $from }.
primes-count-too-far = Primes are counted up to 10¹⁸. Beyond that a range is sieved, and may be 10¹⁵ wide.
numbers-no-end = A range needs an end, such as --to 100.
numbers-range-and-input = Give either numbers or a range with --from and --to, not both.
numbers-line = line { $line }
numbers-spaces = “{ $text }” is read as several numbers. If it is one, leave out the spaces.
numbers-long-line = This line is too long. The limit is { $limit } characters.
numbers-unreadable = The input cannot be read: { $reason }.
