using System;
using System.Collections.Generic;

struct Point
{
    public int X;
    public void Move() { X++; }
}

class Program
{
    readonly int size;

    Program(int wanted)
    {
        Console.WriteLine(wanted);
        size = wanted;
    }

    static string Totals(List<int> prices, int limit)
    {
        var total = 0;
        string note;
        foreach (var price in prices)
        {
            if (price > limit)
            {
                continue;
            }
            total += price;
        }
        if (total > 3)
        {
            note = "many";
        }
        else
        {
            note = "few";
        }
        var shape = new { total, note };
        return shape.note + shape.total;
    }

    static int Structs(Point point, ref int count, out int left)
    {
        point.X = 4;
        point.Move();
        count++;
        left = 2;
        return point.X;
    }

    static int Parses(string text, object thing)
    {
        const int Base = 3;
        int value;
        int.TryParse(text, out value);
        byte small = Base;
        if (!(thing is string word)) return -1;
        return value + small + word.Length;
    }

    static IEnumerable<int> Evens(int[] all)
    {
        foreach (int one in all)
        {
            if (one < 0) yield break;
            Console.Write(one);
            yield return one;
        }
    }

    static void Cases(int key)
    {
        switch (key)
        {
            case 1:
                Console.Write("one");
                break;
            case 2:
                if (key > 1)
                {
                    Console.Write("two");
                    return;
                }
                else
                {
                    break;
                }
            default:
                Console.Write("more");
                return;
        }
    }

    static int Guards(int big)
    {
        try
        {
            checked
            {
                big += int.MaxValue;
            }
        }
        catch (OverflowException)
        {
            if (big > 5) throw;
        }
        return big;
    }

    static void Main()
    {
        int count = 0, left;
        Console.WriteLine(Totals(new List<int> { 1, 9, 3 }, 5) + Structs(new Point(), ref count, out left) + count + left + Parses("4", "ab") + string.Join(",", Evens(new[] { 1, -1, 2 })) + Guards(2) + new Program(3).size);
        for (int key = 0; key < 3; key++) Cases(key);
    }
}
