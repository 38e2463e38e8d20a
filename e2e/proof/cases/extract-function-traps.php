<?php
$log = [];

function bump(&$count)
{
    $count++;
}

function totals(array $items, int $limit, ?string $note = null): string
{
    global $log;
    $total = 0;
    $seen = [];
    foreach ($items as $name => $price) {
        if ($price > $limit) {
            $log[] = $name;
            continue;
        }
        $seen[$name] = $price;
        $total += $price;
    }
    $limit = $limit / 4;
    echo "$limit $note\n";
    return $total . implode(',', array_keys($seen));
}

function changes(array $items)
{
    $count = 0;
    bump($count);
    $items['a']++;
    unset($items['b']);
    [$items['c'], $other] = [5, 6];
    sort($items);
    end($items);
    preg_match('/(b)/', 'abc', $found);
    str_replace('a', 'b', 'aa', $times);
    return json_encode([$count, $items, current($items), $found, $times, $other]);
}

function shares(array $items)
{
    foreach ($items as &$item) {
        $item *= 2;
    }
    $item = 0;
    return json_encode($items);
}

function counts()
{
    static $calls = 0;
    $calls++;
    return $calls;
}

function packs($a)
{
    $b = $a + 1;
    if ($a) {
        $c = 1;
    }
    return json_encode(compact('a', 'b'));
}

function maybe($a)
{
    if ($a) {
        $c = 1;
    }
    $add = fn($x) => $x + $a;
    $a = 7;
    echo isset($c) ? 'set' : 'unset';
    echo __FUNCTION__;
    return $add(1);
}

function levels(array $rows)
{
    foreach ($rows as $row) {
        switch ($row) {
            case 1:
                echo 'one';
                continue 2;
            case 2:
                echo 'two';
                break;
        }
        echo $row;
    }
}

class Till
{
    private const RATE = 2;
    private $sum = 0;

    public static function rate(float $by): float
    {
        $rate = static::class === 'Till' ? self::RATE : 3;
        return $rate * $by;
    }

    public function add(array $prices): void
    {
        foreach ($prices as $price) {
            if ($price < 0) {
                return;
            }
            $this->sum += $price;
        }
        echo $this->sum;
    }
}

class Kiosk extends Till
{
}

$items = ['a' => 1, 'b' => 9, 'c' => 3];
echo totals($items, 5), changes($items), shares($items), counts(), counts(), packs(1), maybe(0), maybe(1), json_encode($log);
levels([1, 2, 3]);
echo Kiosk::rate(2), Till::rate(1);
(new Kiosk())->add([1, 2]);
(new Kiosk())->add([1, -2]);
