//! Least squares for five terms, none of which may be negative.

use nalgebra::{Matrix5, Vector5};

/// Idle, and then R, G, B and W.
pub type Terms = Vector5<f64>;

/// The normal equations of some weighted rows.
#[derive(Clone, Copy, Default)]
pub struct Sums {
    products: Matrix5<f64>,
    with_values: Terms,
    squares: f64,
    count: usize,
}

impl Sums {
    /// A row's error counts as a share of `scale`.
    pub fn add(&mut self, terms: Terms, value: f64, scale: f64) {
        let (terms, value) = (terms / scale, value / scale);
        self.products += terms * terms.transpose();
        self.with_values += terms * value;
        self.squares += value * value;
        self.count += 1;
    }

    /// How many terms the rows tell apart.
    pub fn rank(&self) -> usize {
        let least = 1e-9 * self.products.trace();
        self.products.symmetric_eigenvalues().iter().filter(|&&it| it > least).count()
    }

    /// How many more rows there are than terms.
    pub fn spare_rows(&self) -> usize {
        self.count.saturating_sub(self.products.diagonal().iter().filter(|&&it| it > 0.0).count())
    }

    /// Each factor's standard error, if a row's is `row_error`: the diagonal of σ²(XᵀX)⁻¹.
    pub fn standard_errors(&self, row_error: f64) -> Terms {
        let unused = self.products.diagonal().map(|it| f64::from(u8::from(it == 0.0)));
        let inverse =
            (self.products + Matrix5::from_diagonal(&unused)).cholesky().map(|it| it.inverse());
        inverse.map_or(Terms::repeat(f64::INFINITY), |it| row_error * it.diagonal().map(f64::sqrt))
    }

    /// The factors and their sum of squared errors. The best has some factors at zero and the
    /// others free, and there are few enough such choices to try them all.
    pub fn solve(&self) -> (Terms, f64) {
        let with = |free: u8| {
            let is_free = |term: usize| free >> term & 1 == 1;
            let products = Matrix5::from_fn(|row, column| {
                if is_free(row) && is_free(column) {
                    self.products[(row, column)]
                } else {
                    u8::from(row == column).into()
                }
            });
            let values =
                Terms::from_fn(|row, _| if is_free(row) { self.with_values[row] } else { 0.0 });
            let factors = products.cholesky()?.solve(&values);
            factors
                .iter()
                .all(|&it| it >= 0.0)
                .then(|| (factors, self.squares - factors.dot(&values)))
        };
        let used = (0..5).filter(|&it| self.products[(it, it)] > 0.0).map(|it| 1 << it).sum();
        let best = || (0..used).filter_map(with).min_by(|a, b| a.1.total_cmp(&b.1));
        with(used).or_else(best).unwrap_or((Terms::zeros(), self.squares))
    }
}
