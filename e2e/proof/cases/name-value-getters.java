public class Main {
    static class Address {
        String town = "Rye";
        String getTown() { return town; }
    }

    static class Customer {
        Address address = new Address();
        Address getAddress() { return address; }
    }

    static class Order {
        Customer customer = new Customer();
        Customer getCustomer() { return customer; }
    }

    static String label(Order order) {
        if (order.getCustomer().getAddress().getTown() == null) {
            return "none";
        }
        System.out.println(order.getCustomer().getAddress().getTown());
        return order.getCustomer().getAddress().getTown() + order.getCustomer().getAddress().town.length();
    }

    static int fee(int age, boolean isMember, int hours) {
        int fee = 10;
        if (age >= 13 && age <= 19 && hours > 0 || isMember) fee -= 1;
        if (age > 64 && isMember && hours > 1) fee -= 2;
        hours--;
        if (age > 64 && isMember && hours > 1) fee -= 4;
        return fee;
    }

    public static void main(String[] args) {
        System.out.println(label(new Order()) + fee(70, true, 2));
    }
}
