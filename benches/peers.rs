//! numstep beside primecount, primesieve, PARI/GP and GNU factor: `cargo bench --bench peers`.
//!
//! Each pair is run once to check that the outputs agree, and then timed as whole processes.

mod support;

use std::fs::{self, File};
use std::hash::{DefaultHasher, Hasher};
use std::io::{self, Read};
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::time::Duration;

use num_bigint::BigUint;
use support::{PROGRAM, is_chosen, peak_memory, seconds};

struct Work {
    name: &'static str,
    ours: Call,
    peer: Option<Peer>,
    /// What the ratio, the time or the memory should stay within.
    target: &'static str,
}

struct Peer {
    /// The program that has to be installed.
    needs: &'static str,
    call: Call,
}

#[derive(Clone)]
struct Call {
    program: &'static str,
    arguments: Vec<String>,
    input: String,
}

impl Call {
    fn new(program: &'static str, arguments: &str) -> Self {
        let arguments = shlex::split(arguments).unwrap_or_default();
        Self { program, arguments, input: String::new() }
    }

    fn reading(self, input: &str) -> Self {
        Self { input: input.to_owned(), ..self }
    }

    fn as_peer(&self) -> Option<Peer> {
        Some(Peer { needs: self.program, call: self.clone() })
    }

    fn command(&self, folder: &Path) -> io::Result<Command> {
        let input = folder.join("input");
        fs::write(&input, &self.input)?;
        let mut command = Command::new(self.program);
        command.args(&self.arguments).current_dir(folder).env("LC_ALL", "C");
        command.stdin(File::open(input)?).stderr(Stdio::null());
        Ok(command)
    }

    /// A digest of the output, and the peak memory as it was last seen before the exit.
    fn observe(&self, folder: &Path) -> io::Result<(u64, Option<String>)> {
        let mut child = self.command(folder)?.stdout(Stdio::piped()).spawn()?;
        let output = child.stdout.take().expect("the output is piped");
        let reader = std::thread::spawn(|| digest(output));
        let mut memory = None;
        let status = loop {
            memory = peak_memory(child.id()).or(memory);
            match child.try_wait()? {
                Some(status) => break status,
                None => std::thread::sleep(Duration::from_micros(500)),
            }
        };
        match status.success() {
            true => Ok((reader.join().expect("the reader does not panic")?, memory)),
            false => Err(io::Error::other(status.to_string())),
        }
    }
}

/// A decimal point is left out, since GP gives the digits of a root as a whole number.
fn digest(mut output: impl Read) -> io::Result<u64> {
    let mut hasher = DefaultHasher::new();
    let mut buffer = vec![0; 1 << 16];
    while let length @ 1.. = output.read(&mut buffer)? {
        buffer[..length].split(|&byte| byte == b'.').for_each(|part| hasher.write(part));
    }
    Ok(hasher.finish())
}

fn works() -> Vec<Work> {
    let ours = |arguments: &str| Call::new(PROGRAM, arguments);
    let primesieve = |arguments| Call::new("primesieve", arguments).as_peer();
    let gp = |script: &str| Call::new("gp", "-q -f -s 200M").reading(script).as_peer();
    let work = |name, ours, peer, target| Work { name, ours, peer, target };
    let gcd = |name, digits: u32, target| {
        let script = format!("print(gcd(read(\"a{digits}\"), read(\"b{digits}\")))\n");
        work(name, ours(&format!("gcd @a{digits} @b{digits} --result")), gp(&script), target)
    };
    let words: String = (u64::MAX - 29_999..=u64::MAX).map(|word| format!("{word}\n")).collect();
    let prime_below = |top: u64| (0..top).rev().find(|&n| primal::is_prime(n)).unwrap_or(2);
    let product = u128::from(prime_below(u64::MAX)) * u128::from(prime_below(u64::MAX / 3 * 2));
    vec![
        work(
            "primes 1e12, counted, 2 threads",
            ours("primes 1e12 --count --threads 2"),
            Call::new("primecount", "1e12 --threads=2").as_peer(),
            "ratio 10",
        ),
        work(
            "primes 1e15, counted, 2 threads",
            ours("primes 1e15 --count --threads 2"),
            Call::new("primecount", "1e15 --threads=2").as_peer(),
            "ratio 10",
        ),
        work(
            "primes 1e9, sieved, 1 thread",
            ours("primes 1e9 --count --sieve --threads 1"),
            primesieve("1e9 --count --quiet --threads=1"),
            "ratio 1.5",
        ),
        work(
            "primes 1e10, sieved, 2 threads",
            ours("primes 1e10 --count --sieve --threads 2"),
            primesieve("1e10 --count --quiet --threads=2"),
            "ratio 1.5, 32 MB",
        ),
        work("primes 1e9, listed", ours("primes 1e9"), primesieve("1e9 --print"), "ratio 1"),
        work(
            "factor 30,000 numbers under 2^64",
            ours("factor").reading(&words),
            Call::new("factor", "").reading(&words).as_peer(),
            "ratio 0.5",
        ),
        work(
            "factor 2 to 1e7",
            ours("factor --from 2 --to 1e7"),
            Some(Peer { needs: "factor", call: Call::new("sh", "-c 'seq 2 10000000 | factor'") }),
            "ratio 0.5",
        ),
        work(
            "factor two 64-bit primes",
            ours(&format!("factor {product} --result")),
            gp(&format!("n = {product}; f = factor(n); print(n, \": \", f[1,1], \" \", f[2,1])\n")),
            "1 s",
        ),
        gcd("gcd of 1e5 digits", DIGITS[0], "ratio 3"),
        gcd("gcd of 1e6 digits", DIGITS[1], "ratio 6"),
        work(
            "heron 2 to 999,999 decimals",
            ours("heron 2 --digits 999999 --result"),
            gp("print(sqrtint(2 * 100^999999))\n"),
            "ratio 10",
        ),
        work("sieve 1e9, backward", ours("sieve 10^9 --method backward --result"), None, "200 MB"),
    ]
}

const DIGITS: [u32; 2] = [100_000, 1_000_000];

/// Two numbers of nearly this many digits, with a common factor so that the answer is not just 1.
fn write_pair(folder: &Path, digits: u32) -> io::Result<()> {
    for (name, base) in [("a", 3_u32), ("b", 7)] {
        let exponent = f64::from(digits - 20) / f64::from(base).log10();
        let number = (BigUint::from(base).pow(exponent as u32) + 2_u32) * u64::MAX;
        fs::write(folder.join(format!("{name}{digits}")), format!("{number}\n"))?;
    }
    Ok(())
}

fn is_installed(program: &str) -> bool {
    Command::new(program).arg("--version").stdin(Stdio::null()).output().is_ok()
}

fn measure(work: &Work, folder: &Path) -> io::Result<String> {
    let (output, memory) = work.ours.observe(folder)?;
    let ours = seconds(|| work.ours.command(folder))?;
    let beside = match &work.peer {
        None => String::new(),
        Some(peer) if !is_installed(peer.needs) => format!("{} is missing", peer.needs),
        Some(peer) if peer.call.observe(folder)?.0 != output => {
            return Err(io::Error::other(format!(
                "the output differs from that of {}",
                peer.needs
            )));
        }
        Some(peer) => {
            let theirs = seconds(|| peer.call.command(folder))?;
            format!("{:<10} {theirs:7.3} s {:6.2}", peer.needs, ours / theirs)
        }
    };
    Ok(format!("{ours:7.3} s {:>7}  {beside:<27}  {}", memory.unwrap_or_default(), work.target))
}

fn main() -> io::Result<ExitCode> {
    let folder = tempfile::tempdir()?;
    DIGITS.into_iter().try_for_each(|digits| write_pair(folder.path(), digits))?;
    println!(
        "{:<33} {:>9} {:>7}  {:<20} {:>6}  at most",
        "work", "numstep", "memory", "peer", "ratio"
    );
    let mut exit = ExitCode::SUCCESS;
    for work in works().iter().filter(|work| is_chosen(work.name)) {
        let figures = measure(work, folder.path()).unwrap_or_else(|error| {
            exit = ExitCode::FAILURE;
            format!("failed: {error}")
        });
        println!("{:<33} {figures}", work.name);
    }
    Ok(exit)
}
