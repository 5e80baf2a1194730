//! An image with a palette, as sixel and GIF need it and as a PNG is smallest.
//!
//! The colours that were painted with are known, and only smoothed edges add others. So the palette
//! takes those, then the most frequent blends. That is quick enough for each frame of an animation.

use std::cmp::Reverse;

use super::{Image, Pixel, pixel};

/// Colours that agree in five bits of each channel count as one.
const BUCKETS: usize = 1 << 15;

pub struct Indexed {
    pub width: usize,
    pub height: usize,
    /// The background comes first.
    pub palette: Vec<[u8; 3]>,
    /// Row by row, from the top.
    pub indices: Vec<u8>,
}

impl Indexed {
    /// With at most so many colours, from 1 to 256.
    pub fn new(image: &Image, most: usize) -> Self {
        let mut counts = vec![0_usize; BUCKETS];
        let mut found = Vec::new();
        let mut runs = Vec::new();
        for run in image.pixels().chunk_by(|one, next| one == next) {
            let bucket = bucket(run[0]);
            if counts[bucket] == 0 {
                found.push(run[0]);
            }
            counts[bucket] += run.len();
            runs.push((bucket as u32, run.len() as u32));
        }
        found.sort_by_key(|colour| Reverse(counts[bucket(*colour)]));
        let pure: Vec<Pixel> = image.colours.iter().map(|colour| pixel(*colour)).collect();
        let blends =
            found.iter().filter(|blend| pure.iter().all(|it| bucket(*it) != bucket(**blend)));
        let palette: Vec<Pixel> = pure.iter().chain(blends).copied().take(most).collect();

        let mut entries = vec![0; BUCKETS];
        for &colour in &found {
            entries[bucket(colour)] = nearest(&palette, colour);
        }
        let mut indices = Vec::with_capacity(image.pixels().len());
        for (bucket, length) in runs {
            indices.resize(indices.len() + length as usize, entries[bucket as usize]);
        }
        let palette = palette.into_iter().map(|[red, green, blue, _]| [red, green, blue]).collect();
        Self { width: image.width(), height: image.height(), palette, indices }
    }

    pub fn png(&self, compression: png::Compression) -> Vec<u8> {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(self.palette.concat());
        encoder.set_compression(compression);
        encoder.set_filter(png::Filter::NoFilter);
        let written = encoder.write_header().and_then(|mut it| it.write_image_data(&self.indices));
        written.expect("there is an index for each pixel, and memory takes any bytes");
        bytes
    }
}

fn bucket([red, green, blue, _]: Pixel) -> usize {
    usize::from(red >> 3) << 10 | usize::from(green >> 3) << 5 | usize::from(blue >> 3)
}

fn nearest(palette: &[Pixel], colour: Pixel) -> u8 {
    let distance = |entry: &Pixel| -> u32 {
        entry.iter().zip(colour).map(|(have, want)| u32::from(have.abs_diff(want)).pow(2)).sum()
    };
    let entries = (0..=u8::MAX).zip(palette);
    entries.min_by_key(|(_, entry)| distance(entry)).map_or(0, |(index, _)| index)
}
