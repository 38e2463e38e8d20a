using System;
class Box { public Box Inner; public int Size; public string Name; public void Show() { Console.WriteLine(Size); } }
class Program {
  static string Describe(Box box) {
    if (box != null && box.Inner != null && box.Inner.Size > 1) { Console.WriteLine("big"); }
    if (box != null) box.Show();
    return box != null && box.Name != null ? box.Name : "nameless";
  }
  static object Either(Box box) {
    if (box != null) return box;
    return "none";
  }
  static string Band(int age) {
    return age < 0 ? throw new ArgumentException() : age > 64 ? "senior" : age > 17 ? "adult" : "child";
  }
  static void Main() {
    foreach (var box in new[] { null, new Box(), new Box { Name = "a", Inner = new Box { Size = 2 } } })
      Console.WriteLine(Describe(box) + Either(box) + Band(box == null ? 3 : 30));
  }
}
