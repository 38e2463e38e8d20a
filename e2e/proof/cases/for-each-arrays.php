<?php
function show(array $names) {
    for ($i = 0; $i < count($names); $i++) {
        echo $i . ': ' . $names[$i] . "\n";
    }
}

function raise(array $rows) {
    for ($i = 0; $i < count($rows); $i++) {
        $rows[$i]['mark'] += 1;
    }
    return $rows;
}

show(['a', 'b']);
echo json_encode(raise([['mark' => 1]]));
