using System;

class Program
{
    static string Size(int n)
    {
        var result = "small";
        if (n > 2)
        {
            result = "big";
        }
        else if (n > 1)
        {
            result = "medium";
        }
        return result;
    }

    static int Climb(int n)
    {
        bool done = false;
        do
        {
            n += 2;
            if (n > 5)
            {
                done = true;
            }
        } while (!done);
        return n;
    }

    static int Total(int n)
    {
        int sum;
        switch (n)
        {
            case 0:
                sum = 5;
                Console.WriteLine(sum);
                return sum * 2;
            default:
                sum = n;
                Console.WriteLine(sum);
                return sum * 2;
        }
    }

    static void Main()
    {
        for (int n = 0; n < 5; n++) Console.WriteLine(Size(n) + Climb(n) + Total(n));
    }
}
