mod store {
    use std::collections::BTreeMap;

    pub struct Shop {
        pub stock: BTreeMap<String, u32>,
    }

    pub fn open() -> Shop {
        Shop { stock: BTreeMap::from([("fig".to_string(), 2), ("plum".to_string(), 0)]) }
    }
}

use store::Shop;

fn report(shop: &Shop) {
    let stock = &shop.stock;
    println!("stock");

    // Print what is left.
    for (name, count) in stock.iter() {
        if *count > 0 {
            println!("{} {}", name, count);
        }
    }

    println!("{} kinds", stock.len());
    println!("end");
}

fn main() {
    report(&store::open());
}
