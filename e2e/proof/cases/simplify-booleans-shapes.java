public class Main {
    static boolean isTeen(int age, boolean isKnown) {
        if (isKnown == false) {
            return false;
        } else if (age < 13 || age > 19) {
            return false;
        }
        return true;
    }

    static Object boxed(Boolean flag) {
        if (flag) {
            return true;
        }
        return false;
    }

    static String size(int count) {
        final boolean isBig;
        if (count > 9) isBig = true;
        else isBig = false;
        return isBig != true ? "small" : "big";
    }

    public static void main(String[] args) {
        System.out.println(isTeen(13, true) + " " + isTeen(20, true) + size(10));
        try {
            System.out.println(boxed(null));
        } catch (NullPointerException error) {
            System.out.println("null");
        }
    }
}
