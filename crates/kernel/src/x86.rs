//! Vector registers as [`Real`] numbers.
//!
//! `pulp` proves that an instruction set is present with a token, but `Scalar::ratio` has no argument to carry
//! one. The lane types are therefore private to this file, and [`run`] names each only after detecting its set.

use std::marker::PhantomData;
use std::ops::{Add, Div, Mul, Neg, Sub};

use bytemuck::{Pod, Zeroable, cast, cast_mut, cast_ref};
use pulp::x86::{V3, V4};
use pulp::{Arch, NullaryFnOnce, f64x4, f64x8};

use crate::{Batch, LANES, Real, Scalar, Vectorised};

/// Runs a kernel on a batch, or returns `false` if the processor lacks AVX2.
pub(crate) fn run<K: Vectorised<I, O>, const I: usize, const O: usize>(
    inputs: &[Batch; I],
    outputs: &mut [Batch; O],
) -> bool {
    match Arch::new() {
        Arch::V4(simd) => {
            simd.vectorize(Call::<K, Eight, I, O>(cast_ref(inputs), cast_mut(outputs), PhantomData))
        }
        Arch::V3(simd) => {
            for half in [0, 1] {
                let inputs = inputs.map(|batch| cast::<Batch, [Four; 2]>(batch)[half]);
                let mut results = [Four::zeroed(); O];
                simd.vectorize(Call::<K, Four, I, O>(&inputs, &mut results, PhantomData));
                for (batch, result) in outputs.iter_mut().zip(&results) {
                    cast_mut::<Batch, [Four; 2]>(batch)[half] = *result;
                }
            }
        }
        _ => return false,
    }
    true
}

/// A closure would not be inlined for certain, and would then miss the instruction set.
struct Call<'a, K, T, const I: usize, const O: usize>(&'a [T; I], &'a mut [T; O], PhantomData<K>);

impl<K: Vectorised<I, O>, T: Real, const I: usize, const O: usize> NullaryFnOnce for Call<'_, K, T, I, O> {
    type Output = ();

    #[inline(always)]
    fn call(self) {
        K::run(self.0, self.1);
    }
}

macro_rules! lanes {
    ($name:ident($vector:ty; $count:expr), $set:ty, $splat:ident, $($trait:ident::$method:ident = $op:ident),*) => {
        #[derive(Clone, Copy, Pod, Zeroable)]
        #[repr(transparent)]
        struct $name($vector);

        impl $name {
            #[inline(always)]
            #[expect(unsafe_code)]
            fn simd() -> $set {
                // SAFETY: `run` does arithmetic on this type only after `Arch::new` has found the set.
                unsafe { <$set>::new_unchecked() }
            }
        }

        $(impl $trait for $name {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(Self::simd().$op(self.0, other.0))
            }
        })*

        impl Neg for $name {
            type Output = Self;

            #[inline(always)]
            fn neg(self) -> Self {
                Self::real(-0.0) - self
            }
        }

        impl Scalar for $name {
            #[inline(always)]
            fn ratio(numerator: i64, denominator: i64) -> Self {
                Self::real(f64::ratio(numerator, denominator))
            }
        }

        impl Real for $name {
            #[inline(always)]
            fn real(value: f64) -> Self {
                Self(Self::simd().$splat(value))
            }

            #[inline(always)]
            fn apply(self, function: impl Fn(f64) -> f64) -> Self {
                cast(cast::<Self, [f64; $count]>(self).map(function))
            }
        }
    };
}

lanes!(Eight(f64x8; LANES), V4, splat_f64x8,
    Add::add = add_f64x8, Sub::sub = sub_f64x8, Mul::mul = mul_f64x8, Div::div = div_f64x8);
lanes!(Four(f64x4; LANES / 2), V3, splat_f64x4,
    Add::add = add_f64x4, Sub::sub = sub_f64x4, Mul::mul = mul_f64x4, Div::div = div_f64x4);
