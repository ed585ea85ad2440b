package org.prolifera.model;

import java.util.Collections;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.prolifera.text.Numbers;

/**
 * Arithmetic on named numbers: {@code + - * / ^}, brackets, {@code exp}, {@code log}, {@code sqrt}, {@code min},
 * {@code max} and {@code hill(c, half, n)}. It can do nothing else, and gives the same digits on every machine. Immutable.
 */
public final class Formula {
    interface Term {
        double value(ToDoubleFunction<String> named);
    }

    private final String text;
    private final Term term;
    private final Map<String, Integer> names;

    Formula(String text, Term term, Map<String, Integer> names) {
        this.text = text;
        this.term = term;
        this.names = Collections.unmodifiableMap(names);
    }

    /** Refuses what is no formula, over 1,000 characters or 50 levels deep, with a {@link ParameterException}. */
    public static Formula parse(String text) {
        return new FormulaParser(text).formula();
    }

    /** A plain number. */
    public static Formula of(double value) {
        return new Formula("", named -> value, Map.of());
    }

    /** Whether it was given as a plain number. */
    public boolean isNumber() {
        return text.isEmpty();
    }

    /** The names that it uses, each with the position, from 1, at which it first stands. */
    public Map<String, Integer> names() {
        return names;
    }

    /** Throws a {@link ParameterException} that gives the position if any part of it has no finite value. */
    public double value(ToDoubleFunction<String> named) {
        return term.value(named);
    }

    /** As it was written. */
    @Override
    public String toString() {
        return isNumber() ? Numbers.exact(value(name -> 0)) : text;
    }
}
