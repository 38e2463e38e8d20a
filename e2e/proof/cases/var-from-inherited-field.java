public class Main {
    static double rate = 2.5;

    static class Account { int rate = 2; }

    static class Savings extends Account {
        void project(int[] deposits) {
            var step = rate;
            System.out.println("projection");

            // Print the shares.
            for (int deposit : deposits) {
                if (deposit > 0) {
                    System.out.println(deposit / step);
                }
            }

            System.out.println(step);
            System.out.println("end");
        }
    }

    public static void main(String[] args) {
        new Savings().project(new int[] {5, 0});
    }
}
