<?php
class Box { public function __construct(public ?Box $inner = null, public ?string $name = null) {} }
function innerName(?Box $box) {
    return $box !== null && $box->inner !== null ? $box->inner->name : null;
}
function option(array $options) {
    if (isset($options['page']) && isset($options['page']['size'])) {
        return $options['page']['size'];
    }
    return 10;
}
function band(int $age) {
    return $age > 64 ? 'senior' : ($age > 17 ? 'adult' : ($age ?: 'baby'));
}
var_dump(innerName(null), innerName(new Box(new Box(null, 'a'))), option([]), option(['page' => ['size' => 0]]), band(0), band(20));
