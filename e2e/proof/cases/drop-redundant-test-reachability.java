import java.io.IOException;

public class Main {
    static String band(int n) {
        if (n < 10) {
            return "low";
        } else if (n >= 10 && n < 20) {
            return "middle";
        } else if (n >= 20) {
            return "high";
        }
        return "none";
    }

    static int nested(int n, boolean on) {
        while (on) {
            if (n < 0) {
                return 1;
            } else if (n >= 0) {
                return 2;
            }
        }
        if (n > 3) {
            if (n > 2) {
                return 3;
            } else {
                n++;
            }
            n++;
        }
        return n;
    }

    static void load() throws IOException {}

    static int checked(int n) {
        try {
            if (n > 5) {
                if (n < 2) {
                    load();
                }
                n++;
            }
        } catch (IOException e) {
            return -1;
        }
        return n;
    }

    static String boxed(Integer a, Integer b) {
        if (a < b) {
            return "less";
        } else if (a > b) {
            return "more";
        } else if (a == b) {
            return "same";
        }
        return "level";
    }

    static String promoted(int n) {
        if (n > 0) {
            return "" + (n > 0 ? 1 : 2.5);
        }
        return "";
    }

    public static void main(String[] args) {
        for (int n : new int[] {-1, 0, 4, 9, 10, 19, 20}) {
            System.out.println(band(n) + nested(n, true) + nested(n, false) + checked(n) + promoted(n));
        }
        System.out.println(boxed(1000, 1000) + boxed(1, 1) + boxed(1, 2));
    }
}
