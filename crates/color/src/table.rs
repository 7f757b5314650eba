//! Reads the published tables that are compiled in.

/// `N` numbers from each row under the header, after `skip` leading cells.
///
/// # Panics
/// If one of those cells is missing or not a number.
pub fn numeric_rows<const N: usize>(csv: &str, skip: usize) -> impl Iterator<Item = [f64; N]> {
    csv.lines().skip(1).map(move |line| {
        let mut numbers = line.split(',').skip(skip).map(|cell| cell.parse().ok());
        std::array::from_fn(|_| numbers.next().flatten().expect("built-in tables hold numbers"))
    })
}
