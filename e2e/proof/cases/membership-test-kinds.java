public class Main {
    enum Day { MON, FRI, SAT, SUN }

    static boolean isOff(Day day) {
        return day == Day.FRI || day == Day.SAT || day == Day.SUN;
    }

    static boolean isYes(String answer) {
        return answer.equalsIgnoreCase("y") || answer.equalsIgnoreCase("yes") || answer.equalsIgnoreCase("ok");
    }

    static boolean isMonth(String word) {
        return word.equals("january") || word.equals("february") || word.equals("march")
                || word.equals("september") || word.equals("october") || word.equals("november")
                || word.equals("december");
    }

    public static void main(String[] args) {
        System.out.println(isOff(null) + " " + isOff(Day.SAT) + isYes("YES") + isYes("no") + isMonth("march"));
    }
}
