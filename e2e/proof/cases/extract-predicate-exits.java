public class Main {
    static int sum(int[][] rows, int limit) {
        int sum = 0;
        outer:
        for (int[] row : rows) {
            for (int cell : row) {
                if (cell > 0) {
                    if (cell > limit) {
                        continue outer;
                    }
                    if (cell % 7 == 0) {
                        continue outer;
                    }
                }
                sum += cell;
            }
        }
        return sum;
    }

    static boolean hasGap(int[] sizes, int limit) {
        for (int size : sizes) {
            switch (size % 3) {
                case 0:
                    if (size > limit) return true;
                    break;
                default:
                    if (size < 0) return true;
            }
        }
        return false;
    }

    public static void main(String[] args) {
        int[][] rows = {{1, 7, 2}, {-1, 3, 20, 4}, {5, 6}};
        for (int limit = 0; limit < 25; limit += 4) System.out.println(sum(rows, limit) + " " + hasGap(rows[limit % 3], limit));
    }
}
