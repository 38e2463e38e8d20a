<?php
function hasText($text) {
    if ($text) {
        return true;
    }
    return false;
}

function lacksA($text, $isOn) {
    $lacks = false;
    if (strpos($text, 'a') === false and $isOn) {
        $lacks = true;
    }
    return $lacks;
}

var_dump(hasText('0'), hasText('a'), lacksA('a', 1), lacksA('b', 1), lacksA('b', 0));
