public class Main {
    static double price(boolean fast, int kilos) {
        if (fast) {
            double cost = 9 + kilos;
            System.out.println(cost);
            return cost * 2;
        } else {
            double cost = 4 * kilos;
            System.out.println(cost);
            return cost * 2;
        }
    }

    static void otherTypes(boolean fast) {
        if (fast) {
            int cost = 9;
            System.out.println(cost / 2);
        } else {
            double cost = 9;
            System.out.println(cost / 2);
        }
    }

    static void patterns(Object value) {
        if (value instanceof char[] it) {
            System.out.print("chars ");
            System.out.println(it);
        } else if (value instanceof String it) {
            System.out.print("text ");
            System.out.println(it);
        } else {
            return;
        }
    }

    public static void main(String[] args) {
        System.out.println(price(true, 2) + price(false, 2));
        otherTypes(true);
        otherTypes(false);
        patterns("a".toCharArray());
        patterns("b");
    }
}
