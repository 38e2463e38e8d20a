import java.util.Map;

public class Main {
    static void quote(Map<String, Integer> prices, String[] wanted) {
        System.out.println("quote");
        System.out.println(wanted.length);

        // Find the cheapest price.
        Integer cheapest = null;
        for (String name : wanted) {
            Integer price = prices.get(name);
            if (price != null && (cheapest == null || price < cheapest)) {
                cheapest = price;
            }
        }

        System.out.println(cheapest);
        System.out.println(cheapest == prices.get("fig"));
    }

    public static void main(String[] args) {
        quote(Map.of("fig", 900), new String[] {"fig"});
        quote(Map.of(), new String[] {"plum"});
    }
}
