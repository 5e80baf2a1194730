lesson-multiply = Long multiplication
    .summary = A product is the area of a rectangle. Cut it at the places, and add up the pieces.
    .cost = Every digit of one factor meets every digit of the other. Two numbers of n digits take n² digit products, so twice the digits cost four times as much. For a million digits that is a million million products.
    .history = The method needs place value. It came with the Indian numerals through Arabic books to Europe, where Fibonacci taught it in 1202. Until 1960 nobody knew a way whose work grows more slowly.
multiply-method-school = as at school
multiply-example-two = Two digits each
multiply-example-four = Four digits each
multiply-example-zero = Zeros in the middle
multiply-example-negative = A negative factor
multiply-too-long = To step through, a factor may have { $limit } digits. --result multiplies longer ones.
multiply-cost = { $count } { $count-count ->
        [one] digit product
       *[other] digit products
    }
multiply-carry = carry { $tens }
multiply-with-carry = { $times } + carry
multiply-sum = the sum

## Narration

multiply-intro = What is { $task }?
multiply-intro-signs = What is { $task }? Leave the signs for the end.
multiply-idea = It is the area of this rectangle. Cut at the places, each piece needs only the times table.
multiply-digit = { $sum }. Write { $last }.
multiply-digit-carry = { $sum }. Write { $last } and carry { $tens }.
multiply-why-piece = With their places, these digits stand for the piece { $piece }.
multiply-why-carried = This is the piece { $piece }. The carry { $carry } belongs to the same place.
multiply-row = Any last carry goes in front, and the row is done: { $statement }.
    .why = The digit { $d } stands for { $part }, so the row gets { $zeros } { $zeros-count ->
        [one] zero
       *[other] zeros
    } at its end.
multiply-row-ones = Any last carry goes in front, and the row is done: { $statement }.
    .why = This digit counts ones, so no zero is added.
multiply-row-zero = The row of a digit 0 is 0.
    .why = Its strip has no height. On paper you may leave it out.
multiply-end = Add the rows: { $statement }.
    .why = Together the strips are the whole rectangle. It took { $cost }.
multiply-saved = It took { $cost }, where the school method takes { $school }.
multiply-no-gain = It took { $cost }, the school method { $school }. The gain comes when both factors are long.
multiply-tip-quicker = m shows two ways that are quicker on long numbers.

## Questions

multiply-ask-digit = What do the next two digits come to?
    .idea = Multiply first. Then add what was carried, if anything.
    .setup = Work out { $d } · { $e } + { $carry }.
multiply-slip-carry = The carry { $carry } is missing.
multiply-slip-early = The carry is added after multiplying, not before.
multiply-ask-row = What is the finished row?
    .idea = Put the last carry in front of the digits that you wrote.
    .setup = The place of the digit adds { $zeros } { $zeros-count ->
        [one] zero
       *[other] zeros
    }.
multiply-slip-zeros = The zeros are missing: this { $d } stands for { $part }.

## The listing

multiply-line-rows = for each digit d of b:
    .note = d = { $d }
    .why = The digits of the second factor are taken from the left. Each gets a row.
multiply-line-clear = c ← 0
    .note = no carry yet
    .why = c is the carry: the tens that did not fit into the last place.
multiply-line-digits = for each digit e of a:
    .note = e = { $e }
    .why = These are taken from the right, because a carry moves to the left.
multiply-line-product = t ← d · e + c
    .note = { $d } · { $e } + { $c } = { $t }
    .why = One product from the times table, and the carry.
multiply-line-write = write ones; c ← tens
    .note = write { $last }, carry { $c }
    .why = A place holds one digit. Ten of this place are one of the next.
multiply-line-row = write c; add zeros
    .note = the row is { $row }
    .why = The row gets one zero for each digit that follows d in b.
multiply-line-add = add the rows
    .note = the sum is { $sum }
    .why = Each row is one strip of the rectangle.
multiply-line-sign = if the signs differ: negate
    .yes = it is negative
    .no = both are negative
    .why = One negative factor makes the product negative, and a second undoes that.

## Scrap paper

multiply-scrap-table = From the times table. The carry is added to it.
multiply-scrap-zeros = Each zero moves all the digits one place to the left.
multiply-scrap-add = Add the next row, ones under ones and tens under tens.

## The reason

multiply-reason-area = A rectangle of { $b } rows of { $a } squares holds their product.
    .why = Cut both sides into what their digits stand for. No square is lost.
multiply-reason-piece = Each piece is one digit times another, with zeros.
    .why = This one is { $d } · { $e }, and the { $zeros } zeros of its two sides follow.
multiply-reason-row = A row of the working adds up the pieces of one strip.
    .why = Each piece has one zero more than the one on its right. Carrying adds them as you go.
multiply-reason-whole = The strips fill the rectangle, so the rows add up to the product.
    .why = Every piece is counted once: one for each pair of digits.
multiply-reason-ask = Both factors get twice as many digits. How many pieces are there then?
    .idea = Count the strips, and the pieces in a strip.
    .right = Four times as many.
    .right-why = There are twice as many strips, and each has twice as many pieces.
    .wrong = Twice as many.
    .wrong-why = That holds if only one factor grows.
    .other = A hundred times as many.
    .other-why = The pieces count pairs of digits, not squares.
