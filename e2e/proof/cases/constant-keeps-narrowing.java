public class Main {
    static String shift(String text) {
        StringBuilder out = new StringBuilder();
        for (char letter : text.toCharArray()) {
            byte gap = 0;
            if (letter > 96) {
                gap = 96;
            }
            out.append(letter < 96 ? 96 : letter);
            out.append(letter >= 96 ? gap : 0);
        }
        return out.toString();
    }

    public static void main(String[] args) {
        System.out.println(shift("aZ"));
        System.out.println(shift(""));
        System.out.println(shift("fig"));
    }
}
