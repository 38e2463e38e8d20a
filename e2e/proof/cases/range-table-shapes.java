class Main {
    static char grade(double score) {
        if (score >= 89.5) return 'A';
        else if (score >= 80) return 'B';
        else if (score >= 70) return 'C';
        else if (score >= 60) return 'D';
        else return 'F';
    }

    public static void main(String[] args) {
        for (double score : new double[] {0, 60, 89.4, 89.5, Double.NaN}) System.out.println(grade(score));
    }
}
