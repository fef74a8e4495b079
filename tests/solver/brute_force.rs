//! Answers found without the library's method.

use std::collections::BTreeMap;

use revpoint::Instance;

use crate::support::profit_and_size;

pub struct Answers {
    pub z_nc: f64,
    pub z_opt: f64,
}

/// Tries every vertex of the cube, and bisects along every edge that leaves the feasible set.
pub fn answers(instance: &Instance) -> Answers {
    let n = instance.items().len();
    let fits =
        |x: &[f64], slack: f64| profit_and_size(instance, x).1 <= instance.capacity() * slack;
    let vertex = |set: usize| -> Vec<f64> { (0..n).map(|j| (set >> j & 1) as f64).collect() };
    let vertex_fits = |set: usize| fits(&vertex(set), 1.0 + 1e-12);
    let mut best = Answers { z_nc: 0.0, z_opt: 0.0 };
    for set in (0..1 << n).filter(|&set| vertex_fits(set)) {
        best.z_opt = best.z_opt.max(profit_and_size(instance, &vertex(set)).0);
        for j in (0..n).filter(|j| vertex_fits(1 << j) && !vertex_fits(set | 1 << j)) {
            let mut x = vertex(set);
            for bit in 1..=50 {
                let step = 0.5_f64.powi(bit);
                x[j] += step;
                if !fits(&x, 1.0) {
                    x[j] -= step;
                }
            }
            best.z_nc = best.z_nc.max(profit_and_size(instance, &x).0);
        }
    }
    best.z_nc = best.z_nc.max(best.z_opt);
    best
}

/// τ(δ) for whole-numbered items at the price t = `above` / `below`, in exact arithmetic.
pub fn order(items: &[(i64, i64, i64)], above: i64, below: i64) -> Vec<usize> {
    let mut order: Vec<usize> = (0..items.len()).collect();
    order.sort_by(|&k, &l| {
        let ((ck, ak, vk), (cl, al, vl)) = (items[k], items[l]);
        let by_cost = ((ak * below + vk * above) * cl).cmp(&((al * below + vl * above) * ck));
        by_cost.then((vl * ck).cmp(&(vk * cl)))
    });
    order
}

/// z_OPT from the totals of all 2ⁿ sets, with this relative tolerance on the capacity.
pub fn optimum(instance: &Instance, tolerance: f64) -> f64 {
    let mut totals = vec![[0.0; 3]];
    let (phi, limit) = (instance.phi(), instance.capacity() * (1.0 + tolerance));
    for item in instance.items() {
        for set in 0..totals.len() {
            let [c, a, v] = totals[set];
            let [c, a, v] = [c + item.profit(), a + item.mean(), v + item.variance()];
            if a + phi * v.sqrt() <= limit {
                totals.push([c, a, v]);
            }
        }
    }
    totals.iter().map(|total| total[0]).fold(0.0, f64::max)
}

/// z_OPT for whole profits and means, from the least variance of each total of the two. The table
/// is indexed by the mean and by profit − mean, which is small in the paper's families.
pub fn optimum_by_table(instance: &Instance) -> f64 {
    let width = instance.capacity() as usize + 1;
    let mut rows = BTreeMap::from([(0, vec![f64::INFINITY; width])]);
    rows.get_mut(&0).unwrap()[0] = 0.0;
    for item in instance.items().iter().filter(|item| item.mean() < width as f64) {
        let (mean, variance) = (item.mean() as usize, item.variance());
        for (surplus, row) in rows.clone() {
            let surplus = surplus + (item.profit() - item.mean()) as i64;
            let later = rows.entry(surplus).or_insert_with(|| vec![f64::INFINITY; width]);
            for (least, earlier) in later[mean..].iter_mut().zip(row) {
                *least = least.min(earlier + variance);
            }
        }
    }
    let fits = |mean: usize, variance: f64| {
        mean as f64 + instance.phi() * variance.sqrt() <= instance.capacity()
    };
    let best_of_row = |(surplus, row): (i64, Vec<f64>)| {
        (0..width).rfind(|&mean| fits(mean, row[mean])).map(|mean| mean as i64 + surplus)
    };
    rows.into_iter().filter_map(best_of_row).max().unwrap() as f64
}

/// z_OPT for whole means with σ² = a, from the best profit of each total mean.
pub fn optimum_by_total_mean(instance: &Instance) -> f64 {
    let fits = |mean: f64| mean + instance.phi() * mean.sqrt() <= instance.capacity();
    let mut best = vec![0.0_f64; (0..).take_while(|&mean| fits(f64::from(mean))).count()];
    for item in instance.items() {
        let (mean, profit) = (item.mean() as usize, item.profit());
        for total in (mean..best.len()).rev() {
            best[total] = best[total].max(best[total - mean] + profit);
        }
    }
    best[best.len() - 1]
}

/// Every set of items that fits, as a mask, with its profit.
pub fn fitting_sets(instance: &Instance) -> Vec<(usize, f64)> {
    let n = instance.items().len();
    let measured = |set: usize| {
        let x: Vec<f64> = (0..n).map(|j| (set >> j & 1) as f64).collect();
        let (profit, size) = profit_and_size(instance, &x);
        (size <= instance.capacity() * (1.0 + 0.9e-12)).then_some((set, profit))
    };
    (0..1 << n).filter_map(measured).collect()
}

pub fn mask(items: &[usize]) -> usize {
    items.iter().map(|item| 1 << item).sum()
}
