class Main {
    static char grade(double score) {
        if (score >= 89.5) return 'A';
        else if (score >= 80) return 'B';
        else if (score >= 70) return 'C';
        else if (score >= 60) return 'D';
        else return 'F';
    }

    static String stars(int votes) {
        int count;
        if (votes > 90) count = 5;
        else if (votes > 70) count = 4;
        else if (votes > 40) count = 3;
        else if (votes > 10) count = 2;
        else count = 1;
        return "*".repeat(count);
    }

    public static void main(String[] args) {
        System.out.println(stars(0) + " " + stars(41) + " " + stars(99));
        for (double score : new double[] {0, 60, 89.4, 89.5, Double.NaN}) System.out.println(grade(score));
    }
}
