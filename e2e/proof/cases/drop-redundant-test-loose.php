<?php
function both($x) {
    if ($x === "a") {
        if ($x === "b") {
            echo "never";
        }
        echo "a";
    }
    if ($x == "a") {
        if ($x == "b") {
            echo "both";
        }
    }
}

function band(int $n) {
    $unused = 0;
    if ($n < 10) {
        echo "low";
    } elseif ($n >= 10 && $n < 20) {
        echo "middle";
    } elseif ($n >= 20) {
        echo "high";
    }
    $kept = 1;
    return compact('kept');
}

foreach ([true, "a", "b"] as $x) both($x);
foreach ([1, 10, 20] as $n) print_r(band($n));
