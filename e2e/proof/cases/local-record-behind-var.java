import java.util.ArrayList;
import java.util.List;

public class Main {
    static void rank(List<String> names) {
        record Entry(String name, int score) {}
        var entries = new ArrayList<Entry>();
        for (String name : names) entries.add(new Entry(name, name.length()));

        // Print the winners.
        for (var entry : entries) {
            if (entry.score() > 3) {
                System.out.println(entry.name());
            }
        }

        System.out.println(entries.size());
    }

    public static void main(String[] args) {
        rank(List.of("fig", "plum"));
    }
}
