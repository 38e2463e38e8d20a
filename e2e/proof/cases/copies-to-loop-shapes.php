<?php
function check($form) {
    if (empty($form['name'])) {
        return 'name is required';
    }
    if (empty($form['mail'])) {
        return 'mail is required';
    }
    if (empty($form['town'])) {
        return 'town is required';
    }
    return 'fine';
}

echo check(['name' => 'x']), "\n";
