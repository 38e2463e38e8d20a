public class Main {
    enum Rider { CHILD, ADULT, SENIOR }

    static int fare(Rider rider, int km, boolean night) {
        int price = 3;
        if (km > 10) {
            if (rider != Rider.CHILD) {
                price = 6;
                if (rider == Rider.SENIOR) {
                    price -= 2;
                }
            }
        } else {
            if (rider == Rider.CHILD) {
                return 0;
            }
        }
        if (night) {
            if (rider == Rider.SENIOR) {
                return price;
            }
            if (rider != Rider.CHILD) {
                price += 4;
            }
        }
        return price;
    }

    static int scoped(String kind, int n) {
        if (kind.equals("a")) {
            int extra = n * 2;
            n += extra;
        }
        if (n > 3) {
            if (kind.equals("a")) {
                n++;
            }
        }
        if (!kind.equals("b")) {
            int extra = 1;
            n += extra;
        }
        return n;
    }

    public static void main(String[] args) {
        for (Rider rider : Rider.values()) {
            System.out.println(fare(rider, 5, true) + " " + fare(rider, 15, true) + " " + fare(rider, 15, false));
        }
        System.out.println(scoped("a", 2) + " " + scoped("b", 2) + " " + scoped("c", 5));
    }
}
