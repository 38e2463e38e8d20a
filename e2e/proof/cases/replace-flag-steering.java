import java.util.*;

public class Main {
    static final boolean RUN = true;

    static String label(int n) {
        String result;
        switch (n) {
            case 1:
                result = "one";
                break;
            case 2:
            case 3:
                result = "few";
                break;
            default:
                result = "many";
        }
        return result;
    }

    static double widened(int n) {
        float result = 0;
        if (n > 1) {
            result = 16777217;
        }
        return result;
    }

    static int parse(String text) {
        int result = -1;
        try {
            result = Integer.parseInt(text);
        } catch (NumberFormatException e) {
            result = 0;
        }
        return result;
    }

    static int onConstant(int n) {
        int result = 0;
        while (RUN) {
            if (n++ > 3) {
                result = n;
                break;
            }
        }
        return result;
    }

    static boolean holds(int[] all, int wanted) {
        boolean found = false;
        for (int i = 0; i < all.length && !found; i++) {
            if (all[i] == wanted) {
                found = true;
            }
        }
        return found;
    }

    static void menu(Iterator<Integer> keys) {
        boolean running = true;
        while (running) {
            switch (keys.next()) {
                case 0:
                    running = false;
                    break;
                default:
                    System.out.println("key");
            }
        }
        System.out.println("bye");
    }

    static int count(int n) {
        boolean done = false;
        do {
            n += 2;
            if (n > 5) {
                done = true;
            }
        } while (!done);
        return n;
    }

    static String admit(int age, int height) {
        boolean ok = true;
        if (age < 2) ok = false;
        if (ok && height < 3) ok = false;
        if (ok) {
            return "in";
        } else {
            return "out";
        }
    }

    static void decode(int n) {
        int kind;
        if (n < 1) {
            kind = 1;
        } else if (n < 3) {
            kind = 2;
        } else {
            kind = 3;
        }
        switch (kind) {
            case 1:
                System.out.println("none");
                break;
            case 2:
                System.out.println("some");
                break;
            default:
                System.out.println("lots");
        }
    }

    public static void main(String[] args) {
        for (int n = 0; n < 5; n++) {
            System.out.println(label(n) + widened(n) + onConstant(n) + holds(new int[] {1, 3}, n) + count(n) + admit(n, n));
            decode(n);
        }
        System.out.println(parse("4") + parse("x"));
        menu(List.of(1, 0).iterator());
    }
}
