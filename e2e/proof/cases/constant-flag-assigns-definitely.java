public class Main {
    static void retry(int[] codes) {
        final int attempts = 3;
        System.out.println("start");
        System.out.println(codes.length);

        // Report the failures.
        for (int code : codes) {
            int wait;
            if (attempts > 0) {
                wait = code * 2;
            }
            if (code > 0) {
                System.out.println(wait);
            }
        }

        System.out.println("end");
        System.out.println(attempts);
    }

    public static void main(String[] args) {
        retry(new int[] {0, 4});
    }
}
