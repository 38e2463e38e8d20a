import java.util.*;
import java.util.function.*;

public class Main {
    static <K extends Comparable<K>, V extends List<K>> K best(V items, K floor, int... weights) {
        final char first = 'a';
        final int step = 2;
        final long scale = 1000;
        K top = floor;
        int[] marks = {1, 2}, grid[] = {{3}};
        var half = marks[0] / 2f;
        var text = first + "b";
        for (K item : items) {
            if (item.compareTo(top) > 0) top = item;
        }
        char next = first + step;
        System.out.println(next);
        System.out.println(weights.length * step * scale + half);
        System.out.println(text == "ab");
        Supplier<List<K>> empty = ArrayList::new;
        List<? extends K> view = items;
        var head = view.get(0);
        var copy = view;
        System.out.println(head + " " + copy + empty.get() + grid[0][0]);
        return top;
    }

    public static void main(String[] args) {
        System.out.println(best(List.of(3, 9), 4, 1, 2));
    }
}
