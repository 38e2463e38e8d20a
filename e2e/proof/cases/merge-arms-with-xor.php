<?php
function lamp(bool $upstairs, bool $downstairs, bool $timer): string
{
    if (($upstairs xor $downstairs)) {
        return 'on';
    } elseif ($timer) {
        return 'on';
    } else {
        return 'off';
    }
}

function alarm(bool $door, bool $window, bool $armed): string
{
    if (($door ? $armed : false or $window)) {
        return 'ring';
    }
    if (!$armed) {
        return 'ring';
    }
    return 'quiet';
}

for ($bits = 0; $bits < 8; $bits++) {
    $flags = [(bool) ($bits & 1), (bool) ($bits & 2), (bool) ($bits & 4)];
    echo lamp(...$flags), ' ', alarm(...$flags), "\n";
}
