//! The cost of a portable binary is that it may not assume wide registers or a bit-counting
//! instruction. So the loops that gain from them are compiled several times, and chosen at run
//! time.

/// Runs `work` compiled for the best instructions of this processor. That reaches only the code
/// which is inlined into it, hence `#[inline(always)]` on the closure and on all that it calls.
#[cfg(target_arch = "x86_64")]
#[expect(unsafe_code, reason = "calls code for instructions that were detected just before")]
#[inline(always)]
pub fn vectorised<T>(work: impl FnOnce() -> T) -> T {
    use std::arch::is_x86_feature_detected as has;

    #[target_feature(enable = "avx2,bmi1,popcnt")]
    fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
        work()
    }

    #[target_feature(enable = "avx512f,avx512bw,bmi1,popcnt")]
    fn with_avx512<T>(work: impl FnOnce() -> T) -> T {
        work()
    }

    #[target_feature(enable = "avx512f,avx512bw,avx512vpopcntdq,bmi1,popcnt")]
    fn with_avx512_counting<T>(work: impl FnOnce() -> T) -> T {
        work()
    }

    let has_avx2 = has!("avx2") && has!("bmi1") && has!("popcnt");
    #[cfg(test)]
    let has_avx2 = has_avx2 && !tests::PORTABLE.load(std::sync::atomic::Ordering::Relaxed);
    // SAFETY: each function is called only if the processor has every feature that it enables.
    match (has_avx2, has!("avx512f") && has!("avx512bw"), has!("avx512vpopcntdq")) {
        (false, ..) => work(),
        (true, false, _) => unsafe { with_avx2(work) },
        (true, true, false) => unsafe { with_avx512(work) },
        (true, true, true) => unsafe { with_avx512_counting(work) },
    }
}

/// Runs `work`. Other processors get their vector instructions from the compiler's defaults.
#[cfg(not(target_arch = "x86_64"))]
#[inline(always)]
pub fn vectorised<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::AtomicBool;
    use std::sync::atomic::Ordering::Relaxed;

    use num_bigint::BigInt;

    use crate::{Budget, big, primes};

    /// Global, since the work spreads over threads. Tests that run meanwhile must not notice.
    pub static PORTABLE: AtomicBool = AtomicBool::new(false);

    #[test]
    fn the_portable_path_gives_the_same_primes_and_products() {
        let a = BigInt::from(3).pow(100_000);
        let b = -BigInt::from(7).pow(60_000);
        let results = || {
            let [count, sieved] = [primes::count, primes::count_by_sieve]
                .map(|count| count(0..=1_000_000, 2, &Budget::default()));
            assert_eq!(count, sieved);
            (count, primes::up_to(100_000), big::multiply(&a, &b))
        };
        let best = results();
        PORTABLE.store(true, Relaxed);
        let portable = results();
        PORTABLE.store(false, Relaxed);
        assert!(portable == best);
        assert!(portable.0 == Ok(78_498) && portable.2 == &a * &b);
    }
}
