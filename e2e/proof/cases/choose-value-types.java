public class Main {
    static void types(boolean c) {
        Object boxed;
        if (c) {
            boxed = 1;
        } else {
            boxed = 2.0;
        }
        byte small;
        if (c) {
            small = 1;
        } else {
            small = 2;
        }
        int count;
        if (c) {
            count = 3;
        } else {
            count = 4;
        }
        if (c) {
            System.out.println("it is so");
        } else {
            System.out.println("it is not");
        }
        System.out.println(boxed + " " + small + " " + count);
    }

    static double rounded(int n) {
        float stored;
        stored = n;
        return stored;
    }

    static boolean withdraw(int[] account, int amount, boolean frozen) {
        if (!frozen) {
            if (amount > 0) {
                if (account[0] >= amount) {
                    account[0] -= amount;
                    return true;
                } else {
                    System.out.println("Not enough");
                }
            } else {
                System.out.println("Bad amount");
            }
        } else {
            System.out.println("Frozen");
        }
        return false;
    }

    public static void main(String[] args) {
        types(true);
        types(false);
        System.out.println(rounded(16777217));
        for (int amount = -5; amount < 20; amount += 10)
            System.out.println(withdraw(new int[] {9}, amount, false) + " " + withdraw(new int[] {9}, amount, true));
    }
}
