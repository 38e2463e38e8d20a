struct Badge {
    label: &'static str,
}

const GUEST: &str = "guest";

fn award(scores: &[u32]) {
    let base: &str = "member";
    let fallback = GUEST;
    let mut level = "low";
    if scores.len() > 1 {
        level = if scores[0] > 5 { "high" } else { "middle" };
    }

    // Print the badges.
    for score in scores {
        if *score > 3 {
            let badges = [Badge { label: base }, Badge { label: fallback }, Badge { label: level }];
            println!("{} {} {}", badges[0].label, badges[1].label, badges[2].label);
        }
    }

    println!("{} {} {}", base, fallback, level);
}

fn main() {
    award(&[7, 2]);
}
