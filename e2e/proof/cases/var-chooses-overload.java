import java.util.ArrayList;
import java.util.List;

public class Main {
    static void cancel(List<Integer> seats, List<Integer> cancelled) {
        var first = cancelled.get(0);
        var place = first + 0;
        var row = 'A' + 1;

        // Free the seats.
        for (int turn = 0; turn < 2; turn++) {
            if (turn == 0) {
                seats.remove(first);
            } else {
                System.out.println(row);
            }
        }

        seats.remove(place);
        System.out.println(seats);
    }

    public static void main(String[] args) {
        cancel(new ArrayList<>(List.of(1, 5, 7, 9)), List.of(1));
    }
}
