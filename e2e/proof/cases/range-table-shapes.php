<?php
function discount($total) {
    if ($total >= 500) {
        return 20;
    } elseif ($total >= 200) {
        return 10;
    } elseif ($total >= 100) {
        return 5;
    } elseif ($total >= 50) {
        return 2;
    }
    return 0;
}

echo discount(49), discount('50'), discount(200), discount(501), "\n";
