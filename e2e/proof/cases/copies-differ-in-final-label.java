public class Main {
    static void tally(String[] votes) {
        for (String vote : votes) {
            final String wanted = "yes";
            switch (vote) {
                case wanted -> System.out.println("counted " + vote);
                default -> System.out.println("skipped " + vote);
            }
        }
        System.out.println("against");
        for (String vote : votes) {
            final String wanted = "no";
            switch (vote) {
                case wanted -> System.out.println("counted " + vote);
                default -> System.out.println("skipped " + vote);
            }
        }
    }

    public static void main(String[] args) {
        tally(new String[] {"yes", "no"});
    }
}
