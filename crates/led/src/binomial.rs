//! Exact binomial (Clopper–Pearson) intervals.

use serde::{Deserialize, Serialize};

/// What a 95% interval leaves out.
const ALPHA: f64 = 0.05;

/// So many of so many.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Count {
    pub hits: u32,
    pub trials: u32,
}

impl Count {
    /// On 0..1; `None` without trials.
    pub fn share(self) -> Option<f64> {
        (self.trials > 0).then(|| f64::from(self.hits) / f64::from(self.trials))
    }

    /// At 95%. Where everyone agrees it is one-sided, as in Tables 5.5 to 5.8.
    pub fn interval(self) -> Option<[f64; 2]> {
        self.share()?;
        let misses = Self { hits: self.trials - self.hits, ..self };
        Some([self.lower_bound(), 1.0 - misses.lower_bound()])
    }

    fn lower_bound(self) -> f64 {
        if self.hits == 0 {
            return 0.0;
        }
        let tail = if self.hits == self.trials { ALPHA } else { ALPHA / 2.0 };
        let (mut low, mut high) = (0.0_f64, 1.0);
        for _ in 0..40 {
            let middle = low.midpoint(high);
            if self.at_least(middle) < tail {
                low = middle;
            } else {
                high = middle;
            }
        }
        high
    }

    /// The chance of this many hits or more. Logarithms keep large classes from underflowing.
    fn at_least(self, chance: f64) -> f64 {
        let (mut log_term, mut sum) = (f64::from(self.trials) * chance.ln(), 0.0);
        let log_odds = ((1.0 - chance) / chance).ln();
        for hits in (self.hits..=self.trials).rev() {
            sum += log_term.exp();
            log_term += log_odds + (f64::from(hits) / f64::from(self.trials - hits + 1)).ln();
        }
        sum
    }
}
