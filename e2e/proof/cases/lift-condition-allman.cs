using System;

class Program
{
    static int Points(string kind, int spent, int? visits)
    {
        int unused = 0;
        int points = 1;
        if (spent > 10)
        {
            if (kind != "guest")
            {
                points = 5;
                if (kind == "gold") points += 5;
            }
        }
        if (visits < 3)
        {
            if (kind == "gold") points++;
        }
        else if (visits >= 3)
        {
            if (kind != "guest" && kind != "gold") points *= 2;
        }
        return points;
    }

    static void Main()
    {
        foreach (var kind in new[] { "guest", "gold", "plain", null })
            Console.WriteLine(Points(kind, 20, 1) + " " + Points(kind, 5, 3) + " " + Points(kind, 20, null));
    }
}
