using System;

class Program
{
    static decimal Fee(string zone)
    {
        if (zone == "inner") return 2;
        else if (zone == "outer") return 3.5m;
        else if (zone == "rural") return 4;
        else if (zone == "airport") return 9;
        else return 0;
    }

    static string DayName(int day)
    {
        switch (day)
        {
            case 1: return "Mon";
            case 2: return "Tue";
            case 3: return "Wed";
            case 4: return "Thu";
            default: throw new ArgumentException("day");
        }
    }

    static void Main()
    {
        Console.WriteLine(Fee("outer") + " " + Fee("") + " " + DayName(2));
    }
}
