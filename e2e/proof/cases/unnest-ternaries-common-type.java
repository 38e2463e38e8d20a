public class Main {
  static String band(int age) {
    return age > 64 ? "senior" : age > 17 ? (age > 40 ? "older" : "adult") : "child";
  }
  static Object boxed(int age) {
    return age > 640000 ? 100000 : age > 170000 ? 2.5 : 3;
  }
  static double rounded(int whole, float part) {
    return whole > 1000000 ? whole : whole > 100000 ? part : 0;
  }
  static int captured(int age) {
    final int fee = age > 64 ? 5 : age > 17 ? 10 : age > 12 ? 7 : 0;
    java.util.function.IntSupplier later = () -> fee;
    return later.getAsInt();
  }
  public static void main(String[] args) {
    for (int age : new int[] {3, 20, 50, 16777217})
      System.out.println(band(age) + boxed(age) + " " + rounded(age, 1) + " " + captured(age));
  }
}
