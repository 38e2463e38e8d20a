<?php
function size($n) {
    $result = 'small';
    if ($n > 2) {
        $result = 'big';
    } elseif ($n > 1) {
        $result = 'medium';
    }
    return $result;
}

function loose($n) {
    $code = null;
    if ($n > 2) {
        $code = 0;
    }
    if ($code == null) {
        return 'empty';
    }
    return 'set';
}

function climb($n) {
    $done = false;
    while (!$done) {
        $n += 2;
        if ($n > 5) {
            $done = true;
        }
    }
    return $n;
}

function total($n) {
    if ($n > 2) {
        $sum = 5;
        echo $sum;
    } else {
        $sum = $n;
        echo $sum;
    }
}

for ($n = 0; $n < 5; $n++) {
    echo size($n), loose($n), climb($n), total($n), "\n";
}
