package org.prolifera.model;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.prolifera.text.Numbers;

/**
 * A formula as a tree. Two are equal if they do the same, wherever they stood.
 *
 * @param size the number of its nodes
 * @param position in the text, from 0
 */
record Expression(Operator operator, double number, String name, List<Expression> operands, int size, int position) {
    static Expression of(double number) {
        return new Expression(Operator.NUMBER, number, "", List.of(), 1, 0);
    }

    static Expression of(String name) {
        return new Expression(Operator.NAME, 0, name, List.of(), 1, 0);
    }

    static Expression of(Operator operator, int position, List<Expression> operands) {
        int size = 1;
        for (Expression operand : operands) {
            size += operand.size;
        }
        return new Expression(operator, 0, "", operands, size, position);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression that
                && size == that.size
                && operator == that.operator
                && Double.compare(number, that.number) == 0
                && name.equals(that.name)
                && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * size + operator.name().hashCode()) + Double.hashCode(number) + name.hashCode();
    }

    /** With the brackets that it needs to be read back as the same tree. */
    @Override
    public String toString() {
        if (operands.isEmpty()) {
            return operator == Operator.NAME ? name : Numbers.exact(number);
        }
        if (operator.isFunction()) {
            return operands.stream()
                    .map(Expression::toString)
                    .collect(Collectors.joining(", ", operator.word() + "(", ")"));
        }
        String right = operands.get(1).within(rank() + (operator == Operator.POWER ? 0 : 1));
        boolean isNegation = operator == Operator.SUBTRACT && operands.get(0).equals(of(0));
        return isNegation
                ? "-" + right
                : operands.get(0).within(rank() + (operator == Operator.POWER ? 1 : 0)) + operator.word() + right;
    }

    private String within(int leastRank) {
        return rank() < leastRank ? "(" + toString() + ")" : toString();
    }

    private int rank() {
        return switch (operator) {
            case ADD, SUBTRACT -> 1;
            case MULTIPLY, DIVIDE -> 2;
            case POWER -> 3;
            default -> number < 0 ? 1 : 4;
        };
    }
}
