<?php
echo fee('outer'), fee('moon'), "\n";

function fee(string $zone) {
    if ($zone === 'inner') {
        return 2;
    } elseif ($zone === 'outer') {
        return 3;
    } elseif ($zone === 'rural') {
        return 4;
    } elseif ($zone === 'airport') {
        return 9;
    }
    return 0;
}

function floorName($floor) {
    if ($floor == '1') return 'first';
    if ($floor == '2') return 'second';
    if ($floor == '3') return 'third';
    if ($floor == '4') return 'fourth';
    return 'other';
}

echo floorName('01'), floorName(2.0), "\n";
