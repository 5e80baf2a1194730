//! The units of lengths, areas, volumes, masses, times and money.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Dimension {
    Length,
    Area,
    Volume,
    Mass,
    /// No whole number of milligrams makes an ounce.
    ImperialMass,
    Time,
    Money,
}

/// Its dimension, its size in that dimension's least part, and its names, the symbol first.
#[derive(Debug, PartialEq, Eq)]
pub struct Unit(Dimension, u64, &'static [&'static str]);

const UNITS: &[Unit] = {
    use Dimension::*;
    &[
        Unit(Length, 10, &["mm", "millimetres", "millimeters"]),
        Unit(Length, 100, &["cm", "centimetres", "centimeters", "zentimeter"]),
        Unit(Length, 1_000, &["dm", "dezimeter"]),
        Unit(Length, 10_000, &["m", "metres", "meters"]),
        Unit(Length, 10_000_000, &["km", "kilometres", "kilometers"]),
        Unit(Length, 254, &["in", "inch", "inches", "zoll"]),
        Unit(Length, 3_048, &["ft", "foot", "feet"]),
        Unit(Length, 9_144, &["yd", "yards"]),
        Unit(Length, 16_093_440, &["mi", "miles"]),
        Unit(Area, 1, &["mm²"]),
        Unit(Area, 100, &["cm²"]),
        Unit(Area, 10_000, &["dm²"]),
        Unit(Area, 1_000_000, &["m²", "qm"]),
        Unit(Area, 10_000_000_000, &["ha"]),
        Unit(Area, 1_000_000_000_000, &["km²"]),
        Unit(Volume, 1, &["ml"]),
        Unit(Volume, 1, &["cm³"]),
        Unit(Volume, 10, &["cl"]),
        Unit(Volume, 100, &["dl"]),
        Unit(Volume, 1_000, &["l", "litres", "liters"]),
        Unit(Volume, 1_000, &["dm³"]),
        Unit(Volume, 100_000, &["hl"]),
        Unit(Volume, 1_000_000, &["m³"]),
        Unit(Mass, 1, &["mg"]),
        Unit(Mass, 1_000, &["g", "grams", "gramm"]),
        Unit(Mass, 1_000_000, &["kg", "kilograms", "kilogramm"]),
        Unit(Mass, 1_000_000_000, &["t", "tonnes", "tonnen"]),
        Unit(ImperialMass, 1, &["oz", "ounces"]),
        Unit(ImperialMass, 16, &["lb", "lbs"]),
        Unit(Time, 1, &["ms"]),
        Unit(Time, 1_000, &["s", "secs", "seconds", "sek", "sekunden"]),
        Unit(Time, 60_000, &["min", "mins", "minutes", "minuten"]),
        Unit(Time, 3_600_000, &["h", "hrs", "hours", "std", "stunden"]),
        Unit(Time, 86_400_000, &["d", "days", "tag", "tagen"]),
        Unit(Time, 604_800_000, &["weeks", "wochen"]),
        Unit(Money, 1, &["ct", "cents"]),
        Unit(Money, 1, &["pence"]),
        Unit(Money, 1, &["paise"]),
        Unit(Money, 100, &["₹", "rs", "rupees"]),
        Unit(Money, 100, &["€", "eur", "euros"]),
        Unit(Money, 100, &["$", "dollars"]),
        Unit(Money, 100, &["£"]),
    ]
};

/// A name counts in any letter case, and a long one also without its last letter, as in `metre`.
pub fn named(word: &str) -> Option<&'static Unit> {
    // A capital alone is a variable, except for the litre's.
    let word = if word.len() == 1 && word != "L" { word.to_owned() } else { word.to_lowercase() };
    let is_name = |name: &&str| {
        *name == word || (word.len() > 2 && name.strip_suffix(['s', 'n']) == Some(&word))
    };
    UNITS.iter().find(|unit| unit.2.iter().any(is_name))
}

impl Unit {
    pub fn symbol(&self) -> &'static str {
        self.2[0]
    }

    /// In the least part of its dimension.
    pub fn size(&self) -> u64 {
        self.1
    }

    /// What the 30 counts in `1:30 h` and `1h30`.
    pub fn sixtieth(&self) -> Option<&'static Self> {
        UNITS.iter().find(|part| {
            (self.0, part.0) == (Dimension::Time, Dimension::Time) && 60 * part.1 == self.1
        })
    }

    /// Its sign may stand before the number.
    pub fn is_money(&self) -> bool {
        self.0 == Dimension::Money
    }

    pub fn converts_to(&self, other: &Self) -> bool {
        let is_other_currency = self.0 == Dimension::Money && self.1 == other.1 && self != other;
        self.0 == other.0 && !is_other_currency
    }
}
