using System;

class Program
{
    static void Show(byte level) { Console.WriteLine("byte " + level); }
    static void Show(long level) { Console.WriteLine("long " + level); }

    static void Report(int volume)
    {
        if (volume > 75) Show(75);
        byte capped = 0;
        if (volume >= 75) capped = 75;
        Show(volume < 75 ? volume : capped);
    }

    static void Main()
    {
        Report(80);
        Report(20);
    }
}
