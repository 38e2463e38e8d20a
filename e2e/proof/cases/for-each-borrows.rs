struct Pet {
    name: String,
    age: u32,
}

fn total(marks: &[i32]) -> i32 {
    let mut sum = 0;
    for i in 0..marks.len() {
        sum += marks[i];
    }
    sum
}

fn has_old(pets: &Vec<Pet>) -> bool {
    for i in 0..pets.len() {
        if pets[i].age > 9 {
            return true;
        }
    }
    false
}

fn rename(pets: &mut Vec<Pet>) {
    for i in 0..pets.len() {
        pets[i].name.push('!');
    }
}

fn show(marks: Vec<i32>) {
    for i in 0..marks.len() {
        let mark = marks[i];
        println!("{i} {mark}");
    }
}

fn main() {
    let mut pets = vec![Pet { name: "a".to_string(), age: 10 }];
    rename(&mut pets);
    show(vec![4]);
    println!("{} {} {}", total(&[1, 2]), has_old(&pets), pets[0].name);
}
