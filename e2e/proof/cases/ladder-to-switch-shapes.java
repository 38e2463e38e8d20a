class Main {
    enum Mode { ADD, TAKE, DOUBLE, RESET }

    static double apply(String sign, int a, int b) {
        if (sign.equals("+")) return a + b;
        else if (sign.equals("-")) return a - b;
        else if (sign.equals("/")) return a / (double) b;
        else if (sign.equals("%")) return a % b;
        throw new IllegalArgumentException(sign);
    }

    static int step(Mode mode, int total) {
        if (mode == Mode.ADD) {
            total++;
        } else if (mode == Mode.TAKE) {
            if (total == 0) return -1;
            total--;
        } else if (mode == Mode.DOUBLE) {
            int twice = total * 2;
            total = twice;
        } else if (mode == Mode.RESET) {
            return 0;
        }
        return total;
    }

    static String byReference(String word) {
        if (word == "a") return word + 1;
        else if (word == "b") return word.trim();
        else if (word == "c") return "see";
        else return "other";
    }

    public static void main(String[] args) {
        System.out.println(apply("/", 1, 2) + " " + apply("%", 7, 4) + byReference(new String("a")));
        for (Mode mode : Mode.values()) System.out.println(step(mode, 0) + " " + step(mode, 4));
    }
}
