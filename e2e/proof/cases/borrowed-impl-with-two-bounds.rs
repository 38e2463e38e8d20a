use std::fmt::{Debug, Display};

fn announce(prize: impl Display + Debug, winners: &[u32]) {
    println!("draw");
    println!("{:?}", prize);

    // Print the winners.
    for winner in winners {
        if *winner > 0 {
            println!("{} wins {}", winner, prize);
        }
    }

    println!("that was {}", prize);
    println!("end");
}

fn main() {
    announce("a fig", &[0, 7]);
}
