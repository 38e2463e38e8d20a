class Program
{
    static string Rank(int points)
    {
        if (points > 900) return "master";
        if (points > 500) return "expert";
        if (points > 200) return "adept";
        if (points > 50) return "pupil";
        return "novice";
    }

    static void Main()
    {
        System.Console.WriteLine(Rank(0) + Rank(51) + Rank(500) + Rank(901));
    }
}
