//! Real numbers as the exported code's integers.

/// Full light. A code shifted left by 16 is then exactly its share of it.
pub const ONE: f64 = 255.0 * 65_536.0;

/// The same where light meets a threshold, which takes six more bits.
pub const FINE: f64 = 64.0 * ONE;

/// A share of full light.
pub fn light(share: f64) -> String {
    format!("{:.0}", (share * ONE).round())
}

/// How far a factor can be shifted left and stay within 30 bits.
pub fn headroom(factor: f64) -> f64 {
    (29.0 - factor.log2().floor()).clamp(0.0, 62.0)
}

/// The C for a `value` times a `factor`, neither of which is negative.
pub fn times(value: &str, factor: f64) -> String {
    let (factor, shift) = (factor.min(30.0_f64.exp2()), headroom(factor));
    format!(
        "rgbw_times({value}, {:.0}, {shift}) /* {factor:.4} */",
        (factor * shift.exp2()).round()
    )
}
