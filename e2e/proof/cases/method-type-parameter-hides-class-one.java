import java.util.List;

public class Main<T extends Number> {
    private final List<T> amounts;

    Main(List<T> amounts) { this.amounts = amounts; }

    <T> void print(T label) {
        var all = amounts;
        System.out.println(label);

        // Print the amounts.
        for (Number amount : all) {
            if (amount.intValue() > 0) {
                System.out.println(amount);
            }
        }

        System.out.println(all.size());
        System.out.println("end");
    }

    public static void main(String[] args) {
        new Main<>(List.of(4, 0)).print("sums");
    }
}
