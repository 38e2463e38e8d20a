class Program
{
    static void Scan(string text)
    {
        if (text.Contains("free")) System.Console.WriteLine("free");
        if (text.Contains("prize")) System.Console.WriteLine("prize");
        if (text.Contains("urgent")) System.Console.WriteLine("urgent");
        if (text.Contains("winner")) System.Console.WriteLine("winner");
    }

    static void Main()
    {
        Scan("a free prize");
    }
}
