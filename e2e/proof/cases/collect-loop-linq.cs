using System;
using System.Collections.Generic;

class Item
{
    public string Name;
    public decimal Price;
}

struct Cell
{
    public int Value;
    public void Bump() { Value++; }
}

class Program
{
    static List<string> Dear(List<Item> items)
    {
        var names = new List<string>();
        for (int i = 0; i < items.Count; i++)
        {
            if (items[i].Price > 2)
            {
                names.Add(items[i].Name);
            }
        }
        return names;
    }

    static decimal Total(Item[] items)
    {
        decimal total = 0;
        foreach (Item item in items)
        {
            total += item.Price;
        }
        return total;
    }

    static bool Above(int[] marks, ref int least)
    {
        foreach (var mark in marks)
        {
            if (mark > least) return true;
        }
        return false;
    }

    static int Bumped(Cell[] cells)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i].Bump();
        }
        return cells[0].Value;
    }

    static void Main()
    {
        var items = new List<Item> { new Item { Name = "a", Price = 3 }, new Item { Name = "b", Price = 1 } };
        int least = 1;
        Console.WriteLine(string.Join(",", Dear(items)) + Total(items.ToArray()));
        Console.WriteLine(Above(new[] { 2 }, ref least) + " " + Bumped(new Cell[1]));
    }
}
