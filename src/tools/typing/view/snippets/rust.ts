export const rust = {
  'Greatest common divisor': `
fn largest_tile(width: u64, height: u64) -> u64 {
    match height {
        0 => width,
        _ => largest_tile(height, width % height),
    }
}`,
  'Modular power': `
fn power_mod(base: u32, exponent: u32, modulus: u32) -> u64 {
    let (base, modulus) = (u64::from(base), u64::from(modulus));
    (0..32).rev().fold(1, |so_far, bit| {
        let squared = so_far * so_far % modulus;
        match (exponent >> bit) & 1 {
            1 => squared * base % modulus,
            _ => squared,
        }
    })
}`,
  'Maximum subarray': `
fn best_streak(profits: &[i64]) -> Option<i64> {
    profits
        .iter()
        .scan(0_i64, |streak, &profit| {
            *streak = profit.max(*streak + profit);
            Some(*streak)
        })
        .max()
}`,
  Quicksort: `
fn arrange<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    let Some(pivot) = items.pop() else {
        return items;
    };
    let (before, after) = items.into_iter().partition(|item| *item < pivot);
    let mut arranged = arrange(before);
    arranged.push(pivot);
    arranged.extend(arrange(after));
    arranged
}`,
  'Majority vote': `
fn front_runner<'a>(ballots: &[&'a str]) -> Option<&'a str> {
    let (mut leader, mut margin) = (None, 0);
    for &ballot in ballots {
        if margin == 0 {
            leader = Some(ballot);
        }
        margin += if leader == Some(ballot) { 1 } else { -1 };
    }
    leader
}`,
};
