<?php
class Card
{
    public bool $valid = true;
}

function charge(array $payments, array $settings): void
{
    foreach ($payments as $payment) {
        if (!$payment instanceof Card || !$payment->valid) {
            echo "refused\n";
            echo gettype($payment), "\n";
            echo "try again\n";
            echo "---\n";
        }
    }
    if ($settings['receipt'] ?? false) {
        if (count($payments) > 1) {
            echo "receipts\n";
        }
    }
}

charge([new Card(), 'cash'], ['receipt' => true]);
charge(['cheque'], ['receipt' => true]);
