import java.util.ArrayList;
import java.util.List;

class Main {
    enum Coin { PENNY, NICKEL, DIME, QUARTER }

    static final int FIRST = romanValue('X');

    static int romanValue(char numeral) {
        if (numeral == 'I') return 1;
        if (numeral == 'V') return 5;
        if (numeral == 'X') return 10;
        if (numeral == 'L') return 50;
        return 0;
    }

    static double fare(String zone, int riders) {
        double rate;
        if (zone.equals("inner")) {
            rate = 2;
        } else if (zone.equals("outer")) {
            rate = 3.5;
        } else if (zone.equals("rural")) {
            rate = 4.25;
        } else if (zone.equals("airport")) {
            rate = 9;
        } else {
            throw new IllegalArgumentException(zone);
        }
        return rate * riders;
    }

    static String getSeason(int quarter) {
        String season = "unknown";
        switch (quarter) {
            case 1: season = "winter"; break;
            case 2: season = "spring"; break;
            case 3: season = "summer"; break;
            case 4: season = "autumn"; break;
        }
        return season + "!";
    }

    static long cents(Coin coin) {
        if (coin == Coin.PENNY) return 1;
        else if (coin == Coin.NICKEL) return 5;
        else if (coin == Coin.DIME) return 10;
        else if (coin == Coin.QUARTER) return 25;
        else return 0;
    }

    static void drop(List<Integer> items, int choice) {
        if (choice == 1) items.remove(3);
        else if (choice == 2) items.remove(2);
        else if (choice == 3) items.remove(1);
        else if (choice == 4) items.remove(0);
    }

    static byte mask(long bits) {
        if (bits == 1) return 1;
        if (bits == 2) return 3;
        if (bits == 3) return 7;
        if (bits == 4) return 15;
        return 0;
    }

    static int legs(String animal) {
        if ("bird".equals(animal)) return 2;
        if ("cat".equals(animal)) return 4;
        if ("ant".equals(animal)) return 6;
        if ("crab".equals(animal)) return 10;
        return -1;
    }

    public static void main(String[] args) {
        List<Integer> items = new ArrayList<>(List.of(3, 2, 1, 0));
        drop(items, 1);
        System.out.println(FIRST + " " + romanValue('?') + " " + fare("inner", 2) + " " + items + " " + mask(3));
        System.out.println(getSeason(2) + getSeason(9) + cents(Coin.DIME) + legs(null) + legs("ant"));
        try {
            fare(null, 1);
        } catch (NullPointerException error) {
            System.out.println("no zone");
        }
    }
}
