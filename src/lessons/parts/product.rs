//! What the three ways to multiply share: the task, the answer, and the product as an area.

use num_traits::{Signed, Zero};

use crate::lessons::prelude::*;
use crate::math::big;
use crate::scene::picture::{Figure, Item, Place, Shade, Window};

/// The school method then takes 160,000 steps.
const MOST_DIGITS: usize = 400;
/// A rectangle that is thinner than this is drawn stretched, which keeps the shares of its parts.
const THINNEST: f64 = 0.5;
/// A part with a smaller share of a side has no room for a label.
const LABELLED_SHARE: f64 = 0.09;
/// So much of the width does one character of a label take on a small screen.
const CHARACTER_SHARE: f64 = 0.035;

pub const TONES: [Tone; 2] = [Tone::Series(0), Tone::Series(1)];

#[derive(Clone)]
pub struct Given(pub [BigInt; 2]);

impl Given {
    pub fn read(request: &Request) -> Result<Self, Refusal> {
        let values: [_; 2] = request.values(NumberKind::Whole)?;
        let factors = [values[0].integer()?, values[1].integer()?];
        match factors.iter().position(|factor| !can_be_stepped(factor)) {
            Some(long) => {
                Err(refuse!("multiply-too-long", limit = MOST_DIGITS).at(values[long].span()))
            }
            None => Ok(Self(factors)),
        }
    }

    pub fn sizes(&self) -> [BigInt; 2] {
        self.0.each_ref().map(BigInt::abs)
    }

    /// From the ones upwards.
    pub fn digits(&self) -> [Vec<u8>; 2] {
        self.0.each_ref().map(|factor| factor.to_radix_le(10).1)
    }

    /// Whether a reason can be shown on these numbers.
    pub fn has_lengths(&self, lengths: std::ops::RangeInclusive<usize>) -> bool {
        self.0.iter().all(|factor| lengths.contains(&big::digit_count(factor)))
    }

    pub fn task(&self) -> Text {
        formula!("{} · {}", self.0[0], self.0[1])
    }

    pub fn opening(&self, idea: Text, picture: Picture, columns: Vec<Column>) -> Opening {
        let task = self.task();
        let what = match self.0.iter().any(BigInt::is_negative) {
            true => say!("multiply-intro-signs", task),
            false => say!("multiply-intro", task),
        };
        let narration = Narration { what, why: idea };
        Opening { numbers: self.0.to_vec(), ..Opening::new(task, narration, picture, columns) }
    }

    pub fn statement(&self, product: &BigInt) -> Text {
        formula!("{} = {}", self.task(), product.toned(Tone::Good))
    }

    /// Holds a method's cost against that of the school method.
    pub fn verdict(&self, Cost { amount, label: cost }: Cost) -> Text {
        let school: usize = self.0.iter().map(big::digit_count).product();
        match amount < school.into() {
            true => say!("multiply-saved", cost, school),
            false => say!("multiply-no-gain", cost, school),
        }
    }
}

fn can_be_stepped(factor: &BigInt) -> bool {
    big::digit_count(factor) <= MOST_DIGITS
}

pub fn solve(request: &Request) -> Result<Answer, Refusal> {
    let factors = request.integers(2..=2)?;
    Ok(answer(&big::multiply(&factors[0], &factors[1])))
}

pub fn answer(product: &BigInt) -> Answer {
    let product = big::to_decimal(product);
    Answer::new(&product).with("product", &product)
}

pub fn adopt(numbers: &[BigInt], method: &str) -> Option<String> {
    let [a, b] = numbers.first_chunk().filter(|pair| pair.iter().all(can_be_stepped))?;
    Some(format!("{a}  {b} --method {method}"))
}

/// Two factors of so many digits, none of them 0 or greater than `greatest`.
pub fn exercise(dice: &mut Dice, lengths: [usize; 2], greatest: i64, method: &str) -> String {
    let [a, b]: [String; 2] =
        lengths.map(|length| (0..length).map(|_| dice.roll(1..=greatest).to_string()).collect());
    format!("{a} {b} --method {method}")
}

pub fn cost(digit_products: usize) -> Cost {
    Cost { amount: digit_products.into(), label: say!("multiply-cost", count = digit_products) }
}

/// `a · b = …`, which opens into a method that suits the lengths, unless it is in the times table.
pub fn worked_out(a: &BigInt, b: &BigInt, purpose: Text) -> Calculation {
    let calculation = Calculation::equals(formula!("{} · {}", a, b), &big::multiply(a, b), purpose);
    inner(a, b).into_iter().fold(calculation, Calculation::opening)
}

pub fn inner(a: &BigInt, b: &BigInt) -> Option<Inner> {
    let lengths = [a, b].map(big::digit_count);
    let method = if lengths.iter().all(|&length| length >= 4) { "karatsuba" } else { "school" };
    (lengths != [1, 1] && can_be_stepped(a) && can_be_stepped(b)).then(|| {
        let arguments = [a.to_string(), b.to_string(), "--method".into(), method.into()];
        Inner::new(formula!("{} · {}", a, b), "multiply", arguments)
    })
}

/// A rectangle whose sides are cut into parts, from the left and from the top.
pub struct Area {
    /// For each side, the shares of it at which its parts start, and then 1.
    cuts: [Vec<f64>; 2],
    height: f64,
    figure: Figure,
}

impl Area {
    pub fn new(sides: [&[BigInt]; 2]) -> Self {
        let totals = sides.map(|parts| parts.iter().sum::<BigInt>());
        let cuts = [0, 1].map(|side| {
            let mut passed = BigInt::ZERO;
            let ends = sides[side].iter().map(|part| {
                passed += part;
                ratio(&passed, &totals[side])
            });
            [0.0].into_iter().chain(ends).collect()
        });
        let shape = ratio(&totals[1], &totals[0]);
        let height = shape.clamp(THINNEST, 1.0 / THINNEST);
        let window =
            Window { lower_left: (-0.2, -1.02 * height), upper_right: (1.04, 0.14 * height) };
        let is_true = height == shape;
        let mut area = Self { cuts, height, figure: Figure::new(window, is_true) };
        for (side, parts) in sides.into_iter().enumerate() {
            for (index, part) in parts.iter().enumerate().filter(|(_, part)| !part.is_zero()) {
                area.name_part(side, index, part.toned(TONES[side]));
            }
        }
        area
    }

    fn name_part(&mut self, side: usize, index: usize, name: Text) {
        let [from, to] = [self.cuts[side][index], self.cuts[side][index + 1]];
        let middle = from.midpoint(to);
        self.figure.items.extend((to - from >= LABELLED_SHARE / 2.0).then(|| match side {
            0 => Item::Label((middle, 0.03 * self.height), name, Place::Above),
            _ => Item::Label((-0.02, -middle * self.height), name, Place::Left),
        }));
    }

    /// Fills the piece where a part of the top side meets one of the left side.
    pub fn fill(&mut self, [column, row]: [usize; 2], tone: Tone, shade: Shade, label: Text) {
        let [left, right] = [column, column + 1].map(|cut| self.cuts[0][cut]);
        let [top, bottom] = [row, row + 1].map(|cut| -self.cuts[1][cut] * self.height);
        if left == right || top == bottom {
            return;
        }
        let items = match shade {
            Shade::Bright => &mut self.figure.fresh,
            _ => &mut self.figure.items,
        };
        let corners = vec![(left, top), (right, top), (right, bottom), (left, bottom)];
        items.push(Item::Polygon(corners, tone, shade));
        let is_wide = right - left >= label.width() as f64 * CHARACTER_SHARE;
        if is_wide && (top - bottom) / self.height >= LABELLED_SHARE {
            items.push(Item::Label((left.midpoint(right), top.midpoint(bottom)), label, Place::On));
        }
    }

    pub fn picture(self) -> Picture {
        Picture::Figure(self.figure)
    }
}
