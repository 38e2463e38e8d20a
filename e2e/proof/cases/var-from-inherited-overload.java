public class Main {
    public static void main(String[] args) {
        new Receipt().print(new int[] {3, 12});
    }
}

class Printer {
    int width(int count) { return count * 2; }
}

class Receipt extends Printer {
    double width(double share) { return share * 40; }

    void print(int[] counts) {
        var columns = width(counts.length);
        System.out.println("receipt");

        // Print the counts.
        for (int count : counts) {
            if (count > 0) {
                System.out.println(count / columns);
            }
        }

        System.out.println(columns);
        System.out.println("end");
    }
}
