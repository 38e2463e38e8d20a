public class Main {
    static final int DOT = 46;
    static final int DASH = 45;

    static void draw(String top, String bottom) {
        for (char letter : top.toCharArray()) {
            if (letter != '#') {
                System.out.print(letter == ' ' ? DOT : letter);
                System.out.print('|');
            }
        }
        System.out.println();
        for (char letter : bottom.toCharArray()) {
            if (letter != '#') {
                System.out.print(letter == ' ' ? DASH : letter);
                System.out.print('|');
            }
        }
    }

    public static void main(String[] args) {
        draw("a b", "c d");
    }
}
