use std::collections::HashMap;

trait Shape {
    fn area(&self) -> f64;
}
struct Square(f64);
impl Shape for Square {
    fn area(&self) -> f64 { self.0 * self.0 }
}

struct Stack<T> {
    items: Vec<T>,
}

impl<T: std::fmt::Debug> Stack<T> {
    fn show(&self) {
        let this = self;
        println!("{} items", this.items.len());
        for item in &this.items {
            println!("{:?}", item);
        }
    }
}

fn name(names: &HashMap<u32, String>, id: u32) -> Option<usize> {
    let name: &str = match names.get(&id) {
        Some(name) => name,
        None => return None,
    };
    Some(name.len())
}

fn total(sides: &[f64], queue: &mut Vec<u32>, pair: &mut (u32, u32)) -> f64 {
    let mut shapes: Vec<Box<dyn Shape>> = Vec::new();
    let mut sum = 0.0;
    let lent = &mut *queue;
    lent.push(1);
    let (left, right) = pair;
    *left += *right;
    for side in sides {
        shapes.push(Box::new(Square(*side)));
    }
    for shape in &shapes {
        sum += shape.area();
    }
    let mut grid = [[0u8; 2]; 2];
    grid[0][1] = 3;
    let mut steps = 0;
    let mut limit = 3;
    while steps < limit {
        steps += 1;
    }
    limit = queue.len();
    println!("{} {} {:?}", steps, limit, grid);
    sum
}

fn main() {
    Stack { items: vec![1] }.show();
    println!("{:?} {}", name(&HashMap::new(), 1), total(&[2.0], &mut vec![], &mut (1, 2)));
}
