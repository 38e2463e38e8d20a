<?php
function greet(array $users, string $id, bool $open): void
{
    if ($open) {
        if (($name = $users[$id] ?? null or $id === 'guest')) {
            var_dump($name);
        }
    }
}

function find(array $users, string $id): void
{
    if (!$name = $users[$id] ?? null) {
        if ($id !== '') {
            var_dump($name);
        }
    }
}

foreach (['a', 'guest', 'z', ''] as $id) {
    greet(['a' => 'Ann'], $id, true);
    find(['a' => 'Ann'], $id);
}
