<?php
function lend(bool $member, bool $staff, bool $blocked): void
{
    if (!$blocked and $member || $staff) {
        echo "checking\n";
        echo "stamping\n";
        echo "lending\n";
        echo "done\n";
    }
}

function renew(bool $overdue, ?bool $reserved, bool $staff): void
{
    if (!$overdue && $staff and $reserved ?? true) {
        echo "checking\n";
        echo "stamping\n";
        echo "renewing\n";
        echo "done\n";
    }
}

for ($bits = 0; $bits < 8; $bits++) {
    echo "$bits\n";
    lend((bool) ($bits & 1), (bool) ($bits & 2), (bool) ($bits & 4));
    renew((bool) ($bits & 1), $bits & 2 ? null : false, (bool) ($bits & 4));
}
