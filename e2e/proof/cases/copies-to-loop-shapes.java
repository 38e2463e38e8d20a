class Main {
    static int flags(String text) {
        int count = 0;
        if (text.contains("free")) {
            count++;
            System.out.println("free");
        }
        if (text.contains("prize")) {
            count++;
            System.out.println("prize");
        }
        if (text.contains("urgent")) {
            count++;
            System.out.println("urgent");
        }
        return count;
    }

    static int passes(int mathsMark, int artMark, int musicMark, int sportMark) {
        int passed = 0;
        if (mathsMark >= 50) passed++;
        if (artMark >= 50) passed++;
        if (musicMark >= 50) passed++;
        if (sportMark >= 50) passed++;
        return passed;
    }

    public static void main(String[] args) {
        System.out.println(flags("a free prize") + " " + passes(50, 49, 80, 0));
    }
}
