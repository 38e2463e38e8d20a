public class Main {
    static void day(String name) {
        if (name.equals("sat")) {
            System.out.println("rest");
        } else if (name.equals("mon")) {
            System.out.println("plan");
        } else if (name.equals("sun")) {
            System.out.println("rest");
        }
    }

    static void key(int n) {
        if (n == 1) {
            System.out.println("up");
        }
        if (n == 2) if (n > 0) System.out.println("down");
        if (n == 3) {
            System.out.println("left");
        }
        if (n == 4) {
            System.out.println("right");
        }
        if (n > 4) System.out.println("other");
    }

    static void leaves(boolean member, int total) {
        if (member) {
            if (total > 2) {
                System.out.println("pay");
            } else {
                System.out.println("free");
            }
        } else {
            System.out.println("pay");
        }
    }

    public static void main(String[] args) {
        for (String name : new String[] {"sat", "mon", "sun", "fri"}) day(name);
        for (int n = 0; n < 6; n++) {
            key(n);
            leaves(n % 2 == 0, n);
        }
    }
}
