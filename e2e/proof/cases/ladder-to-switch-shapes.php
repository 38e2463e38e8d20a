<?php
function apply($sign, $a, $b) {
    if ($sign == '+') {
        $a += $b;
    } elseif ($sign == '-') {
        $a -= $b;
    } elseif ($sign == '0') {
        return 0;
    } else {
        echo 'what';
    }
    return $a;
}

function tally($keys) {
    $total = 0;
    foreach ($keys as $key) {
        if ($key == 'u') $total++;
        elseif ($key == 'd') $total--;
        elseif ($key == ' ') continue;
        else $total = 0;
        $total *= 2;
    }
    return $total;
}

echo apply('+', 1, 2), apply(0, 1, 2), apply(true, 1, 2), tally(['u', ' ', 'u']), "\n";
