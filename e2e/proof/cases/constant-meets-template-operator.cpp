#include <iostream>
#include <valarray>

void scale(std::valarray<int> prices) {
    std::valarray<int> yearly = prices * 12;
    std::valarray<int> back = yearly / 12;
    std::valarray<int> rest = prices % 12;
    std::cout << yearly.sum() << ' ' << back.sum() << ' ' << rest.sum() << '\n';
}

struct Money {
    double amount;
    template <class N> requires std::is_arithmetic_v<N>
    Money operator*(N factor) const { return {amount * factor}; }
};

void project(Money rent, Money food) {
    Money home = rent * 12;
    Money meals = food * 12;
    auto twice = [](Money rent) { return (rent * 12).amount * 2; };
    std::cout << home.amount << ' ' << meals.amount << ' ' << twice(rent) << '\n';
}

int main() {
    scale({3, 20});
    project({500}, {120});
}
