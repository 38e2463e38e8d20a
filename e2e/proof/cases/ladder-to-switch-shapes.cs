class Program
{
    static int Apply(string sign, int a, int b)
    {
        if (sign == "+")
        {
            a += b;
        }
        else if (sign == "-")
        {
            int gap = a - b;
            a = gap;
        }
        else if (sign == "*")
        {
            return a * b;
        }
        else
        {
            System.Console.WriteLine("what");
        }
        return a;
    }

    static void Main()
    {
        System.Console.WriteLine(Apply("-", 5, 2) + " " + Apply("*", 5, 2) + " " + Apply(null, 5, 2));
    }
}
