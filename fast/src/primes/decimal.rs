//! Numbers as text. The cost is a division and a branch for each digit. So digits are looked up
//! four at a time, copies have a fixed length, and neighbours in a list share all but their last
//! digits.

/// The room that [`write`] needs. It may scribble on what the number does not fill.
pub const ROOM: usize = 24;

const GROUP: u64 = 10_000;

/// The digits of each number below [`GROUP`], with leading zeros.
static GROUPS: [[u8; 4]; GROUP as usize] = {
    let mut groups = [[b'0'; 4]; GROUP as usize];
    let mut index = 0;
    while index < 4 * GROUP as usize {
        let number = index / 4;
        let place = index % 4;
        groups[number][place] += (number / [1000, 100, 10, 1][place] % 10) as u8;
        index += 1;
    }
    groups
};

/// Writes `number` at the start of `out` and gives its length.
#[inline(always)]
pub fn write(out: &mut [u8], number: u64) -> usize {
    if number < GROUP {
        return write_leading_group(out, number);
    }
    let high = number / GROUP;
    let length = if high < GROUP { write_leading_group(out, high) } else { write_long(out, high) };
    out[length..length + 4].copy_from_slice(&GROUPS[(number % GROUP) as usize]);
    length + 4
}

/// The recursion, kept apart so that the common cases can be inlined.
#[inline(never)]
fn write_long(out: &mut [u8], number: u64) -> usize {
    write(out, number)
}

#[inline(always)]
fn write_leading_group(out: &mut [u8], number: u64) -> usize {
    let zeros = usize::from(number < 10) + usize::from(number < 100) + usize::from(number < 1000);
    let digits = u32::from_le_bytes(GROUPS[number as usize]) >> (8 * zeros);
    out[..4].copy_from_slice(&digits.to_le_bytes());
    4 - zeros
}

/// Each number on a line of its own. The text is laid out in `buffer`, which is worth reusing.
pub fn lines<'a>(buffer: &'a mut Vec<u8>, numbers: &[u64]) -> &'a [u8] {
    buffer.resize(buffer.len().max(ROOM * numbers.len()), 0);
    let buffer = buffer.as_mut_slice();
    let mut shared = 0;
    let mut shared_text = [0; ROOM];
    let mut shared_length = 0;
    let mut end = 0;
    for &number in numbers {
        if number / GROUP != shared {
            shared = number / GROUP;
            shared_length = write_long(&mut shared_text, shared);
        }
        let line = &mut buffer[end..end + ROOM];
        let length = if shared == 0 {
            write_leading_group(line, number)
        } else {
            line.copy_from_slice(&shared_text);
            line[shared_length..][..4].copy_from_slice(&GROUPS[(number % GROUP) as usize]);
            shared_length + 4
        };
        line[length] = b'\n';
        end += length + 1;
    }
    &buffer[..end]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_of_every_length_read_as_the_standard_library_writes_them() {
        let powers = (0..20).flat_map(|exponent| [10_u64.pow(exponent) - 1, 10_u64.pow(exponent)]);
        let numbers: Vec<_> =
            (0..GROUP).map(|n| n * 10_001).chain(powers).chain([u64::MAX]).collect();
        for &number in &numbers {
            let mut text = [0; ROOM];
            let length = write(&mut text, number);
            assert_eq!(&text[..length], number.to_string().as_bytes());
        }
        let expected: String = numbers.iter().map(|number| format!("{number}\n")).collect();
        assert_eq!(lines(&mut Vec::new(), &numbers), expected.as_bytes());
    }
}
