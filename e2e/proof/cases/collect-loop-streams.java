import java.util.ArrayList;
import java.util.List;

public class Main {
    static class Book {
        String title;
        int pages;

        Book(String title, int pages) {
            this.title = title;
            this.pages = pages;
        }

        String getTitle() {
            return title;
        }

        int getPages() {
            return pages;
        }

        boolean isReadable() throws Exception {
            return pages > 0;
        }
    }

    static List<String> longTitles(List<Book> books) {
        List<String> titles = new ArrayList<>();
        for (int i = 0; i < books.size(); i++) {
            if (books.get(i).getPages() > 100) {
                titles.add(books.get(i).getTitle());
            }
        }
        return titles;
    }

    static int pages(List<Book> books) {
        int total = 0;
        for (Book book : books) {
            total += book.getPages();
        }
        return total;
    }

    static Book titled(Book[] books, String title) {
        for (Book book : books) {
            if (book.getTitle().equals(title)) {
                return book;
            }
        }
        return null;
    }

    static boolean allPositive(int[] marks) {
        boolean ok = true;
        for (int i = 0; i < marks.length && ok; i++) {
            if (marks[i] <= 0) {
                ok = false;
            }
        }
        return ok;
    }

    static boolean anyReadable(List<Book> books) throws Exception {
        for (Book book : books) {
            if (book.isReadable()) return true;
        }
        return false;
    }

    static int above(List<Integer> marks, int least) {
        least++;
        int count = 0;
        for (int mark : marks) {
            if (mark > least) count++;
        }
        return count;
    }

    static boolean holds(List<Integer> marks, Integer wanted) {
        for (int mark : marks) {
            if (mark == wanted) return true;
        }
        return false;
    }

    static int truncated(double[] parts) {
        int total = 0;
        for (double part : parts) total += part;
        return total;
    }

    static void spell(String word) {
        for (int i = 0; i < word.length(); i++) {
            System.out.println(word.charAt(i));
        }
    }

    public static void main(String[] args) throws Exception {
        List<Book> books = List.of(new Book("a", 200), new Book("b", 20));
        System.out.println(longTitles(books) + " " + pages(books) + " " + anyReadable(books));
        System.out.println(titled(books.toArray(new Book[0]), "b").pages + " " + allPositive(new int[] {1, 0}));
        System.out.println(above(List.of(1, 5), 0) + " " + holds(List.of(1000), 1000));
        System.out.println(truncated(new double[] {0.6, 0.6}));
        spell("ab");
    }
}
